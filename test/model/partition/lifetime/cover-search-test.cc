// SPDX-License-Identifier: GPL-2.0-only

// The searches for single covers: the exact one, the local one, and the listing.

#include "model/coverage/breach-counter.h"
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

/** @return an input whose covers need a target. Half have weights or needs. */
PartitionInput
DrawProblem(std::mt19937& random, uint32_t mostSensors)
{
    PartitionInput input;
    do
    {
        input = (Draw(random, 0, 1) == 0 ? DrawInput : DrawUnequalInput)(random, mostSensors);
    } while (MakeCoverProblem(input).quota == 0);
    return input;
}

CoverProblem
MakePriced(const PartitionInput& input)
{
    CoverProblem problem = MakeCoverProblem(input);
    problem.priced = true;
    return problem;
}

/** @return from 0 to about 1 for a mean target, as a multiple of a power of 2 */
double
DrawPenalty(std::mt19937& random, const CoverageMap& map)
{
    const double mean = static_cast<double>(Demand::Of(map).GetTotal()) / map.GetTargetCount();
    return std::ldexp(Draw(random, 0, 40) / 64.0, -std::ilogb(std::max(1.0, mean)));
}

/** @return the stakes that the sensor gains or loses, and its pull, counted target by target */
std::pair<Stake, double>
CountEffect(const CoverDraft& draft, uint32_t sensor)
{
    const CoverageMap& map = draft.GetProblem().map;
    std::pair<Stake, double> effect{0, 0};
    for (const uint32_t target : map.GetTargets(sensor))
    {
        auto lack = static_cast<int>(map.GetNeed(target));
        for (const uint32_t other : map.GetSensors(target))
        {
            lack -= other != sensor && draft.Has(other) ? 1 : 0;
        }
        const double pull =
            draft.GetWorth(target) * (CoverDraft::BASE_PULL + draft.GetUrgency(target));
        effect.first += lack == 1 ? Demand::Of(map).GetStake(target) : 0;
        effect.second += lack > 0 ? pull / (lack * lack) : 0;
    }
    return effect;
}

// The maps are sparse and dense, so that few targets are open or many.
TEST(CoverDraft, KnowsWhatEachSensorGainsAndLosesAsMembersAndUrgenciesChange)
{
    std::mt19937 random(70);
    for (int trial = 0; trial < 60; ++trial)
    {
        const uint32_t targets = Draw(random, 1, 300);
        const CoverageMap map =
            DrawDemand(random,
                       DrawMap(random, 8, targets, trial % 2 == 0 ? 0.6 : 0.003),
                       trial % 3 == 0 ? 9 : 1,
                       trial % 5 < 2 ? 4 : 1);
        CoverDraft draft({map, 1, 8, true});
        for (int step = 0; step < 40; ++step)
        {
            const uint32_t moved = Draw(random, 0, 7);
            draft.Has(moved) ? draft.Remove(moved) : draft.Add(moved);
            draft.SetUrgency(Draw(random, 0, targets - 1),
                             static_cast<int32_t>(Draw(random, 0, 9)));
            ASSERT_EQ(draft.GetBreach(), BreachCounter(map).Count(draft.GetMembers())) << trial;
            for (uint32_t sensor = 0; sensor < 8; ++sensor)
            {
                const auto [stakes, pull] = CountEffect(draft, sensor);
                const bool member = draft.Has(sensor);
                ASSERT_EQ(member ? draft.GetLoss(sensor) : draft.GetGain(sensor), stakes) << trial;
                ASSERT_NEAR(member ? draft.GetPullLoss(sensor) : draft.SumPulls(sensor).second,
                            pull,
                            1e-8)
                    << trial;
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
        CoverDraft draft(MakePriced(input));
        const BreachCounter counter(input.map);
        const Costs costs = DrawCosts(random, input);
        const double penalty = DrawPenalty(random, input.map);
        const double cutoff = Draw(random, 1, 300) / 64.0;
        input.breachLimit = 1;
        double least = UNAVAILABLE;
        for (const Sensors& subset : ListCovers(input))
        {
            const auto breach = static_cast<double>(counter.Count(subset));
            least = std::min(least, GetCost(subset, costs) + penalty * breach);
        }

        const CheapCovers whole =
            FindCheapestCover(draft, costs, cutoff, false, Budget(Budget::ANY_WORK), penalty);
        EXPECT_TRUE(whole.complete);
        EXPECT_NEAR(whole.bound, std::min(least, cutoff), 1e-12);
        EXPECT_EQ(whole.covers.empty(), least >= cutoff);
        for (const Sensors& subset : whole.covers)
        {
            EXPECT_LE(subset.size(), input.bandwidth);
        }

        const CheapCovers part =
            FindCheapestCover(draft, costs, cutoff, true, Budget(Draw(random, 1, 1000)), penalty);
        EXPECT_LE(part.bound, least + 1e-12);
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
        CoverDraft draft(MakePriced(input));
        const BreachCounter counter(input.map);
        const Costs costs = DrawCosts(random, input);
        const double penalty = DrawPenalty(random, input.map);
        const auto getPrice = [&](const Sensors& subset) {
            const auto breach = static_cast<double>(counter.Count(subset));
            return GetCost(subset, costs) + penalty * breach;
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
