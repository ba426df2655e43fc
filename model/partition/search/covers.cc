// SPDX-License-Identifier: GPL-2.0-only

#include "covers.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

CoverChoice
ChooseCover(const Placement& shape, Objective objective)
{
    constexpr double MOST_BYTES = 512e6;
    const CoverageMap& map = shape.GetMap();
    // A sensor that is reached through a target is picked in proportion to its size.
    double squares = 0;
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        squares += std::pow(static_cast<double>(map.GetTargets(sensor).size()), 2);
    }
    const auto links = static_cast<double>(map.GetLinkCount());
    const double targetsEach = (links / map.GetSensorCount() + squares / std::max(1.0, links)) / 2;
    double denseCost = 0.85 + 0.15 * std::ceil(map.GetTargetCount() / 64.0);
    double sparseCost = 3 + 2 * targetsEach;
    if (objective == Objective::LONGEST)
    {
        // Each target that changes has its stretches measured, which bitsets do subset by subset.
        const double scans =
            1.0 * shape.GetSubsetCount() * map.GetCoverableCount() / map.GetSensorCount();
        denseCost = 2 * denseCost + 0.5 * targetsEach + scans;
        sparseCost *= 3;
    }
    const bool dense = denseCost <= sparseCost && DenseCover::CountBytes(shape) <= MOST_BYTES;
    return {dense, dense ? denseCost : sparseCost};
}

} // namespace ns3::wsn
