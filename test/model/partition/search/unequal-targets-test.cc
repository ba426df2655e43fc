// SPDX-License-Identifier: GPL-2.0-only

// The partitioners of disjoint subsets, on targets with weights and needs.

#include "model/partition/search/annealing.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/wsn-anneal-partitioner.h"
#include "ns3/wsn-greedy-partitioner.h"
#include "ns3/wsn-min-breach-partitioner.h"
#include "ns3/wsn-random-partitioner.h"
#include "ns3/wsn-relaxation-partitioner.h"

#include <cmath>

namespace ns3::wsn
{
namespace
{

template <typename Algorithm>
Sets
PlanUnequal(const CoverageMap& map,
            uint32_t subsets,
            uint32_t bandwidth,
            const char* objective = "total",
            double effort = 1)
{
    return GetSets(MakeSeeded<Algorithm>("Subsets",
                                         StringValue(std::to_string(subsets)),
                                         "Objective",
                                         StringValue(objective),
                                         "Effort",
                                         DoubleValue(effort))
                       ->Partition(MakePartitionInput(map, bandwidth)));
}

CoverageMap
ScaleWeights(const CoverageMap& map, double factor)
{
    std::vector<double> weights(map.GetTargetCount());
    for (uint32_t target = 0; target < weights.size(); ++target)
    {
        weights[target] = factor * map.GetWeight(target);
    }
    return map.WithWeights(weights);
}

/** Whole weights, from 1 to nearly 1e9. */
CoverageMap
DrawSkewedWeights(std::mt19937& random, const CoverageMap& map)
{
    std::vector<double> weights(map.GetTargetCount());
    for (double& weight : weights)
    {
        weight = std::floor(std::pow(1.5, Draw(random, 0, 50)));
    }
    return map.WithWeights(weights);
}

TEST(UnequalSearches, AnnealReachesTheBestUnderEachObjective)
{
    std::mt19937 random(61);
    for (const auto& [objective, name] : {std::pair(Objective::TOTAL, "total"),
                                          std::pair(Objective::MAX_SUBSET, "max-subset"),
                                          std::pair(Objective::LONGEST, "longest")})
    {
        int differsFromPlain = 0;
        for (int trial = 0; trial < 30; ++trial)
        {
            const uint32_t n = trial % 4 == 0 ? Draw(random, 1, 7) : 6;
            const uint32_t w = Draw(random, n > 5 ? 2 : 1, 4);
            const uint32_t k = trial % 2 == 0 ? (n + w - 1) / w : Draw(random, 1, 3);
            const uint32_t m = Draw(random, 1, 10);
            const CoverageMap plain = DrawMap(random, n, m, Draw(random, 3, 7) / 10.0);
            CoverageMap map = DrawDemand(random, plain, trial % 5 == 0 ? 1 : 9, 1 + trial % 3);
            map = trial % 5 == 1 ? DrawSkewedWeights(random, map) : map;
            const auto solve = [&, aim = objective, word = name](const CoverageMap& seen) {
                return CountRank(map, PlanUnequal<AnnealPartitioner>(seen, k, w, word), aim);
            };
            const Rank best = FindBestRank(map, k, w, objective);
            EXPECT_EQ(solve(map), best) << name << trial;
            differsFromPlain += differsFromPlain < 3 && solve(plain) != best ? 1 : 0;
        }
        EXPECT_EQ(differsFromPlain, 3) << name;
    }
}

TEST(UnequalSearches, WholeWeightsAreAsRepeatedTargets)
{
    std::mt19937 random(62);
    for (int trial = 0; trial < 12; ++trial)
    {
        const CoverageMap map = DrawDemand(random, DrawMap(random, 10, 15, 0.35), 5, 1 + trial % 2);
        const CoverageMap repeated = RepeatTargets(map);
        const uint32_t k = 2 + trial % 3;
        EXPECT_EQ(CountBreach(repeated, PlanUnequal<AnnealPartitioner>(map, k, 3)),
                  FindLeastBreach(repeated, k, 3))
            << trial;
        if (!map.HasNeeds())
        {
            EXPECT_EQ(PlanUnequal<GreedyPartitioner>(map, k, 3),
                      PlanUnequal<GreedyPartitioner>(repeated, k, 3))
                << trial;
        }
    }
}

TEST(UnequalSearches, ScalingTheWeightsChangesNoSchedule)
{
    std::mt19937 random(63);
    const CoverageMap map = DrawDemand(random, DrawMap(random, 40, 70, 0.2), 100, 2);
    for (const double factor : {1e-7, 0.3, 7e11})
    {
        const CoverageMap scaled = ScaleWeights(map, factor);
        EXPECT_EQ(PlanUnequal<GreedyPartitioner>(scaled, 8, 5),
                  PlanUnequal<GreedyPartitioner>(map, 8, 5));
        for (const char* objective : {"total", "max-subset", "longest"})
        {
            EXPECT_EQ(PlanUnequal<AnnealPartitioner>(scaled, 8, 5, objective, 0.005),
                      PlanUnequal<AnnealPartitioner>(map, 8, 5, objective, 0.005));
        }
    }
}

TEST(UnequalSearches, AHallCountsForMoreThanTwoSlivers)
{
    const CoverageMap map = MakeMap(3, {{1, 2}, {0}});
    EXPECT_EQ(PlanUnequal<AnnealPartitioner>(map, 1, 1), Sets{{0}});
    for (const double hall : {100.0, 1e12})
    {
        EXPECT_EQ(PlanUnequal<GreedyPartitioner>(map.WithWeights({hall, 1, 1}), 1, 1), Sets{{1}});
        EXPECT_EQ(PlanUnequal<AnnealPartitioner>(map.WithWeights({hall, 1, 1}), 1, 1), Sets{{1}});
    }
}

TEST(UnequalSearches, GreedySpendsNoSensorOnANeedThatCannotBeMet)
{
    // Target 0 needs more than W, and target 1 more than are left once sensor 4 has died.
    const CoverageMap map = MakeMap(3, {{0}, {0}, {0}, {1}, {1}, {2}, {2}})
                                .WithWeights({50, 50, 1})
                                .WithNeeds({3, 2, 2});
    PartitionInput input = MakePartitionInput(map, 2);
    const auto greedy = MakeSeeded<GreedyPartitioner>("Subsets", StringValue("1"));
    EXPECT_EQ(GetSets(greedy->Partition(input)), (Sets{{3, 4}}));
    input.living.erase(input.living.begin() + 4);
    EXPECT_EQ(GetSets(greedy->Partition(input)), (Sets{{5, 6}}));
}

TEST(UnequalSearches, GatherTheSensorsOfATarget)
{
    // Each target needs all of its three sensors, so that no single move gains anything.
    constexpr uint32_t TARGETS = 200;
    Sets covers;
    for (uint32_t sensor = 0; sensor < 3 * TARGETS; ++sensor)
    {
        covers.push_back({sensor % TARGETS});
    }
    std::mt19937 random(64);
    for (uint32_t sensor = 1; sensor < covers.size(); ++sensor)
    {
        std::swap(covers[sensor], covers[Draw(random, 0, sensor)]);
    }
    const CoverageMap map = MakeMap(TARGETS, covers).WithNeeds(std::vector<uint32_t>(TARGETS, 3));
    EXPECT_EQ(CountBreach(map, PlanUnequal<GreedyPartitioner>(map, 200, 3)), 199 * TARGETS);
    EXPECT_EQ(CountBreach(map, PlanUnequal<GreedyPartitioner>(map, 20, 6)), 20 * (TARGETS - 2));
    // With room to spare, and with too little effort to look at most sensors.
    EXPECT_EQ(CountBreach(map, PlanUnequal<GreedyPartitioner>(map, 290, 4)), 289 * TARGETS);
    EXPECT_EQ(CountBreach(map, PlanUnequal<GreedyPartitioner>(map, 50, 12, "total", 1e-9)),
              49 * TARGETS);

    Placement scattered = DrawPlacement(random, map, 40, 15);
    Dice dice(64);
    Anneal(scattered, {}, dice, Budget(2e7));
    EXPECT_LE(CountBreach(map, GetSets(scattered)), 39 * TARGETS + TARGETS / 20);
}

TEST(UnequalSearches, AnnealStaysOptimalAsSensorsDie)
{
    std::mt19937 random(65);
    for (int trial = 0; trial < 6; ++trial)
    {
        const CoverageMap map = DrawDemand(random, DrawMap(random, 11, 20, 0.4), 20, 1 + trial % 3);
        PartitionInput input = MakePartitionInput(map, 4);
        const auto anneal = MakeSeeded<AnnealPartitioner>();
        while (!input.living.empty())
        {
            const Sets sets = GetSets(anneal->Partition(input));
            ExpectPartition(sets, input.living.size(), 4, sets.size());
            EXPECT_EQ(WeighBreach(map, sets),
                      FindLeastBreach(map.Restrict(input.living), sets.size(), 4))
                << trial;
            input.living.erase(input.living.begin() + Draw(random, 0, input.living.size() - 1));
        }
    }
}

template <typename Algorithm>
void
ExpectToHeedNeither()
{
    std::mt19937 random(66);
    for (int trial = 0; trial < 9; ++trial)
    {
        const CoverageMap plain = DrawMap(random, 12, 15, 0.3);
        const uint32_t k = 2 + trial % 3;
        EXPECT_EQ(PlanUnequal<Algorithm>(DrawDemand(random, plain, 50, 4), k, 4),
                  PlanUnequal<Algorithm>(plain, k, 4));
    }
    const PartitionerTraits traits = MakeSeeded<Algorithm>()->GetTraits();
    EXPECT_FALSE(traits.heedsWeights || traits.heedsNeeds);
}

TEST(UnequalSearches, ThePublishedHeuristicsAndRandomPlanAsOnThePlainMap)
{
    ExpectToHeedNeither<RelaxationPartitioner>();
    ExpectToHeedNeither<MinBreachPartitioner>();
    ExpectToHeedNeither<RandomPartitioner>();
    for (const auto& search : {MakeSeeded<GreedyPartitioner>(), MakeSeeded<AnnealPartitioner>()})
    {
        EXPECT_TRUE(search->GetTraits().heedsWeights && search->GetTraits().heedsNeeds);
    }
}

} // namespace
} // namespace ns3::wsn
