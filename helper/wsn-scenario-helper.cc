// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-scenario-helper.h"

#include "deployment-builder.h"
#include "energy-builder.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "node-placement.h"
#include "partition-score.h"
#include "streams.h"
#include "type-names.h"

#include "ns3/basic-energy-harvester.h"
#include "ns3/double.h"
#include "ns3/uinteger.h"
#include "ns3/wsn-battery.h"

#include <cmath>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

void
CheckNodes(const NodeContainer& nodes, const Ptr<Node>& baseStation, uint32_t sensors)
{
    if (nodes.GetN() != sensors)
    {
        throw std::invalid_argument("the deployment has " + std::to_string(sensors) +
                                    " sensors, but Install() was given " +
                                    std::to_string(nodes.GetN()) + " nodes");
    }
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        for (uint32_t i = 0; i < (*node)->GetNApplications(); ++i)
        {
            if (DynamicCast<SensorApplication>((*node)->GetApplication(i)))
            {
                throw std::invalid_argument("node " + std::to_string((*node)->GetId()) +
                                            " is a sensor already");
            }
        }
    }
    std::set<Ptr<Node>> distinct(nodes.Begin(), nodes.End());
    distinct.insert(baseStation);
    if (distinct.size() != std::size_t{sensors} + 1)
    {
        throw std::invalid_argument("each sensor and the base station need a node of their own");
    }
}

void
CheckDeployment(const Deployment& deployment)
{
    const std::size_t n = deployment.map.GetSensorCount();
    const std::size_t m = deployment.map.GetTargetCount();
    const auto fits = [](const auto& list, std::size_t size) {
        return list.empty() || list.size() == size;
    };
    if (n == 0 || m == 0 || deployment.sensorIds.size() != n || deployment.targetIds.size() != m ||
        !fits(deployment.sensorPositions, n) || !fits(deployment.targetPositions, m) ||
        !fits(deployment.sensorRanges, n) || !fits(deployment.batteries, n))
    {
        throw std::invalid_argument(
            "a deployment needs sensors and targets, and lists as long as its map's");
    }
}

void
CheckHarvester(const Object& harvester, const SchedulerApplication& scheduler)
{
    RefuseZeroInterval(harvester);
    if (ReadAttribute<TimeValue>(scheduler, "StopTime").IsZero())
    {
        throw std::invalid_argument(
            "a network that can recharge may never die; give --stop a time, "
            "or the scheduler a StopTime");
    }
}

} // namespace

ScenarioHelper::ScenarioHelper()
{
    AssignStreams(DEFAULT_FIRST_STREAM);
    SetPartitioner("minbreach");
    SetLink("slotted");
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
    if (!std::isfinite(position.x + position.y + position.z))
    {
        throw std::invalid_argument("the base station's position must be finite");
    }
    m_baseStation = position;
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
ScenarioHelper::SetBatterySpread(double spread)
{
    if (!(spread >= 0 && spread <= 1))
    {
        throw std::invalid_argument("the battery spread must be a share from 0 to 1");
    }
    m_batterySpread = spread;
}

void
ScenarioHelper::SetBandwidth(uint32_t bandwidth)
{
    if (bandwidth == 0)
    {
        throw std::invalid_argument("the bandwidth must be at least 1");
    }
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
    if (stream < 0)
    {
        throw std::invalid_argument("a stream number cannot be negative");
    }
    m_firstStream = stream;
    return STREAM_BLOCK;
}

Deployment
ScenarioHelper::Deploy(const NodeContainer& nodes) const
{
    DeploymentContext context;
    context.firstStream = m_firstStream;
    const Ptr<EnergySource> battery = m_battery.Create<EnergySource>();
    context.volts = battery->GetSupplyVoltage();
    context.nodePositions.resize(nodes.GetN());
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        context.nodePositions[i] = FindPosition(nodes.Get(i));
    }
    Deployment deployment = m_map ? MakeDeployment(*m_map) : BuildDeployment(m_spec, context);
    deployment.firstStream = m_firstStream;
    if (m_batterySpread > 0)
    {
        SpreadBatteries(deployment, m_batterySpread, battery->GetInitialEnergy(), context);
    }
    return deployment;
}

Ptr<Partitioner>
ScenarioHelper::CreatePartitioner() const
{
    Ptr<Partitioner> partitioner = m_partitioner.factory.Create<Partitioner>();
    partitioner->GetObjective(); // refuses one that is not supported, before anything is built
    partitioner->AssignStreams(m_firstStream + PARTITIONER_STREAMS);
    return partitioner;
}

Network
ScenarioHelper::Install() const
{
    return Install(Deploy({}));
}

Network
ScenarioHelper::Install(Deployment deployment) const
{
    CheckDeployment(deployment);
    NodeContainer nodes;
    nodes.Create(deployment.map.GetSensorCount());
    return Build(std::move(deployment), nodes, CreateObject<Node>());
}

Network
ScenarioHelper::Install(const NodeContainer& sensors, const Ptr<Node>& baseStation) const
{
    Deployment deployment = Deploy(sensors);
    CheckNodes(sensors, baseStation, deployment.map.GetSensorCount());
    return Build(std::move(deployment), sensors, baseStation ? baseStation : CreateObject<Node>());
}

std::vector<Ptr<EnergySource>>
ScenarioHelper::ListSources(const Deployment& deployment,
                            const NodeContainer& nodes,
                            std::vector<std::string>& notes) const
{
    const SourceMaker maker(m_battery, m_source);
    const std::vector<double>& sizes = deployment.batteries;
    std::vector<Ptr<EnergySource>> sources;
    bool made = false;
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        const Ptr<EnergySource> own = FindEnergySource(nodes.Get(i));
        if (!sizes.empty() && (own || !maker.SetsCapacity()))
        {
            throw std::invalid_argument("an energy source with a capacity of its own cannot go "
                                        "with a battery column or --batterySpread");
        }
        if (own)
        {
            RefuseZeroInterval(*own);
        }
        made = made || !own;
        sources.push_back(own ? own
                              : maker.Make(sizes.empty() ? std::nullopt : std::optional(sizes[i])));
        if (m_harvester.IsTypeIdSet() || FindHarvester(nodes.Get(i)))
        {
            CheckChargeable(*sources.back());
        }
    }
    if (made)
    {
        notes = maker.GetNotes();
    }
    return sources;
}

Ptr<MoteEnergyModel>
ScenarioHelper::Power(uint32_t sensor, const Ptr<Node>& node, const Ptr<EnergySource>& source) const
{
    if (!FindEnergySource(node))
    {
        AddEnergySource(node, source);
    }
    if (m_harvester.IsTypeIdSet())
    {
        const auto harvester = m_harvester.Create<EnergyHarvester>();
        if (const auto basic = DynamicCast<BasicEnergyHarvester>(harvester))
        {
            basic->AssignStreams(m_firstStream + HARVEST_STREAMS + sensor);
        }
        AddHarvester(source, harvester);
    }
    Ptr<MoteEnergyModel> mote = m_mote.Create<MoteEnergyModel>();
    mote->SetEnergySource(source);
    source->AppendDeviceEnergyModel(mote);
    return mote;
}

Network
ScenarioHelper::Build(Deployment deployment,
                      const NodeContainer& nodes,
                      const Ptr<Node>& baseStation) const
{
    Network::Parts parts;
    parts.sensorNodes = nodes;
    parts.baseStationNode = baseStation;
    parts.link = m_link.factory.Create<Link>();
    parts.link->AssignStreams(m_firstStream + LINK_STREAMS);
    parts.partitioner = CreatePartitioner();
    parts.scheduler = m_scheduler.Create<SchedulerApplication>();
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        parts.sensors.push_back(m_sensor.Create<SensorApplication>());
        parts.sensors[i]->SetFailureStream(m_firstStream + FAILURE_STREAMS + i);
    }

    // These check the settings, so they come before any change to the nodes.
    parts.scheduler->Setup(deployment.map, parts.partitioner, parts.link, parts.sensors);
    std::vector<std::string> sourceNotes;
    parts.batteries = ListSources(deployment, nodes, sourceNotes);
    if (m_harvester.IsTypeIdSet())
    {
        CheckHarvester(*m_harvester.Create(), *parts.scheduler);
    }

    PlaceNodes(deployment, nodes, baseStation, m_baseStation);
    parts.link->Install(nodes, baseStation);
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        parts.sensors[i]->Setup(i, parts.link, Power(i, nodes.Get(i), parts.batteries[i]));
        nodes.Get(i)->AddApplication(parts.sensors[i]);
    }

    parts.baseStation = CreateObject<BaseStationApplication>();
    parts.baseStation->Setup(parts.link);
    baseStation->AddApplication(parts.baseStation);
    baseStation->AddApplication(parts.scheduler);
    parts.monitor = m_monitor.Create<Monitor>();
    parts.monitor->SetEventStreams(m_firstStream + EVENT_STREAMS);
    parts.monitor->Setup(deployment.map, parts.scheduler, parts.baseStation, parts.sensors);
    for (const auto& notes :
         {deployment.notes, sourceNotes, ExplainReach(deployment, *parts.link, baseStation)})
    {
        parts.notes.insert(parts.notes.end(), notes.begin(), notes.end());
    }
    parts.deployment = std::move(deployment);
    return Network(std::move(parts));
}

PartitionResult
ScenarioHelper::Partition(const NodeContainer& sensors) const
{
    PartitionResult result;
    result.deployment = Deploy(sensors);
    PartitionInput& input = result.input;
    input.map = result.deployment.map;
    input.bandwidth = m_link.factory.Create<Link>()->GetBandwidth();
    input.breachLimit = ReadAttribute<DoubleValue>(*m_scheduler.Create(), "BreachLimit");
    input.energy = result.deployment.batteries;
    input.energy.resize(input.map.GetSensorCount(),
                        m_battery.Create<EnergySource>()->GetInitialEnergy());
    for (uint32_t sensor = 0; sensor < input.energy.size(); ++sensor)
    {
        if (const auto own =
                sensor < sensors.GetN() ? FindEnergySource(sensors.Get(sensor)) : nullptr)
        {
            input.energy[sensor] = GetCapacity(*own);
        }
        if (input.energy[sensor] > 0)
        {
            input.living.push_back(sensor);
        }
    }

    result.partitioner = CreatePartitioner();
    result.schedule = result.partitioner->Partition(input);
    result.solveTime = result.partitioner->GetSolveTime();
    ScorePartition(result);
    return result;
}

} // namespace ns3::wsn
