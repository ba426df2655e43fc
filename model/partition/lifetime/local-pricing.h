// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LOCAL_PRICING_H
#define WSN_LOCAL_PRICING_H

#include "cover-draft.h"
#include "model/partition/common/budget.h"
#include "model/partition/search/dice.h"
#include "soft-program.h"

#include <functional>

namespace ns3::wsn
{

/** The heuristic half of column generation: many short searches, each from a known cover. */
class LocalPricing
{
  public:
    /** The goal and the draft, which is scratch space, must outlive this. */
    LocalPricing(const LifetimeGoal& goal, CoverDraft& draft);

    /**
     * Improves a plan with no linear program: a SoftProgram answers to each cover as it is found.
     *
     * @param plan fits the energy, and is not empty
     * @param enough a score at which to stop early
     * @return a plan that overdraws sensors a little
     */
    TimePlan Approach(const std::vector<double>& energy,
                      const TimePlan& plan,
                      double enough,
                      Dice& dice,
                      Budget budget);

    /** @return those at which the last Approach() ended; empty before the first */
    const Prices& GetSteadyPrices() const;

    /**
     * Adds covers that would improve the program's optimum, which is not empty.
     * @param add gives the program a cover, and says whether it is new
     * @param programWork what the optimum took to find
     * @return how many
     */
    std::size_t Price(const std::function<bool(const Sensors&)>& add,
                      const TimePlan& optimum,
                      const Prices& prices,
                      double programWork,
                      Dice& dice,
                      Budget budget);

    /** The searches of Price() grow longer as they fail. This makes them short again. */
    void Restart();

  private:
    /** The work of a search for each sensor of a cover, at first and at least. */
    static constexpr double LEAST_WORK = 1000;

    /** @return a cover that is found from this one, if it costs less than the cutoff */
    std::optional<Sensors> Seek(const Sensors& start,
                                const Prices& prices,
                                Dice& dice,
                                Budget budget);

    const LifetimeGoal& m_goal;
    CoverDraft& m_draft;
    SoftProgram m_soft;
    double m_work{LEAST_WORK};
};

} // namespace ns3::wsn

#endif // WSN_LOCAL_PRICING_H
