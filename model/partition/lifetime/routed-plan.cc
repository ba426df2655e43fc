// SPDX-License-Identifier: GPL-2.0-only

#include "routed-plan.h"

#include "stamina.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <queue>
#include <tuple>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Halves the largest subsets until the plan lasts so long. That takes no more of any sensor. */
void
HalveUntil(RoutedPlan& plan, double goal, ReportTracer& tracer)
{
    std::priority_queue<std::pair<std::size_t, std::size_t>> largest;
    for (std::size_t k = 0; k < plan.subsets.size(); ++k)
    {
        largest.emplace(plan.subsets[k].sensors.size(), k);
    }
    while (plan.lifetime < (1 - 1e-10) * goal && !largest.empty() && largest.top().first > 1)
    {
        const std::size_t k = largest.top().second;
        largest.pop();
        const RoutedSubset whole = plan.subsets[k];
        const double time = std::min(whole.time, goal - plan.lifetime);
        plan.subsets[k].time -= time;
        plan.lifetime -= time;
        std::array<Sensors, 2> halves;
        for (std::size_t i = 0; i < whole.sensors.size(); ++i)
        {
            halves.at(i % 2).push_back(whole.sensors[i]);
        }
        for (const Sensors& half : halves)
        {
            const std::size_t place = plan.subsets.size();
            plan.Add(tracer.Retrace(half, whole, time));
            if (plan.subsets.size() > place)
            {
                largest.emplace(half.size(), place);
            }
        }
    }
}

} // namespace

ReportTracer::ReportTracer(const Relaying& relaying)
    : m_relaying(relaying),
      m_places(relaying.motes.size(), Relaying::NOWHERE),
      m_next(m_places)
{
}

std::optional<RoutedSubset>
ReportTracer::Trace(const Sensors& sensors, const std::vector<uint32_t>& next, double time)
{
    RoutedSubset subset{sensors, {}, time};
    std::vector<RoutedSubset::Carrier>& carriers = subset.carriers;
    for (const uint32_t source : sensors)
    {
        for (uint32_t at = source; at < Relaying::SINK; at = next[at])
        {
            if (m_places[at] == Relaying::NOWHERE)
            {
                m_places[at] = static_cast<uint32_t>(carriers.size());
                carriers.push_back({at, next[at], 0, 0});
            }
            ++carriers[m_places[at]].frames;
        }
        carriers[m_places[source]].watts = m_relaying.motes[source].sensing;
    }
    bool arrives = true;
    for (RoutedSubset::Carrier& carrier : carriers)
    {
        const std::optional<Relaying::Hop> hop =
            carrier.next == Relaying::NOWHERE ? std::nullopt
                                              : m_relaying.getHop(carrier.sensor, carrier.next);
        if (!hop)
        {
            arrives = false;
            break;
        }
        carrier.watts += carrier.frames * hop->sender;
        if (carrier.next != Relaying::SINK)
        {
            carriers[m_places[carrier.next]].watts += carrier.frames * hop->receiver;
        }
    }
    for (const RoutedSubset::Carrier& carrier : carriers)
    {
        m_places[carrier.sensor] = Relaying::NOWHERE;
    }
    return arrives ? std::optional(std::move(subset)) : std::nullopt;
}

std::optional<RoutedSubset>
ReportTracer::Retrace(const Sensors& sensors, const RoutedSubset& subset, double time)
{
    for (const RoutedSubset::Carrier& carrier : subset.carriers)
    {
        m_next[carrier.sensor] = carrier.next;
    }
    return Trace(sensors, m_next, time);
}

void
RoutedPlan::Add(std::optional<RoutedSubset> subset)
{
    if (subset && subset->time > 0)
    {
        lifetime += subset->time;
        subsets.push_back(std::move(*subset));
    }
}

std::vector<double>
RoutedPlan::GetLoads(std::size_t sensors) const
{
    std::vector<double> loads(sensors, 0.0);
    for (const RoutedSubset& subset : subsets)
    {
        for (const RoutedSubset::Carrier& carrier : subset.carriers)
        {
            loads[carrier.sensor] += subset.time * carrier.watts;
        }
    }
    return loads;
}

void
RoutedPlan::Fit(const LifetimeGoal& goal, const std::vector<double>& supply, ReportTracer& tracer)
{
    const std::vector<double> loads = GetLoads(supply.size());
    lifetime = 0;
    for (RoutedSubset& subset : subsets)
    {
        double factor = 1;
        for (const RoutedSubset::Carrier& carrier : subset.carriers)
        {
            if (supply[carrier.sensor] < factor * loads[carrier.sensor])
            {
                factor = supply[carrier.sensor] / loads[carrier.sensor];
            }
        }
        subset.time *= factor;
        lifetime += subset.time;
    }
    if (goal.FixesLifetime())
    {
        HalveUntil(*this, goal.GetCapacity(), tracer);
    }

    // Carriers are listed in the order of the walks, so the sensors and the next hops tell a tree.
    std::map<std::tuple<Stake, Sensors, std::vector<uint32_t>>, RoutedSubset*> ordered;
    for (RoutedSubset& subset : subsets)
    {
        std::vector<uint32_t> tree;
        tree.reserve(subset.carriers.size());
        for (const RoutedSubset::Carrier& carrier : subset.carriers)
        {
            tree.push_back(carrier.next);
        }
        const auto [twin, isNew] =
            ordered.try_emplace({goal.CountBreach(subset.sensors), subset.sensors, std::move(tree)},
                                &subset);
        twin->second->time += isNew ? 0 : subset.time;
    }
    RoutedPlan fitted;
    double room = goal.GetCapacity();
    const double least =
        TimePlan::NEGLIGIBLE * (goal.FixesLifetime() ? std::min(lifetime, room) : lifetime);
    for (const auto& [key, subset] : ordered)
    {
        const double load = goal.GetLoad(std::get<0>(key));
        subset->time = load > 0 ? std::min(subset->time, room / load) : subset->time;
        if (subset->time > least)
        {
            room -= subset->time * load;
            fitted.Add(std::move(*subset));
        }
    }
    *this = std::move(fitted);
}

TimePlan
RoutedPlan::ToTimePlan() const
{
    TimePlan plan;
    for (const RoutedSubset& subset : subsets)
    {
        plan.Add(subset.sensors, subset.time);
    }
    return plan;
}

std::vector<std::vector<std::pair<uint32_t, uint32_t>>>
RoutedPlan::ListHops() const
{
    std::vector<std::vector<std::pair<uint32_t, uint32_t>>> hops(subsets.size());
    for (std::size_t k = 0; k < subsets.size(); ++k)
    {
        for (const RoutedSubset::Carrier& carrier : subsets[k].carriers)
        {
            hops[k].emplace_back(carrier.sensor, carrier.next);
        }
    }
    return hops;
}

RoutedPlan
RoutePlan(const TimePlan& plan, const std::vector<uint32_t>& next, ReportTracer& tracer)
{
    RoutedPlan routed;
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        routed.Add(tracer.Trace(plan.covers[k], next, plan.times[k]));
    }
    return routed;
}

double
GetRoutedLife(const PartitionInput& input, const RunState& run, const RoutedPlan& plan)
{
    const std::vector<double> loads = plan.GetLoads(input.energy.size());
    double life = plan.subsets.empty() ? 0 : HUGE_VAL;
    for (const RoutedSubset& subset : plan.subsets)
    {
        for (const RoutedSubset::Carrier& carrier : subset.carriers)
        {
            const uint32_t sensor = carrier.sensor;
            if (const double watts = run.drains[sensor].asleep + loads[sensor] / plan.lifetime;
                watts > 0)
            {
                life = std::min(life, GetUsableEnergy(input, run, sensor) / watts);
            }
        }
    }
    return life;
}

} // namespace ns3::wsn
