// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/breach-counter.h"
#include "model/coverage/stake-bounds.h"
#include "test/support/optimum.h"

#include "ns3/wsn-bounds.h"

#include <gmock/gmock.h>

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <numeric>

namespace ns3::wsn
{

namespace
{

using testing::ElementsAre;

/** @return subsets that may overlap */
Sets
DrawSubsets(std::mt19937& random, const CoverageMap& map)
{
    Sets subsets(Draw(random, 1, 4));
    for (std::vector<uint32_t>& subset : subsets)
    {
        subset = ListBits(Draw(random, 0, (1U << map.GetSensorCount()) - 1));
    }
    return subsets;
}

CoverageMap
Scale(const CoverageMap& map, double factor)
{
    std::vector<double> weights;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        weights.push_back(factor * map.GetWeight(target));
    }
    return map.WithWeights(weights);
}

TEST(Demand, StakesAreTheLeastWholeNumbersInProportion)
{
    EXPECT_THAT(ToStakes({300, 100, 100}), ElementsAre(3, 1, 1));
    EXPECT_THAT(ToStakes({0.1, 0.25, 0, 3}), ElementsAre(2, 5, 0, 60));
    EXPECT_THAT(ToStakes({0.333333333333333, 0.666666666666667, 0.5}), ElementsAre(2, 4, 3));
    EXPECT_THAT(ToStakes({7e-320, 7e-320}), ElementsAre(1, 1));
    EXPECT_THAT(ToStakes({1e12, 1}), ElementsAre(1'000'000'000'000, 1));
    EXPECT_THAT(ToStakes({1e299, 1e-299}), ElementsAre(MOST_STAKES, 1));
}

TEST(Demand, LongWholeNumbersAndDecimalsAreHeldExactly)
{
    std::mt19937 random(29);
    for (int round = 0; round < 100; ++round)
    {
        std::vector<Stake> whole{1'000'000'007}; // a prime
        std::generate_n(std::back_inserter(whole), 6, [&] { return Draw(random, 1, 999'999'999); });
        for (const double divisor : {1.0, 1e3, 1e12})
        {
            std::vector<double> weights;
            for (const Stake number : whole)
            {
                weights.push_back(static_cast<double>(number) / divisor);
            }
            EXPECT_EQ(ToStakes(weights), whole);
        }
    }
}

TEST(Demand, OtherWeightsAreHeldToATrillionthOfTheirSum)
{
    std::vector<double> weights;
    for (int i = 2; i < 200; ++i)
    {
        weights.push_back(std::sqrt(i));
    }
    const double sum = std::accumulate(weights.begin(), weights.end(), 0.0);
    const CoverageMap map = CoverageMap(1, weights.size(), {}).WithWeights(weights);
    const Demand& demand = Demand::Of(map);
    for (uint32_t target = 0; target < weights.size(); ++target)
    {
        EXPECT_NEAR(demand.ToWeight(demand.GetStake(target)), weights[target], 1e-12 * sum);
    }
}

TEST(Demand, RefusesWhatIsNoWeightOrNeed)
{
    const CoverageMap map = MakeMap(2, {{0}, {0, 1}});
    const double infinity = std::numeric_limits<double>::infinity();
    for (const std::vector<double>& weights : std::vector<std::vector<double>>{{1},
                                                                               {1, 1, 1},
                                                                               {0, 0},
                                                                               {2, -1},
                                                                               {1, infinity},
                                                                               {1, std::nan("")},
                                                                               {1e308, 1e308}})
    {
        EXPECT_THROW(map.WithWeights(weights), std::invalid_argument);
    }
    EXPECT_THROW(map.WithNeeds({1}), std::invalid_argument);
    EXPECT_THROW(map.WithNeeds({1, 0}), std::invalid_argument);
}

TEST(Demand, IsPartOfTheMap)
{
    const CoverageMap plain = MakeMap(2, {{0}, {0, 1}});
    const CoverageMap map = plain.WithNeeds({2, 2}).WithWeights({3, 0.5});
    EXPECT_TRUE(map.IsCoverable(0));
    EXPECT_FALSE(map.IsCoverable(1));
    EXPECT_EQ(map.GetCoverableCount(), 1U);
    EXPECT_NE(map, plain.WithNeeds({2, 2}));
    EXPECT_NE(map, plain.WithWeights({3, 0.5}));
    EXPECT_EQ(map, plain.WithWeights({3, 0.5}).WithNeeds({2, 2}));
    EXPECT_EQ(map.WithWeights({}).WithNeeds({1, 1}), plain);

    const CoverageMap part = map.Restrict({1});
    EXPECT_EQ(part.GetWeight(1), 0.5);
    EXPECT_EQ(part.GetNeed(0), 2U);
    EXPECT_EQ(part.GetCoverableCount(), 0U);
}

TEST(Demand, TheLimitIsAShareOfTheCoverableWeight)
{
    // The last target has no sensor.
    const CoverageMap map = MakeMap(4, {{0}, {1}, {2}}).WithWeights({0.3, 0.1, 0.1, 50});
    EXPECT_TRUE(IsCover(map, {0, 1}, 0.2));
    EXPECT_FALSE(IsCover(map, {0, 1}, 0.19));
    EXPECT_FALSE(IsCover(map, {1, 2}, 0.59));
    EXPECT_TRUE(IsCover(map, {1, 2}, 0.6));
    EXPECT_EQ(GetAllowedBreach(map, 0.59), 0U);
    EXPECT_EQ(GetAllowedBreach(map, 0.8), 2U);
    EXPECT_FALSE(IsCover(MakeMap(1, {{0}, {0}}).WithNeeds({2}), {0, 0}, 0));
}

TEST(Demand, AHeavyUncoverableTargetCostsTheCoverableRateNoDigits)
{
    const CoverageMap map = MakeMap(3, {{0}, {1}}).WithWeights({1, 2, 1e12});
    EXPECT_DOUBLE_EQ(GetCoverableRate(map, {{{0}, 0.1}, {{1}, 0.9}}), (0.1 * 2 + 0.9 * 1) / 3);
}

TEST(Demand, MeasuresAgreeWithCountingAndWithRepeatedTargets)
{
    std::mt19937 random(26);
    for (int round = 0; round < 300; ++round)
    {
        const CoverageMap map = DrawDemand(random, DrawMap(random, 7, 6, 0.5), 5, 3);
        const Sets subsets = DrawSubsets(random, map);
        const Schedule schedule = MakeEqualShares(subsets);
        const BreachMeasures measures = MeasureBreach(map, schedule);
        EXPECT_EQ(measures.breach, CountBreach(map, subsets));
        EXPECT_EQ(measures.weightedBreach, WeighBreach(map, subsets));
        EXPECT_EQ(measures.longestBreachShifts, CountRank(map, subsets, Objective::LONGEST).first);

        const CoverageMap repeated = RepeatTargets(map);
        const BreachMeasures twin = MeasureBreach(repeated, schedule);
        EXPECT_EQ(measures.maxSubsetWeightedBreach, twin.maxSubsetBreach);
        EXPECT_DOUBLE_EQ(measures.weightedBreachRate, twin.breachRate);
        EXPECT_NEAR(GetCoverableRate(map, schedule), GetCoverableRate(repeated, schedule), 1e-14);
        EXPECT_EQ(IsCover(map, subsets[0], 0.3), IsCover(repeated, subsets[0], 0.3));
    }
}

TEST(Demand, ScalingTheWeightsChangesNoStake)
{
    std::mt19937 random(27);
    for (int round = 0; round < 200; ++round)
    {
        const CoverageMap map = DrawDemand(random, DrawMap(random, 7, 20, 0.4), 100'000, 2);
        const Schedule schedule = MakeEqualShares(DrawSubsets(random, map));
        for (const double factor : {0.1, 1 / 3.0, std::sqrt(2.0), 1e-200, 7e200})
        {
            EXPECT_EQ(CountBreachedStakes(Scale(map, factor), schedule),
                      CountBreachedStakes(map, schedule));
        }
    }
}

TEST(Demand, NoPartitionBeatsTheBounds)
{
    std::mt19937 random(28);
    int tight = 0;
    for (int round = 0; round < 60; ++round)
    {
        const CoverageMap map = DrawDemand(random, DrawMap(random, 5, 4, 0.6), 6, 3);
        const uint32_t subsets = Draw(random, 1, 3);
        const uint32_t width = Draw(random, 1, 4);
        for (const Objective objective :
             {Objective::TOTAL, Objective::MAX_SUBSET, Objective::LONGEST})
        {
            const auto findBest = [&](const CoverageMap& measured) {
                const Rank rank = FindBestRank(measured, subsets, width, objective);
                return objective == Objective::TOTAL ? rank.second : rank.first;
            };
            const Stake stakes = GetStakeBound(map, subsets, width, objective);
            const double bound = objective == Objective::LONGEST ? static_cast<double>(stakes)
                                                                 : Demand::Of(map).ToWeight(stakes);
            const auto best = static_cast<double>(findBest(map));
            EXPECT_LE(bound, best);
            tight += bound == best ? 1 : 0;
            EXPECT_LE(GetLowerBound(map, subsets, width, objective), findBest(map.WithWeights({})));
        }
    }
    EXPECT_GT(tight, 90);
}

TEST(Demand, ARichSensorFillsOnlyOneSeat)
{
    const CoverageMap map = MakeMap(1, {{0}, {0}, {0}});
    EXPECT_EQ(GetLifetimeBound(map.WithNeeds({2}), {1, 1, 1}, 0), 1.5);
    EXPECT_EQ(GetLifetimeBound(map.WithNeeds({2}), {1, 100, 2}, 0), 3);
    EXPECT_EQ(GetLifetimeBound(map.WithNeeds({3}), {1, 100, 2}, 0), 1);
    EXPECT_EQ(GetLifetimeBound(map.WithNeeds({4}), {1, 100, 2}, 0), std::nullopt);
}

} // namespace

} // namespace ns3::wsn
