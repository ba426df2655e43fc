// SPDX-License-Identifier: GPL-2.0-only

#include "provenance.h"

#include "attribute-lists.h"
#include "helper/energy-builder.h"
#include "helper/input/quantity.h"
#include "helper/node-placement.h"
#include "helper/type-names.h"
#include "model/energy/source-units.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/propagation.h"

#include "ns3/basic-energy-harvester.h"
#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/random-variable-stream.h"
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

std::string
DescribeTime(const Time& time, const char* zero)
{
    return time.IsZero() ? zero : FormatTime(time);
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
        {"area", spec.area ? Json(FormatPoint(*spec.area)) : Json()},
        {"sensorFile", PathOrNull(spec.sensorFile)},
        {"targetFile", PathOrNull(spec.targetFile)},
        {"coverageFile", PathOrNull(spec.coverageFile)},
        {"coverageFormat", spec.coverageFile.empty() ? Json() : Json("pairs")},
        {"partitioner", GetShortName(partitioner.GetInstanceTypeId())},
        {"subsets", Read<StringValue>(partitioner, "Subsets")},
        {"objective", Read<StringValue>(partitioner, "Objective")},
        {"effort", Read<DoubleValue>(partitioner, "Effort")},
        {"timeLimit", DescribeTime(timeLimit, "none")},
    };
}

/** @param others the attributes of the parts that only a run has */
Json
Wrap(const Json& options,
     const Deployment& deployment,
     const Partitioner& partitioner,
     const Json& others = Json::object())
{
    Json attributes = ListChangedDefaults();
    attributes.update(ListOwnAttributes(partitioner, Partitioner::GetTypeId()));
    attributes.update(others);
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
    Json first = describe(0);
    for (uint32_t sensor = 1; sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        if (Json(describe(sensor)) != first)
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

void
DescribeBatteries(const Network& network, Json& options)
{
    const Deployment& deployment = network.GetDeployment();
    options["battery"] = DescribeJoules(deployment, IfCommon(network, [&](uint32_t sensor) {
                                            return GetCapacity(*network.GetBattery(sensor));
                                        }));
    options["batterySpread"] = deployment.batterySpread;
    options["voltage"] = IfCommon(network, [&](uint32_t sensor) {
        return network.GetBattery(sensor)->GetSupplyVoltage();
    });
    if (ListSizeAttributes(network.GetBattery(0)->GetInstanceTypeId()).empty())
    {
        options["battery"] = options["voltage"] = nullptr; // its attributes tell
    }
}

void
DescribeLink(const Network& network, Json& options, Json& attributes)
{
    const Link& link = *network.GetLink();
    options["link"] = GetShortName(link.GetInstanceTypeId());
    const uint64_t channels = Read<UintegerValue>(link, "Channels");
    options["channels"] = channels > 0 ? Json(channels) : Json("auto");
    options["packetSize"] = link.GetPacketSize();
    options["packetErrorRate"] = Read<DoubleValue>(link, "PacketErrorRate");
    AddObject(attributes, link, "ns3::wsn::Link", "ErrorModel");
    options["access"] = "turns";
    for (const char* name : {"acks", "retries", "txPower", "propagation", "baseStation"})
    {
        options[name] = nullptr;
    }
    if (link.GetInstanceTypeId() != LrWpanLink::GetTypeId())
    {
        attributes.update(ListOwnAttributes(link, Link::GetTypeId()));
        return;
    }
    options["access"] = Read<StringValue>(link, "Access");
    const bool acks = Read<BooleanValue>(link, "Acks");
    options["acks"] = acks ? "true" : "false";
    options["retries"] = acks ? Json(Read<UintegerValue>(link, "Retries")) : Json();
    options["txPower"] = Read<DoubleValue>(link, "TxPower");
    if (!AddObject(attributes, link, "ns3::wsn::LrWpanLink", "LossModel"))
    {
        options["propagation"] = SpellPropagation(Read<StringValue>(link, "Propagation"));
    }
    options["baseStation"] =
        FormatPoint(FindPosition(network.GetBaseStationNode()).value_or(Point()));
}

/** @return the watts of a harvester that --harvestPower could have made */
std::optional<double>
FindSteadyPower(const EnergyHarvester& harvester)
{
    if (harvester.GetInstanceTypeId() != BasicEnergyHarvester::GetTypeId())
    {
        return std::nullopt;
    }
    PointerValue power;
    harvester.GetAttribute("HarvestablePower", power);
    const auto constant = power.Get<ConstantRandomVariable>();
    return constant ? std::optional(constant->GetConstant()) : std::nullopt;
}

/** Of sources and harvesters that differ, the first sensor's attributes are recorded. */
void
DescribeWorld(const Network& network, Json& options, Json& attributes)
{
    const Monitor& monitor = *network.GetMonitor();
    const Time interval = Read<TimeValue>(monitor, "EventInterval");
    options["eventInterval"] = DescribeTime(interval, "none");
    options["eventDuration"] =
        interval.IsZero()
            ? Json()
            : Json(DescribeTime(Read<TimeValue>(monitor, "EventDuration"), "unlimited"));
    options["failureMtbf"] = IfCommon(network, [&](uint32_t sensor) {
        return DescribeTime(Read<TimeValue>(*network.GetSensor(sensor), "FailureMtbf"), "none");
    });
    options["energySource"] = IfCommon(network, [&](uint32_t sensor) {
        return GetShortName(network.GetBattery(sensor)->GetInstanceTypeId());
    });
    const EnergySource& source = *network.GetBattery(0);
    Json own = ListOwnAttributes(source, EnergySource::GetTypeId());
    for (const std::string& name : ListSizeAttributes(source.GetInstanceTypeId()))
    {
        own.erase(source.GetInstanceTypeId().GetName() + "::" + name);
    }
    // ns-3 answers this one with the present voltage.
    own.erase(source.GetInstanceTypeId().GetName() + "::InitialCellVoltage");
    attributes.update(own);

    options["harvestPower"] = IfCommon(network, [&](uint32_t sensor) {
        const auto harvester = FindHarvester(network.GetSensorNodes().Get(sensor));
        const std::optional<double> watts = harvester ? FindSteadyPower(*harvester) : 0;
        return watts ? Json(FormatNumber(*watts) + "W") : Json();
    });
    const auto harvester = FindHarvester(network.GetSensorNodes().Get(0));
    if (harvester && options["harvestPower"].is_null())
    {
        attributes.update(ListOwnAttributes(*harvester, EnergyHarvester::GetTypeId()));
    }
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
    options["stop"] = DescribeTime(stop, "end");
    if (Read<BooleanValue>(scheduler, "StopAtFirstDeath") &&
        network.GetMonitor()->GetRunMeasures().stopReason != StopReason::TIME)
    {
        options["stop"] = "first-death";
    }
    options["onDeath"] = Read<StringValue>(scheduler, "OnDeath");

    DescribeBatteries(network, options);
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

    Json attributes = Json::object();
    DescribeLink(network, options, attributes);
    DescribeWorld(network, options, attributes);
    return Wrap(options, deployment, *network.GetPartitioner(), attributes);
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
    return Wrap(options, result.deployment, *result.partitioner);
}

} // namespace ns3::wsn
