// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WEIGHTED_SEARCH_H
#define WSN_WEIGHTED_SEARCH_H

#include "model/coverage/stakes.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"
#include "model/partition/search/dice.h"

namespace ns3::wsn
{

/**
 * Looks for the last few units of total breach on a small map. It is like Repair(), but weighs each
 * (subset, target) pair on its own, and reads what a swap changes from tables. On the paper's
 * hardest maps, that finds an optimum two or three times as soon. It leaves to Repair() a map that
 * is too large for the tables, or has needs, or sensors without a seat.
 *
 * @param best must leave no room that it could fill. It never gets worse.
 * @param bound a lower bound on the breached stakes, at which to stop; at least the degree bound
 */
void SearchByWeights(Placement& best, Stake bound, Dice& dice, Budget budget);

} // namespace ns3::wsn

#endif // WSN_WEIGHTED_SEARCH_H
