// SPDX-License-Identifier: GPL-2.0-only

#include "breach-counter.h"

#include "ns3/wsn-breach.h"

namespace ns3::wsn
{

Stake
CountBreachedStakes(const CoverageMap& map, const Schedule& schedule)
{
    const Demand& demand = Demand::Of(map);
    const BreachCounter counter(map);
    Stake breach = 0;
    for (const Subset& subset : schedule)
    {
        breach += counter.Count(subset.sensors) + demand.GetTotal() - demand.GetCoverable();
    }
    return breach;
}

double
GetCoverableRate(const CoverageMap& map, const Schedule& schedule)
{
    const Demand& demand = Demand::Of(map);
    if (!demand.HasStakes() || schedule.empty())
    {
        return demand.ToCoverableRate(MeasureBreach(map, schedule).weightedBreachRate);
    }
    // Beside a heavy target that is not coverable, the rate of all stakes keeps too few digits.
    const BreachCounter counter(map);
    double breach = 0;
    double shares = 0;
    for (const Subset& subset : schedule)
    {
        breach += subset.share * static_cast<double>(counter.Count(subset.sensors));
        shares += subset.share;
    }
    return breach > 0 ? breach / (shares * static_cast<double>(demand.GetCoverable())) : 0;
}

} // namespace ns3::wsn
