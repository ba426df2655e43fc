// SPDX-License-Identifier: GPL-2.0-only

#include "radio-use.h"

#include "helper/output/route-view.h"
#include "model/attribute-tools.h"
#include "model/link/slotted-link.h"
#include "model/routing/routers.h"

#include "ns3/double.h"

#include <limits>
#include <set>

namespace ns3::wsn
{

bool
IsRouterIdle(const Network& network)
{
    const Ptr<Router> router = network.GetRouter();
    if (!router || !DynamicCast<SlottedLink>(network.GetLink()))
    {
        return false;
    }
    const double range = ReadAttribute<DoubleValue>(*router, "RadioRange");
    return (range == 0 || range == std::numeric_limits<double>::max()) &&
           (DynamicCast<DirectRouter>(router) || DynamicCast<HopsRouter>(router) ||
            (DynamicCast<EnergyRouter>(router) && !IsFirstOrder(network)));
}

bool
MayRelay(const Network& network)
{
    return network.GetRouter() && !DynamicCast<DirectRouter>(network.GetRouter()) &&
           !IsRouterIdle(network);
}

std::string
ExplainFirstOrder(const Subject& subject)
{
    return IsFirstOrder(*subject.network) ? "--radioEnergy=first-order pays for each bit instead"
                                          : "";
}

std::string
ExplainNoListening(const Subject& subject)
{
    return DynamicCast<SlottedLink>(subject.network->GetLink()) && !MayRelay(*subject.network)
               ? "on the slotted link only a relay listens, and no sensor relays"
               : "";
}

std::string
ExplainIdleRadioCost(const Subject& subject, const std::string& attribute)
{
    static const std::set<std::string> constants{"TxElectronics",
                                                 "RxElectronics",
                                                 "FreeSpaceAmplifier",
                                                 "MultipathAmplifier"};
    std::string why;
    if (attribute == "TxCurrent" || attribute == "RxCurrent")
    {
        why = ExplainFirstOrder(subject);
    }
    else if (constants.count(attribute) > 0 && !IsFirstOrder(*subject.network))
    {
        why = "the radios draw their currents without --radioEnergy=first-order";
    }
    const bool receives = attribute == "RxCurrent" || attribute == "RxElectronics";
    return why.empty() && receives ? ExplainNoListening(subject) : why;
}

} // namespace ns3::wsn
