// SPDX-License-Identifier: GPL-2.0-only

#include "type-names.h"

#include "helper/support/quantity.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/slotted-link.h"
#include "model/routing/routers.h"
#include "outside/external-partitioner.h"
#include "outside/given-partitioner.h"

#include "ns3/basic-energy-harvester.h"
#include "ns3/basic-energy-source.h"
#include "ns3/rv-battery-model.h"
#include "ns3/wsn-always-on-partitioner.h"
#include "ns3/wsn-anneal-partitioner.h"
#include "ns3/wsn-battery.h"
#include "ns3/wsn-disjoint-covers-partitioner.h"
#include "ns3/wsn-exact-partitioner.h"
#include "ns3/wsn-fixed-lifetime-partitioner.h"
#include "ns3/wsn-greedy-partitioner.h"
#include "ns3/wsn-max-lifetime-partitioner.h"
#include "ns3/wsn-min-breach-partitioner.h"
#include "ns3/wsn-random-partitioner.h"
#include "ns3/wsn-relaxation-partitioner.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <map>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

TypeId
FindType(const std::string& name, const TypeId& base)
{
    const std::string wanted = internal::GetPortableName(name);
    std::vector<std::string> names;
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        const TypeId type = TypeId::GetRegistered(i);
        if (type.HasConstructor() && type.IsChildOf(base))
        {
            names.push_back(GetShortName(type));
            if (name == names.back() || wanted == internal::GetPortableName(type.GetName()))
            {
                return type;
            }
        }
    }
    std::sort(names.begin(), names.end());
    throw std::invalid_argument(Quote(name) + " is unknown; the valid names are " +
                                boost::join(names, ", ") + ", and the TypeId name of any " +
                                "registered subclass of " + base.GetName());
}

std::optional<TypeId>
LookUpType(const std::string& name)
{
    const std::string wanted = internal::GetPortableName(name);
    for (uint16_t i = 0; i < TypeId::GetRegisteredN(); ++i)
    {
        if (internal::GetPortableName(TypeId::GetRegistered(i).GetName()) == wanted)
        {
            return TypeId::GetRegistered(i);
        }
    }
    return std::nullopt;
}

std::string
GetShortName(const TypeId& type)
{
    static const std::map<TypeId, std::string> names{
        {MinBreachPartitioner::GetTypeId(), "minbreach"},
        {RelaxationPartitioner::GetTypeId(), "relaxation"},
        {RandomPartitioner::GetTypeId(), "random"},
        {GreedyPartitioner::GetTypeId(), "greedy"},
        {AnnealPartitioner::GetTypeId(), "anneal"},
        {ExactPartitioner::GetTypeId(), "exact"},
        {DisjointCoversPartitioner::GetTypeId(), "disjoint-covers"},
        {MaxLifetimePartitioner::GetTypeId(), "max-lifetime"},
        {FixedLifetimePartitioner::GetTypeId(), "fixed-lifetime"},
        {AlwaysOnPartitioner::GetTypeId(), "always-on"},
        {GivenPartitioner::GetTypeId(), "given"},
        {ExternalPartitioner::GetTypeId(), "external"},
        {SlottedLink::GetTypeId(), "slotted"},
        {LrWpanLink::GetTypeId(), "lr-wpan"},
        {DirectRouter::GetTypeId(), "direct"},
        {HopsRouter::GetTypeId(), "hops"},
        {EnergyRouter::GetTypeId(), "energy"},
        {Battery::GetTypeId(), "ideal"},
        {BasicEnergySource::GetTypeId(), "basic"},
        {RvBatteryModel::GetTypeId(), "rv"},
        {BasicEnergyHarvester::GetTypeId(), "basic"},
    };
    const auto found = names.find(type);
    return found != names.end() ? found->second : internal::GetPortableName(type.GetName());
}

} // namespace ns3::wsn
