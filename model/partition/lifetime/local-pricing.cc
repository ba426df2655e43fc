// SPDX-License-Identifier: GPL-2.0-only

#include "local-pricing.h"

#include "cover-search.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

/** Soft rows at first let the prices find their level, and stiffer ones then make them exact. */
constexpr double FIRST_STIFFNESS = 0.15;

/** @return the point that is a share of the way between the two, on a scale of ratios */
double
Glide(double from, double to, double share)
{
    return from * std::pow(to / from, share);
}

} // namespace

LocalPricing::LocalPricing(const LifetimeGoal& goal, CoverDraft& draft)
    : m_goal(goal),
      m_draft(draft),
      m_soft(goal)
{
}

TimePlan
LocalPricing::Approach(const std::vector<double>& energy,
                       const TimePlan& plan,
                       double enough,
                       Dice& dice,
                       Budget budget)
{
    constexpr double HITS = 0.4;    // searches grow longer until this share finds a cover
    constexpr double SWEEPS = 0.07; // their work, as a share of the searches'
    const auto sensors = static_cast<double>(energy.size());
    const double least =
        std::max(100 * plan.GetMeanSize(), budget.EstimateWorkLeft() / (30 * sensors));
    double work = least;
    double sweepWork = m_soft.Start(energy, plan, FIRST_STIFFNESS);
    budget.Spend(3 * sweepWork);
    double due = 0;
    Budget searches = budget.SplitShare(0.95);
    // Where even long searches keep failing, covers are so few that Clp does better.
    for (int misses = 0; !searches.IsSpent() && m_soft.GetSafeScore() < enough &&
                         (misses < 40 || work < 3 * least);)
    {
        Budget search = searches.Split(work);
        const std::optional<Sensors> cover =
            Seek(m_soft.PickCover(dice), m_soft.GetPrices(), dice, search.SplitShare(1));
        const bool hit = cover && m_soft.Add(*cover);
        misses = hit ? 0 : misses + 1;
        work = std::max(least, work * (1 + 0.02 * (HITS - (hit ? 1 : 0))));
        due += SWEEPS * search.GetSpent();
        while (due > sweepWork)
        {
            sweepWork = m_soft.Sweep(Glide(FIRST_STIFFNESS, 1, searches.GetProgress()), 0.02);
            searches.Spend(sweepWork);
            due -= sweepWork;
        }
    }

    // Stiffer rows leave less of an overdraft to be cut from the plan.
    const double stiffness = Glide(FIRST_STIFFNESS, 1, searches.GetProgress());
    Budget polish = budget.Split(searches.GetSpent() / 19);
    while (!polish.IsSpent())
    {
        polish.Spend(m_soft.Sweep(Glide(stiffness, 10, polish.GetProgress()), 0.1));
    }
    return m_soft.GetPlan();
}

const Prices&
LocalPricing::GetSteadyPrices() const
{
    return m_soft.GetPrices();
}

std::size_t
LocalPricing::Price(const std::function<bool(const Sensors&)>& add,
                    const TimePlan& optimum,
                    const Prices& prices,
                    double programWork,
                    Dice& dice,
                    Budget budget)
{
    const double work = m_work * optimum.GetMeanSize();
    const std::size_t searches = 10 + prices.sensors.size() * 3 / 10;
    std::size_t found = 0;
    for (std::size_t i = 0; i < searches && !budget.IsSpent(); ++i)
    {
        const std::optional<Sensors> cover =
            Seek(dice.Pick(optimum.covers), prices, dice, budget.Split(work));
        found += cover && add(*cover) ? 1 : 0;
    }
    const bool tooShort = 10 * found < 3 * searches || budget.GetSpent() < programWork;
    m_work = std::clamp(m_work * (found == 0 ? 2 : tooShort ? 1.3 : 0.9), LEAST_WORK, 1e9);
    return found;
}

void
LocalPricing::Restart()
{
    m_work = LEAST_WORK;
}

std::optional<Sensors>
LocalPricing::Seek(const Sensors& start, const Prices& prices, Dice& dice, Budget budget)
{
    m_draft.Assign(start);
    Sensors cover = SeekCheaperCover(m_draft, {prices.sensors, prices.breach}, dice, budget);
    const double cost = GetCost(cover, prices.sensors) +
                        prices.breach.value_or(0) * static_cast<double>(m_goal.CountBreach(cover));
    return cost < prices.cutoff ? std::optional(std::move(cover)) : std::nullopt;
}

} // namespace ns3::wsn
