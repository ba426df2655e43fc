// SPDX-License-Identifier: GPL-2.0-only

#include "carrier-guard.h"

#include "model/partition/lifetime/cover-problem.h"
#include "model/partition/lifetime/life-reckoning.h"
#include "relay-terms.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

bool
IsMember(const RoutedSubset& subset, uint32_t sensor)
{
    return std::binary_search(subset.sensors.begin(), subset.sensors.end(), sensor);
}

/** @return the whole cycles in `most`, if they are fewer */
uint64_t
CapCycles(uint64_t cycles, double most)
{
    return most < static_cast<double>(cycles) ? static_cast<uint64_t>(std::max(0.0, most)) : cycles;
}

} // namespace

CarrierGuard::CarrierGuard(const RouteKeeper& routes,
                           const std::vector<DrainGauge>& gauges,
                           Time cycle)
    : m_routes(routes),
      m_gauges(gauges),
      m_cycle(std::move(cycle))
{
}

std::shared_ptr<const Relaying>
CarrierGuard::GetRelaying(const PartitionInput& input) const
{
    // A subset has no use for more sensors than the targets need in all.
    const std::size_t seats = CoverProblem{input.map, 0, input.bandwidth}.CountSeats();
    const auto reports =
        static_cast<uint32_t>(std::min<std::size_t>({input.bandwidth, input.living.size(), seats}));
    return DescribeRelaying(m_routes, m_gauges, {m_cycle, reports});
}

double
CarrierGuard::StartEpoch(const PartitionInput& input,
                         const RunState& run,
                         const Schedule& schedule,
                         const std::vector<PlannedHops>& hops,
                         double most)
{
    m_relaying = input.relaying;
    m_planned = hops.size() == schedule.size();
    ReportTracer tracer(*m_relaying);
    std::vector<uint32_t> next = m_relaying->routes;
    RoutedPlan plan{{}, 1};
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        for (std::size_t i = 0; m_planned && i < hops[k].size(); ++i)
        {
            next[hops[k][i].first] = hops[k][i].second;
        }
        Sensors sensors = schedule[k].share > 0 ? schedule[k].sensors : Sensors();
        std::sort(sensors.begin(), sensors.end());
        plan.subsets.push_back(
            tracer.Trace(sensors, next, schedule[k].share).value_or(RoutedSubset()));
    }
    const double cycle = m_cycle.GetSeconds();
    const double seconds = std::min({most * cycle, GetRoutedLife(input, run, plan), FOREVER});
    m_end = Simulator::Now().GetSeconds() + seconds;
    m_subsets = std::move(plan.subsets);
    m_duties.assign(m_gauges.size(), 0.0);
    for (const RoutedSubset& subset : m_subsets)
    {
        for (const RoutedSubset::Carrier& carrier : subset.carriers)
        {
            m_duties[carrier.sensor] +=
                IsMember(subset, carrier.sensor) ? 0 : carrier.watts * subset.time * seconds;
        }
    }
    return std::max(1.0, seconds / cycle);
}

uint64_t
CarrierGuard::KeepRelays(std::size_t subset, uint64_t cycles) const
{
    const double seconds = std::max(0.0, m_end - Simulator::Now().GetSeconds());
    for (const RoutedSubset::Carrier& carrier : m_subsets[subset].carriers)
    {
        const uint32_t sensor = carrier.sensor;
        if (m_duties[sensor] > 0 && carrier.watts > 0 && IsMember(m_subsets[subset], sensor))
        {
            const DrainGauge& gauge = m_gauges[sensor];
            const double spare = gauge.ReadLimit() - gauge.ReadWaking() - m_duties[sensor] -
                                 gauge.Read().asleep * seconds;
            cycles = CapCycles(cycles, spare / (carrier.watts * m_cycle.GetSeconds()));
        }
    }
    return cycles;
}

uint64_t
CarrierGuard::PayForTree(std::size_t subset, uint64_t cycles) const
{
    if (!m_planned)
    {
        return cycles;
    }
    for (const RoutedSubset::Carrier& carrier : m_subsets[subset].carriers)
    {
        const uint32_t sensor = carrier.sensor;
        const double sensing =
            IsMember(m_subsets[subset], sensor) ? m_relaying->motes[sensor].sensing : 0;
        cycles = Pay(sensor,
                     (carrier.watts - sensing) * m_cycle.GetSeconds(),
                     carrier.watts + m_gauges[sensor].Read().asleep,
                     cycles);
    }
    return cycles;
}

uint64_t
CarrierGuard::PayForHops(const std::vector<uint32_t>& sensors, uint64_t cycles) const
{
    for (const uint32_t sensor : sensors)
    {
        if (const std::optional<double> frame = m_gauges[sensor].ReadFirstOrderFrame())
        {
            cycles = Pay(sensor, *frame, m_gauges[sensor].Read().awake, cycles);
        }
    }
    return cycles;
}

uint64_t
CarrierGuard::Pay(uint32_t sensor, double frames, double watts, uint64_t cycles) const
{
    // The frames come first in a cycle, so the last needs only those.
    const double spare = m_gauges[sensor].ReadLimit() - (1 + 1e-9) * frames;
    return spare <= 0  ? 0
           : watts > 0 ? CapCycles(cycles, 1 + spare / (watts * m_cycle.GetSeconds()))
                       : cycles;
}

} // namespace ns3::wsn
