// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REQUEST_H
#define WSN_REQUEST_H

#include "ns3/wsn-scenario-helper.h"

#include <map>

namespace ns3::wsn
{

/** What a command line asks for. */
struct Request
{
    ScenarioHelper scenario;
    std::map<TypeId, ObjectFactory> parts; //!< by base class, what the options have told it
    DeploymentSpec deployment;
    double volts{};
    std::optional<Point> basePosition;
    std::optional<Location> baseLocation;
    std::string out;              //!< empty if not given
    std::string deploymentFolder; //!< likewise
    bool json{false};
    bool packetLog{false};
    bool pcap{false};
    bool picture{false};
};

} // namespace ns3::wsn

#endif // WSN_REQUEST_H
