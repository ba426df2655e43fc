// SPDX-License-Identifier: GPL-2.0-only

#include "slot-timer.h"

#include "slotted-channel.h"

#include "ns3/simulator.h"

#include <utility>

namespace ns3::wsn
{

SlotTimer::SlotTimer(Time airtime, uint32_t node)
    : m_airtime(std::move(airtime)),
      m_node(node)
{
}

void
SlotTimer::Start(const Transmission& transmission)
{
    const int64_t now = Simulator::Now().GetTimeStep();
    if (m_onAir.empty() || m_onAir.back().first != now)
    {
        Simulator::ScheduleWithContext(m_node, m_airtime, &SlotTimer::EndSlot, this);
    }
    m_onAir.emplace_back(now, transmission);
}

void
SlotTimer::EndSlot()
{
    const int64_t start = m_onAir.front().first;
    while (!m_onAir.empty() && m_onAir.front().first == start)
    {
        const Transmission& transmission = m_onAir.front().second;
        transmission.channel->Arrive(transmission);
        m_onAir.pop_front();
    }
}

} // namespace ns3::wsn
