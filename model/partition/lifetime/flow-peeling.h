// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FLOW_PEELING_H
#define WSN_FLOW_PEELING_H

#include "routed-plan.h"

namespace ns3::wsn
{

/** What a sensor sends over one hop in a whole life. */
struct HopFlow
{
    uint32_t to;
    double amount; //!< in seconds of one report a cycle
};

/** By sender. */
using HopFlows = std::vector<std::vector<HopFlow>>;

/**
 * Splits the subsets' times among trees, which together send no more than the flows. Each piece
 * uses up a subset's time or a hop at which the flows fork, so there are few.
 *
 * @param flows each sensor sends at least what it receives, and its time awake. They may have
 * loops.
 */
RoutedPlan PeelFlows(const TimePlan& plan, HopFlows flows, ReportTracer& tracer);

} // namespace ns3::wsn

#endif // WSN_FLOW_PEELING_H
