// SPDX-License-Identifier: GPL-2.0-only

#include "prover.h"

#include "column-generation.h"
#include "column-search.h"
#include "model/partition/common/target-rows.h"
#include "model/partition/search/greedy-fill.h"
#include "pool-search.h"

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
    Prover(Placement& best, int64_t ceiling)
        : m_best(best),
          m_problem(MakeProblem(best)),
          m_ceiling(ceiling)
    {
        Recount();
    }

    /** @return the most that any partition covers */
    int64_t Run(Budget& budget)
    {
        if (m_covered >= m_ceiling)
        {
            return m_ceiling;
        }
        const std::optional<Certificate> proof =
            GenerateColumns(m_problem, m_columns, budget.SplitShare(0.8));
        if (!proof)
        {
            return m_ceiling;
        }
        m_ceiling = std::min(m_ceiling, proof->ceiling / PARTS);

        // Each round lists the columns that a partition at the ceiling could use, and either finds
        // one or lowers the ceiling.
        std::vector<Column> pool;
        while (m_covered < m_ceiling)
        {
            Budget round = budget.SplitShare(0.8);
            const int64_t slack = proof->ceiling - PARTS * m_ceiling;
            std::optional<std::vector<Column>> listed =
                ListColumns(m_problem, proof->prices, proof->mostProfit - slack, round);
            if (!listed)
            {
                break;
            }
            pool = std::move(*listed);
            if (!Search(pool, m_ceiling, round))
            {
                break;
            }
            m_ceiling -= m_covered < m_ceiling ? 1 : 0;
        }
        // With no proof in reach, the same columns may still hold a better partition.
        if (m_covered + 1 < m_ceiling)
        {
            Search(pool, m_covered + 1, budget);
        }
        return m_ceiling;
    }

  private:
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

    /** Keeps the pool's best partition that covers `least` or more. @return false if cut short */
    bool Search(const std::vector<Column>& pool, int64_t least, Budget& budget)
    {
        const PoolOutcome outcome =
            SearchPool(m_problem, pool, least, m_ceiling, budget.SplitShare(1));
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
    Problem m_problem;
    int64_t m_ceiling;
    std::vector<Column> m_columns; //!< of m_best
    int64_t m_covered{0};          //!< by m_best
};

} // namespace

uint64_t
CloseGap(Placement& best, Budget budget)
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
    return pairs - Prover(best, static_cast<int64_t>(pairs - bound)).Run(budget);
}

} // namespace ns3::wsn
