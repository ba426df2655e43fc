// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TARGET_SET_H
#define WSN_TARGET_SET_H

#include "model/coverage/demand.h"
#include "model/steady-part.h"

#include <functional>
#include <vector>

namespace ns3::wsn
{

/**
 * The targets, and for how long each has had fewer watchers than it needs.
 *
 * A cycle costs time in proportion to its watchers, and touches the targets only of those that
 * came or went. Times are in ns-3 time steps.
 */
class TargetSet
{
    struct Target
    {
        int32_t lacking{0}; //!< its need, less its watchers
        bool breached{true};
        int64_t breachedSince{0}; //!< while it is
        int64_t breachTime{0};    //!< in breaches that have ended
        int64_t longestBreach{0}; //!< of those
    };

  public:
    /** The state at the start of a period. */
    struct Mark
    {
        std::vector<uint32_t> watchers;
        std::vector<std::pair<uint32_t, Target>> targets;
    };

    /** Some of the targets. */
    struct Amount
    {
        uint32_t count;
        Stake stakes;
    };

    /** Told of each target that becomes breached (true) or watched again (false). */
    using Observer = std::function<void(uint32_t target, bool breached)>;

    explicit TargetSet(const CoverageMap& map);

    /** From the given time on, exactly these sensors watch. Times must not go back. */
    void SetWatchers(int64_t from, const std::vector<uint32_t>& sensors, const Observer& observer);

    /** @return the targets breached at present, uncoverable ones included */
    Amount GetBreach() const;

    /** @return the target's total time breached, if the present watchers stay until the end */
    int64_t GetBreachTime(uint32_t target, int64_t end) const;

    /** @return the target's longest unbroken breach, likewise */
    int64_t GetLongestBreach(uint32_t target, int64_t end) const;

    /** @param targets all that may change before the period ends */
    void SetMark(Mark& mark, const std::vector<uint32_t>& targets) const;

    /** @return whether the watchers, and the age of each breach, are as at the mark */
    bool IsSteady(const Mark& mark, const Period& period) const;

    void Repeat(const Mark& mark, uint64_t times);

  private:
    int64_t GetOpenBreach(uint32_t target, int64_t end) const;
    void Start(int64_t from);
    void Add(uint32_t sensor);
    void Remove(uint32_t sensor);

    /** Ends or begins the target's breach, if its watchers say so. @return whether they do */
    bool Judge(uint32_t index, int64_t from);

    CoverageMap m_map;
    std::vector<Target> m_targets;
    std::vector<uint32_t> m_watchers;
    std::vector<uint64_t> m_lastRound; //!< by sensor: the last call that named it; 0 once removed
    uint64_t m_round{0};
    std::vector<uint32_t> m_crossed; //!< the targets whose need was met or lost in this round
    Amount m_breach;
};

} // namespace ns3::wsn

#endif // WSN_TARGET_SET_H
