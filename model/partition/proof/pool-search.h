// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POOL_SEARCH_H
#define WSN_POOL_SEARCH_H

#include "column-pool.h"
#include "model/partition/common/budget.h"

namespace ns3::wsn
{

struct PoolOutcome
{
    std::vector<Column> best; //!< empty if none were found

    /**
     * Whether it is proved that no set of K columns, or fewer under needs, is a further solution.
     */
    bool complete;
};

/**
 * Branch and bound for K disjoint columns of a pool that cover `least` or more, or fewer columns
 * that do. It goes on to better solutions until one covers `most`.
 *
 * @param prices any; good ones give it a quicker start
 */
PoolOutcome SearchPool(const Problem& problem,
                       const ColumnPool& pool,
                       const Prices& prices,
                       Stake least,
                       Stake most,
                       Budget budget);

} // namespace ns3::wsn

#endif // WSN_POOL_SEARCH_H
