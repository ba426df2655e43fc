// SPDX-License-Identifier: GPL-2.0-only

#include "slow-run-note.h"

#include "helper/scenario/energy-builder.h"
#include "helper/support/prose.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

// Work is counted in events and frames, of which a million take about a third of a second.
constexpr uint64_t SAMPLED_WORK = 1'000'000;
constexpr double SLOW_WORK = 15e6;

} // namespace

SlowRunNote::SlowRunNote(const Network& network, std::ostream& os, std::string start)
    : m_network(network),
      m_os(os),
      m_start(std::move(start)),
      m_began(std::chrono::steady_clock::now()),
      m_eventsBefore(Simulator::GetEventCount()),
      m_onCycle(network, &RunTaps::cycle, MakeCallback(&SlowRunNote::OnCycle, this))
{
}

void
SlowRunNote::OnCycle()
{
    if (m_judged)
    {
        return;
    }
    // The events of setting up the nodes say nothing of the pace.
    const uint64_t frames = m_network.GetLink()->GetCounts().framesSent;
    m_eventsBefore = frames == 0 ? Simulator::GetEventCount() : m_eventsBefore;
    const uint64_t work = Simulator::GetEventCount() - m_eventsBefore + frames;
    if (work < SAMPLED_WORK)
    {
        return;
    }
    m_judged = true;
    const Summary summary = m_network.GetSummary();
    const double done = EstimateShareDone(summary);
    if (summary.skippedCycles > 0 || done == 0 || static_cast<double>(work) / done < SLOW_WORK)
    {
        return;
    }
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - m_began;
    m_os << m_start << "every packet is simulated, as " << summary.whyNoneSkipped
         << ", so this run may take "
         << (m_network.GetRouter() ? "up to " : "") // lost routes can end it with energy left
         << "about " << DescribeWait((spent.count() - summary.solveTime) / done)
         << "; an earlier --stop, such as --stop=1d, would shorten it\n";
}

double
SlowRunNote::EstimateShareDone(const Summary& summary) const
{
    double capacity = 0;
    for (uint32_t sensor = 0; sensor < m_network.GetSensorNodes().GetN(); ++sensor)
    {
        const bool recharges =
            PeekPointer(FindHarvester(m_network.GetSensorNodes().Get(sensor))) != nullptr;
        capacity += recharges ? HUGE_VAL : GetCapacity(*m_network.GetBattery(sensor));
    }
    double done = summary.energyUsed / capacity;
    for (const Time& end : {ReadAttribute<TimeValue>(*m_network.GetScheduler(), "StopTime"),
                            m_network.GetPartitioner()->GetPromise().lifetime.value_or(Time())})
    {
        done = std::max(done, end.IsZero() ? 0 : Simulator::Now().GetDouble() / end.GetDouble());
    }
    return done;
}

} // namespace ns3::wsn
