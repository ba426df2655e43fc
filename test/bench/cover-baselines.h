// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_BASELINES_H
#define WSN_COVER_BASELINES_H

#include "test/support/maps.h"

// The rivals of disjoint-covers. Each takes covers of all the coverable targets one after another,
// until the sensors that are left make none. They share no code with the module's searches.

namespace ns3::wsn
{

/** Takes the first free sensor that newly covers the most, until the cover is whole. */
Sets TakePlainGreedyCovers(const CoverageMap& map);

/**
 * Shrinks each of those covers by row-weighted swaps with free sensors, in the manner of RWLS (Gao,
 * Yao, Weise and Li, 2015). The covers share the wall time about equally.
 */
Sets TakeRowWeightedCovers(const CoverageMap& map, double seconds);

} // namespace ns3::wsn

#endif // WSN_COVER_BASELINES_H
