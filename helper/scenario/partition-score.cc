// SPDX-License-Identifier: GPL-2.0-only

#include "partition-score.h"

#include "model/coverage/area-breach.h"
#include "model/coverage/breach-counter.h"
#include "model/coverage/stake-bounds.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** Lower bounds for a schedule's shape, in the stakes of some map, or in shifts. */
struct BreachBounds
{
    Stake total;
    std::optional<Stake> objective{}; //!< none if no closed form applies
};

/** @param map the result's, with or without its weights */
BreachBounds
FindBounds(const PartitionResult& result, const CoverageMap& map)
{
    const Schedule& schedule = result.schedule;
    const CoverageMap living = map.Restrict(result.input.living);
    const auto subsets = static_cast<uint32_t>(schedule.size());
    if (!IsDisjoint(schedule))
    {
        return {subsets * GetDegreeStakeBound(living, 1)};
    }
    uint32_t width = result.input.bandwidth; // a partitioner may have declared that it ignores W
    bool equalShares = true;
    for (std::size_t k = 0; k < subsets; ++k)
    {
        width = std::max(width, static_cast<uint32_t>(schedule[k].sensors.size()));
        equalShares = equalShares && GetShifts(schedule, k) == 1;
    }
    BreachBounds bounds{GetStakeBound(living, subsets, width)};
    if (const std::optional<uint64_t> proved = result.partitioner->GetProvedBounds().breach;
        proved && !Demand::Of(map).HasStakes())
    {
        bounds.total = std::max(bounds.total, static_cast<Stake>(*proved));
    }
    const Objective objective = result.partitioner->GetObjective();
    if (objective == Objective::MAX_SUBSET)
    {
        bounds.objective = GetStakeBound(living, subsets, width, objective);
    }
    else if (objective == Objective::LONGEST && equalShares)
    {
        const bool abandoned = living.GetCoverableCount() < map.GetCoverableCount();
        bounds.objective = abandoned ? subsets : GetStakeBound(living, subsets, width, objective);
    }
    return bounds;
}

/** Sets the bounds on the breach and on the objective, and whether the schedule meets them. */
void
BoundBreach(PartitionResult& result)
{
    const CoverageMap& map = result.input.map;
    const Demand& demand = Demand::Of(map);
    const BreachBounds counted = FindBounds(result, map.WithWeights({}));
    const BreachBounds weighed = demand.HasStakes() ? FindBounds(result, map) : counted;
    const double proved = result.partitioner->GetProvedBounds().weightedBreach.value_or(0);
    result.lowerBound = counted.total;
    result.weightedLowerBound =
        std::max(demand.ToWeight(weighed.total), IsDisjoint(result.schedule) ? proved : 0);

    const BreachMeasures& measures = result.measures;
    result.optimal = measures.weightedBreach <= result.weightedLowerBound;
    const Objective objective = result.partitioner->GetObjective();
    if (objective == Objective::TOTAL)
    {
        result.objectiveBound = result.lowerBound;
        result.weightedObjectiveBound = result.weightedLowerBound;
        return;
    }
    if (!weighed.objective)
    {
        result.optimal = false;
        return;
    }
    const bool longest = objective == Objective::LONGEST;
    const double bound =
        longest ? static_cast<double>(*weighed.objective) : demand.ToWeight(*weighed.objective);
    result.objectiveBound = counted.objective;
    result.weightedObjectiveBound = bound;
    result.optimal = result.optimal && bound == (longest ? measures.longestBreachShifts
                                                         : measures.maxSubsetWeightedBreach);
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
        result.coverableBreachRate = GetCoverableRate(input.map, result.schedule);
    }
    if (const std::vector<double>& areas = result.deployment.targetAreas;
        !areas.empty() && !result.schedule.empty())
    {
        result.areaBreach = MeasureAreaBreach(input.map, result.schedule, areas);
        result.areaBreachRate = GetAreaBreachRate(result.schedule, result.areaBreach);
    }
    result.plannedLifetime = GetPlannedLifetime(result.schedule, input.energy);

    const Demand& demand = Demand::Of(input.map);
    const Stake allowed = demand.GetAllowance(input.breachLimit);
    if (result.measures.maxSubsetWeightedBreach <=
        demand.ToWeight(demand.GetTotal() - demand.GetCoverable() + allowed))
    {
        result.lifetimeBound = GetStakeLifetimeBound(input.map, input.energy, allowed);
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
