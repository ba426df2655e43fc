// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_H
#define WSN_BREACH_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <vector>

namespace ns3::wsn
{

/** How much a schedule leaves uncovered. An empty schedule scores 0 throughout. */
struct BreachMeasures
{
    std::vector<uint32_t> subsetBreach; //!< the targets that each subset leaves uncovered
    uint64_t breach{};                  //!< their sum, uncoverable targets included
    double breachRate{};                //!< the breached share of targets, weighted by share
    uint32_t maxSubsetBreach{};         //!< the largest breach of any subset

    /**
     * The longest that a coverable target stays breached, in shifts, around the rotation.
     * A coverable target that no subset covers counts as the whole rotation.
     */
    double longestBreachShifts{};

    // The first four again, with each target counted by its weight.
    std::vector<double> subsetWeightedBreach{};
    double weightedBreach{};
    double weightedBreachRate{};
    double maxSubsetWeightedBreach{};
};

/** Which measure a partitioner minimizes. The first breaks ties. */
enum class Objective
{
    TOTAL,      //!< BreachMeasures::weightedBreach
    MAX_SUBSET, //!< BreachMeasures::maxSubsetWeightedBreach
    LONGEST,    //!< BreachMeasures::longestBreachShifts
};

/** Scores a schedule, in time linear in its sensors' links. */
BreachMeasures MeasureBreach(const CoverageMap& map, const Schedule& schedule);

/**
 * @return how many coverable targets may be breached while the network counts as covering:
 *         breachLimit, a share from 0 to 1, of the coverable targets, rounded down. With weights,
 *         it is as many as may be breached whichever they are, and IsCover() allows more.
 */
uint32_t GetAllowedBreach(const CoverageMap& map, double breachLimit);

/** @return whether the sensors leave at most that share of the coverable weight breached */
bool IsCover(const CoverageMap& map, const std::vector<uint32_t>& sensors, double breachLimit);

} // namespace ns3::wsn

#endif // WSN_BREACH_H
