// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_H
#define WSN_COLUMN_H

#include "problem.h"

namespace ns3::wsn
{

/** A subset that a partition might use. */
struct Column
{
    std::vector<uint32_t> sensors; //!< ascending
    Stake covered{};
};

/**
 * What each sensor costs a column, in parts of a stake; 0 or more. Any prices give a valid bound: K
 * disjoint columns cover no more than all the prices plus K times the largest profit. So the
 * solver only suggests prices, and no proof rests on its floating-point arithmetic.
 */
using Prices = std::vector<int64_t>;

/** @return what the column covers, less the prices of its sensors */
inline int64_t
GetProfit(const Problem& problem, const Column& column, const Prices& prices)
{
    int64_t profit = problem.parts * column.covered;
    for (const uint32_t sensor : column.sensors)
    {
        profit -= prices[sensor];
    }
    return profit;
}

} // namespace ns3::wsn

#endif // WSN_COLUMN_H
