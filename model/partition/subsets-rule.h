// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SUBSETS_RULE_H
#define WSN_SUBSETS_RULE_H

#include "ns3/attribute.h"

#include <optional>
#include <string>

namespace ns3::wsn
{

/** @return K, if the value of the Subsets attribute is a valid number of subsets */
std::optional<uint32_t> ParseSubsetCount(const std::string& rule);

/** @return a checker that admits "ceil", "floor" and a valid number of subsets */
Ptr<const AttributeChecker> MakeSubsetsChecker();

} // namespace ns3::wsn

#endif // WSN_SUBSETS_RULE_H
