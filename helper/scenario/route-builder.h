// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTE_BUILDER_H
#define WSN_ROUTE_BUILDER_H

#include "model/app/relay/route-keeper.h"

#include "ns3/node-container.h"
#include "ns3/wsn-deployment.h"
#include "ns3/wsn-scheduler-application.h"

namespace ns3::wsn
{

/** Gives a network its routes, and its motes the lengths of their hops. */
class RouteBuilder
{
  public:
    /**
     * It changes nothing yet. The arguments must outlive it.
     * @param router null for none
     * @param mote one that is set up as the sensors' will be
     * @throws std::invalid_argument if routes or lengths are wanted, and cannot be had
     */
    RouteBuilder(const Deployment& deployment,
                 const NodeContainer& nodes,
                 const Link& link,
                 const Ptr<Router>& router,
                 const MoteEnergyModel& mote);

    /**
     * Call it once the applications are on their nodes.
     * @return notes on the sensors that have no route
     */
    std::vector<std::string> Start(SchedulerApplication& scheduler, int64_t firstStream) const;

    /** @return the scheduler's; null if it has none, and after Simulator::Destroy() */
    static RouteKeeper* FindKeeper(const SchedulerApplication& scheduler);

  private:
    /** @return by sensor, when the movement file last sets it going. @param start of the run */
    std::vector<Time> FindLastOrders(const Time& start) const;

    const Deployment& m_deployment;
    Ptr<Router> m_router;
    bool m_firstOrder;
};

} // namespace ns3::wsn

#endif // WSN_ROUTE_BUILDER_H
