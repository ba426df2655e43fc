// SPDX-License-Identifier: GPL-2.0-only

#include "scatter.h"

#include "ns3/constant-position-mobility-model.h"

#include <cmath>

namespace ns3::wsn
{

Ptr<MobilityModel>
AddPosition(const Ptr<Node>& node)
{
    if (node->GetObject<MobilityModel>())
    {
        return nullptr;
    }
    auto mobility = CreateObject<ConstantPositionMobilityModel>();
    node->AggregateObject(mobility);
    return mobility;
}

Vector
DrawPlaceAround(const Ptr<Node>& node, double radius, UniformRandomVariable& random)
{
    const double distance = radius * std::sqrt(random.GetValue(0, 1));
    const double angle = random.GetValue(0, 2 * M_PI);
    return node->GetObject<MobilityModel>()->GetPosition() +
           Vector(distance * std::cos(angle), distance * std::sin(angle), 0);
}

void
PlaceTheRest(const NodeContainer& sensors,
             const Ptr<Node>& baseStation,
             UniformRandomVariable& random)
{
    constexpr double RADIUS = 10;
    AddPosition(baseStation);
    for (auto sensor = sensors.Begin(); sensor != sensors.End(); ++sensor)
    {
        if (const Ptr<MobilityModel> added = AddPosition(*sensor))
        {
            added->SetPosition(DrawPlaceAround(baseStation, RADIUS, random));
        }
    }
}

} // namespace ns3::wsn
