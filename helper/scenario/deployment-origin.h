// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_ORIGIN_H
#define WSN_DEPLOYMENT_ORIGIN_H

#include "helper/input/points/movement-file.h"
#include "helper/input/sites/own-settings.h"
#include "model/coverage/projection.h"

#include "ns3/wsn-deployment.h"

#include <optional>

namespace ns3::wsn
{

/** How a deployment was made, beyond its spec. */
struct DeploymentOrigin
{
    std::optional<Projection> projection; //!< by which latitudes and longitudes became positions
    double batterySpread{};               //!< see ScenarioHelper::SetBatterySpread()
    std::optional<double> meanBattery;    //!< what they were spread around, if not a file's values
    std::optional<int64_t> drawnFrom;     //!< the first stream of the block that it was drawn from
    int64_t firstStream{};                //!< of the scenario that uses it, which may be another
    bool scattered{false};                //!< whether all sensors were placed at random
    OwnSettings own;                      //!< from the sensor file
    Movement sensorMovement;
    Movement targetMovement;
};

/** @return its origin; a blank one, if it is of the user's own making */
inline const DeploymentOrigin&
GetOrigin(const Deployment& deployment)
{
    static const DeploymentOrigin blank;
    return deployment.origin ? *deployment.origin : blank;
}

/** Copies of a deployment share its origin, so `change` works on a new one. */
template <typename Change>
void
ChangeOrigin(Deployment& deployment, const Change& change)
{
    DeploymentOrigin origin = GetOrigin(deployment);
    change(origin);
    deployment.origin = std::make_shared<DeploymentOrigin>(std::move(origin));
}

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_ORIGIN_H
