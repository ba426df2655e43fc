// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAYED_LIFE_H
#define WSN_RELAYED_LIFE_H

#include "life-reckoning.h"
#include "relay-search.h"

// The epochs of a run whose reports take relays, for one map, W and breach limit. Each input has a
// Relaying.

namespace ns3::wsn
{

/** A RelaySearch, with bounds that hold for whatever routes a run comes to take. */
class RelayPlanner
{
  public:
    explicit RelayPlanner(const LifetimeGoal& goal);

    /** Does what RelaySearch::Update() and Run() do. */
    void Run(const LifetimeGoal& goal,
             const PartitionInput& input,
             const std::vector<double>& supply,
             Dice& dice,
             Budget budget);

    RelaySearch& GetSearch();

    /** @return a score that no plan can pass, whatever its routes, at the least that motes draw */
    double GetBoundFor(std::vector<double> supply) const;

    /** @return the plan, with its hops if the run is to follow them, and nothing proved */
    LifeAnswer GetAnswer() const;

  private:
    std::shared_ptr<const Relaying> m_relaying;
    RelaySearch m_search;
    std::optional<RelaySearch> m_free; //!< over all routes, where that one keeps to the router's
};

/** Does what LongestLife does. */
class LongestRelayedLife
{
  public:
    LongestRelayedLife(const PartitionInput& input, bool mean);

    LifeAnswer Plan(const PartitionInput& input,
                    const RunState& run,
                    double effort,
                    Dice& dice,
                    Budget budget);

    /** @return seconds that no run from the last input can pass, even if sleep were free */
    double GetSleepFreeBound(const PartitionInput& input, const RunState& run) const;

  private:
    bool m_mean;
    RelayPlanner m_planner;
    bool m_first{true};
    double m_end{0}; //!< when the life is expected to end, in seconds from the run's start
};

/** Plans the least breach that lasts until a goal. */
class LastingRelayedLife
{
  public:
    /**
     * @param seconds until the goal; above 0
     * @return if no rotation is found that lasts, the longest, with its `plannedSeconds`, and as
     *         `seconds` a life that no run can pass
     */
    LifeAnswer Plan(const PartitionInput& input,
                    const RunState& run,
                    double seconds,
                    double effort,
                    Dice& dice,
                    Budget budget);

  private:
    std::optional<RelayPlanner> m_planner;
    std::optional<LongestRelayedLife> m_longest;
};

} // namespace ns3::wsn

#endif // WSN_RELAYED_LIFE_H
