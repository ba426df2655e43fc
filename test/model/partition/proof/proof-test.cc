// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/stake-bounds.h"
#include "model/partition/proof/column-search.h"
#include "model/partition/proof/outlier-search.h"
#include "model/partition/proof/prover.h"
#include "model/partition/search/pair-repair.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include <numeric>
#include <set>

namespace ns3::wsn
{
namespace
{

Stake
CountCovered(const CoverageMap& map, const std::vector<uint32_t>& sensors)
{
    Stake covered = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        covered += Covers(map, sensors, target) ? Demand::Of(map).GetStake(target) : 0;
    }
    return covered;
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
    for (int trial = 0; trial < 120; ++trial)
    {
        const uint32_t n = Draw(random, 1, 8);
        const CoverageMap links =
            DrawMap(random, n, Draw(random, 1, trial % 7 == 0 ? 140 : 12), 0.4);
        const CoverageMap map = DrawDemand(random, links, 1 + 2 * (trial % 2), 1 + trial % 3);
        const Problem problem{map, 1, Draw(random, 1, n)};
        Prices prices;
        for (uint32_t sensor = 0; sensor < n; ++sensor)
        {
            prices.push_back(MOST_PARTS / 2 * Draw(random, 0, 6));
        }
        const int64_t least = MOST_PARTS * Draw(random, 0, 5) - 2 * MOST_PARTS;
        std::multiset<std::vector<uint32_t>> expected;
        int64_t most = 0;
        for (uint32_t set = 1; set < 1U << n; ++set)
        {
            const Column column{ListBits(set), CountCovered(map, ListBits(set))};
            const int64_t profit = column.sensors.size() <= problem.bandwidth
                                       ? GetProfit(problem, column, prices)
                                       : INT64_MIN;
            most = std::max(most, profit);
            if (profit >= least && IsLean(map, set))
            {
                expected.insert(column.sensors);
            }
        }

        Budget budget(1e9);
        std::multiset<std::vector<uint32_t>> listed;
        const ColumnPool pool =
            ListColumns(problem, prices, least, budget).value_or(ColumnPool(problem));
        for (uint32_t position = 0; position < pool.GetSize(); ++position)
        {
            const Column column = pool.GetColumn(position);
            listed.insert(column.sensors);
            EXPECT_EQ(column.covered, CountCovered(map, column.sensors));
        }
        EXPECT_EQ(listed, expected) << trial;
        bool complete = false;
        const std::vector<Column> best = FindBestColumns(problem, prices, 0, budget, complete);
        EXPECT_TRUE(complete);
        EXPECT_EQ(best.empty() ? 0 : GetProfit(problem, best.back(), prices), most) << trial;
    }
}

TEST(DegreeCertificate, GivesTheDegreeBoundAndNoSubsetHasMoreProfit)
{
    std::mt19937 random(48);
    for (int trial = 0; trial < 100; ++trial)
    {
        const uint32_t n = Draw(random, 1, 8);
        const uint32_t k = Draw(random, 1, 5);
        const CoverageMap links = DrawMap(random, n, Draw(random, 1, 12), 0.4);
        const CoverageMap map = DrawDemand(random, links, 1 + 8 * (trial % 2), 1 + trial % 3);
        const Problem problem{map, k, n};
        const Certificate proof = CertifyByDegrees(map, problem);
        const Stake most = k * Demand::Of(map).GetTotal() - GetDegreeStakeBound(map, k);
        EXPECT_TRUE(map.HasNeeds() || proof.ceiling == MOST_PARTS * most) << trial;
        for (uint32_t set = 0; set < 1U << n; ++set)
        {
            const Column column{ListBits(set), CountCovered(map, ListBits(set))};
            ASSERT_LE(GetProfit(problem, column, proof.prices), proof.mostProfit) << trial;
        }
    }
}

// The pool has only the columns that lose no more than half the slack, as the prover's nearly does.
TEST(OutlierSearch, AndThePoolTogetherMissNoPartition)
{
    std::mt19937 random(45);
    int onlyWithOutlier = 0;
    for (int trial = 0; trial < 400; ++trial)
    {
        const uint32_t n = Draw(random, 5, 9);
        const uint32_t w = Draw(random, 1, 3);
        const uint32_t k = Draw(random, 1, 4);
        const CoverageMap map = DrawMap(random, n, 40, 0.4);
        const Problem problem{map, k, w};
        const auto most = static_cast<int64_t>(uint64_t{k} * 40 - FindLeastBreach(map, k, w));
        Prices prices(n);
        std::generate(prices.begin(), prices.end(), [&] {
            return MOST_PARTS / 4 * Draw(random, 0, 3);
        });
        Budget budget(1e9);
        bool complete = false;
        const int64_t mostProfit =
            GetProfit(problem,
                      FindBestColumns(problem, prices, 0, budget, complete).back(),
                      prices);
        const Certificate proof{prices,
                                mostProfit,
                                std::accumulate(prices.begin(), prices.end(), k * mostProfit)};
        for (const int64_t least : {most, most + 1})
        {
            const int64_t half = (proof.ceiling - MOST_PARTS * least + 1) / 2;
            const ColumnPool pool = ListColumns(problem, prices, mostProfit - half, budget)
                                        .value_or(ColumnPool(problem));
            const PoolOutcome outlier =
                SearchWithOutlier(problem, pool, proof, half, least, Budget(1e9));
            const PoolOutcome rest = SearchPool(problem, pool, prices, least, least, Budget(1e9));
            EXPECT_TRUE(outlier.complete && rest.complete);
            EXPECT_EQ(outlier.best.empty() && rest.best.empty(), least > most) << trial;
            onlyWithOutlier += !outlier.best.empty() && rest.best.empty() ? 1 : 0;
            EXPECT_FALSE(SearchWithOutlier(problem, pool, proof, half, least, Budget(0)).complete);
        }
    }
    EXPECT_GT(onlyWithOutlier, 50);
}

TEST(WeightedSearch, ReachesTheOptimumWithSeatsToSpareOrTooFew)
{
    std::mt19937 random(46);
    Dice dice(46);
    int missed = 0;
    for (int trial = 0; trial < 150; ++trial)
    {
        const uint32_t n = Draw(random, 1, 10);
        const uint32_t w = Draw(random, 1, 5);
        const uint32_t k = trial % 3 == 0 ? Draw(random, 1, 6) : (n + w - 1) / w;
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 40), Draw(random, 0, 12) / 20.0);
        const auto least = static_cast<Stake>(FindLeastBreach(map, k, w));
        Placement placement = DrawPlacement(random, map, k, w);
        RepairPairs(placement, least, dice, Budget(1e6));
        ExpectPartition(GetSets(placement), n, w, k);
        const uint64_t breach = CountBreach(map, GetSets(placement));
        missed += static_cast<Stake>(breach) > least ? 1 : 0;

        // With an aim that is out of reach, it wanders off and must still return its best.
        RepairPairs(placement, GetStakeBound(map, k, w), dice, Budget(1e4));
        EXPECT_LE(CountBreach(map, GetSets(placement)), breach) << trial;
    }
    EXPECT_LE(missed, 3);
}

// The start is random, so that the proof has to find the optimum too.
TEST(Prover, ReachesTheOptimumAndNeverOverclaimsOnAnyBudget)
{
    std::mt19937 random(43);
    int pastClosedForm = 0;
    int cutShort = 0;
    Dice dice(43);
    for (int trial = 0; trial < 300; ++trial)
    {
        const uint32_t n = Draw(random, trial % 3 == 0 ? 1 : 9, 12);
        const uint32_t w = Draw(random, 1, 5);
        const uint32_t k = trial % 4 == 0 ? Draw(random, 1, 7) : (n + w - 1) / w;
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 40), Draw(random, 0, 12) / 20.0);
        const auto least = static_cast<Stake>(FindLeastBreach(map, k, w));
        pastClosedForm += least > GetStakeBound(map, k, w) ? 1 : 0;
        SCOPED_TRACE(testing::Message() << "trial " << trial);

        Placement placement = DrawPlacement(random, map, k, w);
        Placement hurried = placement;
        EXPECT_EQ(CloseGap(placement, dice, Budget(1e9)), least);
        EXPECT_EQ(static_cast<Stake>(CountBreach(map, GetSets(placement))), least);
        ExpectPartition(GetSets(placement), n, w, k);

        const Stake bound = CloseGap(hurried, dice, Budget(Draw(random, 0, 40'000)));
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
    EXPECT_EQ(GetStakeBound(map, 3, 2), 45 - 24);
    Dice dice(44);
    EXPECT_EQ(CloseGap(placement, dice, Budget(1e9)), 45 - 23);
}

// Too large for brute force. A bound is wrong if any run finds less breach, and the runs' starts
// give each its own prices and its own tree.
TEST(Prover, AgreesWithItselfAndWithLocalSearchOnMapsThatNeedBranching)
{
    std::mt19937 random(47);
    Dice dice(47);
    for (int trial = 0; trial < 6; ++trial)
    {
        const uint32_t w = 5 + trial % 2;
        const CoverageMap map = DrawMap(random, 9 * w, 50, 0.17);
        Placement searched = DrawPlacement(random, map, 9, w);
        RepairPairs(searched, GetStakeBound(map, 9, w), dice, Budget(2e6));
        std::set<uint64_t> results;
        for (Placement placement : {searched, DrawPlacement(random, map, 9, w)})
        {
            results.insert(CloseGap(placement, dice, Budget(1e9)));
            results.insert(CountBreach(map, GetSets(placement)));
        }
        EXPECT_EQ(results.size(), 1U) << trial;
        EXPECT_LE(*results.rbegin(), CountBreach(map, GetSets(searched))) << trial;
    }
}

} // namespace
} // namespace ns3::wsn
