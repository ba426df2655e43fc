// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTITION_RESULT_H
#define WSN_PARTITION_RESULT_H

#include "ns3/wsn-breach.h"
#include "ns3/wsn-deployment.h"
#include "ns3/wsn-partitioner.h"

#include <optional>
#include <ostream>

namespace ns3::wsn
{

/** One schedule and its scores, with no simulation. doc/wsn-keys.rst defines each figure. */
struct PartitionResult
{
    Deployment deployment;
    Ptr<Partitioner> partitioner;
    PartitionInput input;
    Schedule schedule;
    BreachMeasures measures;
    std::vector<double> areaBreach; //!< by subset, as a share; empty unless targets have areas
    std::optional<double> areaBreachRate;   //!< their mean, weighted by the subsets' shares
    uint64_t lowerBound{};                  //!< on measures.breach
    std::optional<uint64_t> objectiveBound; //!< on the measure that the objective names
    bool optimal{};
    double plannedLifetime{};
    std::optional<double> lifetimeBound;
    double solveTime{}; //!< in wall-clock seconds
    double coverableBreachRate{};
    double weightedLowerBound{};                    //!< on measures.weightedBreach
    std::optional<double> weightedObjectiveBound{}; //!< as objectiveBound, by weight
};

/** Prints a table for people to read. */
std::ostream& operator<<(std::ostream& os, const PartitionResult& result);

} // namespace ns3::wsn

#endif // WSN_PARTITION_RESULT_H
