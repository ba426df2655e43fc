// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-breach.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <utility>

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

} // namespace

BreachMeasures
MeasureBreach(const CoverageMap& map, const Schedule& schedule)
{
    BreachMeasures measures;
    const uint32_t targets = map.GetTargetCount();
    std::vector<std::size_t> countedIn(targets, schedule.size());
    std::vector<std::optional<CoverSpan>> spans(targets);
    double now = 0;
    double breachedShifts = 0;
    double longest = 0;

    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        const double shifts = GetShifts(schedule, k);
        uint32_t breach = targets;
        for (const uint32_t sensor : schedule[k].sensors)
        {
            for (const uint32_t target : map.GetTargets(sensor))
            {
                breach -= countedIn[target] != k ? 1 : 0;
                countedIn[target] = k;
                if (shifts > 0) // a subset that is never awake interrupts no breach
                {
                    const CoverSpan span = spans[target].value_or(CoverSpan{now, now});
                    longest = std::max(longest, now - span.to);
                    spans[target] = CoverSpan{span.from, now + shifts};
                }
            }
        }
        measures.subsetBreach.push_back(breach);
        measures.breach += breach;
        measures.maxSubsetBreach = std::max(measures.maxSubsetBreach, breach);
        breachedShifts += shifts * breach;
        now += shifts;
    }

    for (uint32_t target = 0; target < targets; ++target)
    {
        if (!map.GetSensors(target).empty())
        {
            const CoverSpan span = spans[target].value_or(CoverSpan{0, 0});
            longest = std::max(longest, now - span.to + span.from);
        }
    }
    measures.longestBreachShifts = longest;
    measures.breachRate = breachedShifts > 0 ? breachedShifts / (now * targets) : 0;
    return measures;
}

uint32_t
GetAllowedBreach(const CoverageMap& map, double breachLimit)
{
    if (!(breachLimit >= 0 && breachLimit <= 1))
    {
        throw std::invalid_argument("the breach limit must be a share from 0 to 1");
    }
    // In binary, 0.29 * 100 falls just short of 29.
    return static_cast<uint32_t>(std::floor(breachLimit * map.GetCoverableCount() + 1e-9));
}

} // namespace ns3::wsn
