// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-greedy-partitioner.h"

#include "search/greedy-fill.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(GreedyPartitioner);

TypeId
GreedyPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::GreedyPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<GreedyPartitioner>();
    return tid;
}

PartitionerTraits
GreedyPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

Schedule
GreedyPartitioner::DoPartition(const PartitionInput& input)
{
    const Budget budget(GetEffort() * GREEDY_WORK, GetTimeLimit().GetSeconds());
    Placement placement(input.map.Restrict(input.living), GetSubsetCount(input), input.bandwidth);
    FillGreedily(placement, budget);
    return placement.ToSchedule(input.living);
}

bool
GreedyPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
