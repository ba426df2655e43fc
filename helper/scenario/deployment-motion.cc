// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-motion.h"

#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/coverage/bounding-box.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

/** @return how many that has moved */
uint32_t
MoveToStarts(std::vector<Point>& positions, const Movement& movement)
{
    uint32_t moved = 0;
    for (const auto& [node, course] : movement)
    {
        Point& at = positions[node];
        const Point start = course.start.Over(at);
        moved += start.x != at.x || start.y != at.y || start.z != at.z ? 1 : 0;
        at = start;
    }
    return moved;
}

} // namespace

bool
HasMotion(const DeploymentSpec& spec)
{
    return !spec.sensorMobility.empty() || !spec.targetMobility.empty() || spec.targetSpeed > 0.0;
}

void
CheckMotion(const DeploymentSpec& spec, bool discs)
{
    RefuseIf(spec.targetSpeed && !(*spec.targetSpeed >= 0), "--targetSpeed must be 0 or more");
    RefuseIf(spec.targetSpeed > 0.0 && !spec.targetMobility.empty(),
             "--targetSpeed cannot go with --targetMobility, which gives the targets' ways");
    if (!HasMotion(spec))
    {
        return;
    }
    const std::string option = !spec.sensorMobility.empty()   ? "--sensorMobility"
                               : !spec.targetMobility.empty() ? "--targetMobility"
                                                              : "--targetSpeed";
    RefuseIf(!spec.coverageFile.empty(),
             option + " cannot go with --coverageFile, whose map does not follow positions");
    RefuseIf(spec.fields,
             option + " cannot go with --fields, which are cut out where the sensors stand");
    RefuseIf(!discs, option + " needs a sensing range, by which coverage follows; add --range");
}

uint32_t
CountMovers(const Movement& movement, uint32_t usual)
{
    return movement.empty() ? usual : movement.rbegin()->first + 1;
}

void
TakeStarts(Sites& sites,
           uint32_t count,
           const Movement& movement,
           const std::string& path,
           const std::string& kind)
{
    if (const auto beyond = movement.lower_bound(count); beyond != movement.end())
    {
        throw std::invalid_argument(AtLine(path,
                                           beyond->second.line,
                                           "node " + std::to_string(beyond->first) +
                                               " is none of the " + CountOf(count, kind) +
                                               ", which count from 0"));
    }
    const auto isPlaced = [](const auto& node) {
        return node.second.start.axes[0] && node.second.start.axes[1];
    };
    if (sites.positions.empty() && movement.size() == count &&
        std::all_of(movement.begin(), movement.end(), isPlaced))
    {
        sites.positions.resize(count);
        MoveToStarts(sites.positions, movement);
    }
}

void
StartMotion(Deployment& deployment, bool ownSensors, bool ownTargets)
{
    const auto note = [&](uint32_t moved, const std::string& path, const char* kind) {
        if (moved > 0)
        {
            deployment.notes.push_back("the starting places in " + Quote(path) +
                                       " replace the positions of " + CountOf(moved, kind));
        }
    };
    const DeploymentOrigin& origin = GetOrigin(deployment);
    const uint32_t sensors = MoveToStarts(deployment.sensorPositions, origin.sensorMovement);
    const uint32_t targets = MoveToStarts(deployment.targetPositions, origin.targetMovement);
    note(ownSensors ? sensors : 0, deployment.spec.sensorMobility, "sensor");
    note(ownTargets ? targets : 0, deployment.spec.targetMobility, "target");
}

void
SettleWandering(Deployment& deployment)
{
    DeploymentSpec& spec = deployment.spec;
    const double speed = spec.targetSpeed.value_or(0);
    if (speed == 0)
    {
        return;
    }
    if (!spec.area)
    {
        RefuseIf(spec.areaOrigin.has_value(),
                 "--areaOrigin needs --area to say where the targets wander");
        std::vector<Point> all = deployment.sensorPositions;
        all.insert(all.end(), deployment.targetPositions.begin(), deployment.targetPositions.end());
        const auto [low, high] = GetBoundingBox(all);
        RefuseIf(low.x == high.x || low.y == high.y,
                 "the sensors and targets span no rectangle; give --area and --areaOrigin for the "
                 "targets to wander in");
        spec.areaOrigin = low;
        spec.area = Point{high.x - low.x, high.y - low.y, high.z - low.z};
        deployment.notes.emplace_back("the targets wander in the box around the sensors and "
                                      "targets; --area and --areaOrigin choose another");
    }
    // Each leg is an event, which has to be on ns-3's clock, and not one of countless many.
    const double farthest = std::hypot(spec.area->x, spec.area->y, spec.area->z);
    const double seconds = farthest / speed;
    RefuseIf(!(seconds >= 0.01),
             "at this --targetSpeed a target crosses the area in under 10 ms; lower it");
    const Point origin = spec.areaOrigin.value_or(Point());
    double offset = 0;
    for (const Point& at : deployment.targetPositions)
    {
        offset = std::max(offset, std::hypot(at.x - origin.x, at.y - origin.y, at.z - origin.z));
    }
    RefuseIf(!((farthest + offset) / speed < Time::Max().GetSeconds() / 2),
             "at this --targetSpeed a target's way outlasts ns-3's clock; raise it, or give 0");
}

} // namespace ns3::wsn
