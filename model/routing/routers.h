// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTERS_H
#define WSN_ROUTERS_H

#include "ns3/wsn-router.h"

namespace ns3::wsn
{

/** Each sensor sends to the base station, if that hears it. Nobody relays. */
class DirectRouter final : public Router
{
  public:
    static TypeId GetTypeId();

  private:
    Routes DoRoute(const RouteInput& input) override;
    bool ReusesRoutes() const override;
};

/** Takes the fewest hops, and among such routes the least sum of the hops' squared lengths. */
class HopsRouter final : public Router
{
  public:
    static TypeId GetTypeId();

  private:
    Routes DoRoute(const RouteInput& input) override;
    bool ReusesRoutes() const override;
};

/**
 * Takes the cheapest route, where a sensor's joules are the dearer the fewer it has left. Under it,
 * a partitioner that plans for lifetime plans the routes too.
 */
class EnergyRouter final : public Router
{
  public:
    static TypeId GetTypeId();

  private:
    Routes DoRoute(const RouteInput& input) override;
};

} // namespace ns3::wsn

#endif // WSN_ROUTERS_H
