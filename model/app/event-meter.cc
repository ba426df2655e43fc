// SPDX-License-Identifier: GPL-2.0-only

#include "event-meter.h"

#include "ns3/rng-seed-manager.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr int64_t NEVER = std::numeric_limits<int64_t>::max();

} // namespace

void
EventMeter::Source::Draw(double interval)
{
    const double gap = -interval * std::log(random.RandU01());
    next = gap < static_cast<double>(NEVER - next) ? next + std::llround(gap) : NEVER;
}

EventMeter::EventMeter(const CoverageMap& map,
                       MovingDiscs* discs,
                       const Time& interval,
                       const Time& duration,
                       int64_t firstStream,
                       Observer observer)
    : m_map(map),
      m_demand(Demand::Of(map)),
      m_interval(interval.GetDouble()),
      m_duration(duration.IsZero() ? NEVER : duration.GetTimeStep()),
      m_observer(std::move(observer)),
      m_tallies(map.HasNeeds() ? map.GetTargetCount() : 0),
      m_holdsSince(map.GetSensorCount(), NEVER),
      m_discs(discs),
      m_sightings(discs != nullptr ? map.GetSensorCount() : 0)
{
    // These are the generators of RandomVariableStream::SetStream(), but they can be copied.
    const uint64_t first = (uint64_t{1} << 63) + firstStream;
    m_targets.reserve(map.GetTargetCount());
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        m_targets.push_back(
            {{RngStream(RngSeedManager::GetSeed(), first + target, RngSeedManager::GetRun()),
              NEVER}});
    }
}

void
EventMeter::StartCycle(int64_t now, int64_t length, const std::vector<uint32_t>& awake)
{
    if (!std::exchange(m_started, true))
    {
        for (Target& target : m_targets)
        {
            target.source.next = now;
            target.source.Draw(m_interval);
        }
    }
    m_cycle = length;
    m_cycleStart = now;
    m_oldestSample = now;
    for (const uint32_t sensor : awake)
    {
        m_holdsSince[sensor] = std::min(m_holdsSince[sensor], now);
        m_oldestSample = std::min(m_oldestSample, m_holdsSince[sensor]);
    }
    if (m_discs == nullptr)
    {
        return;
    }
    m_restSince = std::exchange(m_version, m_discs->GetVersion()) != m_discs->GetVersion()
                      ? now
                      : m_restSince;
    m_awake = awake;
    for (const uint32_t sensor : awake)
    {
        for (const uint32_t target : m_discs->GetTargets(sensor))
        {
            m_sightings[sensor].push_back({target, now});
        }
    }
}

bool
EventMeter::HoldsSamplesOfEarlierPlaces() const
{
    return m_discs != nullptr && std::any_of(m_awake.begin(), m_awake.end(), [&](uint32_t sensor) {
               return m_holdsSince[sensor] < m_restSince;
           });
}

void
EventMeter::DropSamples(uint32_t sensor)
{
    m_holdsSince[sensor] = NEVER;
    if (m_discs != nullptr)
    {
        m_sightings[sensor].clear();
    }
}

bool
EventMeter::WasSeen(int64_t event, int64_t since, int64_t last) const
{
    if (std::max(event, since) > last)
    {
        return false;
    }
    const int64_t wait = event <= since ? since - event : (last - event) % m_cycle;
    return wait < m_duration;
}

template <typename Detected>
void
EventMeter::Settle(Target& target, const Delivery& report, const Detected& detected)
{
    const auto settle = [&](int64_t event) {
        if (WasSeen(event, report.oldestSample, report.newestSample))
        {
            ++target.detected;
            target.latency += static_cast<long double>(report.arrival - event);
            m_latencies.Add(report.arrival - event);
            detected(event);
            return true;
        }
        const bool missed =
            event <= report.newestSample && !WasSeen(event, report.oldestHeld, report.newestSample);
        target.missed += missed ? 1 : 0;
        return missed;
    };
    std::vector<int64_t>& unseen = target.unseen;
    unseen.erase(std::remove_if(unseen.begin(), unseen.end(), settle), unseen.end());
    for (Source& source = target.source; source.next <= report.newestSample;
         source.Draw(m_interval))
    {
        if (!settle(source.next))
        {
            unseen.push_back(source.next);
        }
    }
}

void
EventMeter::AddReport(const Report& report, int64_t now, const Recorder& record)
{
    const auto deliver = [&](uint32_t subject, bool joint, int64_t oldest, int64_t newest) {
        return Delivery{subject, joint, m_cycleStart, m_oldestSample, oldest, newest, now};
    };
    std::vector<std::pair<uint32_t, int64_t>> detections;
    const auto settle = [&](uint32_t index, const Delivery& samples) {
        Settle(m_targets[index], samples, [&](int64_t event) {
            detections.emplace_back(index, event);
        });
    };
    const auto join = [&](uint32_t index, const Delivery& samples) {
        const auto complete = [&](int64_t from, int64_t until) {
            const Delivery joint = deliver(index, true, from, until - m_cycle);
            record(joint);
            settle(index, joint);
        };
        SampleTally& tally = m_tallies[index];
        tally.ForgetBefore(m_oldestSample);
        tally.Add(samples.oldestSample,
                  samples.newestSample + m_cycle,
                  m_demand.GetNeed(index),
                  complete);
    };
    const auto take = [&](uint32_t index, const Delivery& samples) {
        m_demand.GetNeed(index) == 1 ? settle(index, samples) : join(index, samples);
    };
    const Delivery whole =
        deliver(report.sensor, false, report.oldestSample.GetTimeStep(), m_cycleStart);
    record(whole);
    if (m_discs == nullptr)
    {
        for (const uint32_t index : m_map.GetTargets(report.sensor))
        {
            take(index, whole);
        }
    }
    else
    {
        for (const auto& [index, time] : m_sightings[report.sensor])
        {
            take(index, deliver(report.sensor, false, time, time));
        }
    }
    DropSamples(report.sensor);
    // The observer hears afterwards, because it may ask for the totals.
    for (const auto& [target, event] : detections)
    {
        m_observer(target, event);
    }
}

std::map<uint32_t, int64_t>
EventMeter::ListAwaited(const std::vector<uint32_t>& sensors) const
{
    std::map<uint32_t, int64_t> awaited;
    for (const uint32_t sensor : sensors)
    {
        const int64_t since = m_holdsSince[sensor];
        if (since == NEVER || m_tallies.empty())
        {
            continue;
        }
        for (const uint32_t target : GetMap().GetTargets(sensor))
        {
            if (m_demand.GetNeed(target) > 1)
            {
                int64_t& oldest = awaited.try_emplace(target, since).first->second;
                oldest = std::min(oldest, since);
            }
        }
    }
    return awaited;
}

EventMeter::OpenTallies
EventMeter::ListOpenTallies(const std::vector<uint32_t>& sensors, int64_t now) const
{
    OpenTallies open;
    for (const auto& [target, oldest] : ListAwaited(sensors))
    {
        SampleTally& tally = open[target] = m_tallies[target];
        tally.ForgetBefore(oldest);
        tally.Delay(-now);
    }
    return open;
}

const CoverageMap&
EventMeter::GetMap() const
{
    return m_discs != nullptr ? m_discs->GetMap() : m_map;
}

void
EventMeter::Repeat(const ReportTape& tape,
                   const ReportTape::Loop& loop,
                   const std::vector<uint32_t>& sensors)
{
    // A report does nothing to a target before its next event, unless an earlier one is still open.
    const auto findDue = [](const Target& target, int64_t from) {
        return target.unseen.empty() ? std::max(from, target.source.next) : from;
    };
    const int64_t now = loop.period.GetEnd();
    const int64_t end = loop.GetEnd();
    tape.VisitTracks(
        GetMap(),
        [&](uint32_t index) { return findDue(m_targets[index], now) < end; },
        [&](uint32_t index, const ReportTape::Track& track) {
            Target& target = m_targets[index];
            const auto play = [&](const Delivery& report) {
                Settle(target, report, [](int64_t) {});
            };
            for (int64_t due = findDue(target, now); due < end;)
            {
                due = findDue(target, track.Play(loop, due, play) + 1);
            }
        });

    m_cycleStart += end - now;
    for (const auto& [target, oldest] : ListAwaited(sensors))
    {
        m_tallies[target].Delay(end - now);
    }
    for (const uint32_t sensor : sensors)
    {
        m_holdsSince[sensor] += m_holdsSince[sensor] != NEVER ? end - now : 0;
    }
    for (const uint32_t sensor : m_awake)
    {
        for (Sighting& sighting : m_sightings[sensor])
        {
            sighting.time += end - now;
        }
    }
}

std::vector<std::vector<EventMeter::Cycles>>
EventMeter::ListHeld(uint32_t first, uint32_t last) const
{
    std::vector<std::vector<Cycles>> held(last - first);
    for (uint32_t target = first; m_discs == nullptr && target < last; ++target)
    {
        for (const uint32_t sensor : m_map.GetSensors(target))
        {
            if (m_holdsSince[sensor] != NEVER)
            {
                held[target - first].push_back({m_holdsSince[sensor], m_cycleStart});
            }
        }
    }
    for (const uint32_t sensor : m_awake)
    {
        for (const auto& [target, time] : m_sightings[sensor])
        {
            if (target >= first && target < last)
            {
                held[target - first].push_back({time, time});
            }
        }
    }
    return held;
}

std::vector<EventMeter::Cycles>
EventMeter::FindProspects(uint32_t target, const std::vector<Cycles>& held) const
{
    std::vector<Cycles> prospects;
    SampleTally tally = m_tallies.empty() ? SampleTally() : m_tallies[target];
    for (const auto& [first, last] : held)
    {
        tally.Add(first,
                  last + m_cycle,
                  m_demand.GetNeed(target),
                  [&](int64_t from, int64_t until) {
                      prospects.push_back({from, until - m_cycle});
                  });
    }
    return prospects;
}

void
EventMeter::GiveUp()
{
    m_givenUp = true;
}

EventMeter::Outcome
EventMeter::Measure(uint32_t first, uint32_t last, int64_t now) const
{
    Outcome outcome;
    EventMeasures& measures = outcome.events;
    uint64_t detected = 0;
    long double latency = 0;
    const std::vector<std::vector<Cycles>> held = ListHeld(first, last);
    for (uint32_t index = first; index < last; ++index)
    {
        const Target& target = m_targets.at(index);
        const std::vector<Cycles> prospects = FindProspects(index, held[index - first]);
        uint64_t missed = target.missed;
        const auto count = [&](int64_t event) {
            const auto sawIt = [&](const Cycles& cycles) {
                return WasSeen(event, cycles.first, cycles.last);
            };
            const bool open =
                now - event < m_duration || std::any_of(prospects.begin(), prospects.end(), sawIt);
            ++(open && !m_givenUp ? measures.pending : missed);
        };
        std::for_each(target.unseen.begin(), target.unseen.end(), count);
        for (Source source = target.source; source.next < now; source.Draw(m_interval))
        {
            count(source.next);
        }
        detected += target.detected;
        latency += target.latency;
        measures.missed += missed;
        const StakeTime stake = m_demand.GetStake(index);
        outcome.missedStakes += stake * missed;
        outcome.settledStakes += stake * (missed + target.detected);
    }
    measures.count = detected + measures.missed + measures.pending;
    if (detected > 0)
    {
        measures.latencyMean = TimeStep(std::llround(latency / detected));
    }
    return outcome;
}

const LatencyHistogram&
EventMeter::GetLatencies() const
{
    return m_latencies;
}

} // namespace ns3::wsn
