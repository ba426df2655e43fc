// SPDX-License-Identifier: GPL-2.0-only

#include "route-builder.h"

#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "helper/support/refusal.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "node-placement.h"
#include "streams.h"

#include "ns3/simulator.h"
#include "ns3/string.h"

#include <algorithm>
#include <map>

namespace ns3::wsn
{

namespace
{

/** Names the first few of the sensors, and says what follows for the targets. */
std::string
ExplainUnrouted(const Deployment& deployment,
                const RadioGraph& graph,
                const std::vector<uint32_t>& unrouted,
                const char* when)
{
    const std::string names = ListFirstFew(unrouted.size(), [&](std::size_t i) {
        return Quote(deployment.sensorIds[unrouted[i]]) + " (" +
               FormatRounded(graph.GetDistance(unrouted[i], BASE_STATION), 4) + " m)";
    });
    const CoverageMap& map = deployment.map;
    std::map<uint32_t, std::size_t> lost; // by target, its sensors among those
    for (const uint32_t sensor : unrouted)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            ++lost[target];
        }
    }
    const auto unwatched = std::count_if(lost.begin(), lost.end(), [&](const auto& entry) {
        const auto [target, sensors] = entry;
        return map.IsCoverable(target) &&
               map.GetSensors(target).size() - sensors < map.GetNeed(target);
    });
    return std::to_string(unrouted.size()) + " of " + CountOf(map.GetSensorCount(), "sensor") +
           (unrouted.size() == 1 ? " has" : " have") + " no route to the base station at " +
           FormatPoint(graph.GetPosition(BASE_STATION)) + when + ": " + names +
           ". A sensor without a route is not scheduled" +
           (unwatched > 0
                ? ", so " + CountOf(unwatched, "target") +
                      (map.HasNeeds() ? " that too few others cover" : " that no other covers") +
                      " will count as breached"
                : "");
}

/** @return those of the sensors that have no route while all the living are there */
std::vector<uint32_t>
ListUnrouted(RouteKeeper& keeper,
             const std::vector<uint32_t>& living,
             std::vector<uint32_t> sensors)
{
    keeper.Preview(living);
    const auto hasRoute = [&](uint32_t sensor) { return keeper.GetRoutes()[sensor] != NO_ROUTE; };
    sensors.erase(std::remove_if(sensors.begin(), sensors.end(), hasRoute), sensors.end());
    return sensors;
}

} // namespace

RouteBuilder::RouteBuilder(const Deployment& deployment,
                           const NodeContainer& nodes,
                           const Link& link,
                           const Ptr<Router>& router,
                           const MoteEnergyModel& mote)
    : m_deployment(deployment),
      m_router(router),
      m_firstOrder(ReadAttribute<StringValue>(mote, "RadioEnergy") == "first-order")
{
    RefuseIf((router || m_firstOrder) && deployment.sensorPositions.empty() &&
                 !std::all_of(nodes.Begin(),
                              nodes.End(),
                              [](const Ptr<Node>& node) { return FindPosition(node); }),
             std::string(router ? "--routing" : "--radioEnergy=first-order") +
                 " needs the length of each hop, and this map's sensors have no positions; give "
                 "--range, or a --sensorFile with x and y");
    RefuseIf(m_firstOrder && dynamic_cast<const BuiltInLink*>(&link) == nullptr,
             "--radioEnergy=first-order pays for each bit on the air, and " +
                 link.GetInstanceTypeId().GetName() +
                 " does not tell its bit rate; use the currents, or slotted or lr-wpan");
}

std::vector<Time>
RouteBuilder::FindLastOrders(const Time& start) const
{
    std::vector<Time> last(m_deployment.map.GetSensorCount());
    for (const auto& [sensor, course] : GetOrigin(m_deployment).sensorMovement)
    {
        if (!course.orders.empty())
        {
            last[sensor] = start + Min(course.orders.back().at, Time::Max() - start);
        }
    }
    return last;
}

std::vector<std::string>
RouteBuilder::Start(SchedulerApplication& scheduler, int64_t firstStream) const
{
    if (!m_router && !m_firstOrder)
    {
        return {};
    }
    const auto getStart = [](const Application& one) {
        return ReadAttribute<TimeValue>(one, "StartTime");
    };
    const Time start = Simulator::Now() + getStart(scheduler);
    scheduler.m_router = m_router;
    scheduler.m_routes = std::make_unique<RouteKeeper>(m_router,
                                                       *scheduler.m_link,
                                                       scheduler.m_sensors,
                                                       scheduler.GetNode(),
                                                       FindLastOrders(start));
    if (!m_router)
    {
        return {};
    }

    std::vector<uint32_t> all;
    std::vector<uint32_t> early;
    std::vector<uint32_t> late;
    for (uint32_t index = 0; index < scheduler.m_sensors.size(); ++index)
    {
        const SensorApplication& sensor = *scheduler.m_sensors[index];
        if (GetCapacity(*sensor.GetEnergySource()) > 0)
        {
            all.push_back(index);
            (getStart(sensor) > getStart(scheduler) ? late : early).push_back(index);
        }
    }
    RouteKeeper& keeper = *scheduler.m_routes;
    m_router->AssignStreams(firstStream + ROUTER_STREAM);
    late = late.empty() ? late : ListUnrouted(keeper, all, late);
    early = ListUnrouted(keeper, early, early);
    m_router->AssignStreams(firstStream + ROUTER_STREAM); // the run starts as the preview did

    std::vector<std::string> notes;
    for (const auto& [unrouted, when] :
         {std::pair{&early, ""}, {&late, ", even once all have joined"}})
    {
        if (!unrouted->empty())
        {
            notes.push_back(
                ExplainUnrouted(m_deployment, keeper.GetInput().graph, *unrouted, when));
        }
    }
    if (!GetOrigin(m_deployment).sensorMovement.empty() || keeper.ExpectsMotion())
    {
        notes.emplace_back(
            "if nothing can be scheduled while some sensor lacks a route, the run waits for as "
            "long as a living sensor or the base station moves. That counts in the lifetime and as "
            "breach, even if no route comes of it; the coverage lifetime leaves it out");
    }
    return notes;
}

RouteKeeper*
RouteBuilder::FindKeeper(const SchedulerApplication& scheduler)
{
    return scheduler.m_routes.get();
}

} // namespace ns3::wsn
