// SPDX-License-Identifier: GPL-2.0-only

#include "weighed-cover.h"

#include "model/coverage/demand.h"

#include <algorithm>

namespace ns3::wsn
{

WeighedCover::WeighedCover(const Placement& shape, bool tables)
    : DenseCover(shape),
      m_map(shape.GetMap()),
      m_tables(tables),
      m_stride((m_map.GetSensorCount() + 1) | 1) // if odd, a column spreads over the whole cache
{
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        m_stakes.push_back(Demand::Of(m_map).GetStake(target));
    }
    if (!tables)
    {
        return;
    }
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        m_sensorsOf.push_back(m_map.GetSensors(target));
    }
    m_sole.resize(m_stride, 0);
    m_shared.resize(m_stride * m_stride, 0);
    m_subsetOf.resize(m_stride, Placement::UNPLACED);
    std::vector<Stake> row(m_stride, 0);
    m_new = row;
    for (uint32_t sensor = 0; sensor < m_map.GetSensorCount(); ++sensor)
    {
        row[sensor] = SumNew(sensor, 0, Adder{m_stakes.data()});
    }
    for (uint32_t subset = 0; subset < shape.GetSubsetCount(); ++subset)
    {
        m_new.insert(m_new.end(), row.begin(), row.end());
    }
}

void
WeighedCover::Apply(const Swap& swap)
{
    if (!m_tables)
    {
        DenseCover::Apply(swap);
        return;
    }
    Enter(swap, swap.from, -1);
    Enter(swap, swap.to, -1);
    DenseCover::Apply(swap);
    m_subsetOf[swap.sensor] = swap.to;
    m_subsetOf[swap.other] = swap.from;
    Enter(swap, swap.from, 1);
    Enter(swap, swap.to, 1);
}

void
WeighedCover::Enter(const Swap& swap, uint32_t subset, Stake sign)
{
    for (std::size_t word = 0; word < GetWidth(); ++word)
    {
        const Summary& summary = GetSummary(subset)[word];
        uint64_t bits = GetTargets(swap.sensor)[word] | GetTargets(swap.other)[word];
        for (bits &= summary.nearly | summary.barely; bits != 0; bits &= bits - 1)
        {
            const int bit = __builtin_ctzll(bits);
            const auto target = static_cast<uint32_t>(word * BITS + bit);
            EnterTarget(target, subset, sign * m_stakes[target], (summary.barely >> bit & 1) != 0);
        }
    }
}

void
WeighedCover::EnterTarget(uint32_t target, uint32_t subset, Stake stake, bool barely)
{
    const IndexRange sensors = m_sensorsOf[target];
    const auto add = [&](Stake* row, Stake amount) {
        Charge(4 + sensors.size() / 2);
        for (const uint32_t sensor : sensors)
        {
            row[sensor] += amount;
        }
    };
    if (!barely)
    {
        add(&m_new[(subset + 1) * m_stride], stake);
    }
    // Once a member has left, a target that was barely covered is nearly so, and one that was
    // nearly covered is out of one sensor's reach.
    uint32_t members = Demand::Of(m_map).GetNeed(target) - (barely ? 0 : 1);
    for (std::size_t i = 0; i < sensors.size() && members > 0; ++i)
    {
        if (m_subsetOf[sensors[i]] == subset)
        {
            add(&m_shared[sensors[i] * m_stride], barely ? stake : -stake);
            m_sole[sensors[i]] += barely ? stake : 0;
            --members;
        }
    }
}

} // namespace ns3::wsn
