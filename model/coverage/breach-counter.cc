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
    return Demand::Of(map).ToCoverableRate(MeasureBreach(map, schedule).weightedBreachRate);
}

} // namespace ns3::wsn
