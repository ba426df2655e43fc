// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-network.h"

#include "helper/scenario/route-forecast.h"
#include "helper/support/refusal.h"
#include "model/app/relay/route-keeper.h"

#include <utility>

namespace ns3::wsn
{

Network::Network(Parts parts)
    : m_parts(std::make_shared<const Parts>(std::move(parts)))
{
}

Summary
Network::GetSummary() const
{
    long double used = 0;
    long double radio = 0;
    long double wasted = 0;
    const Ptr<Router> router = GetRouter();
    uint32_t unreachable = router ? CountHopelessRoutes(*router) : 0;
    for (uint32_t i = 0; i < m_parts->sensors.size(); ++i)
    {
        const SensorApplication& sensor = *m_parts->sensors[i];
        const MoteEnergyModel& mote = *sensor.GetEnergyModel();
        used += mote.GetTotalEnergyConsumption();
        radio += mote.GetRadioEnergyConsumption();
        wasted += sensor.GetWastedEnergy();
        const std::optional<Reach> reach = router ? std::nullopt : m_parts->link->GetReach(i);
        unreachable += reach && reach->IsUnreachable() ? 1 : 0;
    }
    return {m_parts->monitor->GetRunMeasures(),
            m_parts->link->GetCounts(),
            static_cast<double>(used),
            static_cast<double>(radio),
            static_cast<double>(wasted),
            unreachable};
}

const std::vector<std::string>&
Network::GetNotes() const
{
    return *m_parts->notes;
}

void
Network::Fail(uint32_t sensor) const
{
    RefuseIf(sensor >= m_parts->sensors.size(),
             "there is no sensor " + std::to_string(sensor) + " to fail among " +
                 std::to_string(m_parts->sensors.size()) + ", which count from 0");
    m_parts->sensors[sensor]->Fail();
}

Routes
Network::GetRoutes() const
{
    const SchedulerApplication& scheduler = *m_parts->scheduler;
    return scheduler.m_router && scheduler.m_routes ? scheduler.m_routes->GetRoutes() : Routes();
}

Ptr<Router>
Network::GetRouter() const
{
    return m_parts->scheduler->m_router;
}

const Deployment&
Network::GetDeployment() const
{
    return m_parts->deployment;
}

const NodeContainer&
Network::GetSensorNodes() const
{
    return m_parts->sensorNodes;
}

Ptr<Node>
Network::GetBaseStationNode() const
{
    return m_parts->baseStationNode;
}

Ptr<SensorApplication>
Network::GetSensor(uint32_t sensor) const
{
    return m_parts->sensors.at(sensor);
}

Ptr<EnergySource>
Network::GetBattery(uint32_t sensor) const
{
    return m_parts->batteries.at(sensor);
}

Ptr<BaseStationApplication>
Network::GetBaseStation() const
{
    return m_parts->baseStation;
}

Ptr<SchedulerApplication>
Network::GetScheduler() const
{
    return m_parts->scheduler;
}

Ptr<Partitioner>
Network::GetPartitioner() const
{
    return m_parts->partitioner;
}

Ptr<Link>
Network::GetLink() const
{
    return m_parts->link;
}

Ptr<Monitor>
Network::GetMonitor() const
{
    return m_parts->monitor;
}

} // namespace ns3::wsn
