// SPDX-License-Identifier: GPL-2.0-only

#include "breach-meter.h"

#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return a map in which each target keeps its weight, and needs one watcher: of its own index */
CoverageMap
MakeOneToOne(const CoverageMap& map)
{
    const uint32_t targets = map.GetTargetCount();
    std::vector<CoverageLink> links(targets);
    for (uint32_t target = 0; target < targets; ++target)
    {
        links[target] = {target, target};
    }
    return Demand::Of(map).WithNeeds({}).Impose({targets, targets, std::move(links)});
}

/** Adds what the rates come to in so long a time. */
template <typename Number>
void
Accrue(BreachMeter::Sums<Number>& sums, const BreachMeter::Sums<int64_t>& rates, int64_t elapsed)
{
    const auto time = static_cast<Number>(elapsed);
    sums.targetTime += time * static_cast<Number>(rates.targetTime);
    sums.sensingBreach += time * static_cast<Number>(rates.sensingBreach);
    sums.breach += time * static_cast<Number>(rates.breach);
    sums.uncoverable += time * static_cast<Number>(rates.uncoverable);
}

template <typename Sums>
void
ExtrapolateSums(Sums& sums, const Sums& before, uint64_t times)
{
    Extrapolate(sums.targetTime, before.targetTime, times);
    Extrapolate(sums.sensingBreach, before.sensingBreach, times);
    Extrapolate(sums.breach, before.breach, times);
    Extrapolate(sums.uncoverable, before.uncoverable, times);
}

} // namespace

BreachMeter::BreachMeter(const CoverageMap& map, MovingDiscs* discs, Observer observer)
    : m_map(discs != nullptr ? MakeOneToOne(map) : map),
      m_demand(Demand::Of(map)),
      m_discs(discs),
      m_uncoverable{map.GetTargetCount() - map.GetCoverableCount(),
                    m_demand.GetTotal() - m_demand.GetCoverable()},
      m_observer(std::move(observer)),
      m_sensed(m_map),
      m_reported(m_map),
      m_excused(discs != nullptr ? m_map : CoverageMap()),
      m_sightings(discs != nullptr && map.HasNeeds() ? map.GetTargetCount() : 0)
{
}

void
BreachMeter::SetBreachLimit(double share)
{
    m_breachLimit = share;
    m_allowedBreach = GetAllowance(m_demand.GetTotal() - m_uncoverable.stakes, share);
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
BreachMeter::DropWanting()
{
    if (m_sightings.empty())
    {
        return;
    }
    std::vector<uint32_t> watched;
    for (const uint32_t target : m_watchers)
    {
        if (++m_sightings[target] == m_demand.GetNeed(target))
        {
            watched.push_back(target);
        }
    }
    for (const uint32_t target : std::exchange(m_watchers, std::move(watched)))
    {
        m_sightings[target] = 0;
    }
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
    DropWanting();
    m_sensed.SetWatchers(now, m_watchers, {});
    m_watchers.clear();
    m_beyondReach = m_discs->GetUncoverable();
    m_uncoverable = {static_cast<uint32_t>(m_beyondReach.size()), 0};
    for (const uint32_t target : m_beyondReach)
    {
        m_uncoverable.stakes += m_demand.GetStake(target);
    }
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
BreachMeter::Judge()
{
    // The observer hears of the changes afterwards, because it may ask for the totals.
    m_due.reset();
    const int64_t start = m_measuredUntil;
    std::vector<std::pair<uint32_t, bool>> changes;
    DropWanting();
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

void
BreachMeter::Advance(int64_t now)
{
    if (!m_started || (m_due && now <= *m_due))
    {
        return;
    }
    if (m_due)
    {
        Judge();
    }
    const int64_t elapsed = now - std::exchange(m_measuredUntil, now);
    const TargetSet::Amount sensed = m_sensed.GetBreach();
    const TargetSet::Amount reported = m_reported.GetBreach();
    Accrue(m_totals.targets,
           {m_map.GetTargetCount(), sensed.count, reported.count, m_uncoverable.count},
           elapsed);
    Accrue(m_totals.stakes,
           {m_demand.GetTotal(), sensed.stakes, reported.stakes, m_uncoverable.stakes},
           elapsed);
    m_totals.covering += reported.stakes - m_uncoverable.stakes <= m_allowedBreach ? elapsed : 0;
}

const BreachMeter::Totals&
BreachMeter::GetTotals() const
{
    return m_totals;
}

BreachMeter::AreaSums
BreachMeter::WeighTotals(const std::vector<double>& areas) const
{
    AreaSums weighed;
    for (uint32_t target = 0; target < areas.size(); ++target)
    {
        const long double area = areas[target];
        weighed.targetTime += area * (m_totals.targets.targetTime / m_map.GetTargetCount());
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
    return m_map.IsCoverable(target) ? GetLongestBreach(target) : 0;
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
    ExtrapolateSums(m_totals.targets, mark.totals.targets, times);
    ExtrapolateSums(m_totals.stakes, mark.totals.stakes, times);
    Extrapolate(m_totals.covering, mark.totals.covering, times);
}

} // namespace ns3::wsn
