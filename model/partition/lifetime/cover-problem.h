// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_PROBLEM_H
#define WSN_COVER_PROBLEM_H

#include "model/coverage/demand.h"

#include "ns3/wsn-partitioner.h"

#include <algorithm>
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
 * What a subset pays for each coverable stake that it leaves. If there is such a price, every
 * subset that is not empty counts as a cover.
 */
using Penalty = std::optional<double>;

/** Says what a cover is: a subset that keeps within the breach limit. */
struct CoverProblem
{
    /** @return the coverable stakes that a cover may breach; below 0 if there is no cover */
    Stake GetAllowed() const
    {
        return Demand::Of(map).GetCoverable() - quota;
    }

    /** @return the stakes of the sensor's targets, each divided by its need */
    double GetSize(uint32_t sensor) const;

    /** @return the sum of the coverable targets' needs */
    std::size_t CountSeats() const;

    /** @return a size that no minimal cover passes, whatever W is */
    std::size_t GetLargest() const;

    /**
     * @return a problem with the same covers, in which only coverable targets with a stake have
     *         links. If breach has no price and none of them may be left, it has no weights.
     */
    CoverProblem Simplify() const;

    /** @return the simplified problem in which sensor i is sensors[i] */
    CoverProblem Restrict(const Sensors& sensors) const;

    CoverageMap map;
    Stake quota;        //!< the stakes that a cover must cover; the searches need at least 1
    uint32_t bandwidth; //!< the most sensors that it may have
    bool priced{false}; //!< whether a search may be given a Penalty
};

CoverProblem MakeCoverProblem(const PartitionInput& input);

/**
 * Moves to the front the fewest targets that have the quota of stakes, taking the least by `less`.
 * Where stakes differ, the greatest of them comes last.
 *
 * @param quota from 1 to the stakes of them all
 * @return the end of those, and the stakes that they have beyond the quota
 */
template <typename Iterator, typename Less>
std::pair<Iterator, Stake>
SelectQuota(Iterator first, Iterator last, Stake quota, const Demand& demand, const Less& less)
{
    if (!demand.HasStakes())
    {
        std::nth_element(first, first + quota, last, less);
        return {first + quota, 0};
    }
    while (last - first > 1)
    {
        const Iterator middle = first + (last - first) / 2;
        std::nth_element(first, middle, last, less);
        Stake stakes = 0;
        std::for_each(first, middle, [&](uint32_t target) { stakes += demand.GetStake(target); });
        (stakes < quota ? first : last) = middle;
        quota -= stakes < quota ? stakes : 0;
    }
    return {last, demand.GetStake(*first) - quota};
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
