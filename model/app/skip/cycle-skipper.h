// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CYCLE_SKIPPER_H
#define WSN_CYCLE_SKIPPER_H

#include "model/steady-part.h"

#include "ns3/wsn-monitor.h"

#include <memory>
#include <optional>

namespace ns3::wsn
{

/** Has every SteadyPart of a network record a period, and then repeat it while nothing happens. */
class PeriodRecorder
{
  public:
    /** Both must outlive this. */
    PeriodRecorder(SchedulerApplication& scheduler, Monitor& monitor);

    /** @return why some part cannot skip such a stretch; null if all can */
    const char* Refuse(const Stretch& stretch) const;

    /** Starts to record, now. No part may refuse. Its list of sensors must stay as it is. */
    void Start(const Stretch& stretch);

    void Stop();
    bool IsRecording() const;

    /**
     * Repeats what it has recorded as often as all parts can, before the next event. If that is
     * once or more, it stops recording.
     * @return the time steps by which the parts are then ahead of the clock
     */
    int64_t Repeat();

  private:
    std::vector<std::unique_ptr<SteadyPart>> m_parts;
    std::optional<int64_t> m_start;
};

/** Chooses the periods to record: the cycles in which turns come round, and rotations. */
class CycleSkipper
{
  public:
    /** What has changed at a cycle boundary, from the least to the most. */
    enum class Change
    {
        NOTHING,
        SHIFT,
        EPOCH, //!< with the schedule reused
        PLAN,  //!< or a death, a sensor that joins, or a move
    };

    /** Both must outlive this. */
    CycleSkipper(SchedulerApplication& scheduler, Monitor& monitor);

    /**
     * Call it at each cycle boundary, once the cycle's subset is awake.
     * @return the time steps that it has skipped; 0 if the cycle is to be simulated
     */
    int64_t Skip(Change change);

  private:
    int64_t SkipRotations();
    int64_t SkipCycles();

    /** @return whether all parts agree; otherwise the run's measures get the reason */
    bool IsAllowed(const PeriodRecorder& recorder, const Stretch& stretch);

    /** @return whether no event comes in so many cycles, nor at their end */
    bool IsQuietFor(double cycles) const;

    /** @return the most sensors that can report in the present cycle */
    uint32_t GetTurns() const;

    SchedulerApplication& m_scheduler;
    Monitor& m_monitor;

    PeriodRecorder m_rotations;
    std::vector<uint32_t> m_everyone;
    uint64_t m_epochs{0};     //!< recorded so far
    uint64_t m_mostEpochs{1}; //!< after which it records anew, for twice as long

    PeriodRecorder m_cycles;
    std::vector<uint32_t> m_busy; //!< the awake sensors and their relays
    uint64_t m_wait{0};           //!< the cycles to simulate before it looks again
    bool m_fresh{true};
};

} // namespace ns3::wsn

#endif // WSN_CYCLE_SKIPPER_H
