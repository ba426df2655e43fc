// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_MAPS_H
#define WSN_TEST_MAPS_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <random>
#include <vector>

namespace ns3::wsn
{

using Sets = std::vector<std::vector<uint32_t>>;

/** @return the map in which sensor i covers the targets covers[i] */
CoverageMap MakeMap(uint32_t targets, const Sets& covers);

/** @return a map drawn with a coin for each pair, independently of the module's generator */
CoverageMap DrawMap(std::mt19937& random, uint32_t sensors, uint32_t targets, double density);

/** @return a number from min to max */
uint32_t Draw(std::mt19937& random, uint32_t min, uint32_t max);

/** The example in section III-A of the paper. */
CoverageMap MakePaperExample();

/**
 * @return the map with whole weights from 0 to the most, not all 0, and needs from 1 to the most,
 *         of which about half are 1. A most of 1 leaves that kind alone.
 */
CoverageMap DrawDemand(std::mt19937& random,
                       const CoverageMap& map,
                       uint32_t mostWeight,
                       uint32_t mostNeed);

/** @return a map with no weights, which has each target as many times as it weighed */
CoverageMap RepeatTargets(const CoverageMap& map);

/** @return whether the target has as many of the sensors as it needs */
bool Covers(const CoverageMap& map, const std::vector<uint32_t>& sensors, uint32_t target);

/** @return the breach, counted pair by pair */
uint64_t CountBreach(const CoverageMap& map, const Sets& subsets);

/** @return likewise, with each target counted by its weight */
double WeighBreach(const CoverageMap& map, const Sets& subsets);

Sets GetSets(const Schedule& schedule);

} // namespace ns3::wsn

#endif // WSN_TEST_MAPS_H
