// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-notes.h"

#include "deployment-motion.h"
#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

bool
HasHeights(const std::vector<Point>& points)
{
    return std::any_of(points.begin(), points.end(), [](const Point& at) { return at.z != 0; });
}

} // namespace

void
SettleArea(Deployment& deployment, bool areaGiven, std::size_t scattered, bool ownTargets)
{
    DeploymentSpec& spec = deployment.spec;
    const std::size_t n = deployment.sensorPositions.size();
    if ((spec.area || spec.areaOrigin) && scattered == 0 && ownTargets && !(spec.targetSpeed > 0.0))
    {
        deployment.notes.emplace_back(
            "the area has no effect, as the nodes have positions and the targets are given");
        spec.area = spec.areaOrigin = std::nullopt;
    }
    if (!spec.area)
    {
        return;
    }
    const std::string where =
        " " + FormatPoint(*spec.area) + " m" + (areaGiven ? "" : "; set --area to fit your site");
    if (scattered > 0 && scattered < n)
    {
        deployment.notes.push_back(std::to_string(scattered) + " of the " + std::to_string(n) +
                                   " nodes had no position, and are placed at random in" + where);
    }
    if (areaGiven || (scattered == n && !ownTargets) || (spec.fields && !spec.sensorFile.empty()))
    {
        return;
    }
    if (spec.fields)
    {
        deployment.notes.push_back("the fields fill" + where);
    }
    else if (scattered == n || !ownTargets)
    {
        deployment.notes.push_back(std::string("no file gives the ") +
                                   (ownTargets ? "sensors" : "targets") +
                                   ", so they are placed at random in" + where);
    }
}

void
NoteMovedNodes(Deployment& deployment, const std::vector<std::optional<Point>>& nodes)
{
    const std::vector<Point>& sensors = deployment.sensorPositions;
    std::size_t moved = 0;
    for (std::size_t i = 0; i < std::min(nodes.size(), sensors.size()); ++i)
    {
        const Point at = nodes[i].value_or(sensors[i]);
        moved += at.x != sensors[i].x || at.y != sensors[i].y || at.z != sensors[i].z ? 1 : 0;
    }
    if (moved > 0)
    {
        deployment.notes.push_back("the positions in " +
                                   Quote(deployment.spec.sensorFile.empty()
                                             ? deployment.spec.sensorMobility
                                             : deployment.spec.sensorFile) +
                                   " replace those that " + CountOf(moved, "node") + " had");
    }
}

void
AddDoubts(Deployment& deployment)
{
    const DeploymentSpec& spec = deployment.spec;
    const bool raised = HasHeights(deployment.sensorPositions);
    if (!deployment.sensorRanges.empty() && !spec.fields &&
        raised != HasHeights(deployment.targetPositions))
    {
        deployment.notes.push_back(
            std::string("only the ") + (raised ? "sensors" : "targets") +
            " have heights; the others lie at z = 0, and a range is measured "
            "in three dimensions");
    }
    const CoverageMap& map = deployment.map;
    const bool fromFiles = !spec.sensorFile.empty() && !spec.targetFile.empty();
    if (fromFiles && !deployment.sensorRanges.empty() && map.GetLinkCount() > 1 &&
        map.GetLinkCount() == uint64_t{map.GetSensorCount()} * map.GetTargetCount())
    {
        deployment.notes.push_back(std::string("every sensor covers every target; check ") +
                                   (GetOrigin(deployment).projection
                                        ? "the range"
                                        : "that the positions are in meters, and if not, give "
                                          "their unit in --sensorColumns and --targetColumns"));
    }
    if (map.GetCoverableCount() == 0 && !HasMotion(spec))
    {
        deployment.notes.push_back(
            std::string(map.GetLinkCount() > 0 ? "no target has as many sensors as it needs"
                                               : "no sensor covers any target") +
            ", so the coverage lifetime and the longest breach mean nothing");
    }
}

} // namespace ns3::wsn
