// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAKE_BOUNDS_H
#define WSN_STAKE_BOUNDS_H

#include "demand.h"

#include "ns3/wsn-breach.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

// The bounds of wsn-bounds.h, in stakes. Those count targets, whatever they weigh.

Stake GetDegreeStakeBound(const CoverageMap& map, uint32_t subsets);

/** @return in stakes, or in shifts for the longest breach */
Stake GetStakeBound(const CoverageMap& map,
                    uint32_t subsets,
                    uint32_t bandwidth,
                    Objective objective = Objective::TOTAL);

/** @return the median of the stakes that are above 0; or 1 */
Stake GetTypicalStake(const CoverageMap& map);

/** @return for how long the target can have the sensors that it needs, on those energies */
double GetSupply(const CoverageMap& map, uint32_t target, const std::vector<double>& energy);

/** @param allowed the coverable stakes that each subset may leave */
std::optional<double> GetStakeLifetimeBound(const CoverageMap& map,
                                            const std::vector<double>& energy,
                                            Stake allowed);

} // namespace ns3::wsn

#endif // WSN_STAKE_BOUNDS_H
