// SPDX-License-Identifier: GPL-2.0-only

// The lifetime partitioners and the frontier under weights and needs, against all subsets.

#include "model/partition/common/linear-program.h"
#include "model/partition/lifetime/frontier.h"
#include "test/support/covers.h"
#include "test/support/placements.h"

#include "ns3/double.h"
#include "ns3/string.h"
#include "ns3/wsn-bounds.h"
#include "ns3/wsn-disjoint-covers-partitioner.h"
#include "ns3/wsn-fixed-lifetime-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"

#include <cmath>
#include <numeric>

namespace ns3::wsn
{
namespace
{

/** What a partitioner found, and what it proved. */
struct Bracket
{
    double found;
    double bound;
};

double
GetMeanRate(const CoverageMap& map, const Schedule& schedule)
{
    double rate = 0;
    for (const Subset& subset : schedule)
    {
        rate += subset.share * CountBreachRate(map, subset.sensors);
    }
    return rate;
}

/** The schedule must keep every rule. */
Bracket
BracketLife(PartitionInput input, bool mean, double effort = 1)
{
    const auto partitioner = MakeSeeded<MaxLifetimePartitioner>("Effort", DoubleValue(effort));
    partitioner->SetAttribute("BreachRule", StringValue(mean ? "mean" : "subset"));
    const Schedule schedule = partitioner->Partition(input);
    const double lifetime = GetPlannedLifetime(schedule, input.energy);
    EXPECT_LE(GetMeanRate(input.map, schedule), (1 + 1e-9) * input.breachLimit);
    input.breachLimit = mean ? 1 : input.breachLimit;
    ExpectToLast(input, schedule, lifetime);
    return {lifetime, partitioner->GetProvedBounds().lifetime.value()};
}

Bracket
BracketBreach(PartitionInput input, double goal, double effort = 1)
{
    const auto partitioner = MakeSeeded<FixedLifetimePartitioner>("Effort", DoubleValue(effort));
    partitioner->SetAttribute("PlannedLifetime", DoubleValue(goal));
    const Schedule schedule = partitioner->Partition(input);
    input.breachLimit = 1;
    ExpectToLast(input, schedule, (1 - 1e-9) * goal);
    return {GetMeanRate(input.map, schedule), partitioner->GetProvedBounds().breachRate.value()};
}

double
DrawGoal(std::mt19937& random, const PartitionInput& input)
{
    const std::vector<double> energy = GetLivingEnergy(input);
    return std::accumulate(energy.begin(), energy.end(), 0.0) * Draw(random, 1, 20) / 20;
}

double
DrawStarvedEffort(std::mt19937& random)
{
    return std::pow(10, -0.1 * Draw(random, 40, 89));
}

TEST(UnequalLifetimes, HaveTheClosedFormsOfThreePairsAndOneThatCoversAll)
{
    const CoverageMap map = MakeMap(3, {{0, 1}, {1, 2}, {0, 2}, {0, 1, 2}});
    const auto expect = [](const CoverageMap& unequal, double limit, double lifetime) {
        PartitionInput input = MakePartitionInput(unequal, 4);
        input.breachLimit = limit;
        const Bracket life = BracketLife(input, false);
        EXPECT_NEAR(life.found, lifetime, 1e-9);
        EXPECT_EQ(life.bound, life.found);
    };
    expect(map.WithNeeds({2, 2, 2}), 0, 4 / 3.0);
    expect(map.WithNeeds({3, 3, 3}), 0, 1);
    expect(map.WithNeeds({2, 1, 1}), 0, 1.5);
    expect(map.WithWeights({3, 1, 1}), 0.2, 3);
    expect(map.WithWeights({1, 0, 0}).WithNeeds({4, 1, 1}), 0, 4); // nothing coverable is at stake
}

TEST(UnequalLifetimes, TheLongestIsProvedUnderBothRulesAndBracketedWhenCutShort)
{
    std::mt19937 random(261);
    int differing = 0;
    int unproved = 0;
    for (int trial = 0; trial < 400; ++trial)
    {
        SCOPED_TRACE(trial);
        PartitionInput input = DrawUnequalInput(random, 8);
        const bool mean = trial % 2 == 1;
        const auto solve = mean ? FindLongestMeanLifetime : FindLongestLifetime;
        const double longest = solve(input);
        const Bracket life = BracketLife(input, mean);
        EXPECT_NEAR(life.found, longest, 2e-7 * longest);
        EXPECT_EQ(life.bound, life.found);

        const Bracket starved = BracketLife(input, mean, DrawStarvedEffort(random));
        EXPECT_GE(starved.bound, (1 - 2e-7) * longest);
        unproved += starved.found < starved.bound ? 1 : 0;
        input.map = input.map.WithWeights({}).WithNeeds({});
        differing += trial < 100 && std::abs(solve(input) - longest) > 0.01 ? 1 : 0;
    }
    EXPECT_GT(differing, 30);
    EXPECT_GT(unproved, 30);
}

TEST(UnequalLifetimes, TheLeastBreachLastsAndIsProvedAndBracketedWhenCutShort)
{
    std::mt19937 random(262);
    int unproved = 0;
    for (int trial = 0; trial < 200; ++trial)
    {
        SCOPED_TRACE(trial);
        const PartitionInput input = DrawUnequalInput(random, 8);
        const double goal = DrawGoal(random, input);
        const double least = FindLeastMeanBreach(input, goal);
        const Bracket breach = BracketBreach(input, goal);
        EXPECT_NEAR(breach.found, least, 1e-6);
        EXPECT_NEAR(breach.bound, least, 1e-6);

        const Bracket starved = BracketBreach(input, goal, DrawStarvedEffort(random));
        EXPECT_LE(starved.bound, least + 1e-6);
        unproved += starved.bound < starved.found - 1e-6 ? 1 : 0;
    }
    EXPECT_GT(unproved, 20);
}

TEST(UnequalLifetimes, AGoalIsMetEvenWhereSplittingAPairLosesAllThatItCovers)
{
    // The pair is awake together for t, and each alone for 1 - t. So a life of 1.5 has t = 0.5.
    const CoverageMap map = MakeMap(1, {{0}, {0}}).WithNeeds({2});
    EXPECT_NEAR(BracketBreach(MakePartitionInput(map, 2), 1.5).found, 2 / 3.0, 1e-9);
    EXPECT_EQ(BracketBreach(MakePartitionInput(map, 2), 2).bound, 1);
    EXPECT_EQ(BracketBreach(MakePartitionInput(map, 1), 0.5).bound, 1);
}

TEST(UnequalLifetimes, AMeanLimitThatOnlyLightTargetsCanUseIsUsedToTheFull)
{
    std::mt19937 random(263);
    for (int trial = 0; trial < 100; ++trial)
    {
        SCOPED_TRACE(trial);
        PartitionInput input = MakePartitionInput(DrawMap(random, 8, 7, 0.4), Draw(random, 2, 8));
        if (!input.map.IsCoverable(0))
        {
            continue;
        }
        // The dual of the program over the subsets that cover the heavy target, in light targets.
        const double allowed = Draw(random, 1, 24) / 8.0 + 0.01;
        LinearProgram dual;
        for (uint32_t variable = 0; variable <= 8; ++variable)
        {
            dual.AddVariable(0, LinearProgram::UNBOUNDED, variable < 8 ? 1 : 0);
        }
        input.breachLimit = 1;
        const double coverable = input.map.GetCoverableCount();
        for (const Sensors& subset : ListCovers(input))
        {
            if (Covers(input.map, subset, 0))
            {
                dual.AddRow(1, LinearProgram::UNBOUNDED);
                std::for_each(subset.begin(), subset.end(), [&](uint32_t sensor) {
                    dual.AddTerm(sensor, 1);
                });
                dual.AddTerm(8, CountBreachRate(input.map, subset) * coverable - allowed);
            }
        }
        const double longest = dual.Solve().objective;

        const double heavy = trial % 2 == 0 ? 1e12 : 1e9;
        input.map = input.map.WithWeights({heavy, 1, 1, 1, 1, 1, 1});
        input.breachLimit = allowed / (heavy + coverable - 1);
        const Bracket life = BracketLife(input, true);
        EXPECT_NEAR(life.found, longest, 1e-6);
        EXPECT_EQ(life.bound, life.found);
    }
}

TEST(UnequalLifetimes, ARunSpendsTheWeightThatItHasSaved)
{
    // The light target may be left for a quarter of the 10 s so far and of the life to come. It is
    // covered for 1 s of that, so life - 1 = (10 + life) / 4.
    for (const double heavy : {3.0, 1e9})
    {
        const CoverageMap map = MakeMap(2, {{0, 1}, {0}}).WithWeights({heavy, 1});
        PartitionInput input = MakePartitionInput(map, 1);
        input.energy = {2, 200};
        input.breachLimit = 0.25 / (heavy + 1);
        input.run = RunState{Seconds(10), MilliSeconds(1), 0, {{2, 0}, {2, 0}}};
        const auto partitioner =
            MakeSeeded<MaxLifetimePartitioner>("BreachRule", StringValue("mean"));
        partitioner->Partition(input);
        EXPECT_NEAR(partitioner->GetProvedBounds().plannedSeconds.value(), 14 / 3.0, 1e-6);
        EXPECT_NEAR(partitioner->GetProvedBounds().seconds.value(), 14 / 3.0, 1e-6);
    }
}

TEST(UnequalLifetimes, WholeWeightsActAsRepeatedTargetsAtAnyScale)
{
    std::mt19937 random(264);
    for (int trial = 0; trial < 30; ++trial)
    {
        SCOPED_TRACE(trial);
        const CoverageMap map = DrawDemand(random, DrawMap(random, 14, 10, 0.35), 4, 2);
        std::vector<double> weights = Demand::Of(map).GetWeights();
        for (double& weight : weights)
        {
            weight *= 3.7e-20;
        }
        const auto solve = [&](const CoverageMap& variant) {
            PartitionInput input = MakePartitionInput(variant, 4 + trial % 5);
            input.breachLimit = 0.201;
            return (trial % 3 == 2 ? BracketBreach(input, 5) : BracketLife(input, trial % 3 == 1))
                .found;
        };
        const double optimum = solve(map);
        EXPECT_NEAR(solve(RepeatTargets(map)), optimum, 1e-6);
        EXPECT_NEAR(solve(map.WithWeights(weights)), optimum, 1e-14);
    }
}

TEST(UnequalLifetimes, DisjointCoversAreMinimalAndAsManyAsThereCanBeWhileSensorsDie)
{
    std::mt19937 random(265);
    for (int trial = 0; trial < 100; ++trial)
    {
        SCOPED_TRACE(trial);
        const auto partitioner = MakeSeeded<DisjointCoversPartitioner>();
        PartitionInput input = DrawUnequalInput(random, 9);
        input.bandwidth = UNLIMITED_BANDWIDTH;
        for (int epoch = 0; epoch < 3 && !input.living.empty(); ++epoch, input.living.pop_back())
        {
            const Schedule schedule = partitioner->Partition(input);
            EXPECT_EQ(schedule.size(), CountDisjointCovers(input)) << epoch;
            EXPECT_TRUE(IsDisjoint(schedule));
            for (const Subset& subset : schedule)
            {
                EXPECT_TRUE(IsMinimal(input, subset.sensors));
            }
        }
    }
}

TEST(UnequalLifetimes, ARingThatNeedsTwoOfFiveNeighborsIsProvedAtSize)
{
    // A cover has at least 2n / 5 sensors, evenly spread ones do, and their turns load all alike.
    constexpr uint32_t SENSORS = 41;
    Sets covers(SENSORS);
    for (uint32_t link = 0; link < 5 * SENSORS; ++link)
    {
        covers[link / 5].push_back((link / 5 + link % 5) % SENSORS);
    }
    const CoverageMap map = MakeMap(SENSORS, covers).WithNeeds(std::vector<uint32_t>(SENSORS, 2));
    const Bracket life = BracketLife(MakePartitionInput(map, 17), false);
    EXPECT_NEAR(life.found, 41 / 17.0, 1e-6);
    EXPECT_EQ(life.bound, life.found);
    EXPECT_EQ(BracketLife(MakePartitionInput(map, 16), false).bound, 0);
}

TEST(UnequalLifetimes, TheFrontierBracketsTheOptimumAndFindsTheLeastBreachWithinW)
{
    std::mt19937 random(266);
    for (int trial = 0; trial < 60; ++trial)
    {
        SCOPED_TRACE(trial);
        PartitionInput input = DrawUnequalInput(random, 7);
        const std::vector<double> limits{0, 0.101, 0.303, 0.606, 1};
        FrontierInput asked{input.map, GetLivingEnergy(input), Draw(random, 1, 3), limits};
        asked.effort = trial % 2 == 0 ? 1 : DrawStarvedEffort(random);
        const Frontier frontier = FindFrontier(asked);
        input.bandwidth = asked.bandwidth;
        input.breachLimit = 1;
        double onset = 1;
        for (const Sensors& subset : ListCovers(input))
        {
            onset = std::min(onset, CountBreachRate(input.map, subset));
        }
        const auto leap = std::find_if(frontier.limited.begin(),
                                       frontier.limited.end(),
                                       [](const FrontierPoint& point) { return point.bound > 0; });
        ASSERT_NE(leap, frontier.limited.end());
        EXPECT_LE(leap->limit, asked.effort < 1 ? 1 : onset + 1e-9);
        for (std::size_t i = 0; i < 2 * frontier.limited.size(); ++i)
        {
            const FrontierPoint& point =
                (i % 2 == 0 ? frontier.limited : frontier.unlimited)[i / 2];
            // At the onset, the slow program's tolerance would decide.
            if (std::binary_search(limits.begin(), limits.end(), point.limit))
            {
                input.bandwidth = i % 2 == 0 ? asked.bandwidth : UNLIMITED_BANDWIDTH;
                input.breachLimit = point.limit;
                const double longest = FindLongestMeanLifetime(input);
                EXPECT_LE(point.lifetime, (1 + 2e-7) * longest) << point.limit;
                EXPECT_GE(point.bound, (1 - 2e-7) * longest) << point.limit;
                EXPECT_TRUE(point.IsProved() || asked.effort < 1) << point.limit;
            }
        }
    }
}

} // namespace
} // namespace ns3::wsn
