// SPDX-License-Identifier: GPL-2.0-only

#include "model/coverage/fields.h"
#include "test/support/fixture.h"

#include <cmath>
#include <map>
#include <numeric>
#include <random>

namespace ns3::wsn
{
namespace
{

using SensorSet = std::vector<uint32_t>;

constexpr double PI = 3.14159265358979323846;

std::map<SensorSet, double>
Divide(const std::vector<Point>& sensors,
       const std::vector<double>& ranges,
       const Rectangle& rectangle,
       double resolution)
{
    const Fields fields = DivideIntoFields(sensors, ranges, rectangle, resolution);
    const CoverageMap map = MakeDiscCoverage(sensors, ranges, fields.points);
    std::map<SensorSet, double> areas;
    for (uint32_t field = 0; field < map.GetTargetCount(); ++field)
    {
        const IndexRange set = map.GetSensors(field);
        EXPECT_TRUE(areas.emplace(SensorSet(set.begin(), set.end()), fields.areas[field]).second);
    }
    return areas;
}

TEST(Fields, AVennDiagramHasSevenWithTheAreasOfTheFormulas)
{
    // Each disc passes through the middles of the others.
    const double r = 20;
    const std::vector<Point> sensors{{40, 40}, {60, 40}, {50, 40 + r * std::sqrt(3) / 2}};
    const Rectangle rectangle{{}, 100, 120};
    const std::vector<double> ranges(3, r);
    auto areas = Divide(sensors, ranges, rectangle, ChooseResolution(ranges, rectangle));
    ASSERT_EQ(areas.size(), 8U);
    const double reuleaux = (PI - std::sqrt(3)) / 2 * r * r;
    const double lens = (2 * PI / 3 - std::sqrt(3) / 2) * r * r;
    const double alone = PI * r * r - 2 * lens + reuleaux;
    const std::vector<double> bySize{12000 - 3 * alone - 3 * (lens - reuleaux) - reuleaux,
                                     alone,
                                     lens - reuleaux,
                                     reuleaux};
    for (const auto& [set, area] : areas)
    {
        EXPECT_NEAR(area / bySize[set.size()], 1, 0.003);
    }
}

TEST(Fields, OneDiscIsWithinAThirdOfAPercentWhereverItLies)
{
    std::mt19937 random(1);
    std::uniform_real_distribution<double> uniform(1, 30);
    for (int round = 0; round < 200; ++round)
    {
        const double r = uniform(random);
        const Rectangle rectangle{{-50, 1000, 0}, 100 + uniform(random), 100};
        const Point at{uniform(random) - 15, 1035 + uniform(random)};
        auto areas = Divide({at}, {r}, rectangle, ChooseResolution({r}, rectangle));
        EXPECT_NEAR(areas[{0}] / (PI * r * r), 1, 0.003);
    }
}

TEST(Fields, EqualWhatTestingEveryCellGives)
{
    std::mt19937 random(2);
    for (int round = 0; round < 200; ++round)
    {
        // On a lattice of halves, many middles lie exactly on a rim.
        const auto draw = [&](uint32_t most) { return static_cast<double>(random() % most) / 2; };
        std::vector<Point> sensors(1 + random() % 8);
        std::vector<double> ranges;
        for (Point& at : sensors)
        {
            at = {draw(50) - 5, draw(40) - 5, draw(3)};
            ranges.push_back(draw(round % 2 == 0 ? 6 : 30));
        }
        std::map<SensorSet, double> expected;
        for (int cell = 0; cell < 16 * 12; ++cell)
        {
            const int row = cell / 16;
            SensorSet set;
            for (uint32_t i = 0; i < sensors.size(); ++i)
            {
                const double x = cell % 16 - 1.5 - sensors[i].x;
                const double y = row + 0.5 - sensors[i].y;
                if (x * x + y * y + sensors[i].z * sensors[i].z <= ranges[i] * ranges[i])
                {
                    set.push_back(i);
                }
            }
            ++expected[set];
        }
        ASSERT_EQ(Divide(sensors, ranges, {{-2, 0, 0}, 16, 12}, 1), expected) << round;
    }
}

TEST(Fields, AVastEmptyAreaCostsNothingAndIsOneField)
{
    auto areas = Divide({{5e6, 5e6}}, {1}, {{}, 1e7, 1e7}, 0.01);
    EXPECT_NEAR(areas[{0}], PI, 0.01);
    EXPECT_NEAR(areas[{}], 1e14 - PI, 0.1);
}

TEST(Fields, TheResolutionFollowsTheRangeAndTheShorterSideAsFarAsItCan)
{
    const Rectangle square{{}, 500, 500};
    EXPECT_EQ(ChooseResolution({120, 0, 300}, square), 1);
    EXPECT_EQ(ChooseResolution({10}, square), 0.1);
    EXPECT_EQ(ChooseResolution({7}, square), 0.05);
    EXPECT_EQ(ChooseResolution({1000}, {{}, 500, 20}), 0.2);
    EXPECT_EQ(ChooseResolution({1e-9, 200}, square), 1e-5);
    EXPECT_THAT([&] { DivideIntoFields({{}}, {100}, square, 1e-6); }, IsRefused("too fine"));
    EXPECT_THAT([] { DivideIntoFields({{}}, {1}, {{}, 0, 1}, 1); }, IsRefused("sides of an area"));
}

} // namespace
} // namespace ns3::wsn
