// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PLANNER_H
#define WSN_PLANNER_H

#include "dice.h"
#include "model/partition/common/budget.h"
#include "model/partition/common/placement.h"

#include "ns3/wsn-breach.h"
#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/** What `anneal` is asked for, which is also where `exact` starts. */
struct SearchRequest
{
    uint32_t subsets;
    Objective objective;
    double effort;
};

/**
 * Searches for a good placement of the living sensors, in which sensor i is input.living[i].
 *
 * @param last the schedule of the epoch before, or none. The less has changed since, the shorter
 *        and colder the search that starts from it.
 */
Placement PlanBySearch(const PartitionInput& input,
                       const SearchRequest& request,
                       const Schedule& last,
                       Dice& dice,
                       Budget budget);

/** @return the subsets without their dead, in which sensor i is living[i] */
std::vector<std::vector<uint32_t>> ListSurvivors(const Schedule& schedule,
                                                 const std::vector<uint32_t>& living);

} // namespace ns3::wsn

#endif // WSN_PLANNER_H
