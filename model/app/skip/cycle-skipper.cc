// SPDX-License-Identifier: GPL-2.0-only

#include "cycle-skipper.h"

#include "lookahead.h"
#include "model/link/link-port.h"
#include "model/link/steady-link.h"
#include "model/logs.h"
#include "steady-applications.h"
#include "steady-monitor.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr int64_t END_OF_TIME = std::numeric_limits<int64_t>::max();

/** Turns and remainders that take longer to come round are skipped only within shifts. */
constexpr uint64_t MOST_EPOCHS_A_PERIOD = 1024;

} // namespace

PeriodRecorder::PeriodRecorder(SchedulerApplication& scheduler, Monitor& monitor)
{
    std::vector<MoteEnergyModel*> motes;
    motes.reserve(scheduler.m_sensors.size());
    for (const Ptr<SensorApplication>& sensor : scheduler.m_sensors)
    {
        motes.push_back(PeekPointer(sensor->GetEnergyModel()));
    }
    auto steadyMotes = std::make_unique<SteadyMotes>(std::move(motes));
    auto steadyMonitor =
        std::make_unique<SteadyMonitor>(monitor, scheduler.m_planner->GetEpoch(), *steadyMotes);
    m_parts.push_back(std::make_unique<SteadyLink>(*scheduler.m_link));
    m_parts.push_back(std::make_unique<SteadySensors>(scheduler.m_sensors));
    m_parts.push_back(std::move(steadyMotes));
    m_parts.push_back(std::move(steadyMonitor));
    m_parts.push_back(std::make_unique<SteadyScheduler>(scheduler));
}

const char*
PeriodRecorder::Refuse(const Stretch& stretch) const
{
    for (const auto& part : m_parts)
    {
        if (const char* why = part->Refuse(stretch))
        {
            return why;
        }
    }
    if (logs::ShowCycles() || (stretch.rotations && logs::ShowEpochs()))
    {
        return "a log component is on";
    }
    return RefuseLookahead();
}

void
PeriodRecorder::Start(const Stretch& stretch)
{
    Stop();
    for (const auto& part : m_parts)
    {
        part->Mark(stretch);
    }
    m_start = Simulator::Now().GetTimeStep();
}

void
PeriodRecorder::Stop()
{
    if (std::exchange(m_start, std::nullopt))
    {
        for (const auto& part : m_parts)
        {
            part->Unmark();
        }
    }
}

bool
PeriodRecorder::IsRecording() const
{
    return m_start.has_value();
}

int64_t
PeriodRecorder::Repeat()
{
    if (!m_start)
    {
        return 0;
    }
    const int64_t now = Simulator::Now().GetTimeStep();
    const Period period{*m_start, now - *m_start};
    // The boundary at which it goes on comes before the event, and with room left on the clock.
    const auto countBefore = [&](int64_t time) {
        return static_cast<uint64_t>(std::max<int64_t>(0, time - 1 - now) / period.length);
    };
    uint64_t times = countBefore(END_OF_TIME - period.length);
    for (auto part = m_parts.begin(); part != m_parts.end() && times > 0; ++part)
    {
        times = (*part)->CountRepeats(period, times);
    }
    if (times > 0)
    {
        times = countBefore(FindNextEvent(now + period.Times(times) + 1, period.start));
    }
    if (times > 0)
    {
        for (const auto& part : m_parts)
        {
            part->Repeat(period, times);
        }
        Stop();
    }
    return period.Times(times);
}

CycleSkipper::CycleSkipper(SchedulerApplication& scheduler, Monitor& monitor)
    : m_scheduler(scheduler),
      m_monitor(monitor),
      m_rotations(scheduler, monitor),
      m_everyone(scheduler.m_sensors.size()),
      m_cycles(scheduler, monitor)
{
    std::iota(m_everyone.begin(), m_everyone.end(), 0);
    m_monitor.ExplainNoSkip("nothing repeated for long enough");
    IsAllowed(m_cycles, {false, false, m_everyone});
}

int64_t
CycleSkipper::Skip(Change change)
{
    change = std::exchange(m_fresh, false) ? Change::PLAN : change;
    if (change >= Change::SHIFT)
    {
        // The first cycles differ from the later ones, until each sensor has had a turn.
        m_cycles.Stop();
        m_wait = (m_scheduler.m_cycle.awake.size() + GetTurns() - 1) / GetTurns();
    }
    if (change == Change::PLAN)
    {
        m_rotations.Stop();
        m_mostEpochs = 1;
    }
    int64_t skipped = change == Change::EPOCH ? SkipRotations() : 0;
    if (skipped == 0 && m_wait == 0)
    {
        skipped = SkipCycles();
    }
    m_wait -= skipped == 0 ? 1 : 0;
    return skipped;
}

int64_t
CycleSkipper::SkipRotations()
{
    // Brent's way to find a cycle of unknown length.
    ++m_epochs;
    if (const int64_t skipped = m_rotations.Repeat(); skipped > 0)
    {
        m_mostEpochs = m_epochs;
        return skipped;
    }
    const Schedule& schedule = m_scheduler.m_planner->GetEpoch().schedule;
    const uint32_t bandwidth = m_scheduler.m_link->GetBandwidth();
    const auto isLarge = [&](const Subset& subset) { return subset.sensors.size() > bandwidth; };
    const Stretch stretch{true, std::any_of(schedule.begin(), schedule.end(), isLarge), m_everyone};
    if (!IsAllowed(m_rotations, stretch) ||
        !IsQuietFor(m_scheduler.m_planner->GetLongestRotation()))
    {
        m_rotations.Stop();
    }
    else if (!m_rotations.IsRecording() || m_epochs >= m_mostEpochs)
    {
        m_mostEpochs =
            std::min(m_mostEpochs * (m_rotations.IsRecording() ? 2 : 1), MOST_EPOCHS_A_PERIOD);
        m_epochs = 0;
        m_rotations.Start(stretch);
    }
    return 0;
}

int64_t
CycleSkipper::SkipCycles()
{
    if (const int64_t skipped = m_cycles.Repeat(); skipped > 0)
    {
        return skipped;
    }
    m_cycles.Stop();
    const std::vector<uint32_t>& awake = m_scheduler.m_cycle.awake;
    m_busy = m_scheduler.m_routes ? m_scheduler.m_routes->ListCarriers(awake) : awake;
    const uint64_t period =
        std::max<uint64_t>(1, awake.size() / std::gcd<uint64_t>(awake.size(), GetTurns()));
    const Stretch stretch{false, period > 1, m_busy};
    m_wait = period;
    if (m_scheduler.m_planner->GetCyclesLeft() < 2 * period || !IsAllowed(m_cycles, stretch))
    {
        m_wait = m_scheduler.m_planner->GetCyclesLeft();
    }
    else if (IsQuietFor(static_cast<double>(period)))
    {
        m_cycles.Start(stretch);
    }
    return 0;
}

bool
CycleSkipper::IsAllowed(const PeriodRecorder& recorder, const Stretch& stretch)
{
    const char* why = recorder.Refuse(stretch);
    if (why != nullptr)
    {
        m_monitor.ExplainNoSkip(why);
    }
    return why == nullptr;
}

bool
CycleSkipper::IsQuietFor(double cycles) const
{
    const int64_t now = Simulator::Now().GetTimeStep();
    const int64_t cycle = m_scheduler.m_cycleTime.GetTimeStep();
    const int64_t cyclesOnTheClock = (END_OF_TIME - now) / cycle;
    if (cycles + 1 >= static_cast<double>(cyclesOnTheClock))
    {
        return false;
    }
    const int64_t end = now + static_cast<int64_t>(cycles) * cycle + 1;
    return FindNextEvent(end) == end;
}

uint32_t
CycleSkipper::GetTurns() const
{
    const auto awake = static_cast<uint32_t>(m_scheduler.m_cycle.awake.size());
    return std::max(1U, LinkPort(*m_scheduler.m_link).GetTurns(awake));
}

} // namespace ns3::wsn
