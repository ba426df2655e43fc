// SPDX-License-Identifier: GPL-2.0-only

#include "attribute-lists.h"

#include "model/attribute-tools.h"
#include "ns3-settings.h"

#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/propagation-loss-model.h"

#include <optional>

namespace ns3::wsn
{

namespace
{

using Describer = std::string (*)(const Object& object);

/** @return nothing for a null object */
std::optional<std::string>
DescribeValue(const AttributeValue& value,
              const Ptr<const AttributeChecker>& checker,
              Describer describe)
{
    if (const auto* pointer = dynamic_cast<const PointerValue*>(&value))
    {
        const Ptr<Object> object = pointer->GetObject();
        if (!object)
        {
            return std::nullopt;
        }
        std::string text = describe(*object);
        for (auto loss = DynamicCast<PropagationLossModel>(object); loss && loss->GetNext();
             loss = loss->GetNext())
        {
            text += "+" + describe(*loss->GetNext());
        }
        return text;
    }
    return SpellAttribute(value, checker);
}

Json
ListAttributes(const Object& object, const TypeId& base, Describer describe)
{
    Json attributes = Json::object();
    VisitAttributes(object,
                    base,
                    [&](const std::string& name, const auto& value, const auto& checker) {
                        if (const auto text = DescribeValue(value, checker, describe))
                        {
                            attributes[name] = *text;
                        }
                    });
    return attributes;
}

/**
 * @return the object as ns-3 reads one, Type[name=value|name=value], with the attributes in which
 *         it differs from a new one. Objects may point back at it, so the depth is bounded.
 */
template <int Depth = 2>
std::string
DescribeObject(const Object& object)
{
    const TypeId type = object.GetInstanceTypeId();
    std::string settings;
    if constexpr (Depth > 0)
    {
        const auto list = [](const Object& one) {
            return ListAttributes(one, Object::GetTypeId(), DescribeObject<Depth - 1>);
        };
        const Json own = list(object);
        const Json usual =
            type.HasConstructor() ? list(*ObjectFactory(type.GetName()).Create()) : Json::object();
        for (const auto& entry : own.items())
        {
            const std::string name = entry.key().substr(entry.key().rfind(':') + 1);
            if (name != "Stream" && usual.value(entry.key(), Json()) != entry.value())
            {
                settings +=
                    (settings.empty() ? "[" : "|") + name + "=" + entry.value().get<std::string>();
            }
        }
    }
    return type.GetName() + settings + (settings.empty() ? "" : "]");
}

} // namespace

Json
ListOwnAttributes(const Object& object, const TypeId& base)
{
    return ListAttributes(object, base, DescribeObject<>);
}

Json
ListChangedDefaults()
{
    Json attributes = Json::object();
    for (const auto& [type, index] : ListChangedAttributes())
    {
        const TypeId::AttributeInformation info = type.GetAttribute(index);
        const std::optional<std::string> text =
            DescribeValue(*info.initialValue, info.checker, DescribeObject<>);
        if (text && type.GetGroupName() != "WsnCoverage")
        {
            attributes[GetFullName(type, index)] = *text;
        }
    }
    for (const auto& [name, text] : ListAmbientValues())
    {
        if (!IsSeed(name))
        {
            attributes[name] = text;
        }
    }
    return attributes;
}

} // namespace ns3::wsn
