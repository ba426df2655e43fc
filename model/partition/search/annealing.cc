// SPDX-License-Identifier: GPL-2.0-only

#include "annealing.h"

#include "model/coverage/stake-bounds.h"
#include "repair.h"
#include "walk.h"

#include <limits>
#include <optional>
#include <type_traits>

namespace ns3::wsn
{

namespace
{

/** A stage with no aim is a Repair(). */
constexpr std::optional<Aim> REPAIR;

/** One run of a search, which starts from the best of the runs before it. */
struct Stage
{
    std::optional<Aim> aim;
    double share; //!< of the budget that is left
};

/** From cold, short runs come first, so that an easy instance meets its bound early. */
std::vector<Stage>
ListStages(const AnnealingTask& task)
{
    using Stages = std::vector<Stage>;
    if (task.objective == Objective::TOTAL)
    {
        return task.warm ? Stages{{Aim::BREACH, 0.5}, {REPAIR, 1}}
                         : Stages{{Aim::BREACH, 1.0 / 64},
                                  {REPAIR, 1.0 / 16},
                                  {Aim::BREACH, 0.6},
                                  {REPAIR, 1}};
    }
    if (task.goodPeak)
    {
        return {{Aim::PEAK, 1.0 / 64}, {Aim::PEAK, 1.0 / 8}, {Aim::PEAK, 1}};
    }
    return task.warm
               ? Stages{{Aim::PEAK, 0.4}, {Aim::PEAK_ONLY, 0.2}, {Aim::BREACH, 0.7}, {Aim::HOLD, 1}}
               : Stages{{Aim::PEAK, 1.0 / 64},
                        {Aim::PEAK, 0.45},
                        {Aim::PEAK_ONLY, 0.2},
                        {Aim::BREACH, 0.85},
                        {Aim::HOLD, 1}};
}

/**
 * @return the share of uphill moves to accept at first. A placement freezes when a sensor finds
 *         well under one such move among all its partners. A run that is too short to try every
 *         pair many times could not repair what heat does, so it starts colder.
 */
double
GetFirstShare(const Placement& shape, double partners, double moves)
{
    const double sensors = shape.GetMap().GetSensorCount();
    const double pairs = std::min(sensors, static_cast<double>(shape.CountSeats())) * partners;
    const double share = 0.15 / partners * std::min(1.0, moves / pairs / 30);
    // A tiny network has few local optima, with high walls between them.
    return std::clamp(share, std::min(0.5, 10 / (sensors * sensors)), 0.5);
}

template <Objective OBJECTIVE>
bool
AnnealFor(Placement& placement, const AnnealingTask& task, Dice& dice, Budget& budget)
{
    const auto getBound = [&](Objective objective) {
        return static_cast<uint64_t>(GetStakeBound(placement.GetMap(),
                                                   placement.GetSubsetCount(),
                                                   placement.GetCapacity(),
                                                   objective));
    };
    const Score bound = task.goodPeak
                            ? Score{*task.goodPeak, std::numeric_limits<uint64_t>::max()}
                            : Score{OBJECTIVE == Objective::TOTAL ? 0 : getBound(OBJECTIVE),
                                    std::max(task.breachBound, getBound(Objective::TOTAL))};
    const CoverChoice choice = ChooseCover(placement, OBJECTIVE);
    SwapProposer proposer(placement);
    const uint32_t scans = CountScans(placement, OBJECTIVE);
    bool done = false;
    for (const Stage& stage : ListStages(task))
    {
        if (done || budget.IsSpent())
        {
            break;
        }
        Budget part = budget.SplitShare(stage.share);
        if (!stage.aim)
        {
            done = Repair(placement, bound.second, dice, part) <= bound.second;
            continue;
        }
        const double first = GetFirstShare(placement,
                                           proposer.CountPartners(),
                                           part.EstimateWorkLeft() / choice.cost * (1 + 5 * scans));
        // Scans have tried all that a frozen placement offers much sooner.
        const Cooling cooling{task.warm ? first * 0.3 : first,
                              first / (scans > 0 ? 30 : 100),
                              *stage.aim,
                              choice.cost,
                              scans};
        WithCover(placement, choice, [&](auto& cover) {
            Walk<std::decay_t<decltype(cover)>, OBJECTIVE> walk(placement, cover, proposer, dice);
            done = walk.Run(cooling, bound, part) <= bound;
        });
    }
    return done;
}

} // namespace

double
GetAnnealingWork(const Placement& shape, Objective objective)
{
    const double sensors = shape.GetMap().GetSensorCount();
    const double cost = ChooseCover(shape, objective).cost;
    // Stakes leave few ties, and so few moves that are free.
    const double roughness = Demand::Of(shape.GetMap()).HasStakes() ? 2.5 : 1;
    const double ample = 5000 * sensors * sensors * cost;
    const double affordable = std::max(3e6 * std::sqrt(sensors), 2000 * sensors * cost);
    return std::min(roughness * std::min(ample, affordable), 4e8) *
           (objective == Objective::TOTAL ? 1 : 2);
}

uint32_t
CountScans(const Placement& shape, Objective objective)
{
    const CoverageMap& map = shape.GetMap();
    const CoverChoice choice = ChooseCover(shape);
    const bool scannable =
        Demand::Of(map).HasStakes()
            ? choice.tables
            : choice.dense && map.GetTargetCount() <= SwapScanner::MOST_WORDS * BitRows::BITS;
    if (objective != Objective::TOTAL || !scannable)
    {
        return 0;
    }
    // A scan picks its partners blindly, whereas most single moves are between neighbors.
    const double overlap = CountNeighbors(map) / map.GetSensorCount();
    return std::min(4U, static_cast<uint32_t>(18 * overlap * overlap));
}

bool
Anneal(Placement& placement, const AnnealingTask& task, Dice& dice, Budget budget)
{
    if (budget.IsSpent())
    {
        return false;
    }
    switch (task.objective)
    {
    case Objective::TOTAL:
        return AnnealFor<Objective::TOTAL>(placement, task, dice, budget);
    case Objective::MAX_SUBSET:
        return AnnealFor<Objective::MAX_SUBSET>(placement, task, dice, budget);
    case Objective::LONGEST:
        return AnnealFor<Objective::LONGEST>(placement, task, dice, budget);
    }
    return false;
}

} // namespace ns3::wsn
