// SPDX-License-Identifier: GPL-2.0-only

#include "coverage-tracker.h"

#include <utility>

namespace ns3::wsn
{

namespace
{

std::vector<Ptr<MobilityModel>>
JoinModels(std::vector<Ptr<MobilityModel>> first, const std::vector<Ptr<MobilityModel>>& second)
{
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace

CoverageTracker::CoverageTracker(std::shared_ptr<MovingDiscs> discs,
                                 const std::vector<Ptr<MobilityModel>>& sensors,
                                 const std::vector<Ptr<MobilityModel>>& targets)
    : m_discs(std::move(discs)),
      m_sensors(static_cast<uint32_t>(sensors.size())),
      m_watcher(JoinModels(sensors, targets))
{
}

bool
CoverageTracker::Update()
{
    const uint64_t version = m_discs->GetVersion();
    m_watcher.Update([this](uint32_t index, const Point& at) {
        if (index < m_sensors)
        {
            m_discs->MoveSensor(index, at);
        }
        else
        {
            m_discs->MoveTarget(index - m_sensors, at);
        }
    });
    return m_discs->GetVersion() != version;
}

bool
CoverageTracker::IsAtRest() const
{
    return m_watcher.IsAtRest();
}

const CoverageMap&
CoverageTracker::GetMap() const
{
    return m_discs->GetMap();
}

} // namespace ns3::wsn
