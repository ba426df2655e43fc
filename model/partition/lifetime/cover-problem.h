// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_PROBLEM_H
#define WSN_COVER_PROBLEM_H

#include "ns3/wsn-partitioner.h"

#include <limits>
#include <vector>

namespace ns3::wsn
{

using Sensors = std::vector<uint32_t>;

/** What each sensor of a map costs a cover: 0 or more, or UNAVAILABLE. */
using Costs = std::vector<double>;

constexpr double UNAVAILABLE = std::numeric_limits<double>::infinity();

/** Says what a cover is: a subset that keeps within the breach limit. */
struct CoverProblem
{
    /** @return how many of the coverable targets a cover may breach */
    uint32_t GetAllowed() const
    {
        return map.GetCoverableCount() - need;
    }

    CoverageMap map;
    uint32_t need;      //!< the targets that a cover must cover; the searches need at least 1
    uint32_t bandwidth; //!< the most sensors that it may have
};

inline CoverProblem
MakeCoverProblem(const PartitionInput& input)
{
    return {input.map,
            input.map.GetCoverableCount() - GetAllowedBreach(input.map, input.breachLimit),
            input.bandwidth};
}

inline double
GetCost(const Sensors& sensors, const Costs& costs)
{
    double sum = 0;
    for (const uint32_t sensor : sensors)
    {
        sum += costs[sensor];
    }
    return sum;
}

} // namespace ns3::wsn

#endif // WSN_COVER_PROBLEM_H
