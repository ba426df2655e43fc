// SPDX-License-Identifier: GPL-2.0-only

#include "runner.h"

#include "progress-bar.h"
#include "trial.h"
#include "workers.h"

#include "ns3/rng-stream.h"

#include <unistd.h>

#include <iostream>

namespace ns3::wsn
{

namespace
{

using Clock = std::chrono::steady_clock;

/** A commit waits for the disk, which takes longer than a small run does. */
constexpr std::chrono::milliseconds SAVE_INTERVAL(500);
constexpr std::chrono::milliseconds TICK(100);

volatile std::sig_atomic_t g_interruption = 0;

void
Interrupt(int signal)
{
    g_interruption = signal;
}

/**
 * Hands out the runs that are missing, each point's first before any point's second. So the pace
 * so far is a fair guide to the rest, and a sweep that is cut short has something for each point.
 */
class Queue
{
  public:
    Queue(const Study& study, const Shard& shard, const std::vector<bool>& done)
        : m_points(study.CountPoints()),
          m_runs(study.rngRuns.size()),
          m_shard(shard),
          m_done(done)
    {
        SkipDone();
    }

    bool IsEmpty() const
    {
        return m_place == m_done.size();
    }

    uint64_t GetFront() const
    {
        return m_place % m_points * m_runs + m_place / m_points;
    }

    void Pop()
    {
        ++m_place;
        SkipDone();
    }

  private:
    void SkipDone()
    {
        while (!IsEmpty() && (m_done[GetFront()] || !m_shard.Holds(GetFront())))
        {
            ++m_place;
        }
    }

    uint64_t m_points;
    uint64_t m_runs;
    Shard m_shard;
    const std::vector<bool>& m_done;
    uint64_t m_place{0};
};

RunRecord
MakeRecord(const Study& study, Workers::Outcome outcome, const HostProgram& host)
{
    RunRecord record;
    record.key = study.GetKey(outcome.tag / study.rngRuns.size());
    record.rngRun = study.rngRuns[outcome.tag % study.rngRuns.size()];
    (outcome.succeeded ? record.result : record.error) = std::move(outcome.answer);
    record.notes = std::move(outcome.notes);
    record.program = host.GetFingerprint();
    if (!outcome.succeeded)
    {
        record.command = host.DescribeRun(study.mode, GetArguments(study, outcome.tag));
    }
    return record;
}

} // namespace

RunTally
RunMissing(const Study& study,
           const Shard& shard,
           OpenStore& open,
           uint32_t jobs,
           const HostProgram& host)
{
    RunTally tally;
    for (uint64_t run = shard.index; run < open.done.size(); run += shard.count)
    {
        ++tally.total;
        tally.before += open.done[run] ? 1 : 0;
    }

    // ns-3 takes 6 ms to build its jump tables for a first stream. This way the workers inherit
    // them.
    const RngStream first(1, 1, 1);

    g_interruption = 0;
    const ScopedSignal onInterrupt(SIGINT, Interrupt);
    const ScopedSignal onTerminate(SIGTERM, Interrupt);
    const ScopedSignal onHangUp(SIGHUP, Interrupt);
    ProgressBar bar(std::cerr, isatty(STDERR_FILENO) != 0, tally.total, tally.before);
    Queue queue(study, shard, open.done);
    Workers workers;
    std::vector<RunRecord> unsaved;
    const Clock::time_point start = Clock::now();
    Clock::time_point saved = start - SAVE_INTERVAL;
    while (g_interruption == 0 && (!queue.IsEmpty() || workers.CountBusy() > 0))
    {
        while (!queue.IsEmpty() && workers.CountBusy() < jobs &&
               workers.Start(queue.GetFront(), [&] { return RunTrial(study, queue.GetFront()); }))
        {
            queue.Pop();
        }
        if (!unsaved.empty() && Clock::now() >= saved + SAVE_INTERVAL)
        {
            open.store.Add(unsaved);
            unsaved.clear();
            saved = Clock::now();
        }
        for (Workers::Outcome& outcome : workers.Wait(TICK))
        {
            if (!outcome.succeeded && g_interruption != 0) // the signal may have reached it too
            {
                continue;
            }
            const RunRecord& record =
                unsaved.emplace_back(MakeRecord(study, std::move(outcome), host));
            ++tally.ran;
            if (!record.error.empty() && ++tally.failed == 1)
            {
                tally.firstFailure = record;
            }
        }
        bar.Update(tally.ran, tally.failed, Clock::now() - start);
    }
    open.store.Add(unsaved);
    if (g_interruption != 0)
    {
        throw Interrupted(
            g_interruption,
            "stopped with " + std::to_string(tally.before + tally.ran - tally.failed) + " of " +
                std::to_string(tally.total) + " runs stored; the same command goes on from there");
    }
    return tally;
}

} // namespace ns3::wsn
