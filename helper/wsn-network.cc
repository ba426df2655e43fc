// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-network.h"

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
    long double joules = 0;
    for (const Ptr<SensorApplication>& sensor : m_parts->sensors)
    {
        joules += sensor->GetEnergyModel()->GetTotalEnergyConsumption();
    }
    return {m_parts->monitor->GetRunMeasures(), static_cast<double>(joules)};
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
