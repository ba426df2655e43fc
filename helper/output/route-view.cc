// SPDX-License-Identifier: GPL-2.0-only

#include "route-view.h"

#include "helper/scenario/node-placement.h"
#include "model/attribute-tools.h"

#include "ns3/string.h"

namespace ns3::wsn
{

bool
IsFirstOrder(const Network& network)
{
    // It is fixed by Install(), and so the same for all.
    return ReadAttribute<StringValue>(*network.GetSensor(0)->GetEnergyModel(), "RadioEnergy") ==
           "first-order";
}

std::optional<Point>
FindHeededBase(const Network& network)
{
    return network.GetRouter() || network.GetLink()->GetReach(0) || IsFirstOrder(network)
               ? FindPosition(network.GetBaseStationNode())
               : std::nullopt;
}

std::vector<uint32_t>
ListUnroutedSensors(const Network& network)
{
    std::vector<uint32_t> unrouted;
    const Routes routes = network.GetRoutes();
    for (uint32_t sensor = 0; sensor < routes.size(); ++sensor)
    {
        // The dead, and those that have yet to join, have no route either.
        const SensorSummary life = network.GetMonitor()->GetSensorSummary(sensor);
        if (routes[sensor] == NO_ROUTE && life.routeLost && !life.death)
        {
            unrouted.push_back(sensor);
        }
    }
    return unrouted;
}

} // namespace ns3::wsn
