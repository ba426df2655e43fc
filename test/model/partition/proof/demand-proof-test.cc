// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/stake-bounds.h"
#include "model/partition/proof/prover.h"
#include "model/partition/search/pair-repair.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/string.h"
#include "ns3/wsn-exact-partitioner.h"

namespace ns3::wsn
{

namespace
{

/** @return weights that are small, up to 100, real, or nearly all nothing beside a few, by turns */
CoverageMap
DrawStakes(std::mt19937& random, const CoverageMap& map, int turn)
{
    if (turn % 4 < 2)
    {
        return DrawDemand(random, map, turn % 4 == 0 ? 3 : 100, 1);
    }
    std::vector<double> weights(map.GetTargetCount());
    for (double& weight : weights)
    {
        weight = turn % 4 == 2 ? std::sqrt(Draw(random, 1, 1000)) : Draw(random, 0, 2);
    }
    if (turn % 4 == 3)
    {
        weights.front() = 5e11;
        weights.back() = 5e11 - 1;
    }
    return map.WithWeights(weights);
}

/** @return the map with its stakes for weights, which brute force then adds up exactly */
CoverageMap
WeighByStakes(const CoverageMap& map)
{
    std::vector<double> weights(map.GetTargetCount());
    for (uint32_t target = 0; target < weights.size(); ++target)
    {
        weights[target] = static_cast<double>(Demand::Of(map).GetStake(target));
    }
    return map.WithWeights(weights);
}

Stake
CountStakes(const Placement& placement)
{
    return static_cast<Stake>(WeighBreach(WeighByStakes(placement.GetMap()), GetSets(placement)));
}

// The start is random, so that the proof has to find the optimum too.
TEST(ProverOfStakes, ReachesTheOptimumToTheLastStakeAndNeverOverclaims)
{
    std::mt19937 random(261);
    Dice dice(261);
    int pastClosedForm = 0;
    int cutShort = 0;
    for (int trial = 0; trial < 360; ++trial)
    {
        SCOPED_TRACE(trial);
        const uint32_t n = Draw(random, trial % 7 == 0 ? 1 : 7, 10);
        const uint32_t w = Draw(random, 1, 5);
        const uint32_t k = trial % 5 == 0 ? Draw(random, 1, 7) : (n + w - 1) / w;
        const CoverageMap links = DrawMap(random,
                                          n,
                                          Draw(random, 1, trial % 11 == 0 ? 80 : 25),
                                          Draw(random, 2, 12) / 20.0);
        const CoverageMap map =
            DrawDemand(random, DrawStakes(random, links, trial), 1, 1 + trial % 3);
        const auto least = static_cast<Stake>(FindLeastBreach(WeighByStakes(map), k, w));
        pastClosedForm += least > GetStakeBound(map, k, w) ? 1 : 0;

        Placement placement = DrawPlacement(random, map, k, w);
        Placement hurried = placement;
        EXPECT_EQ(CloseGap(placement, dice, Budget(1e8)), least);
        EXPECT_EQ(CountStakes(placement), least);
        ExpectPartition(GetSets(placement), n, w, k);

        const Stake start = CountStakes(hurried);
        const Stake bound = CloseGap(hurried, dice, Budget(Draw(random, 0, 40'000)));
        EXPECT_LE(bound, least);
        EXPECT_LE(CountStakes(hurried), start);
        cutShort += bound < least ? 1 : 0;
    }
    EXPECT_GT(pastClosedForm, 60);
    EXPECT_GT(cutShort, 10);
}

// The heavy target needs all three sensors, so the best partition has two empty subsets.
TEST(ProverOfStakes, LeavesASubsetWithNothingWhereNeedsCallForIt)
{
    const CoverageMap map =
        MakeMap(4, {{0, 1}, {0, 2}, {0, 3}}).WithNeeds({3, 1, 1, 1}).WithWeights({9, 1, 1, 1});
    Placement placement(map, 3, 3);
    for (uint32_t sensor = 0; sensor < 3; ++sensor)
    {
        placement.Place(sensor, sensor);
    }
    Dice dice(262);
    EXPECT_EQ(CloseGap(placement, dice, Budget(1e8)), 24);
    EXPECT_EQ(CountStakes(placement), 24);
}

// Too large for brute force, and large enough to branch and to have outliers.
TEST(ProverOfStakes, AgreesWithRepeatedTargetsAndWithStakesThatAreNearlyInProportion)
{
    std::mt19937 random(263);
    Dice dice(263);
    for (int trial = 0; trial < 4; ++trial)
    {
        SCOPED_TRACE(trial);
        const CoverageMap map = DrawDemand(random, DrawMap(random, 25, 40, 0.2), 4, 1 + trial % 2);
        const auto prove = [&](const CoverageMap& one) {
            Placement placement = DrawPlacement(random, one, 5, 5);
            const Stake bound = CloseGap(placement, dice, Budget(1e9));
            EXPECT_EQ(CountStakes(placement), bound);
            return WeighBreach(map, GetSets(placement));
        };
        // These changes add up to less than a whole weight, so they only break ties.
        std::vector<double> shaken(map.GetTargetCount());
        for (uint32_t target = 0; target < shaken.size(); ++target)
        {
            shaken[target] = map.GetWeight(target) + 1e-5 * std::sqrt(Draw(random, 0, 1000));
        }
        const double least = prove(RepeatTargets(map));
        EXPECT_EQ(prove(map), least);
        EXPECT_EQ(prove(map.WithWeights(shaken)), least);
    }
}

TEST(WeightedSearchOfStakes, ReachesTheOptimumAndNeverGetsWorse)
{
    std::mt19937 random(264);
    Dice dice(264);
    int missed = 0;
    for (int trial = 0; trial < 40; ++trial)
    {
        const CoverageMap map = DrawStakes(random, DrawMap(random, 9, 20, 0.3), trial % 3);
        const auto least = static_cast<Stake>(FindLeastBreach(WeighByStakes(map), 3, 3));
        Placement placement = DrawPlacement(random, map, 3, 3);
        RepairPairs(placement, least, dice, Budget(3e5));
        const Stake breach = CountStakes(placement);
        missed += breach > least ? 1 : 0;
        RepairPairs(placement, GetStakeBound(map, 3, 3), dice, Budget(1e4));
        EXPECT_LE(CountStakes(placement), breach) << trial;
    }
    EXPECT_LE(missed, 2);
}

TEST(ExactUnderStakes, PicksTheHallAtAnyScaleAndBoundsNoCount)
{
    for (const double scale : {1.0, 0.1, 3e20})
    {
        const CoverageMap map = MakeMap(3, {{0}, {1, 2}}).WithWeights({100 * scale, scale, scale});
        const Ptr<Partitioner> exact = MakeSeeded<ExactPartitioner>("Subsets", StringValue("1"));
        const Schedule schedule = exact->Partition(MakePartitionInput(map, 1));
        EXPECT_EQ(GetSets(schedule), Sets{{0}});
        EXPECT_DOUBLE_EQ(exact->GetProvedBounds().weightedBreach.value_or(0), 2 * scale);
        EXPECT_EQ(exact->GetProvedBounds().weightedBreach,
                  MeasureBreach(map, schedule).weightedBreach);
        EXPECT_FALSE(exact->GetProvedBounds().breach);
    }
}

TEST(ExactUnderStakes, BoundsTheCountTooUnlessWeightsDiffer)
{
    std::mt19937 random(265);
    const CoverageMap map = DrawDemand(random, DrawMap(random, 9, 20, 0.4), 1, 3);
    const uint64_t least = FindLeastBreach(map, 3, 3);
    const Ptr<Partitioner> exact = MakeSeeded<ExactPartitioner>();
    EXPECT_EQ(CountBreach(map, GetSets(exact->Partition(MakePartitionInput(map, 3)))), least);
    EXPECT_EQ(exact->GetProvedBounds().breach, least);
    EXPECT_FALSE(exact->GetProvedBounds().weightedBreach);

    exact->Partition(MakePartitionInput(map.WithWeights(std::vector<double>(20, 2.5)), 3));
    EXPECT_EQ(exact->GetProvedBounds().breach, least);
    EXPECT_EQ(exact->GetProvedBounds().weightedBreach, 2.5 * static_cast<double>(least));
}

} // namespace

} // namespace ns3::wsn
