// SPDX-License-Identifier: GPL-2.0-only

#include "steady-applications.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace ns3::wsn
{

SteadySensors::SteadySensors(const std::vector<Ptr<SensorApplication>>& sensors)
    : m_sensors(sensors)
{
}

const char*
SteadySensors::Refuse(const Stretch& stretch) const
{
    for (const uint32_t index : stretch.sensors)
    {
        const SensorApplication& sensor = *m_sensors[index];
        if (!sensor.m_reportTrace.IsEmpty())
        {
            return "a sensor's Report is traced";
        }
        if (stretch.rotations && stretch.takesTurns && !sensor.m_samplesLostTrace.IsEmpty())
        {
            return "a sensor's SamplesLost is traced";
        }
    }
    return nullptr;
}

void
SteadySensors::Mark(const Stretch& stretch)
{
    m_marks.clear();
    for (const uint32_t index : stretch.sensors)
    {
        SensorApplication& sensor = *m_sensors[index];
        m_marks.push_back({&sensor, sensor.m_waiting.samples, sensor.m_reports});
    }
}

uint64_t
SteadySensors::CountRepeats(const Period& /* period */, uint64_t most)
{
    const bool steady = std::all_of(m_marks.begin(), m_marks.end(), [](const State& before) {
        return before.sensor->m_waiting.samples == before.waiting;
    });
    return steady ? most : 0;
}

void
SteadySensors::Repeat(const Period& period, uint64_t times)
{
    for (const State& before : m_marks)
    {
        Extrapolate(before.sensor->m_reports, before.reports, times);
        if (before.waiting > 0)
        {
            before.sensor->m_waiting.oldestSample += TimeStep(period.Times(times));
        }
    }
}

SteadyScheduler::SteadyScheduler(SchedulerApplication& scheduler)
    : m_scheduler(scheduler),
      m_planner(*scheduler.m_planner)
{
}

const char*
SteadyScheduler::Refuse(const Stretch& stretch) const
{
    if (!m_scheduler.m_cycleTrace.IsEmpty())
    {
        return "CycleStart is traced";
    }
    const RouteKeeper* routes = m_scheduler.m_routes.get();
    if ((m_scheduler.m_tracker && !m_scheduler.m_tracker->IsAtRest()) ||
        (routes != nullptr && !routes->IsAtRest()))
    {
        return "sensors or targets move";
    }
    if (!stretch.rotations)
    {
        return nullptr;
    }
    if (!m_scheduler.m_epochTrace.IsEmpty() || !m_scheduler.m_shiftTrace.IsEmpty())
    {
        return "Epoch or ShiftStart is traced";
    }
    if (routes != nullptr && !routes->ReusesRoutes())
    {
        return "the router is asked each shift";
    }
    return m_planner.m_keeper ? "the partitioner's promise is checked each shift" : nullptr;
}

void
SteadyScheduler::Mark(const Stretch& stretch)
{
    const SchedulerApplication& now = m_scheduler;
    m_awake = now.m_cycle.awake;
    m_lastTurns.clear();
    for (const uint32_t sensor : stretch.sensors)
    {
        m_lastTurns.emplace_back(sensor, now.m_lastTurn[sensor]);
    }
    m_owed = stretch.rotations ? m_planner.m_cyclesOwed : std::vector<double>();
    m_turnCount = now.m_turnCount;
    m_cyclesLeft = m_planner.m_cyclesLeft;
    m_epoch = m_planner.m_epoch.index;
    m_nextSubset = m_planner.m_nextSubset;
}

uint64_t
SteadyScheduler::CountRepeats(const Period& /* period */, uint64_t most)
{
    const SchedulerApplication& now = m_scheduler;
    if (now.m_cycle.awake != m_awake || m_planner.m_nextSubset != m_nextSubset || !KeepsTurns())
    {
        return 0;
    }
    if (m_owed.empty())
    {
        return std::min(most, m_planner.m_cyclesLeft / (m_cyclesLeft - m_planner.m_cyclesLeft));
    }
    // Shares such as thirds come back to their remainders only to within rounding.
    const auto isNear = [](double a, double b) { return std::abs(a - b) < 1e-6; };
    std::vector<double> owed = m_planner.m_cyclesOwed;
    return m_planner.m_cyclesLeft == m_cyclesLeft &&
                   std::equal(owed.begin(), owed.end(), m_owed.begin(), isNear)
               ? CarryRemainders(owed, most)
               : 0;
}

bool
SteadyScheduler::KeepsTurns() const
{
    const uint64_t turns = m_scheduler.m_turnCount - m_turnCount;
    uint64_t latestIdle = 0;
    uint64_t earliestBusy = std::numeric_limits<uint64_t>::max();
    for (const auto& [sensor, before] : m_lastTurns)
    {
        const uint64_t since = m_scheduler.m_lastTurn[sensor] - before;
        if (since == 0)
        {
            latestIdle = std::max(latestIdle, before);
        }
        else if (since == turns)
        {
            earliestBusy = std::min(earliestBusy, before);
        }
        else
        {
            return false;
        }
    }
    return latestIdle < earliestBusy;
}

uint64_t
SteadyScheduler::CarryRemainders(std::vector<double>& owed, uint64_t most) const
{
    if (owed == m_owed)
    {
        return most;
    }
    // A period starts just after a subset has taken its cycles, and so ends with that.
    const std::size_t subsets = owed.size();
    const uint64_t shifts = (m_planner.m_epoch.index - m_epoch) * subsets;
    for (uint64_t periods = 0; periods < most; ++periods)
    {
        std::vector<double> recorded = m_owed;
        for (uint64_t shift = 0; shift < shifts; ++shift)
        {
            const std::size_t k = (m_nextSubset + shift) % subsets;
            if (m_planner.Carry(k, owed[k]) != m_planner.Carry(k, recorded[k]))
            {
                return periods;
            }
        }
    }
    return most;
}

void
SteadyScheduler::Repeat(const Period& /* period */, uint64_t times)
{
    SchedulerApplication& now = m_scheduler;
    if (!m_owed.empty())
    {
        CarryRemainders(m_planner.m_cyclesOwed, times);
    }
    for (const auto& [sensor, before] : m_lastTurns)
    {
        Extrapolate(now.m_lastTurn[sensor], before, times);
    }
    Extrapolate(now.m_turnCount, m_turnCount, times);
    m_planner.CountCycles((m_cyclesLeft - m_planner.m_cyclesLeft) * times);
    Extrapolate(m_planner.m_epoch.index, m_epoch, times);
}

} // namespace ns3::wsn
