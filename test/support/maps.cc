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

CoverageMap
DrawDemand(std::mt19937& random, const CoverageMap& map, uint32_t mostWeight, uint32_t mostNeed)
{
    std::vector<double> weights;
    std::vector<uint32_t> needs;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        weights.push_back(Draw(random, target == 0 ? 1 : 0, mostWeight));
        needs.push_back(Draw(random, 0, 1) == 0 ? 1
                                                : Draw(random, std::min(2U, mostNeed), mostNeed));
    }
    return (mostWeight > 1 ? map.WithWeights(weights) : map).WithNeeds(needs);
}

CoverageMap
RepeatTargets(const CoverageMap& map)
{
    std::vector<CoverageLink> links;
    std::vector<uint32_t> needs;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        for (uint32_t copy = 0; copy < map.GetWeight(target); ++copy)
        {
            for (const uint32_t sensor : map.GetSensors(target))
            {
                links.push_back({sensor, static_cast<uint32_t>(needs.size())});
            }
            needs.push_back(map.GetNeed(target));
        }
    }
    return CoverageMap(map.GetSensorCount(), needs.size(), links).WithNeeds(needs);
}

bool
Covers(const CoverageMap& map, const std::vector<uint32_t>& sensors, uint32_t target)
{
    return map.GetNeed(target) <=
           std::count_if(sensors.begin(), sensors.end(), [&](uint32_t sensor) {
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

double
WeighBreach(const CoverageMap& map, const Sets& subsets)
{
    double breach = 0;
    for (const std::vector<uint32_t>& subset : subsets)
    {
        for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
        {
            breach += Covers(map, subset, target) ? 0 : map.GetWeight(target);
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
