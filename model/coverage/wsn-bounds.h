// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BOUNDS_H
#define WSN_BOUNDS_H

#include "ns3/wsn-breach.h"
#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

// These bounds heed the targets' needs, but count each target once, whatever it weighs.

/**
 * A lower bound on the breach of any K disjoint subsets: a target that has d sensors and needs k is
 * breached in at least K - floor(d / k) of them. When each needs one and the subsets have room for
 * every sensor, this is also the optimum of the paper's linear program.
 */
uint64_t GetDegreeBound(const CoverageMap& map, uint32_t subsets);

/**
 * A lower bound on an objective, for any K disjoint subsets of at most W with equal shares, in
 * time linear in the map. On the total breach it is the degree bound, or more when some sensors
 * have no room. doc/wsn-keys.rst gives the formulas.
 */
uint64_t GetLowerBound(const CoverageMap& map,
                       uint32_t subsets,
                       uint32_t bandwidth,
                       Objective objective = Objective::TOTAL);

/**
 * @param schedule the schedule, repeated unchanged
 * @param energy each sensor's battery, which it drains at one unit for a unit of time awake
 * @return the time until the first scheduled sensor is empty; 0 if none is scheduled
 */
double GetPlannedLifetime(const Schedule& schedule, const std::vector<double>& energy);

/**
 * An upper bound on the planned lifetime of any schedule whose subsets each leave at most
 * allowedBreach coverable targets uncovered. With no breach allowed it is the energy around
 * the poorest target.
 *
 * @return nothing if every coverable target may be breached
 */
std::optional<double> GetLifetimeBound(const CoverageMap& map,
                                       const std::vector<double>& energy,
                                       uint32_t allowedBreach);

} // namespace ns3::wsn

#endif // WSN_BOUNDS_H
