// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SPARSE_COVER_H
#define WSN_SPARSE_COVER_H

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

    int32_t CountNew(uint32_t sensor, uint32_t subset) const;
    BreachChange Evaluate(const Swap& swap) const;

    template <typename Visitor>
    void VisitChanges(const Swap& swap, const Visitor& visit) const
    {
        VisitMoves(swap, [&](uint32_t target, uint32_t from, uint32_t to) {
            const bool lost = from != Placement::UNPLACED && Count(target, from) == 1;
            const bool gained = to != Placement::UNPLACED && Count(target, to) == 0;
            if (lost || gained)
            {
                visit(target, lost ? from : Placement::UNPLACED, gained ? to : Placement::UNPLACED);
            }
        });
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

    /** @return how many of the subset's sensors cover the target; exact up to 2 */
    uint32_t Count(uint32_t target, uint32_t subset) const
    {
        const uint32_t* first = m_cells.data() + m_rows[target];
        if (HasTable(target))
        {
            return first[subset];
        }
        const uint32_t* last = m_cells.data() + m_rows[target + 1];
        const uint32_t* found = std::lower_bound(first, last, subset);
        if (found == last || *found != subset)
        {
            return 0;
        }
        return found + 1 != last && found[1] == subset ? 2 : 1;
    }

    void Move(uint32_t target, uint32_t from, uint32_t to);

    CoverageMap m_map;
    uint32_t m_subsets;

    /**
     * A row for each target. One with many sensors has a table of K counts. One with few has the
     * subsets of its sensors, sorted.
     */
    std::vector<uint32_t> m_cells;
    std::vector<uint32_t> m_rows; //!< where each row starts, and the last ends
};

} // namespace ns3::wsn

#endif // WSN_SPARSE_COVER_H
