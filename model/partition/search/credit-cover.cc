// SPDX-License-Identifier: GPL-2.0-only

#include "credit-cover.h"

#include <algorithm>

namespace ns3::wsn
{

CreditCover::CreditCover(const Placement& shape)
    : m_map(shape.GetMap()),
      m_cover(shape),
      m_room(shape.GetSubsetCount(), shape.GetCapacity())
{
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        m_unplaced.push_back(static_cast<uint32_t>(m_map.GetSensors(target).size()));
        // The nth sensor earns n parts, and together they earn the stake.
        const double need = m_map.GetNeed(target);
        m_parts.push_back(static_cast<double>(Demand::Of(m_map).GetStake(target)) /
                          (need * (need + 1) / 2));
    }
}

double
CreditCover::CountNew(uint32_t sensor, uint32_t subset) const
{
    const Demand& demand = Demand::Of(m_map);
    double credit = 0;
    for (const uint32_t target : m_map.GetTargets(sensor))
    {
        const int64_t missing = -m_cover.CountSpare(target, subset);
        if (missing > 0 && missing <= std::min(m_room[subset], m_unplaced[target]))
        {
            credit += m_parts[target] * static_cast<double>(demand.GetNeed(target) - missing + 1);
        }
    }
    return credit;
}

void
CreditCover::Apply(const Swap& entry)
{
    m_cover.Apply(entry);
    --m_room[entry.to];
    for (const uint32_t target : m_map.GetTargets(entry.sensor))
    {
        --m_unplaced[target];
    }
}

} // namespace ns3::wsn
