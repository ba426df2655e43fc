// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_METER_H
#define WSN_BREACH_METER_H

#include "model/coverage/moving-discs.h"
#include "target-set.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * Turns cycles and delivered reports into breach over time. Times are in ns-3 time steps.
 *
 * A cycle is judged once its reports are due, and the verdict holds for the whole cycle. One
 * that is cut off earlier has no verdict, and is left out rather than counted as breached.
 */
class BreachMeter
{
  public:
    /** Sums over the time measured so far. */
    struct Totals
    {
        long double targetTime{0};    //!< M x the time
        long double sensingBreach{0}; //!< of that, with no awake sensor
        long double breach{0};        //!< of that, with no delivered report
        int64_t covering{0};          //!< the time within the allowed breach
        long double uncoverable{0};   //!< of the breach, that of targets which no sensor covered
    };

    /** The state at the start of a period. */
    struct Mark
    {
        TargetSet::Mark sensed;
        TargetSet::Mark reported;
        TargetSet::Mark excused;
        Totals totals;
    };

    /** Told of each change of a target, with the start of the cycle in which it changed. */
    using Observer = std::function<void(uint32_t target, bool breached, int64_t since)>;

    /** @param discs if not null, each cycle's coverage is theirs; they must outlive this */
    BreachMeter(const CoverageMap& map, MovingDiscs* discs, Observer observer);

    void SetBreachLimit(double share);
    void StartCycle(int64_t now, int64_t window, const std::vector<uint32_t>& awake);

    /** @throws std::logic_error if it comes after the cycle's window */
    void AddReport(int64_t now, uint32_t sensor);

    /** Measures up to now. It may be called at any time without changing later results. */
    void Advance(int64_t now);

    const Totals& GetTotals() const;

    /** @return the sums, with each target counted by its area, in time linear in M */
    Totals WeighTotals(const std::vector<double>& areas) const;

    int64_t GetBreachTime(uint32_t target) const;
    int64_t GetLongestBreach(uint32_t target) const;

    /** @return the longest breach throughout which some sensor covered the target */
    int64_t GetLongestCoverableBreach(uint32_t target) const;

    // A period starts and ends at a cycle boundary, up to which the meter has been advanced.

    /** @param targets all that may change before the period ends */
    void SetMark(Mark& mark, const std::vector<uint32_t>& targets) const;
    bool IsSteady(const Mark& mark, const Period& period) const;
    void Repeat(const Mark& mark, const Period& period, uint64_t times);

  private:
    void AddWatcher(uint32_t sensor);

    /** Who watches what. Where things move, a target that is seen is its own watcher. */
    CoverageMap m_map;
    MovingDiscs* m_discs;
    uint32_t m_targets;
    uint32_t m_uncoverable;
    double m_breachLimit{0};
    uint32_t m_allowedBreach{0};
    Observer m_observer;
    TargetSet m_sensed;
    TargetSet m_reported;
    TargetSet m_excused;                 //!< reported or uncoverable; only where things move
    std::vector<uint32_t> m_watchers;    //!< that have reported in this cycle
    std::vector<uint32_t> m_beyondReach; //!< its uncoverable targets, where things move
    std::optional<int64_t> m_due; //!< when the present cycle can be judged, until it has been
    bool m_started{false};
    int64_t m_measuredUntil{0};
    Totals m_totals;
};

} // namespace ns3::wsn

#endif // WSN_BREACH_METER_H
