// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_INPUT_H
#define WSN_DEPLOYMENT_INPUT_H

#include "helper/input/maps/coverage-file.h"
#include "helper/input/points/movement-file.h"
#include "helper/input/sites/site-file.h"
#include "model/coverage/projection.h"

#include "ns3/wsn-deployment.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What a spec's files say, brought into one order and one frame. */
struct DeploymentInput
{
    Sites sensors; //!< with no ids if no file gives them, and with positions in place of locations
    Sites targets;
    std::optional<CoverageMap> map;
    std::optional<CoverageFormat> format;
    std::optional<MatrixRows> matrixRows;
    std::optional<Projection> projection;
    Movement sensorMovement;
    Movement targetMovement;
    std::vector<std::string> notes;
};

/** @throws std::invalid_argument if a file is faulty, or the files contradict each other */
DeploymentInput ReadDeploymentInput(const DeploymentSpec& spec, double volts);

/** @return the end of a message that may stem from a matrix read the wrong way round; or nothing */
std::string SuggestTurning(const std::optional<MatrixRows>& rows);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_INPUT_H
