// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-random-partitioner.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(RandomPartitioner);

TypeId
RandomPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::RandomPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<RandomPartitioner>();
    return tid;
}

PartitionerTraits
RandomPartitioner::GetTraits() const
{
    PartitionerTraits traits;
    traits.searches = false;
    return traits;
}

Schedule
RandomPartitioner::DoPartition(const PartitionInput& input)
{
    // std::shuffle differs between standard libraries, and results must not.
    std::vector<uint32_t> order = input.living;
    for (auto i = static_cast<uint32_t>(order.size() - 1); i > 0; --i)
    {
        std::swap(order[i], order[GetRandom()->GetInteger(0, i)]);
    }

    std::vector<std::vector<uint32_t>> subsets(GetSubsetCount(input));
    order.resize(std::min<uint64_t>(order.size(), uint64_t{input.bandwidth} * subsets.size()));
    for (std::size_t i = 0; i < order.size(); ++i)
    {
        subsets[i % subsets.size()].push_back(order[i]);
    }
    for (std::vector<uint32_t>& subset : subsets)
    {
        std::sort(subset.begin(), subset.end());
    }
    return MakeEqualShares(std::move(subsets));
}

bool
RandomPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
