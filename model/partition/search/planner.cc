// SPDX-License-Identifier: GPL-2.0-only

#include "planner.h"

#include "annealing.h"
#include "greedy-fill.h"
#include "model/coverage/stake-bounds.h"
#include "pair-repair.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/**
 * Seats the living sensors as the last schedule did. If it had too many subsets, the smallest go.
 * @return how many of its sensors are dead or lost their seat
 */
std::size_t
Reseat(Placement& placement, const Schedule& last, const std::vector<uint32_t>& living)
{
    std::size_t changed = 0;
    for (const Subset& subset : last)
    {
        changed += subset.sensors.size();
    }
    const std::vector<std::vector<uint32_t>> subsets = ListSurvivors(last, living);
    std::vector<std::size_t> kept(subsets.size());
    std::iota(kept.begin(), kept.end(), 0);
    std::stable_sort(kept.begin(), kept.end(), [&](std::size_t a, std::size_t b) {
        return subsets[a].size() > subsets[b].size();
    });
    kept.resize(std::min<std::size_t>(kept.size(), placement.GetSubsetCount()));
    std::sort(kept.begin(), kept.end());
    for (uint32_t subset = 0; subset < kept.size(); ++subset)
    {
        for (const uint32_t sensor : subsets[kept[subset]])
        {
            placement.Place(sensor, subset);
            --changed;
        }
    }
    return changed;
}

/**
 * @return whether no subset can meet the need of some target that was coverable at deployment.
 *         Every schedule then ties for the longest breach.
 */
bool
AbandonsTarget(const Placement& shape, const CoverageMap& deployed)
{
    const uint32_t subsets = shape.GetSubsetCount();
    return shape.GetMap().GetCoverableCount() < deployed.GetCoverableCount() ||
           GetStakeBound(shape.GetMap(), subsets, shape.GetCapacity(), Objective::LONGEST) >=
               subsets;
}

} // namespace

Placement
PlanBySearch(const PartitionInput& input,
             const SearchRequest& request,
             const Schedule& last,
             Dice& dice,
             Budget budget)
{
    Placement placement(input.map.Restrict(input.living), request.subsets, input.bandwidth);
    double share = 1;
    if (!last.empty())
    {
        std::size_t changed = Reseat(placement, last, input.living);
        const uint64_t seats = std::min<uint64_t>(input.living.size(), placement.CountSeats());
        uint64_t taken = 0;
        for (uint32_t subset = 0; subset < request.subsets; ++subset)
        {
            taken += placement.GetMembers(subset).size();
        }
        changed = std::max<uint64_t>({1, changed, seats - taken});
        share = std::min(1.0, 4.0 * static_cast<double>(changed) / static_cast<double>(seats));
    }

    const bool tied =
        request.objective == Objective::LONGEST && AbandonsTarget(placement, input.map);
    const Objective objective = tied ? Objective::TOTAL : request.objective;

    // On a very large network, a choosier start gains more than the same work in moves.
    const double work = share * request.effort * GetAnnealingWork(placement, objective);
    FillGreedily(placement, budget.Split(std::max(GREEDY_WORK, 2 * work), 0.5));
    // Stakes leave annealing few ties, and so few free moves. Urgencies make up for that.
    const bool pairs = objective == Objective::TOTAL && Demand::Of(input.map).HasStakes() &&
                       CanRepairPairs(placement);
    const double part = pairs ? 0.5 : 1;
    const bool done =
        Anneal(placement,
               {objective, 0, share < 1},
               dice,
               budget.Split(part * work / (1 + CountScans(placement, objective)), part));
    if (pairs && !done)
    {
        const Stake bound =
            GetStakeBound(placement.GetMap(), request.subsets, placement.GetCapacity());
        RepairPairs(placement, bound, dice, budget.Split(0.36 * work), 0.1);
    }
    return placement;
}

std::vector<std::vector<uint32_t>>
ListSurvivors(const Schedule& schedule, const std::vector<uint32_t>& living)
{
    std::vector<std::vector<uint32_t>> subsets;
    for (const Subset& subset : schedule)
    {
        subsets.emplace_back();
        for (const uint32_t sensor : subset.sensors)
        {
            const auto found = std::lower_bound(living.begin(), living.end(), sensor);
            if (found != living.end() && *found == sensor)
            {
                subsets.back().push_back(static_cast<uint32_t>(found - living.begin()));
            }
        }
    }
    return subsets;
}

} // namespace ns3::wsn
