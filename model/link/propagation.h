// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROPAGATION_H
#define WSN_PROPAGATION_H

#include "ns3/propagation-loss-model.h"

#include <string>

namespace ns3::wsn
{

/**
 * Reads loss models joined by +, each a short name such as log-distance or a TypeId name.
 * @return the same chain in its one spelling
 * @throws std::invalid_argument listing the valid names
 */
std::string SpellPropagation(const std::string& names);

/**
 * Builds that chain. A model that has a Frequency gets 2.44 GHz, unless its default was changed.
 * @throws std::invalid_argument likewise
 */
Ptr<PropagationLossModel> MakePropagation(const std::string& names);

} // namespace ns3::wsn

#endif // WSN_PROPAGATION_H
