// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_NOTES_H
#define WSN_DEPLOYMENT_NOTES_H

// What a finished deployment's notes say of it.

#include "ns3/wsn-deployment.h"

namespace ns3::wsn
{

/**
 * Says what the usual area is used for, where files or the user's nodes suggest another, and drops
 * an area that had no effect.
 * @param scattered the sensors that were placed at random
 */
void SettleArea(Deployment& deployment, bool areaGiven, std::size_t scattered, bool ownTargets);

/** @param nodes the positions that the user's nodes had */
void NoteMovedNodes(Deployment& deployment, const std::vector<std::optional<Point>>& nodes);

/** Notes what suggests a slip in the heights, the units or the range. */
void AddDoubts(Deployment& deployment);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_NOTES_H
