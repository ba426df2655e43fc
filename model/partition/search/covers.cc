// SPDX-License-Identifier: GPL-2.0-only

#include "covers.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

/** @return the targets of a sensor that is swapped, on average */
double
CountTargetsEach(const CoverageMap& map)
{
    // A sensor that is reached through a target is picked in proportion to its size.
    double squares = 0;
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        squares += std::pow(static_cast<double>(map.GetTargets(sensor).size()), 2);
    }
    const auto links = static_cast<double>(map.GetLinkCount());
    return (links / map.GetSensorCount() + squares / std::max(1.0, links)) / 2;
}

/** @return the cost of a swap by a WeighedCover's tables, with its share of their upkeep */
double
GetTableCost(const Placement& shape)
{
    constexpr double MOST_CELLS = 2e6;
    const CoverageMap& map = shape.GetMap();
    const double sensors = map.GetSensorCount();
    if (sensors * (sensors + shape.GetSubsetCount()) > MOST_CELLS)
    {
        return HUGE_VAL;
    }
    double squares = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        squares += std::pow(static_cast<double>(map.GetSensors(target).size()), 2);
    }
    const double cacheMisses = 4 * sensors * sensors / MOST_CELLS;
    return 1 + cacheMisses + 0.002 * squares / sensors;
}

} // namespace

double
GetSparseCost(const CoverageMap& map)
{
    return 3 + 2 * CountTargetsEach(map);
}

CoverChoice
ChooseCover(const Placement& shape, Objective objective)
{
    constexpr double MOST_BYTES = 512e6;
    const CoverageMap& map = shape.GetMap();
    const double targetsEach = CountTargetsEach(map);
    const double words = std::ceil(map.GetTargetCount() / 64.0);
    double denseCost = 0.85 + 0.15 * words;
    double sparseCost = GetSparseCost(map);
    bool tables = false;
    if (objective == Objective::LONGEST)
    {
        // Each target that changes has its stretches measured, which bitsets do subset by subset.
        const double scans =
            1.0 * shape.GetSubsetCount() * map.GetCoverableCount() / map.GetSensorCount();
        denseCost = 2 * denseCost + 0.5 * targetsEach + scans;
        sparseCost *= 3;
    }
    else if (Demand::Of(map).HasStakes())
    {
        const double addingCost = denseCost + 0.5 + 0.1 * (words + targetsEach);
        const double tableCost = GetTableCost(shape);
        tables = tableCost < addingCost;
        denseCost = std::min(addingCost, tableCost);
    }
    const bool dense = denseCost <= sparseCost && DenseCover::CountBytes(shape) <= MOST_BYTES;
    return {dense, dense && tables, dense ? denseCost : sparseCost};
}

} // namespace ns3::wsn
