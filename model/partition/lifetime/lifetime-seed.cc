// SPDX-License-Identifier: GPL-2.0-only

#include "lifetime-seed.h"

#include "greedy-covers.h"
#include "thrifty-covers.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

/** Adds the cover to the plan, until one of its sensors is empty. */
void
Spend(TimePlan& plan, std::vector<double>& left, const Sensors& cover)
{
    double time = UNAVAILABLE;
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

/**
 * Moves sensors from the stock to an empty draft: each time, the one of a sample that adds most.
 */
void
FillSeats(CoverDraft& draft, Sensors& stock, std::size_t seats, std::size_t sample, Dice& dice)
{
    while (draft.GetMembers().size() < seats && !stock.empty())
    {
        std::size_t best = 0;
        double most = 0;
        std::size_t place = Dice::Scale(dice.Roll(), stock.size());
        // A sample that adds nothing grows, lest a subset end for want of a look.
        for (std::size_t seen = 0; seen < stock.size() && seen < (most > 0 ? 1 : 8) * sample;
             ++seen)
        {
            place = place + 1 < stock.size() ? place + 1 : 0;
            if (const double claim = draft.GetClaim(stock[place]); claim > most)
            {
                most = claim;
                best = place;
            }
        }
        if (most == 0 && !draft.GetMembers().empty())
        {
            return;
        }
        draft.Add(stock[best]);
        stock[best] = stock.back();
        stock.pop_back();
    }
}

/** Spends nearly all the energy, in a few passes that each deal the richer sensors once. */
TimePlan
DealSeats(CoverDraft& draft, std::vector<double> left, std::size_t seats, Dice& dice, Budget budget)
{
    constexpr int MOST_PASSES = 8;
    const CoverageMap& map = draft.GetProblem().map;
    const double lookWork =
        1 + std::min(static_cast<double>(map.GetLinkCount()) / map.GetSensorCount(),
                     map.GetTargetCount() / 64.0) /
                8;
    TimePlan plan;
    for (int pass = 0; pass < MOST_PASSES && (pass == 0 || !budget.IsSpent()); ++pass)
    {
        std::vector<double> sorted;
        std::copy_if(left.begin(), left.end(), std::back_inserter(sorted), [](double e) {
            return e > 0;
        });
        if (sorted.empty())
        {
            break;
        }
        std::sort(sorted.begin(), sorted.end());
        Sensors stock = ListSensorsFrom(left, sorted[sorted.size() / 2] / 2);
        for (std::size_t i = stock.size(); i > 1; --i) // so that neighbors in it are a fair sample
        {
            std::swap(stock[i - 1], stock[Dice::Scale(dice.Roll(), i)]);
        }
        const double share = sorted.front() == sorted.back() ? 1 : 0.3;
        const double sample =
            share * budget.EstimateWorkLeft() / (lookWork * static_cast<double>(stock.size()));
        while (!stock.empty())
        {
            draft.Assign({});
            WithHardwarePopcount([&] {
                FillSeats(draft,
                          stock,
                          seats,
                          static_cast<std::size_t>(std::clamp(sample, 2.0, 1e9)),
                          dice);
            });
            Spend(plan, left, draft.ToSensors());
        }
        budget.Spend(2 * draft.TakeWork() + 10 * static_cast<double>(left.size()));
    }
    return plan;
}

} // namespace

std::vector<TimePlan>
PlanBySize(CoverDraft& draft,
           const LifetimeGoal& goal,
           const std::vector<double>& energy,
           Dice& dice,
           Budget budget)
{
    // Small subsets take too much of the goal's row, be it breach or time, and large ones too
    // little.
    TimePlan over;
    TimePlan under;
    std::size_t low = 1;
    std::size_t high = std::min<std::size_t>(draft.GetProblem().bandwidth, energy.size());
    for (std::size_t seats = high; low <= high; seats = (low + high) / 2)
    {
        const double tries = std::min(6.0, 1 + std::log2(high - low + 1));
        TimePlan plan = DealSeats(draft, energy, seats, dice, budget.SplitShare(1 / tries));
        if (goal.GetExcess(plan) > 0)
        {
            low = seats + 1;
            over = std::move(plan);
            continue;
        }
        high = 0;
        for (const Sensors& cover : plan.covers)
        {
            high = std::max(high, cover.size() - 1);
        }
        under = std::move(plan);
    }
    TimePlan blend;
    if (!over.covers.empty() && !under.covers.empty())
    {
        const double excess = goal.GetExcess(over);
        const double share = excess / (excess - goal.GetExcess(under));
        blend.Append(under, share);
        blend.Append(over, 1 - share);
    }
    return {std::move(under), std::move(over), std::move(blend)};
}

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
            Spend(plan, left, *cover);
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
PlanInBands(CoverDraft& draft,
            const std::vector<double>& energy,
            double size,
            Dice& dice,
            Budget budget)
{
    const CoverProblem& problem = draft.GetProblem();
    std::vector<double> left = energy;
    Sensors stock = ListSensorsFrom(energy);
    const auto width = std::max(stock.size() / 20, static_cast<std::size_t>(40 * size));
    TimePlan plan;
    Budget bands = budget.SplitShare(0.8);
    while (!stock.empty() && !bands.IsSpent())
    {
        // A band is the richest sensors that are in no cover yet.
        std::stable_sort(stock.begin(), stock.end(), [&](uint32_t a, uint32_t b) {
            return left[a] > left[b];
        });
        const std::size_t count = stock.size() < 3 * width / 2 ? stock.size() : width;
        const Sensors band(stock.begin(), stock.begin() + static_cast<std::ptrdiff_t>(count));
        const CoverProblem part = problem.Restrict(band);
        Budget own =
            bands.SplitShare(static_cast<double>(count) / static_cast<double>(stock.size()));
        own.Spend(10.0 * static_cast<double>(stock.size()) +
                  3.0 * static_cast<double>(part.map.GetLinkCount()));
        const std::size_t before = plan.covers.size();
        for (Sensors& cover : TakeThriftyCovers(part, size, dice, own.SplitShare(1)))
        {
            for (uint32_t& sensor : cover)
            {
                sensor = band[sensor];
            }
            std::sort(cover.begin(), cover.end());
            if (cover.size() <= problem.bandwidth)
            {
                Spend(plan, left, cover);
            }
        }
        const auto isUsed = [&](uint32_t sensor) { return left[sensor] < energy[sensor]; };
        stock.erase(plan.covers.size() == before
                        ? stock.begin()
                        : std::remove_if(stock.begin(), stock.end(), isUsed),
                    stock.end());
    }
    plan.Append(PlanGreedily(draft, left, UNAVAILABLE, dice, budget.SplitShare(1)));
    return plan;
}

} // namespace ns3::wsn
