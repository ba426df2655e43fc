// SPDX-License-Identifier: GPL-2.0-only

#include "run-series.h"

#include "helper/scenario/route-builder.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/app/drain-gauge.h"
#include "model/attribute-tools.h"
#include "model/energy/source-units.h"
#include "route-view.h"
#include "tables.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

constexpr const char* SERIES = "series.csv";
constexpr const char* SENSOR_SERIES = "sensor-series.csv";

/** In both files together. They take some 3 GB. */
constexpr double MOST_ROWS = 1e8;

/** A cycle starts, and a sensor fails at its StopTime, in the second round of an instant. */
constexpr int ROUNDS = 2;

Time
GetCycle(const Network& network)
{
    return ReadAttribute<TimeValue>(*network.GetScheduler(), "Cycle");
}

/** @return the watts that waking and relaying may add to a sensor's drain, over its present hop */
double
GuessExtraDrain(const Network& network, uint32_t sensor)
{
    const SchedulerApplication& scheduler = *network.GetScheduler();
    double watts =
        ReadAttribute<DoubleValue>(*network.GetSensor(sensor)->GetEnergyModel(), "WakeEnergy") /
        ToSeconds(ReadAttribute<TimeValue>(scheduler, "Shift"));
    if (const RouteKeeper* keeper = RouteBuilder::FindKeeper(scheduler);
        keeper != nullptr && network.GetRouter())
    {
        const uint32_t reports =
            std::min(network.GetLink()->GetBandwidth(), network.GetSensorNodes().GetN());
        const RadioCosts costs = keeper->ReadCosts(sensor);
        const double meters = keeper->GetHopLength(sensor);
        watts += (reports - 1) * (costs.send.At(meters) + costs.receive.At(meters)) /
                 ToSeconds(GetCycle(network));
    }
    return watts;
}

/**
 * @return the seconds that the run can be expected to last at least, or 0 if there is no telling
 */
double
GuessDuration(const Network& network)
{
    const auto orNever = [](const Time& time) {
        return time.IsZero() ? HUGE_VAL : ToSeconds(time);
    };
    const Time cycle = GetCycle(network);
    double shortest = HUGE_VAL;
    double longest = 0;
    const Routes routes = network.GetRoutes();
    for (uint32_t i = 0; i < network.GetSensorNodes().GetN(); ++i)
    {
        if (!routes.empty() && routes[i] != BASE_STATION) // it lasts no longer than its relays
        {
            continue;
        }
        const SensorDrain drain = DrainGauge(network.GetSensor(i), cycle).Read();
        const double joules = GetCapacity(*network.GetBattery(i)) - drain.reserve;
        const double watts = drain.awake + GuessExtraDrain(network, i);
        const double life =
            std::min(watts > 0 ? joules / watts : HUGE_VAL,
                     orNever(ReadAttribute<TimeValue>(*network.GetSensor(i), "FailureMtbf")));
        shortest = std::min(shortest, life);
        longest = std::max(longest, life);
    }
    const SchedulerApplication& scheduler = *network.GetScheduler();
    const double seconds = std::min(
        {ReadAttribute<BooleanValue>(scheduler, "StopAtFirstDeath") ? std::min(shortest, longest)
                                                                    : longest,
         orNever(ReadAttribute<TimeValue>(scheduler, "StopTime")) -
             ToSeconds(ReadAttribute<TimeValue>(scheduler, "StartTime")),
         orNever(network.GetPartitioner()->GetPromise().lifetime.value_or(Time(0)))});
    return std::isfinite(seconds) ? seconds : 0;
}

[[noreturn]] void
RefuseStep(const Time& step, const std::string& when)
{
    throw std::invalid_argument("--series=" + FormatTime(step) +
                                " would write over 100 million rows, one for each sensor at each "
                                "step, " +
                                when + "; take a longer step, or an earlier --stop");
}

Time
CheckStep(const Network& network, const Time& step)
{
    RefuseIf(!step.IsStrictlyPositive(), "the step of a series must be above 0");
    const double seconds = GuessDuration(network);
    if (seconds / ToSeconds(step) * (network.GetSensorNodes().GetN() + 1.0) > MOST_ROWS)
    {
        const ShownUnit unit = ChooseTimeUnit(seconds);
        RefuseStep(step,
                   "in the " + FormatRounded(seconds / unit.size, 3) + " " + unit.name +
                       " or more that this run may last");
    }
    return step;
}

std::deque<EnergyReader>
MakeReaders(const Network& network)
{
    std::deque<EnergyReader> readers;
    for (uint32_t i = 0; i < network.GetSensorNodes().GetN(); ++i)
    {
        readers.emplace_back(network, i);
    }
    return readers;
}

} // namespace

RunSeries::RunSeries(const Network& network,
                     const Time& step,
                     OutputFolder& folder,
                     const std::string& prefix)
    : m_network(network),
      m_step(CheckStep(network, step)),
      m_readers(MakeReaders(network)),
      m_joined(m_readers.size(), false),
      m_table(folder.Open(prefix + SERIES)),
      m_sensorTable(folder.Open(prefix + SENSOR_SERIES)),
      m_figure(folder, prefix),
      m_onStart(network, &RunTaps::start, MakeCallback(&RunSeries::OnStart, this)),
      m_onEnd(network.GetScheduler(), "End", MakeCallback(&RunSeries::OnEnd, this))
{
}

RunSeries::~RunSeries()
{
    m_nextSample.Cancel();
    m_nextVerdict.Cancel();
}

void
RunSeries::OnStart()
{
    m_start = Simulator::Now();
    NoteJoiners();
    Await(1);
}

void
RunSeries::OnEnd(StopReason /* reason */)
{
    m_ended = true;
    m_nextSample.Cancel();
    m_nextVerdict.Cancel();
    // The end has turned every mote off. One that was never on has not changed since time 0.
    const Time now = Simulator::Now();
    for (uint32_t i = 0; i < m_joined.size() && !(now.IsZero() && m_start); ++i)
    {
        m_joined[i] = m_joined[i] || DrainGauge::GetLastChange(*m_network.GetSensor(i)) == now;
    }
    TakeSample();
}

void
RunSeries::Await(int rounds)
{
    if (rounds > 0)
    {
        m_nextSample = Simulator::ScheduleNow(&RunSeries::Await, this, rounds - 1);
        return;
    }
    TakeSample();
    const Time room = Time::Max() - Simulator::Now();
    if (m_step < room)
    {
        m_nextSample = Simulator::Schedule(m_step, &RunSeries::Await, this, ROUNDS);
    }
    // A cycle whose reports are not yet due has its verdict by its end.
    if (const Sample& last = m_waiting.back(); !last.breach && m_nextVerdict.IsExpired())
    {
        const int64_t cycle = GetCycle(m_network).GetTimeStep();
        const Time rest = TimeStep(cycle - last.row.time.GetTimeStep() % cycle);
        m_nextVerdict = Simulator::Schedule(Min(rest, room), &RunSeries::Judge, this);
    }
}

void
RunSeries::NoteJoiners()
{
    for (uint32_t i = 0; i < m_joined.size(); ++i)
    {
        m_joined[i] = m_joined[i] ||
                      m_network.GetSensor(i)->GetEnergyModel()->GetState() != MoteEnergyModel::OFF;
    }
}

void
RunSeries::TakeSample()
{
    NoteJoiners();
    Sample sample;
    sample.row.time = m_start ? Simulator::Now() - *m_start : Time(0);
    for (uint32_t i = 0; i < m_readers.size(); ++i)
    {
        sample.energies.push_back(m_readers[i].Read());
        if (m_joined[i] && !m_network.GetMonitor()->GetSensorSummary(i).death)
        {
            ++sample.row.living;
            sample.row.energy += sample.energies.back();
        }
    }
    sample.row.unrouted = static_cast<uint32_t>(ListUnroutedSensors(m_network).size());
    if (!m_waiting.empty() && m_waiting.back().row.time == sample.row.time)
    {
        m_waiting.pop_back();
    }
    else if (m_rows += m_readers.size() + 1; !m_ended && static_cast<double>(m_rows) > MOST_ROWS)
    {
        RefuseStep(m_step, "as the run goes on after " + DescribeDuration(sample.row.time));
    }
    m_waiting.push_back(std::move(sample));
    Judge();
    // The last one stays, as the run may yet end in this instant.
    while (m_waiting.size() > 1 && m_waiting.front().breach)
    {
        WriteSample();
    }
}

void
RunSeries::Judge()
{
    const RunTaps::BreachSums before =
        std::exchange(m_judged, RunTaps::SumBreach(*m_network.GetMonitor()));
    const auto getWatched = [this](const Sample& sample) {
        return static_cast<long double>(sample.row.time.GetTimeStep()) *
               m_network.GetDeployment().map.GetTargetCount();
    };
    for (auto sample = m_waiting.begin();
         sample != m_waiting.end() && getWatched(*sample) <= m_judged.watched;
         ++sample)
    {
        // If it is behind, it and both looks are within one cycle, whose verdict holds throughout.
        const long double behind = m_judged.watched - getWatched(*sample);
        if (!sample->breach)
        {
            const long double part = behind > 0 ? behind / (m_judged.watched - before.watched) : 0;
            sample->breach = {getWatched(*sample),
                              m_judged.breached -
                                  std::round(part * (m_judged.breached - before.breached)),
                              m_judged.weighted - part * (m_judged.weighted - before.weighted)};
        }
    }
}

void
RunSeries::WriteSample()
{
    Sample& sample = m_waiting.front();
    SeriesRow& row = sample.row;
    // A cycle that the end cuts off before its reports are due is left out, as in the summary.
    const RunTaps::BreachSums sums = sample.breach.value_or(m_judged);
    if (const long double watched = sums.watched - m_written.watched; watched > 0)
    {
        row.breachRate = static_cast<double>((sums.breached - m_written.breached) / watched);
        if (m_network.GetDeployment().map.HasWeights())
        {
            row.weightedRate = static_cast<double>((sums.weighted - m_written.weighted) / watched);
        }
    }
    m_written = sums;
    const std::string time = ToCsv(row.time);
    m_table.PutCell("time_s", time)
        .Put("living_sensors", row.living)
        .Put("energy_left_j", row.energy)
        .Put("breach_rate", row.breachRate)
        .Put("unrouted_sensors", row.unrouted)
        .Put("weighted_breach_rate", row.weightedRate)
        .EndRow();
    for (uint32_t i = 0; i < sample.energies.size(); ++i)
    {
        m_sensorTable.PutCell("time_s", time)
            .Put("sensor", m_network.GetDeployment().sensorIds[i])
            .Put("remaining_j", sample.energies[i])
            .EndRow();
    }
    m_figure.Add(row);
    m_waiting.pop_front();
}

void
RunSeries::Finish(const Json& settings)
{
    if (!std::exchange(m_ended, true))
    {
        m_nextSample.Cancel();
        m_nextVerdict.Cancel();
        TakeSample();
    }
    while (!m_waiting.empty())
    {
        WriteSample();
    }
    m_figure.Draw(m_network.GetDeployment(),
                  DescribeVersions(settings) + "; the options are in summary.json");
}

void
RunSeries::Retire(OutputFolder& folder, const std::string& prefix)
{
    folder.Retire(prefix + SERIES);
    folder.Retire(prefix + SENSOR_SERIES);
    SeriesFigure::Retire(folder, prefix);
}

} // namespace ns3::wsn
