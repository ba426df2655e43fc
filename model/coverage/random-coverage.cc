// SPDX-License-Identifier: GPL-2.0-only

#include "random-coverage.h"

#include <cmath>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

CoverageMap
MakeRandomCoverage(uint32_t sensors,
                   uint32_t targets,
                   double breachFactor,
                   const UniformSource& uniform)
{
    if (!std::isfinite(breachFactor) || breachFactor < 1)
    {
        throw std::invalid_argument("the breach factor must be a finite number of at least 1");
    }
    const uint64_t pairs = uint64_t{sensors} * targets;
    const auto expected = static_cast<uint64_t>(static_cast<double>(pairs) / breachFactor);
    CoverageMap::CheckSize(sensors, targets, expected);

    // The gaps between links are geometric, so a draw for each link stands in for a draw for
    // each pair. At f = 1 the logarithm is minus infinity and every gap is 0.
    const double logMiss = std::log1p(-1 / breachFactor);
    std::vector<CoverageLink> links;
    for (uint64_t pair = 0;; ++pair)
    {
        const double gap = std::floor(std::log1p(-uniform()) / logMiss);
        if (gap >= static_cast<double>(pairs - pair))
        {
            break;
        }
        pair += static_cast<uint64_t>(gap);
        links.push_back(
            {static_cast<uint32_t>(pair / targets), static_cast<uint32_t>(pair % targets)});
    }
    return {sensors, targets, std::move(links)};
}

std::vector<Point>
PlaceUniformly(uint32_t count, const Point& corner, const UniformSource& uniform)
{
    if (!(corner.x >= 0 && corner.y >= 0 && corner.z >= 0))
    {
        throw std::invalid_argument("no side of the area may be negative");
    }
    std::vector<Point> points(count);
    for (Point& point : points)
    {
        point.x = corner.x * uniform();
        point.y = corner.y * uniform();
        point.z = corner.z * uniform();
    }
    return points;
}

} // namespace ns3::wsn
