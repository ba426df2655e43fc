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
      m_interval(interval.GetDouble()),
      m_duration(duration.IsZero() ? NEVER : duration.GetTimeStep()),
      m_observer(std::move(observer)),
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
EventMeter::StartCycle(int64_t now, const std::vector<uint32_t>& awake)
{
    if (std::exchange(m_started, true))
    {
        m_cycle = now - m_cycleStart;
    }
    else
    {
        for (Target& target : m_targets)
        {
            target.source.next = now;
            target.source.Draw(m_interval);
        }
    }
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
        if (WasSeen(event, report.oldestSample, report.cycleStart))
        {
            ++target.detected;
            target.latency += static_cast<long double>(report.arrival - event);
            m_latencies.Add(report.arrival - event);
            detected(event);
            return true;
        }
        const bool missed =
            event <= report.cycleStart && !WasSeen(event, report.oldestHeld, report.cycleStart);
        target.missed += missed ? 1 : 0;
        return missed;
    };
    std::vector<int64_t>& unseen = target.unseen;
    unseen.erase(std::remove_if(unseen.begin(), unseen.end(), settle), unseen.end());
    for (Source& source = target.source; source.next <= report.cycleStart; source.Draw(m_interval))
    {
        if (!settle(source.next))
        {
            unseen.push_back(source.next);
        }
    }
}

Delivery
EventMeter::AddReport(const Report& report, int64_t now)
{
    const Delivery delivery{report.sensor,
                            m_cycleStart,
                            m_oldestSample,
                            report.oldestSample.GetTimeStep(),
                            now};
    std::vector<std::pair<uint32_t, int64_t>> detections;
    const auto settle = [&](uint32_t index, const Delivery& samples) {
        Settle(m_targets[index], samples, [&](int64_t event) {
            detections.emplace_back(index, event);
        });
    };
    if (m_discs == nullptr)
    {
        for (const uint32_t index : m_map.GetTargets(report.sensor))
        {
            settle(index, delivery);
        }
    }
    else
    {
        for (const auto& [index, time] : m_sightings[report.sensor])
        {
            settle(index, {report.sensor, time, m_oldestSample, time, now});
        }
    }
    DropSamples(report.sensor);
    // The observer hears afterwards, because it may ask for the totals.
    for (const auto& [target, event] : detections)
    {
        m_observer(target, event);
    }
    return delivery;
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
        m_discs != nullptr ? m_discs->GetMap() : m_map,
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

std::vector<std::vector<int64_t>>
EventMeter::ListSightings(uint32_t first, uint32_t last) const
{
    std::vector<std::vector<int64_t>> times(last - first);
    for (const uint32_t sensor : m_awake)
    {
        for (const auto& [target, time] : m_sightings[sensor])
        {
            if (target >= first && target < last)
            {
                times[target - first].push_back(time);
            }
        }
    }
    return times;
}

void
EventMeter::GiveUp()
{
    m_givenUp = true;
}

EventMeasures
EventMeter::Measure(uint32_t first, uint32_t last, int64_t now) const
{
    EventMeasures measures;
    uint64_t detected = 0;
    long double latency = 0;
    const std::vector<std::vector<int64_t>> sightings = ListSightings(first, last);
    for (uint32_t index = first; index < last; ++index)
    {
        const Target& target = m_targets.at(index);
        int64_t held = NEVER;
        for (const uint32_t sensor : m_map.GetSensors(index))
        {
            held = std::min(held, m_holdsSince[sensor]);
        }
        const auto count = [&](int64_t event) {
            const std::vector<int64_t>& times = sightings[index - first];
            const auto sawIt = [&](int64_t time) { return WasSeen(event, time, time); };
            const bool open = now - event < m_duration ||
                              (m_discs != nullptr ? std::any_of(times.begin(), times.end(), sawIt)
                                                  : WasSeen(event, held, m_cycleStart));
            ++(open && !m_givenUp ? measures.pending : measures.missed);
        };
        detected += target.detected;
        latency += target.latency;
        measures.missed += target.missed;
        std::for_each(target.unseen.begin(), target.unseen.end(), count);
        for (Source source = target.source; source.next < now; source.Draw(m_interval))
        {
            count(source.next);
        }
    }
    measures.count = detected + measures.missed + measures.pending;
    if (detected > 0)
    {
        measures.latencyMean = TimeStep(std::llround(latency / detected));
    }
    return measures;
}

const LatencyHistogram&
EventMeter::GetLatencies() const
{
    return m_latencies;
}

} // namespace ns3::wsn
