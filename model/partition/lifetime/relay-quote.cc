// SPDX-License-Identifier: GPL-2.0-only

#include "relay-quote.h"

#include "life-reckoning.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return the router's own paths, for the price of each sensor's joules */
Relaying::Paths
PriceRoutes(const Relaying& relaying, const Costs& prices)
{
    constexpr double UNKNOWN = -1;
    Relaying::Paths paths{relaying.routes,
                          Costs(prices.size(), UNKNOWN),
                          10.0 * static_cast<double>(prices.size())};
    Sensors walk;
    for (uint32_t start = 0; start < prices.size(); ++start)
    {
        for (uint32_t at = start; at < Relaying::SINK && paths.costs[at] == UNKNOWN;
             at = paths.next[at])
        {
            walk.push_back(at);
        }
        for (; !walk.empty(); walk.pop_back())
        {
            const uint32_t from = walk.back();
            const uint32_t to = paths.next[from];
            const bool usable = prices[from] < UNAVAILABLE &&
                                (to == Relaying::SINK ||
                                 (to != Relaying::NOWHERE && paths.costs[to] < UNAVAILABLE));
            const std::optional<Relaying::Hop> hop =
                usable ? relaying.getHop(from, to) : std::nullopt;
            if (!hop)
            {
                paths.next[from] = Relaying::NOWHERE;
                paths.costs[from] = UNAVAILABLE;
                continue;
            }
            paths.costs[from] =
                prices[from] * hop->sender +
                (to == Relaying::SINK ? 0 : prices[to] * hop->receiver + paths.costs[to]);
        }
    }
    return paths;
}

} // namespace

Cut
RelayQuote::MakeCut(double least, const std::vector<double>& supply) const
{
    double worth = 0;
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        worth += supply[sensor] > 0 ? joules[sensor] * supply[sensor] : 0;
    }
    return {least, worth, prices.breach.value_or(0)};
}

RelayQuote
RelayQuote::Renew(const Relaying& relaying, const std::vector<double>& supply) const
{
    Prices usable{joules, prices.breach};
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        if (supply[sensor] == 0)
        {
            usable.sensors[sensor] = UNAVAILABLE;
        }
    }
    // No cover has become cheaper by a larger share than its sensors have.
    RelayQuote quote = QuoteRelays(relaying, std::move(usable));
    double share = 1;
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        if (quote.prices.sensors[sensor] < prices.sensors[sensor])
        {
            share = std::min(share, quote.prices.sensors[sensor] / prices.sensors[sensor]);
        }
    }
    quote.prices.cutoff = share * prices.cutoff;
    return quote;
}

RelayQuote
QuoteRelays(const Relaying& relaying, Prices prices)
{
    RelayQuote quote{prices.sensors, {}, std::move(prices)};
    quote.paths = relaying.plansRoutes ? relaying.findPaths(quote.joules)
                                       : PriceRoutes(relaying, quote.joules);
    for (std::size_t sensor = 0; sensor < quote.joules.size(); ++sensor)
    {
        const double path = quote.paths.costs[sensor];
        quote.prices.sensors[sensor] =
            path < UNAVAILABLE ? path + quote.joules[sensor] * relaying.motes[sensor].sensing
                               : UNAVAILABLE;
    }
    return quote;
}

std::vector<double>
GetRelayFreeStamina(const Relaying& relaying, const std::vector<double>& supply)
{
    std::vector<double> stamina(supply.size(), 0.0);
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        const double watts = relaying.motes[sensor].reporting;
        stamina[sensor] = supply[sensor] == 0                ? 0
                          : supply[sensor] < watts * FOREVER ? supply[sensor] / watts
                                                             : FOREVER;
    }
    return stamina;
}

} // namespace ns3::wsn
