// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_THRIFTY_COVERS_H
#define WSN_THRIFTY_COVERS_H

#include "cover-problem.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"

namespace ns3::wsn
{

/**
 * Takes disjoint minimal covers one after another, each as cheap as its share of the budget can
 * make it. A sensor costs more the more targets it has, and the scarcer their sensors are.
 *
 * @param problem with no limit on W
 * @param size about how many sensors a cover has
 * @return the covers, until the sensors or the budget run out
 */
std::vector<Sensors> TakeThriftyCovers(const CoverProblem& problem,
                                       double size,
                                       Dice& dice,
                                       Budget budget);

} // namespace ns3::wsn

#endif // WSN_THRIFTY_COVERS_H
