// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-monitor.h"

#include "model/guarded-attribute.h"
#include "model/logs.h"
#include "monitor-state.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Monitor);

RunTaps&
RunTaps::Of(Monitor& monitor)
{
    return monitor.m_state->taps;
}

Monitor::State::State(const CoverageMap& coverage,
                      const std::shared_ptr<MovingDiscs>& moving,
                      BreachMeter::Observer observer)
    : map(coverage),
      discs(moving),
      meter(coverage, discs.get(), std::move(observer)),
      sensors(coverage.GetSensorCount())
{
}

Time
Monitor::State::SinceStart(const Time& time) const
{
    return Max(time - start.value_or(time), Time(0));
}

std::optional<double>
Monitor::State::GetWeightedRate(const StakeTime& part, const StakeTime& whole) const
{
    return map.HasWeights()
               ? GetRate(static_cast<long double>(part), static_cast<long double>(whole))
               : std::nullopt;
}

void
Monitor::State::ScoreBreach(RunMeasures& summary, const std::vector<double>& areas) const
{
    const auto& [targets, stakes, covering] = meter.GetTotals();
    summary.coverageLifetime = TimeStep(covering);
    summary.sensingBreachRate = GetRate(targets.sensingBreach, targets.targetTime);
    summary.breachRate = GetRate(targets.breach, targets.targetTime);
    summary.sensingWeightedBreachRate = GetWeightedRate(stakes.sensingBreach, stakes.targetTime);
    summary.weightedBreachRate = GetWeightedRate(stakes.breach, stakes.targetTime);
    if (summary.breachRate)
    {
        // A rate of all stakes may have rounded the coverable ones away.
        const Demand& demand = Demand::Of(map);
        summary.coverableBreachRate =
            discs || demand.HasStakes()
                ? GetRate(static_cast<long double>(stakes.breach - stakes.uncoverable),
                          static_cast<long double>(stakes.targetTime - stakes.uncoverable))
                      .value_or(0)
                : demand.ToCoverableRate(*summary.breachRate);
    }
    const BreachMeter::AreaSums area = meter.WeighTotals(areas);
    summary.sensingAreaBreachRate = GetRate(area.sensingBreach, area.targetTime);
    summary.areaBreachRate = GetRate(area.breach, area.targetTime);
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        summary.longestBreach =
            Max(summary.longestBreach, TimeStep(meter.GetLongestCoverableBreach(target)));
    }
}

void
Monitor::State::Tell(const MonitorTape::Change& change)
{
    taps.breach(change.target, change.breached, TimeStep(change.since));
    for (MonitorTape* tape : tapes)
    {
        if (tape->IsWhole())
        {
            tape->changes.push_back(change);
        }
    }
}

TypeId
Monitor::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::Monitor")
            .SetParent<Object>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<Monitor>()
            .AddAttribute("EventInterval",
                          "The mean time between events at each target; 0 for no events.",
                          TimeValue(Time(0)),
                          MakeGuardedAccessor<TimeValue>(Settable::BEFORE_RUN,
                                                         &Monitor::m_eventInterval,
                                                         &Monitor::PrepareEvents),
                          MakeExactTimeChecker(Time(0)))
            .AddAttribute("EventDuration",
                          "How long an event stays visible; 0 for until it is detected.",
                          TimeValue(Time(0)),
                          MakeGuardedAccessor<TimeValue>(Settable::BEFORE_RUN,
                                                         &Monitor::m_eventDuration,
                                                         &Monitor::PrepareEvents),
                          MakeExactTimeChecker(Time(0)))
            .AddTraceSource("Detection",
                            "An event has as many reports as its target needs.",
                            MakeTraceSourceAccessor(&Monitor::m_detectionTrace),
                            "ns3::wsn::Monitor::DetectionCallback")
            .AddTraceSource("Breach",
                            "A target became breached, or ceased to be. This is known, and "
                            "fires, only when the cycle's reports are overdue.",
                            MakeTraceSourceAccessor(&Monitor::m_breachTrace),
                            "ns3::wsn::Monitor::BreachCallback")
            .AddTraceSource("EpochEnd",
                            "An epoch is over.",
                            MakeTraceSourceAccessor(&Monitor::m_epochEndTrace),
                            "ns3::wsn::EpochSummary::TracedCallback");
    return tid;
}

Monitor::Monitor()
    : m_state(std::make_unique<State>(CoverageMap(), nullptr, nullptr))
{
}

Monitor::~Monitor() = default;

void
Monitor::Setup(const CoverageMap& map,
               const std::shared_ptr<MovingDiscs>& discs,
               const std::vector<double>& areas,
               int64_t eventStreams,
               const Ptr<SchedulerApplication>& scheduler,
               const Ptr<BaseStationApplication>& baseStation,
               const std::vector<Ptr<SensorApplication>>& sensors)
{
    m_areas = areas;
    m_state =
        std::make_unique<State>(map, discs, [this](uint32_t target, bool breached, int64_t since) {
            OnBreach(target, breached, since);
        });
    m_state->node = baseStation->GetNode()->GetId();
    m_state->eventStreams = eventStreams;
    PrepareEvents();
    const Ptr<Monitor> self(this);
    // What skipping passes over is told directly, so that a listener on a trace is a script's.
    m_state->baseStation = PeekPointer(baseStation);
    scheduler->m_monitor = self;
    baseStation->m_monitor = this;
    scheduler->TraceConnectWithoutContext("Death", MakeCallback(&Monitor::OnDeath, self));
    scheduler->TraceConnectWithoutContext("End", MakeCallback(&Monitor::OnEnd, self));
    const auto onFailure = MakeCallback(&Monitor::OnFailure, self);
    for (const Ptr<SensorApplication>& sensor : sensors)
    {
        sensor->m_monitor = this;
        sensor->TraceConnectWithoutContext("Failure", onFailure);
    }
}

bool
Monitor::PrepareEvents()
{
    State& state = *m_state;
    if (state.start)
    {
        return false;
    }
    state.events.reset();
    if (!m_eventInterval.IsZero())
    {
        state.events.emplace(
            state.map,
            state.discs.get(),
            m_eventInterval,
            m_eventDuration,
            state.eventStreams,
            [this](uint32_t target, int64_t occurred) {
                FireAt(m_state->node, m_detectionTrace, target, TimeStep(occurred));
            });
    }
    return true;
}

Time
Monitor::Measure() const
{
    Time now = m_state->end ? *m_state->end : Simulator::Now();
    m_state->meter.Advance(now.GetTimeStep());
    return now;
}

void
Monitor::ExplainNoSkip(const char* why)
{
    m_state->whyNoSkip = why;
}

void
Monitor::OnCycle(const Cycle& cycle, const Time& length)
{
    m_state->meter.StartCycle(Simulator::Now().GetTimeStep(),
                              cycle.window.GetTimeStep(),
                              cycle.awake);
    if (m_state->events)
    {
        m_state->events->StartCycle(Simulator::Now().GetTimeStep(),
                                    length.GetTimeStep(),
                                    cycle.awake);
    }
    ++m_state->run.cycles;
    m_state->taps.cycle();
}

void
Monitor::OnSkip(uint64_t cycles)
{
    m_state->run.cycles += cycles;
    m_state->run.skippedCycles += cycles;
}

void
Monitor::OnBreach(uint32_t target, bool breached, int64_t since)
{
    ++m_state->changes;
    if (!m_state->taps.breach.IsEmpty())
    {
        m_state->Tell({target, breached, since});
    }
    WSN_LOG(monitor,
            LOG_DEBUG,
            m_state->node,
            "target " << target << (breached ? " is breached" : " is covered"));
    FireAt(m_state->node, m_breachTrace, target, breached, TimeStep(since));
}

void
Monitor::OnSent(const Report& report)
{
    State& state = *m_state;
    ++state.sensors[report.sensor].reportsSent;
    if (state.epoch)
    {
        ++state.epoch->reportsSent;
    }
}

void
Monitor::OnRelayed(uint32_t sensor)
{
    ++m_state->sensors[sensor].framesRelayed;
}

void
Monitor::OnRouteLost(uint32_t sensor)
{
    std::optional<Time>& since = m_state->sensors[sensor].routeLost;
    since = since.value_or(Simulator::Now());
}

void
Monitor::OnDelivered(const Report& report)
{
    State& state = *m_state;
    const int64_t now = Simulator::Now().GetTimeStep();
    const int64_t latency = now - report.oldestSample.GetTimeStep();
    ++state.sensors[report.sensor].reportsDelivered;
    state.sensors[report.sensor].hops += report.hops;
    state.run.hopsMax = std::max(state.run.hopsMax.value_or(0), report.hops);
    state.meter.AddReport(now, report.sensor);
    state.latencies.Add(latency);
    if (state.epoch)
    {
        ++state.epoch->reportsDelivered;
        state.epochLatency += static_cast<long double>(latency);
    }
    if (state.events)
    {
        state.events->AddReport(report, now, [&state](const Delivery& delivery) {
            for (MonitorTape* tape : state.tapes)
            {
                tape->reports.Add(delivery);
            }
        });
    }
}

void
Monitor::OnUnheard(const Report& report)
{
    if (m_state->events)
    {
        m_state->events->DropSamples(report.sensor);
    }
}

void
Monitor::OnSamplesLost(uint32_t sensor, uint32_t samples)
{
    State& state = *m_state;
    state.sensors[sensor].samplesLost += samples;
    if (state.epoch)
    {
        state.epoch->samplesLost += samples;
    }
    if (state.events)
    {
        state.events->DropSamples(sensor);
    }
}

void
Monitor::OnFailure(uint32_t sensor)
{
    m_state->sensors[sensor].failed = true;
}

void
Monitor::OnDeath(uint32_t sensor)
{
    m_state->deaths.push_back(Simulator::Now());
    m_state->sensors[sensor].death = m_state->deaths.back();
}

void
Monitor::OnEnd(StopReason reason)
{
    m_state->end = Simulator::Now();
    m_state->run.stopReason = reason;
    if (m_state->events && reason == StopReason::END)
    {
        m_state->events->GiveUp();
    }
    CloseEpoch();
}

RunMeasures
Monitor::GetRunMeasures() const
{
    const Time now = Measure();
    const State& state = *m_state;
    RunMeasures summary = state.run;
    summary.simulated = state.SinceStart(now);
    if (summary.cycles > 0 && summary.skippedCycles == 0)
    {
        summary.whyNoneSkipped = state.whyNoSkip;
    }
    if (summary.stopReason == StopReason::END)
    {
        summary.lifetime = summary.simulated;
    }
    const std::size_t half = (state.sensors.size() + 1) / 2;
    if (!state.deaths.empty())
    {
        summary.firstDeath = state.SinceStart(state.deaths.front());
        if (state.deaths.size() >= half)
        {
            summary.halfDead = state.SinceStart(state.deaths[half - 1]);
        }
    }

    state.ScoreBreach(summary, m_areas);
    if (state.latencies.GetCount() > 0)
    {
        summary.latencyMean = TimeStep(std::llround(state.latencies.GetMean()));
        summary.latencyP95 = TimeStep(state.latencies.GetPercentile(95));
        summary.latencyMax = TimeStep(state.latencies.GetMax());
    }
    if (state.events)
    {
        const EventMeter::Outcome outcome =
            state.events->Measure(0, state.map.GetTargetCount(), now.GetTimeStep());
        summary.events = outcome.events;
        summary.weightedMissRate =
            state.GetWeightedRate(outcome.missedStakes, outcome.settledStakes);
        if (const LatencyHistogram& latencies = state.events->GetLatencies();
            latencies.GetCount() > 0)
        {
            summary.detectionLatencyP95 = TimeStep(latencies.GetPercentile(95));
            summary.detectionLatencyMax = TimeStep(latencies.GetMax());
        }
    }
    uint64_t hops = 0;
    for (const SensorSummary& sensor : state.sensors)
    {
        hops += sensor.hops;
        summary.unroutedSensors += sensor.routeLost ? 1 : 0;
        summary.reportsSent += sensor.reportsSent;
        summary.reportsDelivered += sensor.reportsDelivered;
        summary.samplesLost += sensor.samplesLost;
        summary.failures += sensor.failed ? 1 : 0;
    }
    summary.hopsMean = GetRate(hops, summary.reportsDelivered);
    return summary;
}

SensorSummary
Monitor::GetSensorSummary(uint32_t sensor) const
{
    SensorSummary summary = m_state->sensors.at(sensor);
    for (std::optional<Time>* time : {&summary.death, &summary.routeLost})
    {
        if (*time)
        {
            *time = m_state->SinceStart(**time);
        }
    }
    return summary;
}

TargetSummary
Monitor::GetTargetSummary(uint32_t target) const
{
    const int64_t now = Measure().GetTimeStep();
    const State& state = *m_state;
    return {TimeStep(state.meter.GetBreachTime(target)),
            TimeStep(state.meter.GetLongestBreach(target)),
            state.events ? std::optional(state.events->Measure(target, target + 1, now).events)
                         : std::nullopt};
}

} // namespace ns3::wsn
