// SPDX-License-Identifier: GPL-2.0-only

#include "radio-use.h"

#include "model/attribute-tools.h"
#include "model/link/slotted-link.h"
#include "model/routing/routers.h"
#include "parts.h"

#include "ns3/string.h"

namespace ns3::wsn
{

bool
MayRelay(const Network& network)
{
    return network.GetRouter() && !DynamicCast<DirectRouter>(network.GetRouter());
}

std::string
ExplainFirstOrder(const Subject& subject)
{
    const auto model = ReadFromParts(subject, MoteEnergyModel::GetTypeId(), [](const Object& mote) {
        return ReadAttribute<StringValue>(mote, "RadioEnergy");
    });
    return model == "first-order" ? "--radioEnergy=first-order pays for each bit instead" : "";
}

std::string
ExplainNoListening(const Subject& subject)
{
    return DynamicCast<SlottedLink>(subject.network->GetLink()) && !MayRelay(*subject.network)
               ? "on the slotted link only a relay listens, and there is none without "
                 "--routing=hops or energy"
               : "";
}

} // namespace ns3::wsn
