// SPDX-License-Identifier: GPL-2.0-only

#include "projection.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr double RADIANS = 3.14159265358979323846 / 180;
constexpr double EQUATOR_RADIUS = 6'378'137;
constexpr double FLATTENING = 1 / 298.257223563;
constexpr double ECCENTRICITY_SQUARED = FLATTENING * (2 - FLATTENING);

/** @return the unit vector that points straight up */
Point
GetNormal(const Location& location)
{
    const double latitude = location.latitude * RADIANS;
    const double longitude = location.longitude * RADIANS;
    return {std::cos(latitude) * std::cos(longitude),
            std::cos(latitude) * std::sin(longitude),
            std::sin(latitude)};
}

/** @return the point of the ellipsoid that has this normal */
Point
GetSurface(const Point& up)
{
    const double radius = EQUATOR_RADIUS / std::sqrt(1 - ECCENTRICITY_SQUARED * up.z * up.z);
    return {radius * up.x, radius * up.y, radius * (1 - ECCENTRICITY_SQUARED) * up.z};
}

Point
Subtract(const Point& a, const Point& b)
{
    return {a.x - b.x, a.y - b.y, a.z - b.z};
}

double
Dot(const Point& a, const Point& b)
{
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

} // namespace

Projection::Projection(const std::vector<Location>& locations)
{
    if (locations.empty())
    {
        throw std::invalid_argument("a projection needs at least one location");
    }
    // The mean of the normals is at home at the poles and on the date line too.
    Point sum;
    for (const Location& location : locations)
    {
        const Point up = GetNormal(location);
        sum = {sum.x + up.x, sum.y + up.y, sum.z + up.z};
    }
    const double latitude = std::atan2(sum.z, std::hypot(sum.x, sum.y));
    const double longitude = std::atan2(sum.y, sum.x);
    m_middle = GetSurface(GetNormal({latitude / RADIANS, longitude / RADIANS}));
    m_east = {-std::sin(longitude), std::cos(longitude), 0};
    m_north = {-std::sin(latitude) * std::cos(longitude),
               -std::sin(latitude) * std::sin(longitude),
               std::cos(latitude)};

    Point corner{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
    for (const Location& location : locations)
    {
        const Point at = Project(location);
        corner = {std::min(corner.x, at.x), std::min(corner.y, at.y)};
    }
    m_corner = corner;
}

double
Projection::GetDistance(const Location& location) const
{
    const Point offset = Subtract(GetSurface(GetNormal(location)), m_middle);
    return std::sqrt(Dot(offset, offset));
}

Point
Projection::Project(const Location& location) const
{
    const Point offset = Subtract(GetSurface(GetNormal(location)), m_middle);
    return {Dot(offset, m_east) - m_corner.x, Dot(offset, m_north) - m_corner.y, location.z};
}

} // namespace ns3::wsn
