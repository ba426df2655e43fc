// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-router.h"

#include "model/guarded-attribute.h"

#include "ns3/double.h"

#include <functional>
#include <stdexcept>
#include <string>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Router);

namespace
{

void
CheckRouteInput(const RouteInput& input)
{
    const std::vector<uint32_t>& living = input.living;
    const uint32_t sensors = input.graph.GetSensorCount();
    if (input.energy.size() != sensors || input.costs.size() != sensors)
    {
        throw std::invalid_argument(
            "a router needs the energy and the costs of every sensor of the graph");
    }
    if (std::adjacent_find(living.begin(), living.end(), std::greater_equal<>()) != living.end() ||
        (!living.empty() && living.back() >= sensors))
    {
        throw std::invalid_argument("the living sensors must be ascending indices into the graph");
    }
}

/** @return what is wrong with the hop, which is not NO_ROUTE; null if nothing is */
const char*
FaultHop(const RadioGraph& graph, const Routes& routes, uint32_t from, bool alive)
{
    const uint32_t to = routes[from];
    if (!alive)
    {
        return "but is not alive";
    }
    if (to != BASE_STATION && to >= routes.size())
    {
        return "which does not exist";
    }
    if (to != BASE_STATION && routes[to] == NO_ROUTE)
    {
        return "which has no route";
    }
    return graph.Reaches(from, to) ? nullptr : "which does not hear it";
}

/** @return a sensor on a loop, or NO_ROUTE */
uint32_t
FindLoop(const Routes& routes)
{
    // Each walk marks its sensors with its start, and ends at one that is marked.
    std::vector<uint32_t> marks(routes.size(), NO_ROUTE);
    for (uint32_t start = 0; start < routes.size(); ++start)
    {
        uint32_t at = start;
        for (; at < routes.size() && marks[at] == NO_ROUTE; at = routes[at])
        {
            marks[at] = start;
        }
        if (at < routes.size() && marks[at] == start)
        {
            return at;
        }
    }
    return NO_ROUTE;
}

/** @return what is wrong with them; empty if nothing is */
std::string
FaultRoutes(const Routes& routes, const RouteInput& input)
{
    if (routes.size() != input.graph.GetSensorCount())
    {
        return "there are " + std::to_string(routes.size()) + ", for " +
               std::to_string(input.graph.GetSensorCount()) + " sensors";
    }
    auto living = input.living.begin();
    for (uint32_t from = 0; from < routes.size(); ++from)
    {
        const bool alive = living != input.living.end() && *living == from;
        living += alive ? 1 : 0;
        const uint32_t to = routes[from];
        if (const char* fault =
                to == NO_ROUTE ? nullptr : FaultHop(input.graph, routes, from, alive))
        {
            return "sensor " + std::to_string(from) + " sends to " +
                   (to == BASE_STATION ? "the base station" : "sensor " + std::to_string(to)) +
                   ", " + fault;
        }
    }
    const uint32_t looping = FindLoop(routes);
    return looping == NO_ROUTE ? "" : "sensor " + std::to_string(looping) + " is on a loop";
}

} // namespace

TypeId
Router::GetTypeId()
{
    const auto isIdle = [](const Router& router) { return !router.m_running; };
    static const TypeId tid =
        TypeId("ns3::wsn::Router")
            .SetParent<Object>()
            .SetGroupName("WsnCoverage")
            .AddAttribute(
                "RadioRange",
                "The longest hop, in meters. With 0, a hop is possible wherever the link gives a "
                "frame a 90% chance; on the slotted link, that is at any length.",
                DoubleValue(0),
                MakeGuardedAccessor<DoubleValue>(Settable::BEFORE_RUN, &Router::m_range, isIdle),
                MakeExactDoubleChecker(0));
    return tid;
}

Router::Router()
    : m_random(CreateObject<UniformRandomVariable>())
{
}

Routes
Router::Route(const RouteInput& input)
{
    CheckRouteInput(input);
    Routes routes =
        input.living.empty() ? Routes(input.graph.GetSensorCount(), NO_ROUTE) : DoRoute(input);
    if (const std::string fault = FaultRoutes(routes, input); !fault.empty())
    {
        throw std::invalid_argument(GetInstanceTypeId().GetName() +
                                    " returned invalid routes: " + fault);
    }
    return routes;
}

int64_t
Router::AssignStreams(int64_t stream)
{
    m_random->SetStream(stream);
    return 1;
}

Ptr<UniformRandomVariable>
Router::GetRandom() const
{
    return m_random;
}

bool
Router::ReusesRoutes() const
{
    return false;
}

} // namespace ns3::wsn
