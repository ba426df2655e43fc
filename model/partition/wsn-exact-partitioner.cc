// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-exact-partitioner.h"

#include "model/coverage/breach-counter.h"
#include "proof/prover.h"
#include "search/annealing.h"
#include "search/pair-repair.h"
#include "search/planner.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(ExactPartitioner);

TypeId
ExactPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::ExactPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<ExactPartitioner>();
    return tid;
}

PartitionerTraits
ExactPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

Schedule
ExactPartitioner::DoPartition(const PartitionInput& input)
{
    constexpr double EXACT_WORK = 8e8;
    Budget whole(Budget::ANY_WORK, GetTimeLimit().GetSeconds());
    Dice dice(*GetRandom());
    Placement placement =
        PlanBySearch(input,
                     {GetSubsetCount(input), Objective::TOTAL, std::min(1.0, GetEffort())},
                     GetLastSchedule(),
                     dice,
                     whole.SplitShare(0.5));

    Budget budget = whole.Split(GetEffort() * EXACT_WORK);
    const Stake bound = CloseGap(placement, dice, budget.SplitShare(0.9));
    ProvedBounds proved;
    const Demand& demand = Demand::Of(input.map);
    if (input.map.HasWeights())
    {
        proved.weightedBreach = demand.ToWeight(bound);
    }
    if (!demand.HasStakes())
    {
        proved.breach = bound;
    }
    SetProvedBounds(proved);

    // A partition that meets the bound would still complete the proof.
    if (CountBreachedStakes(input.map, placement.ToSchedule(input.living)) > bound)
    {
        // Annealing does not count as work its scans, or its misses of the cache on a large map.
        const double share =
            std::clamp(3000.0 / static_cast<double>(input.living.size()), 0.15, 0.6) /
            (1 + CountScans(placement, Objective::TOTAL));
        Anneal(placement,
               {Objective::TOTAL, static_cast<uint64_t>(bound), false},
               dice,
               budget.SplitShare(share));
        if (!budget.IsSpent())
        {
            RepairPairs(placement, bound, dice, budget.SplitShare(1));
        }
    }
    return placement.ToSchedule(input.living);
}

bool
ExactPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
