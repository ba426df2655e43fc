// SPDX-License-Identifier: GPL-2.0-only

#include "options.h"

#include "declaration.h"
#include "helper/scenario/outside/external-partitioner.h"
#include "helper/scenario/outside/given-partitioner.h"
#include "helper/support/printable.h"
#include "ns3-settings.h"

#include "ns3/wsn-battery.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

template <typename Test>
const Option*
FindOptionIf(const Test& test)
{
    const auto found = std::find_if(GetOptions().begin(), GetOptions().end(), test);
    return found != GetOptions().end() ? &*found : nullptr;
}

/** An attribute's default may name a file where no option does. */
void
AddPartitionerFiles(Request& request)
{
    // Making any other partitioner would move the random streams that ns-3 hands out by itself.
    const ObjectFactory& factory = request.parts.at(Partitioner::GetTypeId());
    if (factory.GetTypeId() == GivenPartitioner::GetTypeId() ||
        factory.GetTypeId() == ExternalPartitioner::GetTypeId())
    {
        const auto files = OutsidePartitioner::ListFiles(*factory.Create<Partitioner>());
        request.inputFiles.insert(request.inputFiles.end(), files.begin(), files.end());
    }
}

} // namespace

std::string
GetUnit(Kind kind)
{
    static const std::map<Kind, std::string> units{{Kind::LENGTH, "m"},
                                                   {Kind::AREA, "m"},
                                                   {Kind::POSITION, "m"},
                                                   {Kind::TIME, "s"},
                                                   {Kind::ENERGY, "J"},
                                                   {Kind::CURRENT, "A"},
                                                   {Kind::VOLTAGE, "V"},
                                                   {Kind::POWER, "W"},
                                                   {Kind::LEVEL, "dBm"}};
    return units.count(kind) > 0 ? units.at(kind) : "";
}

Subject::Subject(const Deployment& built)
    : deployment(built)
{
}

Subject::Subject(const Network& built)
    : scope(Scope::SIMULATION),
      deployment(built.GetDeployment()),
      partitioner(PeekPointer(built.GetPartitioner())),
      network(&built)
{
}

Subject::Subject(const PartitionResult& built, double supply)
    : scope(Scope::PLANNING),
      deployment(built.deployment),
      partitioner(PeekPointer(built.partitioner)),
      partition(&built),
      volts(supply)
{
}

const std::string&
Option::GetUsual(bool partition) const
{
    return partition && usualInPartition ? *usualInPartition : usual;
}

std::string
Option::ExplainNull(const Subject& subject) const
{
    std::string why;
    for (auto reason = whyNull.begin(); why.empty() && reason != whyNull.end(); ++reason)
    {
        why = (*reason)(subject);
    }
    return why;
}

const std::vector<Option>&
GetOptions()
{
    static const std::vector<Option> options = [] {
        OptionList list;
        DeclareDeploymentOptions(list);
        DeclareScheduleOptions(list);
        DeclareBatteryOptions(list);
        DeclareLinkOptions(list);
        DeclareRelayOptions(list);
        DeclareEventOptions(list);
        DeclareSourceOptions(list);
        DeclareOutputOptions(list);
        return list.GetAll();
    }();
    return options;
}

const Option*
FindOption(const std::string& name)
{
    return FindOptionIf([&](const Option& option) { return option.name == name; });
}

const Option*
FindOptionOver(const std::string& attribute)
{
    return FindOptionIf([&](const Option& option) {
        return std::count(option.attributes.begin(), option.attributes.end(), attribute) > 0;
    });
}

bool
IsMethod(const std::string& name)
{
    const Option* option = FindOption(name) != nullptr ? FindOption(name) : FindOptionOver(name);
    return option != nullptr && option->scope == Scope::METHOD;
}

bool
IsRespelling(const std::string& text, const std::string& shown)
{
    const bool flag = text == "True" || text == "False";
    return (flag ? ToLower(text) : text) == shown || text == shown + ".0";
}

Request
MakeRequest(OptionValues values, bool partition)
{
    Request request;
    request.partition = partition;
    request.volts = CreateObject<Battery>()->GetSupplyVoltage();
    ChoosePart(request, Link::GetTypeId(), FindOption("link")->usual);
    ChoosePart(request, Partitioner::GetTypeId(), FindOption("partitioner")->usual);
    for (const Option& option : GetOptions())
    {
        const bool differs = partition ? !option.usualInPartition.value_or("").empty()
                                       : option.scope == Scope::METHOD;
        if (differs &&
            std::none_of(option.attributes.begin(), option.attributes.end(), IsDefaultChanged))
        {
            values.emplace(option.name, option.GetUsual(partition));
        }
        const auto given = values.find(option.name);
        if (given != values.end())
        {
            ForOption(option.name, [&] { option.apply(request, given->second); });
        }
        if (given != values.end() && option.kind == Kind::INPUT_FILE)
        {
            request.inputFiles.push_back(given->second);
        }
        if (given != values.end() && option.check)
        {
            option.check(request, given->second);
        }
    }
    request.scenario.SetDeployment(request.deployment);
    AddPartitionerFiles(request);
    return request;
}

Request
MakeOutputRequest(const OptionValues& values)
{
    OptionValues output{{"out", USUAL_OUT}};
    for (const char* name : {"out", "json"})
    {
        if (values.count(name) > 0)
        {
            output[name] = values.at(name);
        }
    }
    return MakeRequest(output);
}

} // namespace ns3::wsn
