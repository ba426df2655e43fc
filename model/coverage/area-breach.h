// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_AREA_BREACH_H
#define WSN_AREA_BREACH_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <vector>

namespace ns3::wsn
{

/**
 * @param areas of each target, in any unit, and with a sum above 0
 * @return the share of the whole area that each subset leaves uncovered
 */
std::vector<double> MeasureAreaBreach(const CoverageMap& map,
                                      const Schedule& schedule,
                                      const std::vector<double>& areas);

/** @return the mean of those, weighted by the subsets' shares */
double GetAreaBreachRate(const Schedule& schedule, const std::vector<double>& areaBreach);

} // namespace ns3::wsn

#endif // WSN_AREA_BREACH_H
