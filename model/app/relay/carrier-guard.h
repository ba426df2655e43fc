// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CARRIER_GUARD_H
#define WSN_CARRIER_GUARD_H

#include "model/app/drain-gauge.h"
#include "model/partition/lifetime/routed-plan.h"
#include "route-keeper.h"

namespace ns3::wsn
{

/**
 * Holds the whole cycles of a run to what a plan's senders and relays can pay for. A plan spends
 * their last joules, and so a turn that is rounded up can cut off all who are behind one of them.
 */
class CarrierGuard
{
  public:
    /** @param gauges by sensor; they must outlive this, as must the routes */
    CarrierGuard(const RouteKeeper& routes, const std::vector<DrainGauge>& gauges, Time cycle);

    /** @return what a plan for that input needs to know of relays; null if nothing */
    std::shared_ptr<const Relaying> GetRelaying(const PartitionInput& input) const;

    /**
     * @param input with a Relaying
     * @param hops by subset, if they were planned with the schedule; or none
     * @param most the cycles that are left of the run
     * @return the most cycles that a rotation should have, to be over before its plan is; 1 or more
     */
    double StartEpoch(const PartitionInput& input,
                      const RunState& run,
                      const Schedule& schedule,
                      const std::vector<PlannedHops>& hops,
                      double most);

    // Each of these says how many of so many cycles a subset may have, from now on.

    /** Its members keep the joules with which they are to relay for other subsets. */
    uint64_t KeepRelays(std::size_t subset, uint64_t cycles) const;

    /**
     * No carrier runs out amid its frames, which would lose reports in a cycle that still counts.
     * On a router's own tree they may, as only a death brings other routes.
     */
    uint64_t PayForTree(std::size_t subset, uint64_t cycles) const;

    /** Likewise for first-order radios, where no report takes a relay. */
    uint64_t PayForHops(const std::vector<uint32_t>& sensors, uint64_t cycles) const;

  private:
    /**
     * @param frames the joules of the sensor's frames in a cycle.
     * @param watts all that it draws
     */
    uint64_t Pay(uint32_t sensor, double frames, double watts, uint64_t cycles) const;

    const RouteKeeper& m_routes;
    const std::vector<DrainGauge>& m_gauges;
    Time m_cycle;

    // Of the last StartEpoch().
    std::shared_ptr<const Relaying> m_relaying;
    std::vector<RoutedSubset> m_subsets;
    std::vector<double> m_duties; //!< by sensor, the joules for subsets of which it is no member
    bool m_planned{false};        //!< whether the hops are
    double m_end{0};              //!< of the plan, in seconds on the simulator's clock
};

} // namespace ns3::wsn

#endif // WSN_CARRIER_GUARD_H
