// SPDX-License-Identifier: GPL-2.0-only

#include "lifetime-search.h"

#include "cheapest-cover.h"
#include "cover-search.h"
#include "lifetime-seed.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @param longest the network's life at the most, beyond which no sensor can be awake */
Cut
CutAt(const Prices& prices, double least, const std::vector<double>& energy, double longest)
{
    double worth = 0;
    for (std::size_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        worth +=
            energy[sensor] > 0 ? prices.sensors[sensor] * std::min(longest, energy[sensor]) : 0;
    }
    return {least, worth, prices.breach.value_or(0)};
}

} // namespace

LifetimeSearch::LifetimeSearch(const LifetimeGoal& goal)
    : m_goal(goal),
      m_draft(goal.GetProblem()),
      m_program(m_goal),
      m_pricing(m_goal, m_draft),
      m_energy(goal.GetProblem().map.GetSensorCount(), 0.0),
      m_fullEnergy(m_energy)
{
}

void
LifetimeSearch::SetGoal(const LifetimeGoal& goal)
{
    m_goal = goal;
}

void
LifetimeSearch::Learn(const Findings& other, const std::vector<double>& energy)
{
    m_energy = energy;
    Suggest(m_goal.Select(other.plan));

    m_bound = std::min(m_ceiling, other.bound);
    if (!other.proof.sensors.empty())
    {
        NoteBound(other.proof, other.proof.cutoff);
    }
    m_ceiling = std::exchange(m_bound, 0);
}

LifetimeSearch::Findings
LifetimeSearch::GetFindings() const
{
    return {m_plan, m_bound, m_proof};
}

void
LifetimeSearch::Run(const std::vector<double>& energy, Dice& dice, Budget budget)
{
    const bool died = std::count(energy.begin(), energy.end(), 0.0) >
                      std::count(m_energy.begin(), m_energy.end(), 0.0);
    const bool first = m_longest == 0 && m_bound == 0;
    const double change = TakeEnergy(energy);
    const bool cold = first || m_plan.lifetime == 0 || change >= 1;
    // Changes earn budget. A search too small to be of use borrows, and later ones wait for that.
    m_credit = cold ? 1 : std::min(1.0, m_credit + change);
    // Most of a small network's budget is for a proof, which a later plan can do without.
    const double work = GetApproachWork();
    const double full = budget.GetWorkLeft();
    const double whole = cold ? full : std::clamp(work, 0.05 * full, full);
    if (m_credit < 0 || whole == 0)
    {
        return;
    }
    Budget own = budget.Split(whole * std::max(m_credit, 1e-3));
    m_goodGap = cold || change > 0.02 ? TOLERANCE : SLIGHT;
    if (cold && !IsDone())
    {
        Seed(dice, own);
        FindFirstCover(dice, own.SplitShare(1));
    }
    if ((cold ? m_score > 0.97 * m_bound : died) && !m_goal.PricesBreach())
    {
        MendGreedily(dice, own.SplitShare(0.05));
    }
    if (m_goal.FixesLifetime() && !IsDone())
    {
        Suggest(m_plan); // stretching it made new subsets
    }
    const double forBounds = 0.02 * own.GetWorkLeft();
    Budget search = own.SplitShare(0.985);
    if (cold || work > 0.3 * full)
    {
        Approach(cold, dice, search);
    }
    Generate(dice, search.SplitShare(1));
    TightenBound(m_pricing.GetSteadyPrices(), own.Split(forBounds, 0.5));
    TightenBound(m_prices, own.Split(forBounds));
    m_credit = cold ? 0 : m_credit - own.GetSpent() / whole;
}

void
LifetimeSearch::Resume(const std::vector<double>& energy, Dice& dice, Budget budget)
{
    TakeEnergy(energy);
    m_goodGap = TOLERANCE / 2;
    Generate(dice, budget.SplitShare(1));
}

void
LifetimeSearch::Suggest(TimePlan plan)
{
    for (const Sensors& cover : plan.covers)
    {
        m_program.Add(cover);
    }
    Offer(std::move(plan));
}

const TimePlan&
LifetimeSearch::GetPlan() const
{
    return m_plan;
}

double
LifetimeSearch::GetScore() const
{
    return m_score;
}

double
LifetimeSearch::GetBound() const
{
    return m_bound;
}

double
LifetimeSearch::GetBoundFor(const std::vector<double>& energy) const
{
    const double plain = m_goal.GetBound(energy);
    if (m_proof.sensors.empty() || plain == 0)
    {
        return plain;
    }
    const Cut cut = CutAt(m_proof, m_proof.cutoff, energy, m_goal.GetLongest(plain));
    return std::min(plain, m_goal.GetBound(cut));
}

bool
LifetimeSearch::IsProved() const
{
    return m_score >= (1 - TOLERANCE) * m_bound;
}

bool
LifetimeSearch::IsDone() const
{
    return m_score >= (1 - m_goodGap) * m_bound;
}

double
LifetimeSearch::TakeEnergy(const std::vector<double>& energy)
{
    double drained = 0;
    double deaths = 0;
    bool joined = false;
    for (std::size_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        double& full = m_fullEnergy[sensor];
        full = std::max(full, energy[sensor]);
        drained += full > 0 ? std::abs(energy[sensor] - m_energy[sensor]) / full : 0;
        deaths += (energy[sensor] > 0) != (m_energy[sensor] > 0) ? 1 : 0;
        joined = joined || (energy[sensor] > 0 && m_energy[sensor] == 0);
    }
    m_energy = energy;
    m_scale = 0;
    if (m_list && !m_list->Spans(ListSensorsFrom(energy)))
    {
        m_list.reset();
    }
    const double before = m_plan.lifetime;
    m_longest = std::max(m_longest, before);
    m_goal.Fit(m_plan, energy);
    m_score = m_goal.GetScore(m_plan);
    const double shortened = before > 0 ? (before - m_plan.lifetime) / m_longest : 0;

    const double lastBound = m_bound;
    m_bound = std::min(m_goal.GetBound(energy), std::exchange(m_ceiling, UNAVAILABLE));
    if (!m_proof.sensors.empty())
    {
        NoteBound(m_proof, m_proof.cutoff);
    }
    // One newcomer can lengthen the life by much, and should not wait for old debts to be paid.
    const double lengthened = joined && m_bound > 0 ? 1 - lastBound / m_bound : 0;
    m_credit = joined ? std::max(0.0, m_credit) : m_credit;
    const auto sensors = static_cast<double>(energy.size());
    return std::max({drained / sensors, shortened, lengthened}) + deaths / sensors;
}

void
LifetimeSearch::Seed(Dice& dice, Budget& budget)
{
    if (m_goal.PricesBreach())
    {
        for (TimePlan& plan : PlanBySize(m_draft, m_goal, m_energy, dice, budget.SplitShare(0.3)))
        {
            Suggest(std::move(plan));
        }
    }
    // Covers suit every goal, and are hard to beat where it allows little breach.
    const bool covers =
        !m_goal.FixesLifetime() || m_bound == m_goal.GetValue(0) * m_goal.GetCapacity();
    if (IsDone() || !covers || m_goal.GetProblem().quota == 0)
    {
        return;
    }
    const double work = std::min(0.03 * budget.GetWorkLeft(), 1e6 + 0.1 * GetApproachWork());
    Suggest(
        PlanGreedily(m_draft, m_energy, m_goal.GetLongest(m_bound), dice, budget.Split(work, 0.3)));
}

void
LifetimeSearch::FindFirstCover(Dice& dice, Budget budget)
{
    const CoverProblem& problem = m_goal.GetProblem();
    const Sensors living = ListSensorsFrom(m_energy);
    const Prices seats{
        MakeUnitCosts(problem.map, living),
        {},
        0.5 + static_cast<double>(std::min<std::size_t>(problem.bandwidth, problem.GetLargest()))};
    Sensors smallest = living;
    // Two searches take ever longer turns: one can rule a cover out, and the other finds it sooner.
    for (double work = 1e5; m_plan.lifetime == 0 && !IsDone() && !budget.IsSpent(); work *= 2)
    {
        const CheapCovers cheap =
            FindCheapestCover(m_draft, seats.sensors, seats.cutoff, true, budget.Split(work, 0.3));
        NoteBound(seats, cheap.bound);
        m_draft.Assign(cheap.covers.empty() ? smallest : cheap.covers.back());
        if (m_draft.GetShortfall() > 0 || (cheap.complete && cheap.covers.empty()))
        {
            m_bound = 0;
            return;
        }
        smallest = SeekCheaperCover(m_draft,
                                    {seats.sensors, {}, UNAVAILABLE},
                                    dice,
                                    budget.Split(2 * work));
        if (smallest.size() <= problem.bandwidth)
        {
            Suggest({{smallest}, {m_bound}, m_bound});
            return;
        }
    }
}

void
LifetimeSearch::Approach(bool cold, Dice& dice, Budget& budget)
{
    // Clp is often enough on a small network, and where a few poor targets end the life.
    const double work = GetApproachWork();
    if (m_score > 0.97 * m_bound || work < 0.1 * budget.GetWorkLeft())
    {
        Generate(dice, budget.Split(0.25 * std::min(work, budget.GetWorkLeft()), 0.25));
    }
    const double enough = 0.998 * m_bound;
    if (m_plan.lifetime == 0 || m_score >= enough)
    {
        return;
    }
    const double size = m_plan.GetMeanSize();
    const auto sensors = static_cast<double>(ListSensorsFrom(m_energy).size());
    if (cold ? budget.EstimateWorkLeft() > 1500 * size * sensors
             : !m_pricing.GetSteadyPrices().sensors.empty())
    {
        Suggest(m_pricing.Approach(m_energy, m_plan, enough, dice, budget.Split(work)));
    }
    else if (cold && !m_goal.FixesLifetime() && m_goal.GetProblem().quota > 0)
    {
        Suggest(PlanInBands(m_draft, m_energy, size, dice, budget.Split(work)));
    }
}

double
LifetimeSearch::GetApproachWork() const
{
    const auto sensors = static_cast<double>(ListSensorsFrom(m_energy).size());
    return 30 * sensors * sensors * sensors;
}

void
LifetimeSearch::MendGreedily(Dice dice, Budget budget)
{
    // First on what the plan leaves of the batteries, and then from nothing.
    for (TimePlan plan : {m_plan, TimePlan()})
    {
        if (IsDone() || budget.IsSpent())
        {
            return;
        }
        std::vector<double> left = plan.GetLoads(m_energy.size());
        for (std::size_t sensor = 0; sensor < left.size(); ++sensor)
        {
            const double spare = m_energy[sensor] - left[sensor];
            left[sensor] = spare > TOLERANCE * m_energy[sensor] ? spare : 0;
        }
        plan.Append(
            PlanGreedily(m_draft, left, m_bound - plan.lifetime, dice, budget.SplitShare(0.5)));
        if (plan.lifetime >= (1 - m_goodGap) * m_bound)
        {
            Suggest(std::move(plan));
        }
    }
}

void
LifetimeSearch::Offer(TimePlan plan)
{
    m_goal.Fit(plan, m_energy);
    if (const double score = m_goal.GetScore(plan); score >= m_score)
    {
        m_score = score;
        m_plan = std::move(plan);
    }
}

void
LifetimeSearch::Generate(Dice& dice, Budget budget)
{
    m_pricing.Restart();
    // Where breach has a price, the last columns are ones that local searches find slowly, and an
    // exact one often at once. So it goes first for as long as it needs no more work than this.
    double quickWork = m_goal.PricesBreach() ? 2e4 : 0;
    double milestone = m_score;
    double stalledSince = 0;
    bool plenty = true; // whether the last round found many covers
    Verdict verdict = OPEN;
    for (double start = 0; verdict != NONE && !IsDone() && Solve(budget) && !IsDone();
         start = budget.GetSpent())
    {
        const double solved = budget.GetSpent();
        const double whole = solved + budget.EstimateWorkLeft();
        if (m_score > (1 + SLIGHT) * milestone || plenty)
        {
            milestone = m_score;
            stalledSince = solved;
        }
        if (solved - stalledSince > 0.05 * whole)
        {
            // Little is left to gain but the proof. One long turn is likelier to reach it than
            // several short ones.
            verdict = TryToProve(0.2 * whole, budget) == FOUND ? FOUND : NONE;
            continue;
        }
        verdict = m_list || quickWork > 0 ? PriceExactly(budget.Split(quickWork)) : OPEN;
        if (verdict == OPEN)
        {
            const double before = budget.GetSpent();
            const std::size_t found =
                m_pricing.Price([this](const Sensors& cover) { return m_program.Add(cover); },
                                m_optimum,
                                m_prices,
                                solved - start,
                                dice,
                                budget.SplitShare(1));
            const double work = budget.GetSpent() - before;
            plenty = found >= 10;
            quickWork = m_goal.PricesBreach() && !plenty ? 0.1 * work : 0;
            verdict = found > 0 ? FOUND : TryToProve(std::max(1e5, 2 * work), budget);
        }
    }
}

LifetimeSearch::Verdict
LifetimeSearch::TryToProve(double work, Budget& budget)
{
    const Sensors living = ListSensorsFrom(m_energy);
    if (!m_list && !m_goal.PricesBreach() && 2 * m_optimum.covers.size() < living.size() &&
        m_optimum.Fills(m_goal.GetProblem().bandwidth))
    {
        m_list = CoverList::Make(m_draft, living, budget.Split(2 * work, 0.7));
    }
    return PriceExactly(budget.Split(work));
}

bool
LifetimeSearch::Solve(Budget& budget)
{
    if (m_plan.lifetime == 0)
    {
        return false;
    }
    // An optimum far beyond the scale may have been capped by it.
    do
    {
        if (m_plan.lifetime > 10 * m_scale)
        {
            m_scale = m_plan.lifetime;
            m_program.SetEnergy(m_energy, m_scale);
        }
        const bool solved = m_program.Solve(budget);
        m_optimum = m_program.GetPlan();
        m_optimum.FitTo(m_energy);
        Offer(m_optimum);
        if (!solved)
        {
            return false;
        }
    } while (m_plan.lifetime > 10 * m_scale);
    m_prices = m_program.GetPrices();
    for (std::size_t sensor = 0; sensor < m_energy.size(); ++sensor)
    {
        if (m_energy[sensor] == 0)
        {
            m_prices.sensors[sensor] = UNAVAILABLE;
        }
    }
    m_program.Trim(m_prices);
    return !budget.IsSpent() && m_optimum.lifetime > 0;
}

LifetimeSearch::Verdict
LifetimeSearch::PriceExactly(Budget budget)
{
    const CheapCovers cheap = m_list ? m_list->FindCheapest(m_prices.sensors, m_prices.cutoff)
                                     : FindCheapestCover(m_draft,
                                                         m_prices.sensors,
                                                         m_prices.cutoff,
                                                         true,
                                                         budget.SplitShare(1),
                                                         m_prices.breach);
    NoteBound(m_prices, cheap.bound);
    for (const Sensors& cover : cheap.covers)
    {
        m_program.Add(cover);
    }
    return m_program.HasNewCovers() ? FOUND : cheap.complete ? NONE : OPEN;
}

void
LifetimeSearch::TightenBound(const Prices& prices, Budget budget)
{
    while (!prices.sensors.empty() && !IsDone() && !budget.IsSpent())
    {
        // If no cover costs less than this, a quarter of the gap is closed.
        const double goal = m_goal.GetLeast(MakeCut(prices, 0), 0.75 * m_bound + 0.25 * m_score);
        if (!(goal > 0 && goal < UNAVAILABLE))
        {
            return;
        }
        const CheapCovers cheap = FindCheapestCover(m_draft,
                                                    prices.sensors,
                                                    goal,
                                                    false,
                                                    budget.SplitShare(1),
                                                    prices.breach);
        NoteBound(prices, cheap.bound);
        if (!cheap.complete || !cheap.covers.empty())
        {
            return;
        }
    }
}

Cut
LifetimeSearch::MakeCut(const Prices& prices, double least) const
{
    return CutAt(prices, least, m_energy, m_goal.GetLongest(m_bound));
}

void
LifetimeSearch::NoteBound(const Prices& prices, double least)
{
    // Prices for covers alone say nothing of other subsets.
    if (prices.breach.has_value() != m_goal.PricesBreach())
    {
        return;
    }
    if (const double bound = m_goal.GetBound(MakeCut(prices, least)); bound < m_bound)
    {
        m_bound = bound;
        m_proof = prices;
        m_proof.cutoff = least;
    }
}

} // namespace ns3::wsn
