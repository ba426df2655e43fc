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

/** @return whether the names include log-distance, with the ReferenceLoss that ns-3 gives it */
bool IsMeantFor5Ghz(const std::string& names);

/** What can be told of a chain of loss models without asking it for a loss. */
struct LossTraits
{
    enum Variation
    {
        STEADY,  //!< the positions decide the loss
        DRAWN,   //!< each loss is a new draw, whatever the time
        UNKNOWN, //!< it may depend on the time, or on earlier losses
    };

    Variation variation{STEADY};
    bool growsWithDistance{true}; //!< nothing else decides it, and no longer path is better
    std::string settings;         //!< the models and their attributes, as Type[name=value|...]+...
};

LossTraits InspectLoss(const Ptr<PropagationLossModel>& chain);

} // namespace ns3::wsn

#endif // WSN_PROPAGATION_H
