// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTITION_ATTRIBUTES_H
#define WSN_PARTITION_ATTRIBUTES_H

#include "ns3/attribute.h"
#include "ns3/wsn-breach.h"

#include <optional>
#include <string>

namespace ns3::wsn
{

/** @return K, if the value of the Subsets attribute is a valid number of subsets */
std::optional<uint32_t> ParseSubsetCount(const std::string& rule);

/** @return a checker that admits "ceil", "floor" and a valid number of subsets */
Ptr<const AttributeChecker> MakeSubsetsChecker();

/** @return the objective that a value of the Objective attribute names, if any */
std::optional<Objective> ParseObjective(const std::string& name);

/** @return a checker that admits the objectives' names */
Ptr<const AttributeChecker> MakeObjectiveChecker();

} // namespace ns3::wsn

#endif // WSN_PARTITION_ATTRIBUTES_H
