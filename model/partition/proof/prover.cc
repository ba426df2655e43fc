// SPDX-License-Identifier: GPL-2.0-only

#include "prover.h"

#include "column-generation.h"
#include "column-search.h"
#include "model/partition/common/target-rows.h"
#include "model/partition/search/annealing.h"
#include "model/partition/search/greedy-fill.h"
#include "outlier-search.h"
#include "sensor-set.h"
#include "weighted-search.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/**
 * An empty subset can take a sensor from another at no loss. So some best partition uses all K
 * subsets, or one for each sensor that has a target, and the search looks for exactly that many.
 */
Problem
MakeProblem(const Placement& placement)
{
    const CoverageMap& map = placement.GetMap();
    uint32_t useful = 0;
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        useful += map.GetTargets(sensor).empty() ? 0 : 1;
    }
    return {MakeTargetRows(map),
            map.GetSensorCount(),
            std::min(useful, placement.GetSubsetCount()),
            placement.GetCapacity()};
}

/** Works in covered (subset, target) pairs, which are K x M less the breach. */
class Prover
{
  public:
    Prover(Placement& best, Dice& dice, int64_t ceiling)
        : m_best(best),
          m_dice(dice),
          m_problem(MakeProblem(best)),
          m_ceiling(ceiling),
          m_pool(m_problem)
    {
        Recount();
    }

    /** @return the most that any partition covers */
    int64_t Run(Budget& budget)
    {
        const std::optional<Certificate> proof =
            m_covered < m_ceiling ? Relax(budget.SplitShare(0.8)) : std::nullopt;
        if (!proof)
        {
            return m_ceiling;
        }
        m_ceiling = std::min(m_ceiling, proof->ceiling / PARTS);
        while (m_covered < m_ceiling)
        {
            Budget round = budget.SplitShare(0.8);
            if (!TryCeiling(*proof, 1.5 * budget.GetSpent(), round))
            {
                break;
            }
            m_ceiling -= m_covered < m_ceiling ? 1 : 0;

            // The next round costs some ten times as much, which a partition at the ceiling saves.
            if (m_covered < m_ceiling && round.GetSpent() > 0.3 * GetAnnealingWork(m_best))
            {
                Improve(budget.Split(round.GetSpent(), 0.2));
            }
        }
        // With no proof in reach, the same columns may still hold a better partition.
        if (m_covered + 1 < m_ceiling)
        {
            Keep(SearchPool(m_problem,
                            m_pool,
                            proof->prices,
                            m_covered + 1,
                            m_ceiling,
                            budget.SplitShare(1)));
        }
        return m_ceiling;
    }

  private:
    /** @return the lowest ceiling that the linear relaxation proves within the budget, if any */
    std::optional<Certificate> Relax(Budget budget)
    {
        ColumnGenerator generator(m_problem, m_columns);
        if (generator.Reach(m_ceiling, budget))
        {
            // The relaxation cannot lower the ceiling. Unless a short try shows that its columns
            // are few, the best hope is a partition at the ceiling.
            const double work = budget.GetSpent();
            Certificate proof = CertifyByDegrees(m_best.GetMap(), m_problem.subsets);
            const bool isTight = proof.ceiling == PARTS * m_ceiling;
            const auto hasFewColumns = [&] {
                Budget trial = isTight ? budget.SplitShare(0.03) : budget.Split(work, 0.2);
                return isTight ? ListColumns(m_problem, proof.prices, proof.mostProfit, trial)
                                     .has_value()
                               : generator.Finish(m_covered, trial);
            };
            Improve(budget.Split(2 * work, 0.1));
            if (m_covered < m_ceiling && !hasFewColumns())
            {
                Improve(budget.SplitShare(0.7));
            }
            if (isTight)
            {
                return proof;
            }
        }
        if (m_covered < m_ceiling)
        {
            generator.Finish(m_covered, budget);
        }
        return generator.GetCertificate();
    }

    /**
     * Finds a partition at the ceiling, or shows that there is none. What its columns lose against
     * the most profit adds up to no more than the slack, so only those need be listed that lose
     * less.
     *
     * @param outlierWork the most to spend on SearchWithOutlier()
     * @return false if cut short
     */
    bool TryCeiling(const Certificate& proof, double outlierWork, Budget& budget)
    {
        const int64_t slack = proof.ceiling - PARTS * m_ceiling;
        const auto list = [&](int64_t mostLoss) {
            std::optional<ColumnPool> pool =
                ListColumns(m_problem, proof.prices, proof.mostProfit - mostLoss, budget);
            if (pool)
            {
                m_pool = std::move(*pool);
            }
            return pool.has_value();
        };

        // Nearly all columns lose most of the slack. A partition with such an outlier has so little
        // left for the others that it is quicker to look for those, and list no outliers. For a
        // large K that runs out of work, and is not tried again.
        m_triesOutliers = m_triesOutliers && m_pool.GetMemberLimit() <= MOST_SENSORS + 1;
        bool isListed = false;
        if (m_triesOutliers && slack > PARTS)
        {
            const int64_t mostLoss = slack * 5 / 8; // over half, so that only one can lose more
            if (!list(mostLoss))
            {
                return false;
            }
            const Budget part = budget.Split(outlierWork, 0.3);
            isListed = Keep(SearchWithOutlier(m_problem, m_pool, proof, mostLoss, m_ceiling, part));
            m_triesOutliers = isListed;
        }
        if (m_covered >= m_ceiling)
        {
            return true;
        }
        return (isListed || list(slack)) && Keep(SearchPool(m_problem,
                                                            m_pool,
                                                            proof.prices,
                                                            m_ceiling,
                                                            m_ceiling,
                                                            budget.SplitShare(1)));
    }

    void Improve(Budget budget)
    {
        const int64_t pairs = int64_t{m_best.GetSubsetCount()} * m_best.GetMap().GetTargetCount();
        SearchByWeights(m_best, pairs - m_ceiling, m_dice, budget);
        Recount();
    }

    void Recount()
    {
        m_columns.clear();
        m_covered = 0;
        Tally tally;
        for (uint32_t subset = 0; subset < m_best.GetSubsetCount(); ++subset)
        {
            std::vector<uint32_t> sensors = m_best.GetMembers(subset);
            std::sort(sensors.begin(), sensors.end());
            tally.Count(m_problem.targets, sensors);
            m_columns.push_back({std::move(sensors), tally.covered});
            m_covered += tally.covered;
        }
    }

    /** Keeps a search's partition, if it found one. @return false if it was cut short */
    bool Keep(const PoolOutcome& outcome)
    {
        if (!outcome.best.empty())
        {
            m_best = Placement(m_best.GetMap(), m_best.GetSubsetCount(), m_best.GetCapacity());
            for (uint32_t subset = 0; subset < outcome.best.size(); ++subset)
            {
                for (const uint32_t sensor : outcome.best[subset].sensors)
                {
                    m_best.Place(sensor, subset);
                }
            }
            FillGreedily(m_best, Budget(GREEDY_WORK));
            Recount();
        }
        return outcome.complete;
    }

    Placement& m_best;
    Dice& m_dice;
    Problem m_problem;
    int64_t m_ceiling;
    std::vector<Column> m_columns; //!< of m_best
    int64_t m_covered{0};          //!< by m_best
    ColumnPool m_pool;             //!< the last that was listed
    bool m_triesOutliers{true};
};

} // namespace

uint64_t
CloseGap(Placement& best, Dice& dice, Budget budget)
{
    // In words, for one step of pricing. It keeps the bitsets and the search's lists within memory.
    constexpr double LARGEST_STEP = 2e7;
    const CoverageMap map = best.GetMap();
    const uint64_t bound = GetLowerBound(map, best.GetSubsetCount(), best.GetCapacity());
    const double step =
        1.0 * best.GetCapacity() * map.GetSensorCount() * (1 + map.GetTargetCount() / 64.0);
    if (step > LARGEST_STEP || budget.IsSpent())
    {
        return bound;
    }
    const uint64_t pairs = uint64_t{best.GetSubsetCount()} * map.GetTargetCount();
    return pairs - Prover(best, dice, static_cast<int64_t>(pairs - bound)).Run(budget);
}

} // namespace ns3::wsn
