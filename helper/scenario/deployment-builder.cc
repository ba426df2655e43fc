// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-builder.h"

#include "deployment-demand.h"
#include "deployment-input.h"
#include "deployment-motion.h"
#include "deployment-notes.h"
#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/coverage/bounding-box.h"
#include "model/coverage/fields.h"
#include "model/coverage/random-coverage.h"
#include "model/open-stream.h"
#include "streams.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint32_t DEFAULT_SENSORS = 40;
constexpr uint32_t DEFAULT_TARGETS = 50;
constexpr double DEFAULT_BREACH_FACTOR = 8;
constexpr Point DEFAULT_AREA{500, 500, 0};

UniformSource
OpenSource(const DeploymentContext& context, StreamOffset offset)
{
    return [random = OpenStream(context.firstStream + offset)] { return random->GetValue(0, 1); };
}

/** Refuses options that contradict each other, before any file is read. */
void
CheckSpec(const DeploymentSpec& spec)
{
    const bool given = !spec.coverageFile.empty();
    const auto refuseWith = [](bool fault, const std::string& option, const std::string& other) {
        RefuseIf(fault, option + " cannot go with " + other);
    };
    const std::string wholeMap = "--coverageFile, which gives the whole coverage map";
    refuseWith(given && spec.range, "--range", wholeMap);
    refuseWith(given && spec.breachFactor, "--breachFactor", wholeMap);
    refuseWith(given && spec.fields, "--fields", wholeMap);
    RefuseIf(!given && spec.coverageFormat, "--coverageFormat needs a --coverageFile");
    RefuseIf(spec.matrixRows && (!given || spec.coverageFormat.value_or(CoverageFormat::MATRIX) !=
                                               CoverageFormat::MATRIX),
             "--matrixRows needs a --coverageFile that is a matrix");
    const std::string ownTargets = "--fields, which makes the targets";
    refuseWith(spec.fields && spec.targets, "--targets", ownTargets);
    refuseWith(spec.fields && !spec.targetFile.empty(), "--targetFile", ownTargets);
    RefuseIf(spec.resolution && !spec.fields, "--resolution needs --fields");
    RefuseIf(
        spec.fields && spec.area && spec.area->z != 0,
        "--fields divides a level rectangle; give --area two sides, and --areaOrigin its height");
}

/** Refuses options that contradict what the files hold. */
void
CheckAgainstInput(const DeploymentSpec& spec, const DeploymentInput& input, bool discs)
{
    const bool placed =
        !input.sensors.positions.empty() && !input.targets.positions.empty() && !spec.targetSpeed;
    RefuseIf(spec.fields && !discs, "--fields needs a sensing range; add --range");
    RefuseIf((spec.area || spec.areaOrigin) && (!discs || placed),
             std::string(spec.area ? "--area" : "--areaOrigin") +
                 " is for random placement and --fields: it needs --range, and sensors or targets "
                 "that no file places");
    RefuseIf(discs && spec.breachFactor,
             "--breachFactor is for the random coverage map, and cannot go with a range");
    for (const Sites* sites : {&input.sensors, &input.targets})
    {
        RefuseIf(
            discs && !sites->path.empty() && sites->positions.empty(),
            "a range needs positions, and " + Quote(sites->path) + " has no x and y columns; " +
                (sites == &input.sensors ? "--sensorColumns" : "--targetColumns") + " names them");
        RefuseIf(!discs && !input.map && !spec.breachFactor && !sites->positions.empty(),
                 "positions need a sensing range to give a coverage map; add --range");
    }
}

/** @return how many there are, which must be what was asked for. @param what in the plural */
uint32_t
SettleCount(const DeploymentInput& input,
            const Sites& sites,
            std::optional<uint32_t> asked,
            uint32_t usual,
            const std::string& what)
{
    const uint32_t count = sites.ids.GetCount() > 0 ? sites.ids.GetCount() : asked.value_or(usual);
    RefuseIf(count == 0, "--" + what + " must be at least 1");
    RefuseIf(asked.value_or(count) != count,
             "--" + what + " contradicts the input file, which has " + std::to_string(count) +
                 SuggestTurning(input.matrixRows));
    return count;
}

std::vector<Point>
PlaceAtRandom(DeploymentSpec& spec, uint32_t count, const UniformSource& uniform)
{
    const Point origin = spec.areaOrigin.value_or(Point());
    spec.area = spec.area.value_or(DEFAULT_AREA);
    std::vector<Point> points = PlaceUniformly(count, *spec.area, uniform);
    for (Point& at : points)
    {
        at = {origin.x + at.x, origin.y + at.y, origin.z + at.z};
    }
    return points;
}

/** With no --area, the fields of a file's sensors fill the box around those. */
Rectangle
SettleRectangle(Deployment& deployment)
{
    DeploymentSpec& spec = deployment.spec;
    if (!spec.area)
    {
        const auto [low, high] = GetBoundingBox(deployment.sensorPositions);
        RefuseIf(spec.areaOrigin.has_value(),
                 "--areaOrigin needs --area to give the fields' sides");
        RefuseIf(low.x == high.x || low.y == high.y,
                 "the sensors span no rectangle; give --area and --areaOrigin for the fields");
        spec.areaOrigin = Point{low.x, low.y, 0};
        spec.area = Point{high.x - low.x, high.y - low.y, 0};
        deployment.notes.emplace_back("the fields fill the box around the sensors; --area and "
                                      "--areaOrigin choose another rectangle");
    }
    return {spec.areaOrigin.value_or(Point()), spec.area->x, spec.area->y};
}

void
MakeFields(Deployment& deployment)
{
    const Rectangle rectangle = SettleRectangle(deployment);
    const std::vector<Point>& sensors = deployment.sensorPositions;
    const std::vector<double>& ranges = deployment.sensorRanges;
    std::optional<double>& resolution = deployment.spec.resolution;
    resolution = resolution ? *resolution : ChooseResolution(ranges, rectangle);
    Fields fields = DivideIntoFields(sensors, ranges, rectangle, *resolution);
    deployment.targetPositions = std::move(fields.points);
    deployment.targetAreas = std::move(fields.areas);

    const auto isSmall = [&](double range) { return range > 0 && range < 20 * *resolution; };
    if (std::any_of(ranges.begin(), ranges.end(), isSmall))
    {
        deployment.notes.push_back("the resolution of " + FormatNumber(*resolution) +
                                   " m is over a twentieth of a sensor's range, so its area may be "
                                   "out by more than 1%");
    }
    const auto isOff = [&](const Point& at) { return at.z != rectangle.origin.z; };
    if (std::any_of(sensors.begin(), sensors.end(), isOff))
    {
        deployment.notes.push_back("the fields lie at z = " + FormatNumber(rectangle.origin.z) +
                                   ", so a sensor at another height covers less of them");
    }
    const auto isOutside = [&](const Point& at) {
        const double x = at.x - rectangle.origin.x;
        const double y = at.y - rectangle.origin.y;
        return x < 0 || y < 0 || x > rectangle.width || y > rectangle.height;
    };
    if (const auto outside = std::count_if(sensors.begin(), sensors.end(), isOutside); outside > 0)
    {
        deployment.notes.push_back("the rectangle of the fields leaves out " +
                                   std::to_string(outside) + " of the sensors; it starts at " +
                                   FormatPoint(rectangle.origin) + ", which --areaOrigin moves");
    }
}

/** Takes in the targets and ranges that a script has given, as if files had. */
void
TakeScriptsOwn(DeploymentSpec& spec, const DeploymentContext& context)
{
    if (const auto targets = static_cast<uint32_t>(context.targets.size()); targets > 0)
    {
        RefuseIf(!spec.targetFile.empty() || !spec.coverageFile.empty() || spec.fields ||
                     spec.breachFactor,
                 "SetTargets() and SetTargetNodes() cannot go with a target file, a coverage file, "
                 "fields or the random map");
        RefuseIf(spec.targets.value_or(targets) != targets,
                 "the deployment is to have " + CountOf(spec.targets.value_or(0), "target") +
                     ", and " + std::to_string(targets) + " are given");
        spec.targets = targets;
    }
    if (const auto ranges = static_cast<uint32_t>(context.ranges.size()); ranges > 0)
    {
        RefuseIf(!spec.coverageFile.empty() || spec.breachFactor,
                 "SetRanges() cannot go with a coverage file or the random map");
        spec.range = *std::max_element(context.ranges.begin(), context.ranges.end());
    }
}

/** Places at random whatever no file places, and gives each sensor its range. */
void
PlaceDiscs(Deployment& deployment,
           uint32_t n,
           uint32_t m,
           uint32_t scattered,
           const DeploymentContext& context)
{
    DeploymentSpec& spec = deployment.spec;
    if (deployment.sensorPositions.empty())
    {
        std::vector<Point>& sensors = deployment.sensorPositions;
        sensors = scattered == 0
                      ? std::vector<Point>(n)
                      : PlaceAtRandom(spec, n, OpenSource(context, SENSOR_PLACEMENT_STREAM));
        if (spec.fields)
        {
            spec.area = spec.area.value_or(DEFAULT_AREA);
        }
        for (std::size_t i = 0; i < std::min(context.nodePositions.size(), sensors.size()); ++i)
        {
            sensors[i] = context.nodePositions[i].value_or(sensors[i]);
        }
    }
    if (deployment.sensorRanges.empty())
    {
        deployment.sensorRanges.assign(n, spec.range.value_or(0));
    }
    else
    {
        spec.range.reset();
    }
    if (spec.fields)
    {
        MakeFields(deployment);
    }
    else if (deployment.targetPositions.empty())
    {
        deployment.targetPositions =
            PlaceAtRandom(spec, m, OpenSource(context, TARGET_PLACEMENT_STREAM));
    }
}

} // namespace

Deployment
BuildDeployment(DeploymentSpec spec, const DeploymentContext& context)
{
    TakeScriptsOwn(spec, context);
    CheckSpec(spec);
    CheckDemand(spec);
    DeploymentInput input = ReadDeploymentInput(spec, context.volts);
    Sites& sensors = input.sensors;
    Sites& targets = input.targets;
    const bool discs = spec.range || !sensors.ranges.empty();
    CheckMotion(spec, discs);
    RefuseIf(!context.targets.empty() && !discs,
             "the targets need a sensing range; call SetRanges()");
    RefuseIf(!context.ranges.empty() && !sensors.ranges.empty(),
             "SetRanges() cannot go with a sensor file that has a range column");

    const std::vector<std::optional<Point>>& ofNodes = context.nodePositions;
    const auto nodes = static_cast<uint32_t>(ofNodes.size());
    const auto ranges = static_cast<uint32_t>(context.ranges.size());
    const uint32_t usual = ranges > 1 ? ranges : CountMovers(input.sensorMovement, DEFAULT_SENSORS);
    const uint32_t n =
        SettleCount(input, sensors, spec.sensors, nodes > 0 ? nodes : usual, "sensors");
    uint32_t m = SettleCount(input,
                             targets,
                             spec.targets,
                             spec.fields ? 1 : CountMovers(input.targetMovement, DEFAULT_TARGETS),
                             "targets");
    if (ranges > 1)
    {
        RefuseIf(ranges != n,
                 "SetRanges() has " + CountOf(ranges, "range") + " for " + CountOf(n, "sensor"));
        sensors.ranges = context.ranges;
    }
    if (!context.targets.empty())
    {
        targets.positions = context.targets;
    }
    TakeStarts(sensors, n, input.sensorMovement, spec.sensorMobility, "sensor");
    TakeStarts(targets, m, input.targetMovement, spec.targetMobility, "target");
    CheckAgainstInput(spec, input, discs);
    CoverageMap::CheckSize(n, m, 0);
    const auto living = static_cast<uint32_t>(
        n - std::count(sensors.batteries.begin(), sensors.batteries.end(), 0.0));
    context.checkSize(living, m);
    // The sensors that neither a file nor a node of the user's gives the position that they need.
    const auto placed =
        static_cast<uint32_t>(nodes - std::count(ofNodes.begin(), ofNodes.end(), std::nullopt));
    const uint32_t scattered = discs && sensors.positions.empty() ? n - std::min(placed, n) : 0;
    const bool ownTargets = !targets.positions.empty();

    Deployment deployment;
    deployment.spec = spec;
    deployment.spec.coverageFormat = input.format;
    deployment.spec.matrixRows = input.matrixRows;
    deployment.sensorPositions = std::move(sensors.positions);
    deployment.targetPositions = std::move(targets.positions);
    deployment.targetAreas = std::move(targets.areas);
    deployment.sensorRanges = std::move(sensors.ranges);
    deployment.batteries = std::move(sensors.batteries);
    ChangeOrigin(deployment, [&](DeploymentOrigin& origin) {
        origin.projection = input.projection;
        origin.scattered = scattered == n;
        origin.own = std::move(sensors.own);
        origin.sensorMovement = std::move(input.sensorMovement);
        origin.targetMovement = std::move(input.targetMovement);
    });
    deployment.notes = std::move(input.notes);
    if (input.map)
    {
        deployment.map = *input.map;
    }
    else if (discs)
    {
        PlaceDiscs(deployment, n, m, scattered, context);
        StartMotion(deployment, scattered == 0, ownTargets);
        m = static_cast<uint32_t>(deployment.targetPositions.size());
        context.checkSize(living, m);
        deployment.map = MakeDiscCoverage(deployment.sensorPositions,
                                          deployment.sensorRanges,
                                          deployment.targetPositions);
    }
    else
    {
        const double factor = spec.breachFactor.value_or(DEFAULT_BREACH_FACTOR);
        deployment.spec.breachFactor = factor;
        deployment.map =
            MakeRandomCoverage(n, m, factor, OpenSource(context, COVERAGE_LINK_STREAM));
    }
    SetDemand(deployment, targets.weights, targets.needs);
    SetOwnDemand(deployment, context.weights, context.needs);
    deployment.spec.sensors = n;
    deployment.spec.targets = spec.fields ? std::nullopt : std::optional(m);
    deployment.sensorIds = sensors.ids.GetCount() > 0 ? sensors.ids.GetIds() : NumberIds('s', n);
    deployment.targetIds =
        targets.ids.GetCount() > 0 ? targets.ids.GetIds() : NumberIds(spec.fields ? 'f' : 't', m);
    SettleArea(deployment, spec.area.has_value(), scattered, ownTargets);
    SettleWandering(deployment);
    NoteMovedNodes(deployment, ofNodes);
    AddDoubts(deployment);
    return deployment;
}

void
SpreadBatteries(Deployment& deployment,
                double spread,
                double joules,
                const DeploymentContext& context)
{
    ChangeOrigin(deployment, [&](DeploymentOrigin& origin) {
        origin.batterySpread = spread;
        origin.meanBattery = deployment.batteries.empty() ? std::optional(joules) : std::nullopt;
    });
    if (deployment.batteries.empty())
    {
        deployment.batteries.assign(deployment.map.GetSensorCount(), joules);
    }
    const UniformSource draw = OpenSource(context, BATTERY_STREAM);
    for (double& battery : deployment.batteries)
    {
        battery *= 1 + spread * (2 * draw() - 1);
        RefuseIf(!std::isfinite(battery), "a battery is too large to be spread");
    }
}

std::optional<double>
FindCoveredShare(const Deployment& deployment)
{
    const std::vector<double>& areas = deployment.targetAreas;
    double covered = 0;
    double whole = 0;
    for (uint32_t target = 0; target < areas.size(); ++target)
    {
        covered += deployment.map.IsCoverable(target) ? areas[target] : 0;
        whole += areas[target];
    }
    return whole > 0 ? std::optional(covered / whole) : std::nullopt;
}

} // namespace ns3::wsn
