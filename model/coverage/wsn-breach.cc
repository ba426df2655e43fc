// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-breach.h"

#include "breach-counter.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

/** When a target is covered during one rotation, in shifts from its start. */
struct CoverSpan
{
    double from; //!< the start of the first subset that covers it
    double to;   //!< the end of the latest
};

Stake
GetCheckedAllowance(const CoverageMap& map, double breachLimit)
{
    if (!(breachLimit >= 0 && breachLimit <= 1))
    {
        throw std::invalid_argument("the breach limit must be a share from 0 to 1");
    }
    return Demand::Of(map).GetAllowance(breachLimit);
}

} // namespace

BreachMeasures
MeasureBreach(const CoverageMap& map, const Schedule& schedule)
{
    BreachMeasures measures;
    const uint32_t targets = map.GetTargetCount();
    const Demand& demand = Demand::Of(map);
    const BreachCounter counter(map);
    std::vector<std::optional<CoverSpan>> spans(targets);
    double now = 0;
    double breachedShifts = 0;
    double stakeShifts = 0;
    Stake allStakes = 0;
    double longest = 0;

    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        const double shifts = GetShifts(schedule, k);
        uint32_t breach = targets;
        Stake stakes = demand.GetTotal();
        counter.VisitCovered(schedule[k].sensors, [&](uint32_t target) {
            --breach;
            stakes -= demand.GetStake(target);
            if (shifts > 0) // a subset that is never awake interrupts no breach
            {
                const CoverSpan span = spans[target].value_or(CoverSpan{now, now});
                longest = std::max(longest, now - span.to);
                spans[target] = CoverSpan{span.from, now + shifts};
            }
        });
        measures.subsetBreach.push_back(breach);
        measures.subsetWeightedBreach.push_back(demand.ToWeight(stakes));
        measures.breach += breach;
        allStakes += stakes;
        measures.maxSubsetBreach = std::max(measures.maxSubsetBreach, breach);
        measures.maxSubsetWeightedBreach =
            std::max(measures.maxSubsetWeightedBreach, demand.ToWeight(stakes));
        breachedShifts += shifts * breach;
        stakeShifts += shifts * static_cast<double>(stakes);
        now += shifts;
    }

    for (uint32_t target = 0; target < targets; ++target)
    {
        if (map.IsCoverable(target))
        {
            const CoverSpan span = spans[target].value_or(CoverSpan{0, 0});
            longest = std::max(longest, now - span.to + span.from);
        }
    }
    measures.longestBreachShifts = longest;
    measures.breachRate = breachedShifts > 0 ? breachedShifts / (now * targets) : 0;
    measures.weightedBreach = demand.ToWeight(allStakes);
    measures.weightedBreachRate =
        stakeShifts > 0 ? stakeShifts / (now * static_cast<double>(demand.GetTotal())) : 0;
    return measures;
}

uint32_t
GetAllowedBreach(const CoverageMap& map, double breachLimit)
{
    Stake left = GetCheckedAllowance(map, breachLimit);
    const Demand& demand = Demand::Of(map);
    if (!demand.HasStakes())
    {
        return static_cast<uint32_t>(left);
    }
    std::vector<Stake> stakes;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (map.IsCoverable(target))
        {
            stakes.push_back(demand.GetStake(target));
        }
    }
    std::sort(stakes.begin(), stakes.end(), std::greater<>());
    uint32_t count = 0;
    for (; count < stakes.size() && stakes[count] <= left; ++count)
    {
        left -= stakes[count];
    }
    return count;
}

bool
IsCover(const CoverageMap& map, const std::vector<uint32_t>& sensors, double breachLimit)
{
    std::vector<uint32_t> distinct = sensors;
    std::sort(distinct.begin(), distinct.end());
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    return BreachCounter(map).Count(distinct) <= GetCheckedAllowance(map, breachLimit);
}

} // namespace ns3::wsn
