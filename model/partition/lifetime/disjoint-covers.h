// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DISJOINT_COVERS_H
#define WSN_DISJOINT_COVERS_H

#include "cover-problem.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"

namespace ns3::wsn
{

struct DisjointCovers
{
    std::vector<Sensors> covers; //!< each minimal and ascending
    uint32_t bound;              //!< no more exist
};

/**
 * Searches for the most disjoint covers of any size among the living sensors.
 *
 * @param last the schedule of the epoch before, or none. Its covers are mended, and a shorter
 *        search tries to get back those that are lost.
 * @param newcomers the living sensors that were not, then; with any, it also looks for more covers
 */
DisjointCovers FindDisjointCovers(const PartitionInput& input,
                                  const Schedule& last,
                                  std::size_t newcomers,
                                  double effort,
                                  Dice& dice,
                                  Budget budget);

} // namespace ns3::wsn

#endif // WSN_DISJOINT_COVERS_H
