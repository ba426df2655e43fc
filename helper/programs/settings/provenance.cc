// SPDX-License-Identifier: GPL-2.0-only

#include "provenance.h"

#include "attribute-lists.h"
#include "helper/output/tables.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/energy-builder.h"
#include "helper/support/version.h"
#include "model/link/lr-wpan-link.h"
#include "ns3-settings.h"

#include "ns3/rng-seed-manager.h"

namespace ns3::wsn
{

namespace
{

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

/** Of sources and harvesters that differ, the first sensor's attributes are recorded. */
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
            if (own.contains(entry.key()) == ofSubclass && !usual && !FindOptionOver(entry.key()))
            {
                attributes[entry.key()] = entry.value();
            }
        }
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
        const Json own = ListOwnAttributes(*subject.partitioner, Partitioner::GetTypeId());
        for (const auto& entry : own.items())
        {
            if (!FindOptionOver(entry.key()))
            {
                attributes[entry.key()] = entry.value();
            }
        }
        if (subject.network)
        {
            AddRunAttributes(*subject.network, settings["options"], attributes);
        }
        settings["attributes"] = attributes;
    }
    settings["RngRun"] = RngSeedManager::GetRun();
    settings["RngSeed"] = RngSeedManager::GetSeed();
    const DeploymentOrigin origin = GetOrigin(subject.deployment);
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
            if (!entry.value().is_null() && DescribeSetting(entry.value()) == usual)
            {
                entry.value() = nullptr;
            }
        }
    }
    return settings;
}

} // namespace ns3::wsn
