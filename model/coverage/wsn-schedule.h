// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCHEDULE_H
#define WSN_SCHEDULE_H

#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/** Sensors that are awake together. */
struct Subset
{
    std::vector<uint32_t> sensors; //!< indices into the coverage map
    double share{};                //!< of the epoch, from 0 to 1
};

/** Subsets in the order in which they take turns. An empty schedule ends the network's life. */
using Schedule = std::vector<Subset>;

/** @return a schedule in which the given subsets have equal shares */
Schedule MakeEqualShares(std::vector<std::vector<uint32_t>> subsets);

/** @return how many shifts subset k lasts: its share times K, and exactly 1 for equal shares */
double GetShifts(const Schedule& schedule, std::size_t k);

/** @return whether no sensor is in two subsets */
bool IsDisjoint(const Schedule& schedule);

} // namespace ns3::wsn

#endif // WSN_SCHEDULE_H
