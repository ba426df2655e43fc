// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LIFETIME_SEED_H
#define WSN_LIFETIME_SEED_H

#include "cover-draft.h"
#include "lifetime-goal.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"

// Plans that need no linear program. They start column generation, and stand in for it on networks
// that are too large for it.

namespace ns3::wsn
{

/**
 * Runs each greedy cover until one of its sensors is empty. It is empty only if no cover is found,
 * however small the budget.
 *
 * @param draft the scratch space
 * @param bound a lifetime that no plan can pass
 */
TimePlan PlanGreedily(CoverDraft& draft,
                      const std::vector<double>& energy,
                      double bound,
                      Dice& dice,
                      Budget budget);

/**
 * Takes disjoint covers from bands of sensors that have about the same energy, and then greedy
 * covers from what those leave.
 *
 * @param size about how many sensors a cover has
 */
TimePlan PlanInBands(CoverDraft& draft,
                     const std::vector<double>& energy,
                     double size,
                     Dice& dice,
                     Budget budget);

/**
 * For a goal that prices breach: deals all the energy to subsets of one size, for several sizes.
 * @return the plans of the two sizes that bracket the goal, and their blend that just meets it.
 * None has been fitted to the goal.
 */
std::vector<TimePlan> PlanBySize(CoverDraft& draft,
                                 const LifetimeGoal& goal,
                                 const std::vector<double>& energy,
                                 Dice& dice,
                                 Budget budget);

} // namespace ns3::wsn

#endif // WSN_LIFETIME_SEED_H
