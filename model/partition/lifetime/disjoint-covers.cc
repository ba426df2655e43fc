// SPDX-License-Identifier: GPL-2.0-only

#include "disjoint-covers.h"

#include "cheapest-cover.h"
#include "cover-search.h"
#include "greedy-covers.h"
#include "lifetime-search.h"
#include "model/coverage/stake-bounds.h"
#include "model/partition/search/annealing.h"
#include "model/partition/search/greedy-fill.h"
#include "model/partition/search/planner.h"
#include "thrifty-covers.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace ns3::wsn
{

namespace
{

/** @return a bound on the lifetime with batteries of 1, as a bound on the disjoint covers */
std::size_t
RoundDown(double lifetime)
{
    return static_cast<std::size_t>(lifetime * (1 + 1e-9));
}

/** @return the closed-form bound: by the poorest targets, and by the least size of a cover */
std::size_t
GetCoverBound(const CoverProblem& problem)
{
    const CoverageMap& map = problem.map;
    std::vector<double> sizes;
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        if (const double size = problem.GetSize(sensor); size > 0)
        {
            sizes.push_back(size);
        }
    }
    std::sort(sizes.begin(), sizes.end(), std::greater<>());
    const double due = (1 - 1e-9) * static_cast<double>(problem.quota);
    std::size_t least = 0;
    for (double covered = 0; covered < due; ++least)
    {
        covered += sizes[least];
    }
    const std::vector<double> ones(map.GetSensorCount(), 1.0);
    return std::min(sizes.size() / least,
                    RoundDown(GetStakeLifetimeBound(map, ones, problem.GetAllowed()).value_or(0)));
}

/**
 * Annealing suits few covers, and falls behind thrifty ones as the sensors grow many. But covers
 * that come near the bound lack sensors around the poor targets, and it shares those out better.
 *
 * @param nearness the covers so far, as a share of the bound
 * @return the share of the work that thrifty covers get
 */
double
GetThrift(uint32_t sensors, double nearness)
{
    return std::clamp(std::min(sensors / 2500.0, 10 * (0.85 - nearness)), 0.1, 1.0);
}

class DisjointSearch
{
  public:
    /** @param problem simplified, of a map that has a cover */
    DisjointSearch(const CoverProblem& problem, Dice& dice)
        : m_problem(problem),
          m_draft(problem),
          m_dice(dice),
          m_bound(GetCoverBound(problem))
    {
    }

    /** Keeps the subsets that are covers, mends the others if it can, and adds more. */
    std::vector<Sensors> Complete(const std::vector<Sensors>& subsets, Budget budget)
    {
        GreedyCovers greedy(m_draft, ListSpares(subsets), m_dice, budget);
        std::vector<std::pair<int64_t, std::size_t>> byShortfall;
        for (std::size_t k = 0; k < subsets.size(); ++k)
        {
            m_draft.Assign(subsets[k]);
            byShortfall.emplace_back(std::max<int64_t>(0, m_draft.GetShortfall()), k);
        }
        std::sort(byShortfall.begin(), byShortfall.end());
        std::vector<Sensors> covers(subsets.size());
        for (const auto& [shortfall, k] : byShortfall)
        {
            covers[k] = greedy.Take(subsets[k]).value_or(Sensors());
        }
        covers.erase(std::remove(covers.begin(), covers.end(), Sensors()), covers.end());
        while (std::optional<Sensors> cover = greedy.Take())
        {
            covers.push_back(std::move(*cover));
        }
        return covers;
    }

    /** Starts again with covers that spare the sensors, and takes those if they are more. */
    void Economize(std::vector<Sensors>& covers, Budget budget)
    {
        if (covers.size() >= m_bound)
        {
            return;
        }
        const std::size_t used = m_problem.map.GetSensorCount() - ListSpares(covers).size();
        const double size = static_cast<double>(used) / static_cast<double>(covers.size());
        std::vector<Sensors> found =
            TakeThriftyCovers(m_problem, size, m_dice, budget.SplitShare(0.95));
        found = Complete(found, budget.SplitShare(1));
        if (found.size() > covers.size())
        {
            covers = std::move(found);
        }
    }

    /** Anneals all sensors in more and more subsets, until the goal is met or a try fails. */
    void Grow(std::vector<Sensors>& covers, std::size_t goal, Budget budget)
    {
        const CoverageMap& map = m_problem.map;
        goal = std::min(goal, m_bound);
        for (std::size_t step = (goal - covers.size() + 7) / 8;
             covers.size() < goal && !budget.IsSpent();)
        {
            const auto count = static_cast<uint32_t>(std::min(goal, covers.size() + step));
            Placement placement(map, count, map.GetSensorCount());
            for (uint32_t k = 0; k < covers.size(); ++k)
            {
                for (const uint32_t sensor : covers[k])
                {
                    placement.Place(sensor, k);
                }
            }
            Budget part = budget.SplitShare(step > 1 ? 0.2 : 0.5);
            part.Spend(static_cast<double>(map.GetLinkCount()));
            FillGreedily(placement, part.SplitShare(0.2));
            AnnealingTask task;
            if (m_problem.GetAllowed() > 0)
            {
                task.objective = Objective::MAX_SUBSET;
                task.goodPeak = Demand::Of(map).GetTotal() - m_problem.quota;
            }
            Anneal(placement, task, m_dice, part.SplitShare(1));

            std::vector<Sensors> subsets;
            subsets.reserve(count);
            for (uint32_t k = 0; k < count; ++k)
            {
                subsets.push_back(placement.GetMembers(k));
            }
            std::vector<Sensors> found = Complete(subsets, budget.SplitShare(0.2));
            if (found.size() < count && step == 1 && budget.GetProgress() > 0.85)
            {
                return; // too little is left for another try
            }
            step = found.size() >= count ? step : (step + 1) / 2;
            if (found.size() > covers.size())
            {
                covers = std::move(found);
            }
        }
    }

    /** Tries to prove that there are no more covers than those found. */
    void TightenBound(std::size_t found, Budget budget)
    {
        // For one more, some cover would have to be this small.
        const std::size_t sensors = m_problem.map.GetSensorCount();
        const std::size_t small = sensors / (found + 1);
        const CheapCovers smallest = FindCheapestCover(m_draft,
                                                       Costs(sensors, 1.0),
                                                       static_cast<double>(small) + 0.5,
                                                       false,
                                                       budget.SplitShare(0.3));
        m_bound =
            std::min(m_bound,
                     sensors / static_cast<std::size_t>(std::max(1.0, std::ceil(smallest.bound))));
        if (m_bound == found)
        {
            return;
        }

        // Disjoint covers are a schedule too, so the longest lifetime bounds their count.
        LifetimeSearch search(LifetimeGoal::Covers(m_problem));
        search.Run(std::vector<double>(sensors, 1.0), m_dice, budget.SplitShare(1));
        m_bound = std::min(m_bound, RoundDown(search.GetBound()));
    }

    /** Trades each cover's sensors for fewer of the spare ones, where that is easy. */
    void Shrink(std::vector<Sensors>& covers, Budget budget)
    {
        constexpr double WORK_A_SENSOR = 2e4;
        Costs costs(m_problem.map.GetSensorCount(), UNAVAILABLE);
        const auto setCosts = [&](const Sensors& sensors, double cost) {
            for (const uint32_t sensor : sensors)
            {
                costs[sensor] = cost;
            }
        };
        setCosts(ListSpares(covers), 1);
        for (std::size_t k = 0; k < covers.size() && !budget.IsSpent(); ++k)
        {
            setCosts(covers[k], 1);
            m_draft.Assign(covers[k]);
            Budget part = budget.SplitShare(1 / static_cast<double>(covers.size() - k));
            const double work = WORK_A_SENSOR * static_cast<double>(covers[k].size());
            covers[k] = SeekCheaperCover(m_draft, {costs}, m_dice, part.Split(work));
            setCosts(covers[k], UNAVAILABLE);
        }
    }

    std::size_t GetBound() const
    {
        return m_bound;
    }

  private:
    Sensors ListSpares(const std::vector<Sensors>& subsets) const
    {
        std::vector<bool> used(m_problem.map.GetSensorCount(), false);
        for (const Sensors& subset : subsets)
        {
            for (const uint32_t sensor : subset)
            {
                used[sensor] = true;
            }
        }
        Sensors spares;
        for (uint32_t sensor = 0; sensor < used.size(); ++sensor)
        {
            if (!used[sensor])
            {
                spares.push_back(sensor);
            }
        }
        return spares;
    }

    CoverProblem m_problem;
    CoverDraft m_draft;
    Dice& m_dice;
    std::size_t m_bound;
};

} // namespace

DisjointCovers
FindDisjointCovers(const PartitionInput& input,
                   const Schedule& last,
                   std::size_t newcomers,
                   double effort,
                   Dice& dice,
                   Budget budget)
{
    const auto sensors = static_cast<uint32_t>(input.living.size());
    CoverProblem problem = MakeCoverProblem(input).Restrict(input.living);
    problem.bandwidth = sensors;
    DisjointCovers result{{}, 0};
    if (problem.quota == 0) // every target may be breached, so one sensor awake is enough
    {
        for (const uint32_t sensor : input.living)
        {
            result.covers.push_back({sensor});
        }
        result.bound = sensors;
    }
    if (problem.quota == 0 || problem.GetAllowed() < 0)
    {
        return result;
    }

    DisjointSearch search(problem, dice);
    std::vector<Sensors>& covers = result.covers;
    covers = search.Complete(ListSurvivors(last, input.living),
                             budget.Split(effort * GREEDY_WORK * (last.empty() ? 0.2 : 1), 0.2));
    // In a large map a move misses the cache, and takes several times as long.
    const double work = std::clamp(5000.0 / sensors, 0.5, 2.0) * effort *
                        GetAnnealingWork(Placement(problem.map, covers.size() + 1, sensors));
    const double share = 4.0 * static_cast<double>(newcomers) / sensors;
    if (last.empty() || share >= 1)
    {
        // A short round of both searches comes first, so that an easy map meets its bound early.
        const double leastThriftyWork = effort * std::min(2000.0 * sensors, 2e8);
        double thrift = GetThrift(sensors, 0);
        search.Economize(covers, budget.Split((thrift * work + leastThriftyWork) / 32, 0.03));
        search.Grow(covers, sensors, budget.Split((1 - 0.9 * thrift) * work / 8, 0.1));
        if (covers.size() < search.GetBound() && sensors <= 200)
        {
            search.TightenBound(covers.size(), budget.Split(work / 2, 0.3));
        }
        thrift =
            GetThrift(sensors,
                      static_cast<double>(covers.size()) / static_cast<double>(search.GetBound()));
        search.Economize(covers, budget.Split(thrift * work + leastThriftyWork, 0.9 * thrift));
        search.Grow(covers, sensors, budget.Split(0.8 * (1 - 0.9 * thrift) * work, 0.9));
        search.Shrink(covers, budget.Split(work / 16));
    }
    else
    {
        search.Grow(covers,
                    newcomers > 0 ? sensors : last.size(),
                    budget.Split(work * std::max(share, 1.0 / 16)));
    }
    for (Sensors& cover : covers)
    {
        for (uint32_t& sensor : cover)
        {
            sensor = input.living[sensor];
        }
    }
    result.bound = static_cast<uint32_t>(search.GetBound());
    return result;
}

} // namespace ns3::wsn
