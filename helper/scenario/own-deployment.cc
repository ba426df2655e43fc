// SPDX-License-Identifier: GPL-2.0-only

// The part of deployment-builder.h that takes in what a script has made itself.

#include "deployment-builder.h"
#include "deployment-demand.h"
#include "deployment-motion.h"
#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/refusal.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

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

Deployment
MakeDeployment(const CoverageMap& map, const DeploymentContext& context)
{
    RefuseIf(!context.ranges.empty(),
             "SetRanges() cannot go with SetCoverageMap(), which gives the whole map");
    Deployment deployment;
    deployment.map = map;
    deployment.targetPositions = context.targets;
    const std::vector<std::optional<Point>>& nodes = context.nodePositions;
    if (nodes.size() == map.GetSensorCount() &&
        std::count(nodes.begin(), nodes.end(), std::nullopt) == 0)
    {
        for (const std::optional<Point>& at : nodes)
        {
            deployment.sensorPositions.push_back(at.value_or(Point()));
        }
    }
    CompleteDeployment(deployment);
    SetOwnDemand(deployment, context.weights, context.needs);
    return deployment;
}

void
CompleteDeployment(Deployment& deployment)
{
    const uint32_t n = deployment.map.GetSensorCount();
    const uint32_t m = deployment.map.GetTargetCount();
    RefuseIf(n == 0 || m == 0, "a coverage map needs at least one sensor and one target");
    DeploymentSpec& spec = deployment.spec;
    spec.sensors = spec.sensors.value_or(n);
    spec.targets = spec.fields ? spec.targets : spec.targets.value_or(m);
    if (deployment.sensorIds.empty())
    {
        deployment.sensorIds = NumberIds('s', n);
    }
    if (deployment.targetIds.empty())
    {
        deployment.targetIds = NumberIds('t', m);
    }
    const auto check = [](const auto& list, const char* name, uint32_t size, const char* kind) {
        RefuseIf(!list.empty() && list.size() != size,
                 std::string("the deployment's map has ") + CountOf(size, kind) +
                     ", and its list " + name + " has " + std::to_string(list.size()));
    };
    check(deployment.sensorIds, "sensorIds", n, "sensor");
    check(deployment.targetIds, "targetIds", m, "target");
    check(deployment.sensorPositions, "sensorPositions", n, "sensor");
    check(deployment.targetPositions, "targetPositions", m, "target");
    check(deployment.targetAreas, "targetAreas", m, "target");
    check(deployment.sensorRanges, "sensorRanges", n, "sensor");
    check(deployment.batteries, "batteries", n, "sensor");
    const DeploymentOrigin& origin = GetOrigin(deployment);
    for (const OwnValues& values : origin.own)
    {
        check(values, "from the sensor file", n, "sensor");
    }
    RefuseIf(CountMovers(origin.sensorMovement, 0) > n || CountMovers(origin.targetMovement, 0) > m,
             "the deployment's map has fewer sensors or targets than its movement files");
    const std::vector<double>& areas = deployment.targetAreas;
    const auto isArea = [](double area) { return std::isfinite(area) && area >= 0; };
    RefuseIf(!areas.empty() && (!std::all_of(areas.begin(), areas.end(), isArea) ||
                                *std::max_element(areas.begin(), areas.end()) == 0),
             "the targets' areas must be finite and 0 or more, and one above 0");
}

} // namespace ns3::wsn
