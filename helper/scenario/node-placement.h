// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NODE_PLACEMENT_H
#define WSN_NODE_PLACEMENT_H

#include "ns3/node-container.h"
#include "ns3/wsn-deployment.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

class Link;
struct Reach;

/** @return the middle of the spec's area, if it has one */
std::optional<Point> FindMiddleOfArea(const DeploymentSpec& spec);

/** @return the place asked for in degrees, or else in meters, in the deployment's meters */
std::optional<Point> LocateBaseStation(const Deployment& deployment,
                                       const std::optional<Point>& position,
                                       const std::optional<Location>& location);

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

/** @return the distance and the signal; and the frames lost, unless nearly all are */
std::string DescribeReach(const Reach& reach);

/** @return which sensors the base station hears badly or not at all, and why */
std::vector<std::string> ExplainReach(const Deployment& deployment,
                                      const Link& link,
                                      const Ptr<Node>& baseStation);

} // namespace ns3::wsn

#endif // WSN_NODE_PLACEMENT_H
