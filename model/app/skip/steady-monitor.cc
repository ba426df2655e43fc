// SPDX-License-Identifier: GPL-2.0-only

#include "steady-monitor.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** Counts is SensorSummary or EpochSummary. */
template <typename Counts>
void
ExtrapolateReports(Counts& counts, const Counts& before, uint64_t times)
{
    Extrapolate(counts.reportsSent, before.reportsSent, times);
    Extrapolate(counts.reportsDelivered, before.reportsDelivered, times);
    Extrapolate(counts.samplesLost, before.samplesLost, times);
}

} // namespace

SteadyMonitor::SteadyMonitor(Monitor& monitor, const Epoch& epoch, const SteadyMotes& motes)
    : m_monitor(monitor),
      m_state(*monitor.m_state),
      m_epoch(epoch),
      m_motes(motes)
{
}

SteadyMonitor::~SteadyMonitor()
{
    Unmark();
}

const char*
SteadyMonitor::Refuse(const Stretch& stretch) const
{
    if (!m_state.baseStation->m_reportTrace.IsEmpty())
    {
        return "each report is logged or traced";
    }
    if (m_state.events && !m_monitor.m_detectionTrace.IsEmpty())
    {
        return "Detection is traced";
    }
    if (m_state.events && m_state.events->HoldsSamplesOfEarlierPlaces())
    {
        return "sensors or targets move";
    }
    return stretch.rotations && !m_monitor.m_epochEndTrace.IsEmpty() ? "EpochEnd is traced"
                                                                     : nullptr;
}

std::vector<uint32_t>
SteadyMonitor::ListTargets(const Stretch& stretch) const
{
    std::vector<uint32_t> targets;
    if (stretch.rotations || (stretch.takesTurns && m_state.discs))
    {
        targets.resize(m_state.map.GetTargetCount());
        std::iota(targets.begin(), targets.end(), 0);
    }
    else if (stretch.takesTurns)
    {
        for (const uint32_t sensor : stretch.sensors)
        {
            const IndexRange covered = m_state.map.GetTargets(sensor);
            targets.insert(targets.end(), covered.begin(), covered.end());
        }
        std::sort(targets.begin(), targets.end());
        targets.erase(std::unique(targets.begin(), targets.end()), targets.end());
    }
    return targets;
}

EventMeter::OpenTallies
SteadyMonitor::ListOpenTallies() const
{
    return m_state.events
               ? m_state.events->ListOpenTallies(*m_sensors, Simulator::Now().GetTimeStep())
               : EventMeter::OpenTallies();
}

void
SteadyMonitor::Mark(const Stretch& stretch)
{
    // The last cycle's verdict comes first. A script that hears of it may change anything.
    m_changes = m_state.changes;
    m_monitor.Measure();

    m_sensors = &stretch.sensors;
    m_counts.clear();
    for (const uint32_t sensor : stretch.sensors)
    {
        m_counts.push_back(m_state.sensors[sensor]);
    }
    m_state.meter.SetMark(m_breach, ListTargets(stretch));
    m_tallies = ListOpenTallies();
    m_latencies = m_state.latencies;
    m_open = m_state.epoch.value_or(EpochSummary());
    m_epochLatency = m_state.epochLatency;

    m_tape.reports.Clear();
    m_tape.changes.clear();
    m_tape.epochs.clear();
    m_tape.energies.clear();
    if (stretch.rotations && !m_state.taps.epochEnd.IsEmpty())
    {
        m_tape.energies.push_back(m_epoch.input.energy);
    }
    m_state.tapes.push_back(&m_tape);
}

void
SteadyMonitor::Unmark()
{
    std::vector<MonitorTape*>& tapes = m_state.tapes;
    tapes.erase(std::remove(tapes.begin(), tapes.end(), &m_tape), tapes.end());
}

uint64_t
SteadyMonitor::CountRepeats(const Period& period, uint64_t most)
{
    m_monitor.Measure();
    const bool silenced = m_state.changes != m_changes && !m_monitor.m_breachTrace.IsEmpty();
    return !silenced && m_tape.IsWhole() && m_state.meter.IsSteady(m_breach, period) &&
                   m_state.latencies.HasBinsOf(m_latencies) && ListOpenTallies() == m_tallies
               ? most
               : 0;
}

void
SteadyMonitor::Repeat(const Period& period, uint64_t times)
{
    Unmark(); // from here on, only the tape of a longer period listens
    RepeatCounts(times);
    m_state.meter.Repeat(m_breach, period, times);
    for (uint64_t repeat = 1; repeat <= times && !m_tape.changes.empty(); ++repeat)
    {
        for (const auto& [target, breached, since] : m_tape.changes)
        {
            m_state.Tell({target, breached, since + period.Times(repeat)});
        }
    }
    if (m_state.events)
    {
        m_state.events->Repeat(m_tape.reports, {period, times}, *m_sensors);
        for (MonitorTape* tape : m_state.tapes)
        {
            tape->reports.Add({period, times});
        }
    }
    RepeatEpochs(period, times);
}

void
SteadyMonitor::RepeatCounts(uint64_t times)
{
    for (std::size_t i = 0; i < m_counts.size(); ++i)
    {
        SensorSummary& sensor = m_state.sensors[(*m_sensors)[i]];
        ExtrapolateReports(sensor, m_counts[i], times);
        Extrapolate(sensor.framesRelayed, m_counts[i].framesRelayed, times);
        Extrapolate(sensor.hops, m_counts[i].hops, times);
    }
    m_state.latencies.Repeat(m_latencies, times);
    Extrapolate(m_state.epochLatency, m_epochLatency, times);
    if (m_state.epoch)
    {
        ExtrapolateReports(*m_state.epoch, m_open, times);
    }
}

void
SteadyMonitor::RepeatEpochs(const Period& period, uint64_t times)
{
    if (!m_state.epoch || m_state.epoch->index == m_open.index)
    {
        return;
    }
    const uint64_t epochs = m_state.epoch->index - m_open.index;
    const auto delay = [&](EpochSummary epoch, const std::vector<double>& energy, uint64_t repeat) {
        epoch.index += epochs * repeat;
        epoch.start += TimeStep(period.Times(repeat));
        ScoreEnergy(epoch, m_epoch.schedule, m_motes.Project(energy, repeat));
        return epoch;
    };
    for (uint64_t repeat = 1; repeat <= times && !m_tape.epochs.empty(); ++repeat)
    {
        for (std::size_t i = 0; i < m_tape.epochs.size(); ++i)
        {
            m_state.taps.epochEnd(delay(m_tape.epochs[i], m_tape.energies[i], repeat));
        }
    }
    m_state.epoch = delay(*m_state.epoch, m_epoch.input.energy, times);
    m_state.run.epochs += epochs * times;
    m_state.beforeEpoch = m_state.meter.GetTotals();
    m_state.areaBeforeEpoch = m_state.meter.WeighTotals(m_monitor.m_areas);
}

} // namespace ns3::wsn
