// SPDX-License-Identifier: GPL-2.0-only

#include "epoch-planner.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <utility>

namespace ns3::wsn
{

EpochPlanner::EpochPlanner(const Ptr<Partitioner>& partitioner,
                           PartitionInput input,
                           const std::vector<Ptr<SensorApplication>>& sensors,
                           const CoverageTracker* tracker,
                           RouteKeeper* routes,
                           const Time& cycle,
                           const Time& shift)
    : m_partitioner(partitioner),
      m_sensors(sensors),
      m_tracker(tracker),
      m_routes(routes),
      m_usualCyclesPerShift(static_cast<double>(Div(shift, cycle)))
{
    if (const RunPromise promise = partitioner->GetPromise();
        promise.lifetime || promise.meanBreach || promise.heedsDrains)
    {
        m_keeper.emplace(promise, input, sensors, cycle);
        if (routes != nullptr)
        {
            m_guard.emplace(*routes, m_keeper->GetGauges(), cycle);
        }
    }
    for (const uint32_t sensor : input.living)
    {
        if (sensors[sensor]->m_phase == SensorApplication::Phase::NOT_STARTED)
        {
            m_joining.push_back(sensor);
        }
    }
    m_epoch.input = std::move(input);
    m_partitioner->m_promised = true;
}

EpochPlanner::~EpochPlanner()
{
    m_partitioner->m_promised = false;
}

bool
EpochPlanner::StartShift(bool cutShort)
{
    if (cutShort)
    {
        m_nextSubset = m_epoch.schedule.size();
    }
    // Under a promise, a whole rotation may get no cycle. In the next, any subset that can have
    // one does, and if none can, there is nothing to schedule. With relays there is a third, in
    // which a subset may use up a sensor that others need.
    m_plans = 0;
    m_replanned = false;
    for (m_cyclesLeft = 0; m_cyclesLeft == 0; m_cyclesLeft = TakeCycles(m_nextSubset++))
    {
        const int most = m_epoch.input.relaying ? 3 : 2;
        if (m_nextSubset == m_epoch.schedule.size() &&
            ((++m_plans > most && m_keeper) || !Plan()) && !Wait())
        {
            return false;
        }
    }
    return true;
}

void
EpochPlanner::Reconsider(const std::vector<uint32_t>& awake)
{
    if (m_keeper)
    {
        m_cyclesLeft = m_keeper->Grant(awake, m_cyclesLeft);
    }
}

void
EpochPlanner::CountCycles(uint64_t cycles)
{
    m_cyclesLeft -= cycles;
    if (m_keeper)
    {
        m_keeper->CountCycles(cycles);
    }
}

const PlannedHops&
EpochPlanner::GetPlannedHops() const
{
    static const PlannedHops none;
    const std::vector<PlannedHops>& planned = m_partitioner->m_plannedHops;
    return !m_waits && planned.size() == m_epoch.schedule.size() ? planned[GetPlace()] : none;
}

double
EpochPlanner::GetLongestRotation() const
{
    // Remainders can lengthen each shift by a cycle, and a rotation can start with an idle subset.
    return static_cast<double>(m_epoch.schedule.size()) * (m_cyclesPerShift + 1);
}

bool
EpochPlanner::IsAnyScheduledSensorAlive() const
{
    const auto isAlive = [this](uint32_t sensor) { return m_sensors[sensor]->IsAvailable(); };
    return std::any_of(m_epoch.schedule.begin(), m_epoch.schedule.end(), [&](const Subset& s) {
        return s.share > 0 && std::any_of(s.sensors.begin(), s.sensors.end(), isAlive);
    });
}

bool
EpochPlanner::WaitsInVain() const
{
    return m_waits && m_joining.empty() && m_routes != nullptr && !m_routes->ExpectsMotion();
}

bool
EpochPlanner::PollSensors()
{
    std::vector<uint32_t>& living = m_epoch.input.living;
    const std::size_t before = living.size();
    // Those that have joined or failed since go through the list like all others.
    const auto waiting =
        std::stable_partition(m_joining.begin(), m_joining.end(), [&](uint32_t sensor) {
            m_sensors[sensor]->PollEnergy();
            return m_sensors[sensor]->m_phase != SensorApplication::Phase::NOT_STARTED;
        });
    const bool joined = waiting != m_joining.begin();
    if (joined)
    {
        living.insert(living.end(), m_joining.begin(), waiting);
        std::sort(living.begin(), living.end());
        living.erase(std::unique(living.begin(), living.end()), living.end());
        m_joining.erase(m_joining.begin(), waiting);
    }

    // The objects of a large network lie far apart, and are fetched much faster many at a time.
    constexpr std::size_t BATCH = 64;
    std::size_t kept = 0;
    for (std::size_t first = 0; first < living.size(); first += BATCH)
    {
        const std::size_t end = std::min(first + BATCH, living.size());
        for (std::size_t i = first; i < end; ++i)
        {
            m_sensors[living[i]]->m_mote->Prefetch();
        }
        for (std::size_t i = first; i < end; ++i)
        {
            const uint32_t sensor = living[i];
            m_epoch.input.energy[sensor] = m_sensors[sensor]->PollEnergy();
            living[kept] = sensor;
            kept += m_sensors[sensor]->IsRunning() ? 1 : 0;
        }
    }
    living.resize(kept);
    return joined || kept != before;
}

bool
EpochPlanner::PollRoutedSensors()
{
    std::vector<uint32_t>& living = m_epoch.input.living;
    std::vector<uint32_t>& unrouted = m_epoch.unrouted;
    const std::vector<uint32_t> before = living;
    living.clear();
    std::merge(before.begin(),
               before.end(),
               unrouted.begin(),
               unrouted.end(),
               std::back_inserter(living));
    PollSensors();
    m_routes->Refresh();
    const Routes& routes = m_routes->GetChosenRoutes();
    const auto routed = std::stable_partition(living.begin(), living.end(), [&](uint32_t sensor) {
        return routes[sensor] != NO_ROUTE;
    });
    unrouted.assign(routed, living.end());
    living.erase(routed, living.end());
    return living != before;
}

bool
EpochPlanner::Plan()
{
    PartitionInput& input = m_epoch.input;
    bool changed = m_routes != nullptr ? PollRoutedSensors() : PollSensors();
    if (m_tracker != nullptr && m_tracker->GetMap() != input.map)
    {
        input.map = m_tracker->GetMap();
        changed = true;
        if (m_keeper)
        {
            m_keeper->SetMap(input.map);
        }
    }
    if (m_keeper)
    {
        const bool mayCome = !m_epoch.unrouted.empty() && m_routes->ExpectsMotion();
        input.run = m_keeper->GetState(m_joining.size() + (mayCome ? m_epoch.unrouted.size() : 0));
        input.relaying = m_guard ? m_guard->GetRelaying(input) : nullptr;
    }
    if (m_waits && !changed) // finding that out again may take a long search
    {
        m_epoch.solveTime = 0;
        return false;
    }
    m_waits = false;
    const Schedule last = std::exchange(m_epoch.schedule, m_partitioner->Partition(input));
    // What the partitioner reuses may be its answer to a script, and not to us.
    const auto isSame = [](const Subset& a, const Subset& b) {
        return a.share == b.share && a.sensors == b.sensors;
    };
    const Schedule& next = m_epoch.schedule;
    m_replanned = m_replanned || !m_partitioner->m_reused ||
                  !std::equal(last.begin(), last.end(), next.begin(), next.end(), isSame);
    m_cyclesPerShift = m_usualCyclesPerShift;
    if (m_keeper && !next.empty())
    {
        const auto shifts = static_cast<double>(next.size());
        const double horizon = m_guard && input.run && input.relaying
                                   ? m_guard->StartEpoch(input,
                                                         *input.run,
                                                         next,
                                                         m_partitioner->m_plannedHops,
                                                         m_keeper->GetCyclesLeft())
                                   : m_keeper->GetHorizon(input, next);
        m_cyclesPerShift = std::min(m_cyclesPerShift, horizon / shifts);
    }
    m_epoch.solveTime = m_partitioner->GetSolveTime();
    m_epoch.proved = m_partitioner->GetProvedBounds();
    m_nextSubset = 0;
    m_cyclesOwed.resize(next.size(), 0.0);
    return !next.empty();
}

bool
EpochPlanner::Wait()
{
    const bool expects =
        !m_joining.empty() || (!m_epoch.unrouted.empty() && m_routes->ExpectsMotion());
    if (!expects || (m_keeper && m_keeper->Impose({}, 1) == 0))
    {
        return false;
    }
    m_replanned = !std::exchange(m_waits, true) || m_replanned;
    m_epoch.schedule = {{{}, 1}};
    m_cyclesPerShift = m_usualCyclesPerShift;
    m_nextSubset = 0;
    m_cyclesOwed.assign(1, 0.0);
    return true;
}

uint64_t
EpochPlanner::Carry(std::size_t subset, double& owed) const
{
    owed += GetShifts(m_epoch.schedule, subset) * m_cyclesPerShift;
    const double cycles = std::floor(owed + 0.5);
    owed -= cycles;
    return static_cast<uint64_t>(cycles);
}

uint64_t
EpochPlanner::TakeCycles(std::size_t subset)
{
    const Subset& taker = m_epoch.schedule[subset];
    const uint64_t least = m_keeper && m_plans > 1 && taker.share > 0 ? 1 : 0;
    const uint64_t due = std::max(Carry(subset, m_cyclesOwed[subset]), least);
    if (!m_keeper || due == 0)
    {
        return due;
    }
    return m_waits ? m_keeper->Impose(taker.sensors, due)
                   : m_keeper->Grant(taker.sensors, Spare(due));
}

uint64_t
EpochPlanner::Spare(uint64_t cycles)
{
    const PartitionInput& input = m_epoch.input;
    const ProvedBounds& proved = m_epoch.proved;
    if (!m_guard || !input.run || !(proved.seconds || proved.breachRate))
    {
        return cycles;
    }
    if (input.relaying && m_plans < 3)
    {
        cycles = m_guard->KeepRelays(GetPlace(), cycles);
    }
    // As a last resort a sensor does run out, if a plan without it may have another cycle.
    if (proved.seconds &&
        (m_plans < (input.relaying ? 3 : 2) ||
         *proved.seconds <= proved.plannedSeconds.value_or(0) + input.run->cycle.GetSeconds()))
    {
        cycles = input.relaying ? m_guard->PayForTree(GetPlace(), cycles)
                                : m_guard->PayForHops(m_epoch.schedule[GetPlace()].sensors, cycles);
        if (cycles == 0 && m_plans > 1)
        {
            m_partitioner->m_provedBounds.lifetime
                .reset(); // or it would seem to have found no cover
        }
    }
    return cycles;
}

} // namespace ns3::wsn
