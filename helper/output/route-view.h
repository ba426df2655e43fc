// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTE_VIEW_H
#define WSN_ROUTE_VIEW_H

#include "ns3/wsn-network.h"

#include <optional>
#include <vector>

// What outputs and notes need to know of a network's routes.

namespace ns3::wsn
{

/** @return whether the motes pay for their radios by the bit */
bool IsFirstOrder(const Network& network);

/** @return the base station's position, if a router, the link or the radios' energy heeds it */
std::optional<Point> FindHeededBase(const Network& network);

/**
 * A route that a death has broken is found lost at the next cycle boundary.
 * @return the living sensors that have no route now, ascending; none after Simulator::Destroy()
 */
std::vector<uint32_t> ListUnroutedSensors(const Network& network);

} // namespace ns3::wsn

#endif // WSN_ROUTE_VIEW_H
