// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LIFETIME_GOAL_H
#define WSN_LIFETIME_GOAL_H

#include "model/coverage/breach-counter.h"
#include "time-plan.h"

namespace ns3::wsn
{

/** What a subset costs at an optimum of the linear program, and what it must cost to improve it. */
struct Prices
{
    Costs sensors;
    Penalty breach;
    double cutoff{};
};

/**
 * A law that every plan keeps: least x its lifetime <= worth + penalty x its breach time, where the
 * breach time is the sum of the times for which each coverable stake is breached. Any prices give
 * one, if no subset costs less than `least` and all the energy would fetch `worth`.
 */
struct Cut
{
    double least;
    double worth;
    double penalty;
};

/**
 * What a plan is for. Each goal is a score to raise, and all but the first add one row to the
 * program, which is why one search serves them all.
 */
class LifetimeGoal
{
  public:
    /** The longest life, with covers only. The score is the lifetime. */
    static LifetimeGoal Covers(const CoverProblem& problem);

    /**
     * The longest life whose mean breach is within the limit. The score is the lifetime.
     * @param limit a share of the coverable stakes
     * @param credit the time for which all of them may be breached besides
     */
    static LifetimeGoal MeanBreach(const CoverProblem& problem, double limit, double credit = 0);

    /**
     * The least breach that lasts so long. The score is the lifetime x (2 - its mean breach), which
     * never falls as a plan is stretched: a subset's halves last twice as long as it does, and so
     * score as much even if they cover nothing.
     * @param lifetime above 0, and no more than the sum of the energies
     */
    static LifetimeGoal Lasting(const CoverageMap& map, uint32_t bandwidth, double lifetime);

    /** @return simplified */
    const CoverProblem& GetProblem() const;

    /** @return whether any subset that is not empty may be used, and the program has the row */
    bool PricesBreach() const;

    /** @return whether the lifetime is given */
    bool FixesLifetime() const;

    /** @return the part of a plan for another goal whose subsets this one may use */
    TimePlan Select(const TimePlan& plan) const;

    /** @return the coverable stakes that the subset leaves; 0 unless breach is priced */
    Stake CountBreach(const Sensors& sensors) const;

    /** @return what a unit of time with that breach adds to the score */
    double GetValue(Stake breach) const;

    /** @return what it takes of the row's capacity */
    double GetLoad(Stake breach) const;

    /**
     * @return the time that a unit of such a load's column stands for in a program. What Clp lets a
     *         column fall below 0 would free much of the row if its load were huge.
     */
    static double GetColumnTime(double load)
    {
        return load > 2 ? 1 / load : 1;
    }

    double GetCapacity() const;

    /** @return those that follow from the prices of the sensors' rows and of the goal's */
    Prices MakePrices(Costs sensors, double row) const;

    double GetScore(const TimePlan& plan) const;

    /** @return what the plan takes of the row, less the capacity */
    double GetExcess(const TimePlan& plan) const;

    /** Makes the plan keep to the energy and the row. It puts the least breach first. */
    void Fit(TimePlan& plan, const std::vector<double>& energy) const;

    /** @return a score that no plan can pass; perhaps infinite */
    double GetBound(const Cut& cut) const;

    /** @return the `least` with which the cut would give that bound */
    double GetLeast(const Cut& cut, double bound) const;

    /** @return a score that no plan can pass, from closed forms */
    double GetBound(const std::vector<double>& energy) const;

    /** @return a lifetime that no plan can pass, given such a score */
    double GetLongest(double bound) const;

    /**
     * Only if the lifetime is given.
     * @param bound on the score
     * @param met whether the schedule's score is within the searches' tolerance of that
     * @return a coverable breach rate that no plan can go below; the schedule's, if it is the least
     */
    double BoundRate(const Schedule& schedule, double bound, bool met) const;

  private:
    enum Rule
    {
        COVERS,
        MEAN_BREACH,
        LASTING,
    };

    LifetimeGoal(const CoverProblem& problem, Rule rule, double capacity);

    CoverProblem m_problem;
    Rule m_rule;
    double m_capacity;
    double m_unit;       //!< the stakes whose breach is a load of 1: as a rule, all coverable ones
    double m_allowed{0}; //!< the stakes that may be breached on average
    double m_surcharge{0}; //!< on the price of the row
    BreachCounter m_counter;
};

} // namespace ns3::wsn

#endif // WSN_LIFETIME_GOAL_H
