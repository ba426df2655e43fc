// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EXACT_COVER_H
#define WSN_EXACT_COVER_H

#include "column.h"
#include "model/partition/common/budget.h"

namespace ns3::wsn
{

/** A node of the search over a pool, at the prices of its relaxation. */
struct PricedNode
{
    std::vector<uint32_t> columns; //!< positions in the pool
    uint32_t subsets;              //!< how many of them are to be chosen
    int64_t least;                 //!< what those have to cover
    Prices prices;                 //!< 0 for a sensor that is in none of the columns
    int64_t mostProfit;

    /**
     * A column's loss is what its profit falls short of the most. In a solution, the losses and the
     * prices of the sensors left out add up to no more than this.
     */
    int64_t slack;
};

/**
 * Searches a node with no further linear program: takes a sensor that few columns hold, tries each
 * of them, and then tries leaving it out, for as long as the slack lasts. It does nothing if the
 * columns hold more than 128 sensors.
 *
 * @param node loses the columns that are shown to be in no solution
 * @return a solution's positions in the pool, or none
 */
std::vector<uint32_t> SearchExactCover(const std::vector<Column>& pool,
                                       PricedNode& node,
                                       Budget budget);

} // namespace ns3::wsn

#endif // WSN_EXACT_COVER_H
