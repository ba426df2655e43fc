// SPDX-License-Identifier: GPL-2.0-only

#include "promise-keeper.h"

#include "model/partition/lifetime/routed-plan.h"
#include "relay/relay-terms.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace ns3::wsn
{

namespace
{

/** @return the schedule as a plan for one second, over those hops or else the router's */
RoutedPlan
RouteSchedule(const Relaying& relaying,
              const Schedule& schedule,
              const std::vector<PlannedHops>& hops)
{
    ReportTracer tracer(relaying);
    std::vector<uint32_t> next = relaying.routes;
    RoutedPlan plan;
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        if (k < hops.size())
        {
            for (const auto& [from, to] : hops[k])
            {
                next[from] = to;
            }
        }
        plan.Add(tracer.Trace(schedule[k].sensors, next, schedule[k].share));
    }
    return plan;
}

} // namespace

PromiseKeeper::PromiseKeeper(const RunPromise& promise,
                             const PartitionInput& input,
                             const std::vector<Ptr<SensorApplication>>& sensors,
                             const Time& cycle)
    : m_sensors(sensors),
      m_counter(input.map),
      m_cycle(cycle),
      m_coverable(input.map.GetCoverableCount())
{
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        m_gauges.emplace_back(sensor, cycle);
    }
    if (promise.lifetime)
    {
        const int64_t steps = promise.lifetime->GetTimeStep();
        m_lastCycle = steps > 0 ? 1 + (steps - 1) / cycle.GetTimeStep() : 0;
    }
    if (promise.meanBreach)
    {
        m_allowed = GetMeanAllowance(input.map, input.breachLimit);
    }
}

void
PromiseKeeper::SetMap(const CoverageMap& map)
{
    m_counter = BreachCounter(map);
    m_coverable = map.GetCoverableCount();
}

RunState
PromiseKeeper::GetState(std::size_t joining) const
{
    const auto watched = static_cast<double>(m_watchedCycles);
    RunState state{TimeStep(m_cycles * m_cycle.GetTimeStep()),
                   m_cycle,
                   watched > 0 ? static_cast<double>(m_breachedCycles) / watched : 0,
                   {},
                   static_cast<uint32_t>(joining)};
    for (const DrainGauge& gauge : m_gauges)
    {
        state.drains.push_back(gauge.Read());
    }
    return state;
}

std::shared_ptr<const Relaying>
PromiseKeeper::GetRelaying(const RouteKeeper& routes, const PartitionInput& input) const
{
    // A subset has no use for more sensors than there are targets.
    const auto living = static_cast<uint32_t>(input.living.size());
    return DescribeRelaying(routes,
                            m_gauges,
                            {m_cycle, std::min({input.bandwidth, living, m_coverable})});
}

double
PromiseKeeper::GetHorizon(const PartitionInput& input,
                          const Schedule& schedule,
                          const std::vector<PlannedHops>& hops) const
{
    double cycles = m_lastCycle ? static_cast<double>(*m_lastCycle - m_cycles) : HUGE_VAL;
    if (input.relaying && input.run)
    {
        const double seconds =
            GetRotationLife(input, *input.run, RouteSchedule(*input.relaying, schedule, hops));
        return std::max(1.0, std::min(cycles, seconds / m_cycle.GetSeconds()));
    }
    std::vector<double> shares(m_sensors.size(), 0.0);
    for (const Subset& subset : schedule)
    {
        for (const uint32_t sensor : subset.sensors)
        {
            shares[sensor] += subset.share;
        }
    }
    for (const uint32_t sensor : input.living)
    {
        if (const double share = shares[sensor]; share > 0)
        {
            const SensorDrain drain = m_gauges[sensor].Read();
            const double joules =
                (share * drain.awake + (1 - share) * drain.asleep) * m_cycle.GetSeconds();
            cycles =
                std::min(cycles,
                         joules > 0 ? (input.energy[sensor] - drain.reserve) / joules : HUGE_VAL);
        }
    }
    return std::max(1.0, cycles);
}

uint64_t
PromiseKeeper::Afford(const PartitionInput& input,
                      const std::vector<uint32_t>& subset,
                      const PlannedHops& hops,
                      uint64_t cycles) const
{
    const double seconds = m_cycle.GetSeconds();
    const auto charge = [&](uint32_t sensor, double frames, double watts) {
        if (m_sensors[sensor]->IsAvailable() && !m_gauges[sensor].Read().recharges)
        {
            const double spare = m_gauges[sensor].ReadUsable() - (1 + 1e-9) * frames;
            const double most = spare > 0 ? 1 + std::floor(spare / (watts * seconds)) : 0;
            cycles = most < static_cast<double>(cycles) ? static_cast<uint64_t>(most) : cycles;
        }
    };
    if (!input.relaying)
    {
        for (const uint32_t sensor : subset)
        {
            if (const std::optional<double> frame = m_gauges[sensor].ReadFirstOrderFrame())
            {
                charge(sensor, *frame, m_gauges[sensor].Read().awake);
            }
        }
    }
    else if (!hops.empty())
    {
        for (const RoutedSubset& routed :
             RouteSchedule(*input.relaying, {{subset, 1}}, {hops}).subsets)
        {
            for (const RoutedSubset::Carrier& carrier : routed.carriers)
            {
                const uint32_t sensor = carrier.sensor;
                const bool senses = std::binary_search(subset.begin(), subset.end(), sensor);
                const double radio =
                    carrier.watts - (senses ? input.relaying->motes[sensor].sensing : 0);
                charge(sensor, radio * seconds, carrier.watts + m_gauges[sensor].Read().asleep);
            }
        }
    }
    return cycles;
}

uint64_t
PromiseKeeper::Impose(const std::vector<uint32_t>& subset, uint64_t cycles)
{
    std::vector<uint32_t> living;
    std::copy_if(subset.begin(), subset.end(), std::back_inserter(living), [this](uint32_t sensor) {
        return m_sensors[sensor]->IsAvailable();
    });
    m_breach = m_counter.Count(living);
    return m_lastCycle ? std::min(cycles, *m_lastCycle - m_cycles) : cycles;
}

uint64_t
PromiseKeeper::Grant(const std::vector<uint32_t>& subset, uint64_t cycles)
{
    cycles = Impose(subset, cycles);
    if (m_allowed && m_breach > *m_allowed)
    {
        const double saved =
            *m_allowed * static_cast<double>(m_cycles) - static_cast<double>(m_breachedCycles);
        const double affordable = std::max(0.0, saved / (m_breach - *m_allowed));
        cycles =
            affordable < static_cast<double>(cycles) ? static_cast<uint64_t>(affordable) : cycles;
    }
    return cycles;
}

void
PromiseKeeper::CountCycles(uint64_t cycles)
{
    m_cycles += cycles;
    m_watchedCycles += m_coverable * cycles;
    m_breachedCycles += m_breach * cycles;
}

} // namespace ns3::wsn
