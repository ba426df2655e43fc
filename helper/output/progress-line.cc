// SPDX-License-Identifier: GPL-2.0-only

#include "progress-line.h"

#include "helper/support/prose.h"
#include "model/energy/source-units.h"
#include "tables.h"

#include "ns3/simulator.h"

namespace ns3::wsn
{

ProgressLine::ProgressLine(const Network& network,
                           std::ostream& terminal,
                           std::chrono::milliseconds interval)
    : m_network(network),
      m_terminal(terminal),
      m_interval(interval),
      m_due(std::chrono::steady_clock::now() + interval),
      m_onEpoch(network, &RunTaps::epoch, MakeCallback(&ProgressLine::OnEpoch, this)),
      m_onCycle(network, &RunTaps::cycle, MakeCallback(&ProgressLine::OnCycle, this))
{
}

ProgressLine::~ProgressLine()
{
    if (m_shown)
    {
        m_terminal << WIPE_LINE << std::flush;
    }
}

void
ProgressLine::OnEpoch(const Epoch& epoch)
{
    m_unrouted = epoch.unrouted.size();
    m_living = epoch.input.living.size() + m_unrouted;
    Update();
}

void
ProgressLine::OnCycle()
{
    if (++m_cycles % 16 == 0)
    {
        Update();
    }
}

void
ProgressLine::Update()
{
    const auto now = std::chrono::steady_clock::now();
    if (now < m_due)
    {
        return;
    }
    m_due = now + m_interval;
    m_shown = true;

    const uint32_t sensors = m_network.GetSensorNodes().GetN();
    double used = 0;
    double total = 0;
    for (uint32_t sensor = 0; sensor < sensors; ++sensor)
    {
        used += m_network.GetSensor(sensor)->GetEnergyModel()->GetTotalEnergyConsumption();
        total += GetCapacity(*m_network.GetBattery(sensor));
    }
    m_terminal << WIPE_LINE << DescribeDuration(Simulator::Now()) << " simulated, " << m_living
               << " of " << sensors << " sensors alive"
               << (m_unrouted > 0 ? " (" + std::to_string(m_unrouted) + " cut off)" : "") << ", "
               << static_cast<int>(100 * used / total) << "% of the energy used" << std::flush;
}

} // namespace ns3::wsn
