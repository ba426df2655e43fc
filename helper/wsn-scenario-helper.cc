// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-scenario-helper.h"

#include "helper/scenario/streams.h"
#include "helper/scenario/type-names.h"
#include "helper/support/refusal.h"
#include "model/coverage/disc.h"

#include "ns3/uinteger.h"
#include "ns3/wsn-battery.h"

#include <cmath>

namespace ns3::wsn
{

ScenarioHelper::ScenarioHelper()
{
    AssignStreams(DEFAULT_FIRST_STREAM);
    SetPartitioner("minbreach");
    SetLink("slotted");
    SetRouter("none");
    m_scheduler.SetTypeId(SchedulerApplication::GetTypeId());
    m_battery.SetTypeId(Battery::GetTypeId());
    m_source.SetTypeId(Battery::GetTypeId());
    m_mote.SetTypeId(MoteEnergyModel::GetTypeId());
    m_sensor.SetTypeId(SensorApplication::GetTypeId());
    m_monitor.SetTypeId(Monitor::GetTypeId());
}

ObjectFactory
ScenarioHelper::MakeFactory(const std::string& name, const TypeId& base)
{
    ObjectFactory factory;
    factory.SetTypeId(FindType(name, base));
    return factory;
}

void
ScenarioHelper::SetBaseStationPosition(const Point& position)
{
    RefuseIf(!std::isfinite(position.x + position.y + position.z),
             "the base station's position must be finite");
    m_baseStation = position;
    m_baseStationLocation.reset();
}

void
ScenarioHelper::SetBaseStationLocation(const Location& location)
{
    RefuseIf(!std::isfinite(location.latitude + location.longitude + location.z),
             "the base station's location must be finite");
    m_baseStationLocation = location;
}

void
ScenarioHelper::SetRandomCoverage(uint32_t sensors, uint32_t targets, double breachFactor)
{
    DeploymentSpec spec;
    spec.sensors = sensors;
    spec.targets = targets;
    spec.breachFactor = breachFactor;
    SetDeployment(spec);
}

void
ScenarioHelper::SetDiscCoverage(uint32_t sensors, uint32_t targets, double range, const Point& area)
{
    DeploymentSpec spec;
    spec.sensors = sensors;
    spec.targets = targets;
    spec.range = range;
    spec.area = area;
    SetDeployment(spec);
}

void
ScenarioHelper::SetDeployment(const DeploymentSpec& spec)
{
    m_spec = spec;
    m_map.reset();
}

void
ScenarioHelper::SetCoverageMap(const CoverageMap& map)
{
    m_map = map;
}

void
ScenarioHelper::SetTargets(const std::vector<Point>& positions)
{
    RefuseIf(positions.empty(), "SetTargets() needs at least one target");
    CheckFinite(positions);
    m_targets = positions;
    m_targetNodes = NodeContainer();
}

void
ScenarioHelper::SetTargetNodes(const NodeContainer& nodes)
{
    RefuseIf(nodes.GetN() == 0, "SetTargetNodes() needs at least one node");
    m_targets.clear();
    m_targetNodes = nodes;
}

void
ScenarioHelper::SetRanges(const std::vector<double>& meters)
{
    RefuseIf(meters.empty(), "SetRanges() needs at least one range");
    m_ranges = meters;
}

void
ScenarioHelper::SetWeights(const std::vector<double>& weights)
{
    m_weights = weights;
}

void
ScenarioHelper::SetNeeds(const std::vector<uint32_t>& needs)
{
    m_needs = needs;
}

void
ScenarioHelper::EnableMobility()
{
    m_followsMotion = true;
}

void
ScenarioHelper::SetBatterySpread(double spread)
{
    RefuseIf(!(spread >= 0 && spread <= 1), "the battery spread must be a share from 0 to 1");
    m_batterySpread = spread;
}

void
ScenarioHelper::SetBandwidth(uint32_t bandwidth)
{
    RefuseIf(bandwidth == 0, "the bandwidth must be at least 1");
    SetLinkAttribute("Bandwidth", UintegerValue(bandwidth));
}

void
ScenarioHelper::Choice::SetType(const std::string& name, const TypeId& base)
{
    lasting.SetTypeId(FindType(name, base));
    factory = lasting;
}

void
ScenarioHelper::Choice::SetAttribute(const std::string& name, const AttributeValue& value)
{
    lasting.Set(name, value);
    factory.Set(name, value);
}

void
ScenarioHelper::SetPartitionerAttribute(const std::string& name, const AttributeValue& value)
{
    m_partitioner.SetAttribute(name, value);
}

void
ScenarioHelper::SetLinkAttribute(const std::string& name, const AttributeValue& value)
{
    m_link.SetAttribute(name, value);
}

void
ScenarioHelper::SetRouterAttribute(const std::string& name, const AttributeValue& value)
{
    m_router.SetAttribute(name, value);
}

void
ScenarioHelper::SetSchedulerAttribute(const std::string& name, const AttributeValue& value)
{
    m_scheduler.Set(name, value);
}

void
ScenarioHelper::SetBatteryAttribute(const std::string& name, const AttributeValue& value)
{
    m_battery.Set(name, value);
}

void
ScenarioHelper::SetMoteAttribute(const std::string& name, const AttributeValue& value)
{
    m_mote.Set(name, value);
}

void
ScenarioHelper::SetSensorAttribute(const std::string& name, const AttributeValue& value)
{
    m_sensor.Set(name, value);
}

void
ScenarioHelper::SetMonitorAttribute(const std::string& name, const AttributeValue& value)
{
    m_monitor.Set(name, value);
}

int64_t
ScenarioHelper::AssignStreams(int64_t stream)
{
    RefuseIf(stream < 0, "a stream number cannot be negative");
    m_firstStream = stream;
    return STREAM_BLOCK;
}

} // namespace ns3::wsn
