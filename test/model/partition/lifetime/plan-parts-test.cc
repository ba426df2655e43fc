// SPDX-License-Identifier: GPL-2.0-only

// The parts that make plans of many covers.

#include "model/partition/lifetime/lifetime-search.h"
#include "model/partition/lifetime/lifetime-seed.h"
#include "model/partition/lifetime/thrifty-covers.h"
#include "test/support/covers.h"
#include "test/support/placements.h"

#include <gmock/gmock.h>

#include <set>

namespace ns3::wsn
{
namespace
{

TEST(TimePlan, ShortensOnlyTheCoversThatOverdrawASensor)
{
    TimePlan plan;
    plan.Add({0, 1}, 2);
    plan.Add({1, 2}, 6);
    plan.Add({3}, 1);
    plan.Add({0, 4}, 5);
    plan.FitTo({9, 4, 9, 1, 0});
    EXPECT_EQ(plan.covers, (Sets{{0, 1}, {1, 2}, {3}}));
    EXPECT_THAT(plan.times, testing::ElementsAre(1, 3, 1));
    EXPECT_EQ(plan.lifetime, 5);
}

TEST(ThriftyCovers, AreDisjointAndMinimalAndLeaveNoOther)
{
    std::mt19937 random(80);
    Dice dice(80);
    for (int trial = 0; trial < 30; ++trial)
    {
        SCOPED_TRACE(trial);
        const uint32_t sensors = Draw(random, 10, 400);
        PartitionInput input = MakePartitionInput(DrawMap(random, sensors, 30, 0.25), sensors);
        input.breachLimit = 0.1 * (trial % 3);
        input.map = trial % 2 == 0 ? input.map : DrawDemand(random, input.map, 5, 3);
        std::set<uint32_t> free(input.living.begin(), input.living.end());
        for (const Sensors& cover :
             TakeThriftyCovers(MakeCoverProblem(input), 6, dice, Budget(1e6)))
        {
            EXPECT_TRUE(IsMinimal(input, cover));
            for (const uint32_t sensor : cover)
            {
                EXPECT_EQ(free.erase(sensor), 1U);
            }
        }
        EXPECT_FALSE(KeepsTheLimit(input, {free.begin(), free.end()}));
    }
}

TEST(LifetimeSeed, BandsOutlastGreedyCoversAndBothKeepEveryRule)
{
    std::mt19937 random(73);
    Dice dice(73);
    PartitionInput input = MakePartitionInput(DrawMap(random, 2000, 100, 0.15), 12);
    input.breachLimit = 0.02;
    for (double& energy : input.energy)
    {
        energy = Draw(random, 50, 150);
    }
    CoverDraft draft(MakeCoverProblem(input));
    const TimePlan greedy = PlanGreedily(draft, input.energy, UNAVAILABLE, dice, Budget(2e7));
    const TimePlan bands = PlanInBands(draft, input.energy, 10, dice, Budget(2e7));
    EXPECT_GT(bands.lifetime, 1.03 * greedy.lifetime);
    for (const TimePlan& plan : {greedy, bands})
    {
        ExpectToLast(input, plan.ToSchedule(), plan.lifetime);
    }
}

TEST(SoftProgram, ComesNearTheOptimumOfAllCoversUnderBothRules)
{
    std::mt19937 random(81);
    int solved = 0;
    for (int trial = 0; trial < 120; ++trial)
    {
        SCOPED_TRACE(trial);
        const PartitionInput input = DrawInput(random, 8);
        const CoverProblem problem = MakeCoverProblem(input);
        const std::vector<double> energy = GetLivingEnergy(input);
        const bool mean = trial % 2 == 1;
        const LifetimeGoal goal = mean ? LifetimeGoal::MeanBreach(problem, input.breachLimit)
                                       : LifetimeGoal::Covers(problem);
        const Sets covers = ListCovers(input);
        if (covers.empty() || problem.quota == 0)
        {
            continue;
        }
        TimePlan plan;
        plan.Add(covers.front(), 1e9);
        goal.Fit(plan, energy);
        SoftProgram program(goal);
        program.Start(energy, plan, 1);
        PartitionInput any = input;
        any.breachLimit = goal.PricesBreach() ? 1 : input.breachLimit;
        for (const Sensors& subset : ListCovers(any))
        {
            EXPECT_EQ(program.Add(subset), subset != covers.front());
        }
        for (int sweep = 0; sweep < 2048; ++sweep)
        {
            program.Sweep(1, 0.1);
        }
        const double optimum = mean ? FindLongestMeanLifetime(input) : FindLongestLifetime(input);
        EXPECT_THAT(program.GetSafeScore() / optimum,
                    testing::AllOf(testing::Gt(0.99), testing::Lt(1 + 1e-6)));
        ++solved;
    }
    EXPECT_GT(solved, 50);
}

TEST(LocalPricing, ApproachesTheOptimumOfARingFromOneCover)
{
    // Each sensor of 61 covers three targets, so a cover has 21 at least, and the turns of one such
    // cover use all the energy.
    Sets covers(61);
    for (uint32_t sensor = 0; sensor < 61; ++sensor)
    {
        covers[sensor] = {sensor, (sensor + 1) % 61, (sensor + 2) % 61};
    }
    const PartitionInput input = MakePartitionInput(MakeMap(61, covers), 61);
    const LifetimeGoal goal = LifetimeGoal::Covers(MakeCoverProblem(input));
    CoverDraft draft(goal.GetProblem());
    Dice dice(82);
    TimePlan plan = LocalPricing(goal, draft)
                        .Approach(input.energy, {{input.living}, {1}, 1}, 3, dice, Budget(2e7));
    goal.Fit(plan, input.energy);
    ExpectToLast(input, plan.ToSchedule(), plan.lifetime);
    EXPECT_NEAR(plan.lifetime, 61.0 / 21, 0.03);
}

TEST(LifetimeSearch, ThousandsOfShortEpochsCostAFewBudgetsInAll)
{
    constexpr double WORK = 3e6;
    constexpr int EPOCHS = 5000;
    std::mt19937 random(74);
    Dice dice(74);
    PartitionInput input = MakePartitionInput(DrawMap(random, 80, 150, 0.4), 80);
    LifetimeSearch search(LifetimeGoal::Covers(MakeCoverProblem(input)));
    Budget all(Budget::ANY_WORK);
    int unproved = 0;
    for (int epoch = 0; epoch < EPOCHS; ++epoch)
    {
        input.energy.assign(80, EPOCHS - epoch);
        search.Run(input.energy, dice, all.Split(WORK));
        unproved += search.GetPlan().lifetime < 0.999 * search.GetBound() ? 1 : 0;
    }
    EXPECT_GT(unproved, EPOCHS / 2);
    EXPECT_THAT(all.GetSpent() / WORK, testing::AllOf(testing::Gt(1.5), testing::Lt(2.5)));
}

} // namespace
} // namespace ns3::wsn
