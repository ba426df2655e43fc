// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/fixture.h"
#include "test/support/optimum.h"

#include "ns3/wsn-bounds.h"
#include "ns3/wsn-breach.h"

namespace ns3::wsn
{
namespace
{

TEST(Breach, ThePapersOptimumScoresZero)
{
    const CoverageMap map = MakePaperExample();
    const BreachMeasures best = MeasureBreach(map, MakeEqualShares({{0, 3}, {2, 4}, {1, 5}}));
    EXPECT_EQ(best.breach, 0U);
    EXPECT_EQ(best.breachRate, 0);
    EXPECT_EQ(best.longestBreachShifts, 0);
    EXPECT_EQ(GetDegreeBound(map, 3), 0U);

    // s3 and s4 miss a1, and s5 and s6 miss a2.
    const BreachMeasures other = MeasureBreach(map, MakeEqualShares({{0, 1}, {2, 3}, {4, 5}}));
    EXPECT_THAT(other.subsetBreach, testing::ElementsAre(0, 1, 1));
    EXPECT_EQ(other.breachRate, 2.0 / 15);
}

TEST(Breach, UncoverableTargetsCountInTheRateButNotInTheLongest)
{
    const BreachMeasures measures =
        MeasureBreach(MakeMap(2, {{0}, {0}}), MakeEqualShares({{0}, {1}}));
    EXPECT_EQ(measures.breach, 2U);
    EXPECT_EQ(measures.breachRate, 0.5);
    EXPECT_EQ(measures.longestBreachShifts, 0);
}

TEST(Breach, WeighsSubsetsByShare)
{
    const CoverageMap map = MakeMap(2, {{0, 1}, {0}});
    const BreachMeasures measures = MeasureBreach(map, {{{0}, 0.25}, {{1}, 0.75}});
    EXPECT_EQ(measures.breach, 1U);
    EXPECT_EQ(measures.breachRate, 0.375);
    EXPECT_EQ(measures.longestBreachShifts, 1.5);

    const Schedule withIdleCover{{{1}, 0.25}, {{0}, 0}, {{1}, 0.25}, {{0}, 0.5}};
    EXPECT_EQ(MeasureBreach(map, withIdleCover).longestBreachShifts, 2);
}

/** Walks the rotation twice, so that a breach across its end is seen whole. */
uint32_t
WalkLongestBreach(const CoverageMap& map, const Sets& sets)
{
    uint32_t longest = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        uint32_t run = 0;
        for (std::size_t k = 0; k < 2 * sets.size() && !map.GetSensors(target).empty(); ++k)
        {
            run = Covers(map, sets[k % sets.size()], target) ? 0 : run + 1;
            longest = std::max(longest, run);
        }
    }
    return std::min<uint32_t>(longest, sets.size());
}

TEST(Breach, AgreesWithCountingOnRandomSchedules)
{
    std::mt19937 random(2);
    for (int trial = 0; trial < 300; ++trial)
    {
        const CoverageMap map = DrawMap(random, 12, 6, 0.2);
        Sets sets(Draw(random, 1, 60));
        uint64_t largest = 0;
        for (std::vector<uint32_t>& set : sets)
        {
            set = {Draw(random, 0, 5), Draw(random, 6, 11)};
            largest = std::max(largest, CountBreach(map, {set}));
        }
        const BreachMeasures measures = MeasureBreach(map, MakeEqualShares(sets));
        ASSERT_EQ(measures.breach, CountBreach(map, sets));
        ASSERT_EQ(measures.breachRate, static_cast<double>(measures.breach) / (6.0 * sets.size()));
        ASSERT_EQ(measures.maxSubsetBreach, largest);
        ASSERT_EQ(measures.longestBreachShifts, WalkLongestBreach(map, sets));
    }
}

TEST(Breach, TheLimitIsAShareOfCoverableTargetsRoundedDown)
{
    Sets covers(1);
    for (uint32_t target = 0; target < 100; ++target)
    {
        covers[0].push_back(target);
    }
    const CoverageMap map = MakeMap(150, covers);
    for (uint32_t percent = 0; percent <= 100; ++percent)
    {
        EXPECT_EQ(GetAllowedBreach(map, percent / 100.0), percent);
    }
    EXPECT_EQ(GetAllowedBreach(map, 0.019), 1U);
    EXPECT_THAT([&] { GetAllowedBreach(map, 1.1); }, IsRefused("from 0 to 1"));
}

TEST(Bounds, TheDegreeBoundNeverExceedsTheOptimum)
{
    EXPECT_EQ(GetDegreeBound(MakeMap(3, {{0, 1}, {0}, {0}, {0}}), 3), 0U + 2U + 3U);
    std::mt19937 random(3);
    for (int trial = 0; trial < 40; ++trial)
    {
        const CoverageMap map = DrawMap(random, Draw(random, 1, 6), 5, 0.35);
        const uint32_t subsets = Draw(random, 1, 3);
        ASSERT_LE(GetDegreeBound(map, subsets), FindLeastBreach(map, subsets, Draw(random, 1, 3)));
    }
}

TEST(Bounds, PlannedLifetimeEndsWithTheFirstBattery)
{
    EXPECT_EQ(GetPlannedLifetime(MakeEqualShares({{0}, {1}, {2}}), {5, 2, 4, 0}), 6);
    EXPECT_EQ(GetPlannedLifetime({{{0, 1}, 0.25}, {{1, 2}, 0.75}}, {1, 5, 6}), 4);
    EXPECT_EQ(GetPlannedLifetime({}, {1}), 0);
}

TEST(Bounds, TheLifetimeBoundIsReachedWhereEachTargetHasItsOwnSensor)
{
    // With one breach allowed, the richest sensor stays awake while the other two take turns.
    const CoverageMap map = MakeMap(4, {{0}, {1}, {2}});
    const std::vector<double> energy{2, 3, 100};
    EXPECT_EQ(GetLifetimeBound(map, energy, 0), 2);
    EXPECT_EQ(GetLifetimeBound(map, energy, 1), 5);
    EXPECT_EQ(GetLifetimeBound(map, energy, 2), 105);
    EXPECT_EQ(GetLifetimeBound(map, energy, 3), std::nullopt);
}

} // namespace
} // namespace ns3::wsn
