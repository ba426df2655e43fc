// SPDX-License-Identifier: GPL-2.0-only

#include "placement.h"

#include "ns3/assert.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

Placement::Placement(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
    : m_map(map),
      m_bandwidth(bandwidth),
      m_subsetOf(map.GetSensorCount(), UNPLACED),
      m_sizes(subsets, 0)
{
}

uint32_t
Placement::GetSubset(uint32_t sensor) const
{
    return m_subsetOf[sensor];
}

bool
Placement::HasRoom(uint32_t subset) const
{
    return m_sizes[subset] < m_bandwidth;
}

void
Placement::Place(uint32_t sensor, uint32_t subset)
{
    NS_ASSERT(m_subsetOf[sensor] == UNPLACED && HasRoom(subset));
    m_subsetOf[sensor] = subset;
    ++m_sizes[subset];
}

void
Placement::Complete()
{
    const std::size_t targets = m_map.GetTargetCount();
    std::vector<bool> covered(m_sizes.size() * targets, false);
    const auto cover = [&](uint32_t sensor) {
        for (const uint32_t target : m_map.GetTargets(sensor))
        {
            covered[m_subsetOf[sensor] * targets + target] = true;
        }
    };
    std::vector<uint32_t> unplaced;
    for (uint32_t sensor = 0; sensor < m_subsetOf.size(); ++sensor)
    {
        if (m_subsetOf[sensor] == UNPLACED)
        {
            unplaced.push_back(sensor);
        }
        else
        {
            cover(sensor);
        }
    }

    for (const uint32_t sensor : unplaced)
    {
        const IndexRange own = m_map.GetTargets(sensor);
        uint32_t best = UNPLACED;
        std::ptrdiff_t bestGain = -1;
        for (uint32_t k = 0; k < m_sizes.size(); ++k)
        {
            const auto isNew = [&](uint32_t target) { return !covered[k * targets + target]; };
            const std::ptrdiff_t gain =
                HasRoom(k) ? std::count_if(own.begin(), own.end(), isNew) : -1;
            if (gain > bestGain)
            {
                best = k;
                bestGain = gain;
            }
        }
        if (best == UNPLACED)
        {
            return;
        }
        Place(sensor, best);
        cover(sensor);
    }
}

Schedule
Placement::ToSchedule(const std::vector<uint32_t>& names) const
{
    std::vector<std::vector<uint32_t>> subsets(m_sizes.size());
    for (uint32_t sensor = 0; sensor < m_subsetOf.size(); ++sensor)
    {
        if (m_subsetOf[sensor] != UNPLACED)
        {
            subsets[m_subsetOf[sensor]].push_back(names[sensor]);
        }
    }
    return MakeEqualShares(std::move(subsets));
}

} // namespace ns3::wsn
