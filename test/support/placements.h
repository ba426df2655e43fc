// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PLACEMENTS_H
#define WSN_PLACEMENTS_H

#include "maps.h"
#include "model/partition/common/placement.h"

#include "ns3/object-factory.h"
#include "ns3/wsn-partitioner.h"

#include <gtest/gtest.h>

#include <algorithm>

namespace ns3::wsn
{

/** @return a placement that seats as many sensors as fit, at random */
inline Placement
DrawPlacement(std::mt19937& random, const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
{
    Placement placement(map, subsets, bandwidth);
    for (uint32_t sensor = 0; sensor < map.GetSensorCount() && sensor < placement.CountSeats();)
    {
        if (const uint32_t subset = Draw(random, 0, subsets - 1); placement.HasRoom(subset))
        {
            placement.Place(sensor++, subset);
        }
    }
    return placement;
}

inline Sets
GetSets(const Placement& placement)
{
    Sets sets;
    for (uint32_t subset = 0; subset < placement.GetSubsetCount(); ++subset)
    {
        sets.push_back(placement.GetMembers(subset));
    }
    return sets;
}

/** Expects K disjoint subsets of at most W, which hold as many of the N sensors as fit. */
inline void
ExpectPartition(const Sets& sets, uint32_t sensors, uint32_t bandwidth, uint32_t subsets)
{
    std::vector<uint32_t> used;
    for (const std::vector<uint32_t>& set : sets)
    {
        EXPECT_LE(set.size(), bandwidth);
        used.insert(used.end(), set.begin(), set.end());
    }
    std::sort(used.begin(), used.end());
    EXPECT_EQ(sets.size(), subsets);
    EXPECT_EQ(used.size(), std::min<uint64_t>(sensors, uint64_t{subsets} * bandwidth));
    EXPECT_EQ(std::adjacent_find(used.begin(), used.end()), used.end());
}

/** @return a partitioner on a fixed random stream */
template <typename Algorithm, typename... Attributes>
Ptr<Partitioner>
MakeSeeded(Attributes&&... attributes)
{
    Ptr<Partitioner> partitioner =
        CreateObjectWithAttributes<Algorithm>(std::forward<Attributes>(attributes)...);
    partitioner->AssignStreams(1);
    return partitioner;
}

} // namespace ns3::wsn

#endif // WSN_PLACEMENTS_H
