// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OPTIMUM_H
#define WSN_OPTIMUM_H

#include "maps.h"

#include "ns3/wsn-breach.h"

#include <utility>

namespace ns3::wsn
{

// Breach here is by weight, and weights must be whole numbers.

/** An objective's own measure, which is 0 under TOTAL, and then the total breach. */
using Rank = std::pair<uint64_t, uint64_t>;

/** @return the length of each stretch of subsets, around the rotation, that misses a coverable
 * target */
std::vector<uint32_t> ListStretches(const CoverageMap& map, const Sets& subsets);

/** @return the rank of subsets with equal shares, counted the slow way */
Rank CountRank(const CoverageMap& map, const Sets& subsets, Objective objective);

/** @return the best rank of K disjoint subsets of at most W, by trying them all in every order */
Rank FindBestRank(const CoverageMap& map,
                  uint32_t subsets,
                  uint32_t bandwidth,
                  Objective objective);

/** @return the least total breach, by dynamic programming over sets of up to 15 sensors */
uint64_t FindLeastBreach(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth);

/** @return the sensors whose bits are set */
std::vector<uint32_t> ListBits(uint32_t set);

} // namespace ns3::wsn

#endif // WSN_OPTIMUM_H
