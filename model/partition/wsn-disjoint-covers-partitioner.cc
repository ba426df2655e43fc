// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-disjoint-covers-partitioner.h"

#include "lifetime/disjoint-covers.h"

#include <algorithm>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(DisjointCoversPartitioner);

TypeId
DisjointCoversPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::DisjointCoversPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<DisjointCoversPartitioner>();
    return tid;
}

PartitionerTraits
DisjointCoversPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.choosesSubsetCount = true;
    traits.plansCovers = true;
    traits.heedsWeights = true;
    traits.heedsNeeds = true;
    return traits;
}

Schedule
DisjointCoversPartitioner::DoPartition(const PartitionInput& input)
{
    const auto newcomers =
        std::count_if(input.living.begin(), input.living.end(), [this](uint32_t sensor) {
            return !std::binary_search(m_living.begin(), m_living.end(), sensor);
        });
    m_living = input.living;
    Dice dice(*GetRandom());
    DisjointCovers found =
        FindDisjointCovers(input,
                           GetLastSchedule(),
                           newcomers,
                           GetEffort(),
                           dice,
                           Budget(Budget::ANY_WORK, GetTimeLimit().GetSeconds()));
    ProvedBounds proved;
    proved.covers = found.bound;
    SetProvedBounds(proved);
    return MakeEqualShares(std::move(found.covers));
}

bool
DisjointCoversPartitioner::IgnoresBandwidth() const
{
    return true;
}

bool
DisjointCoversPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
