// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GREEDY_FILL_H
#define WSN_GREEDY_FILL_H

#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"

namespace ns3::wsn
{

/** The work that FillGreedily() is given at an effort of 1. Only large networks use it all. */
constexpr double GREEDY_WORK = 2e8;

/**
 * Places the unplaced sensors, until none is left or every subset is full, by the stakes that each
 * adds, or under needs by its credit. It always finishes:
 * a small budget only means that each choice is made among fewer candidates.
 */
void FillGreedily(Placement& placement, Budget budget);

} // namespace ns3::wsn

#endif // WSN_GREEDY_FILL_H
