// SPDX-License-Identifier: GPL-2.0-only

// The baselines must do the work that they stand for, or the benchmark's ratios mean nothing.

#include "cover-baselines.h"
#include "network-baselines.h"
#include "scoreboard.h"
#include "solver-baselines.h"
#include "test/support/optimum.h"

#include "ns3/wsn-bounds.h"

#include <gmock/gmock.h>

#include <set>
#include <sstream>

namespace ns3::wsn
{
namespace
{

TEST(Baselines, TheBareDevicesDeliverWReportsACycle)
{
    EXPECT_EQ(RunBareDevices({7, Hours(2)}), 7U * 120);
    EXPECT_EQ(RunBareLrWpan({16, Minutes(30)}, false), 16U * 30);
    EXPECT_EQ(RunBareLrWpan({3, Minutes(30)}, true), 3U * 30);
}

TEST(Baselines, TheStockPartsDeliverAndSpendWhatTheMotesWould)
{
    const StockResult result = RunStockParts(12, {3, Hours(5)});
    EXPECT_EQ(result.reports, 3U * 300);
    const double amperes = 3 * (1.8e-3 + 17.7e-3 * 1.024e-3 / 60) + 9 * 5.1e-6;
    EXPECT_NEAR(result.joules, 3 * amperes * 5 * 3600, 1e-3);
}

TEST(Baselines, CbcFindsTheLeastBreachAndClpTheDegreeBound)
{
    std::mt19937 random(95);
    for (int trial = 0; trial < 8; ++trial)
    {
        const CoverageMap map = DrawMap(random, Draw(random, 5, 9), 8, 0.3);
        const uint32_t subsets = (map.GetSensorCount() + 2) / 3;
        const uint64_t least = FindLeastBreach(map, subsets, 3);

        const CbcAnswer cbc = SolveWithCbc(map, 3, 100);
        EXPECT_TRUE(cbc.proved);
        EXPECT_THAT(cbc.subsets, testing::Each(testing::SizeIs(testing::Le(3U))));
        EXPECT_EQ(CountBreach(map, cbc.subsets), least);

        const ClpAnswer clp = SolveWithClp(map, 3);
        EXPECT_NEAR(clp.relaxedBreach, GetDegreeBound(map, subsets), 1e-4);
        EXPECT_GE(CountBreach(map, clp.subsets), least);
    }
}

TEST(Baselines, GreedyCoversAreDisjointAndWholeAndLeaveNoOther)
{
    std::mt19937 random(96);
    for (int trial = 0; trial < 20; ++trial)
    {
        const CoverageMap map = DrawMap(random, Draw(random, 1, 80), Draw(random, 5, 30), 0.3);
        const uint64_t uncoverable = map.GetTargetCount() - map.GetCoverableCount();
        for (const Sets& covers : {TakePlainGreedyCovers(map), TakeRowWeightedCovers(map, 0.005)})
        {
            EXPECT_EQ(CountBreach(map, covers), uncoverable * covers.size());
            std::set<uint32_t> free;
            for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
            {
                free.insert(sensor);
            }
            for (const std::vector<uint32_t>& cover : covers)
            {
                EXPECT_THAT(cover, testing::Each(testing::Truly([&](uint32_t sensor) {
                                return free.erase(sensor) == 1;
                            })));
            }
            EXPECT_GT(CountBreach(map, {{free.begin(), free.end()}}), uncoverable);
        }
    }
}

TEST(Baselines, RowWeightingGetsOutOfTheTrapForGreedy)
{
    // Two rows of seven targets, and blocks of eight, four and two that lie across both.
    const CoverageMap map = MakeMap(14,
                                    {{0, 1, 2, 3, 4, 5, 6},
                                     {7, 8, 9, 10, 11, 12, 13},
                                     {0, 1, 2, 3, 7, 8, 9, 10},
                                     {4, 5, 11, 12},
                                     {6, 13}});
    EXPECT_EQ(TakePlainGreedyCovers(map), (Sets{{2, 3, 4}, {0, 1}}));
    EXPECT_THAT(TakeRowWeightedCovers(map, 2).front(), testing::UnorderedElementsAre(0, 1));
}

TEST(Scoreboard, CountsWhatMissesItsTargetOrWasNotMeasured)
{
    std::ostringstream text;
    Scoreboard board(text);
    board.WantAtLeast("enough", 2, 2);
    board.WantAtMost("little", 0.0123456, 0.1);
    EXPECT_EQ(board.CountMisses(), 0U);
    EXPECT_THAT(text.str(), testing::ContainsRegex("little +0.0123 +<= 0.1 +met"));

    board.WantAtLeast("too little", 1.99, 2);
    board.WantAtMost("too much", 1234.5678, 200);
    board.WantAtLeast("of nothing", GetGeometricMean({}), 10);
    EXPECT_EQ(board.CountMisses(), 3U);
    EXPECT_THAT(text.str(), testing::ContainsRegex("too much +1235 +<= 200 +MISSED"));
    EXPECT_DOUBLE_EQ(GetGeometricMean({1, 4, 16}), 4);
}

} // namespace
} // namespace ns3::wsn
