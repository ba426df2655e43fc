// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROUTED_PLAN_H
#define WSN_ROUTED_PLAN_H

#include "lifetime-goal.h"
#include "relaying.h"

namespace ns3::wsn
{

/** A subset, the tree over which its reports go, and its seconds awake. */
struct RoutedSubset
{
    /** A member or a relay. */
    struct Carrier
    {
        uint32_t sensor;
        uint32_t next;
        uint32_t frames; //!< that it sends in a cycle
        double watts;    //!< beyond those of sleep
    };

    Sensors sensors;
    std::vector<Carrier> carriers;
    double time{0};
};

/** Follows the reports of subsets to the base station. */
class ReportTracer
{
  public:
    /** @param relaying it must outlive this */
    explicit ReportTracer(const Relaying& relaying);

    /**
     * @param next by sensor, with no loop
     * @return nothing if a report comes to NOWHERE, or to a hop that is not heard
     */
    std::optional<RoutedSubset> Trace(const Sensors& sensors,
                                      const std::vector<uint32_t>& next,
                                      double time);

    /** Likewise, for members of a subset and over its tree. */
    std::optional<RoutedSubset> Retrace(const Sensors& sensors,
                                        const RoutedSubset& subset,
                                        double time);

  private:
    const Relaying& m_relaying;
    std::vector<uint32_t> m_places; //!< by sensor, among the carriers; NOWHERE between calls
    std::vector<uint32_t> m_next;
};

/** A TimePlan whose subsets have routes. A supply is by sensor, in joules beyond those of sleep. */
struct RoutedPlan
{
    /** Adds the subset, if there is one and it has any time. */
    void Add(std::optional<RoutedSubset> subset);

    /** @return by sensor, the joules that it takes */
    std::vector<double> GetLoads(std::size_t sensors) const;

    /** Does what LifetimeGoal::Fit() does, and puts subsets that have the same sensors together. */
    void Fit(const LifetimeGoal& goal, const std::vector<double>& supply, ReportTracer& tracer);

    TimePlan ToTimePlan() const;

    /** @return by subset, each sender and its next hop */
    std::vector<std::vector<std::pair<uint32_t, uint32_t>>> ListHops() const;

    std::vector<RoutedSubset> subsets;
    double lifetime{0};
};

/** @return the plan's subsets that have a way over these next hops */
RoutedPlan RoutePlan(const TimePlan& plan, const std::vector<uint32_t>& next, ReportTracer& tracer);

/** @return how long the subsets can rotate before a carrier gives out; 0 if there are none */
double GetRoutedLife(const PartitionInput& input, const RunState& run, const RoutedPlan& plan);

} // namespace ns3::wsn

#endif // WSN_ROUTED_PLAN_H
