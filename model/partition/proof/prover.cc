// SPDX-License-Identifier: GPL-2.0-only

#include "prover.h"

#include "column-generation.h"
#include "column-search.h"
#include "model/coverage/stake-bounds.h"
#include "model/partition/search/annealing.h"
#include "model/partition/search/greedy-fill.h"
#include "model/partition/search/pair-repair.h"
#include "outlier-search.h"
#include "sensor-set.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

/** A subset covers nothing without a sensor that has a target, so there may be fewer to fill. */
Problem
MakeProblem(const Placement& placement)
{
    Problem problem(placement.GetMap(), placement.GetSubsetCount(), placement.GetCapacity());
    const std::vector<uint64_t> all(problem.targets.GetWidth(), ~uint64_t{0});
    uint32_t useful = 0;
    for (uint32_t sensor = 0; sensor < problem.sensors; ++sensor)
    {
        useful += problem.Weigh(sensor, all.data()) > 0 ? 1 : 0;
    }
    problem.subsets = std::min(useful, problem.subsets);
    return problem;
}

/** @return what the subsets would cover with no breach */
Stake
CountAllStakes(const Placement& placement)
{
    return placement.GetSubsetCount() * Demand::Of(placement.GetMap()).GetTotal();
}

/** By how many stakes each round of a proof lowers the ceiling. */
class Stride
{
  public:
    explicit Stride(const Problem& problem)
        : m_isFixed(!problem.HasStakes()),
          m_stakes(static_cast<double>(problem.typicalStake) / 16)
    {
    }

    /** @return the least that the next round looks for */
    Stake GetAim(Stake covered, Stake ceiling) const
    {
        const Stake gap = ceiling - covered;
        const Stake stride = std::max<Stake>(1, std::llround(m_stakes));
        return ceiling + 1 - (gap <= stride + stride / 2 ? gap : stride);
    }

    /** Aims at rounds that each cost five times the last, so that few are needed. */
    void NoteRound(double work)
    {
        constexpr double GROWTH = 5;
        constexpr double TRIFLE = 1e5; // of work
        if (!m_isFixed)
        {
            const double growth = std::max(1.01, (work + TRIFLE) / (m_lastWork + TRIFLE));
            m_stakes *=
                m_lastWork < 0 ? 1 : std::clamp(std::log(GROWTH) / std::log(growth), 0.5, 2.0);
            m_lastWork = work;
        }
    }

    /** @return whether a round that failed at that stride is worth another try */
    bool Shorten(Stake failed)
    {
        m_isFixed = true;
        m_stakes = static_cast<double>(failed) / 3;
        return failed > 1 && ++m_failures <= 2;
    }

  private:
    bool m_isFixed; //!< with no stakes at 1, which already costs ten times as much each round
    double m_stakes;
    double m_lastWork{-1};
    uint32_t m_failures{0};
};

/** Works in covered stakes, which are those of all subsets less the breach. */
class Prover
{
  public:
    Prover(Placement& best, Dice& dice, Stake ceiling)
        : m_best(best),
          m_dice(dice),
          m_problem(MakeProblem(best)),
          m_ceiling(ceiling),
          m_pool(m_problem),
          m_triesOutliers(!m_problem.HasStakes() && !m_problem.HasNeeds())
    {
        Recount();
    }

    /** @return the most that any partition covers */
    Stake Run(Budget& budget)
    {
        const std::optional<Certificate> proof = m_covered < m_ceiling && m_problem.parts > 0
                                                     ? Relax(budget.SplitShare(0.8))
                                                     : std::nullopt;
        if (!proof)
        {
            return m_ceiling;
        }
        m_ceiling = std::min(m_ceiling, proof->ceiling / m_problem.parts);
        Stride stride(m_problem);
        while (m_covered < m_ceiling)
        {
            Budget round = budget.SplitShare(0.8);
            const Stake aim = stride.GetAim(m_covered, m_ceiling);
            if (!FindBest(*proof, aim, 1.5 * budget.GetSpent(), round))
            {
                // With work left it was the list that grew too long, and a shorter one may fit.
                if (!round.IsSpent() && stride.Shorten(m_ceiling + 1 - aim))
                {
                    continue;
                }
                break;
            }
            m_ceiling = std::max(m_covered, aim - 1);
            stride.NoteRound(round.GetSpent());

            // The next round costs several times as much, which a better partition may save.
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
            Certificate proof = CertifyByDegrees(m_best.GetMap(), m_problem);
            const bool isTight = proof.ceiling / m_problem.parts == m_ceiling;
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
     * Finds the best partition if that covers `aim` or more, or shows that there is none. What its
     * columns lose against the most profit adds up to no more than the slack, so only those need be
     * listed that lose less.
     *
     * @param outlierWork the most to spend on SearchWithOutlier()
     * @return false if cut short
     */
    bool FindBest(const Certificate& proof, Stake aim, double outlierWork, Budget& budget)
    {
        const int64_t slack = proof.ceiling - m_problem.parts * aim;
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
        if (m_triesOutliers && slack > m_problem.parts)
        {
            const int64_t mostLoss = slack * 5 / 8; // over half, so that only one can lose more
            if (!list(mostLoss))
            {
                return false;
            }
            const Budget part = budget.Split(outlierWork, 0.3);
            isListed = Keep(SearchWithOutlier(m_problem, m_pool, proof, mostLoss, aim, part));
            m_triesOutliers = isListed;
        }
        if (m_covered >= m_ceiling)
        {
            return true;
        }
        return (isListed || list(slack)) && Keep(SearchPool(m_problem,
                                                            m_pool,
                                                            proof.prices,
                                                            std::max(aim, m_covered + 1),
                                                            m_ceiling,
                                                            budget.SplitShare(1)));
    }

    void Improve(Budget budget)
    {
        RepairPairs(m_best, CountAllStakes(m_best) - m_ceiling, m_dice, budget);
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
            tally.Count(m_problem, sensors);
            m_columns.push_back({std::move(sensors), tally.GetCovered()});
            m_covered += tally.GetCovered();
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
    Stake m_ceiling;
    std::vector<Column> m_columns; //!< of m_best
    Stake m_covered{0};            //!< by m_best
    ColumnPool m_pool;             //!< the last that was listed

    /** That search stops at its first partition, of K columns, so it suits only plain maps. */
    bool m_triesOutliers;
};

} // namespace

Stake
CloseGap(Placement& best, Dice& dice, Budget budget)
{
    // In words, for one step of pricing. It keeps the bitsets and the search's lists within memory.
    constexpr double LARGEST_STEP = 2e7;
    const CoverageMap map = best.GetMap();
    const Stake bound = GetStakeBound(map, best.GetSubsetCount(), best.GetCapacity());
    const double step =
        1.0 * best.GetCapacity() * map.GetSensorCount() * (1 + map.GetTargetCount() / 64.0);
    const double tables = Demand::Of(map).HasStakes() ? 32.0 * map.GetTargetCount() : 0;
    if (step + tables > LARGEST_STEP || budget.IsSpent())
    {
        return bound;
    }
    const Stake all = CountAllStakes(best);
    return all - Prover(best, dice, all - bound).Run(budget);
}

} // namespace ns3::wsn
