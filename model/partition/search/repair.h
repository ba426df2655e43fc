// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REPAIR_H
#define WSN_REPAIR_H

#include "dice.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"

namespace ns3::wsn
{

/**
 * Lowers the total breach by working on the targets that fewer subsets cover than could. Each step
 * picks one, and makes the best swap that brings it a sensor to spare. A target that resists gains
 * urgency until others give way. Close to the degree bound this is far quicker than annealing.
 *
 * @param placement must leave no room that it could fill. It never gets worse.
 * @param bound a lower bound on the breached stakes, at which to stop
 * @return the breached stakes
 */
uint64_t Repair(Placement& placement, uint64_t bound, Dice& dice, Budget budget);

} // namespace ns3::wsn

#endif // WSN_REPAIR_H
