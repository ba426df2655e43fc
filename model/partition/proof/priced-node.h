// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PRICED_NODE_H
#define WSN_PRICED_NODE_H

#include "column-pool.h"

namespace ns3::wsn
{

/** A node of the search over a pool: the columns that it may use, and what they lose at a price. */
struct PricedNode
{
    Columns columns;             //!< ascending
    std::vector<int64_t> losses; //!< what each one's profit falls short of the most
    Prices prices;               //!< by member
    int64_t mostProfit{0};

    /**
     * In a solution, the losses and the prices of the members left out add up to no more than
     * this. So there is none if it is negative.
     */
    int64_t slack{0};

    /**
     * Works out the rest from the prices, which may be any from 0 up, and drops the columns that
     * are in no set of up to K disjoint ones that cover `least` or more.
     */
    void Price(const Problem& problem, const ColumnPool& pool, Stake least);

    /** Drops the columns for which isDropped(column, loss) holds. It may change the loss. */
    template <typename Test>
    void DropIf(const Test& isDropped)
    {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            const uint32_t column = columns[i];
            int64_t loss = losses[i];
            const bool drops = isDropped(column, loss);
            columns[kept] = column;
            losses[kept] = loss;
            kept += drops ? 0 : 1;
        }
        columns.resize(kept);
        losses.resize(kept);
    }

    /** @return about so many of the columns that lose the least, ascending */
    Columns ListLikely(std::size_t count) const;
};

} // namespace ns3::wsn

#endif // WSN_PRICED_NODE_H
