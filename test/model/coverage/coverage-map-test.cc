// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/fixture.h"
#include "test/support/maps.h"

#include <set>

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;

std::vector<uint32_t>
List(const IndexRange& range)
{
    return {range.begin(), range.end()};
}

TEST(CoverageMap, SortsLinksAndCountsRepeatsOnce)
{
    const CoverageMap map(3, 4, {{2, 1}, {0, 3}, {0, 1}, {2, 1}});
    EXPECT_EQ(map.GetLinkCount(), 3U);
    EXPECT_EQ(map.GetCoverableCount(), 2U);
    EXPECT_THAT(List(map.GetTargets(0)), ElementsAre(1, 3));
    EXPECT_TRUE(map.GetTargets(1).empty());
    EXPECT_THAT(List(map.GetSensors(1)), ElementsAre(0, 2));
    EXPECT_TRUE(map.GetSensors(0).empty());
}

TEST(CoverageMap, ListsBothSidesOfEveryLinkInAscendingOrder)
{
    std::mt19937 random(1);
    std::vector<CoverageLink> links(300);
    std::vector<std::set<uint32_t>> targets(30);
    std::vector<std::set<uint32_t>> sensors(20);
    for (CoverageLink& link : links)
    {
        link = {Draw(random, 0, 29), Draw(random, 0, 19)};
        targets[link.sensor].insert(link.target);
        sensors[link.target].insert(link.sensor);
    }
    const CoverageMap map(30, 20, links);
    for (uint32_t i = 0; i < 30; ++i)
    {
        EXPECT_THAT(List(map.GetTargets(i)), testing::ElementsAreArray(targets[i]));
        EXPECT_THAT(List(map.GetSensors(i % 20)), testing::ElementsAreArray(sensors[i % 20]));
    }
}

TEST(CoverageMap, RestrictRenumbersSensorsAndKeepsTargets)
{
    const CoverageMap map = MakeMap(3, {{0}, {1}, {1, 2}});
    EXPECT_TRUE(map.Restrict({2, 0}) == MakeMap(3, {{1, 2}, {0}}));
    EXPECT_FALSE(map.Restrict({0, 2}) == MakeMap(3, {{1, 2}, {0}}));
    EXPECT_FALSE(map == MakeMap(4, {{0}, {1}, {1, 2}}));
}

TEST(CoverageMap, RefusesWhatIsOutOfRange)
{
    EXPECT_THAT([] { CoverageMap(2, 2, {{2, 0}}); }, IsRefused("no sensor 2"));
    EXPECT_THAT([] { CoverageMap(2, 2, {{0, 2}}); }, IsRefused("no target 2"));
    EXPECT_THAT([] { CoverageMap(4'000'000'000, 2, {}); }, IsRefused("at most 1000000 sensors"));
    const CoverageMap map(2, 2, {});
    EXPECT_THAT([&] { map.GetTargets(2); }, IsRefused("no sensor 2"));
}

} // namespace
} // namespace ns3::wsn
