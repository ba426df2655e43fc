// SPDX-License-Identifier: GPL-2.0-only

#include "provenance.h"

#include "helper/input/quantity.h"
#include "helper/options/ns3-settings.h"
#include "helper/type-names.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

namespace ns3::wsn
{

namespace
{

template <typename Value>
auto
Read(const ObjectBase& object, const std::string& attribute)
{
    Value value;
    object.GetAttribute(attribute, value);
    return value.Get();
}

Json
PathOrNull(const std::string& path)
{
    return path.empty() ? Json() : Json(path);
}

/** The options that decide a schedule. */
Json
DescribePlanning(const DeploymentSpec& spec, const Partitioner& partitioner, uint32_t bandwidth)
{
    const Time timeLimit = Read<TimeValue>(partitioner, "TimeLimit");
    return {
        {"sensors", OrNull(spec.sensors)},
        {"targets", OrNull(spec.targets)},
        {"bandwidth", bandwidth == UNLIMITED_BANDWIDTH ? Json("unlimited") : Json(bandwidth)},
        {"breachFactor", OrNull(spec.breachFactor)},
        {"range", OrNull(spec.range)},
        {"area", spec.area ? Json(FormatArea(*spec.area)) : Json()},
        {"sensorFile", PathOrNull(spec.sensorFile)},
        {"targetFile", PathOrNull(spec.targetFile)},
        {"coverageFile", PathOrNull(spec.coverageFile)},
        {"coverageFormat", spec.coverageFile.empty() ? Json() : Json("pairs")},
        {"partitioner", GetShortName(partitioner.GetInstanceTypeId())},
        {"subsets", Read<StringValue>(partitioner, "Subsets")},
        {"objective", Read<StringValue>(partitioner, "Objective")},
        {"effort", Read<DoubleValue>(partitioner, "Effort")},
        {"timeLimit", timeLimit.IsZero() ? "none" : FormatTime(timeLimit)},
    };
}

void
AddAttribute(Json& attributes, const TypeId& type, std::size_t index, const AttributeValue& value)
{
    // ns-3 prints six digits of a double, and the address of a pointer.
    if (const auto* number = dynamic_cast<const DoubleValue*>(&value))
    {
        attributes[type.GetAttributeFullName(index)] = FormatNumber(number->Get());
    }
    else if (dynamic_cast<const PointerValue*>(&value) == nullptr)
    {
        attributes[type.GetAttributeFullName(index)] =
            value.SerializeToString(type.GetAttribute(index).checker);
    }
}

/** Adds the attributes that the object's own class has beyond the base's, which have options. */
void
AddOwnAttributes(Json& attributes, const Object& object, const TypeId& base)
{
    for (TypeId type = object.GetInstanceTypeId(); type != base; type = type.GetParent())
    {
        for (std::size_t i = 0; i < type.GetAttributeN(); ++i)
        {
            const TypeId::AttributeInformation info = type.GetAttribute(i);
            const Ptr<AttributeValue> value = info.checker->Create();
            if (info.accessor->HasGetter() && info.accessor->Get(&object, *value))
            {
                AddAttribute(attributes, type, i, *value);
            }
        }
    }
}

/** @return the attribute defaults that have been changed outside this module */
Json
ListChangedDefaults()
{
    Json attributes = Json::object();
    for (const auto& [type, index] : ListChangedAttributes())
    {
        if (type.GetGroupName() != "WsnCoverage")
        {
            AddAttribute(attributes, type, index, *type.GetAttribute(index).initialValue);
        }
    }
    return attributes;
}

Json
Wrap(const Json& options,
     const Deployment& deployment,
     const Partitioner& partitioner,
     const Ptr<Link>& link)
{
    Json attributes = ListChangedDefaults();
    AddOwnAttributes(attributes, partitioner, Partitioner::GetTypeId());
    if (link)
    {
        AddOwnAttributes(attributes, *link, Link::GetTypeId());
    }
    return {{"options", options},
            {"attributes", attributes},
            {"RngRun", RngSeedManager::GetRun()},
            {"RngSeed", RngSeedManager::GetSeed()},
            {"first_stream", deployment.firstStream},
            {"version", GetVersion()},
            {"ns3_version", GetNs3Version()}};
}

/** @return what describe(sensor) gives for every sensor, or null if they differ */
template <typename Describe>
Json
IfCommon(const Network& network, const Describe& describe)
{
    const double first = describe(0);
    for (uint32_t sensor = 1; sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        if (describe(sensor) != first)
        {
            return {};
        }
    }
    return first;
}

Json
DescribeJoules(const Deployment& deployment, const Json& joules)
{
    if (deployment.meanBattery)
    {
        return FormatNumber(*deployment.meanBattery) + "J";
    }
    const bool applied = deployment.batteries.empty() && !joules.is_null();
    return applied ? Json(FormatNumber(joules.get<double>()) + "J") : Json();
}

} // namespace

std::string
GetVersion()
{
    return WSN_VERSION;
}

std::string
GetNs3Version()
{
    return WSN_NS3_VERSION;
}

Json
DescribeSettings(const Network& network)
{
    const SchedulerApplication& scheduler = *network.GetScheduler();
    const Link& link = *network.GetLink();
    const Deployment& deployment = network.GetDeployment();
    Json options =
        DescribePlanning(deployment.spec, *network.GetPartitioner(), link.GetBandwidth());
    options["breachLimit"] = Read<DoubleValue>(scheduler, "BreachLimit");
    options["cycle"] = FormatTime(Read<TimeValue>(scheduler, "Cycle"));
    options["shift"] = FormatTime(Read<TimeValue>(scheduler, "Shift"));
    const Time stop = Read<TimeValue>(scheduler, "StopTime");
    options["stop"] = stop.IsZero() ? "end" : FormatTime(stop);
    if (Read<BooleanValue>(scheduler, "StopAtFirstDeath") &&
        network.GetMonitor()->GetRunMeasures().stopReason != StopReason::TIME)
    {
        options["stop"] = "first-death";
    }
    options["onDeath"] = Read<StringValue>(scheduler, "OnDeath");

    options["battery"] = DescribeJoules(deployment, IfCommon(network, [&](uint32_t sensor) {
                                            return network.GetBattery(sensor)->GetInitialEnergy();
                                        }));
    options["batterySpread"] = deployment.batterySpread;
    options["voltage"] = IfCommon(network, [&](uint32_t sensor) {
        return network.GetBattery(sensor)->GetSupplyVoltage();
    });
    const auto describeCurrent = [&](const std::string& attribute) {
        const Json amperes = IfCommon(network, [&](uint32_t sensor) {
            return Read<DoubleValue>(*network.GetSensor(sensor)->GetEnergyModel(), attribute);
        });
        return amperes.is_null() ? Json() : Json(FormatAmperes(amperes.get<double>()));
    };
    options["sleepCurrent"] = describeCurrent("SleepCurrent");
    options["awakeCurrent"] = describeCurrent("AwakeCurrent");
    options["txCurrent"] = describeCurrent("TxCurrent");
    options["rxCurrent"] = describeCurrent("RxCurrent");

    options["link"] = GetShortName(link.GetInstanceTypeId());
    const uint64_t channels = Read<UintegerValue>(link, "Channels");
    options["channels"] = channels > 0 ? Json(channels) : Json("auto");
    options["packetSize"] = link.GetPacketSize();
    return Wrap(options, deployment, *network.GetPartitioner(), network.GetLink());
}

Json
DescribeSettings(const PartitionResult& result, double volts)
{
    Json options =
        DescribePlanning(result.deployment.spec, *result.partitioner, result.input.bandwidth);
    options["breachLimit"] = result.input.breachLimit;
    options["battery"] = DescribeJoules(result.deployment, result.input.energy.front());
    options["batterySpread"] = result.deployment.batterySpread;
    options["voltage"] = volts;
    return Wrap(options, result.deployment, *result.partitioner, nullptr);
}

} // namespace ns3::wsn
