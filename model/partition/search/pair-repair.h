// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAIR_REPAIR_H
#define WSN_PAIR_REPAIR_H

#include "dice.h"
#include "model/coverage/stakes.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"

namespace ns3::wsn
{

/** @return false if the map is too large for the tables, or has needs, or sensors without a seat */
bool CanRepairPairs(const Placement& shape);

/**
 * Looks for the last few units of total breach on a small map. It is like Repair(), to which it
 * leaves other maps, but gives each (subset, target) pair an urgency of its own, and reads what a
 * swap changes from tables. On the paper's hardest maps, that finds an optimum two or three times
 * as soon.
 *
 * @param best must leave no room that it could fill. It never gets worse.
 * @param bound a lower bound on the breached stakes, at which to stop; at least the degree bound
 * @param evenShare of the budget, for meeting the degree bound, in which stakes do not matter
 */
void RepairPairs(Placement& best, Stake bound, Dice& dice, Budget budget, double evenShare = 0.7);

} // namespace ns3::wsn

#endif // WSN_PAIR_REPAIR_H
