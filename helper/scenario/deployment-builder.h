// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_BUILDER_H
#define WSN_DEPLOYMENT_BUILDER_H

#include "ns3/wsn-deployment.h"

#include <functional>
#include <optional>
#include <vector>

namespace ns3::wsn
{

/** What a deployment depends on besides its spec. */
struct DeploymentContext
{
    int64_t firstStream{};
    double volts{};

    /** For each of the user's nodes, if any, the position that replaces a random one. */
    std::vector<std::optional<Point>> nodePositions;

    std::vector<Point> targets;  //!< that a script has given, if any
    std::vector<double> ranges;  //!< likewise: one for each sensor, or one for all
    std::vector<double> weights; //!< likewise
    std::vector<uint32_t> needs; //!< likewise

    /** Told the living sensors and the targets before the map is built, so that it may refuse. */
    std::function<void(uint32_t sensors, uint32_t targets)> checkSize = [](uint32_t, uint32_t) {};
};

/** @throws std::invalid_argument if a file is faulty or the spec contradicts itself */
Deployment BuildDeployment(DeploymentSpec spec, const DeploymentContext& context);

/**
 * Multiplies each battery by a random factor from 1 - spread to 1 + spread.
 * @param joules the battery of a sensor that has none of its own yet
 */
void SpreadBatteries(Deployment& deployment,
                     double spread,
                     double joules,
                     const DeploymentContext& context);

/** @return ids such as s1, s2, ... */
std::vector<std::string> NumberIds(char prefix, uint32_t count);

/** @return a deployment of a given map, with numbered ids and the positions that the context has */
Deployment MakeDeployment(const CoverageMap& map, const DeploymentContext& context);

/**
 * Fills in the ids and the counts of a deployment that lacks them, as a user's may.
 * @throws std::invalid_argument naming a list that does not fit its map
 */
void CompleteDeployment(Deployment& deployment);

/** @return the share of the area that is coverable, if the targets have areas */
std::optional<double> FindCoveredShare(const Deployment& deployment);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_BUILDER_H
