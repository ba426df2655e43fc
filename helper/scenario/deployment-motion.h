// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_MOTION_H
#define WSN_DEPLOYMENT_MOTION_H

#include "deployment-input.h"

namespace ns3::wsn
{

// What the options on motion do to a deployment: its counts, its starting places and its area.

/** @return whether the spec has something move */
bool HasMotion(const DeploymentSpec& spec);

/** Refuses such options that contradict others. @param discs whether coverage is by discs */
void CheckMotion(const DeploymentSpec& spec, bool discs);

/** @return how many nodes the movement has, the unnamed ones too; `usual` if it has none */
uint32_t CountMovers(const Movement& movement, uint32_t usual);

/**
 * Gives sites that have no positions those from which they start, if all of them have one.
 * @param path of the movement file. @param kind "sensor" or "target"
 * @throws std::invalid_argument if it has a node beyond the count
 */
void TakeStarts(Sites& sites,
                uint32_t count,
                const Movement& movement,
                const std::string& path,
                const std::string& kind);

/**
 * Puts each sensor and target where its course starts, and notes if that overrides its position.
 * @param ownSensors whether the sensors' positions are the user's, and not random; likewise the
 * targets'
 */
void StartMotion(Deployment& deployment, bool ownSensors, bool ownTargets);

/** Settles the area in which the targets wander, if they do. */
void SettleWandering(Deployment& deployment);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_MOTION_H
