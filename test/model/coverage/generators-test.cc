// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/random-coverage.h"
#include "test/support/fixture.h"
#include "test/support/maps.h"

#include <cmath>

namespace ns3::wsn
{
namespace
{

UniformSource
Seeded(uint32_t seed)
{
    return [random = std::mt19937(seed)]() mutable { return std::ldexp(random(), -32); };
}

TEST(RandomCoverage, GivesEachPairTheProbabilityOneOverF)
{
    constexpr int MAPS = 4000;
    const UniformSource uniform = Seeded(1);
    for (const double f : {1.5, 8.0})
    {
        std::vector<double> hits(12, 0);
        double empty = 0;
        for (int i = 0; i < MAPS; ++i)
        {
            const CoverageMap map = MakeRandomCoverage(3, 4, f, uniform);
            for (uint32_t pair = 0; pair < 12; ++pair)
            {
                hits[pair] += Covers(map, {pair / 4}, pair % 4) ? 1.0 / MAPS : 0;
            }
            empty += map.GetLinkCount() == 0 ? 1.0 / MAPS : 0;
        }
        // Four standard errors of a share are at most 2 / sqrt(MAPS).
        EXPECT_THAT(hits, testing::Each(testing::DoubleNear(1 / f, 2 / std::sqrt(MAPS))));
        EXPECT_NEAR(empty, std::pow(1 - 1 / f, 12), 2 / std::sqrt(MAPS));
    }
}

TEST(RandomCoverage, SpansFromEveryLinkToNone)
{
    EXPECT_EQ(MakeRandomCoverage(7, 9, 1, Seeded(1)).GetLinkCount(), 63U);
    EXPECT_EQ(MakeRandomCoverage(7, 9, 1e300, Seeded(1)).GetLinkCount(), 0U);
    EXPECT_THAT([] { MakeRandomCoverage(7, 9, 0.99, Seeded(1)); }, IsRefused("at least 1"));
    EXPECT_THAT([] { MakeRandomCoverage(7, 9, NAN, Seeded(1)); }, IsRefused("at least 1"));
    EXPECT_THAT([] { MakeRandomCoverage(100'000, 100'000, 2, Seeded(1)); }, IsRefused("links"));
}

TEST(RandomCoverage, MoreSensorsExtendTheSameMap)
{
    EXPECT_TRUE(MakeRandomCoverage(9, 30, 4, Seeded(5)).Restrict({0, 1, 2}) ==
                MakeRandomCoverage(3, 30, 4, Seeded(5)));
}

TEST(DiscCoverage, AgreesWithCheckingEveryPair)
{
    for (const double height : {0.0, 40.0})
    {
        const std::vector<Point> sensors = PlaceUniformly(80, {100, 60, height}, Seeded(1));
        const std::vector<Point> targets = PlaceUniformly(120, {100, 60, height}, Seeded(2));
        std::vector<double> ranges;
        Sets expected(sensors.size());
        for (uint32_t i = 0; i < sensors.size(); ++i)
        {
            ranges.push_back(i % 30);
            for (uint32_t j = 0; j < targets.size(); ++j)
            {
                const double dx = sensors[i].x - targets[j].x;
                const double dy = sensors[i].y - targets[j].y;
                const double dz = sensors[i].z - targets[j].z;
                if (dx * dx + dy * dy + dz * dz <= ranges[i] * ranges[i])
                {
                    expected[i].push_back(j);
                }
            }
        }
        EXPECT_TRUE(MakeDiscCoverage(sensors, ranges, targets) == MakeMap(120, expected));
    }
}

TEST(DiscCoverage, IncludesTheRimDespiteRounding)
{
    // In binary, 0.4 - 0.1 is above 0.3.
    const CoverageMap map =
        MakeDiscCoverage({{0.1, 0, 0}}, {0.3}, {{0.4, 0, 0}, {0.4000001, 0, 0}, {0.1, 0, 0.31}});
    EXPECT_TRUE(map == MakeMap(3, {{0}}));
    EXPECT_EQ(MakeDiscCoverage({{1, 2, 3}}, {0}, {{1, 2, 3}}).GetLinkCount(), 1U);
    EXPECT_THAT([] { MakeDiscCoverage({{NAN, 0, 0}}, {1}, {}); }, IsRefused("finite"));
    EXPECT_THAT([] { MakeDiscCoverage({{0, 0, 0}}, {-1}, {}); }, IsRefused("range"));
}

TEST(Placement, IsUniformInTheBox)
{
    std::vector<double> octants(8, 0);
    for (const Point& p : PlaceUniformly(8000, {10, 200, 4}, Seeded(3)))
    {
        ASSERT_TRUE(p.x >= 0 && p.x < 10 && p.y >= 0 && p.y < 200 && p.z >= 0 && p.z < 4);
        ++octants[(p.x < 5 ? 1 : 0) + (p.y < 100 ? 2 : 0) + (p.z < 2 ? 4 : 0)];
    }
    EXPECT_THAT(octants, testing::Each(testing::DoubleNear(1000, 120)));
}

} // namespace
} // namespace ns3::wsn
