// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TABU_PRICING_H
#define WSN_TABU_PRICING_H

#include "column.h"
#include "model/partition/common/budget.h"

namespace ns3::wsn
{

/** @return the most profitable column of at most W that a short tabu search from the start meets */
Column ImproveColumn(const Problem& problem,
                     const Prices& prices,
                     const Column& start,
                     Budget& budget);

} // namespace ns3::wsn

#endif // WSN_TABU_PRICING_H
