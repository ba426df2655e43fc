// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TYPE_NAMES_H
#define WSN_TYPE_NAMES_H

#include "ns3/type-id.h"

#include <optional>
#include <string>

namespace ns3::wsn
{

/**
 * @param name a short name such as minbreach, or a TypeId name
 * @param base the TypeId of Partitioner, Link, Router, EnergySource or EnergyHarvester
 * @throws std::invalid_argument listing the valid names
 */
TypeId FindType(const std::string& name, const TypeId& base);

/** @return the type that has this TypeId name on any ns-3 release */
std::optional<TypeId> LookUpType(const std::string& name);

/** @return the type's short name, or its TypeId name if it has none */
std::string GetShortName(const TypeId& type);

} // namespace ns3::wsn

#endif // WSN_TYPE_NAMES_H
