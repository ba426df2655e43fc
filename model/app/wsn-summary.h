// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SUMMARY_H
#define WSN_SUMMARY_H

#include "ns3/nstime.h"
#include "ns3/wsn-scheduler-application.h"

#include <optional>
#include <string>

namespace ns3::wsn
{

/** What became of the events at the targets. */
struct EventMeasures
{
    uint64_t count{};
    uint64_t missed{};
    uint64_t pending{}; //!< neither detected nor missed yet
    std::optional<Time> latencyMean;
};

/**
 * What was measured in a run. Times count from the scheduler's start, and a value that was never
 * reached is empty. doc/wsn-keys.rst defines each figure.
 */
struct RunMeasures
{
    Time simulated;
    StopReason stopReason{StopReason::RUNNING};
    uint64_t epochs{};
    std::optional<Time> lifetime;
    std::optional<Time> firstDeath;
    std::optional<Time> halfDead;
    Time coverageLifetime;
    std::optional<double> plannedBreachRate;
    std::optional<double> sensingBreachRate;
    std::optional<double> breachRate;
    std::optional<double> plannedAreaBreachRate; //!< empty unless the targets have areas
    std::optional<double> sensingAreaBreachRate; //!< likewise
    std::optional<double> areaBreachRate;        //!< likewise
    Time longestBreach;
    std::optional<Time> latencyMean;
    std::optional<Time> latencyP95;
    std::optional<Time> latencyMax;
    uint64_t reportsSent{};
    uint64_t reportsDelivered{};
    uint64_t samplesLost{};
    uint32_t failures{};
    std::optional<EventMeasures> events; //!< empty unless they are on
    std::optional<Time> detectionLatencyP95;
    std::optional<Time> detectionLatencyMax;
    double solveTime{}; //!< wall-clock seconds in the partitioner
    std::optional<double> coverableBreachRate{};
    uint64_t cycles{};
    uint64_t skippedCycles{};         //!< of those
    std::string whyNoneSkipped{};     //!< a clause; empty if some were, or the run has had no cycle
    std::optional<double> hopsMean{}; //!< over delivered reports
    std::optional<uint32_t> hopsMax{};                 //!< likewise
    uint32_t unroutedSensors{};                        //!< that lived without a route at some time
    std::optional<double> plannedWeightedBreachRate{}; //!< empty unless the targets have weights
    std::optional<double> sensingWeightedBreachRate{}; //!< likewise
    std::optional<double> weightedBreachRate{};        //!< likewise
    std::optional<double> weightedMissRate{};          //!< of the settled events; likewise
};

/** What was measured in one epoch. */
struct EpochSummary
{
    using TracedCallback = void (*)(const EpochSummary& epoch);

    uint64_t index{};
    Time start;
    Time duration;
    uint32_t livingSensors{}; //!< at the start
    double energyLeft{};      //!< in their batteries then, in joules
    uint32_t subsets{};
    uint64_t plannedBreach{};
    double plannedBreachRate{};
    double plannedLifetime{}; //!< in joules; see GetPlannedLifetime()
    ProvedBounds proved;
    std::optional<double> sensingBreachRate;
    std::optional<double> breachRate;
    std::optional<double> areaBreachRate;
    std::optional<Time> latencyMean;
    uint64_t reportsSent{};
    uint64_t reportsDelivered{};
    uint64_t samplesLost{};
    uint32_t unroutedSensors{}; //!< of the living
    std::optional<double> weightedBreachRate{};
};

/** What was measured of one sensor. Its joules are in its MoteEnergyModel. */
struct SensorSummary
{
    std::optional<Time> death;
    bool failed{}; //!< it died with energy left
    uint64_t reportsSent{};
    uint64_t reportsDelivered{};
    uint64_t samplesLost{};
    uint64_t framesRelayed{};        //!< that it has sent on for others, repeats aside
    uint64_t hops{};                 //!< of its delivered reports, summed
    std::optional<Time> routeLost{}; //!< when it was first found alive without a route
};

/** What was measured of one target. */
struct TargetSummary
{
    Time breachTime;
    Time longestBreach;
    std::optional<EventMeasures> events; //!< empty unless they are on
};

} // namespace ns3::wsn

#endif // WSN_SUMMARY_H
