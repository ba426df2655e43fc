// SPDX-License-Identifier: GPL-2.0-only

#include "relay-terms.h"

#include "model/partition/lifetime/relaying.h"
#include "model/routing/routers.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

static_assert(Relaying::SINK == BASE_STATION && Relaying::NOWHERE == NO_ROUTE);

namespace
{

/** What a report in each cycle adds to the watts of those who carry it. */
class HopTariff
{
  public:
    HopTariff(RadioGraph graph, std::vector<RadioCosts> watts)
        : m_graph(std::move(graph)),
          m_watts(std::move(watts))
    {
    }

    std::optional<Relaying::Hop> GetHop(uint32_t from, uint32_t to) const
    {
        if (!m_graph.Reaches(from, to))
        {
            return std::nullopt;
        }
        const double meters = m_graph.GetDistance(from, to);
        return Relaying::Hop{m_watts[from].send.At(meters),
                             to == BASE_STATION ? 0 : m_watts[to].receive.At(meters)};
    }

    Relaying::Paths FindPaths(const Costs& prices) const
    {
        Sensors usable;
        for (uint32_t sensor = 0; sensor < prices.size(); ++sensor)
        {
            if (prices[sensor] < UNAVAILABLE)
            {
                usable.push_back(sensor);
            }
        }
        double hops = 0;
        const auto cost = [&](uint32_t from, uint32_t to, double meters) {
            ++hops;
            return prices[from] * m_watts[from].send.At(meters) +
                   (to == BASE_STATION ? 0 : prices[to] * m_watts[to].receive.At(meters));
        };
        RadioGraph::Paths paths = m_graph.FindCheapestPaths(usable, cost);
        return {std::move(paths.routes),
                std::move(paths.costs),
                2 * hops + 20.0 * static_cast<double>(prices.size())};
    }

  private:
    RadioGraph m_graph;
    std::vector<RadioCosts> m_watts;
};

bool
NeedsNoRelays(const RouteKeeper& keeper)
{
    const Ptr<Router>& router = keeper.GetRouter();
    if (!router || DynamicCast<DirectRouter>(router))
    {
        return true;
    }
    const bool sparing = DynamicCast<EnergyRouter>(router) != nullptr;
    const RouteInput& input = keeper.GetInput();
    const auto isBestAlone = [&](uint32_t sensor) {
        const uint32_t next = keeper.GetChosenRoutes()[sensor];
        const FrameCost& send = input.costs[sensor].send;
        return next == NO_ROUTE || (sparing ? input.graph.Reaches(sensor, BASE_STATION) &&
                                                  send.perSquare == 0 && send.perFourth == 0
                                            : next == BASE_STATION);
    };
    return (sparing || DynamicCast<HopsRouter>(router)) &&
           std::all_of(input.living.begin(), input.living.end(), isBestAlone);
}

/** @param joules of a frame in each cycle. @param displaced what the mote would spend meanwhile */
FrameCost
ToNetWatts(const FrameCost& joules, double displaced, double cycle)
{
    return {std::max(0.0, joules.flat - displaced) / cycle,
            joules.perSquare / cycle,
            joules.perFourth / cycle};
}

} // namespace

std::shared_ptr<Relaying>
DescribeRelaying(const RouteKeeper& keeper,
                 const std::vector<DrainGauge>& gauges,
                 const RelayScope& scope)
{
    if (NeedsNoRelays(keeper))
    {
        return nullptr;
    }
    const RouteInput& input = keeper.GetInput();
    const HopTimes& times = keeper.GetHopTimes();
    const double cycle = scope.cycle.GetSeconds();
    const double sending = times.senderTransmits + times.senderListens;
    const double receiving = times.relayListens + times.relayTransmits;
    // The most frames that a member of a subset relays in a cycle, and the share of it they take.
    const double idle = std::max(0.0, cycle - sending);
    const double frames =
        std::min(std::max(1.0, 1.0 * scope.reports) - 1, idle / (sending + receiving));
    const double busy = std::min(1.0, (frames + 1) * (sending + receiving) / cycle);

    auto relaying = std::make_shared<Relaying>();
    std::vector<RadioCosts> watts;
    for (uint32_t sensor = 0; sensor < gauges.size(); ++sensor)
    {
        const RadioCosts& joules = input.costs[sensor];
        const double awake = gauges[sensor].ReadIdle();
        const double asleep = scope.paysSleep ? std::min(awake, gauges[sensor].Read().asleep) : 0;
        const RadioCosts& net =
            watts.emplace_back(RadioCosts{ToNetWatts(joules.send, asleep * sending, cycle),
                                          ToNetWatts(joules.receive, asleep * receiving, cycle)});
        Relaying::Mote& mote = relaying->motes.emplace_back();
        mote.sensing = (awake - asleep) * idle / cycle;
        mote.reporting = mote.sensing + net.send.flat;
        const bool rests = joules.send.flat < asleep * sending ||
                           joules.receive.flat < asleep * receiving; // its radio beats its sleep
        mote.leastAsleep = asleep * (rests ? 1 - busy : 1);
        if (const double saved = (awake - asleep) * frames * (sending + receiving) / cycle;
            saved > 0)
        {
            const double most = mote.reporting + frames * (net.send.flat + net.receive.flat);
            mote.leastShare = std::max(1e-9, 1 - saved / most);
        }
    }
    relaying->routes = keeper.GetChosenRoutes();
    relaying->plansRoutes = DynamicCast<EnergyRouter>(keeper.GetRouter()) != nullptr;
    relaying->losesFrames = gauges.front().MayLoseFrames();
    const auto tariff = std::make_shared<const HopTariff>(input.graph, std::move(watts));
    relaying->getHop = [tariff](uint32_t from, uint32_t to) { return tariff->GetHop(from, to); };
    relaying->findPaths = [tariff](const Costs& prices) { return tariff->FindPaths(prices); };
    return relaying;
}

} // namespace ns3::wsn
