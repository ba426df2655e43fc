// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-anneal-partitioner.h"

#include "search/planner.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(AnnealPartitioner);

TypeId
AnnealPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::AnnealPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<AnnealPartitioner>();
    return tid;
}

PartitionerTraits
AnnealPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

Schedule
AnnealPartitioner::DoPartition(const PartitionInput& input)
{
    Dice dice(*GetRandom());
    const Placement placement = PlanBySearch(input,
                                             {GetSubsetCount(input), GetObjective(), GetEffort()},
                                             GetLastSchedule(),
                                             dice,
                                             Budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds()));
    return placement.ToSchedule(input.living);
}

bool
AnnealPartitioner::ReusesSchedule() const
{
    return true;
}

bool
AnnealPartitioner::SupportsObjective(Objective /* objective */) const
{
    return true;
}

} // namespace ns3::wsn
