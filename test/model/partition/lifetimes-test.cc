// SPDX-License-Identifier: GPL-2.0-only

// The partitioners max-lifetime, disjoint-covers and always-on, through their public interface.

#include "test/support/covers.h"
#include "test/support/placements.h"

#include "ns3/double.h"
#include "ns3/wsn-always-on-partitioner.h"
#include "ns3/wsn-bounds.h"
#include "ns3/wsn-disjoint-covers-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"

#include <bitset>
#include <cmath>

namespace ns3::wsn
{
namespace
{

/** @return the lifetime of the partitioner's schedule, which must keep every rule */
double
Plan(const Ptr<Partitioner>& partitioner, const PartitionInput& input)
{
    const Schedule schedule = partitioner->Partition(input);
    const double lifetime = GetPlannedLifetime(schedule, input.energy);
    ExpectToLast(input, schedule, lifetime);
    return lifetime;
}

void
KillOne(std::mt19937& random, PartitionInput& input)
{
    input.living.erase(input.living.begin() + Draw(random, 0, input.living.size() - 1));
}

/** @return the map in which each vertex covers itself and its neighbors */
template <typename Rule>
CoverageMap
MakeGraph(int vertices, const Rule& areNeighbors)
{
    Sets covers(vertices);
    for (int a = 0; a < vertices; ++a)
    {
        for (int b = 0; b < vertices; ++b)
        {
            if (a == b || areNeighbors(a, b))
            {
                covers[a].push_back(b);
            }
        }
    }
    return MakeMap(vertices, covers);
}

CoverageMap
MakeQueens(int side)
{
    return MakeGraph(side * side, [side](int a, int b) {
        const int rows = std::abs(a / side - b / side);
        const int files = std::abs(a % side - b % side);
        return rows == 0 || files == 0 || rows == files;
    });
}

CoverageMap
MakeCube(int dimensions)
{
    return MakeGraph(1 << dimensions,
                     [](int a, int b) { return std::bitset<16>(a ^ b).count() == 1; });
}

CoverageMap
MakeRing(int vertices)
{
    return MakeGraph(vertices, [vertices](int a, int b) {
        return (a + 1) % vertices == b || (b + 1) % vertices == a;
    });
}

TEST(MaxLifetime, ProvesTheOptimumOfTheProgramOverAllCovers)
{
    std::mt19937 random(61);
    int none = 0;
    int belowClosedForm = 0;
    for (int trial = 0; trial < 500; ++trial)
    {
        SCOPED_TRACE(trial);
        const PartitionInput input = DrawInput(random, 10);
        const auto partitioner = MakeSeeded<MaxLifetimePartitioner>();
        const double longest = FindLongestLifetime(input);
        const double lifetime = Plan(partitioner, input);
        EXPECT_NEAR(lifetime, longest, 1e-7 * longest);
        EXPECT_EQ(partitioner->GetProvedBounds().lifetime, lifetime);
        none += longest == 0 ? 1 : 0;
        const auto bound = GetLifetimeBound(input.map,
                                            input.energy,
                                            GetAllowedBreach(input.map, input.breachLimit));
        belowClosedForm += longest > 0 && longest < 0.99 * bound.value_or(0) ? 1 : 0;
    }
    EXPECT_GT(none, 30);
    EXPECT_GT(belowClosedForm, 100);
}

TEST(MaxLifetime, CutShortItStillBracketsTheOptimum)
{
    std::mt19937 random(62);
    int unproved = 0;
    for (int trial = 0; trial < 400; ++trial)
    {
        const PartitionInput input = DrawInput(random, 10);
        const DoubleValue effort(std::pow(10, -0.1 * Draw(random, 30, 89)));
        const auto partitioner = MakeSeeded<MaxLifetimePartitioner>("Effort", effort);
        const double lifetime = Plan(partitioner, input);
        const double bound = partitioner->GetProvedBounds().lifetime.value();
        EXPECT_GE(bound, (1 - 1e-7) * FindLongestLifetime(input)) << trial;
        unproved += lifetime < bound ? 1 : 0;
    }
    EXPECT_GT(unproved, 50);
}

TEST(MaxLifetime, FollowsEnergiesThatChangeAndSensorsThatDie)
{
    std::mt19937 random(63);
    for (int trial = 0; trial < 100; ++trial)
    {
        PartitionInput input = DrawInput(random, 9);
        const auto partitioner = MakeSeeded<MaxLifetimePartitioner>();
        for (int epoch = 0; !input.living.empty(); ++epoch)
        {
            const double longest = FindLongestLifetime(input);
            EXPECT_NEAR(Plan(partitioner, input), longest, 1e-4 * longest) << trial << ' ' << epoch;
            EXPECT_GE(partitioner->GetProvedBounds().lifetime, (1 - 1e-7) * longest);
            for (double& energy : input.energy)
            {
                energy *=
                    (epoch % 3 == 0 ? Draw(random, 990, 1000) : Draw(random, 300, 1300)) / 1000.0;
            }
            if (epoch % 3 == 2)
            {
                KillOne(random, input);
            }
        }
    }
}

TEST(MaxLifetime, TheLastOfManyEpochsIsProvedLikeTheFirst)
{
    std::mt19937 random(67);
    PartitionInput input = MakePartitionInput(DrawMap(random, 14, 30, 0.45), 14);
    const auto partitioner = MakeSeeded<MaxLifetimePartitioner>("Effort", DoubleValue(0.1));
    for (int epoch = 0; epoch < 200; ++epoch)
    {
        for (double& energy : input.energy)
        {
            energy = Draw(random, 500, 1000);
        }
        const double lifetime = Plan(partitioner, input);
        ASSERT_NEAR(partitioner->GetProvedBounds().lifetime.value(), lifetime, 1e-4 * lifetime)
            << epoch;
    }
}

TEST(MaxLifetime, APlanThatHasShrunkToNothingGrowsAgain)
{
    PartitionInput input = MakePartitionInput(MakeMap(1, {{0}, {0}, {0}}), 1);
    const auto partitioner = MakeSeeded<MaxLifetimePartitioner>();
    for (const std::vector<double>& energy :
         {std::vector{1.0, 1.0, 0.0}, {0.1, 0.1, 0.0}, {1e-9, 1e-9, 0.1}})
    {
        input.energy = energy;
        EXPECT_NEAR(Plan(partitioner, input), energy[0] + energy[1] + energy[2], 1e-7);
    }
}

TEST(MaxLifetime, OnARingEverySensorServesInTheSmallestCovers)
{
    // A cover has at least ceil(n/3) sensors, and its n rotations load all alike.
    for (const int n : {4, 7, 11, 50})
    {
        for (const double joules : {1e-200, 1.0, 1e200})
        {
            PartitionInput input = MakePartitionInput(MakeRing(n), n);
            input.energy.assign(n, joules);
            const auto partitioner = MakeSeeded<MaxLifetimePartitioner>();
            const double lifetime = Plan(partitioner, input);
            EXPECT_NEAR(lifetime / joules, n / std::ceil(n / 3.0), 1e-6);
            EXPECT_EQ(partitioner->GetProvedBounds().lifetime, lifetime);
        }
    }
}

TEST(MaxLifetime, AMainsPoweredSensorDoesNotDrownTheOthers)
{
    // Beside sensor 0, any two of the other three are a cover.
    PartitionInput input = MakePartitionInput(MakeMap(4, {{0}, {1, 2}, {2, 3}, {1, 3}}), 3);
    input.energy[0] = 1e18;
    EXPECT_NEAR(Plan(MakeSeeded<MaxLifetimePartitioner>(), input), 1.5, 1e-7);
}

TEST(MaxLifetime, ALargeNetworkGetsAValidScheduleThatRepeatsAndBeatsDisjointCovers)
{
    std::mt19937 random(64);
    const PartitionInput input = MakePartitionInput(DrawMap(random, 300, 60, 0.25), 300);
    const DoubleValue effort(0.1);
    const double lifetime = Plan(MakeSeeded<MaxLifetimePartitioner>("Effort", effort), input);
    EXPECT_EQ(Plan(MakeSeeded<MaxLifetimePartitioner>("Effort", effort), input), lifetime);
    EXPECT_GT(lifetime, Plan(MakeSeeded<DisjointCoversPartitioner>("Effort", effort), input));
}

TEST(MaxLifetime, WithEqualBatteriesIsNeverShorterThanDisjointCovers)
{
    std::mt19937 random(66);
    for (int trial = 0; trial < 10; ++trial)
    {
        const PartitionInput input = MakePartitionInput(DrawMap(random, 400, 20, 0.3), 400);
        const DoubleValue effort(0.002);
        EXPECT_GE(Plan(MakeSeeded<MaxLifetimePartitioner>("Effort", effort), input),
                  (1 - 1e-12) *
                      Plan(MakeSeeded<DisjointCoversPartitioner>("Effort", effort), input));
    }
}

TEST(DisjointCovers, FindsTheDomaticNumbersOfQueensAndCubes)
{
    // OEIS A292192 and A157887.
    const std::vector<std::pair<CoverageMap, uint32_t>> graphs{{MakeQueens(5), 8},
                                                               {MakeQueens(6), 10},
                                                               {MakeCube(3), 4},
                                                               {MakeCube(4), 4}};
    for (const auto& [map, covers] : graphs)
    {
        for (int stream = 0; stream < 3; ++stream)
        {
            const auto partitioner = MakeSeeded<DisjointCoversPartitioner>();
            partitioner->AssignStreams(stream);
            EXPECT_EQ(partitioner->Partition(MakePartitionInput(map, 1)).size(), covers);
            EXPECT_EQ(partitioner->GetProvedBounds().covers, covers);
        }
    }
}

TEST(DisjointCovers, ReachesTheKnownCountsOfLargerQueensAndCubes)
{
    // The cubes are from OEIS A157887. The queens' counts are the most that we know of.
    const std::vector<std::pair<CoverageMap, uint32_t>> graphs{{MakeQueens(7), 11},
                                                               {MakeQueens(8), 12},
                                                               {MakeCube(5), 4},
                                                               {MakeCube(6), 5},
                                                               {MakeCube(7), 8},
                                                               {MakeCube(8), 8}};
    for (const auto& [map, covers] : graphs)
    {
        const auto partitioner = MakeSeeded<DisjointCoversPartitioner>();
        EXPECT_EQ(partitioner->Partition(MakePartitionInput(map, 1)).size(), covers);
    }
}

TEST(DisjointCovers, AreMinimalAndAsManyAsThereCanBeWhileSensorsDie)
{
    std::mt19937 random(65);
    int spares = 0;
    for (int trial = 0; trial < 200; ++trial)
    {
        const auto partitioner = MakeSeeded<DisjointCoversPartitioner>();
        for (PartitionInput input = DrawInput(random, 10); !input.living.empty();
             KillOne(random, input))
        {
            SCOPED_TRACE(std::to_string(trial) + " with " + std::to_string(input.living.size()));
            PartitionInput unlimited = input;
            unlimited.bandwidth = input.map.GetSensorCount();
            const Schedule schedule = partitioner->Partition(input);
            EXPECT_EQ(schedule.size(), CountDisjointCovers(unlimited));
            EXPECT_GE(partitioner->GetProvedBounds().covers, schedule.size());
            EXPECT_TRUE(IsDisjoint(schedule));
            spares += static_cast<int>(input.living.size());
            for (const Subset& subset : schedule)
            {
                EXPECT_TRUE(IsMinimal(input, subset.sensors));
                spares -= static_cast<int>(subset.sensors.size());
            }
        }
    }
    EXPECT_GT(spares, 200);
}

TEST(DisjointCovers, ASpareSensorStandsInAndTheOtherCoversStay)
{
    // Target 0 allows two covers, and target 1 has a sensor too many.
    PartitionInput input = MakePartitionInput(MakeMap(2, {{0}, {0}, {1}, {1}, {1}}), 1);
    const auto partitioner = MakeSeeded<DisjointCoversPartitioner>();
    Sets sets = GetSets(partitioner->Partition(input));
    ASSERT_EQ(sets.size(), 2U);
    const uint32_t spare = 2 + 3 + 4 - sets[0][1] - sets[1][1];
    input.living.erase(input.living.begin() + std::exchange(sets[0][1], spare));
    EXPECT_EQ(GetSets(partitioner->Partition(input)), sets);
}

TEST(AlwaysOn, WakesAllTheLivingWhateverW)
{
    PartitionInput input = MakePartitionInput(MakeRing(5), 1);
    input.living = {0, 2, 3};
    EXPECT_EQ(GetSets(MakeSeeded<AlwaysOnPartitioner>()->Partition(input)), (Sets{{0, 2, 3}}));
}

} // namespace

} // namespace ns3::wsn
