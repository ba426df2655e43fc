// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RUNNER_H
#define WSN_RUNNER_H

#include "helper/programs/sweep/grid/shard.h"
#include "helper/programs/sweep/grid/study.h"
#include "helper/programs/sweep/store/store.h"
#include "host-program.h"

#include <filesystem>
#include <optional>

namespace ns3::wsn
{

/** What became of a shard's runs. */
struct RunTally
{
    uint64_t total{};
    uint64_t before{}; //!< had a result already
    uint64_t ran{};    //!< now, whether they failed or not
    uint64_t failed{};
    std::optional<RunRecord> firstFailure;
    std::string log; //!< the path of the file that has them
};

/**
 * Makes those of a shard's runs that have no result, and stores each in a log of its own within a
 * second of its end.
 *
 * @param jobs how many at a time
 * @throws Interrupted after Ctrl-C, or a like signal
 */
RunTally RunShard(const std::filesystem::path& folder,
                  const Study& study,
                  const Shard& shard,
                  uint32_t jobs,
                  const HostProgram& host);

struct StudyOutcome
{
    Store results;  //!< a copy of results.sqlite
    uint64_t ran{}; //!< the runs that were made now
};

/**
 * Does the same for a whole study, whose log it merges now and then. Unless it is killed, it leaves
 * all of the results in results.sqlite, and no log.
 */
StudyOutcome RunStudy(const std::filesystem::path& folder,
                      const Study& study,
                      uint32_t jobs,
                      const HostProgram& host);

} // namespace ns3::wsn

#endif // WSN_RUNNER_H
