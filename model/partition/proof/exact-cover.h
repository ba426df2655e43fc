// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EXACT_COVER_H
#define WSN_EXACT_COVER_H

#include "model/partition/common/budget.h"
#include "priced-node.h"

#include <optional>

namespace ns3::wsn
{

/**
 * Searches a node with no further linear program: takes a sensor that few columns hold, tries each
 * of them, and then tries leaving it out, for as long as the slack lasts.
 *
 * @param node priced for the same `least`
 * @return K disjoint columns, or fewer, that cover `least` or more; no columns if exactly K cannot,
 *         nor fewer under needs; nothing if the budget ran out, or the columns hold more than 128
 *         sensors
 */
std::optional<Columns> SearchExactCover(const Problem& problem,
                                        const ColumnPool& pool,
                                        const PricedNode& node,
                                        Stake least,
                                        Budget& budget);

} // namespace ns3::wsn

#endif // WSN_EXACT_COVER_H
