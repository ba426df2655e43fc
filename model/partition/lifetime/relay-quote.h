// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAY_QUOTE_H
#define WSN_RELAY_QUOTE_H

#include "lifetime-goal.h"
#include "relaying.h"

namespace ns3::wsn
{

// A supply is by sensor, in joules beyond those of sleep; 0 for one that cannot be used.

/** Prices of joules, and what follows from them where reports take relays. */
struct RelayQuote
{
    /** @return the cut of these prices, if no cover costs less than `least` */
    Cut MakeCut(double least, const std::vector<double>& supply) const;

    /**
     * @return the quote of the same joules in a new state. If no cover cost less than this one's
     *         cutoff, none costs less than that one's.
     */
    RelayQuote Renew(const Relaying& relaying, const std::vector<double>& supply) const;

    Costs joules;
    Relaying::Paths paths;
    Prices prices; //!< of each sensor's sensing and its path
};

/** @param prices with the sensors' prices for a joule */
RelayQuote QuoteRelays(const Relaying& relaying, Prices prices);

/** @return by sensor, the seconds for which it could be awake if it relayed nothing; finite */
std::vector<double> GetRelayFreeStamina(const Relaying& relaying,
                                        const std::vector<double>& supply);

} // namespace ns3::wsn

#endif // WSN_RELAY_QUOTE_H
