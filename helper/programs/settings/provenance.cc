// SPDX-License-Identifier: GPL-2.0-only

#include "provenance.h"

#include "helper/output/route-view.h"
#include "helper/output/tables.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/energy-builder.h"
#include "helper/support/version.h"
#include "model/attribute-tools.h"
#include "model/link/lr-wpan-link.h"
#include "ns3-settings.h"

#include "ns3/pointer.h"
#include "ns3/rng-seed-manager.h"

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

/** @return the attributes that the object's class has beyond the base's, and that have no option */
Json
ListOwnAttributes(const Object& object, const TypeId& base)
{
    const Json all = ListAttributes(object, base, DescribeObject<>);
    Json own = Json::object();
    for (const auto& entry : all.items())
    {
        if (!FindOptionOver(entry.key()))
        {
            own[entry.key()] = entry.value();
        }
    }
    return own;
}

/** @return the attribute defaults that were changed outside this module, and ListAmbientValues() */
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

Json
ReadOptions(const Subject& subject)
{
    Json options;
    for (const Option& place : GetOptions())
    {
        for (const Option& option : GetOptions())
        {
            const bool next = option.recordedBefore.empty() ? &option == &place
                                                            : option.recordedBefore == place.name;
            if (next && option.scope <= subject.scope)
            {
                options[option.name] =
                    option.ExplainNull(subject).empty() ? option.read(subject) : Json();
            }
        }
    }
    return options;
}

/** Of motes, sources and harvesters that differ, the first sensor's attributes are recorded. */
void
AddRunAttributes(const Network& network, const Json& options, Json& attributes)
{
    const Link& link = *network.GetLink();
    const Json all = ListOwnAttributes(link, Object::GetTypeId());
    const Json own = ListOwnAttributes(link, Link::GetTypeId());
    for (const bool ofSubclass : {false, true})
    {
        for (const auto& entry : all.items())
        {
            // lr-wpan's defaults stay out, as results that users have stored lack them.
            const bool usual = link.GetInstanceTypeId() == LrWpanLink::GetTypeId() &&
                               entry.value() == SpellNs3Default(entry.key());
            if (own.contains(entry.key()) == ofSubclass && !usual)
            {
                attributes[entry.key()] = entry.value();
            }
        }
    }

    if (const Ptr<Router> router = network.GetRouter())
    {
        attributes.update(ListOwnAttributes(*router, Router::GetTypeId()));
    }
    if (IsFirstOrder(network)) // whose constants are all that has no option
    {
        attributes.update(ListOwnAttributes(*network.GetSensor(0)->GetEnergyModel(),
                                            DeviceEnergyModel::GetTypeId()));
    }

    const EnergySource& source = *network.GetBattery(0);
    const TypeId type = source.GetInstanceTypeId();
    Json sourceAttributes = ListOwnAttributes(source, EnergySource::GetTypeId());
    std::vector<std::string> told = ListSizeAttributes(type);
    told.emplace_back("InitialCellVoltage"); // ns-3 answers this one with the present voltage
    for (const std::string& name : told)
    {
        sourceAttributes.erase(internal::GetPortableName(type.GetName()) + "::" + name);
    }
    attributes.update(sourceAttributes);
    const auto harvester = FindHarvester(network.GetSensorNodes().Get(0));
    if (harvester && options["harvestPower"].is_null())
    {
        attributes.update(ListOwnAttributes(*harvester, EnergyHarvester::GetTypeId()));
    }
}

} // namespace

Json
DescribeSettings(const Subject& subject)
{
    Json settings{{"options", ReadOptions(subject)}};
    if (subject.partitioner)
    {
        Json attributes = ListChangedDefaults();
        attributes.update(ListOwnAttributes(*subject.partitioner, Partitioner::GetTypeId()));
        if (subject.network)
        {
            AddRunAttributes(*subject.network, settings["options"], attributes);
        }
        settings["attributes"] = attributes;
    }
    settings["RngRun"] = RngSeedManager::GetRun();
    settings["RngSeed"] = RngSeedManager::GetSeed();
    const DeploymentOrigin& origin = GetOrigin(subject.deployment);
    settings["first_stream"] = origin.firstStream;
    if (origin.drawnFrom && origin.drawnFrom != origin.firstStream)
    {
        settings["deployment_first_stream"] = *origin.drawnFrom;
    }
    settings["version"] = GetVersion();
    settings["ns3_version"] = GetNs3Version();
    return settings;
}

Json
BlankDefaults(Json settings, bool partition)
{
    for (const char* group : {"options", "attributes"})
    {
        for (const auto& entry : settings[group].items())
        {
            const Option* option = FindOption(entry.key());
            const std::string usual =
                option ? option->GetUsual(partition) : SpellNs3Default(entry.key());
            const std::string text = entry.value().is_null() ? "" : DescribeSetting(entry.value());
            if (text == usual || (option != nullptr && text == usual + GetUnit(option->kind)))
            {
                entry.value() = nullptr;
            }
        }
    }
    return settings;
}

} // namespace ns3::wsn
