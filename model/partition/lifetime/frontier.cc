// SPDX-License-Identifier: GPL-2.0-only

#include "frontier.h"

#include "cheapest-cover.h"
#include "relay-search.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace ns3::wsn
{

namespace
{

using Findings = LifetimeSearch::Findings;

/** @return the plan, for as long as it can rotate over the router's present routes */
TimePlan
ExhaustWithRelays(const TimePlan& plan, const FrontierInput& input)
{
    ReportTracer tracer(*input.relaying);
    const RoutedPlan routed = RoutePlan(plan, input.relaying->routes, tracer);
    const std::vector<double> loads = routed.GetLoads(input.joules.size());
    double factor = 1;
    for (std::size_t sensor = 0; sensor < loads.size(); ++sensor)
    {
        factor =
            loads[sensor] > 0 ? std::min(factor, input.joules[sensor] / loads[sensor]) : factor;
    }
    TimePlan exhausted;
    exhausted.Append(routed.ToTimePlan(), factor);
    return exhausted;
}

/** The plans that are known for one W. Any blend of them is a plan too. */
class PlanStock
{
  public:
    PlanStock(const FrontierInput& input, uint32_t bandwidth)
        : m_input(input),
          m_bandwidth(bandwidth),
          m_counter(input.map)
    {
    }

    /** Takes the part of it that is within W. */
    void Add(const TimePlan& plan)
    {
        Item item;
        for (std::size_t k = 0; k < plan.covers.size(); ++k)
        {
            if (plan.covers[k].size() <= m_bandwidth)
            {
                item.plan.Add(plan.covers[k], plan.times[k]);
                item.breachTime +=
                    plan.times[k] * static_cast<double>(m_counter.Count(plan.covers[k]));
            }
        }
        if (item.plan.lifetime > 0)
        {
            m_items.push_back(std::move(item));
        }
    }

    void Adopt(const PlanStock& stricter)
    {
        m_items.insert(m_items.end(), stricter.m_items.begin(), stricter.m_items.end());
    }

    struct Blend
    {
        TimePlan ToPlan() const
        {
            TimePlan plan;
            for (const auto& [part, share] : parts)
            {
                if (share > 0)
                {
                    plan.Append(*part, share);
                }
            }
            return plan;
        }

        double lifetime{0};
        std::array<std::pair<const TimePlan*, double>, 2> parts{}; //!< valid until the next Add()
    };

    /** @return the longest plan, or blend of two, whose mean breach is within the limit */
    Blend FindBest(double limit) const
    {
        // A plan that was made for the limit may pass it by rounding.
        const double allowed =
            Demand::Of(m_input.map).GetMeanAllowance(limit) * (1 + TimePlan::NEGLIGIBLE);
        Blend best;
        for (const Item& under : m_items)
        {
            const double room = allowed * under.plan.lifetime - under.breachTime;
            for (auto over = m_items.begin(); over != m_items.end() && room >= 0; ++over)
            {
                const double excess = over->breachTime - allowed * over->plan.lifetime;
                const double share = excess > 0 ? room / (room + excess) : 0;
                const double lifetime =
                    (1 - share) * under.plan.lifetime + share * over->plan.lifetime;
                if (lifetime > best.lifetime)
                {
                    best = {lifetime, {{{&under.plan, 1 - share}, {&over->plan, share}}}};
                }
            }
        }
        return best;
    }

  private:
    struct Item
    {
        TimePlan plan;
        double breachTime{0}; //!< summed over the coverable stakes
    };

    const FrontierInput& m_input;
    uint32_t m_bandwidth;
    BreachCounter m_counter;
    std::vector<Item> m_items;
};

/** The searches for one W, which share one budget. */
class FrontierSide
{
  public:
    FrontierSide(const FrontierInput& input, uint32_t bandwidth)
        : m_input(input),
          m_bandwidth(bandwidth),
          m_stock(input, bandwidth)
    {
        const TimePlan plan = PlanOneByOne(input.stamina);
        m_stock.Add(input.relaying ? ExhaustWithRelays(plan, input) : plan);
    }

    void Add(const TimePlan& plan)
    {
        m_stock.Add(plan);
    }

    /**
     * @return the least breach that it finds in one subset, as a share; nothing if it finds none
     */
    std::optional<double> FindOnset(Budget budget)
    {
        const Stake stakes = Demand::Of(m_input.map).GetCoverable();
        const auto coverable = static_cast<double>(stakes);
        Costs costs;
        for (const double stamina : m_input.stamina)
        {
            costs.push_back(stamina > 0 ? 0 : UNAVAILABLE);
        }
        CoverDraft draft({m_input.map, stakes, m_bandwidth, true});
        const CheapCovers best = FindCheapestCover(draft, costs, coverable, false, budget, 1.0);
        m_leastBreach = std::ceil(best.bound - 1e-6);
        if (best.covers.empty())
        {
            return std::nullopt;
        }
        Add(Exhaust({{best.covers.back(), 1}}, m_input));
        return static_cast<double>(BreachCounter(m_input.map).Count(best.covers.back())) /
               coverable;
    }

    /** @param looser the side with a larger W, already searched at the same limits; or null */
    void Search(const std::vector<double>& limits, const FrontierSide* looser, Budget budget)
    {
        m_limits = limits;
        for (std::size_t i = 0; i < limits.size(); ++i)
        {
            m_findings.push_back({{}, GetPlainBound(limits[i]), {}});
            if (looser != nullptr)
            {
                Add(looser->m_findings[i].plan);
                m_findings[i].bound = std::min(m_findings[i].bound, looser->m_findings[i].bound);
            }
        }
        // What the easy limits leave goes to a second round, if that can do more than the first.
        double most = 0;
        for (int round = 0; round < 2; ++round)
        {
            const double least = std::max(2 * most, 3 * GetSetUpWork());
            for (std::size_t i = limits.size(); i-- > 0 && !budget.IsSpent();)
            {
                // If there is too little for all, it goes to points at even steps, and blends of
                // those fill in the rest.
                const double open = CountOpen(i);
                const double step = std::ceil(open * least / (1 + budget.EstimateWorkLeft()));
                if (!GetPoint(i).IsProved() && step <= open && std::fmod(open - 1, step) == 0)
                {
                    Budget own = budget.SplitShare(1 / std::ceil(open / step));
                    SearchAt(i, looser, own);
                    most = std::max(most, own.GetSpent());
                }
            }
        }
        for (std::size_t i = limits.size(); i-- > 1;)
        {
            if (!GetPoint(i - 1).IsProved())
            {
                const LifetimeGoal goal = MakeGoal(limits[i - 1]);
                TimePlan plan = goal.Select(m_stock.FindBest(limits[i]).ToPlan());
                goal.Fit(plan, m_input.stamina);
                Add(plan);
            }
        }
    }

    /** Takes the plans that a side with a smaller W has found. */
    void Adopt(const FrontierSide& stricter)
    {
        m_stock.Adopt(stricter.m_stock);
    }

    std::vector<FrontierPoint> GetPoints() const
    {
        std::vector<FrontierPoint> points;
        points.reserve(m_limits.size());
        for (std::size_t i = 0; i < m_limits.size(); ++i)
        {
            points.push_back(GetPoint(i));
        }
        return points;
    }

    /** @return the schedule, for as long as it can rotate */
    static TimePlan Exhaust(const Schedule& schedule, const FrontierInput& input)
    {
        const double lifetime = GetPlannedLifetime(schedule, input.stamina);
        TimePlan plan;
        for (const Subset& subset : schedule)
        {
            if (!subset.sensors.empty())
            {
                plan.Add(subset.sensors, subset.share * lifetime);
            }
        }
        return input.relaying ? ExhaustWithRelays(plan, input) : plan;
    }

  private:
    CoverProblem MakeProblem(double limit) const
    {
        return MakeCoverProblem({m_input.map, {}, {}, m_bandwidth, limit});
    }

    LifetimeGoal MakeGoal(double limit) const
    {
        return LifetimeGoal::MeanBreach(MakeProblem(limit), limit);
    }

    /** @return what a search takes that its own count of work leaves out */
    double GetSetUpWork() const
    {
        return 10.0 * static_cast<double>(m_input.map.GetLinkCount()) +
               300.0 * m_input.map.GetSensorCount();
    }

    double GetPlainBound(double limit) const
    {
        if (Demand::Of(m_input.map).GetMeanAllowance(limit) < m_leastBreach)
        {
            return 0;
        }
        return MakeProblem(limit).quota == 0
                   ? std::accumulate(m_input.stamina.begin(), m_input.stamina.end(), 0.0)
                   : MakeGoal(limit).GetBound(m_input.stamina);
    }

    FrontierPoint GetPoint(std::size_t index) const
    {
        FrontierPoint point{m_limits[index],
                            m_stock.FindBest(m_limits[index]).lifetime,
                            UNAVAILABLE};
        for (std::size_t i = index; i < m_limits.size(); ++i)
        {
            point.bound = std::min(point.bound, m_findings[i].bound);
        }
        if (point.lifetime >= (1 - LifetimeSearch::TOLERANCE) * point.bound)
        {
            point.bound = point.lifetime;
        }
        return point;
    }

    /** @return how many points are unproved, up to that one */
    int CountOpen(std::size_t last) const
    {
        int open = 0;
        for (std::size_t i = 0; i <= last; ++i)
        {
            open += GetPoint(i).IsProved() ? 0 : 1;
        }
        return open;
    }

    void SearchAt(std::size_t index, const FrontierSide* looser, Budget& budget)
    {
        const double limit = m_limits[index];
        budget.Spend(GetSetUpWork());
        if (m_input.relaying)
        {
            SearchWithRelaysAt(index, budget);
            return;
        }
        LifetimeSearch search(MakeGoal(limit));
        search.Learn(
            {m_stock.FindBest(limit).ToPlan(), GetPoint(index).bound, m_findings[index].proof},
            m_input.stamina);
        if (looser != nullptr)
        {
            search.Learn(looser->m_findings[index], m_input.stamina);
        }
        if (index + 1 < m_limits.size())
        {
            search.Learn(m_findings[index + 1], m_input.stamina);
        }
        search.Run(m_input.stamina, m_dice, budget.SplitShare(1));
        m_findings[index] = search.GetFindings();
        Add(search.GetPlan());
    }

    void SearchWithRelaysAt(std::size_t index, Budget& budget)
    {
        const double limit = m_limits[index];
        const CoverProblem problem = MakeProblem(limit);
        const LifetimeGoal goal =
            problem.quota > 0 ? MakeGoal(limit) : LifetimeGoal::Covers(problem);
        RelaySearch search(goal);
        search.Update(goal, m_input.relaying, m_input.joules);
        search.Suggest(goal.Select(m_stock.FindBest(limit).ToPlan()));
        if (index + 1 < m_limits.size())
        {
            search.Suggest(goal.Select(m_findings[index + 1].plan));
        }
        search.Run(m_dice, budget.SplitShare(1));
        Findings& findings = m_findings[index];
        findings.plan = search.GetPlan().ToTimePlan();
        findings.bound = std::min(findings.bound, search.GetBound());
        Add(findings.plan);
    }

    const FrontierInput& m_input;
    uint32_t m_bandwidth;
    PlanStock m_stock;
    Dice m_dice{1};
    double m_leastBreach{0}; //!< no subset leaves fewer coverable stakes
    std::vector<double> m_limits;
    std::vector<Findings> m_findings; //!< by limit
};

} // namespace

Frontier
FindFrontier(const FrontierInput& input)
{
    FrontierSide limited(input, input.bandwidth);
    FrontierSide unlimited(input, UNLIMITED_BANDWIDTH);
    for (const Schedule& schedule : input.known)
    {
        const TimePlan plan = FrontierSide::Exhaust(schedule, input);
        limited.Add(plan);
        unlimited.Add(plan);
    }

    constexpr double FOR_ONSET = 0.05;
    const auto makeBudget = [&](double share) {
        return Budget(share * input.effort * LifetimeSearch::WORK, share * input.seconds);
    };
    std::vector<double> limits = input.limits;
    if (const std::optional<double> onset = limited.FindOnset(makeBudget(FOR_ONSET)))
    {
        limits.push_back(*onset);
    }
    std::sort(limits.begin(), limits.end());
    limits.erase(std::unique(limits.begin(), limits.end()), limits.end());

    unlimited.Search(limits, nullptr, makeBudget(1));
    limited.Search(limits, &unlimited, makeBudget(1 - FOR_ONSET));
    unlimited.Adopt(limited);
    return {limited.GetPoints(), unlimited.GetPoints()};
}

} // namespace ns3::wsn
