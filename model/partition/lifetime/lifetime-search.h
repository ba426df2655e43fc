// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LIFETIME_SEARCH_H
#define WSN_LIFETIME_SEARCH_H

#include "cover-list.h"
#include "lifetime-program.h"
#include "local-pricing.h"

namespace ns3::wsn
{

/**
 * Finds the best plan for a goal by column generation. It keeps its covers and its proof from one
 * call to the next, so a call for energies that have changed little is quick.
 */
class LifetimeSearch
{
  public:
    /** The work of a search from cold, at an effort of 1. */
    static constexpr double WORK = 8e8;

    /** A plan that falls short of the bound by no more than this share counts as proved. */
    static constexpr double TOLERANCE = 1e-7;

    /** A share of a score that is not worth much work. In a run, whole cycles cost a plan more. */
    static constexpr double SLIGHT = 1e-4;

    struct Findings
    {
        TimePlan plan;
        double bound;
        Prices proof;
    };

    explicit LifetimeSearch(const LifetimeGoal& goal);
    LifetimeSearch(const LifetimeSearch&) = delete;
    LifetimeSearch& operator=(const LifetimeSearch&) = delete;

    /** Sets the goal of the next Run(), which may differ from the last only in its capacity. */
    void SetGoal(const LifetimeGoal& goal);

    /**
     * Takes what holds of another search's findings, before the first Run(). Both must be for the
     * same map and energies, and the other's goal must be no stricter: in W, or in the limit.
     */
    void Learn(const Findings& other, const std::vector<double>& energy);

    Findings GetFindings() const;

    /**
     * @param energy by sensor, and finite; 0 for one that cannot be used
     * @param budget for a start from cold. A later call takes a part, by how much has changed.
     */
    void Run(const std::vector<double>& energy, Dice& dice, Budget budget);

    /** Goes on to a proof for energies that are close to those of the last Run(). */
    void Resume(const std::vector<double>& energy, Dice& dice, Budget budget);

    /** Learns the covers of a plan for the last energies, and takes the plan if it is better. */
    void Suggest(TimePlan plan);

    /** @return the best plan of the last Run(), which overdraws no sensor */
    const TimePlan& GetPlan() const;

    double GetScore() const;

    /** @return a score that no plan can pass */
    double GetBound() const;

    /** @return the same for other energies, from what it has proved and with no search */
    double GetBoundFor(const std::vector<double>& energy) const;

    /** @return whether the plan meets the bound */
    bool IsProved() const;

  private:
    /** What came of a search for covers that would improve the optimum. */
    enum Verdict
    {
        FOUND,
        OPEN, //!< none so far
        NONE,
    };

    /**
     * Takes the new energies, and what still holds of the plan and the bound.
     * @return how much has changed; 1 or more if everything has
     */
    double TakeEnergy(const std::vector<double>& energy);

    bool IsDone() const;
    void Seed(Dice& dice, Budget& budget);

    /** Takes a greedy plan if that is all it needs to be done, as it often is after a death. */
    void MendGreedily(Dice dice, Budget budget);

    /** Where there is no plan, looks for a cover within W, or for a proof that there is none. */
    void FindFirstCover(Dice& dice, Budget budget);

    /** Brings the plan near the optimum, by the method that suits the network and the budget. */
    void Approach(bool cold, Dice& dice, Budget& budget);

    /** @return the work in which LocalPricing::Approach() comes near the optimum */
    double GetApproachWork() const;

    /** Makes it the plan, unless it is worse. */
    void Offer(TimePlan plan);

    /** Solves and prices in turn, until there is a proof or the budget is spent. */
    void Generate(Dice& dice, Budget budget);

    /** Sets m_optimum and m_prices. @return whether the program was solved, with budget to spare */
    bool Solve(Budget& budget);

    /** Prices exactly, and first tries to list the covers if they look few. */
    Verdict TryToProve(double work, Budget& budget);

    Verdict PriceExactly(Budget budget);

    /** Gets what bound it can out of prices that need not be optimal. */
    void TightenBound(const Prices& prices, Budget budget);

    /** @return the cut of these prices, if no cover costs less than `least` */
    Cut MakeCut(const Prices& prices, double least) const;

    /** Lowers the bound if it can, given that no cover costs less than `least`. */
    void NoteBound(const Prices& prices, double least);

    LifetimeGoal m_goal;
    CoverDraft m_draft;
    LifetimeProgram m_program;
    LocalPricing m_pricing;
    std::vector<double> m_energy;
    std::vector<double> m_fullEnergy; //!< the most that each sensor has had
    double m_longest{0};              //!< of the earlier plans
    double m_credit{0}; //!< earned by changes and not yet spent, as a share of a budget
    double m_scale{0};  //!< the lifetime that the program was last scaled for
    TimePlan m_plan;
    double m_score{0};           //!< of the plan
    TimePlan m_optimum;          //!< where the program last got to
    Prices m_prices;             //!< of the last optimum that it reached
    double m_goodGap{TOLERANCE}; //!< the share of the bound by which this Run() may fall short
    double m_bound{0};
    double m_ceiling{UNAVAILABLE};   //!< a bound that was learned
    Prices m_proof;                  //!< at which no cover costs less than the cutoff; or none
    std::optional<CoverList> m_list; //!< which makes exact pricing quick
};

} // namespace ns3::wsn

#endif // WSN_LIFETIME_SEARCH_H
