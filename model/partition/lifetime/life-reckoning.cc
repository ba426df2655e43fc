// SPDX-License-Identifier: GPL-2.0-only

#include "life-reckoning.h"

#include "lifetime-search.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** @return the seconds for which all stakes may be breached, for what a run has saved so far */
double
GetSavings(const PartitionInput& input)
{
    return input.run ? std::max(0.0, input.breachLimit - input.run->breachRate) *
                           input.run->elapsed.GetSeconds()
                     : 0;
}

} // namespace

LifetimeGoal
MakeLongestGoal(const PartitionInput& input, bool mean)
{
    const CoverProblem problem = MakeCoverProblem(input);
    return mean && problem.quota > 0
               ? LifetimeGoal::MeanBreach(problem, input.breachLimit, GetSavings(input))
               : LifetimeGoal::Covers(problem);
}

bool
IsBroke(const LifetimeGoal& goal, const Sensors& subset, const PartitionInput& input)
{
    return input.run && goal.GetLoad(goal.CountBreach(subset)) * input.run->cycle.GetSeconds() >
                            goal.GetCapacity();
}

double
CapBySavings(const LifetimeGoal& goal, const TimePlan& plan, double life)
{
    const double savings = goal.GetCapacity();
    const double spent = goal.GetExcess(plan) + savings;
    return spent > TimePlan::NEGLIGIBLE * plan.lifetime
               ? std::min(life, plan.lifetime * std::max(1.0, savings / spent))
               : life;
}

double
CorrectHorizon(double horizon, double lifetime, double shrinkage)
{
    const double miss = lifetime - horizon;
    const double slope = lifetime * (1 - shrinkage) / miss;
    return slope > 0 ? horizon + miss / (1 + slope) : lifetime;
}

double
Settle(double planned, double bound)
{
    return planned >= (1 - LifetimeSearch::TOLERANCE) * bound ? planned : bound;
}

} // namespace ns3::wsn
