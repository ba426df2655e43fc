// SPDX-License-Identifier: GPL-2.0-only

// The partitioners greedy, anneal and exact, through their public interface.

#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/wsn-anneal-partitioner.h"
#include "ns3/wsn-bounds.h"
#include "ns3/wsn-exact-partitioner.h"
#include "ns3/wsn-greedy-partitioner.h"

namespace ns3::wsn
{
namespace
{

void
ExpectAnnealToReachTheBest(Objective objective, const std::string& name)
{
    std::mt19937 random(51);
    int differsFromTotal = 0;
    for (int trial = 0; trial < 120; ++trial)
    {
        const uint32_t n = Draw(random, trial % 4 == 0 ? 1 : 6, 7);
        const uint32_t w = Draw(random, n > 5 ? 2 : 1, 3);
        const uint32_t k = trial % 2 == 0 ? (n + w - 1) / w : Draw(random, 1, 4);
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 10), Draw(random, 3, 7) / 10.0);
        const StringValue subsets(std::to_string(k));
        const auto solve = [&](const std::string& aim) {
            const auto anneal =
                MakeSeeded<AnnealPartitioner>("Subsets", subsets, "Objective", StringValue(aim));
            return CountRank(map,
                             GetSets(anneal->Partition(MakePartitionInput(map, w))),
                             objective);
        };
        const Rank best = FindBestRank(map, k, w, objective);
        EXPECT_EQ(solve(name), best) << trial;
        EXPECT_LE(GetLowerBound(map, k, w, objective),
                  objective == Objective::TOTAL ? best.second : best.first)
            << trial;
        differsFromTotal += solve("total") != best ? 1 : 0;
    }
    EXPECT_EQ(differsFromTotal > 0, objective != Objective::TOTAL);
}

TEST(Anneal, ReachesTheLeastTotalBreach)
{
    ExpectAnnealToReachTheBest(Objective::TOTAL, "total");
}

TEST(Anneal, ReachesTheLeastBreachOfTheWorstSubset)
{
    ExpectAnnealToReachTheBest(Objective::MAX_SUBSET, "max-subset");
}

TEST(Anneal, ReachesTheShortestLongestBreach)
{
    ExpectAnnealToReachTheBest(Objective::LONGEST, "longest");
}

TEST(Anneal, OrdersTheSubsetsForTheLongestBreach)
{
    // With one sensor a subset only the order is free, and the four kinds have to take turns.
    Sets covers;
    for (uint32_t sensor = 0; sensor < 24; ++sensor)
    {
        covers.push_back({sensor / 6});
    }
    const CoverageMap map = MakeMap(4, covers);
    const auto anneal = MakeSeeded<AnnealPartitioner>("Objective", StringValue("longest"));
    EXPECT_EQ(
        CountRank(map, GetSets(anneal->Partition(MakePartitionInput(map, 1))), Objective::LONGEST),
        Rank(3, 72));
}

TEST(Anneal, ATargetWhoseSensorsAreDeadLeavesTheTotalToDecide)
{
    std::mt19937 random(59);
    for (int trial = 0; trial < 40; ++trial)
    {
        const CoverageMap living = DrawMap(random, 10, 12, 0.4);
        Sets covers;
        for (uint32_t sensor = 0; sensor < 10; ++sensor)
        {
            covers.emplace_back(living.GetTargets(sensor).begin(), living.GetTargets(sensor).end());
        }
        covers.push_back({12});
        PartitionInput input = MakePartitionInput(MakeMap(13, covers), 2);
        input.living.pop_back();
        const Sets sets = GetSets(
            MakeSeeded<AnnealPartitioner>("Objective", StringValue("longest"))->Partition(input));
        EXPECT_EQ(CountRank(input.map, sets, Objective::LONGEST),
                  Rank(5, FindLeastBreach(living, 5, 2) + 5));
    }
}

TEST(Exact, EqualsBruteForceAndProvesIt)
{
    std::mt19937 random(52);
    for (int trial = 0; trial < 150; ++trial)
    {
        const uint32_t n = Draw(random, 1, 12);
        const uint32_t w = Draw(random, 1, 6);
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 30), Draw(random, 0, 6) / 10.0);
        const std::vector<std::string> rules{"ceil", "floor", std::to_string(Draw(random, 1, 14))};
        const auto exact = MakeSeeded<ExactPartitioner>("Subsets", StringValue(rules[trial % 3]));
        const Sets sets = GetSets(exact->Partition(MakePartitionInput(map, w)));
        const uint64_t least = FindLeastBreach(map, sets.size(), w);
        EXPECT_EQ(CountBreach(map, sets), least) << trial;
        EXPECT_EQ(exact->GetProvedBounds().breach, least) << trial;
    }
}

TEST(Exact, WithNoTimeOrEffortItStillReturnsAPartitionAndAValidBound)
{
    std::mt19937 random(53);
    const CoverageMap map = DrawMap(random, 12, 40, 0.4);
    ASSERT_GT(FindLeastBreach(map, 4, 3), GetLowerBound(map, 4, 3));
    for (const auto& exact : {MakeSeeded<ExactPartitioner>("Effort", DoubleValue(1e-9)),
                              MakeSeeded<ExactPartitioner>("Effort",
                                                           DoubleValue(1e9),
                                                           "TimeLimit",
                                                           TimeValue(NanoSeconds(1)))})
    {
        ExpectPartition(GetSets(exact->Partition(MakePartitionInput(map, 3))), 12, 3, 4);
        EXPECT_EQ(exact->GetProvedBounds().breach, GetLowerBound(map, 4, 3));
    }
}

TEST(Searches, RepeatOnOneStreamWithOrWithoutADistantDeadline)
{
    std::mt19937 random(54);
    const PartitionInput input = MakePartitionInput(DrawMap(random, 60, 80, 0.2), 6);
    const DoubleValue effort(0.02);
    const TimeValue year(Days(365));
    EXPECT_EQ(
        GetSets(MakeSeeded<AnnealPartitioner>("Effort", effort)->Partition(input)),
        GetSets(
            MakeSeeded<AnnealPartitioner>("Effort", effort, "TimeLimit", year)->Partition(input)));
    EXPECT_EQ(
        GetSets(MakeSeeded<ExactPartitioner>("Effort", effort)->Partition(input)),
        GetSets(
            MakeSeeded<ExactPartitioner>("Effort", effort, "TimeLimit", year)->Partition(input)));

    const auto other = MakeSeeded<AnnealPartitioner>("Effort", effort);
    other->AssignStreams(2);
    EXPECT_NE(GetSets(other->Partition(input)),
              GetSets(MakeSeeded<AnnealPartitioner>("Effort", effort)->Partition(input)));
}

TEST(Anneal, AfterADeathItStartsFromTheLastSchedule)
{
    // A sensor with no target dies, so a schedule at the bound stays there, and needs no change.
    std::mt19937 random(55);
    const CoverageMap drawn = DrawMap(random, 29, 12, 0.2);
    Sets covers{{}};
    for (uint32_t sensor = 0; sensor < 29; ++sensor)
    {
        covers.emplace_back(drawn.GetTargets(sensor).begin(), drawn.GetTargets(sensor).end());
    }
    PartitionInput input = MakePartitionInput(MakeMap(12, covers), 5);
    const auto anneal = MakeSeeded<AnnealPartitioner>();
    Sets sets = GetSets(anneal->Partition(input));
    ASSERT_EQ(CountBreach(input.map, sets), GetDegreeBound(input.map, 6));

    input.living.erase(input.living.begin());
    for (std::vector<uint32_t>& set : sets)
    {
        set.erase(std::remove(set.begin(), set.end(), 0), set.end());
    }
    EXPECT_EQ(GetSets(anneal->Partition(input)), sets);
    EXPECT_NE(GetSets(MakeSeeded<AnnealPartitioner>()->Partition(input)), sets);
}

TEST(Searches, StayOptimalAsSensorsDieAndSubsetsGo)
{
    std::mt19937 random(56);
    for (const std::string rule : {"ceil", "floor", "3"})
    {
        PartitionInput input = MakePartitionInput(DrawMap(random, 12, 20, 0.3), 3);
        const auto anneal = MakeSeeded<AnnealPartitioner>("Subsets", StringValue(rule));
        const auto exact = MakeSeeded<ExactPartitioner>("Subsets", StringValue(rule));
        while (!input.living.empty())
        {
            const Sets sets = GetSets(anneal->Partition(input));
            const uint64_t least =
                FindLeastBreach(input.map.Restrict(input.living), sets.size(), 3);
            ExpectPartition(sets, input.living.size(), 3, sets.size());
            EXPECT_EQ(CountBreach(input.map, sets), least);
            EXPECT_EQ(CountBreach(input.map, GetSets(exact->Partition(input))), least);
            EXPECT_EQ(exact->GetProvedBounds().breach, least);
            input.living.erase(input.living.begin() + Draw(random, 0, input.living.size() - 1));
        }
    }
}

TEST(Greedy, TakesTheLargestSensorsFirstAndSpreadsTies)
{
    // In input order, sensors 0 and 1 would be split, and then 2 or 3 would repeat one of them.
    const CoverageMap map = MakeMap(4, {{0}, {3}, {0, 1, 2}, {1, 2, 3}});
    EXPECT_EQ(GetSets(MakeSeeded<GreedyPartitioner>()->Partition(MakePartitionInput(map, 2))),
              (Sets{{1, 2}, {0, 3}}));
    const auto spread = MakeSeeded<GreedyPartitioner>("Subsets", StringValue("2"));
    EXPECT_EQ(GetSets(spread->Partition(MakePartitionInput(MakeMap(4, {{0}, {1}, {2}, {3}}), 4))),
              (Sets{{0, 2}, {1, 3}}));
}

TEST(Greedy, WithOneSubsetItKeepsTheGuaranteeOfGreedyCoverage)
{
    std::mt19937 random(57);
    for (int trial = 0; trial < 100; ++trial)
    {
        const CoverageMap map = DrawMap(random, 10, 30, Draw(random, 1, 4) / 10.0);
        const auto greedy = MakeSeeded<GreedyPartitioner>("Subsets", StringValue("1"));
        const uint64_t breach =
            CountBreach(map, GetSets(greedy->Partition(MakePartitionInput(map, 2))));
        EXPECT_GE(4 * (30 - breach), 3 * (30 - FindLeastBreach(map, 1, 2))) << trial;
    }
}

TEST(Searches, HandleAMapWhoseBitsetsWouldFillGigabytes)
{
    // A ring on which each sensor covers three targets, so each target is in three subsets at best.
    constexpr uint32_t SIZE = 150'000;
    std::vector<CoverageLink> links;
    for (uint32_t i = 0; i < 3 * SIZE; ++i)
    {
        links.push_back({i / 3, (i / 3 + i % 3) % SIZE});
    }
    const PartitionInput input = MakePartitionInput({SIZE, SIZE, links}, 10);
    const uint64_t least = uint64_t{SIZE / 10 - 3} * SIZE;
    for (const auto& partitioner :
         {MakeSeeded<AnnealPartitioner>(), MakeSeeded<ExactPartitioner>()})
    {
        EXPECT_EQ(MeasureBreach(input.map, partitioner->Partition(input)).breach, least);
    }
}

TEST(Anneal, LeavesSubsetsEmptyWhereThatShortensTheLongestBreach)
{
    // Three covers of three sensors each, in every other subset of six, never leave a target for
    // more than one shift. Spreading the sensors out breaches no more, but some target for longer.
    std::mt19937 random(58);
    for (int trial = 0; trial < 5; ++trial)
    {
        Sets covers(9);
        for (uint32_t link = 0; link < 3 * 30; ++link)
        {
            covers[link / 30 * 3 + Draw(random, 0, 2)].push_back(link % 30);
        }
        const CoverageMap map = MakeMap(30, covers);
        const auto anneal = MakeSeeded<AnnealPartitioner>("Objective",
                                                          StringValue("longest"),
                                                          "Subsets",
                                                          StringValue("6"));
        EXPECT_EQ(CountRank(map,
                            GetSets(anneal->Partition(MakePartitionInput(map, 3))),
                            Objective::LONGEST),
                  Rank(1, 90));
    }
}

TEST(Greedy, SpreadsSensorsThatAreAlikeRoundTheRotation)
{
    // Four kinds of 100 sensors each, one a subset. Kind by kind, a breach would last 300 shifts.
    Sets covers;
    for (uint32_t sensor = 0; sensor < 400; ++sensor)
    {
        covers.push_back({sensor / 100});
    }
    const PartitionInput input = MakePartitionInput(MakeMap(4, covers), 1);
    EXPECT_LE(MeasureBreach(input.map, MakeSeeded<GreedyPartitioner>()->Partition(input))
                  .longestBreachShifts,
              12);
}

} // namespace
} // namespace ns3::wsn
