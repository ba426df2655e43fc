// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/search/annealing.h"
#include "model/partition/search/greedy-fill.h"
#include "model/partition/search/repair.h"
#include "model/partition/search/scored-placement.h"
#include "model/partition/search/swap-proposer.h"
#include "model/partition/search/thermostat.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/wsn-bounds.h"

namespace ns3::wsn
{
namespace
{

int64_t
CountExcess(const CoverageMap& map, const Sets& sets, Objective objective, uint32_t limit)
{
    std::vector<uint32_t> lengths;
    if (objective == Objective::LONGEST)
    {
        lengths = ListStretches(map, sets);
    }
    for (std::size_t k = 0; objective == Objective::MAX_SUBSET && k < sets.size(); ++k)
    {
        lengths.push_back(static_cast<uint32_t>(WeighBreach(map, {sets[k]})));
    }
    int64_t excess = 0;
    for (const uint32_t length : lengths)
    {
        excess += length > limit ? length - limit : 0;
    }
    return excess;
}

template <typename Cover, Objective OBJECTIVE, typename... Options>
void
ExpectScoresToFollowSwaps(uint32_t mostWeight, Options... options)
{
    std::mt19937 random(31);
    Dice dice(31);
    for (int trial = 0; trial < 60; ++trial)
    {
        // Some maps need several words, and K runs from below most degrees to far above them.
        const uint32_t targets = trial % 6 == 0 ? Draw(random, 64, 130) : Draw(random, 1, 12);
        const CoverageMap plain =
            DrawMap(random, Draw(random, 1, 20), targets, Draw(random, 1, 9) / 10.0);
        CoverageMap map = DrawDemand(random, plain, mostWeight, 1 + trial % 5);
        std::vector<double> stakes;
        for (uint32_t target = 0; target < targets; ++target)
        {
            stakes.push_back(static_cast<double>(Demand::Of(map).GetStake(target)));
        }
        map = map.WithWeights(stakes);
        const Placement start = DrawPlacement(random,
                                              map,
                                              Draw(random, 1, trial % 2 == 0 ? 4 : 16),
                                              Draw(random, 1, 9));
        Cover cover(start, options...);
        ScoredPlacement<Cover, OBJECTIVE> now(start, cover);
        SwapProposer proposer(start);
        for (int move = 0; move < 30; ++move)
        {
            const Sets before = GetSets(now.GetPlacement());
            ASSERT_EQ(now.GetScore(), CountRank(map, before, OBJECTIVE)) << trial;
            const Swap swap = proposer.Propose(now.GetPlacement(), dice);
            if (swap.from != swap.to)
            {
                const uint32_t limit = Draw(random, 0, 4);
                const BreachChange change = now.Evaluate(swap);
                const int64_t excess = now.EvaluateExcess(swap, change, limit);
                now.Apply(swap, change);
                ASSERT_EQ(excess,
                          CountExcess(map, GetSets(now.GetPlacement()), OBJECTIVE, limit) -
                              CountExcess(map, before, OBJECTIVE, limit))
                    << trial;
            }
        }
    }
}

template <typename Cover, typename... Options>
void
ExpectAllScoresToFollowSwaps(uint32_t mostWeight, Options... options)
{
    ExpectScoresToFollowSwaps<Cover, Objective::TOTAL>(mostWeight, options...);
    ExpectScoresToFollowSwaps<Cover, Objective::MAX_SUBSET>(mostWeight, options...);
    ExpectScoresToFollowSwaps<Cover, Objective::LONGEST>(mostWeight, options...);
}

TEST(ScoredPlacement, FollowsSwapsWithBitsets)
{
    ExpectAllScoresToFollowSwaps<DenseCover>(1);
}

TEST(ScoredPlacement, FollowsSwapsWithStakes)
{
    ExpectAllScoresToFollowSwaps<WeighedCover>(9, false);
    ExpectScoresToFollowSwaps<WeighedCover, Objective::MAX_SUBSET>(9, true);
}

TEST(ScoredPlacement, FollowsSwapsWithLists)
{
    ExpectAllScoresToFollowSwaps<SparseCover>(9);
}

TEST(Popcount, CountsTheSameWithAndWithoutTheInstruction)
{
    for (uint32_t ones = 0; ones < 64; ++ones)
    {
        const uint64_t word = ~(~uint64_t{0} >> ones);
        EXPECT_EQ(CountBits(word), ones);
        EXPECT_EQ(WithHardwarePopcount([&] { return CountBits(word); }), ones);
    }
}

TEST(Thermostat, AcceptsTheWantedShareOfRisesAtAnyScale)
{
    for (const int64_t scale : {1, 7, 5000})
    {
        std::mt19937 random(32);
        Thermostat thermostat;
        int accepted = 0;
        for (int batch = 0; batch < 40; ++batch)
        {
            for (int move = 0; move < 5000; ++move)
            {
                const bool accepts = thermostat.Accepts(scale * Draw(random, 1, 9), random());
                accepted += accepts && batch >= 20 ? 1 : 0;
            }
            thermostat.Adjust(0.02);
        }
        EXPECT_NEAR(accepted, 2000, 200) << scale;
        EXPECT_TRUE(thermostat.Accepts(0, UINT32_MAX));
        EXPECT_TRUE(thermostat.Accepts(-scale, UINT32_MAX));
    }
}

TEST(Thermostat, AcceptsTheWantedShareOfRisesThatSpanAllScales)
{
    for (const uint32_t doublings : {0, 12, 55})
    {
        std::mt19937 random(36);
        Thermostat thermostat(true);
        EXPECT_FALSE(thermostat.Accepts(1, 0));
        int accepted = 0;
        for (int batch = 0; batch < 40; ++batch)
        {
            for (int move = 0; move < 5000; ++move)
            {
                const int64_t size = Draw(random, 1, 99);
                const int64_t rise = size << Draw(random, 0, doublings);
                accepted += thermostat.Accepts(rise, random()) && batch >= 20 ? 1 : 0;
            }
            thermostat.Adjust(0.02);
        }
        EXPECT_NEAR(accepted, 2000, 200) << doublings;
        EXPECT_TRUE(thermostat.Accepts(0, UINT32_MAX));
    }
}

TEST(Budget, WhatAPartSpendsIsGoneFromTheWhole)
{
    Budget whole(100);
    Budget half = whole.SplitShare(0.5);
    Budget part = half.Split(80);
    EXPECT_EQ(part.GetWorkLeft(), 50);
    part.Spend(20);
    EXPECT_EQ(part.GetProgress(), 0.4);
    part.Spend(30);
    EXPECT_TRUE(half.IsSpent());
    EXPECT_EQ(whole.GetWorkLeft(), 50);
    EXPECT_EQ(whole.GetSecondsLeft(), std::nullopt);
    EXPECT_TRUE(Budget(100, 1e-12).Split(50).IsSpent());
}

TEST(Budget, AnnealingStopsSpendingAtTheBound)
{
    std::mt19937 random(33);
    Dice dice(33);
    Placement placement = DrawPlacement(random, MakePaperExample(), 3, 2);
    Budget budget(1e9);
    Anneal(placement, {}, dice, budget.SplitShare(1));
    EXPECT_EQ(CountBreach(MakePaperExample(), GetSets(placement)),
              GetDegreeBound(MakePaperExample(), 3));
    EXPECT_LT(budget.GetSpent(), 1e6);
}

/** Each of K hidden subsets of W splits the targets among its sensors, so the least breach is 0. */
CoverageMap
PlantPartition(std::mt19937& random, uint32_t subsets, uint32_t bandwidth, uint32_t targets)
{
    std::vector<CoverageLink> links;
    for (uint32_t subset = 0; subset < subsets; ++subset)
    {
        for (uint32_t target = 0; target < targets; ++target)
        {
            links.push_back({subset + subsets * Draw(random, 0, bandwidth - 1), target});
        }
    }
    return {subsets * bandwidth, targets, links};
}

TEST(Repair, FindsAPlantedPartitionFromARandomOne)
{
    std::mt19937 random(34);
    Dice dice(34);
    for (int trial = 0; trial < 10; ++trial)
    {
        const CoverageMap map = PlantPartition(random, 6, 5, 20);
        Placement placement = DrawPlacement(random, map, 6 - trial % 2, 5 + trial % 3);
        EXPECT_EQ(Repair(placement, 0, dice, Budget(1e8)), 0U) << trial;
        EXPECT_EQ(CountBreach(map, GetSets(placement)), 0U);
        ExpectPartition(GetSets(placement), 30, 5 + trial % 3, 6 - trial % 2);
    }
}

TEST(GreedyFill, KeepsWhatIsPlacedAndFinishesOnNoBudget)
{
    std::mt19937 random(35);
    const CoverageMap map = DrawMap(random, 50, 20, 0.2);
    for (const uint32_t subsets : {3, 10, 14})
    {
        Placement placement(map, subsets, 5);
        placement.Place(7, 2);
        FillGreedily(placement, Budget(0));
        EXPECT_EQ(placement.GetSubset(7), 2U);
        ExpectPartition(GetSets(placement), 50, 5, subsets);
    }
}

TEST(Covers, ALargeSparseMapGetsLists)
{
    std::vector<CoverageLink> links;
    for (uint32_t sensor = 0; sensor < 200'000; ++sensor)
    {
        links.push_back({sensor, sensor});
    }
    EXPECT_FALSE(ChooseCover(Placement({200'000, 200'000, links}, 20'000, 10)).dense);
    EXPECT_TRUE(ChooseCover(Placement(MakePaperExample(), 2, 3)).dense);
}

TEST(Covers, AMoveCostsWhatItVisitsWhenSomeSensorsDwarfTheRest)
{
    constexpr uint32_t SIZE = 5000;
    std::vector<CoverageLink> links;
    for (uint32_t i = 1; i < SIZE; ++i)
    {
        links.insert(links.end(), {{i, i}, {0, i}});
    }
    const Placement shape({SIZE, SIZE, links}, SIZE / 2, 2);
    EXPECT_TRUE(ChooseCover(shape).dense);

    SparseCover cover(shape);
    cover.Apply({0, Placement::UNPLACED, SIZE, 0});
    EXPECT_GE(cover.TakeWork(), SIZE - 1);
    EXPECT_EQ(cover.TakeWork(), 0);
    DenseCover bits(shape);
    EXPECT_EQ(bits.FindCover(1, 0).ahead, SIZE / 2);
    EXPECT_GE(bits.TakeWork(), SIZE / 10);
}

} // namespace
} // namespace ns3::wsn
