// SPDX-License-Identifier: GPL-2.0-only

#include "map-figure.h"

#include "gnuplot.h"
#include "helper/output/csv.h"
#include "helper/output/tables.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/coverage/bounding-box.h"
#include "model/coverage/breach-counter.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_PANELS = 16;
constexpr std::size_t MOST_NAMED = 60;

constexpr const char* SET_UP = R"(
# In pixels. Both axes have the same scale.
aspect = 1.0 * (y_high - y_low) / (x_high - x_low)
large = aspect > 0.75 ? 660 / aspect : 880
small = 208
row = small * aspect + 44
height = int(150 + large * aspect + ceil(panels / 4.0) * row + 30)
set encoding utf8
set terminal svg size 1000,height font 'sans-serif,13' background 'white' noenhanced
set output 'map.svg'
set datafile separator comma
set xrange [x_low:x_high]
set yrange [y_low:y_high]
set tics nomirror out scale 0.5
set xlabel 'x (m)'
set ylabel 'y (m)'
x(panel, kind) = $1 == panel && strcol(2) eq kind ? $3 : NaN
# A mark's area goes with its target's weight, within limits.
size(weight) = mark * (weight < 0.1 * mean_weight ? sqrt(0.1) : weight > 9 * mean_weight ? 3 : sqrt(weight / mean_weight))
set multiplot title heading
)";

constexpr const char* MAP_BODY = R"(
set lmargin at screen (530 - large / 2) / 1000.0
set rmargin at screen (530 + large / 2) / 1000.0
set tmargin at screen 1 - 80.0 / height
set bmargin at screen 1 - (80.0 + large * aspect) / height
set key at screen 0.53, 1 - 42.0 / height center top maxrows 1 Left reverse samplen 1 \
    width route eq '' ? -3 : -5
set label footer at screen 0.98, 12.0 / height right font ',10' textcolor '#666666'
plot 'map.csv' skip 1 using (x(0, 'range')):4:5 with circles fill empty linecolor '#C4DFF0' notitle, \
    '' skip 1 using (x(0, 'link')):4:5:6 with vectors nohead linecolor '#C4DFF0' notitle, \
    '' skip 1 using (x(0, 'route')):4:5:6 with vectors nohead linewidth 1.5 linecolor '#009E73' title route, \
    '' skip 1 using (x(0, 'target')):4:(1.1 * size($7)) with points pointtype 4 pointsize variable linecolor '#555555' title target, \
    '' skip 1 using (needs && $8 > 1 ? x(0, 'target') : NaN):4:(strcol(8)) with labels offset -1.6,0 font ',10' textcolor '#555555' notitle, \
    '' skip 1 using (x(0, 'sensor')):4 with points pointtype 7 pointsize 0.6 linecolor '#0072B2' title 'sensor', \
    '' skip 1 using (x(0, 'unreachable')):4 with points pointtype 2 linewidth 2 linecolor '#000000' title unreachable, \
    '' skip 1 using (x(0, 'base')):4 with points pointtype 9 pointsize 1.5 linecolor '#009E73' title base, \
    '' skip 1 using (NaN):4 with points pointtype 5 pointsize 0.8 linecolor '#D55E00' title 'breached (below)'

unset label
unset key
unset tics
unset xlabel
unset ylabel
set border linecolor '#999999'
do for [k=1:panels] {
    top = 180 + large * aspect + (k - 1) / 4 * row
    set lmargin at screen (40 + (k - 1) % 4 * 240) / 1000.0
    set rmargin at screen (40 + (k - 1) % 4 * 240 + small) / 1000.0
    set tmargin at screen 1 - top / height
    set bmargin at screen 1 - (top + small * aspect) / height
    set title titles[k] font ',11' offset 0,-0.8
    plot 'map.csv' skip 1 using (x(k, 'range')):4:5 with circles \
            fill transparent solid 0.2 noborder linecolor '#56B4E9', \
        '' skip 1 using (x(k, 'link')):4:5:6 with vectors nohead linecolor '#9CCBE8', \
        '' skip 1 using (x(k, 'target')):4:(0.5 * size($7)) with points pointtype 4 pointsize variable linecolor '#888888', \
        '' skip 1 using (x(k, 'breached')):4:(0.5 * size($7)) with points pointtype 5 pointsize variable linecolor '#D55E00', \
        '' skip 1 using (x(k, 'sensor')):4 with points pointtype 7 pointsize 0.5 linecolor '#0072B2', \
        '' skip 1 using (x(k, 'unreachable')):4 with points pointtype 2 pointsize 0.8 linecolor '#000000'
}
unset multiplot
)";

/** @return the lines of the script that frame the points, in a box neither tall nor very flat */
std::string
Frame(const std::vector<Point>& points)
{
    const auto [low, high] = GetBoundingBox(points);
    const double longest = std::max(high.x - low.x, high.y - low.y);
    const double width = longest > 0 ? 1.12 * longest : 1;
    const double height = std::max(high.y - low.y + 0.12 * longest, 0.3 * width);
    const auto axis = [](const std::string& name, double from, double to, double length) {
        return name + "_low = 1.0 * " + FormatNumber((from + to - length) / 2) + "\n" + name +
               "_high = 1.0 * " + FormatNumber((from + to + length) / 2) + "\n";
    };
    return axis("x", low.x, high.x, width) + axis("y", low.y, high.y, height);
}

/** @return the need of every target, if it is the same */
std::optional<uint32_t>
FindCommonNeed(const CoverageMap& map)
{
    for (uint32_t target = 1; target < map.GetTargetCount(); ++target)
    {
        if (map.GetNeed(target) != map.GetNeed(0))
        {
            return std::nullopt;
        }
    }
    return map.GetNeed(0);
}

/** @return the end of the heading, which says how to read unequal targets */
std::string
ExplainMarks(const CoverageMap& map)
{
    const std::optional<uint32_t> need = FindCommonNeed(map);
    return (map.HasWeights() ? "; marks and breach by weight" : "") +
           (!need       ? "; needs above 1 in gray"
            : *need > 1 ? "; each needs " + CountOf(*need, "sensor")
                        : "");
}

/** @return the lines that say how targets are drawn. Adds the corners of the fields' rectangle. */
std::string
StyleTargets(const Deployment& deployment, std::vector<Point>& points)
{
    std::string script = deployment.targetAreas.empty() ? "target = 'target'\nmark = 1\n"
                                                        : "target = 'field'\nmark = 0.5\n";
    const Demand& demand = Demand::Of(deployment.map);
    script += "mean_weight = 1.0 * " +
              FormatNumber(demand.ToWeight(demand.GetTotal()) / deployment.map.GetTargetCount()) +
              "\nneeds = " + (FindCommonNeed(deployment.map) ? "0\n" : "1\n");
    const DeploymentSpec& spec = deployment.spec;
    if (spec.fields && spec.area)
    {
        const Point from = spec.areaOrigin.value_or(Point());
        const Point to{from.x + spec.area->x, from.y + spec.area->y};
        points.insert(points.end(), {from, to});
        script += "set object rectangle from " + FormatNumber(from.x) + "," + FormatNumber(from.y) +
                  " to " + FormatNumber(to.x) + "," + FormatNumber(to.y) +
                  " fillstyle empty border linecolor '#555555' dashtype 2 front\n";
    }
    return script;
}

std::string
LabelSensors(const Deployment& deployment)
{
    std::string script;
    const std::vector<Point>& at = deployment.sensorPositions;
    for (std::size_t i = 0; at.size() <= MOST_NAMED && i < at.size(); ++i)
    {
        script += "set label " + QuoteLabel(deployment.sensorIds[i], 16) + " at " +
                  FormatNumber(at[i].x) + "," + FormatNumber(at[i].y) +
                  " offset 0.9,0.4 font ',10' textcolor '#0072B2' front\n";
    }
    return script;
}

/** Writes a row of the data. Panel 0 is the large one. */
void
Put(std::ostream& os,
    uint32_t panel,
    const std::string& kind,
    const Point& at,
    const Point& extent = {})
{
    WriteCsvRow(os, panel, kind, at.x, at.y, extent.x, extent.y, std::string(), std::string());
}

void
PutTarget(std::ostream& os,
          const Deployment& deployment,
          uint32_t panel,
          const std::string& kind,
          uint32_t target)
{
    const Point& at = deployment.targetPositions[target];
    const CoverageMap& map = deployment.map;
    WriteCsvRow(os, panel, kind, at.x, at.y, 0.0, 0.0, map.GetWeight(target), map.GetNeed(target));
}

/** Writes a sensor's mark. @return whether its reports can get to the base station */
bool
PutSensor(std::ostream& os,
          const Network& network,
          const FirstShift& first,
          uint32_t panel,
          uint32_t sensor)
{
    const std::optional<Reach> reach = network.GetLink()->GetReach(sensor);
    const bool heard =
        network.GetRouter()
            ? !std::binary_search(first.unrouted.begin(), first.unrouted.end(), sensor)
            : !reach || !reach->IsUnreachable();
    Put(os,
        panel,
        heard ? "sensor" : "unreachable",
        network.GetDeployment().sensorPositions[sensor]);
    return heard;
}

/** Writes each sensor's next hop. @return whether there is any */
bool
PutRoutes(std::ostream& os, const std::vector<Point>& sensors, const FirstShift& first)
{
    bool any = false;
    for (uint32_t sensor = 0; first.base && sensor < first.routes.size(); ++sensor)
    {
        if (const uint32_t next = first.routes[sensor]; next != NO_ROUTE)
        {
            const Point& at = sensors[sensor];
            const Point& to = next == BASE_STATION ? *first.base : sensors[next];
            Put(os, 0, "route", at, {to.x - at.x, to.y - at.y});
            any = true;
        }
    }
    return any;
}

/** Writes a sensor's disc or, if it has no range, its links. */
void
PutCoverage(std::ostream& os, const Deployment& deployment, uint32_t panel, uint32_t sensor)
{
    const Point& at = deployment.sensorPositions[sensor];
    if (!deployment.sensorRanges.empty())
    {
        Put(os,
            panel,
            "range",
            at,
            {deployment.sensorRanges[sensor], deployment.sensorRanges[sensor]});
        return;
    }
    for (const uint32_t target : deployment.map.GetTargets(sensor))
    {
        const Point& to = deployment.targetPositions[target];
        Put(os, panel, "link", at, {to.x - at.x, to.y - at.y});
    }
}

/** @return the panel's title */
std::string
PutSubset(std::ostream& os, const Network& network, const FirstShift& first, uint32_t panel)
{
    const Subset& subset = first.schedule[panel - 1];
    const Deployment& deployment = network.GetDeployment();
    std::vector<uint32_t> heard;
    for (const uint32_t sensor : subset.sensors)
    {
        if (PutSensor(os, network, first, panel, sensor))
        {
            PutCoverage(os, deployment, panel, sensor);
            heard.push_back(sensor);
        }
    }
    const CoverageMap& map = deployment.map;
    std::vector<bool> covered(map.GetTargetCount());
    BreachCounter(map).VisitCovered(heard, [&](uint32_t target) { covered[target] = true; });
    for (uint32_t target = 0; target < covered.size(); ++target)
    {
        PutTarget(os, deployment, panel, covered[target] ? "target" : "breached", target);
    }
    const BreachMeasures breach = MeasureBreach(map, {{heard, 1}});
    return "subset " + std::to_string(panel - 1) + ": " + std::to_string(subset.sensors.size()) +
           " awake, " +
           (map.HasWeights() ? FormatRounded(100 * breach.weightedBreachRate, 3) + "%"
                             : std::to_string(breach.breach)) +
           " breached";
}

} // namespace

void
DrawMapFigure(FigureFiles& files,
              const Network& network,
              const FirstShift& first,
              const std::string& footer)
{
    const Schedule& schedule = first.schedule;
    const Deployment& deployment = network.GetDeployment();
    std::ostream& os = files.GetData(MAP_DATA) << "panel,kind,x_m,y_m,dx_m,dy_m,weight,need\n";
    std::vector<Point> points = deployment.sensorPositions;
    bool unreachable = false;
    for (uint32_t sensor = 0; sensor < points.size(); ++sensor)
    {
        unreachable = !PutSensor(os, network, first, 0, sensor) || unreachable;
        PutCoverage(os, deployment, 0, sensor);
    }
    for (uint32_t target = 0; target < deployment.targetPositions.size(); ++target)
    {
        points.push_back(deployment.targetPositions[target]);
        PutTarget(os, deployment, 0, "target", target);
    }
    const bool routes = PutRoutes(os, deployment.sensorPositions, first);
    const std::optional<Point>& base = first.base;
    if (base)
    {
        Put(os, 0, "base", points.emplace_back(*base));
    }

    const std::size_t panels = std::min(schedule.size(), MOST_PANELS);
    std::string titles = "array titles[" + std::to_string(MOST_PANELS) + "]\n";
    for (uint32_t k = 1; k <= panels; ++k)
    {
        titles +=
            "titles[" + std::to_string(k) + "] = '" + PutSubset(os, network, first, k) + "'\n";
    }
    const std::string heading =
        CountOf(deployment.map.GetSensorCount(), "sensor") + ", " +
        CountOf(deployment.map.GetTargetCount(), NameTarget(deployment)) + ", and " +
        (panels < schedule.size() ? std::to_string(panels) + " of " : "") + "the " +
        CountOf(schedule.size(), "subset") + " of the first epoch" + ExplainMarks(deployment.map);
    const char* unheard = network.GetRouter() ? "no route" : "out of radio range";
    const std::string style = StyleTargets(deployment, points);
    files.DrawWithFooter("heading = '" + heading + "'\nbase = '" + (base ? "base station" : "") +
                             "'\nunreachable = '" + (unreachable ? unheard : "") + "'\nroute = '" +
                             (routes ? "first routes" : "") +
                             "'\npanels = " + std::to_string(panels) + "\n" + titles + style +
                             Frame(points) + SET_UP + LabelSensors(deployment) + MAP_BODY,
                         footer);
}

} // namespace ns3::wsn
