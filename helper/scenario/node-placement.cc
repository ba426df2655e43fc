// SPDX-License-Identifier: GPL-2.0-only

#include "node-placement.h"

#include "deployment-origin.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/coverage/bounding-box.h"

#include "ns3/constant-position-mobility-model.h"
#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/wsn-link.h"

#include <cmath>

namespace ns3::wsn
{

namespace
{

/** @param travels whether a movement file will drive it */
void
Place(const Ptr<Node>& node, const Point& position, bool travels = false)
{
    Ptr<MobilityModel> mobility = node->GetObject<MobilityModel>();
    if (!mobility)
    {
        mobility = travels ? Ptr<MobilityModel>(CreateObject<ConstantVelocityMobilityModel>())
                           : Ptr<MobilityModel>(CreateObject<ConstantPositionMobilityModel>());
        node->AggregateObject(mobility);
    }
    // Setting a moving model's position restarts it, so leave alone what is already there.
    const Vector wanted(position.x, position.y, position.z);
    if (mobility->GetPosition() != wanted)
    {
        mobility->SetPosition(wanted);
    }
}

/** @return the middle of the box around those nodes that have a position */
std::optional<Point>
FindMiddle(const NodeContainer& nodes)
{
    std::vector<Point> points;
    for (auto node = nodes.Begin(); node != nodes.End(); ++node)
    {
        if (const std::optional<Point> at = FindPosition(*node))
        {
            points.push_back(*at);
        }
    }
    if (points.empty())
    {
        return std::nullopt;
    }
    const auto [low, high] = GetBoundingBox(points);
    return Point{(low.x + high.x) / 2, (low.y + high.y) / 2, (low.z + high.z) / 2};
}

using Reaches = std::vector<std::pair<uint32_t, Reach>>;

/** Names the first few sensors, each with its distance and signal. */
std::string
ListSensors(const Deployment& deployment, const Reaches& reaches)
{
    return ListFirstFew(reaches.size(), [&](std::size_t i) {
        const auto& [sensor, reach] = reaches[i];
        return Quote(deployment.sensorIds[sensor]) + " (" + DescribeReach(reach) + ")";
    });
}

} // namespace

std::optional<Point>
FindPosition(const Ptr<Node>& node)
{
    const Ptr<MobilityModel> mobility = node->GetObject<MobilityModel>();
    if (!mobility)
    {
        return std::nullopt;
    }
    const Vector position = mobility->GetPosition();
    return Point{position.x, position.y, position.z};
}

std::optional<Point>
FindMiddleOfArea(const DeploymentSpec& spec)
{
    if (!spec.area)
    {
        return std::nullopt;
    }
    const Point origin = spec.areaOrigin.value_or(Point());
    return Point{origin.x + spec.area->x / 2,
                 origin.y + spec.area->y / 2,
                 origin.z + spec.area->z / 2};
}

std::optional<Point>
LocateBaseStation(const Deployment& deployment,
                  const std::optional<Point>& position,
                  const std::optional<Location>& location)
{
    const std::optional<Projection> projection = GetOrigin(deployment).projection;
    if (!location)
    {
        const auto isNear = [&](double latitude, double longitude) {
            return projection->GetDistance({latitude, longitude}) < 5000;
        };
        RefuseIf(position && projection &&
                     (isNear(position->x, position->y) || isNear(position->y, position->x)),
                 "--baseStation is in meters, and looks like degrees; write those with their "
                 "letters, as in 37.87Nx122.27W");
        return position;
    }
    if (!projection)
    {
        throw std::invalid_argument("--baseStation in degrees needs files with lat and lon "
                                    "columns; give it in meters");
    }
    RefuseIf(!(projection->GetDistance(*location) <= Projection::REACH),
             "--baseStation is over " + FormatNumber(Projection::REACH / 1000) +
                 " km from the sensors; check its N, S, E and W");
    return projection->Project(*location);
}

void
PlaceNodes(const Deployment& deployment,
           const NodeContainer& sensors,
           const Ptr<Node>& baseStation,
           const std::optional<Point>& wanted)
{
    const DeploymentOrigin& origin = GetOrigin(deployment);
    const bool scattered = deployment.spec.sensorFile.empty() && !FindMiddle(sensors) &&
                           (origin.sensorMovement.empty() || origin.scattered);
    for (uint32_t i = 0; i < deployment.sensorPositions.size(); ++i)
    {
        Place(sensors.Get(i), deployment.sensorPositions[i], origin.sensorMovement.count(i) > 0);
    }
    std::optional<Point> position = wanted;
    if (!position && !FindPosition(baseStation))
    {
        position = scattered ? FindMiddleOfArea(deployment.spec) : std::nullopt;
        position = position ? position : FindMiddle(sensors);
    }
    if (position)
    {
        Place(baseStation, *position);
    }
}

std::string
DescribeReach(const Reach& reach)
{
    const std::string signal =
        std::isfinite(reach.rxPower) ? FormatFixed(reach.rxPower, 1) + " dBm" : "no signal";
    const std::string loss =
        reach.IsUnreachable() ? "" : ", " + FormatFixed(100 * (1 - reach.success), 0) + "% lost";
    return FormatRounded(reach.distance, 4) + " m, " + signal + loss;
}

std::vector<std::string>
ExplainReach(const Deployment& deployment, const Link& link, const Ptr<Node>& baseStation)
{
    const uint32_t sensors = deployment.map.GetSensorCount();
    Reaches silent;
    Reaches weak;
    bool finite = true;
    for (uint32_t sensor = 0; sensor < sensors; ++sensor)
    {
        const std::optional<Reach> reach = link.GetReach(sensor);
        if (reach && reach->success < 0.99)
        {
            (reach->IsUnreachable() ? silent : weak).emplace_back(sensor, *reach);
            finite = finite && std::isfinite(reach->rxPower);
        }
    }
    const auto share = [&](const Reaches& some) {
        return std::to_string(some.size()) + " of " + CountOf(sensors, "sensor");
    };
    std::vector<std::string> notes;
    if (!silent.empty())
    {
        const LinkTraits traits = link.GetTraits();
        const std::string good =
            traits.goodSignal
                ? " (a good one is " + FormatFixed(std::ceil(*traits.goodSignal), 0) + " dBm)"
                : "";
        notes.push_back(
            share(silent) + " cannot reach the base station at " +
            FormatPoint(FindPosition(baseStation).value_or(Point())) +
            (finite ? ", as the path loss leaves too weak a signal" + good + ": "
                    : ", as the propagation model gives no signal; it may need heights above 0: ") +
            ListSensors(deployment, silent) +
            ". They are still scheduled, and their silence counts as breach; " +
            traits.reachAdvice);
    }
    if (!weak.empty())
    {
        notes.push_back(share(weak) +
                        " will lose over 1% of their frames to a weak or fading signal: " +
                        ListSensors(deployment, weak));
    }
    return notes;
}

} // namespace ns3::wsn
