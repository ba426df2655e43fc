// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SOFT_PROGRAM_H
#define WSN_SOFT_PROGRAM_H

#include "lifetime-goal.h"
#include "model/partition/search/dice.h"

#include <unordered_set>

namespace ns3::wsn
{

/**
 * The program of LifetimeProgram, solved roughly by the method of multipliers. A sensor may be
 * overdrawn, and its price then rises above a center that follows slowly. So the prices are steady,
 * and they answer to each new cover at once, for far less work than one pivot. It proves nothing.
 *
 * The stiffness is the share of a typical price by which an overdraft of a whole battery raises it.
 */
class SoftProgram
{
  public:
    /** The goal must outlive this. Only its capacity may change, before a Start(). */
    explicit SoftProgram(const LifetimeGoal& goal);

    /**
     * Takes new energies, and the times of a plan that fits them and is not empty. It keeps its
     * prices, and the other covers that can still be used.
     *
     * @return the work of a Sweep()
     */
    double Start(const std::vector<double>& energy, const TimePlan& plan, double stiffness);

    /** Gives the cover the time that suits the prices. @return false if it has it already */
    bool Add(const Sensors& cover);

    /**
     * Adjusts each cover's time once, and moves the centers by a share of the way to the prices.
     * @return the work
     */
    double Sweep(double stiffness, double share);

    const Prices& GetPrices() const;

    /** @return any of the covers, in use or not; valid until the next change */
    const Sensors& PickCover(Dice& dice) const;

    /** @return the covers in use. It overdraws sensors a little. */
    TimePlan GetPlan() const;

    /** @return the score of that plan once it is cut to fit, as of one of the latest sweeps */
    double GetSafeScore() const;

  private:
    struct Column
    {
        Sensors cover;
        uint64_t hash;
        double value;
        double load;    //!< on the goal's row
        double give{0}; //!< the time that it takes to raise its cost by 1
        double time{0};
        uint32_t idle{0}; //!< for how many sweeps it has had no time
    };

    /** A sensor, or last of all the goal's row. */
    struct Row
    {
        double level{0}; //!< its price, unless that is below 0
        double slope{0}; //!< of the level, by load
        double center{0};
    };

    /** Prices each sensor mostly by its targets, and so that the plan's covers cost about 1. */
    void GuessCenters(const TimePlan& plan);

    /** Sets the rows for the energy, with no load on them. */
    void EmptyRows(const TimePlan& plan);

    /** @return the cover as a new column with no time, or null if there is one already */
    Column* Enlist(const Sensors& cover);

    void Shift(Column& column, double time);
    void Adjust(Column& column);
    void Publish();

    /** Drops the covers that have had no time for longest, once they are many. */
    void Trim();

    const LifetimeGoal& m_goal;
    std::vector<double> m_energy;
    std::vector<Row> m_rows;
    std::vector<Column> m_columns;
    std::unordered_set<uint64_t> m_known; //!< their hashes
    double m_stiffness{1};
    uint64_t m_sweeps{0};
    Prices m_prices;
    double m_safeScore{0};
};

} // namespace ns3::wsn

#endif // WSN_SOFT_PROGRAM_H
