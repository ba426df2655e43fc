// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GEOMETRY_H
#define WSN_GEOMETRY_H

#include "ns3/wsn-coverage-map.h"

#include <vector>

namespace ns3::wsn
{

/** A position in meters. In a plane, z is 0. */
struct Point
{
    double x{};
    double y{};
    double z{};
};

/** A place on the WGS 84 ellipsoid, which GPS uses. */
struct Location
{
    double latitude{};  //!< in degrees north
    double longitude{}; //!< in degrees east
    double z{};         //!< in meters; it is carried over as it is
};

/**
 * Links each sensor to the targets within its range.
 *
 * The range is met to a relative 1e-9, so that a target exactly on the rim in decimal is not
 * lost to binary rounding.
 *
 * @param sensors the position of each sensor
 * @param ranges the range of each sensor, in meters
 * @param targets the position of each target
 * @throws std::invalid_argument if a value is not finite, a range is negative or the map would be
 *         too large
 */
CoverageMap MakeDiscCoverage(const std::vector<Point>& sensors,
                             const std::vector<double>& ranges,
                             const std::vector<Point>& targets);

} // namespace ns3::wsn

#endif // WSN_GEOMETRY_H
