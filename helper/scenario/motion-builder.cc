// SPDX-License-Identifier: GPL-2.0-only

#include "motion-builder.h"

#include "deployment-motion.h"
#include "deployment-origin.h"
#include "helper/support/refusal.h"
#include "streams.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/position-allocator.h"
#include "ns3/random-waypoint-mobility-model.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <iostream>

namespace ns3::wsn
{

namespace
{

Vector
ToVector(const Point& point)
{
    return {point.x, point.y, point.z};
}

/** Drives a model along a course. Its pending events keep it alive. */
class Traveler : public SimpleRefCount<Traveler>
{
  public:
    /** @param start the delay after which the course's clock starts */
    Traveler(const Ptr<ConstantVelocityMobilityModel>& model,
             const Course& course,
             const Time& start)
        : m_model(model),
          m_orders(course.orders),
          m_start(Simulator::Now() + start)
    {
    }

    /** Carries out the orders that are due, and waits for the next. */
    void Go()
    {
        const Time elapsed = Simulator::Now() - m_start;
        for (; m_next < m_orders.size() && m_orders[m_next].at <= elapsed; ++m_next)
        {
            Obey(m_orders[m_next]);
        }
        if (m_next < m_orders.size() && m_orders[m_next].at < Time::Max() - m_start)
        {
            Simulator::Schedule(m_orders[m_next].at - elapsed, &Traveler::Go, Ptr<Traveler>(this));
        }
    }

  private:
    void Obey(const Course::Order& order)
    {
        Simulator::Cancel(m_arrival);
        const Vector from = m_model->GetPosition();
        const Vector to = ToVector(order.to.Over({from.x, from.y, from.z}));
        const double meters = CalculateDistance(from, to);
        if (!order.speed || meters == 0)
        {
            m_model->SetPosition(to); // which stops it
            return;
        }
        const double share = *order.speed / meters;
        m_model->SetVelocity({(to.x - from.x) * share, (to.y - from.y) * share, 0});
        if (share > 0 && 1 / share < (Time::Max() - Simulator::Now()).GetSeconds() / 2)
        {
            m_arrival =
                Simulator::Schedule(Seconds(1 / share), &MobilityModel::SetPosition, m_model, to);
        }
    }

    Ptr<ConstantVelocityMobilityModel> m_model;
    std::vector<Course::Order> m_orders;
    Time m_start;
    std::size_t m_next{0};
    EventId m_arrival;
};

void
Travel(const Ptr<MobilityModel>& model, const Course& course, const Time& start, uint32_t node)
{
    const auto traveler =
        Create<Traveler>(DynamicCast<ConstantVelocityMobilityModel>(model), course, start);
    Simulator::ScheduleWithContext(node, Time(0), &Traveler::Go, traveler);
}

/** @return a model that goes from one random point of the area to the next, with no pause */
Ptr<MobilityModel>
MakeWanderer(const DeploymentSpec& spec)
{
    const auto draw = [](double least, double side) {
        return CreateObjectWithAttributes<UniformRandomVariable>("Min",
                                                                 DoubleValue(least),
                                                                 "Max",
                                                                 DoubleValue(least + side));
    };
    const auto hold = [](double value) {
        return PointerValue(
            CreateObjectWithAttributes<ConstantRandomVariable>("Constant", DoubleValue(value)));
    };
    const Point origin = spec.areaOrigin.value_or(Point());
    const Point sides = spec.area.value_or(Point());
    const auto waypoints = CreateObject<RandomBoxPositionAllocator>();
    waypoints->SetX(draw(origin.x, sides.x));
    waypoints->SetY(draw(origin.y, sides.y));
    waypoints->SetZ(draw(origin.z, sides.z));
    return CreateObjectWithAttributes<RandomWaypointMobilityModel>(
        "Speed",
        hold(spec.targetSpeed.value_or(0)),
        "Pause",
        hold(0),
        "PositionAllocator",
        PointerValue(waypoints));
}

/** @return by node, its model or null */
std::vector<Ptr<MobilityModel>>
ListModels(const NodeContainer& nodes)
{
    std::vector<Ptr<MobilityModel>> models;
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        models.push_back((*node)->GetObject<MobilityModel>());
    }
    return models;
}

} // namespace

MotionBuilder::MotionBuilder(const Deployment& deployment,
                             const NodeContainer& sensors,
                             const NodeContainer& targets,
                             bool wanted)
    : m_deployment(deployment),
      m_sensors(sensors),
      m_targets(targets)
{
    const DeploymentSpec& spec = deployment.spec;
    RefuseIf(targets.GetN() > 0 && targets.GetN() != deployment.map.GetTargetCount(),
             "SetTargetNodes() needs a node for each of the deployment's targets");
    if (!wanted && !HasMotion(spec))
    {
        return;
    }
    RefuseIf(spec.fields || deployment.sensorRanges.empty() || deployment.sensorPositions.empty() ||
                 deployment.targetPositions.empty(),
             "EnableMobility() needs coverage by ranges, of targets that have positions and are no "
             "fields");
    RefuseIf(targets.GetN() > 0 && (!spec.targetMobility.empty() || spec.targetSpeed > 0.0),
             "SetTargetNodes() cannot go with targetMobility or targetSpeed; the nodes' own models "
             "move them");
    RefuseIf(spec.targetSpeed > 0.0 && !spec.area, "a deployment with a targetSpeed needs an area");
    for (const auto& [sensor, course] : GetOrigin(deployment).sensorMovement)
    {
        const auto own = sensors.Get(sensor)->GetObject<MobilityModel>();
        RefuseIf(own && !DynamicCast<ConstantVelocityMobilityModel>(own),
                 "sensorMobility can drive only a node with no mobility model, or a "
                 "ConstantVelocityMobilityModel");
    }
    m_discs = std::make_shared<MovingDiscs>(deployment.sensorPositions,
                                            deployment.sensorRanges,
                                            deployment.targetPositions,
                                            Demand::Of(deployment.map));
    RefuseIf(m_discs->GetMap() != deployment.map,
             "coverage can follow motion only if the deployment's map is that of its positions and "
             "ranges");
}

const std::shared_ptr<MovingDiscs>&
MotionBuilder::GetDiscs() const
{
    return m_discs;
}

std::vector<Ptr<MobilityModel>>
MotionBuilder::StartTargets(const Time& start, int64_t firstStream) const
{
    const std::vector<Point>& positions = m_deployment.targetPositions;
    std::vector<Ptr<MobilityModel>> models = ListModels(m_targets);
    models.resize(positions.size());
    for (const auto& [target, course] : GetOrigin(m_deployment).targetMovement)
    {
        models[target] = CreateObject<ConstantVelocityMobilityModel>();
        models[target]->SetPosition(ToVector(positions[target]));
        Travel(models[target], course, start, Simulator::NO_CONTEXT);
    }
    for (std::size_t target = 0; m_deployment.spec.targetSpeed > 0.0 && target < models.size();
         ++target)
    {
        models[target] = MakeWanderer(m_deployment.spec);
        models[target]->AssignStreams(firstStream + WAYPOINT_STREAMS +
                                      5 * static_cast<int64_t>(target));
        // It sets out when it is placed, which comes before the first cycle of that instant.
        Simulator::Schedule(start,
                            &MobilityModel::SetPosition,
                            models[target],
                            ToVector(positions[target]));
    }
    return models;
}

std::unique_ptr<CoverageTracker>
MotionBuilder::Start(const Time& start, int64_t firstStream) const
{
    if (!m_discs)
    {
        return nullptr;
    }
    const std::vector<Ptr<MobilityModel>> sensors = ListModels(m_sensors);
    for (const auto& [sensor, course] : GetOrigin(m_deployment).sensorMovement)
    {
        Travel(sensors[sensor], course, start, m_sensors.Get(sensor)->GetId());
    }
    return std::make_unique<CoverageTracker>(m_discs, sensors, StartTargets(start, firstStream));
}

void
MotionBuilder::Explain(SchedulerApplication& scheduler,
                       const std::shared_ptr<std::vector<std::string>>& notes) const
{
    if (m_discs)
    {
        const std::string enough =
            m_deployment.map.HasNeeds() ? "as many sensors as it needs have" : "some sensor has";
        notes->push_back(
            "as things move, a target is coverable in the cycles in which " + enough +
            " it in range, and only those count for --breachLimit and the coverage lifetime; the "
            "links and positions that are shown are those at the start");
        return;
    }
    if (m_deployment.spec.breachFactor) // that map has nothing to do with positions
    {
        return;
    }
    static const std::string note =
        "sensors or targets move, but coverage stays as it was at Install(); call the "
        "ScenarioHelper's EnableMobility() to have it follow";
    std::vector<std::pair<Ptr<MobilityModel>, Vector>> starts;
    bool mobile = false;
    for (const Ptr<MobilityModel>& model : ListModels(NodeContainer(m_sensors, m_targets)))
    {
        if (model)
        {
            starts.emplace_back(model, model->GetPosition());
            mobile = mobile || !DynamicCast<ConstantPositionMobilityModel>(model);
        }
    }
    notes->insert(notes->end(), mobile ? 1 : 0, note);
    const auto watched = std::make_shared<decltype(starts)>(std::move(starts));
    const auto onEnd = [=](StopReason reason) {
        const auto hasMoved = [](const auto& start) { // by more than ConfigStore rounds
            return CalculateDistance(start.first->GetPosition(), start.second) >
                   1e-5 * (1 + start.second.GetLength());
        };
        // Once the simulator is being destroyed, the models cannot be asked.
        if (reason == StopReason::INTERRUPTED
                ? mobile
                : std::any_of(watched->begin(), watched->end(), hasMoved))
        {
            notes->insert(notes->end(), mobile ? 0 : 1, note);
            std::cerr << "note: " << note << '\n';
        }
    };
    scheduler.TraceConnectWithoutContext("End", Callback<void, StopReason>(onEnd));
    // Through the models' nodes, the scheduler could keep itself alive.
    Simulator::ScheduleDestroy(
        +[](const decltype(watched)& list) { list->clear(); },
        watched);
}

} // namespace ns3::wsn
