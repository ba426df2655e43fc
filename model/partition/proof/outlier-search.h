// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OUTLIER_SEARCH_H
#define WSN_OUTLIER_SEARCH_H

#include "column-generation.h"
#include "pool-search.h"

namespace ns3::wsn
{

/**
 * Looks for K disjoint columns that cover `least` or more, of which one is an outlier: it loses
 * more than `mostLoss` against the most profit. That leaves the others little to lose, so it tries
 * all sets of those, and adds the best column of the sensors that are left. The many outliers then
 * need not be listed. It may return a solution that has none.
 *
 * It is complete only for a pool of up to 128 members.
 *
 * @param problem with no needs
 * @param pool all columns that lose up to `mostLoss`
 * @param mostLoss at least half the slack between the proof's ceiling and `least`
 */
PoolOutcome SearchWithOutlier(const Problem& problem,
                              const ColumnPool& pool,
                              const Certificate& proof,
                              int64_t mostLoss,
                              Stake least,
                              Budget budget);

} // namespace ns3::wsn

#endif // WSN_OUTLIER_SEARCH_H
