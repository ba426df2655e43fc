// SPDX-License-Identifier: GPL-2.0-only

// The searches for single covers: the exact one, the local one, and the listing.

#include "model/partition/lifetime/cover-list.h"
#include "model/partition/lifetime/cover-search.h"
#include "test/support/covers.h"
#include "test/support/placements.h"

#include <gmock/gmock.h>

#include <cmath>

namespace ns3::wsn
{
namespace
{

/** The dead cannot be had, and some of the living are free. */
Costs
DrawCosts(std::mt19937& random, const PartitionInput& input)
{
    Costs costs(input.energy.size(), UNAVAILABLE);
    for (const uint32_t sensor : input.living)
    {
        costs[sensor] = Draw(random, 0, 5) == 0 ? 0 : Draw(random, 1, 64) / 64.0;
    }
    return costs;
}

double
FindLeastCost(const PartitionInput& input, const Costs& costs)
{
    double least = UNAVAILABLE;
    for (const Sensors& cover : ListCovers(input))
    {
        least = std::min(least, GetCost(cover, costs));
    }
    return least;
}

/** @return an input whose covers need a target */
PartitionInput
DrawProblem(std::mt19937& random, uint32_t mostSensors)
{
    PartitionInput input;
    do
    {
        input = DrawInput(random, mostSensors);
    } while (MakeCoverProblem(input).need == 0);
    return input;
}

// The maps are sparse and dense, so that few targets are open or many.
TEST(CoverDraft, KnowsWhatEachSensorGainsAndLosesAsMembersAndWeightsChange)
{
    std::mt19937 random(70);
    for (int trial = 0; trial < 60; ++trial)
    {
        const uint32_t targets = Draw(random, 1, 300);
        const CoverageMap map = DrawMap(random, 8, targets, trial % 2 == 0 ? 0.6 : 0.003);
        CoverDraft draft({map, map.GetCoverableCount(), 8});
        for (int step = 0; step < 40; ++step)
        {
            const uint32_t moved = Draw(random, 0, 7);
            draft.Has(moved) ? draft.Remove(moved) : draft.Add(moved);
            draft.SetWeight(Draw(random, 0, targets - 1), static_cast<int32_t>(Draw(random, 0, 9)));
            for (uint32_t sensor = 0; sensor < 8; ++sensor)
            {
                std::pair<int64_t, int64_t> alone{0, 0};
                for (const uint32_t target : map.GetTargets(sensor))
                {
                    const IndexRange watchers = map.GetSensors(target);
                    if (std::none_of(watchers.begin(), watchers.end(), [&](uint32_t other) {
                            return other != sensor && draft.Has(other);
                        }))
                    {
                        alone = {alone.first + 1, alone.second + draft.GetWeight(target)};
                    }
                }
                const std::pair<int64_t, int64_t> loss{draft.GetLoss(sensor),
                                                       draft.GetWeightLoss(sensor)};
                ASSERT_EQ(draft.Has(sensor) ? loss : draft.WeighGain(sensor), alone) << trial;
            }
        }
    }
}

TEST(CheapestCover, IsTheCheapestOfAllAndItsBoundHoldsWhenCutShort)
{
    std::mt19937 random(71);
    int cutShort = 0;
    for (int trial = 0; trial < 600; ++trial)
    {
        SCOPED_TRACE(trial);
        const PartitionInput input = DrawProblem(random, 11);
        const Costs costs = DrawCosts(random, input);
        const double cutoff = Draw(random, 1, 200) / 64.0;
        const double least = FindLeastCost(input, costs);
        CoverDraft draft(MakeCoverProblem(input));

        const CheapCovers whole =
            FindCheapestCover(draft, costs, cutoff, false, Budget(Budget::ANY_WORK));
        EXPECT_TRUE(whole.complete);
        EXPECT_EQ(whole.bound, std::min(least, cutoff));
        EXPECT_EQ(whole.covers.empty(), least >= cutoff);
        for (const Sensors& cover : whole.covers)
        {
            EXPECT_TRUE(IsMinimal(input, cover) && cover.size() <= input.bandwidth);
        }

        const CheapCovers part =
            FindCheapestCover(draft, costs, cutoff, true, Budget(Draw(random, 1, 3000)));
        EXPECT_LE(part.bound, least);
        cutShort += !part.complete && part.bound > 0 ? 1 : 0;
    }
    EXPECT_GT(cutShort, 30);
}

TEST(CheapestCover, IsTheCheapestOfAllSubsetsWhereBreachHasAPrice)
{
    std::mt19937 random(76);
    int cutShort = 0;
    for (int trial = 0; trial < 600; ++trial)
    {
        SCOPED_TRACE(trial);
        PartitionInput input = DrawProblem(random, 10);
        CoverDraft draft(MakeCoverProblem(input));
        const Costs costs = DrawCosts(random, input);
        const double penalty = Draw(random, 0, 40) / 64.0;
        const double cutoff = Draw(random, 1, 300) / 64.0;
        input.breachLimit = 1;
        double least = UNAVAILABLE;
        for (const Sensors& subset : ListCovers(input))
        {
            const double breach =
                CountBreachRate(input.map, subset) * input.map.GetCoverableCount();
            least = std::min(least, GetCost(subset, costs) + penalty * std::round(breach));
        }

        const CheapCovers whole =
            FindCheapestCover(draft, costs, cutoff, false, Budget(Budget::ANY_WORK), penalty);
        EXPECT_TRUE(whole.complete);
        EXPECT_EQ(whole.bound, std::min(least, cutoff));
        EXPECT_EQ(whole.covers.empty(), least >= cutoff);

        const CheapCovers part =
            FindCheapestCover(draft, costs, cutoff, true, Budget(Draw(random, 1, 1000)), penalty);
        EXPECT_LE(part.bound, least);
        cutShort += !part.complete && part.bound > 0 ? 1 : 0;
    }
    EXPECT_GT(cutShort, 30);
}

TEST(CoverSearch, ReachesTheCheapestCoverOfASmallMap)
{
    std::mt19937 random(72);
    Dice dice(72);
    int searches = 0;
    int misses = 0;
    for (int trial = 0; trial < 300; ++trial)
    {
        const PartitionInput input = DrawProblem(random, 10);
        const Costs costs = DrawCosts(random, input);
        const double least = FindLeastCost(input, costs);
        if (least != UNAVAILABLE)
        {
            CoverDraft draft(MakeCoverProblem(input));
            draft.Assign(input.living);
            const Sensors cover = SeekCheaperCover(draft, {costs}, dice, Budget(1e5));
            EXPECT_TRUE(IsMinimal(input, cover)) << trial;
            ++searches;
            misses += cover.size() > input.bandwidth || GetCost(cover, costs) > least ? 1 : 0;
        }
    }
    EXPECT_GT(searches, 150);
    EXPECT_LT(20 * misses, searches);
}

TEST(CoverSearch, ReachesTheCheapestSubsetWhereBreachHasAPrice)
{
    std::mt19937 random(77);
    Dice dice(77);
    int misses = 0;
    for (int trial = 0; trial < 200; ++trial)
    {
        PartitionInput input = DrawProblem(random, 10);
        CoverDraft draft(MakeCoverProblem(input));
        const Costs costs = DrawCosts(random, input);
        const double penalty = Draw(random, 0, 40) / 64.0;
        const auto getPrice = [&](const Sensors& subset) {
            const double breach =
                CountBreachRate(input.map, subset) * input.map.GetCoverableCount();
            return GetCost(subset, costs) + penalty * std::round(breach);
        };
        input.breachLimit = 1;
        const Sets subsets = ListCovers(input);
        if (subsets.empty())
        {
            continue;
        }
        draft.Assign(subsets.back());
        const Sensors found = SeekCheaperCover(draft, {costs, penalty}, dice, Budget(3e4));
        EXPECT_THAT(subsets, testing::Contains(found)) << trial;
        EXPECT_LE(getPrice(found), getPrice(subsets.back())) << trial;
        misses +=
            std::any_of(subsets.begin(),
                        subsets.end(),
                        [&](const Sensors& subset) { return getPrice(subset) < getPrice(found); })
                ? 1
                : 0;
    }
    EXPECT_LT(misses, 10);
}

TEST(CoverSearch, FindsTheSmallestCoverOfASteinerTripleSystem)
{
    // The lines of the affine space of three trits need 18 of its 27 points, as a cap has at
    // most 9.
    Sets lines(27);
    uint32_t count = 0;
    for (uint32_t a = 0; a < 27; ++a)
    {
        for (uint32_t b = a + 1; b < 27; ++b)
        {
            uint32_t c = 0;
            for (const uint32_t unit : {1, 3, 9})
            {
                c += unit * ((6 - a / unit % 3 - b / unit % 3) % 3);
            }
            for (const uint32_t point : c > b ? Sensors{a, b, c} : Sensors())
            {
                lines[point].push_back(count);
            }
            count += c > b ? 1 : 0;
        }
    }
    ASSERT_EQ(count, 117U);
    const PartitionInput input = MakePartitionInput(MakeMap(count, lines), 27);
    CoverDraft draft(MakeCoverProblem(input));
    Dice dice(78);
    draft.Assign(input.living);
    const Sensors cover = SeekCheaperCover(draft, {Costs(27, 1)}, dice, Budget(1e6));
    EXPECT_TRUE(IsMinimal(input, cover));
    EXPECT_EQ(cover.size(), 18U);
}

TEST(CoverList, HasEachMinimalCoverOnceAndTheCheapestOfAll)
{
    std::mt19937 random(79);
    std::size_t listed = 0;
    for (int trial = 0; trial < 600; ++trial)
    {
        SCOPED_TRACE(trial);
        const PartitionInput input = DrawProblem(random, 11);
        Sets minimal = ListCovers(input);
        minimal.erase(
            std::remove_if(minimal.begin(),
                           minimal.end(),
                           [&](const Sensors& cover) { return !IsMinimal(input, cover); }),
            minimal.end());
        CoverDraft draft(MakeCoverProblem(input));
        const CoverList list =
            CoverList::Make(draft, input.living, Budget(Budget::ANY_WORK)).value();
        EXPECT_THAT(list.GetCovers(), testing::UnorderedElementsAreArray(minimal));
        listed += minimal.size();

        const Costs costs = DrawCosts(random, input);
        EXPECT_EQ(list.FindCheapest(costs, 2).bound, std::min(2.0, FindLeastCost(input, costs)));
    }
    EXPECT_GT(listed, 2000U);
}

TEST(CoverList, IsWholeOrNotAtAll)
{
    // Each target has five sensors of its own, so there are 5^M covers.
    const auto list = [](uint32_t targets, double work) {
        Sets covers;
        for (uint32_t sensor = 0; sensor < 5 * targets; ++sensor)
        {
            covers.push_back({sensor / 5});
        }
        const PartitionInput input = MakePartitionInput(MakeMap(targets, covers), targets);
        CoverDraft draft(MakeCoverProblem(input));
        return CoverList::Make(draft, input.living, Budget(work));
    };
    const CoverList whole = list(4, Budget::ANY_WORK).value();
    EXPECT_EQ(whole.GetCovers().size(), 625U);
    EXPECT_TRUE(whole.Spans({0, 7, 19}));
    EXPECT_FALSE(whole.Spans({0, 20}));
    EXPECT_FALSE(list(4, 1000));
    EXPECT_FALSE(list(7, Budget::ANY_WORK));
}

} // namespace
} // namespace ns3::wsn
