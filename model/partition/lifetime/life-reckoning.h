// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LIFE_RECKONING_H
#define WSN_LIFE_RECKONING_H

#include "lifetime-goal.h"

// What the planners of a life have in common, with relays and without.

namespace ns3::wsn
{

/** The seconds that stand for a life with no end, as a search needs finite ones. */
constexpr double FOREVER = 1e15;

struct LifeAnswer
{
    Schedule schedule;
    ProvedBounds proved;

    /** By subset, each sender and its next hop, if routes were planned too; or none. */
    std::vector<std::vector<std::pair<uint32_t, uint32_t>>> hops{};
};

/** @param mean whether the breach limit is on the mean, and not on each subset */
LifetimeGoal MakeLongestGoal(const PartitionInput& input, bool mean);

/**
 * @param goal the MakeLongestGoal() of that input
 * @return whether a run has saved too little breach for one cycle of the subset
 */
bool IsBroke(const LifetimeGoal& goal, const Sensors& subset, const PartitionInput& input);

/** @return that life, or less if the plan would first use up the breach that is saved */
double CapBySavings(const LifetimeGoal& goal, const TimePlan& plan, double life);

/**
 * @param lifetime of the plan for that horizon
 * @param shrinkage the bound with that lifetime as the horizon, over the bound with this one
 * @return the horizon for which a plan would last just so long, by the secant
 */
double CorrectHorizon(double horizon, double lifetime, double shrinkage);

/** @return the bound; or what is planned, if that comes within rounding of it or passes it */
double Settle(double planned, double bound);

} // namespace ns3::wsn

#endif // WSN_LIFE_RECKONING_H
