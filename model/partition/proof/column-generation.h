// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_GENERATION_H
#define WSN_COLUMN_GENERATION_H

#include "column.h"
#include "model/partition/common/budget.h"

#include <optional>

namespace ns3::wsn
{

/** A proof that no K disjoint columns cover more than `ceiling`. */
struct Certificate
{
    Prices prices;
    int64_t mostProfit; //!< no column has more, the empty one included
    int64_t ceiling;    //!< in PARTS
};

/**
 * Solves the linear relaxation over all columns of at most W, generating them as they are needed.
 *
 * @param start the columns of a partition. It stops as soon as that is proved the best.
 * @return the lowest ceiling that was proved within the budget, if any was
 */
std::optional<Certificate> GenerateColumns(const Problem& problem,
                                           const std::vector<Column>& start,
                                           Budget budget);

} // namespace ns3::wsn

#endif // WSN_COLUMN_GENERATION_H
