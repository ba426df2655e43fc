// SPDX-License-Identifier: GPL-2.0-only

#include "sparse-cover.h"

#include <cstdlib>

namespace ns3::wsn
{

SparseCover::SparseCover(const Placement& shape)
    : m_map(shape.GetMap()),
      m_subsets(shape.GetSubsetCount()),
      m_rows{0}
{
    // A table is quicker, and may take this many times the memory of a list.
    constexpr std::size_t TABLE_FACTOR = 3;
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        const std::size_t degree = m_map.GetSensors(target).size();
        m_rows.push_back(m_rows.back() + (TABLE_FACTOR * degree >= m_subsets ? m_subsets : degree));
    }
    m_cells.reserve(m_rows.back());
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        m_cells.resize(m_rows[target + 1], HasTable(target) ? 0 : Placement::UNPLACED);
    }
}

int32_t
SparseCover::CountNew(uint32_t sensor, uint32_t subset) const
{
    int32_t count = 0;
    for (const uint32_t target : m_map.GetTargets(sensor))
    {
        count += Count(target, subset) == 0 ? 1 : 0;
    }
    return count;
}

BreachChange
SparseCover::Evaluate(const Swap& swap) const
{
    BreachChange change{0, 0};
    VisitChanges(swap, [&](uint32_t /* target */, uint32_t lostIn, uint32_t gainedIn) {
        if (lostIn != Placement::UNPLACED)
        {
            ++(lostIn == swap.from ? change.from : change.to);
        }
        if (gainedIn != Placement::UNPLACED)
        {
            --(gainedIn == swap.from ? change.from : change.to);
        }
    });
    return change;
}

CoverDistance
SparseCover::FindCover(uint32_t target, uint32_t subset) const
{
    const uint32_t* first = m_cells.data() + m_rows[target];
    if (HasTable(target))
    {
        return ScanForCover(subset, m_subsets, [&](uint32_t other) {
            Charge(1);
            return first[other] > 0;
        });
    }
    Charge(5 * STEPS_A_UNIT);
    const uint32_t* last =
        std::lower_bound(first, m_cells.data() + m_rows[target + 1], Placement::UNPLACED);
    if (first == last)
    {
        return {m_subsets, m_subsets};
    }
    const auto [own, later] = std::equal_range(first, last, subset);
    return {own != first ? subset - own[-1] : subset + m_subsets - last[-1],
            later != last ? *later - subset : *first + m_subsets - subset};
}

void
SparseCover::Apply(const Swap& swap)
{
    VisitMoves(swap,
               [this](uint32_t target, uint32_t from, uint32_t to) { Move(target, from, to); });
}

void
SparseCover::Move(uint32_t target, uint32_t from, uint32_t to)
{
    uint32_t* first = m_cells.data() + m_rows[target];
    if (HasTable(target))
    {
        if (from != Placement::UNPLACED)
        {
            --first[from];
        }
        if (to != Placement::UNPLACED)
        {
            ++first[to];
        }
        return;
    }
    uint32_t* last = m_cells.data() + m_rows[target + 1];
    uint32_t* old = std::lower_bound(first, last, from);
    uint32_t* place = std::lower_bound(first, last, to);
    Charge(2 * STEPS_A_UNIT + std::abs(place - old) / 8);
    if (place > old)
    {
        *std::copy(old + 1, place, old) = to;
    }
    else
    {
        std::copy_backward(place, old, old + 1);
        *place = to;
    }
}

} // namespace ns3::wsn
