// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ANNEALING_H
#define WSN_ANNEALING_H

#include "dice.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"

#include "ns3/wsn-breach.h"

#include <optional>

namespace ns3::wsn
{

struct AnnealingTask
{
    Objective objective{Objective::TOTAL};
    uint64_t breachBound{0}; //!< a proved bound on the breached stakes, if it beats the closed form
    bool warm{false};        //!< whether the start is good already, and should not be melted

    /** A value of the objective at which to stop. The total breach then does not matter. */
    std::optional<uint64_t> goodPeak{};
};

/** @return the work that annealing such a placement from cold needs, in single moves alone */
double GetAnnealingWork(const Placement& shape, Objective objective = Objective::TOTAL);

/**
 * @return how many scans for a swap go with each single move: up to 4, and none where most
 *         sensors overlap with few. Each gains about as much again from the same work.
 */
uint32_t CountScans(const Placement& shape, Objective objective);

/**
 * Improves a placement by simulated annealing, until it meets its lower bounds or the budget is
 * spent. The result is never worse than the start, which must leave no room that it could fill.
 * @return whether it has met them
 */
bool Anneal(Placement& placement, const AnnealingTask& task, Dice& dice, Budget budget);

} // namespace ns3::wsn

#endif // WSN_ANNEALING_H
