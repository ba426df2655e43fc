// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WORKERS_H
#define WSN_WORKERS_H

#include "signals.h"

#include <sys/types.h>

#include <chrono>
#include <cstdint>
#include <functional>
#include <list>
#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * Runs each job in a fork of this process. The simulator is a singleton, so that is what lets runs
 * go side by side; it also means that none can disturb a later one, and that a crash costs one run.
 */
class Workers
{
  public:
    /** How a job ended. */
    struct Outcome
    {
        uint64_t tag{};
        bool succeeded{};
        std::string answer; //!< what it returned; else why it failed, on one line
        std::string notes;  //!< the lines of its standard error that began with "note: "
    };

    Workers();

    /** Kills the jobs that are still running. */
    ~Workers();

    Workers(const Workers&) = delete;
    Workers& operator=(const Workers&) = delete;

    /**
     * @return false if the system has no room for it until another job has ended
     * @throws std::runtime_error if it has no room even for one
     */
    bool Start(uint64_t tag, const std::function<std::string()>& job);

    std::size_t CountBusy() const;

    /** @return the jobs that have ended, which may be none even before the time is up */
    std::vector<Outcome> Wait(std::chrono::milliseconds longest);

    /** Runs one job, and waits for it. */
    static Outcome RunAlone(const std::function<std::string()>& job);

  private:
    struct Worker
    {
        uint64_t tag;
        pid_t process;
        int answerPipe; //!< -1 once it has closed
        int errorPipe;  //!< likewise
        std::string answer{};
        std::string errors{};
        std::string notes{};
        std::size_t scanned{0}; //!< how much of `errors` has been searched for notes
    };

    static void KeepNotes(Worker& worker);
    static Outcome Reap(const Worker& worker);

    ScopedSignal m_childEnds; //!< if it were ignored, there would be no exit status to wait for
    std::list<Worker> m_workers;
};

} // namespace ns3::wsn

#endif // WSN_WORKERS_H
