// SPDX-License-Identifier: GPL-2.0-only

#include "routers.h"

#include <algorithm>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(DirectRouter);
NS_OBJECT_ENSURE_REGISTERED(HopsRouter);
NS_OBJECT_ENSURE_REGISTERED(EnergyRouter);

namespace
{

Routes
RouteDirectly(const RouteInput& input)
{
    Routes routes(input.graph.GetSensorCount(), NO_ROUTE);
    for (const uint32_t sensor : input.living)
    {
        routes[sensor] = input.graph.Reaches(sensor, BASE_STATION) ? BASE_STATION : NO_ROUTE;
    }
    return routes;
}

/** Then the links among the sensors, which may be all N squared, need not be listed. */
bool
AreAllHeard(const RouteInput& input)
{
    return std::all_of(input.living.begin(), input.living.end(), [&](uint32_t sensor) {
        return input.graph.Reaches(sensor, BASE_STATION);
    });
}

/** @return by sensor, the price of a joule: (the most that any has / what it has) to the 8th */
std::vector<double>
PriceJoules(const RouteInput& input)
{
    constexpr double MOST_RATIO = 1e12;
    double most = 0;
    for (const uint32_t sensor : input.living)
    {
        most = std::max(most, input.energy[sensor]);
    }
    std::vector<double> prices(input.energy.size());
    for (const uint32_t sensor : input.living)
    {
        const double joules = input.energy[sensor];
        double price = joules * MOST_RATIO > most ? most / joules : MOST_RATIO;
        for (int squarings = 0; squarings < 3; ++squarings)
        {
            price *= price;
        }
        prices[sensor] = price;
    }
    return prices;
}

} // namespace

TypeId
DirectRouter::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::DirectRouter")
                                  .SetParent<Router>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<DirectRouter>();
    return tid;
}

Routes
DirectRouter::DoRoute(const RouteInput& input)
{
    return RouteDirectly(input);
}

bool
DirectRouter::ReusesRoutes() const
{
    return true;
}

TypeId
HopsRouter::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::HopsRouter")
                                  .SetParent<Router>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<HopsRouter>();
    return tid;
}

Routes
HopsRouter::DoRoute(const RouteInput& input)
{
    if (AreAllHeard(input))
    {
        return RouteDirectly(input);
    }
    // No hop is longer than twice the farthest sensor's distance, so all that the squares add to a
    // route is less than one hop.
    double farthest = 1;
    for (const uint32_t sensor : input.living)
    {
        farthest = std::max(farthest, input.graph.GetDistance(sensor, BASE_STATION));
    }
    const double slight = 0.2 / static_cast<double>(input.living.size());
    const auto cost = [&](uint32_t /* from */, uint32_t /* to */, double meters) {
        const double share = meters / farthest;
        return 1 + slight * share * share;
    };
    return input.graph.FindCheapestPaths(input.living, cost).routes;
}

bool
HopsRouter::ReusesRoutes() const
{
    return true;
}

TypeId
EnergyRouter::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::EnergyRouter")
                                  .SetParent<Router>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<EnergyRouter>();
    return tid;
}

Routes
EnergyRouter::DoRoute(const RouteInput& input)
{
    const auto isFlat = [&](uint32_t sensor) {
        const FrameCost& send = input.costs[sensor].send;
        return send.perSquare == 0 && send.perFourth == 0;
    };
    if (std::all_of(input.living.begin(), input.living.end(), isFlat) && AreAllHeard(input))
    {
        return RouteDirectly(input);
    }
    constexpr double LEAST = 1e-30; // so that free radios take the fewest hops
    const std::vector<double> prices = PriceJoules(input);
    const auto cost = [&](uint32_t from, uint32_t to, double meters) {
        const double send = LEAST + prices[from] * input.costs[from].send.At(meters);
        return to == BASE_STATION ? send : send + prices[to] * input.costs[to].receive.At(meters);
    };
    return input.graph.FindCheapestPaths(input.living, cost).routes;
}

} // namespace ns3::wsn
