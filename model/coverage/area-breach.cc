// SPDX-License-Identifier: GPL-2.0-only

#include "area-breach.h"

#include "breach-counter.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

std::vector<double>
MeasureAreaBreach(const CoverageMap& map,
                  const Schedule& schedule,
                  const std::vector<double>& areas)
{
    const long double whole = std::accumulate(areas.begin(), areas.end(), 0.0L);
    const BreachCounter counter(map);
    std::vector<double> shares;
    for (const Subset& subset : schedule)
    {
        long double breached = whole;
        std::size_t covered = 0;
        counter.VisitCovered(subset.sensors, [&](uint32_t target) {
            breached -= areas[target];
            ++covered;
        });
        // Rounding must not leave a trace of breach in a full cover.
        shares.push_back(
            covered < areas.size() ? static_cast<double>(std::max(0.0L, breached) / whole) : 0);
    }
    return shares;
}

double
GetAreaBreachRate(const Schedule& schedule, const std::vector<double>& areaBreach)
{
    double breached = 0;
    double shifts = 0;
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        breached += GetShifts(schedule, k) * areaBreach.at(k);
        shifts += GetShifts(schedule, k);
    }
    return shifts > 0 ? breached / shifts : 0;
}

} // namespace ns3::wsn
