// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-breach.h"

#include "breach-counter.h"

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

    std::vector<IndexRange> ranges;
    std::vector<uint32_t> covered(targets + 1);
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        // In passes of their own, the reads of a large map do not wait for each other.
        const std::vector<uint32_t>& sensors = schedule[k].sensors;
        ranges.resize(sensors.size());
        std::transform(sensors.begin(), sensors.end(), ranges.begin(), [&](uint32_t sensor) {
            return map.GetTargets(sensor);
        });
        uint32_t count = 0;
        for (const IndexRange& range : ranges)
        {
            for (const uint32_t target : range)
            {
                covered[count] = target;
                count += std::exchange(countedIn[target], k) != k ? 1 : 0;
            }
        }
        // A subset that is never awake interrupts no breach.
        const double shifts = GetShifts(schedule, k);
        for (uint32_t i = 0; i < count && shifts > 0; ++i)
        {
            const CoverSpan span = spans[covered[i]].value_or(CoverSpan{now, now});
            longest = std::max(longest, now - span.to);
            spans[covered[i]] = CoverSpan{span.from, now + shifts};
        }
        const uint32_t breach = targets - count;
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
    return GetAllowance(map.GetCoverableCount(), breachLimit);
}

} // namespace ns3::wsn
