// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FLOW_PROGRAM_H
#define WSN_FLOW_PROGRAM_H

#include "flow-peeling.h"
#include "model/partition/common/linear-program.h"

#include <memory>
#include <set>

namespace ns3::wsn
{

/**
 * The linear program that shares the sensors' joules among the covers and the hops known so far.
 * Each sensor has a row for its supply, and one by which it sends what it senses and receives.
 */
class FlowProgram
{
  public:
    /**
     * @param goal it must outlive this. Only its capacity may change, before a SetSupply().
     * @param next by sensor, a first hop to know of; NOWHERE for one that is not to be used
     * @param lifetime roughly the optimum, and above 0; it sets the scale of the tolerances
     */
    FlowProgram(const LifetimeGoal& goal,
                std::shared_ptr<const Relaying> relaying,
                const std::vector<uint32_t>& next,
                const std::vector<double>& supply,
                double lifetime);

    /** Takes the new relaying, if all its columns hold under that and those first hops. */
    bool Adopt(std::shared_ptr<const Relaying> relaying, const std::vector<uint32_t>& next);

    void SetSupply(const std::vector<double>& supply, double lifetime);

    /** @return the lifetime that it is scaled for */
    double GetScale() const;

    /** @return false if the program has the cover already */
    bool AddCover(const Sensors& cover);

    /** Adds covers as one column, which keeps the proportions of their times. */
    void AddBundle(const TimePlan& covers);

    void AddHop(uint32_t from, uint32_t to);

    /** Adds the paths of these sensors, and any that are cheaper than the last optimum's. */
    void AddPaths(const Relaying::Paths& paths, Sensors sensors);

    /** @return whether any were added since the last Solve() */
    bool HasNewColumns() const;

    /** @return whether the optimum was reached within the budget */
    bool Solve(Budget& budget);

    // The next three tell of the last Solve(), which may overdraw sensors a little.

    TimePlan GetPlan() const;
    HopFlows GetFlows() const;

    /** @return with the sensors' prices for a joule */
    Prices GetPrices() const;

    /** Drops the costliest columns once there are many, as they slow each pivot. */
    void Trim();

  private:
    /** Covers, or else a hop; or neither, for the time by which a plan falls short of its goal. */
    struct Column
    {
        bool IsHop() const
        {
            return from != Relaying::NOWHERE;
        }

        bool HasCovers() const
        {
            return !covers.covers.empty();
        }

        TimePlan covers;
        uint32_t from{Relaying::NOWHERE};
        uint32_t to{};
        Relaying::Hop hop{};
        std::size_t links{};
    };

    std::vector<double> GetCapacities(const std::vector<double>& supply) const;

    const LifetimeGoal& m_goal;
    std::shared_ptr<const Relaying> m_relaying;
    uint32_t m_sensors;
    std::vector<double> m_watts; //!< by sensor, the unit of its supply's row; 0 if it is not used
    double m_unit;               //!< of time
    PackingProgram m_program;
    std::vector<Column> m_columns;
    std::set<Sensors> m_covers;
    std::set<std::pair<uint32_t, uint32_t>> m_hops;
    std::size_t m_solved{0}; //!< how many columns were part of the last Solve()
    std::size_t m_basic{0};  //!< and how many of its basis were covers
};

} // namespace ns3::wsn

#endif // WSN_FLOW_PROGRAM_H
