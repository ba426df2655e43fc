// SPDX-License-Identifier: GPL-2.0-only

// The part of Monitor that sums up each epoch.

#include "model/coverage/area-breach.h"
#include "model/logs.h"
#include "monitor-state.h"

#include "ns3/wsn-bounds.h"

#include <cmath>
#include <numeric>

namespace ns3::wsn
{

void
ScoreEnergy(EpochSummary& epoch, const Schedule& schedule, const std::vector<double>& energy)
{
    epoch.energyLeft = std::accumulate(energy.begin(), energy.end(), 0.0);
    epoch.plannedLifetime = GetPlannedLifetime(schedule, energy);
}

std::optional<EpochSummary>
Monitor::State::SummarizeEpoch(const Time& now, const BreachMeter::AreaSums& area) const
{
    std::optional<EpochSummary> open = epoch;
    if (open)
    {
        const auto& [targets, stakes, covering] = meter.GetTotals();
        const long double whole = targets.targetTime - beforeEpoch.targets.targetTime;
        open->duration = SinceStart(now) - open->start;
        open->sensingBreachRate =
            GetRate(targets.sensingBreach - beforeEpoch.targets.sensingBreach, whole);
        open->breachRate = GetRate(targets.breach - beforeEpoch.targets.breach, whole);
        open->weightedBreachRate =
            GetWeightedRate(stakes.breach - beforeEpoch.stakes.breach,
                            stakes.targetTime - beforeEpoch.stakes.targetTime);
        open->areaBreachRate = GetRate(area.breach - areaBeforeEpoch.breach,
                                       area.targetTime - areaBeforeEpoch.targetTime);
        if (open->reportsDelivered > 0)
        {
            open->latencyMean = TimeStep(std::llround(epochLatency / open->reportsDelivered));
        }
    }
    return open;
}

void
Monitor::OnEpoch(const Epoch& epoch, bool reused)
{
    State& state = *m_state;
    CloseEpoch();
    const Time now = Simulator::Now();
    if (!reused || !state.start)
    {
        state.planned = MeasureBreach(epoch.input.map, epoch.schedule);
    }
    const BreachMeasures& planned = state.planned;
    if (!state.start)
    {
        state.start = now;
        state.run.plannedBreachRate = planned.breachRate;
        if (state.map.HasWeights())
        {
            state.run.plannedWeightedBreachRate = planned.weightedBreachRate;
        }
        if (!m_areas.empty())
        {
            state.run.plannedAreaBreachRate =
                GetAreaBreachRate(epoch.schedule,
                                  MeasureAreaBreach(epoch.input.map, epoch.schedule, m_areas));
        }
        state.meter.SetBreachLimit(epoch.input.breachLimit);
        state.taps.start();
    }
    ++state.run.epochs;
    state.run.solveTime += epoch.solveTime;

    EpochSummary summary;
    summary.index = epoch.index;
    summary.start = state.SinceStart(now);
    summary.unroutedSensors = static_cast<uint32_t>(epoch.unrouted.size());
    summary.livingSensors =
        static_cast<uint32_t>(epoch.input.living.size()) + summary.unroutedSensors;
    summary.subsets = static_cast<uint32_t>(epoch.schedule.size());
    summary.plannedBreach = planned.breach;
    summary.proved = epoch.proved;
    summary.plannedBreachRate = planned.breachRate;
    ScoreEnergy(summary, epoch.schedule, epoch.input.energy);
    state.epoch = summary;
    for (MonitorTape* tape : state.tapes)
    {
        if (!tape->energies.empty() && tape->IsWhole())
        {
            tape->energies.push_back(epoch.input.energy);
        }
    }
    state.taps.epoch(epoch);
}

std::optional<EpochSummary>
Monitor::GetOpenEpoch() const
{
    const Time now = Measure();
    return m_state->SummarizeEpoch(now, m_state->meter.WeighTotals(m_areas));
}

void
Monitor::CloseEpoch()
{
    const Time now = Measure();
    State& state = *m_state;
    const BreachMeter::AreaSums area = state.meter.WeighTotals(m_areas);
    const std::optional<EpochSummary> epoch = state.SummarizeEpoch(now, area);
    state.epoch.reset();
    state.beforeEpoch = state.meter.GetTotals();
    state.areaBeforeEpoch = area;
    state.epochLatency = 0;
    if (epoch)
    {
        for (MonitorTape* tape : state.tapes)
        {
            if (!tape->energies.empty())
            {
                tape->epochs.push_back(*epoch);
            }
        }
        WSN_LOG(monitor,
                LOG_INFO,
                state.node,
                "epoch " << epoch->index << " had a breach rate of "
                         << epoch->breachRate.value_or(NAN));
        state.taps.epochEnd(*epoch);
        FireAt(state.node, m_epochEndTrace, *epoch);
    }
}

} // namespace ns3::wsn
