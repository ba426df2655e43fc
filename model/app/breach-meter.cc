// SPDX-License-Identifier: GPL-2.0-only

#include "breach-meter.h"

#include "model/coverage/breach-counter.h"

#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return a map in which each target has a watcher of its own, with its index */
CoverageMap
MakeOneToOne(uint32_t targets)
{
    std::vector<CoverageLink> links(targets);
    for (uint32_t target = 0; target < targets; ++target)
    {
        links[target] = {target, target};
    }
    return {targets, targets, std::move(links)};
}

} // namespace

BreachMeter::BreachMeter(const CoverageMap& map, MovingDiscs* discs, Observer observer)
    : m_map(discs != nullptr ? MakeOneToOne(map.GetTargetCount()) : map),
      m_discs(discs),
      m_targets(map.GetTargetCount()),
      m_uncoverable(map.GetTargetCount() - map.GetCoverableCount()),
      m_observer(std::move(observer)),
      m_sensed(m_map),
      m_reported(m_map),
      m_excused(discs != nullptr ? m_map : CoverageMap())
{
}

void
BreachMeter::SetBreachLimit(double share)
{
    m_breachLimit = share;
    m_allowedBreach = GetAllowance(m_targets - m_uncoverable, share);
}

void
BreachMeter::AddWatcher(uint32_t sensor)
{
    if (m_discs == nullptr)
    {
        m_watchers.push_back(sensor);
        return;
    }
    const std::vector<uint32_t>& seen = m_discs->GetTargets(sensor);
    m_watchers.insert(m_watchers.end(), seen.begin(), seen.end());
}

void
BreachMeter::StartCycle(int64_t now, int64_t window, const std::vector<uint32_t>& awake)
{
    Advance(now);
    m_started = true;
    m_measuredUntil = now;
    m_due = now + window;
    m_watchers.clear();
    if (m_discs == nullptr)
    {
        m_sensed.SetWatchers(now, awake, {});
        return;
    }
    for (const uint32_t sensor : awake)
    {
        AddWatcher(sensor);
    }
    m_sensed.SetWatchers(now, m_watchers, {});
    m_watchers.clear();
    m_beyondReach = m_discs->GetUncoverable();
    m_uncoverable = static_cast<uint32_t>(m_beyondReach.size());
    SetBreachLimit(m_breachLimit);
}

void
BreachMeter::AddReport(int64_t now, uint32_t sensor)
{
    if (!m_due || now > *m_due)
    {
        throw std::logic_error("the link has delivered a report after the last slot of its cycle");
    }
    AddWatcher(sensor);
}

void
BreachMeter::Advance(int64_t now)
{
    if (!m_started || (m_due && now <= *m_due))
    {
        return;
    }
    if (m_due)
    {
        // The observer hears of the changes afterwards, because it may ask for the totals.
        m_due.reset();
        const int64_t start = m_measuredUntil;
        std::vector<std::pair<uint32_t, bool>> changes;
        m_reported.SetWatchers(start, m_watchers, [&](uint32_t target, bool breached) {
            changes.emplace_back(target, breached);
        });
        if (m_discs != nullptr)
        {
            m_watchers.insert(m_watchers.end(), m_beyondReach.begin(), m_beyondReach.end());
            m_excused.SetWatchers(start, m_watchers, {});
        }
        for (const auto& [target, breached] : changes)
        {
            m_observer(target, breached, start);
        }
    }
    const int64_t elapsed = now - std::exchange(m_measuredUntil, now);
    const auto weight = static_cast<long double>(elapsed);
    m_totals.targetTime += weight * m_targets;
    m_totals.sensingBreach += weight * m_sensed.GetBreach();
    m_totals.breach += weight * m_reported.GetBreach();
    m_totals.uncoverable += weight * m_uncoverable;
    m_totals.covering += m_reported.GetBreach() - m_uncoverable <= m_allowedBreach ? elapsed : 0;
}

const BreachMeter::Totals&
BreachMeter::GetTotals() const
{
    return m_totals;
}

BreachMeter::Totals
BreachMeter::WeighTotals(const std::vector<double>& areas) const
{
    Totals weighed;
    for (uint32_t target = 0; target < areas.size(); ++target)
    {
        const long double area = areas[target];
        weighed.targetTime += area * (m_totals.targetTime / m_targets);
        weighed.sensingBreach += area * m_sensed.GetBreachTime(target, m_measuredUntil);
        weighed.breach += area * GetBreachTime(target);
    }
    return weighed;
}

int64_t
BreachMeter::GetBreachTime(uint32_t target) const
{
    return m_reported.GetBreachTime(target, m_measuredUntil);
}

int64_t
BreachMeter::GetLongestBreach(uint32_t target) const
{
    return m_reported.GetLongestBreach(target, m_measuredUntil);
}

int64_t
BreachMeter::GetLongestCoverableBreach(uint32_t target) const
{
    if (m_discs != nullptr)
    {
        return m_excused.GetLongestBreach(target, m_measuredUntil);
    }
    return m_map.GetSensors(target).empty() ? 0 : GetLongestBreach(target);
}

void
BreachMeter::SetMark(Mark& mark, const std::vector<uint32_t>& targets) const
{
    m_sensed.SetMark(mark.sensed, targets);
    m_reported.SetMark(mark.reported, targets);
    if (m_discs != nullptr)
    {
        m_excused.SetMark(mark.excused, targets);
    }
    mark.totals = m_totals;
}

bool
BreachMeter::IsSteady(const Mark& mark, const Period& period) const
{
    return m_sensed.IsSteady(mark.sensed, period) && m_reported.IsSteady(mark.reported, period) &&
           m_excused.IsSteady(mark.excused, period);
}

void
BreachMeter::Repeat(const Mark& mark, const Period& period, uint64_t times)
{
    m_sensed.Repeat(mark.sensed, times);
    m_reported.Repeat(mark.reported, times);
    m_excused.Repeat(mark.excused, times);
    m_measuredUntil += period.Times(times);
    Extrapolate(m_totals.targetTime, mark.totals.targetTime, times);
    Extrapolate(m_totals.sensingBreach, mark.totals.sensingBreach, times);
    Extrapolate(m_totals.breach, mark.totals.breach, times);
    Extrapolate(m_totals.uncoverable, mark.totals.uncoverable, times);
    Extrapolate(m_totals.covering, mark.totals.covering, times);
}

} // namespace ns3::wsn
