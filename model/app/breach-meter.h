// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_METER_H
#define WSN_BREACH_METER_H

#include "model/coverage/moving-discs.h"
#include "stake-time.h"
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
    /** Sums over the targets and the time measured so far. */
    template <typename Number>
    struct Sums
    {
        Number targetTime{0};
        Number sensingBreach{0}; //!< of that, with too few awake sensors
        Number breach{0};        //!< of that, with too few delivered reports
        Number uncoverable{0};   //!< of the breach, that of targets which too few sensors covered
    };

    using AreaSums = Sums<long double>;

    struct Totals
    {
        Sums<long double> targets;
        Sums<StakeTime> stakes;
        int64_t covering{0}; //!< the time within the allowed breach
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

    /**
     * A sensor has one report in a cycle at most, and the link delivers no repeat of it.
     * @throws std::logic_error if it comes after the cycle's window
     */
    void AddReport(int64_t now, uint32_t sensor);

    /** Measures up to now. It may be called at any time without changing later results. */
    void Advance(int64_t now);

    const Totals& GetTotals() const;

    /** @return the sums, with each target counted by its area, in time linear in M */
    AreaSums WeighTotals(const std::vector<double>& areas) const;

    int64_t GetBreachTime(uint32_t target) const;
    int64_t GetLongestBreach(uint32_t target) const;

    /** @return the longest breach throughout which the target was coverable */
    int64_t GetLongestCoverableBreach(uint32_t target) const;

    // A period starts and ends at a cycle boundary, up to which the meter has been advanced.

    /** @param targets all that may change before the period ends */
    void SetMark(Mark& mark, const std::vector<uint32_t>& targets) const;
    bool IsSteady(const Mark& mark, const Period& period) const;
    void Repeat(const Mark& mark, const Period& period, uint64_t times);

  private:
    void AddWatcher(uint32_t sensor);

    /** Where things move, takes from the watchers the targets that too few sensors have seen. */
    void DropWanting();

    /** Gives the present cycle its verdict. */
    void Judge();

    /** Who watches what. Where things move, a target that enough see is its own watcher. */
    CoverageMap m_map;
    Demand m_demand;
    MovingDiscs* m_discs;
    TargetSet::Amount m_uncoverable;
    double m_breachLimit{0};
    Stake m_allowedBreach{0};
    Observer m_observer;
    TargetSet m_sensed;
    TargetSet m_reported;
    TargetSet m_excused;                 //!< reported or uncoverable; only where things move
    std::vector<uint32_t> m_watchers;    //!< that have reported in this cycle
    std::vector<uint32_t> m_beyondReach; //!< its uncoverable targets, where things move
    std::vector<uint32_t> m_sightings;   //!< by target; all 0 outside DropWanting()
    std::optional<int64_t> m_due; //!< when the present cycle can be judged, until it has been
    bool m_started{false};
    int64_t m_measuredUntil{0};
    Totals m_totals;
};

} // namespace ns3::wsn

#endif // WSN_BREACH_METER_H
