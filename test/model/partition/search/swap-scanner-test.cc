// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/search/scored-placement.h"
#include "model/partition/search/stake-scanner.h"
#include "model/partition/search/swap-scanner.h"
#include "test/support/placements.h"

namespace ns3::wsn
{
namespace
{

/** A random placement, and a scanner of each kind that follows it. */
struct ScannedPlacement
{
    explicit ScannedPlacement(const Placement& start)
        : cover(start),
          now(start, cover),
          vectors(now.GetPlacement(), cover, true),
          scalars(now.GetPlacement(), cover, false)
    {
    }

    /** @return what the swap has added to the breach, counted pair by pair */
    int64_t Apply(const Swap& swap)
    {
        const Placement& placement = now.GetPlacement();
        const uint64_t before = CountBreach(placement.GetMap(), GetSets(placement));
        now.Apply(swap, now.Evaluate(swap));
        vectors.Note(swap);
        scalars.Note(swap);
        return static_cast<int64_t>(CountBreach(placement.GetMap(), GetSets(placement)) - before);
    }

    DenseCover cover;
    ScoredPlacement<DenseCover, Objective::TOTAL> now;
    SwapScanner vectors;
    SwapScanner scalars;
};

/** Some leave room, some leave sensors out, some have needs, and the targets take one to four
 * words. */
Placement
DrawScannable(std::mt19937& random, uint32_t mostSensors, uint32_t mostWeight = 1)
{
    const CoverageMap plain =
        DrawMap(random, Draw(random, 2, mostSensors), Draw(random, 1, 256), 0.15);
    const CoverageMap map = DrawDemand(random, plain, mostWeight, Draw(random, 1, 3));
    const uint32_t bandwidth = Draw(random, 1, 8);
    return DrawPlacement(random,
                         map,
                         Draw(random, 1, map.GetSensorCount() / bandwidth + 3),
                         bandwidth);
}

TEST(SwapScanner, KeepsWithinTheToleranceAndFindsTheSameOnAnyProcessor)
{
    std::mt19937 random(93);
    int found = 0;
    for (int trial = 0; trial < 30; ++trial)
    {
        ScannedPlacement scanned(DrawScannable(random, trial % 5 == 0 ? 200 : 40));
        for (int scan = 0; scan < 20; ++scan)
        {
            const int64_t tolerance = Draw(random, 0, 2);
            Dice dice(random());
            Dice sameDice = dice;
            const std::optional<Swap> swap = scanned.vectors.Find(tolerance, dice);
            const std::optional<Swap> same = scanned.scalars.Find(tolerance, sameDice);
            ASSERT_EQ(swap.has_value(), same.has_value());
            if (swap)
            {
                ASSERT_EQ(std::tuple(swap->sensor, swap->from, swap->other, swap->to),
                          std::tuple(same->sensor, same->from, same->other, same->to));
                ASSERT_LE(scanned.Apply(*swap), tolerance) << trial;
                ++found;
            }
        }
        EXPECT_EQ(scanned.vectors.TakeWork(), scanned.scalars.TakeWork());
    }
    EXPECT_GT(found, 300);
}

template <typename Cover>
void
ExpectNoSwapToGain(const ScoredPlacement<Cover, Objective::TOTAL>& scored)
{
    const Placement& now = scored.GetPlacement();
    const uint32_t nobody = now.GetMap().GetSensorCount();
    for (uint32_t sensor = 0; sensor < nobody; ++sensor)
    {
        for (uint32_t to = 0; to < now.GetSubsetCount(); ++to)
        {
            std::vector<uint32_t> others = now.GetMembers(to);
            others.resize(now.GetCapacity(), nobody);
            for (const uint32_t other : others)
            {
                const BreachChange change =
                    scored.Evaluate({sensor, now.GetSubset(sensor), other, to});
                ASSERT_TRUE(now.GetSubset(sensor) == to || change.from + change.to >= 0);
            }
        }
    }
}

TEST(SwapScanner, FindsEverySwapThatIsWithinTheTolerance)
{
    std::mt19937 random(94);
    Dice dice(94);
    for (int trial = 0; trial < 30; ++trial)
    {
        ScannedPlacement scanned(DrawScannable(random, 40));
        for (int misses = 0; misses < 600; ++misses)
        {
            if (const std::optional<Swap> swap = scanned.vectors.Find(-1, dice))
            {
                ASSERT_LT(scanned.Apply(*swap), 0);
                misses = 0;
            }
        }
        ExpectNoSwapToGain(scanned.now);
    }
}

TEST(StakeScanner, FindsEverySwapThatIsWithinTheTolerance)
{
    std::mt19937 random(95);
    Dice dice(95);
    for (int trial = 0; trial < 12; ++trial)
    {
        const Placement start = DrawScannable(random, 30, 50);
        const CoverageMap& map = start.GetMap();
        WeighedCover cover(start, true);
        ScoredPlacement<WeighedCover, Objective::TOTAL> now(start, cover);
        StakeScanner scanner(now.GetPlacement(), cover);
        for (int misses = 0; misses < 600; ++misses)
        {
            if (const std::optional<Swap> swap = scanner.Find(-1, dice))
            {
                const double before = WeighBreach(map, GetSets(now.GetPlacement()));
                now.Apply(*swap, now.Evaluate(*swap));
                ASSERT_LT(WeighBreach(map, GetSets(now.GetPlacement())), before);
                misses = 0;
            }
        }
        ExpectNoSwapToGain(now);
    }
}

} // namespace
} // namespace ns3::wsn
