// SPDX-License-Identifier: GPL-2.0-only

#include "provenance.h"

#include "attribute-lists.h"
#include "helper/input/maps/coverage-file.h"
#include "helper/scenario/deployment-origin.h"
#include "helper/scenario/energy-builder.h"
#include "helper/scenario/node-placement.h"
#include "helper/scenario/type-names.h"
#include "helper/support/quantity.h"
#include "helper/support/version.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "model/link/lr-wpan-link.h"
#include "model/link/propagation.h"
#include "ns3-settings.h"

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

Json
TextOrNull(const std::string& text)
{
    return text.empty() ? Json() : Json(text);
}

std::string
DescribeTime(const Time& time, const char* zero)
{
    return time.IsZero() ? zero : FormatTime(time);
}

Json
PointOrNull(const std::optional<Point>& point)
{
    return point ? Json(FormatPoint(*point)) : Json();
}

template <typename Enum, typename Names>
Json
NameOrNull(const std::optional<Enum>& value, const Names& names)
{
    return value ? Json(names.at(static_cast<std::size_t>(*value))) : Json();
}

Json
DescribeSpec(const DeploymentSpec& spec)
{
    return {
        {"sensors", OrNull(spec.sensors)},
        {"targets", OrNull(spec.targets)},
        {"breachFactor", OrNull(spec.breachFactor)},
        {"range", OrNull(spec.range)},
        {"area", PointOrNull(spec.area)},
        {"areaOrigin", PointOrNull(spec.areaOrigin)},
        {"fields", spec.fields ? Json("true") : Json()},
        {"resolution", OrNull(spec.resolution)},
        {"sensorFile", TextOrNull(spec.sensorFile)},
        {"sensorColumns", TextOrNull(spec.sensorColumns)},
        {"sensorLines", TextOrNull(spec.sensorLines)},
        {"targetFile", TextOrNull(spec.targetFile)},
        {"targetColumns", TextOrNull(spec.targetColumns)},
        {"targetLines", TextOrNull(spec.targetLines)},
        {"coverageFile", TextOrNull(spec.coverageFile)},
        {"coverageColumns", TextOrNull(spec.coverageColumns)},
        {"coverageLines", TextOrNull(spec.coverageLines)},
        {"coverageFormat", NameOrNull(spec.coverageFormat, COVERAGE_FORMATS)},
        {"matrixRows", NameOrNull(spec.matrixRows, MATRIX_ROWS)},
    };
}

/** The options that decide a schedule. */
Json
DescribePlanning(const DeploymentSpec& spec, const Partitioner& partitioner, uint32_t bandwidth)
{
    Json options{
        {"sensors", nullptr}, // N, M and W come first
        {"targets", nullptr},
        {"bandwidth", bandwidth == UNLIMITED_BANDWIDTH ? Json("unlimited") : Json(bandwidth)}};
    options.update(DescribeSpec(spec));
    options["partitioner"] = GetShortName(partitioner.GetInstanceTypeId());
    options["subsets"] = ReadAttribute<StringValue>(partitioner, "Subsets");
    options["objective"] = ReadAttribute<StringValue>(partitioner, "Objective");
    options["effort"] = ReadAttribute<DoubleValue>(partitioner, "Effort");
    options["timeLimit"] = DescribeTime(ReadAttribute<TimeValue>(partitioner, "TimeLimit"), "none");
    return options;
}

Json
AddOrigin(Json settings, const Deployment& deployment)
{
    settings["RngRun"] = RngSeedManager::GetRun();
    settings["RngSeed"] = RngSeedManager::GetSeed();
    const DeploymentOrigin origin = GetOrigin(deployment);
    settings["first_stream"] = origin.firstStream;
    if (origin.drawnFrom && origin.drawnFrom != origin.firstStream)
    {
        settings["deployment_first_stream"] = *origin.drawnFrom;
    }
    settings["version"] = GetVersion();
    settings["ns3_version"] = GetNs3Version();
    return settings;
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
    return AddOrigin({{"options", options}, {"attributes", attributes}}, deployment);
}

/** @return what read(sensor) gives for every sensor; nothing if they differ */
template <typename Read>
auto
IfCommon(const Network& network, const Read& read)
{
    std::optional<decltype(read(0))> common(read(0));
    for (uint32_t sensor = 1; common && sensor < network.GetSensorNodes().GetN(); ++sensor)
    {
        if (read(sensor) != *common)
        {
            common.reset();
        }
    }
    return common;
}

Json
DescribeJoules(const Deployment& deployment, const std::optional<double>& joules)
{
    if (const std::optional<double> mean = GetOrigin(deployment).meanBattery)
    {
        return FormatNumber(*mean) + "J";
    }
    return deployment.batteries.empty() && joules ? Json(FormatNumber(*joules) + "J") : Json();
}

void
DescribeBatteries(const Network& network, Json& options)
{
    const Deployment& deployment = network.GetDeployment();
    options["battery"] = DescribeJoules(deployment, IfCommon(network, [&](uint32_t sensor) {
                                            return GetCapacity(*network.GetBattery(sensor));
                                        }));
    options["batterySpread"] = GetOrigin(deployment).batterySpread;
    options["voltage"] = OrNull(IfCommon(network, [&](uint32_t sensor) {
        return network.GetBattery(sensor)->GetSupplyVoltage();
    }));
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
    const uint64_t channels = ReadAttribute<UintegerValue>(link, "Channels");
    options["channels"] = channels > 0 ? Json(channels) : Json("auto");
    options["packetSize"] = link.GetPacketSize();
    options["packetErrorRate"] = ReadAttribute<DoubleValue>(link, "PacketErrorRate");
    AddObject(attributes, link, "ns3::wsn::Link", "ErrorModel");
    options["access"] = "turns";
    for (const char* name : RADIO_OPTIONS)
    {
        options[name] = nullptr;
    }
    if (link.GetInstanceTypeId() != LrWpanLink::GetTypeId())
    {
        attributes.update(ListOwnAttributes(link, Link::GetTypeId()));
        return;
    }
    options["access"] = ReadAttribute<StringValue>(link, "Access");
    const bool acks = ReadAttribute<BooleanValue>(link, "Acks");
    options["acks"] = acks ? "true" : "false";
    options["retries"] = acks ? Json(ReadAttribute<UintegerValue>(link, "Retries")) : Json();
    options["txPower"] = ReadAttribute<DoubleValue>(link, "TxPower");
    options["rxSensitivity"] = ReadAttribute<DoubleValue>(link, "RxSensitivity");
    for (const std::string name : {"MinBackoffExponent", "MaxBackoffExponent"})
    {
        const std::string fullName = "ns3::wsn::LrWpanLink::" + name;
        const std::string text = std::to_string(ReadAttribute<UintegerValue>(link, name));
        if (text != SpellNs3Default(fullName))
        {
            attributes[fullName] = text;
        }
    }
    if (!AddObject(attributes, link, "ns3::wsn::LrWpanLink", "LossModel"))
    {
        options["propagation"] = SpellPropagation(ReadAttribute<StringValue>(link, "Propagation"));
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
    const Time interval = ReadAttribute<TimeValue>(monitor, "EventInterval");
    options["eventInterval"] = DescribeTime(interval, "none");
    options["eventDuration"] =
        interval.IsZero()
            ? Json()
            : Json(DescribeTime(ReadAttribute<TimeValue>(monitor, "EventDuration"), "unlimited"));
    const std::optional<Time> mtbf = IfCommon(network, [&](uint32_t sensor) {
        return ReadAttribute<TimeValue>(*network.GetSensor(sensor), "FailureMtbf");
    });
    options["failureMtbf"] = mtbf ? Json(DescribeTime(*mtbf, "none")) : Json();
    const std::optional<TypeId> type = IfCommon(network, [&](uint32_t sensor) {
        return network.GetBattery(sensor)->GetInstanceTypeId();
    });
    options["energySource"] = type ? Json(GetShortName(*type)) : Json();
    const EnergySource& source = *network.GetBattery(0);
    const std::string prefix =
        internal::GetPortableName(source.GetInstanceTypeId().GetName()) + "::";
    Json own = ListOwnAttributes(source, EnergySource::GetTypeId());
    for (const std::string& name : ListSizeAttributes(source.GetInstanceTypeId()))
    {
        own.erase(prefix + name);
    }
    // ns-3 answers this one with the present voltage.
    own.erase(prefix + "InitialCellVoltage");
    attributes.update(own);

    const std::optional<double> watts = IfCommon(network, [&](uint32_t sensor) {
                                            const auto harvester =
                                                FindHarvester(network.GetSensorNodes().Get(sensor));
                                            return harvester ? FindSteadyPower(*harvester) : 0;
                                        }).value_or(std::nullopt);
    options["harvestPower"] = watts ? Json(FormatNumber(*watts) + "W") : Json();
    const auto harvester = FindHarvester(network.GetSensorNodes().Get(0));
    if (harvester && !watts)
    {
        attributes.update(ListOwnAttributes(*harvester, EnergyHarvester::GetTypeId()));
    }
}

} // namespace

Json
DescribeSettings(const Network& network)
{
    const SchedulerApplication& scheduler = *network.GetScheduler();
    const Link& link = *network.GetLink();
    const Deployment& deployment = network.GetDeployment();
    Json options =
        DescribePlanning(deployment.spec, *network.GetPartitioner(), link.GetBandwidth());
    options["breachLimit"] = ReadAttribute<DoubleValue>(scheduler, "BreachLimit");
    options["cycle"] = FormatTime(ReadAttribute<TimeValue>(scheduler, "Cycle"));
    options["shift"] = FormatTime(ReadAttribute<TimeValue>(scheduler, "Shift"));
    options["stop"] = ReadAttribute<BooleanValue>(scheduler, "StopAtFirstDeath")
                          ? "first-death"
                          : DescribeTime(ReadAttribute<TimeValue>(scheduler, "StopTime"), "end");
    options["onDeath"] = ReadAttribute<StringValue>(scheduler, "OnDeath");

    DescribeBatteries(network, options);
    const auto describeCurrent = [&](const std::string& attribute) {
        const std::optional<double> amperes = IfCommon(network, [&](uint32_t sensor) {
            return ReadAttribute<DoubleValue>(*network.GetSensor(sensor)->GetEnergyModel(),
                                              attribute);
        });
        return amperes ? Json(FormatAmperes(*amperes)) : Json();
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
    options["batterySpread"] = GetOrigin(result.deployment).batterySpread;
    options["voltage"] = volts;
    return Wrap(options, result.deployment, *result.partitioner);
}

Json
DescribeSettings(const Deployment& deployment)
{
    Json options = DescribeSpec(deployment.spec);
    options["battery"] = DescribeJoules(deployment, std::nullopt);
    options["batterySpread"] = GetOrigin(deployment).batterySpread;
    return AddOrigin({{"options", options}}, deployment);
}

} // namespace ns3::wsn
