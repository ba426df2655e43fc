// SPDX-License-Identifier: GPL-2.0-only

#include "memberships.h"

#include <algorithm>

namespace ns3::wsn
{

Memberships::Memberships(const CoverageMap& map, uint32_t subsets)
    : m_map(map),
      m_sensors(map.GetSensorCount()),
      m_targets(map.GetTargetCount()),
      m_members(subsets, m_sensors),
      m_withCopies(std::size_t{subsets} + 1, m_sensors),
      m_levels(std::size_t{subsets} + 1, {0, m_members.GetWidth()}),
      m_copies(m_sensors, subsets),
      m_sizes(subsets, map.GetSensorCount())
{
    std::vector<Cover> covers(m_targets);
    std::vector<uint32_t> sole(m_sensors, 0);
    bool hasSole = false;
    for (uint32_t target = 0; target < m_targets; ++target)
    {
        Cover& cover = covers[target];
        for (const uint32_t sensor : map.GetSensors(target))
        {
            ++cover.count;
            cover.sensors ^= sensor;
        }
        if (cover.count == 1)
        {
            ++sole[cover.sensors];
            hasSole = true;
        }
    }
    m_hasSole.assign(subsets, hasSole ? 1 : 0);
    m_covers.reserve(subsets * m_targets);
    m_sole.reserve(subsets * m_sensors);
    for (uint32_t k = 0; k < subsets; ++k)
    {
        m_covers.insert(m_covers.end(), covers.begin(), covers.end());
        m_sole.insert(m_sole.end(), sole.begin(), sole.end());
        for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
        {
            m_members.Flip(k, sensor);
        }
    }
    m_levels[subsets] = {map.GetSensorCount(), 0};
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        m_withCopies.Flip(subsets, sensor);
        m_targetsOf.push_back(m_map.GetTargets(sensor));
    }
}

void
Memberships::Delete(uint32_t subset, uint32_t sensor)
{
    const uint32_t copies = --m_copies[sensor];
    --m_sizes[subset];
    m_members.Flip(subset, sensor);
    m_withCopies.Flip(copies + 1, sensor);
    m_withCopies.Flip(copies, sensor);
    --m_levels[copies + 1].sensors;
    Level& level = m_levels[copies];
    level = {level.sensors + 1, std::min(level.firstWord, sensor / BitRows::BITS)};

    for (const uint32_t target : m_targetsOf[sensor])
    {
        Cover& cover = m_covers[subset * m_targets + target];
        cover.sensors ^= sensor;
        if (--cover.count == 1)
        {
            ++m_sole[subset * m_sensors + cover.sensors];
            m_hasSole[subset] = 1;
        }
    }
}

} // namespace ns3::wsn
