// SPDX-License-Identifier: GPL-2.0-only

#include "maps.h"

#include <algorithm>

namespace ns3::wsn
{

CoverageMap
MakeMap(uint32_t targets, const Sets& covers)
{
    std::vector<CoverageLink> links;
    for (uint32_t sensor = 0; sensor < covers.size(); ++sensor)
    {
        for (const uint32_t target : covers[sensor])
        {
            links.push_back({sensor, target});
        }
    }
    return {static_cast<uint32_t>(covers.size()), targets, links};
}

CoverageMap
DrawMap(std::mt19937& random, uint32_t sensors, uint32_t targets, double density)
{
    Sets covers(sensors);
    for (std::vector<uint32_t>& cover : covers)
    {
        for (uint32_t target = 0; target < targets; ++target)
        {
            if (Draw(random, 0, 999) < 1000 * density)
            {
                cover.push_back(target);
            }
        }
    }
    return MakeMap(targets, covers);
}

uint32_t
Draw(std::mt19937& random, uint32_t min, uint32_t max)
{
    return min + random() % (max - min + 1);
}

CoverageMap
MakePaperExample()
{
    return MakeMap(5, {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 3, 4}, {1, 2, 4}, {0, 2, 4}, {2, 3, 4}});
}

bool
Covers(const CoverageMap& map, const std::vector<uint32_t>& sensors, uint32_t target)
{
    return std::any_of(sensors.begin(), sensors.end(), [&](uint32_t sensor) {
        const IndexRange targets = map.GetTargets(sensor);
        return std::find(targets.begin(), targets.end(), target) != targets.end();
    });
}

uint64_t
CountBreach(const CoverageMap& map, const Sets& subsets)
{
    uint64_t breach = 0;
    for (const std::vector<uint32_t>& subset : subsets)
    {
        for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
        {
            breach += Covers(map, subset, target) ? 0 : 1;
        }
    }
    return breach;
}

Sets
GetSets(const Schedule& schedule)
{
    Sets sets;
    for (const Subset& subset : schedule)
    {
        sets.push_back(subset.sensors);
    }
    return sets;
}

} // namespace ns3::wsn
