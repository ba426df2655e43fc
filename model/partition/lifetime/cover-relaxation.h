// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVER_RELAXATION_H
#define WSN_COVER_RELAXATION_H

#include "cover-rest.h"
#include "model/partition/common/budget.h"

#include <cstddef>
#include <vector>

namespace ns3::wsn
{

/**
 * Bounds the cost of finishing a cover, by Lagrangian relaxation.
 *
 * Have each target offer a reward of 0 or more to each sensor that it lacks. A cover collects at
 * least the rewards of the targets that offer least for their stakes, and no sensor brings it more
 * than its targets' rewards less its cost. So any rewards give a bound, and subgradient steps only
 * make it tighter. Where targets may be left at a penalty, all count, and none offers more than it.
 */
class CoverRelaxation
{
  public:
    /** The draft, to which each CoverRest refers, and the costs must outlive this. */
    CoverRelaxation(const CoverDraft& draft, const Costs& costs, Penalty penalty);

    /** Sets each reward to the least that a candidate asks for a target. @return the bound */
    double Start(const CoverRest& rest);

    /** Starts from the rewards of the last Tighten() instead, at no bound. */
    void Resume(const CoverRest& rest);

    /**
     * Tries to raise the bound of the last Start() to the goal.
     * @return the best bound, to which GetPremium() then refers
     */
    double Tighten(const CoverRest& rest, double goal, int steps);

    /**
     * Goes on to the best rewards of all, by Clp, if that takes a small part of the budget. Where W
     * binds, steps often stay far from those. Not for use with a penalty.
     *
     * @return as Tighten()
     */
    double Solve(const CoverRest& rest, double goal, Budget& budget);

    /** @return what taking the candidate at this position adds to the bound; below 0 if it pays */
    double GetPremium(std::size_t position) const
    {
        return m_premiums[position];
    }

    /** @return the work since the last call */
    double TakeWork();

  private:
    /** What a target's stake and lack make of its reward. */
    struct Terms
    {
        double lack{1};
        double perStake{1}; //!< the lack, over the stake
        double scale{1};    //!< of the reward, and of its steps
        double ceiling{};
    };

    void SetTerms(const CoverRest& rest);

    /** @return the bound for the present rewards. It leaves m_slopes as their subgradient. */
    double Evaluate(const CoverRest& rest);

    /** @return the least that a cover collects. It sets m_slopes to how often, by target. */
    double SumPoorest(const CoverRest& rest);

    const CoverDraft& m_draft;
    const Costs& m_costs;
    double m_penalty;               //!< UNAVAILABLE if there is none
    std::vector<Terms> m_terms;     //!< by target
    std::vector<double> m_rewards;  //!< by target
    std::vector<double> m_slopes;   //!< by target
    std::vector<double> m_trial;    //!< by candidate, its cost less its rewards
    std::vector<double> m_premiums; //!< the same, at the best bound
    std::vector<uint32_t> m_poorest;
    std::vector<uint32_t> m_paying;
    double m_bound{0};
    double m_work{0};
};

} // namespace ns3::wsn

#endif // WSN_COVER_RELAXATION_H
