// SPDX-License-Identifier: GPL-2.0-only

// The part of ScenarioHelper that builds; wsn-scenario-helper.cc has its settings.

#include "deployment-builder.h"
#include "deployment-demand.h"
#include "deployment-origin.h"
#include "energy-builder.h"
#include "helper/support/refusal.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "model/link/link-port.h"
#include "motion-builder.h"
#include "node-placement.h"
#include "outside/outside-partitioner.h"
#include "partition-score.h"
#include "route-builder.h"
#include "route-forecast.h"
#include "sensor-settings.h"
#include "streams.h"

#include "ns3/basic-energy-harvester.h"
#include "ns3/double.h"
#include "ns3/wsn-battery.h"
#include "ns3/wsn-scenario-helper.h"

#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

void
CheckNodes(const NodeContainer& nodes, const Ptr<Node>& baseStation, uint32_t sensors)
{
    RefuseIf(nodes.GetN() != sensors,
             "the deployment has " + std::to_string(sensors) +
                 " sensors, but Install() was given " + std::to_string(nodes.GetN()) + " nodes");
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
    RefuseIf(distinct.size() != std::size_t{sensors} + 1,
             "each sensor and the base station need a node of their own");
}

void
CheckHarvester(const Object& harvester,
               const SchedulerApplication& scheduler,
               const RunPromise& promise)
{
    RefuseZeroInterval(harvester);
    RefuseIf(ReadAttribute<TimeValue>(scheduler, "StopTime").IsZero() && !promise.lifetime,
             "a network that can recharge may never die; give --stop a time, or the scheduler a "
             "StopTime");
}

void
CheckWaking(const MoteEnergyModel& mote, const std::vector<Ptr<EnergySource>>& sources)
{
    const auto isIdeal = [](const Ptr<EnergySource>& source) {
        return DynamicCast<Battery>(source);
    };
    RefuseIf(ReadAttribute<DoubleValue>(mote, "WakeEnergy") > 0 &&
                 !std::all_of(sources.begin(), sources.end(), isIdeal),
             "--wakeEnergy needs the ideal battery, as ns-3's energy sources can be drawn on only "
             "by a current");
}

} // namespace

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
    context.targets = m_targets;
    for (auto node = m_targetNodes.Begin(); node != m_targetNodes.End(); ++node)
    {
        const std::optional<Point> at = FindPosition(*node);
        RefuseIf(!at, "each node of SetTargetNodes() needs a MobilityModel");
        context.targets.push_back(at.value_or(Point()));
    }
    context.ranges = m_ranges;
    context.weights = m_weights;
    context.needs = m_needs;
    context.checkSize = [partitioner = CreatePartitioner(),
                         bandwidth = GetBandwidth()](uint32_t sensors, uint32_t targets) {
        partitioner->CheckSize(sensors, targets, bandwidth);
    };
    Deployment deployment =
        m_map ? MakeDeployment(*m_map, context) : BuildDeployment(m_spec, context);
    ChangeOrigin(deployment, [&](DeploymentOrigin& origin) {
        origin.drawnFrom = origin.firstStream = m_firstStream;
    });
    if (m_batterySpread > 0)
    {
        SpreadBatteries(deployment, m_batterySpread, battery->GetInitialEnergy(), context);
    }
    return deployment;
}

uint32_t
ScenarioHelper::GetBandwidth() const
{
    return m_link.factory.Create<Link>()->GetBandwidth();
}

Ptr<Partitioner>
ScenarioHelper::CreatePartitioner() const
{
    Ptr<Partitioner> partitioner = m_partitioner.factory.Create<Partitioner>();
    partitioner->GetObjective(); // refuses one that is not supported, before anything is built
    partitioner->AssignStreams(m_firstStream + PARTITIONER_STREAMS);
    return partitioner;
}

Ptr<Router>
ScenarioHelper::CreateRouter() const
{
    if (!m_routes)
    {
        return nullptr;
    }
    return m_router.factory.Create<Router>();
}

Network
ScenarioHelper::Install() const
{
    return Install(Deploy({}));
}

Network
ScenarioHelper::Install(Deployment deployment) const
{
    CompleteDeployment(deployment);
    ChangeOrigin(deployment, [&](DeploymentOrigin& origin) { origin.firstStream = m_firstStream; });
    // Build() checks this too, but only after the nodes, which take long to make.
    LinkPort(*m_link.factory.Create<Link>()).Check(deployment.map.GetSensorCount());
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
        RefuseIf(!sizes.empty() && (own || !maker.SetsCapacity()),
                 "an energy source with a capacity of its own cannot go with a battery column or "
                 "--batterySpread");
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
    parts.partitioner = CreatePartitioner();
    *parts.notes =
        OutsidePartitioner::Introduce(*parts.partitioner, deployment, parts.link->GetBandwidth());
    parts.scheduler = m_scheduler.Create<SchedulerApplication>();
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        parts.sensors.push_back(m_sensor.Create<SensorApplication>());
    }

    // These check the settings, so they come before any change to the nodes.
    const MotionBuilder motion(deployment, nodes, m_targetNodes, m_followsMotion);
    const Ptr<MoteEnergyModel> mote = m_mote.Create<MoteEnergyModel>();
    const Ptr<Router> router = CreateRouter();
    const RouteBuilder routes(deployment, nodes, *parts.link, router, *mote);
    parts.scheduler->m_followsMotion = motion.GetDiscs() != nullptr;
    parts.scheduler->Setup(deployment.map, parts.partitioner, parts.link, parts.sensors);
    std::vector<std::string> sourceNotes;
    parts.batteries = ListSources(deployment, nodes, sourceNotes);
    CheckWaking(*mote, parts.batteries);
    if (m_harvester.IsTypeIdSet())
    {
        CheckHarvester(*m_harvester.Create(), *parts.scheduler, parts.partitioner->GetPromise());
    }

    PlaceNodes(deployment,
               nodes,
               baseStation,
               LocateBaseStation(deployment, m_baseStation, m_baseStationLocation));
    const OwnSettings& own = GetOrigin(deployment).own;
    const std::vector<std::string> linkNotes = ApplyOwnTxPowers(own, *parts.link);
    const Time start = ReadAttribute<TimeValue>(*parts.scheduler, "StartTime");
    const Time end = ReadAttribute<TimeValue>(*parts.scheduler, "StopTime");
    LinkPort(*parts.link).Install(nodes, baseStation, m_firstStream + LINK_STREAMS, end);
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        parts.sensors[i]->Setup(i,
                                nodes.Get(i)->GetId(),
                                parts.link,
                                Power(i, nodes.Get(i), parts.batteries[i]),
                                m_firstStream + FAILURE_STREAMS + i);
        ApplyOwnSettings(own, i, *parts.sensors[i], start);
        nodes.Get(i)->AddApplication(parts.sensors[i]);
    }

    parts.scheduler->m_tracker = motion.Start(start, m_firstStream);
    parts.baseStation = CreateObject<BaseStationApplication>();
    parts.baseStation->Setup(parts.link);
    baseStation->AddApplication(parts.baseStation);
    baseStation->AddApplication(parts.scheduler);
    parts.monitor = m_monitor.Create<Monitor>();
    parts.monitor->Setup(deployment.map,
                         motion.GetDiscs(),
                         deployment.targetAreas,
                         m_firstStream + EVENT_STREAMS,
                         parts.scheduler,
                         parts.baseStation,
                         parts.sensors);
    const uint32_t reports =
        LinkPort(*parts.link).Contends() ? UNLIMITED_BANDWIDTH : parts.link->GetBandwidth();
    for (const auto& notes : {deployment.notes,
                              ExplainDemand(deployment, *parts.partitioner, reports),
                              sourceNotes,
                              linkNotes,
                              routes.Start(*parts.scheduler, m_firstStream),
                              router ? ForecastRoutes(deployment, *parts.link, *parts.scheduler)
                                     : ExplainReach(deployment, *parts.link, baseStation)})
    {
        parts.notes->insert(parts.notes->end(), notes.begin(), notes.end());
    }
    motion.Explain(*parts.scheduler, parts.notes);
    OutsidePartitioner::TieToRun(*parts.partitioner, *parts.scheduler, parts.monitor);
    parts.deployment = std::move(deployment);
    return Network(std::move(parts));
}

PartitionResult
ScenarioHelper::Partition(const NodeContainer& sensors) const
{
    RefuseIf(m_routes,
             "Partition() builds no link, and so knows no routes; set the router \"none\", or "
             "Install() the network and read its first epoch");
    PartitionResult result;
    result.deployment = Deploy(sensors);
    PartitionInput& input = result.input;
    input.map = result.deployment.map;
    input.bandwidth = GetBandwidth();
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
    for (const auto& notes :
         {OutsidePartitioner::Introduce(*result.partitioner, result.deployment, input.bandwidth),
          ExplainDemand(result.deployment, *result.partitioner, input.bandwidth)})
    {
        result.deployment.notes.insert(result.deployment.notes.end(), notes.begin(), notes.end());
    }
    result.schedule = result.partitioner->Partition(input);
    OutsidePartitioner::Dismiss(*result.partitioner);
    result.solveTime = result.partitioner->GetSolveTime();
    ScorePartition(result);
    return result;
}

} // namespace ns3::wsn
