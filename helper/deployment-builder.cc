// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-builder.h"

#include "helper/input/pair-file.h"
#include "helper/input/quantity.h"
#include "helper/input/site-file.h"
#include "model/coverage/random-coverage.h"
#include "streams.h"

#include "ns3/random-variable-stream.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <unordered_map>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t DEFAULT_SENSORS = 40;
constexpr uint32_t DEFAULT_TARGETS = 50;
constexpr double DEFAULT_BREACH_FACTOR = 8;
constexpr Point DEFAULT_AREA{500, 500, 0};

void
RefuseIf(bool fault, const std::string& message)
{
    if (fault)
    {
        throw std::invalid_argument(message);
    }
}

UniformSource
OpenStream(const DeploymentContext& context, StreamOffset offset)
{
    const Ptr<UniformRandomVariable> random = CreateObject<UniformRandomVariable>();
    random->SetStream(context.firstStream + offset);
    return [random] { return random->GetValue(0, 1); };
}

std::vector<std::string>
NumberIds(char prefix, uint32_t count)
{
    std::vector<std::string> ids;
    ids.reserve(count);
    for (uint32_t i = 1; i <= count; ++i)
    {
        ids.push_back(prefix + std::to_string(i));
    }
    return ids;
}

/** Puts a file's rows in the order of the coverage file's ids, which must be the same ids. */
Sites
Align(const Sites& sites,
      const std::string& path,
      const std::vector<std::string>& ids,
      const std::string& coverageFile)
{
    Sites aligned;
    aligned.ids = ids;
    if (path.empty())
    {
        return aligned;
    }
    const auto missing = [](const std::string& id, const std::string& in, const std::string& from) {
        return std::invalid_argument(Quote(id) + " is in " + Quote(in) + " but not in " +
                                     Quote(from));
    };
    std::unordered_map<std::string, std::size_t> rows;
    for (std::size_t row = 0; row < sites.ids.size(); ++row)
    {
        rows.emplace(sites.ids[row], row);
    }
    for (const std::string& id : ids)
    {
        const auto entry = rows.extract(id);
        if (!entry)
        {
            throw missing(id, coverageFile, path);
        }
        if (!sites.positions.empty())
        {
            aligned.positions.push_back(sites.positions[entry.mapped()]);
        }
        if (!sites.batteries.empty())
        {
            aligned.batteries.push_back(sites.batteries[entry.mapped()]);
        }
    }
    for (const std::string& id : sites.ids)
    {
        if (rows.count(id) > 0)
        {
            throw missing(id, path, coverageFile);
        }
    }
    return aligned;
}

/** Gives the sites numbered ids if no file has, and checks the count that was asked for. */
uint32_t
SettleCount(Sites& sites, std::optional<uint32_t> asked, uint32_t usual, const std::string& what)
{
    if (sites.ids.empty())
    {
        const uint32_t count = asked.value_or(usual);
        RefuseIf(count == 0, "--" + what + " must be at least 1");
        CoverageMap::CheckSize(what == "sensors" ? count : 0, what == "targets" ? count : 0, 0);
        sites.ids = NumberIds(what.front(), count);
    }
    const auto count = static_cast<uint32_t>(sites.ids.size());
    RefuseIf(asked.value_or(count) != count,
             "--" + what + " contradicts the input file, which has " + std::to_string(count));
    return count;
}

/** Places at random whatever no file places, and links by distance. */
CoverageMap
CoverByDiscs(DeploymentSpec& spec, Sites& sensors, Sites& targets, const DeploymentContext& context)
{
    RefuseIf(spec.breachFactor.has_value(),
             "--breachFactor is for the random coverage map, and cannot go with a range");
    const auto requirePositions = [](const std::string& path, const Sites& sites) {
        RefuseIf(!path.empty() && sites.positions.empty(),
                 "a range needs positions, and " + Quote(path) + " has no x and y columns");
    };
    requirePositions(spec.sensorFile, sensors);
    requirePositions(spec.targetFile, targets);

    const Point area = spec.area.value_or(DEFAULT_AREA);
    if (spec.sensorFile.empty())
    {
        spec.area = area;
        sensors.positions =
            PlaceUniformly(sensors.ids.size(), area, OpenStream(context, SENSOR_PLACEMENT_STREAM));
        for (std::size_t i = 0; i < std::min(context.nodePositions.size(), sensors.ids.size()); ++i)
        {
            sensors.positions[i] = context.nodePositions[i].value_or(sensors.positions[i]);
        }
    }
    if (spec.targetFile.empty())
    {
        spec.area = area;
        targets.positions =
            PlaceUniformly(targets.ids.size(), area, OpenStream(context, TARGET_PLACEMENT_STREAM));
    }
    if (sensors.ranges.empty())
    {
        sensors.ranges.assign(sensors.ids.size(), spec.range.value_or(0));
    }
    else
    {
        spec.range.reset();
    }
    return MakeDiscCoverage(sensors.positions, sensors.ranges, targets.positions);
}

/** @param areaGiven whether the user chose the area */
void
AddDoubts(Deployment& deployment, bool areaGiven)
{
    const DeploymentSpec& spec = deployment.spec;
    if (spec.area && !areaGiven && spec.sensorFile.empty() != spec.targetFile.empty())
    {
        deployment.notes.push_back(std::string("no file gives the ") +
                                   (spec.sensorFile.empty() ? "sensors" : "targets") +
                                   ", so they are placed at random in " + FormatPoint(*spec.area) +
                                   " m; set --area to fit your site");
    }
    if (deployment.map.GetCoverableCount() == 0)
    {
        deployment.notes.emplace_back("no sensor covers any target, so the coverage lifetime and "
                                      "the longest breach mean nothing");
    }
}

} // namespace

Deployment
BuildDeployment(const DeploymentSpec& spec, const DeploymentContext& context)
{
    Sites sensors =
        spec.sensorFile.empty() ? Sites() : ReadSensorFile(spec.sensorFile, context.volts);
    Sites targets = spec.targetFile.empty() ? Sites() : ReadTargetFile(spec.targetFile);
    const bool given = !spec.coverageFile.empty();
    const bool discs = !given && (spec.range || !sensors.ranges.empty());
    RefuseIf(spec.area && (!discs || (!spec.sensorFile.empty() && !spec.targetFile.empty())),
             "--area is for random placement: it needs --range, and sensors or targets that no "
             "file places");

    std::vector<std::string> notes = sensors.notes;
    notes.insert(notes.end(), targets.notes.begin(), targets.notes.end());
    Deployment deployment;
    if (given)
    {
        RefuseIf(spec.range || spec.breachFactor,
                 std::string(spec.range ? "--range" : "--breachFactor") +
                     " cannot go with --coverageFile, which gives the whole coverage map");
        deployment = ReadPairFile(spec.coverageFile);
        sensors = Align(sensors, spec.sensorFile, deployment.sensorIds, spec.coverageFile);
        targets = Align(targets, spec.targetFile, deployment.targetIds, spec.coverageFile);
    }
    const auto nodes = static_cast<uint32_t>(context.nodePositions.size());
    const uint32_t n =
        SettleCount(sensors, spec.sensors, nodes > 0 ? nodes : DEFAULT_SENSORS, "sensors");
    const uint32_t m = SettleCount(targets, spec.targets, DEFAULT_TARGETS, "targets");
    deployment.spec = spec;
    deployment.spec.sensors = n;
    deployment.spec.targets = m;

    if (discs)
    {
        deployment.map = CoverByDiscs(deployment.spec, sensors, targets, context);
        deployment.sensorRanges = std::move(sensors.ranges);
    }
    else if (!given)
    {
        RefuseIf(!spec.breachFactor && (!sensors.positions.empty() || !targets.positions.empty()),
                 "positions need a sensing range to give a coverage map; add --range");
        const double factor = spec.breachFactor.value_or(DEFAULT_BREACH_FACTOR);
        deployment.spec.breachFactor = factor;
        deployment.map =
            MakeRandomCoverage(n, m, factor, OpenStream(context, COVERAGE_LINK_STREAM));
    }
    deployment.sensorIds = std::move(sensors.ids);
    deployment.targetIds = std::move(targets.ids);
    deployment.sensorPositions = std::move(sensors.positions);
    deployment.targetPositions = std::move(targets.positions);
    deployment.batteries = std::move(sensors.batteries);
    notes.erase(std::unique(notes.begin(), notes.end()), notes.end()); // one file may be both
    deployment.notes.insert(deployment.notes.end(), notes.begin(), notes.end());
    AddDoubts(deployment, spec.area.has_value());
    return deployment;
}

void
SpreadBatteries(Deployment& deployment,
                double spread,
                double joules,
                const DeploymentContext& context)
{
    deployment.batterySpread = spread;
    if (deployment.batteries.empty())
    {
        deployment.meanBattery = joules;
        deployment.batteries.assign(deployment.map.GetSensorCount(), joules);
    }
    const UniformSource draw = OpenStream(context, BATTERY_STREAM);
    for (double& battery : deployment.batteries)
    {
        battery *= 1 + spread * (2 * draw() - 1);
        RefuseIf(!std::isfinite(battery), "a battery is too large to be spread");
    }
}

Deployment
MakeDeployment(const CoverageMap& map)
{
    RefuseIf(map.GetSensorCount() == 0 || map.GetTargetCount() == 0,
             "a coverage map needs at least one sensor and one target");
    Deployment deployment;
    deployment.map = map;
    deployment.sensorIds = NumberIds('s', map.GetSensorCount());
    deployment.targetIds = NumberIds('t', map.GetTargetCount());
    deployment.spec.sensors = map.GetSensorCount();
    deployment.spec.targets = map.GetTargetCount();
    return deployment;
}

} // namespace ns3::wsn
