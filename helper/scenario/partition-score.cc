// SPDX-License-Identifier: GPL-2.0-only

#include "partition-score.h"

#include "model/coverage/area-breach.h"
#include "model/coverage/breach-counter.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** Sets the bounds on the breach and on the objective, and whether the schedule meets them. */
void
BoundBreach(PartitionResult& result)
{
    const Schedule& schedule = result.schedule;
    const CoverageMap living = result.input.map.Restrict(result.input.living);
    const auto subsets = static_cast<uint32_t>(schedule.size());
    uint32_t width = result.input.bandwidth; // a partitioner may have declared that it ignores W
    bool equalShares = true;
    for (std::size_t k = 0; k < subsets; ++k)
    {
        width = std::max(width, static_cast<uint32_t>(schedule[k].sensors.size()));
        equalShares = equalShares && GetShifts(schedule, k) == 1;
    }
    const bool disjoint = IsDisjoint(schedule);
    result.lowerBound = disjoint
                            ? std::max(GetLowerBound(living, subsets, width),
                                       result.partitioner->GetProvedBounds().breach.value_or(0))
                            : subsets * GetDegreeBound(living, 1);

    const BreachMeasures& measures = result.measures;
    const Objective objective = result.partitioner->GetObjective();
    auto reached = static_cast<double>(measures.breach);
    if (objective == Objective::TOTAL)
    {
        result.objectiveBound = result.lowerBound;
    }
    else if (disjoint && objective == Objective::MAX_SUBSET)
    {
        reached = measures.maxSubsetBreach;
        result.objectiveBound = GetLowerBound(living, subsets, width, objective);
    }
    else if (disjoint && equalShares)
    {
        reached = measures.longestBreachShifts;
        const bool abandoned = living.GetCoverableCount() < result.input.map.GetCoverableCount();
        result.objectiveBound =
            abandoned ? subsets : GetLowerBound(living, subsets, width, objective);
    }
    result.optimal = measures.breach == result.lowerBound && result.objectiveBound &&
                     reached == static_cast<double>(*result.objectiveBound);
}

} // namespace

void
ScorePartition(PartitionResult& result)
{
    const PartitionInput& input = result.input;
    result.measures = MeasureBreach(input.map, result.schedule);
    if (!result.schedule.empty())
    {
        BoundBreach(result);
        result.coverableBreachRate =
            Demand::Of(input.map).ToCoverableRate(result.measures.breachRate);
    }
    if (const std::vector<double>& areas = result.deployment.targetAreas;
        !areas.empty() && !result.schedule.empty())
    {
        result.areaBreach = MeasureAreaBreach(input.map, result.schedule, areas);
        result.areaBreachRate = GetAreaBreachRate(result.schedule, result.areaBreach);
    }
    result.plannedLifetime = GetPlannedLifetime(result.schedule, input.energy);

    const uint32_t allowed = GetAllowedBreach(input.map, input.breachLimit);
    const uint32_t uncoverable = input.map.GetTargetCount() - input.map.GetCoverableCount();
    if (result.measures.maxSubsetBreach <= uncoverable + allowed)
    {
        result.lifetimeBound = GetLifetimeBound(input.map, input.energy, allowed);
    }

    const ProvedBounds& proved = result.partitioner->GetProvedBounds();
    if (proved.lifetime)
    {
        result.lifetimeBound = proved.lifetime;
        result.optimal = result.plannedLifetime >= *proved.lifetime;
    }
    else if (proved.covers)
    {
        result.optimal = result.schedule.size() == *proved.covers;
    }
    else if (proved.breachRate)
    {
        result.optimal = result.coverableBreachRate <= *proved.breachRate;
    }
}

} // namespace ns3::wsn
