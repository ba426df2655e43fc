// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_SEARCH_H
#define WSN_COLUMN_SEARCH_H

#include "column-pool.h"
#include "model/partition/common/budget.h"

#include <optional>

namespace ns3::wsn
{

/**
 * Finds, depth first, the columns of at most W that beat a given profit.
 *
 * @return ever more profitable columns, of which the last is the best there is if `complete`
 */
std::vector<Column> FindBestColumns(const Problem& problem,
                                    const Prices& prices,
                                    int64_t toBeat,
                                    Budget& budget,
                                    bool& complete);

/**
 * Lists the columns of at most W that have at least a given profit, and in which each sensor is
 * needed by some target. A partition loses nothing if it is pared down to such columns.
 *
 * @return nothing if they outgrow the budget or the pool
 */
std::optional<ColumnPool> ListColumns(const Problem& problem,
                                      const Prices& prices,
                                      int64_t leastProfit,
                                      Budget& budget);

} // namespace ns3::wsn

#endif // WSN_COLUMN_SEARCH_H
