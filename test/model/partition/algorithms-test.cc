// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/common/linear-program.h"
#include "model/partition/paper/relaxation-steps.h"
#include "test/model/partition/paper/literal-min-breach.h"
#include "test/support/fixture.h"
#include "test/support/optimum.h"
#include "test/support/placements.h"

#include "ns3/object-factory.h"
#include "ns3/string.h"
#include "ns3/wsn-anneal-partitioner.h"
#include "ns3/wsn-bounds.h"
#include "ns3/wsn-exact-partitioner.h"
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
Split(const CoverageMap& map, uint32_t bandwidth, const std::string& subsets = "ceil")
{
    const auto partitioner = CreateObjectWithAttributes<Algorithm>("Subsets", StringValue(subsets));
    partitioner->AssignStreams(1);
    return GetSets(partitioner->Partition(MakePartitionInput(map, bandwidth)));
}

template <typename Algorithm>
class EveryAlgorithm : public testing::Test
{
};

using Algorithms = testing::Types<MinBreachPartitioner,
                                  RelaxationPartitioner,
                                  RandomPartitioner,
                                  GreedyPartitioner,
                                  AnnealPartitioner,
                                  ExactPartitioner>;

struct AlgorithmIndex
{
    template <typename Algorithm>
    static std::string GetName(int index)
    {
        return std::to_string(index);
    }
};

TYPED_TEST_SUITE(EveryAlgorithm, Algorithms, AlgorithmIndex);

TYPED_TEST(EveryAlgorithm, ReturnsAFullPartitionForAnyNWAndK)
{
    std::mt19937 random(4);
    for (uint32_t n = 1; n <= 13; ++n)
    {
        for (const uint32_t w : {1U, 2U, 3U, 5U, 13U, 20U})
        {
            SCOPED_TRACE(testing::Message() << "N = " << n << ", W = " << w);
            const CoverageMap map =
                DrawMap(random, n, Draw(random, 1, 9), Draw(random, 0, 4) / 4.0);
            const uint32_t k = Draw(random, 1, 6);
            ExpectPartition(Split<TypeParam>(map, w), n, w, (n + w - 1) / w);
            ExpectPartition(Split<TypeParam>(map, w, "floor"), n, w, std::max(1U, n / w));
            ExpectPartition(Split<TypeParam>(map, w, std::to_string(k)), n, w, k);
        }
    }
}

TYPED_TEST(EveryAlgorithm, TakesTheLargestBandwidth)
{
    EXPECT_EQ(Split<TypeParam>(MakePaperExample(), UINT32_MAX), (Sets{{0, 1, 2, 3, 4, 5}}));
}

TYPED_TEST(EveryAlgorithm, PlansAsIfTheDeadHadNeverBeenThere)
{
    std::mt19937 random(5);
    PartitionInput input = MakePartitionInput(DrawMap(random, 12, 10, 0.3), 3);
    input.living = {1, 2, 4, 5, 7, 10, 11};
    Sets expected = Split<TypeParam>(input.map.Restrict(input.living), 3);
    for (std::vector<uint32_t>& set : expected)
    {
        for (uint32_t& sensor : set)
        {
            sensor = input.living[sensor];
        }
    }
    const Ptr<Partitioner> partitioner = CreateObject<TypeParam>();
    partitioner->AssignStreams(1);
    EXPECT_EQ(GetSets(partitioner->Partition(input)), expected);
}

TEST(MinBreach, EqualsItsLiteralTranscription)
{
    std::mt19937 random(6);
    for (int trial = 0; trial < 400; ++trial)
    {
        // The last trials need more than one word of bits for the sensors.
        const uint32_t n = trial < 394 ? Draw(random, 1, 22) : Draw(random, 65, 140);
        const uint32_t w = trial < 394 ? Draw(random, 1, 8) : Draw(random, 20, 40);
        const CoverageMap map = DrawMap(random, n, Draw(random, 1, 25), Draw(random, 0, 12) / 24.0);
        const uint32_t k = Draw(random, 1, 6);
        SCOPED_TRACE(testing::Message() << "trial " << trial);
        ASSERT_EQ(Split<MinBreachPartitioner>(map, w),
                  RunLiteralMinBreach(map, (n + w - 1) / w, w));
        ASSERT_EQ(Split<MinBreachPartitioner>(map, w, "floor"),
                  RunLiteralMinBreach(map, std::max(1U, n / w), w));
        ASSERT_EQ(Split<MinBreachPartitioner>(map, w, std::to_string(k)),
                  RunLiteralMinBreach(map, k, w));
    }
}

TEST(Relaxation, TheLpOptimumIsTheDegreeBoundWhenEverySensorHasRoom)
{
    std::mt19937 random(7);
    const auto partitioner = CreateObject<RelaxationPartitioner>();
    EXPECT_EQ(partitioner->GetLpBreach(), std::nullopt);
    for (int trial = 0; trial < 60; ++trial)
    {
        const CoverageMap map = DrawMap(random, Draw(random, 1, 25), Draw(random, 1, 20), 0.2);
        const Schedule schedule =
            partitioner->Partition(MakePartitionInput(map, Draw(random, 1, 7)));
        ASSERT_EQ(partitioner->GetLpBreach(), GetDegreeBound(map, schedule.size()));
    }
}

TEST(Relaxation, WithFloorTheLpLiesBetweenTheDegreeBoundAndTheOptimum)
{
    const auto partitioner =
        CreateObjectWithAttributes<RelaxationPartitioner>("Subsets", StringValue("floor"));
    // One subset of two cannot cover three targets that have a sensor each.
    partitioner->Partition(MakePartitionInput(MakeMap(3, {{0}, {1}, {2}}), 2));
    EXPECT_EQ(partitioner->GetLpBreach(), 1);

    std::mt19937 random(8);
    for (int trial = 0; trial < 15; ++trial)
    {
        const CoverageMap map = DrawMap(random, 7, 6, 0.3);
        const uint32_t w = Draw(random, 2, 4);
        partitioner->Partition(MakePartitionInput(map, w));
        EXPECT_GE(partitioner->GetLpBreach(), GetDegreeBound(map, 7 / w));
        EXPECT_LE(partitioner->GetLpBreach(), FindLeastBreach(map, 7 / w, w));
    }
}

TEST(Relaxation, RoundsAsThePaperPrints)
{
    const CoverageMap map = MakeMap(2, {{0, 1}, {0}, {1}, {0}});
    const ProgramVariables v{4, 2, 2};
    // x of subset 0, x of subset 1, y of subset 0, y of subset 1.
    const std::vector<double> values{0.7, 0.6, 0.2, 0.5, 0.3, 0.4, 0.8, 0.5, 0.9, 0.7, 0.8, 1.0};
    // (1, t1) takes sensor 2. (0, t0) takes sensor 0. (1, t0) takes sensor 3. For (0, t1),
    // sensor 0 is already there, which ends the search. Sensor 1 is left over.
    Placement placement(map, 2, 2);
    RoundRelaxation(map, v, values, placement);
    EXPECT_EQ(GetSets(placement.ToSchedule({0, 1, 2, 3})), (Sets{{0}, {2, 3}}));
    placement.Complete();
    EXPECT_EQ(GetSets(placement.ToSchedule({0, 1, 2, 3})), (Sets{{0, 1}, {2, 3}}));
}

TEST(LinearProgram, ReturnsAVertexOrSaysThereIsNone)
{
    LinearProgram program;
    program.AddVariable(0, 1, -1);
    program.AddVariable(0, 1, -1);
    program.AddRow(-LinearProgram::UNBOUNDED, 1);
    program.AddTerm(0, 1);
    program.AddTerm(1, 1);
    EXPECT_THAT(
        program.Solve().values,
        testing::UnorderedElementsAre(testing::DoubleNear(0, 1e-9), testing::DoubleNear(1, 1e-9)));
    program.AddRow(2, 3);
    program.AddTerm(0, 1);
    EXPECT_THROW(program.Solve(), std::runtime_error);
}

TEST(Heuristics, RefuseNetworksThatTheyCouldNeverFinish)
{
    const CoverageMap map(100'000, 10, {});
    EXPECT_THAT([&] { Split<MinBreachPartitioner>(map, 2); }, IsRefused("another partitioner"));
    EXPECT_THAT([&] { Split<RelaxationPartitioner>(map, 2); }, IsRefused("another partitioner"));
}

TEST(RandomPartition, MakesEveryPartitionEquallyLikely)
{
    const auto partitioner = CreateObject<RandomPartitioner>();
    const PartitionInput input = MakePartitionInput(CoverageMap(3, 1, {}), 1);
    std::map<Sets, int> counts;
    for (int stream = 0; stream < 6000; ++stream)
    {
        partitioner->AssignStreams(stream);
        ++counts[GetSets(partitioner->Partition(input))];
    }
    EXPECT_EQ(counts.size(), 6U);
    for (const auto& [sets, count] : counts)
    {
        EXPECT_NEAR(count, 1000, 4 * std::sqrt(6000 * 5.0 / 36));
    }
}

TEST(Relaxation, TheLpOptimumIsExactOnDenseDegenerateMaps)
{
    // Each sensor sees its neighbors along a line, and its reach varies.
    Sets covers(54);
    for (uint32_t sensor = 0; sensor < 54; ++sensor)
    {
        for (uint32_t step = 0; step < 4 + sensor % 11; ++step)
        {
            covers[sensor].push_back(std::min(53U, sensor + step));
        }
    }
    const CoverageMap map = MakeMap(54, covers);
    const auto partitioner = CreateObject<RelaxationPartitioner>();
    for (const uint32_t w : {2, 3, 4, 6})
    {
        const Schedule schedule = partitioner->Partition(MakePartitionInput(map, w));
        EXPECT_EQ(partitioner->GetLpBreach(), GetDegreeBound(map, schedule.size()));
    }
}

} // namespace
} // namespace ns3::wsn
