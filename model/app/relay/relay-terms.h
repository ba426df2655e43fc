// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAY_TERMS_H
#define WSN_RELAY_TERMS_H

#include "model/app/drain-gauge.h"
#include "route-keeper.h"

namespace ns3::wsn
{

/** What a plan is for, beyond the routes and the motes. */
struct RelayScope
{
    Time cycle;
    uint32_t reports{};   //!< the most that a subset needs to send in a cycle
    bool paysSleep{true}; //!< whether the plan counts the cost of sleep
};

/**
 * Tells a plan what relaying costs, as things stand. The answer does not refer to the keeper.
 *
 * @param gauges by sensor
 * @return null if each report goes straight to the base station and no other way is to be had, as
 *         each sensor's drain then tells it all
 */
std::shared_ptr<Relaying> DescribeRelaying(const RouteKeeper& keeper,
                                           const std::vector<DrainGauge>& gauges,
                                           const RelayScope& scope);

} // namespace ns3::wsn

#endif // WSN_RELAY_TERMS_H
