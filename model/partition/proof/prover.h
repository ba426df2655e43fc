// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROVER_H
#define WSN_PROVER_H

#include "model/coverage/stakes.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"
#include "model/partition/search/dice.h"

namespace ns3::wsn
{

/**
 * Closes the gap between a placement's breached stakes and the least there is, from both sides,
 * until it is closed, the budget is spent or the method can go no further.
 *
 * @param best must leave no room that it could fill. It is replaced by any better placement that is
 * found
 * @return a proved lower bound on the breached stakes, which equals that of `best` if it is optimal
 */
Stake CloseGap(Placement& best, Dice& dice, Budget budget);

} // namespace ns3::wsn

#endif // WSN_PROVER_H
