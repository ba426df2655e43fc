// SPDX-License-Identifier: GPL-2.0-only

#include "lifetime-seed.h"

#include "cover-walk.h"
#include "greedy-covers.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

Sensors
ListSensorsFrom(const std::vector<double>& energy, double least)
{
    Sensors sensors;
    for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        if (energy[sensor] > 0 && energy[sensor] >= least)
        {
            sensors.push_back(sensor);
        }
    }
    return sensors;
}

/** Adds the cover to the plan, for the given time or until one of its sensors is empty. */
void
Spend(TimePlan& plan, std::vector<double>& left, const Sensors& cover, double time)
{
    for (const uint32_t sensor : cover)
    {
        time = std::min(time, left[sensor]);
    }
    for (const uint32_t sensor : cover)
    {
        left[sensor] -= time;
    }
    plan.Add(cover, time);
}

} // namespace

TimePlan
PlanGreedily(CoverDraft& draft,
             const std::vector<double>& energy,
             double bound,
             Dice& dice,
             Budget budget)
{
    std::vector<double> left = energy;
    TimePlan plan;
    // Each pass takes disjoint covers from the sensors that have much left, so that they last.
    double least = std::min(bound, *std::max_element(left.begin(), left.end()));
    while (plan.covers.empty() ||
           (!budget.IsSpent() &&
            least * static_cast<double>(plan.covers.size()) > 1e-3 * plan.lifetime))
    {
        const std::size_t before = plan.covers.size();
        Budget pass = budget.SplitShare(0.25);
        GreedyCovers greedy(draft, ListSensorsFrom(left, least), dice, pass);
        while (const std::optional<Sensors> cover = greedy.Take())
        {
            Spend(plan, left, *cover, UNAVAILABLE);
        }
        double next = 0;
        for (const double joules : left)
        {
            next = joules < least ? std::max(next, joules) : next;
        }
        if (plan.covers.size() == before && next == 0)
        {
            break;
        }
        least = budget.IsSpent() ? 0 : std::min(next > 0 ? next : least, 0.7 * least);
    }
    return plan;
}

TimePlan
PlanInSlices(CoverDraft& draft,
             const std::vector<double>& energy,
             const TimePlan& rough,
             Dice& dice,
             Budget budget)
{
    const double size = rough.GetMeanSize();
    double typical = 0; // the time of the cover that is awake at a random moment
    for (const double time : rough.times)
    {
        typical += time * (time / rough.lifetime);
    }
    // Thinner slices drain the batteries more evenly, but leave each walk less of the budget.
    const double turns = 1.5 * rough.lifetime / typical;
    const double slices = std::clamp(budget.EstimateWorkLeft() / (turns * size * 1e4), 2.0, 8.0);
    const double slice = typical / slices;

    constexpr double PROHIBITIVE = 1e6;
    std::vector<double> left = energy;
    Costs costs(energy.size());
    const auto isEmpty = [&](uint32_t sensor) { return left[sensor] <= slice / 100; };
    const auto setCost = [&](uint32_t sensor) {
        costs[sensor] = isEmpty(sensor) ? PROHIBITIVE
                                        : typical / energy[sensor] *
                                              std::exp(-6 * left[sensor] / energy[sensor]);
    };
    for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        setCost(sensor);
    }

    TimePlan plan;
    Budget walks = budget.SplitShare(0.95);
    for (int failures = 0; failures < 10 && !walks.IsSpent(); ++failures)
    {
        const double todo =
            turns * slices * std::max(0.1, 1 - plan.lifetime / (1.3 * rough.lifetime));
        const double work = std::min(2e4 * size, walks.EstimateWorkLeft() / todo);
        const TimePlan& starts = plan.covers.size() > 10 && dice.Fraction() < 0.5 ? plan : rough;
        draft.Assign(dice.Pick(starts.covers));
        const Sensors cover = WalkToCheaperCover(draft, costs, dice, walks.Split(work));
        if (std::none_of(cover.begin(), cover.end(), isEmpty))
        {
            Spend(plan, left, cover, slice);
            std::for_each(cover.begin(), cover.end(), setCost);
            failures = 0;
        }
    }
    plan.Append(PlanGreedily(draft, left, UNAVAILABLE, dice, budget.SplitShare(1)));
    return plan;
}

} // namespace ns3::wsn
