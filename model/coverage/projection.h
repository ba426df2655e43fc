// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROJECTION_H
#define WSN_PROJECTION_H

#include "ns3/wsn-geometry.h"

#include <vector>

namespace ns3::wsn
{

/**
 * Maps locations onto the plane that touches the Earth in their middle, with x to the east and y to
 * the north. Distances come out too short by at most (d / 9000 km) squared, at d from the middle.
 */
class Projection
{
  public:
    /** How far from the middle a location may lie, in meters. The error there is 0.08%. */
    static constexpr double REACH = 250'000;

    /** Fits at least one location, so that their least x and their least y are 0. */
    explicit Projection(const std::vector<Location>& locations);

    /** @return the straight distance from the middle, in meters */
    double GetDistance(const Location& location) const;

    Point Project(const Location& location) const;

  private:
    Point m_middle; //!< from the center of the Earth, like the next two
    Point m_east;
    Point m_north;
    Point m_corner;
};

} // namespace ns3::wsn

#endif // WSN_PROJECTION_H
