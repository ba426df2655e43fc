// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BOUNDING_BOX_H
#define WSN_BOUNDING_BOX_H

#include "ns3/wsn-geometry.h"

#include <algorithm>
#include <utility>
#include <vector>

namespace ns3::wsn
{

/** @return the least and the greatest coordinates of at least one point */
inline std::pair<Point, Point>
GetBoundingBox(const std::vector<Point>& points)
{
    Point low = points.front();
    Point high = low;
    for (const Point& at : points)
    {
        low = {std::min(low.x, at.x), std::min(low.y, at.y), std::min(low.z, at.z)};
        high = {std::max(high.x, at.x), std::max(high.y, at.y), std::max(high.z, at.z)};
    }
    return {low, high};
}

} // namespace ns3::wsn

#endif // WSN_BOUNDING_BOX_H
