// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LIFETIME_PROGRAM_H
#define WSN_LIFETIME_PROGRAM_H

#include "lifetime-goal.h"
#include "model/partition/common/linear-program.h"

#include <map>

namespace ns3::wsn
{

/** The linear program that shares the sensors' energy among the covers known so far. */
class LifetimeProgram
{
  public:
    /** The goal must outlive this. Only its capacity may change, before a SetEnergy(). */
    explicit LifetimeProgram(const LifetimeGoal& goal);

    /** @param lifetime roughly the optimum, and above 0; it sets the scale of the tolerances */
    void SetEnergy(const std::vector<double>& energy, double lifetime);

    /** @return false if the program has the cover already */
    bool Add(const Sensors& cover);

    /** @return whether covers were added since the last Solve() */
    bool HasNewCovers() const;

    /** @return whether the optimum was reached within the budget */
    bool Solve(Budget& budget);

    /** @return the covers that the last Solve() uses. It may overdraw sensors a little. */
    TimePlan GetPlan() const;

    /** @return what a unit more of each sensor's energy would add to the last optimum, and so on */
    Prices GetPrices() const;

    /** Drops the costliest covers once there are many, as they slow each pivot. */
    void Trim(const Prices& prices);

  private:
    using Known = std::map<Sensors, Stake>; //!< each cover, and its breach

    const LifetimeGoal& m_goal;
    uint32_t m_sensors;
    PackingProgram m_program;
    double m_unit{1};
    Known m_known;
    std::vector<Known::const_iterator> m_columns;
    std::size_t m_solved{0}; //!< how many of them were part of the last Solve()
    std::size_t m_basic{0};  //!< and of its basis
};

} // namespace ns3::wsn

#endif // WSN_LIFETIME_PROGRAM_H
