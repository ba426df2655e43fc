// SPDX-License-Identifier: GPL-2.0-only

#include "swap-proposer.h"

#include <algorithm>

namespace ns3::wsn
{

double
CountNeighbors(const CoverageMap& map)
{
    constexpr uint32_t SAMPLE = 64;
    const uint32_t sensors = map.GetSensorCount();
    std::vector<uint32_t> seenBy(sensors, sensors);
    double neighbors = 0;
    double sampled = 0;
    uint64_t steps = 0;
    for (uint32_t sensor = 0; sensor < sensors && steps <= map.GetLinkCount() + 100'000;
         sensor += sensors / SAMPLE + 1)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            for (const uint32_t other : map.GetSensors(target))
            {
                neighbors += seenBy[other] != sensor ? 1 : 0;
                seenBy[other] = sensor;
                ++steps;
            }
        }
        ++sampled;
    }
    return neighbors / sampled;
}

SwapProposer::SwapProposer(const Placement& shape)
    : m_map(shape.GetMap()),
      m_sensors(m_map.GetSensorCount()),
      m_crowded(shape.CountSeats() < m_sensors),
      m_neighbors(CountNeighbors(m_map)),
      m_moveTurns(shape.CountSeats() > m_sensors ? ROUND / 4 : 0),
      m_nearTurns(
          static_cast<uint32_t>(0.9 * (ROUND - m_moveTurns) * (1 - m_neighbors / m_sensors))),
      m_gatherTurns(m_map.HasNeeds() ? m_nearTurns / 2 : 0)
{
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        m_targetsOf.push_back(m_map.GetTargets(sensor));
    }
    for (uint32_t target = 0; target < m_map.GetTargetCount(); ++target)
    {
        m_sensorsOf.push_back(m_map.GetSensors(target));
    }
}

double
SwapProposer::CountPartners() const
{
    return std::max(1.0, m_neighbors);
}

} // namespace ns3::wsn
