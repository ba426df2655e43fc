// SPDX-License-Identifier: GPL-2.0-only

#include "propagation.h"

#include "model/attribute-tools.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"

#include <boost/algorithm/string.hpp>

#include <map>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

namespace
{

const std::map<TypeId, std::string>&
GetShortNames()
{
    static const std::map<TypeId, std::string> names{
        {LogDistancePropagationLossModel::GetTypeId(), "log-distance"},
        {FriisPropagationLossModel::GetTypeId(), "friis"},
        {NakagamiPropagationLossModel::GetTypeId(), "nakagami"}};
    return names;
}

TypeId
FindLossModel(const std::string& name)
{
    for (const auto& [type, shortName] : GetShortNames())
    {
        if (name == shortName)
        {
            return type;
        }
    }
    TypeId type;
    if (!TypeId::LookupByNameFailSafe(name, &type) || !type.HasConstructor() ||
        !type.IsChildOf(PropagationLossModel::GetTypeId()))
    {
        throw std::invalid_argument(
            "the valid propagation models are log-distance, friis, nakagami and the TypeId name "
            "of any subclass of ns3::PropagationLossModel, or several joined by +");
    }
    TypeId::AttributeInformation condition;
    if (type.LookupAttributeByName("ChannelConditionModel", &condition))
    {
        throw std::invalid_argument(type.GetName() +
                                    " needs a model of the channel's condition; build both in a "
                                    "script, and set the link's LossModel");
    }
    return type;
}

std::vector<TypeId>
ReadChain(const std::string& text)
{
    std::vector<std::string> names;
    boost::split(names, text, boost::is_any_of("+"));
    std::vector<TypeId> types(names.size());
    std::transform(names.begin(), names.end(), types.begin(), FindLossModel);
    if (types == std::vector{NakagamiPropagationLossModel::GetTypeId()})
    {
        throw std::invalid_argument("nakagami only fades, and loses nothing with distance; chain "
                                    "it, as in log-distance+nakagami");
    }
    return types;
}

} // namespace

std::string
SpellPropagation(const std::string& names)
{
    std::string spelling;
    for (const TypeId& type : ReadChain(names))
    {
        const auto known = GetShortNames().find(type);
        spelling += spelling.empty() ? "" : "+";
        spelling += known != GetShortNames().end() ? known->second : type.GetName();
    }
    return spelling;
}

Ptr<PropagationLossModel>
MakePropagation(const std::string& names)
{
    constexpr double MID_BAND = 2.44e9;
    Ptr<PropagationLossModel> first;
    Ptr<PropagationLossModel> last;
    for (const TypeId& type : ReadChain(names))
    {
        ObjectFactory factory(type.GetName());
        TypeId::AttributeInformation frequency;
        if (type.LookupAttributeByName("Frequency", &frequency) && !HasChangedDefault(frequency))
        {
            factory.Set("Frequency", DoubleValue(MID_BAND));
        }
        const auto model = factory.Create<PropagationLossModel>();
        if (last)
        {
            last->SetNext(model);
        }
        first = first ? first : model;
        last = model;
    }
    return first;
}

} // namespace ns3::wsn
