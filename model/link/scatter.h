// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCATTER_H
#define WSN_SCATTER_H

#include "ns3/mobility-model.h"
#include "ns3/node-container.h"
#include "ns3/random-variable-stream.h"

namespace ns3::wsn
{

// Where a deployment has no positions, the sensors stand around the base station.

/** @return a new position for the node, at the origin; null if it has one already */
Ptr<MobilityModel> AddPosition(const Ptr<Node>& node);

/** @return a random place within so many meters of the node, which has a position */
Vector DrawPlaceAround(const Ptr<Node>& node, double radius, UniformRandomVariable& random);

/** Puts a base station that has no position at the origin, and such sensors within 10 m of it. */
void PlaceTheRest(const NodeContainer& sensors,
                  const Ptr<Node>& baseStation,
                  UniformRandomVariable& random);

} // namespace ns3::wsn

#endif // WSN_SCATTER_H
