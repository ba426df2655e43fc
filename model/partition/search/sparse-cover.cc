// SPDX-License-Identifier: GPL-2.0-only

#include "sparse-cover.h"

#include <cstdlib>

namespace ns3::wsn
{

SparseCover::SparseCover(const Placement& shape)
    : m_map(shape.GetMap()),
      m_demand(Demand::Of(m_map)),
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
        m_cells.resize(m_rows[target + 1],
                       HasTable(target) ? static_cast<uint32_t>(-GetNeed(target))
                                        : Placement::UNPLACED);
    }
}

Stake
SparseCover::CountNew(uint32_t sensor, uint32_t subset) const
{
    Stake sum = 0;
    for (const uint32_t target : m_map.GetTargets(sensor))
    {
        sum += CountSpare(target, subset) == -1 ? m_demand.GetStake(target) : 0;
    }
    return sum;
}

BreachChange
SparseCover::Evaluate(const Swap& swap) const
{
    BreachChange change{0, 0};
    VisitChanges(swap, [&](uint32_t target, uint32_t lostIn, uint32_t gainedIn) {
        if (lostIn != Placement::UNPLACED)
        {
            (lostIn == swap.from ? change.from : change.to) += m_demand.GetStake(target);
        }
        if (gainedIn != Placement::UNPLACED)
        {
            (gainedIn == swap.from ? change.from : change.to) -= m_demand.GetStake(target);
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
            return static_cast<int32_t>(first[other]) >= 0;
        });
    }
    Charge(5 * STEPS_A_UNIT);
    const uint32_t* last =
        std::lower_bound(first, m_cells.data() + m_rows[target + 1], Placement::UNPLACED);
    const auto [own, later] = std::equal_range(first, last, subset);
    const int32_t more = GetNeed(target) - 1;
    const auto startsCover = [&](const uint32_t* cell) {
        return more < last - cell && cell[more] == *cell;
    };
    CoverDistance distance{m_subsets, m_subsets};
    const std::ptrdiff_t size = last - first;
    const std::ptrdiff_t others = size - (later - own);
    for (std::ptrdiff_t step = 1; step <= others && distance.back == m_subsets; ++step)
    {
        const uint32_t* cell = own + (step > own - first ? size - step : -step);
        distance.back =
            startsCover(cell) ? subset - *cell + (subset < *cell ? m_subsets : 0) : m_subsets;
    }
    for (std::ptrdiff_t step = 0; step < others && distance.ahead == m_subsets; ++step)
    {
        const uint32_t* cell = later + (step < last - later ? step : step - size);
        distance.ahead =
            startsCover(cell) ? *cell - subset + (*cell < subset ? m_subsets : 0) : m_subsets;
    }
    return distance;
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
