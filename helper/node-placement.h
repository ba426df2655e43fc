// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NODE_PLACEMENT_H
#define WSN_NODE_PLACEMENT_H

#include "ns3/node-container.h"
#include "ns3/wsn-deployment.h"

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace ns3::wsn
{

class Link;

/** @return the least and the greatest coordinates of at least one point */
std::pair<Point, Point> GetBoundingBox(const std::vector<Point>& points);

/** @return the position of the node's MobilityModel, if it has one */
std::optional<Point> FindPosition(const Ptr<Node>& node);

/**
 * Moves the sensors to the deployment's positions, if it has any, and places the base station.
 *
 * @param wanted for the base station. Without it, one that has no position goes to the middle of
 *        the area in which the sensors were placed at random, or else of their bounding box.
 */
void PlaceNodes(const Deployment& deployment,
                const NodeContainer& sensors,
                const Ptr<Node>& baseStation,
                const std::optional<Point>& wanted);

/** @return which sensors the base station hears badly or not at all, and why */
std::vector<std::string> ExplainReach(const Deployment& deployment,
                                      const Link& link,
                                      const Ptr<Node>& baseStation);

} // namespace ns3::wsn

#endif // WSN_NODE_PLACEMENT_H
