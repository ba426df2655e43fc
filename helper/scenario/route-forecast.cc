// SPDX-License-Identifier: GPL-2.0-only

#include "route-forecast.h"

#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/radio-hop-survey.h"
#include "node-placement.h"
#include "route-builder.h"

#include <algorithm>
#include <iterator>
#include <map>

namespace ns3::wsn
{

namespace
{

/** By sender, how a frame fares on its hop. It has no entry where that cannot be told. */
using HopReaches = std::map<uint32_t, Reach>;

HopReaches
MeasureHops(const Link& link, const Routes& routes, const std::vector<uint32_t>& senders)
{
    HopReaches reaches;
    if (const auto* radio = dynamic_cast<const LrWpanLink*>(&link))
    {
        HopSurvey survey = radio->MakeHopSurvey();
        std::vector<HopSurvey::Hop> hops;
        hops.reserve(senders.size());
        for (const uint32_t sender : senders)
        {
            hops.push_back({sender, std::min(routes[sender], survey.GetBaseStation())});
        }
        const std::vector<Reach> measured = survey.Measure(hops);
        for (std::size_t i = 0; i < measured.size(); ++i)
        {
            reaches[senders[i]] = measured[i];
        }
        return reaches;
    }
    for (const uint32_t sender : senders) // a user's link sends only to the base station
    {
        if (const std::optional<Reach> reach = link.GetReach(sender))
        {
            reaches[sender] = *reach;
        }
    }
    return reaches;
}

/** Knows whose first route is hopeless. It is aggregated to the router, which outlives the run. */
class FirstRoutes : public Object
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("ns3::wsn::FirstRoutes").SetParent<Object>();
        return tid;
    }

    /** Assesses the routes of those that have one for the first time. @return their hops */
    HopReaches Assess(const Link& link, const RouteKeeper& keeper)
    {
        const Routes& routes = keeper.GetRoutes();
        m_hopeless.resize(routes.size());
        std::vector<uint32_t> sources;
        for (uint32_t sensor = 0; sensor < routes.size(); ++sensor)
        {
            if (routes[sensor] != NO_ROUTE && !m_hopeless[sensor].has_value())
            {
                sources.push_back(sensor);
            }
        }
        if (sources.empty())
        {
            return {};
        }
        HopReaches hops = MeasureHops(link, routes, keeper.ListCarriers(sources));
        std::vector<bool> silent(routes.size());
        for (const auto& [sender, reach] : hops)
        {
            silent[sender] = reach.IsUnreachable();
        }
        for (const uint32_t source : sources)
        {
            uint32_t at = source;
            while (at != BASE_STATION && !silent[at])
            {
                at = routes[at];
            }
            m_hopeless[source] = at != BASE_STATION;
        }
        return hops;
    }

    void Forget()
    {
        m_hopeless.clear();
    }

    uint32_t CountHopeless() const
    {
        return static_cast<uint32_t>(std::count(m_hopeless.begin(), m_hopeless.end(), true));
    }

  private:
    std::vector<std::optional<bool>> m_hopeless; //!< by sensor; nothing until it has had a route
};

/** Names the first few hops, each with its length and signal. */
std::string
ListHops(const Deployment& deployment, const Routes& routes, const HopReaches& hops)
{
    return ListFirstFew(hops.size(), [&](std::size_t i) {
        const auto& [sender, reach] = *std::next(hops.begin(), static_cast<std::ptrdiff_t>(i));
        const uint32_t next = routes[sender];
        return Quote(deployment.sensorIds[sender]) + " to " +
               (next == BASE_STATION ? "the base station" : Quote(deployment.sensorIds[next])) +
               " (" + DescribeReach(reach) + ")";
    });
}

std::vector<std::string>
ExplainHops(const Deployment& deployment,
            const Link& link,
            const Routes& routes,
            const HopReaches& hops)
{
    HopReaches silent;
    HopReaches weak;
    for (const auto& [sender, reach] : hops)
    {
        if (reach.success < 0.99)
        {
            (reach.IsUnreachable() ? silent : weak).emplace(sender, reach);
        }
    }
    const auto share = [&](const HopReaches& some) {
        return std::to_string(some.size()) + " of the first routes' " + CountOf(hops.size(), "hop");
    };
    std::vector<std::string> notes;
    if (!silent.empty())
    {
        notes.push_back(share(silent) + " will carry under 1% of their frames: " +
                        ListHops(deployment, routes, silent) +
                        ". The sensors behind them are still scheduled, and their silence counts "
                        "as breach; shorten --radioRange or leave it out, or " +
                        link.GetTraits().reachAdvice);
    }
    if (!weak.empty())
    {
        notes.push_back(share(weak) +
                        " will lose over 1% of their frames to a weak or fading signal: " +
                        ListHops(deployment, routes, weak));
    }
    return notes;
}

} // namespace

std::vector<std::string>
ForecastRoutes(const Deployment& deployment, const Link& link, SchedulerApplication& scheduler)
{
    const RouteKeeper& keeper = *RouteBuilder::FindKeeper(scheduler);
    const auto first = CreateObject<FirstRoutes>();
    keeper.GetRouter()->AggregateObject(first);
    const HopReaches hops = first->Assess(link, keeper);
    // A listener would keep the slotted link, which has no reach, from skipping.
    if (link.GetTraits().usesPositions || link.GetReach(0))
    {
        // A script may yet change the radios, and sensors may join.
        const auto onEpoch = [first, &link, &keeper](const Epoch& epoch) {
            if (epoch.index == 0)
            {
                first->Forget();
            }
            first->Assess(link, keeper);
        };
        scheduler.TraceConnectWithoutContext("Epoch", Callback<void, const Epoch&>(onEpoch));
    }
    return ExplainHops(deployment, link, keeper.GetRoutes(), hops);
}

uint32_t
CountHopelessRoutes(const Router& router)
{
    const Ptr<FirstRoutes> first = router.GetObject<FirstRoutes>();
    return first ? first->CountHopeless() : 0;
}

} // namespace ns3::wsn
