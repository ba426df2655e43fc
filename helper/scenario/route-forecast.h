// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTE_FORECAST_H
#define WSN_ROUTE_FORECAST_H

#include "ns3/wsn-deployment.h"
#include "ns3/wsn-scheduler-application.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

class Router;

/**
 * Works out how frames will fare on the routes that the scheduler's router has chosen before the
 * run, and has each sensor's first route in the run assessed too.
 * @param link the scheduler's
 * @return notes on the hops that will lose frames to a weak signal
 */
std::vector<std::string> ForecastRoutes(const Deployment& deployment,
                                        const Link& link,
                                        SchedulerApplication& scheduler);

/** @return how many sensors' first routes have a hop that carries under 1% of its frames */
uint32_t CountHopelessRoutes(const Router& router);

} // namespace ns3::wsn

#endif // WSN_ROUTE_FORECAST_H
