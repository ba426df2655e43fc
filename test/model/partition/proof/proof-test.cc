// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/common/target-rows.h"
#include "model/partition/proof/column-search.h"
#include "model/partition/proof/pool-search.h"
#include "model/partition/proof/prover.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/wsn-bounds.h"

#include <set>

namespace ns3::wsn
{
namespace
{

uint64_t
CountCovered(const CoverageMap& map, const std::vector<uint32_t>& sensors)
{
    return map.GetTargetCount() - CountBreach(map, {sensors});
}

bool
IsLean(const CoverageMap& map, uint32_t set)
{
    const std::vector<uint32_t> sensors = ListBits(set);
    return std::all_of(sensors.begin(), sensors.end(), [&](uint32_t sensor) {
        return CountCovered(map, ListBits(set & ~(1U << sensor))) < CountCovered(map, sensors);
    });
}

TEST(ColumnSearch, FindsWhatTryingEverySubsetFinds)
{
    std::mt19937 random(41);
    for (int trial = 0; trial < 80; ++trial)
    {
        const uint32_t n = Draw(random, 1, 8);
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, trial % 8 == 0 ? 140 : 12), 0.3);
        const Problem problem{MakeTargetRows(map), n, 1, Draw(random, 1, n)};
        Prices prices;
        for (uint32_t sensor = 0; sensor < n; ++sensor)
        {
            prices.push_back(PARTS / 2 * Draw(random, 0, 6));
        }
        const int64_t least = PARTS * Draw(random, 0, 5) - 2 * PARTS;
        std::multiset<std::vector<uint32_t>> expected;
        int64_t most = 0;
        for (uint32_t set = 1; set < 1U << n; ++set)
        {
            const Column column{ListBits(set),
                                static_cast<uint32_t>(CountCovered(map, ListBits(set)))};
            const int64_t profit =
                column.sensors.size() <= problem.bandwidth ? GetProfit(column, prices) : INT64_MIN;
            most = std::max(most, profit);
            if (profit >= least && IsLean(map, set))
            {
                expected.insert(column.sensors);
            }
        }

        Budget budget(1e9);
        std::multiset<std::vector<uint32_t>> listed;
        for (const Column& column :
             ListColumns(problem, prices, least, budget).value_or(std::vector<Column>()))
        {
            listed.insert(column.sensors);
            EXPECT_EQ(column.covered, CountCovered(map, column.sensors));
        }
        EXPECT_EQ(listed, expected) << trial;
        bool complete = false;
        const std::vector<Column> best = FindBestColumns(problem, prices, 0, budget, complete);
        EXPECT_TRUE(complete);
        EXPECT_EQ(best.empty() ? 0 : GetProfit(best.back(), prices), most) << trial;
    }
}

/** @return the most that exactly `count` disjoint columns cover, or -1 */
int64_t
FindBestPacking(const std::vector<Column>& pool, uint32_t count)
{
    const auto clash = [&](uint32_t a, uint32_t b) {
        return std::find_first_of(pool[a].sensors.begin(),
                                  pool[a].sensors.end(),
                                  pool[b].sensors.begin(),
                                  pool[b].sensors.end()) != pool[a].sensors.end();
    };
    Sets packings{{}};
    int64_t best = -1;
    for (std::size_t i = 0; i < packings.size(); ++i)
    {
        const std::vector<uint32_t> packing = packings[i];
        if (packing.size() == count)
        {
            int64_t covered = 0;
            std::for_each(packing.begin(), packing.end(), [&](uint32_t c) {
                covered += pool[c].covered;
            });
            best = std::max(best, covered);
            continue;
        }
        for (uint32_t next = packing.empty() ? 0 : packing.back() + 1; next < pool.size(); ++next)
        {
            if (std::none_of(packing.begin(), packing.end(), [&](uint32_t c) {
                    return clash(c, next);
                }))
            {
                packings.push_back(packing);
                packings.back().push_back(next);
            }
        }
    }
    return best;
}

TEST(PoolSearch, FindsTheBestPackingOnEitherSideOf128Sensors)
{
    std::mt19937 random(42);
    for (int trial = 0; trial < 60; ++trial)
    {
        const uint32_t sensors = std::vector<uint32_t>{40, 128, 200}[trial % 3];
        std::vector<Column> pool(40);
        for (Column& column : pool)
        {
            std::set<uint32_t> members;
            while (members.size() * members.size() < sensors * 7 / 10)
            {
                members.insert(Draw(random, 0, sensors - 1));
            }
            column = {{members.begin(), members.end()}, Draw(random, 20, 25)};
        }
        const Problem problem{BitRows(0, 0), sensors, Draw(random, 2, 4), sensors};
        const int64_t best = FindBestPacking(pool, problem.subsets);
        ASSERT_GT(best, 0);

        const PoolOutcome outcome = SearchPool(problem, pool, 1, 1000, Budget(1e10));
        EXPECT_TRUE(outcome.complete);
        EXPECT_EQ(FindBestPacking(outcome.best, problem.subsets), best) << trial;
        EXPECT_TRUE(SearchPool(problem, pool, best + 1, 1000, Budget(1e10)).best.empty());
        EXPECT_FALSE(SearchPool(problem, pool, best, best, Budget(1e10)).best.empty());
        EXPECT_FALSE(SearchPool(problem, pool, best, best, Budget(0)).complete);
    }
}

// The start is random, so that the proof has to find the optimum too.
TEST(Prover, ReachesTheOptimumAndNeverOverclaimsOnAnyBudget)
{
    std::mt19937 random(43);
    int pastClosedForm = 0;
    int cutShort = 0;
    for (int trial = 0; trial < 300; ++trial)
    {
        const uint32_t n = Draw(random, trial % 3 == 0 ? 1 : 9, 12);
        const uint32_t w = Draw(random, 1, 5);
        const uint32_t k = trial % 4 == 0 ? Draw(random, 1, 7) : (n + w - 1) / w;
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 40), Draw(random, 0, 12) / 20.0);
        const uint64_t least = FindLeastBreach(map, k, w);
        pastClosedForm += least > GetLowerBound(map, k, w) ? 1 : 0;
        SCOPED_TRACE(testing::Message() << "trial " << trial);

        Placement placement = DrawPlacement(random, map, k, w);
        Placement hurried = placement;
        EXPECT_EQ(CloseGap(placement, Budget(1e9)), least);
        EXPECT_EQ(CountBreach(map, GetSets(placement)), least);
        ExpectPartition(GetSets(placement), n, w, k);

        const uint64_t bound = CloseGap(hurried, Budget(Draw(random, 0, 40'000)));
        EXPECT_LE(bound, least);
        ExpectPartition(GetSets(hurried), n, w, k);
        cutShort += bound < least ? 1 : 0;
    }
    EXPECT_GT(pastClosedForm, 60);
    EXPECT_GT(cutShort, 10);
}

TEST(Prover, ClosesAGapThatTheRelaxationLeaves)
{
    // There are two trios. Each sensor has a target of its own, and shares one with each sensor of
    // the other trio, so a pair within a trio covers 8 and a pair across covers 7. Half of each of
    // the six inner pairs would cover 24, but of three whole pairs one goes across.
    Sets covers(6);
    for (uint32_t i = 0; i < 3; ++i)
    {
        covers[i] = {3 * i, 3 * i + 1, 3 * i + 2, 9 + i};
        covers[3 + i] = {i, 3 + i, 6 + i, 12 + i};
    }
    const CoverageMap map = MakeMap(15, covers);
    std::mt19937 random(44);
    Placement placement = DrawPlacement(random, map, 3, 2);
    EXPECT_EQ(GetLowerBound(map, 3, 2), 45U - 24);
    EXPECT_EQ(CloseGap(placement, Budget(1e9)), 45U - 23);
}

} // namespace
} // namespace ns3::wsn
