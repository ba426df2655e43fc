// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DISC_H
#define WSN_DISC_H

#include "ns3/wsn-geometry.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <vector>

// What the coverage of points and of fields share, so that the two agree to the last bit.

namespace ns3::wsn
{

/** @return the range with its tolerance */
inline double
GetReach(double range)
{
    return range * (1 + 1e-9);
}

inline bool
IsWithin(const Point& from, double reach, const Point& to)
{
    const double x = to.x - from.x;
    const double y = to.y - from.y;
    const double z = to.z - from.z;
    // Squares are much quicker, but overflow or vanish at absurd ranges.
    return reach > 1e-100 && reach < 1e100 ? x * x + y * y + z * z <= reach * reach
                                           : std::hypot(x, y, z) <= reach;
}

inline void
CheckFinite(const Point& point)
{
    if (!std::isfinite(point.x) || !std::isfinite(point.y) || !std::isfinite(point.z))
    {
        throw std::invalid_argument("every coordinate must be a finite number");
    }
}

inline void
CheckFinite(const std::vector<Point>& points)
{
    for (const Point& point : points)
    {
        CheckFinite(point);
    }
}

inline void
CheckDiscs(const std::vector<Point>& sensors, const std::vector<double>& ranges)
{
    CheckFinite(sensors);
    const auto isRange = [](double range) { return std::isfinite(range) && range >= 0; };
    if (ranges.size() != sensors.size() || !std::all_of(ranges.begin(), ranges.end(), isRange))
    {
        throw std::invalid_argument("every sensor needs a finite range of 0 or more");
    }
}

} // namespace ns3::wsn

#endif // WSN_DISC_H
