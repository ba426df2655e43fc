// SPDX-License-Identifier: GPL-2.0-only

#include "relayed-life.h"

#include "stamina.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** How a supply allows for sleep. */
struct SleepRule
{
    double horizon;    //!< the seconds of it
    double least;      //!< the share of its energy that a sensor is given in any case
    bool light{false}; //!< whether at the least that a mote can draw, as for a bound
};

/** One that would sleep most of its energy away is better used up before the end. */
constexpr double LEAST_SUPPLY = 0.5;

std::vector<double>
GetSpareJoules(const PartitionInput& input, const RunState& run, const SleepRule& rule)
{
    std::vector<double> supply(input.energy.size(), 0.0);
    for (const uint32_t sensor : input.living)
    {
        const double joules = GetUsableEnergy(input, run, sensor);
        const double watts =
            rule.light ? input.relaying->motes[sensor].leastAsleep : run.drains[sensor].asleep;
        supply[sensor] = std::max(rule.least * joules, joules - watts * rule.horizon);
    }
    return supply;
}

/**
 * The dead pay for no sleep. So of a plan in which each sensor is awake alone, this leaves just the
 * weakest that relays for nobody, if there is one whose sleep costs anything.
 */
void
UseUpTheWeakest(LifeAnswer& answer, const PartitionInput& input, const RunState& run)
{
    std::set<uint32_t> relays;
    for (const auto& hops : answer.hops)
    {
        for (const auto& [from, to] : hops)
        {
            relays.insert(to);
        }
    }
    if (answer.hops.empty())
    {
        for (const uint32_t sensor : input.living)
        {
            relays.insert(input.relaying->routes[sensor]);
        }
    }
    std::optional<std::size_t> weakest;
    double least = HUGE_VAL;
    for (std::size_t k = 0; k < answer.schedule.size(); ++k)
    {
        const uint32_t sensor = answer.schedule[k].sensors.front();
        const double life = GetEndurance(input, run, sensor, 1);
        if (relays.count(sensor) == 0 && run.drains[sensor].asleep > 0 && life < least)
        {
            least = life;
            weakest = k;
        }
    }
    if (weakest)
    {
        answer.schedule = {{answer.schedule[*weakest].sensors, 1}};
        if (!answer.hops.empty())
        {
            answer.hops = decltype(answer.hops)(1, answer.hops[*weakest]);
        }
    }
}

} // namespace

RelayPlanner::RelayPlanner(const LifetimeGoal& goal)
    : m_search(goal)
{
}

void
RelayPlanner::Run(const LifetimeGoal& goal,
                  const PartitionInput& input,
                  const std::vector<double>& supply,
                  Dice& dice,
                  Budget budget)
{
    m_relaying = input.relaying;
    if (!m_relaying->plansRoutes && !m_relaying->losesFrames)
    {
        const bool first = !m_free;
        if (first)
        {
            m_free.emplace(goal);
        }
        auto free = std::make_shared<Relaying>(*m_relaying);
        free->plansRoutes = true;
        m_free->Update(goal, std::move(free), supply);
        if (first)
        {
            m_free->Run(dice, budget.SplitShare(0.3));
        }
    }
    m_search.Update(goal, m_relaying, supply);
    m_search.Run(dice, budget.SplitShare(1));
}

RelaySearch&
RelayPlanner::GetSearch()
{
    return m_search;
}

double
RelayPlanner::GetBoundFor(std::vector<double> supply) const
{
    for (std::size_t sensor = 0; sensor < supply.size(); ++sensor)
    {
        supply[sensor] /= m_relaying->motes[sensor].leastShare;
    }
    const double plain = m_search.GetRelayFreeBound(supply);
    return m_relaying->losesFrames
               ? plain
               : std::min(plain, (m_free ? *m_free : m_search).GetBoundFor(supply));
}

LifeAnswer
RelayPlanner::GetAnswer() const
{
    LifeAnswer answer{m_search.GetPlan().ToTimePlan().ToSchedule(), {}};
    if (m_relaying->plansRoutes)
    {
        answer.hops = m_search.GetPlan().ListHops();
    }
    return answer;
}

LongestRelayedLife::LongestRelayedLife(const PartitionInput& input, bool mean)
    : m_mean(mean),
      m_planner(MakeLongestGoal(input, mean))
{
}

LifeAnswer
LongestRelayedLife::Plan(const PartitionInput& input,
                         const RunState& run,
                         double effort,
                         Dice& dice,
                         Budget budget)
{
    const LifetimeGoal goal = MakeLongestGoal(input, m_mean);
    RelaySearch& search = m_planner.GetSearch();
    const RoutedPlan& plan = search.GetPlan();
    const auto getSupply = [&](double horizon) {
        return GetSpareJoules(input, run, {horizon, LEAST_SUPPLY});
    };
    const auto getLife = [&] {
        return CapBySavings(goal, plan.ToTimePlan(), GetRoutedLife(input, run, plan));
    };
    const bool first = std::exchange(m_first, false);
    const double now = run.elapsed.GetSeconds();
    double horizon = std::max(0.0, m_end - now);
    const double work = effort * LifetimeSearch::WORK;
    m_planner.Run(goal, input, getSupply(horizon), dice, budget.Split(work, first ? 0.8 : 1));

    // A first plan is made as if sleep were free. Any later one has more epochs to mend it.
    const double close = 1 - (first && search.IsProved() ? LifetimeSearch::TOLERANCE / 10 : 1e-3);
    Budget rest = budget.Split(0.2 * work);
    for (int rounds = first ? 6 : 1; plan.lifetime > 0; --rounds)
    {
        const double shrinkage =
            search.GetBoundFor(getSupply(plan.lifetime)) / search.GetBoundFor(getSupply(horizon));
        const double next = CorrectHorizon(horizon, plan.lifetime, shrinkage);
        m_end = now + next;
        if (rounds == 0 || std::min(horizon, next) >= close * std::max(horizon, next) ||
            getLife() >= close * next || rest.IsSpent())
        {
            break;
        }
        horizon = next;
        if (first)
        {
            search.Update(goal, input.relaying, getSupply(horizon));
            search.Resume(dice, rest.SplitShare(0.6));
        }
        else
        {
            m_planner.Run(goal, input, getSupply(horizon), dice, budget.Split(work));
        }
    }

    LifeAnswer answer = m_planner.GetAnswer();
    ProvedBounds& proved = answer.proved;
    if (answer.schedule.empty() ? search.IsProved()
                                : IsBroke(goal, answer.schedule.front().sensors, input))
    {
        answer = {};
        proved.lifetime = proved.plannedSeconds = proved.seconds = 0;
        return answer;
    }
    // A rotation that lasted longer than this one would have no more than its supply to spend.
    const double life = getLife();
    const double bound = m_planner.GetBoundFor(
        GetSpareJoules(input, run, {std::min(life, FOREVER), LEAST_SUPPLY, true}));
    proved.plannedSeconds = life;
    proved.seconds = Settle(life, bound < FOREVER / 2 ? bound : HUGE_VAL);
    if (answer.schedule.empty())
    {
        // Joules awake tell nothing of a life with relays, but that a cover is not ruled out.
        const std::vector<double> energy = GetLivingEnergy(input);
        proved.lifetime = std::accumulate(energy.begin(), energy.end(), 0.0);
    }
    return answer;
}

double
LongestRelayedLife::GetSleepFreeBound(const PartitionInput& input, const RunState& run) const
{
    return m_planner.GetBoundFor(GetSpareJoules(input, run, {0, 1}));
}

LifeAnswer
LastingRelayedLife::Plan(const PartitionInput& input,
                         const RunState& run,
                         double seconds,
                         double effort,
                         Dice& dice,
                         Budget budget)
{
    const LifetimeGoal goal = LifetimeGoal::Lasting(input.map, input.bandwidth, seconds);
    if (!m_planner)
    {
        m_planner.emplace(goal);
    }
    RelaySearch& search = m_planner->GetSearch();
    const std::vector<double> supply = GetSpareJoules(input, run, {seconds, 0});
    m_planner->Run(goal, input, supply, dice, budget.Split(effort * LifetimeSearch::WORK, 0.8));
    if (!search.Lasts())
    {
        // Any breach will do, and so each sensor is awake alone.
        PartitionInput loose = input;
        loose.breachLimit = 1;
        if (!m_longest)
        {
            m_longest.emplace(loose, false);
        }
        LifeAnswer longest = m_longest->Plan(loose, run, effort, dice, budget.SplitShare(1));
        longest.proved.lifetime.reset();
        longest.proved.seconds = m_longest->GetSleepFreeBound(loose, run);
        longest.proved.breachRate = 0;
        UseUpTheWeakest(longest, input, run);
        return longest;
    }

    LifeAnswer answer = m_planner->GetAnswer();
    const double bound = m_planner->GetBoundFor(GetSpareJoules(input, run, {seconds, 0, true}));
    const bool met = search.GetScore() >= (1 - LifetimeSearch::TOLERANCE) * bound;
    answer.proved.breachRate = goal.BoundRate(answer.schedule, bound, met);
    return answer;
}

} // namespace ns3::wsn
