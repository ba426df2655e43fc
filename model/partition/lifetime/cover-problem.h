// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_PROBLEM_H
#define WSN_COVER_PROBLEM_H

#include "ns3/wsn-partitioner.h"

#include <limits>
#include <optional>
#include <vector>

namespace ns3::wsn
{

using Sensors = std::vector<uint32_t>;

/** What each sensor of a map costs a cover: 0 or more, or UNAVAILABLE. */
using Costs = std::vector<double>;

constexpr double UNAVAILABLE = std::numeric_limits<double>::infinity();

/**
 * What a subset pays for each coverable target that it leaves. If there is such a price, every
 * subset that is not empty counts as a cover.
 */
using Penalty = std::optional<double>;

/** Says what a cover is: a subset that keeps within the breach limit. */
struct CoverProblem
{
    /** @return how many of the coverable targets a cover may breach */
    uint32_t GetAllowed() const
    {
        return map.GetCoverableCount() - need;
    }

    CoverageMap map;
    uint32_t need;      //!< the targets that a cover must cover; the searches need at least 1
    uint32_t bandwidth; //!< the most sensors that it may have
};

inline CoverProblem
MakeCoverProblem(const PartitionInput& input)
{
    return {input.map,
            input.map.GetCoverableCount() - GetAllowedBreach(input.map, input.breachLimit),
            input.bandwidth};
}

/** @return by sensor, its energy if it is living, and else 0 */
inline std::vector<double>
GetLivingEnergy(const PartitionInput& input)
{
    std::vector<double> energy(input.energy.size(), 0.0);
    for (const uint32_t sensor : input.living)
    {
        energy[sensor] = input.energy[sensor];
    }
    return energy;
}

/** @return the sensors that have any energy, and at least so much */
inline Sensors
ListSensorsFrom(const std::vector<double>& energy, double least = 0)
{
    Sensors sensors;
    for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        if (energy[sensor] > 0 && energy[sensor] >= least)
        {
            sensors.push_back(sensor);
        }
    }
    return sensors;
}

/** @return costs at which only these sensors are available, each for 1 */
inline Costs
MakeUnitCosts(const CoverageMap& map, const Sensors& sensors)
{
    Costs costs(map.GetSensorCount(), UNAVAILABLE);
    for (const uint32_t sensor : sensors)
    {
        costs[sensor] = 1;
    }
    return costs;
}

inline double
GetCost(const Sensors& sensors, const Costs& costs)
{
    double sum = 0;
    for (const uint32_t sensor : sensors)
    {
        sum += costs[sensor];
    }
    return sum;
}

} // namespace ns3::wsn

#endif // WSN_COVER_PROBLEM_H
