// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-geometry.h"

#include "disc.h"
#include "split-mix.h"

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

TreePoint
Offset(const Point& point, double by)
{
    return {point.x + by, point.y + by, point.z + by};
}

/**
 * Listing a hundred million links takes many seconds, so this tries random pairs first. It refuses
 * only at eight standard deviations over the limit, and leaves closer cases to the exact count.
 */
void
RefuseTooManyLinks(const std::vector<Point>& sensors,
                   const std::vector<double>& ranges,
                   const std::vector<Point>& targets)
{
    constexpr uint64_t BATCH = 10'000;
    constexpr uint64_t MOST_TRIES = 5'000'000;
    const auto pairs = static_cast<double>(sensors.size() * targets.size());
    uint64_t hits = 0;
    for (uint64_t tries = 1; pairs > CoverageMap::MAX_LINKS && tries <= MOST_TRIES; ++tries)
    {
        const uint64_t draw = Scramble(tries);
        const std::size_t sensor = (draw >> 32) * sensors.size() >> 32;
        const std::size_t target = (draw & 0xFFFFFFFF) * targets.size() >> 32;
        hits += IsWithin(sensors[sensor], GetReach(ranges[sensor]), targets[target]) ? 1 : 0;
        if (tries % BATCH != 0)
        {
            continue;
        }
        const double atLimit = static_cast<double>(tries) * CoverageMap::MAX_LINKS / pairs;
        const double excess = static_cast<double>(hits) - atLimit;
        if (excess > 8 * std::sqrt(atLimit) + 16)
        {
            const double millions =
                pairs * static_cast<double>(hits) / static_cast<double>(tries) / 1e6;
            throw std::invalid_argument(
                "a coverage map holds at most 100 million links, and this one needs about " +
                std::to_string(std::llround(millions)) +
                " million; shorten the range, or use fewer sensors or targets");
        }
        if (excess < -4 * std::sqrt(atLimit))
        {
            return;
        }
    }
}

} // namespace

CoverageMap
MakeDiscCoverage(const std::vector<Point>& sensors,
                 const std::vector<double>& ranges,
                 const std::vector<Point>& targets)
{
    CoverageMap::CheckSize(sensors.size(), targets.size(), 0);
    CheckDiscs(sensors, ranges);
    CheckFinite(targets);
    RefuseTooManyLinks(sensors, ranges, targets);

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
        const double reach = GetReach(ranges[sensor]);
        const bg::model::box<TreePoint> box(Offset(from, -reach), Offset(from, reach));
        near.clear();
        tree.query(bg::index::intersects(box), std::back_inserter(near));
        for (const TreeEntry& entry : near)
        {
            if (IsWithin(from, reach, targets[entry.second]))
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
