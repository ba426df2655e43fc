// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_DEMAND_H
#define WSN_DEPLOYMENT_DEMAND_H

#include "ns3/wsn-deployment.h"
#include "ns3/wsn-partitioner.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** @throws std::invalid_argument if the spec asks for weights or needs that it has no source of */
void CheckDemand(const DeploymentSpec& spec);

/** Gives the map what the spec asks for. @param weights and needs of the target file's columns */
void SetDemand(Deployment& deployment,
               const std::vector<double>& weights,
               const std::vector<uint32_t>& needs);

/** Gives it a script's, unless they are empty. @param needs one for each target, or one for all */
void SetOwnDemand(Deployment& deployment,
                  const std::vector<double>& weights,
                  const std::vector<uint32_t>& needs);

/** @return what the user should know of the targets' weights and needs, under that planning */
std::vector<std::string> ExplainDemand(const Deployment& deployment,
                                       const Partitioner& partitioner,
                                       uint32_t bandwidth);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_DEMAND_H
