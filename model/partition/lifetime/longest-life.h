// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LONGEST_LIFE_H
#define WSN_LONGEST_LIFE_H

#include "relayed-life.h"

namespace ns3::wsn
{

/**
 * Plans the epochs of max-lifetime for one map, W and breach limit: in joules, or in a run in
 * seconds. There the time that a sensor can be awake depends on how long it has to sleep, and so on
 * the life that is being planned. It plans for a guess at that life, the horizon, and corrects it.
 */
class LongestLife
{
  public:
    /** @param mean whether the breach limit is on the mean, and not on each subset */
    LongestLife(const PartitionInput& input, bool mean);

    /** @return whether it was made for that rule, and for the unit and the relays of that input */
    bool Suits(const PartitionInput& input, bool mean) const;

    LifeAnswer Plan(const PartitionInput& input, double effort, Dice& dice, Budget budget);

  private:
    void PlanRun(const PartitionInput& input, const RunState& run, Dice& dice, Budget& budget);

    /** @return the horizon of the first epoch, from a short search */
    double Scout(const PartitionInput& input, const RunState& run, Dice dice, Budget& budget) const;

    /** Sets m_plan. @param supply by sensor, its time awake */
    void Search(const PartitionInput& input,
                const std::vector<double>& supply,
                Dice& dice,
                Budget& budget);

    /** @return a lifetime that no plan for that supply can pass */
    double GetBoundFor(const std::vector<double>& supply) const;

    /** @return how long m_plan can rotate, on the batteries and on the breach that is saved */
    double GetLife(const PartitionInput& input, const RunState& run) const;

    LifeAnswer AnswerRun(const PartitionInput& input, const RunState& run) const;

    bool m_mean;
    bool m_inRun;
    LifetimeGoal m_goal;
    std::optional<LifetimeSearch> m_search; //!< none if every target may be breached
    bool m_first{true};                     //!< until it has searched
    double m_effort{1};
    double m_end{0}; //!< when the life is expected to end, in seconds from the run's start
    TimePlan m_plan;
    std::optional<LongestRelayedLife> m_relayed; //!< does it all, if reports take relays
};

} // namespace ns3::wsn

#endif // WSN_LONGEST_LIFE_H
