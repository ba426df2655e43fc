// SPDX-License-Identifier: GPL-2.0-only

#include "timeline.h"

#include "helper/scenario/sensor-settings.h"

#include <map>

namespace ns3::wsn
{

Timeline::Timeline(const Network& network)
    : m_network(network),
      m_onEpochEnd(network, &RunTaps::epochEnd, MakeCallback(&Timeline::OnEpochEnd, this))
{
}

Timeline::Steps
Timeline::GetLivingSensors() const
{
    const Time end = m_network.GetSummary().simulated;
    std::map<Time, int64_t> changes{{Time(0), 0}, {end, 0}};
    for (uint32_t sensor = 0; sensor < m_network.GetSensorNodes().GetN(); ++sensor)
    {
        const Time join = GetJoinTime(m_network, sensor);
        const std::optional<Time> death = m_network.GetMonitor()->GetSensorSummary(sensor).death;
        if (join <= death.value_or(end))
        {
            ++changes[join];
            changes[death.value_or(end)] -= death ? 1 : 0;
        }
    }
    Steps steps;
    int64_t living = 0;
    for (const auto& [time, change] : changes)
    {
        living += change;
        steps.emplace_back(time, static_cast<double>(living));
    }
    return steps;
}

Timeline::Steps
Timeline::GetCoverage() const
{
    Steps steps;
    for (const Span& span : m_spans)
    {
        if (steps.empty() || steps.back().second != span.coverage)
        {
            steps.emplace_back(span.start, span.coverage);
        }
    }
    const Summary summary = m_network.GetSummary();
    steps.emplace_back(summary.simulated,
                       summary.lifetime || steps.empty() ? 0 : steps.back().second);
    return steps;
}

void
Timeline::OnEpochEnd(const EpochSummary& epoch)
{
    constexpr int64_t MOST_SPANS = 500;
    if (!epoch.breachRate || epoch.duration.IsZero())
    {
        return;
    }
    while (epoch.start.GetTimeStep() / m_width >= MOST_SPANS)
    {
        m_width *= 2;
        for (const Span& span : std::exchange(m_spans, {}))
        {
            Append(span);
        }
    }
    Append({epoch.start, epoch.duration, 1 - epoch.weightedBreachRate.value_or(*epoch.breachRate)});
}

void
Timeline::Append(const Span& span)
{
    if (m_spans.empty() ||
        m_spans.back().start.GetTimeStep() / m_width != span.start.GetTimeStep() / m_width)
    {
        m_spans.push_back(span);
        return;
    }
    Span& last = m_spans.back();
    last.duration += span.duration;
    last.coverage +=
        (span.coverage - last.coverage) * span.duration.GetDouble() / last.duration.GetDouble();
}

} // namespace ns3::wsn
