// SPDX-License-Identifier: GPL-2.0-only

#include "longest-life.h"

#include "disjoint-covers.h"
#include "stamina.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return those of the disjoint covers that fit in W, each for the life of a battery */
TimePlan
PlanDisjointly(const PartitionInput& input,
               const std::vector<double>& supply,
               double effort,
               Dice& dice,
               Budget budget)
{
    TimePlan plan;
    for (const Sensors& cover : FindDisjointCovers(input, {}, 0, effort, dice, budget).covers)
    {
        if (cover.size() <= input.bandwidth)
        {
            plan.Add(cover, supply[cover.front()]);
        }
    }
    return plan;
}

/**
 * @return by sensor, the seconds awake to plan with. They never rise with the horizon, and no
 *         rotation that lasts so long has a sensor awake for more.
 */
std::vector<double>
GetSupply(const PartitionInput& input, const RunState& run, double horizon)
{
    std::vector<double> supply = GetStamina(input, run, horizon);
    for (const uint32_t sensor : input.living)
    {
        // One that would sleep most of its energy away is better used up before the end.
        const double whole = std::min(FOREVER, GetEndurance(input, run, sensor, 1));
        supply[sensor] =
            supply[sensor] >= horizon ? whole : std::clamp(supply[sensor], whole / 2, whole);
    }
    return supply;
}

/** Sensors that save nothing by sleep gain nothing by turns, so a subset of them stays awake. */
void
KeepAwake(TimePlan& plan,
          const LifetimeGoal& goal,
          const PartitionInput& input,
          const RunState& run)
{
    const auto isRestless = [&](uint32_t sensor) {
        return run.drains[sensor].asleep >= run.drains[sensor].awake;
    };
    TimePlan best;
    for (const Sensors& cover : plan.covers)
    {
        if (std::all_of(cover.begin(), cover.end(), isRestless) &&
            goal.GetLoad(goal.CountBreach(cover)) <= 0)
        {
            double life = FOREVER;
            for (const uint32_t sensor : cover)
            {
                life = std::min(life, GetEndurance(input, run, sensor, 1));
            }
            best = life > best.lifetime ? TimePlan{{cover}, {life}, life} : best;
        }
    }
    if (best.lifetime > 0)
    {
        plan = std::move(best);
    }
}

} // namespace

LongestLife::LongestLife(const PartitionInput& input, bool mean)
    : m_mean(mean),
      m_inRun(input.run.has_value()),
      m_goal(MakeLongestGoal(input, mean))
{
    if (input.run && input.relaying)
    {
        m_relayed.emplace(input, mean);
    }
    else if (m_goal.GetProblem().quota > 0)
    {
        m_search.emplace(m_goal);
    }
}

bool
LongestLife::Suits(const PartitionInput& input, bool mean) const
{
    return mean == m_mean && input.run.has_value() == m_inRun &&
           (input.run && input.relaying) == m_relayed.has_value();
}

LifeAnswer
LongestLife::Plan(const PartitionInput& input, double effort, Dice& dice, Budget budget)
{
    if (m_relayed && input.run)
    {
        return m_relayed->Plan(input, *input.run, effort, dice, budget);
    }
    m_effort = effort;
    m_goal = MakeLongestGoal(input, m_mean);
    if (input.run)
    {
        PlanRun(input, *input.run, dice, budget);
        return AnswerRun(input, *input.run);
    }
    const std::vector<double> energy = GetLivingEnergy(input);
    Search(input, energy, dice, budget);
    LifeAnswer answer{m_plan.ToSchedule(), {}};
    answer.proved.lifetime = std::max(m_search && !m_search->IsProved() ? m_search->GetBound() : 0,
                                      GetPlannedLifetime(answer.schedule, energy));
    return answer;
}

void
LongestLife::PlanRun(const PartitionInput& input, const RunState& run, Dice& dice, Budget& budget)
{
    const bool first = m_first;
    const double now = run.elapsed.GetSeconds();
    double horizon = first ? Scout(input, run, dice, budget) : std::max(0.0, m_end - now);
    std::vector<double> supply = GetSupply(input, run, horizon);
    Search(input, supply, dice, budget);

    // A first plan that is proved is worth keeping so. Any other has later epochs to mend it.
    const bool exact = !m_search || (first && m_search->IsProved());
    const double close = 1 - (exact ? LifetimeSearch::TOLERANCE / 10 : 1e-3);
    Budget rest = budget.Split(0.2 * m_effort * LifetimeSearch::WORK);
    for (int rounds = exact ? 6 : 1; m_plan.lifetime > 0; --rounds)
    {
        const double shrinkage = GetBoundFor(GetSupply(input, run, m_plan.lifetime)) /
                                 (m_search ? m_search->GetBound() : m_plan.lifetime);
        const double next = CorrectHorizon(horizon, m_plan.lifetime, shrinkage);
        m_end = now + next;
        if (rounds == 0 || std::min(horizon, next) >= close * std::max(horizon, next) ||
            GetLife(input, run) >= close * next || rest.IsSpent())
        {
            break;
        }
        horizon = next;
        supply = GetSupply(input, run, horizon);
        if (exact && m_search)
        {
            m_search->Resume(supply, dice, rest.SplitShare(1));
            m_plan = m_search->GetPlan();
        }
        else
        {
            Search(input, supply, dice, budget);
        }
    }
    KeepAwake(m_plan, m_goal, input, run);
}

double
LongestLife::Scout(const PartitionInput& input,
                   const RunState& run,
                   Dice dice,
                   Budget& budget) const
{
    const auto paysForSleep = [&](uint32_t sensor) { return run.drains[sensor].asleep > 0; };
    if (!m_search || std::none_of(input.living.begin(), input.living.end(), paysForSleep))
    {
        return 0;
    }
    LifetimeSearch scout(m_goal);
    scout.Run(GetSupply(input, run, 0),
              dice,
              budget.Split(0.01 * m_effort * LifetimeSearch::WORK, 0.03));
    const double lifetime = scout.GetPlan().lifetime;
    return lifetime == 0 ? 0
                         : CorrectHorizon(0,
                                          lifetime,
                                          scout.GetBoundFor(GetSupply(input, run, lifetime)) /
                                              scout.GetBound());
}

void
LongestLife::Search(const PartitionInput& input,
                    const std::vector<double>& supply,
                    Dice& dice,
                    Budget& budget)
{
    const bool first = std::exchange(m_first, false);
    if (!m_search)
    {
        m_plan = PlanOneByOne(supply);
        return;
    }
    const bool backUp =
        first && std::all_of(input.living.begin(), input.living.end(), [&](uint32_t sensor) {
            return supply[sensor] == supply[input.living.front()];
        });
    Dice sameDice = dice;
    m_search->SetGoal(m_goal);
    m_search->Run(supply, dice, budget.Split(m_effort * LifetimeSearch::WORK, backUp ? 0.7 : 1));
    if (backUp && !m_search->IsProved())
    {
        // On a large network with equal batteries, disjoint covers are hard to beat.
        m_search->Suggest(PlanDisjointly(input, supply, m_effort, sameDice, budget.SplitShare(1)));
    }
    m_plan = m_search->GetPlan();
}

double
LongestLife::GetBoundFor(const std::vector<double>& supply) const
{
    return m_search ? m_search->GetBoundFor(supply)
                    : std::accumulate(supply.begin(), supply.end(), 0.0);
}

double
LongestLife::GetLife(const PartitionInput& input, const RunState& run) const
{
    return CapBySavings(m_goal, m_plan, GetRotationLife(input, run, m_plan));
}

LifeAnswer
LongestLife::AnswerRun(const PartitionInput& input, const RunState& run) const
{
    LifeAnswer answer;
    ProvedBounds& proved = answer.proved;
    if (m_plan.covers.empty() ? !m_search || m_search->IsProved()
                              : IsBroke(m_goal, m_plan.covers.front(), input))
    {
        proved.lifetime = proved.plannedSeconds = proved.seconds = 0;
        return answer;
    }
    answer.schedule = m_plan.ToSchedule();

    // A rotation that lasted longer than this one would have no more than its supply to spend.
    const double life = GetLife(input, run);
    const double bound = GetBoundFor(GetSupply(input, run, std::min(life, FOREVER)));
    proved.plannedSeconds = life;
    proved.seconds = Settle(life, bound < FOREVER / 2 ? bound : HUGE_VAL);

    // The saved breach is in seconds, so the joules are turned into those at the mean power.
    double watts = 0;
    for (const uint32_t sensor : input.living)
    {
        watts += run.drains[sensor].awake / static_cast<double>(input.living.size());
    }
    watts = watts > 0 ? watts : 1;
    std::vector<double> energy = GetLivingEnergy(input);
    const double planned = GetPlannedLifetime(answer.schedule, energy);
    for (double& joules : energy)
    {
        joules /= watts;
    }
    proved.lifetime = Settle(planned, watts * GetBoundFor(energy));
    return answer;
}

} // namespace ns3::wsn
