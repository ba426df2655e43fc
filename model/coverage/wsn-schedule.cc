// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-schedule.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

Schedule
MakeEqualShares(std::vector<std::vector<uint32_t>> subsets)
{
    Schedule schedule;
    schedule.reserve(subsets.size());
    for (std::vector<uint32_t>& sensors : subsets)
    {
        schedule.push_back({std::move(sensors), 1 / static_cast<double>(subsets.size())});
    }
    return schedule;
}

double
GetShifts(const Schedule& schedule, std::size_t k)
{
    // In binary, (1 / 49.0) * 49 is not 1.
    const double shifts = schedule.at(k).share * static_cast<double>(schedule.size());
    const double whole = std::round(shifts);
    return std::abs(shifts - whole) <= 1e-12 * whole ? whole : shifts;
}

bool
IsDisjoint(const Schedule& schedule)
{
    std::vector<uint32_t> all;
    for (const Subset& subset : schedule)
    {
        all.insert(all.end(), subset.sensors.begin(), subset.sensors.end());
    }
    std::sort(all.begin(), all.end());
    return std::adjacent_find(all.begin(), all.end()) == all.end();
}

} // namespace ns3::wsn
