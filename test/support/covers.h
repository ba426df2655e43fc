// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERS_H
#define WSN_COVERS_H

#include "maps.h"

#include "ns3/wsn-partitioner.h"

// Slow answers about covers: subsets of living sensors that keep within the breach limit and W.

namespace ns3::wsn
{

/** @return up to so many sensors, with a random W, breach limit and energies, and some dead */
PartitionInput DrawInput(std::mt19937& random, uint32_t mostSensors);

/** @return likewise, with needs or weights or both: small whole ones, real ones, or 1e10 beside 1
 */
PartitionInput DrawUnequalInput(std::mt19937& random, uint32_t mostSensors);

bool KeepsTheLimit(const PartitionInput& input, const std::vector<uint32_t>& sensors);

/** @return whether the subset keeps the limit, and would not without any one of its sensors */
bool IsMinimal(const PartitionInput& input, const std::vector<uint32_t>& sensors);

/** @return every cover that is not empty, by trying all subsets */
Sets ListCovers(const PartitionInput& input);

/** @return the least that all energy can be worth at prices that make every cover cost 1 */
double FindLongestLifetime(const PartitionInput& input);

/** @return the share of the coverable weight that the subset leaves, counted pair by pair */
double CountBreachRate(const CoverageMap& map, const std::vector<uint32_t>& sensors);

/** @return the longest life if the limit is on the mean breach, by the program over all subsets */
double FindLongestMeanLifetime(const PartitionInput& input);

/** @return the least mean breach rate of a life that is possible, by the program over all subsets
 */
double FindLeastMeanBreach(const PartitionInput& input, double lifetime);

/** @return the most disjoint covers, by dynamic programming */
uint32_t CountDisjointCovers(const PartitionInput& input);

/** Fails the test unless the schedule, run for so long, keeps to the batteries, W and the limit. */
void ExpectToLast(const PartitionInput& input, const Schedule& schedule, double lifetime);

} // namespace ns3::wsn

#endif // WSN_COVERS_H
