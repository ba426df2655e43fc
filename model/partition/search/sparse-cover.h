// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SPARSE_COVER_H
#define WSN_SPARSE_COVER_H

#include "model/coverage/demand.h"
#include "swap.h"
#include "work-meter.h"

#include <algorithm>
#include <vector>

namespace ns3::wsn
{

/**
 * How often each subset covers each target, in memory that grows with the links alone.
 * DenseCover describes the methods.
 */
class SparseCover : public WorkMeter
{
  public:
    explicit SparseCover(const Placement& shape);

    Stake CountNew(uint32_t sensor, uint32_t subset) const;
    BreachChange Evaluate(const Swap& swap) const;

    template <typename Visitor>
    void VisitChanges(const Swap& swap, const Visitor& visit) const
    {
        VisitMoves(swap, [&](uint32_t target, uint32_t from, uint32_t to) {
            const bool lost = from != Placement::UNPLACED && CountSpare(target, from) == 0;
            const bool gained = to != Placement::UNPLACED && CountSpare(target, to) == -1;
            if (lost || gained)
            {
                visit(target, lost ? from : Placement::UNPLACED, gained ? to : Placement::UNPLACED);
            }
        });
    }

    /** @return the target's sensors in the subset less its need; exact up to 1 */
    int32_t CountSpare(uint32_t target, uint32_t subset) const
    {
        const uint32_t* first = m_cells.data() + m_rows[target];
        if (HasTable(target))
        {
            return static_cast<int32_t>(first[subset]);
        }
        const uint32_t* last = m_cells.data() + m_rows[target + 1];
        const uint32_t* found = std::lower_bound(first, last, subset);
        int32_t spare = -GetNeed(target);
        for (; found != last && *found == subset && spare < 1; ++found)
        {
            ++spare;
        }
        return spare;
    }

    bool Covers(uint32_t target, uint32_t subset) const
    {
        return CountSpare(target, subset) >= 0;
    }

    CoverDistance FindCover(uint32_t target, uint32_t subset) const;
    void Apply(const Swap& swap);

  private:
    /** Calls visit(target, from, to) for each target that just one of the two sensors covers. */
    template <typename Visitor>
    void VisitMoves(const Swap& swap, const Visitor& visit) const
    {
        const IndexRange others =
            swap.other < m_map.GetSensorCount() ? m_map.GetTargets(swap.other) : IndexRange();
        const IndexRange own = m_map.GetTargets(swap.sensor);
        Charge(STEPS_A_UNIT * (own.size() + others.size()));
        IndexRange::Iterator other = others.begin();
        for (const uint32_t target : own)
        {
            for (; other != others.end() && *other < target; ++other)
            {
                visit(*other, swap.to, swap.from);
            }
            if (other != others.end() && *other == target)
            {
                ++other;
            }
            else
            {
                visit(target, swap.from, swap.to);
            }
        }
        for (; other != others.end(); ++other)
        {
            visit(*other, swap.to, swap.from);
        }
    }

    bool HasTable(uint32_t target) const
    {
        return m_rows[target + 1] - m_rows[target] == m_subsets;
    }

    /** A need that no map can meet must still fit the type. */
    int32_t GetNeed(uint32_t target) const
    {
        return static_cast<int32_t>(
            std::min(m_demand.GetNeed(target), CoverageMap::MAX_SENSORS + 1));
    }

    void Move(uint32_t target, uint32_t from, uint32_t to);

    CoverageMap m_map;
    Demand m_demand;
    uint32_t m_subsets;

    /**
     * A row for each target. One with many sensors has a table of K counts, less its need. One with
     * few has the subsets of its sensors, sorted.
     */
    std::vector<uint32_t> m_cells;
    std::vector<uint32_t> m_rows; //!< where each row starts, and the last ends
};

} // namespace ns3::wsn

#endif // WSN_SPARSE_COVER_H
