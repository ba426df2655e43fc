// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-always-on-partitioner.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(AlwaysOnPartitioner);

TypeId
AlwaysOnPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::AlwaysOnPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<AlwaysOnPartitioner>();
    return tid;
}

PartitionerTraits
AlwaysOnPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    traits.choosesSubsetCount = true;
    return traits;
}

Schedule
AlwaysOnPartitioner::DoPartition(const PartitionInput& input)
{
    return MakeEqualShares({input.living});
}

bool
AlwaysOnPartitioner::IgnoresBandwidth() const
{
    return true;
}

bool
AlwaysOnPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
