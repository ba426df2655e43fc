// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-geometry.h"

// Boost 1.74's Geometry includes a header that Boost itself has deprecated.
#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

namespace bg = boost::geometry;

using TreePoint = bg::model::point<double, 3, bg::cs::cartesian>;
using TreeEntry = std::pair<TreePoint, uint32_t>;

constexpr double RANGE_TOLERANCE = 1e-9;

void
CheckFinite(const std::vector<Point>& points)
{
    for (const Point& point : points)
    {
        if (!std::isfinite(point.x) || !std::isfinite(point.y) || !std::isfinite(point.z))
        {
            throw std::invalid_argument("every coordinate must be a finite number");
        }
    }
}

TreePoint
Offset(const Point& point, double by)
{
    return {point.x + by, point.y + by, point.z + by};
}

} // namespace

CoverageMap
MakeDiscCoverage(const std::vector<Point>& sensors,
                 const std::vector<double>& ranges,
                 const std::vector<Point>& targets)
{
    CoverageMap::CheckSize(sensors.size(), targets.size(), 0);
    CheckFinite(sensors);
    CheckFinite(targets);
    const auto isRange = [](double range) { return std::isfinite(range) && range >= 0; };
    if (ranges.size() != sensors.size() || !std::all_of(ranges.begin(), ranges.end(), isRange))
    {
        throw std::invalid_argument("every sensor needs a finite range of 0 or more");
    }

    std::vector<TreeEntry> entries;
    entries.reserve(targets.size());
    for (uint32_t target = 0; target < targets.size(); ++target)
    {
        entries.emplace_back(Offset(targets[target], 0), target);
    }
    const bg::index::rtree<TreeEntry, bg::index::linear<16>> tree(entries);

    std::vector<CoverageLink> links;
    std::vector<TreeEntry> near;
    for (uint32_t sensor = 0; sensor < sensors.size(); ++sensor)
    {
        const Point& from = sensors[sensor];
        const double reach = ranges[sensor] * (1 + RANGE_TOLERANCE);
        const bg::model::box<TreePoint> box(Offset(from, -reach), Offset(from, reach));
        near.clear();
        tree.query(bg::index::intersects(box), std::back_inserter(near));
        for (const TreeEntry& entry : near)
        {
            const Point& to = targets[entry.second];
            if (std::hypot(to.x - from.x, to.y - from.y, to.z - from.z) <= reach)
            {
                links.push_back({sensor, entry.second});
            }
        }
        CoverageMap::CheckSize(sensors.size(), targets.size(), links.size());
    }
    return {static_cast<uint32_t>(sensors.size()),
            static_cast<uint32_t>(targets.size()),
            std::move(links)};
}

} // namespace ns3::wsn
