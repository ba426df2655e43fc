// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAKES_H
#define WSN_STAKES_H

#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/**
 * A weight as a whole number of some unit. Sums of stakes are exact, so that every search, proof,
 * limit and measure agrees on which of two breaches is the larger. With no weights, each is 1.
 */
using Stake = int64_t;

/** About the most that all targets have together. A million times that is still a Stake. */
constexpr Stake MOST_STAKES = Stake{1} << 40;

/**
 * @param weights finite, 0 or more, and not all 0
 * @return the least whole numbers in their proportions, give or take what a double loses of a
 *         decimal. If those would add up to more than MOST_STAKES, each weight's share of that
 *         many, rounded, but never to 0.
 */
std::vector<Stake> ToStakes(const std::vector<double>& weights);

} // namespace ns3::wsn

#endif // WSN_STAKES_H
