// SPDX-License-Identifier: GPL-2.0-only

#include "target-set.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

TargetSet::TargetSet(const CoverageMap& map)
    : m_map(map),
      m_targets(map.GetTargetCount()),
      m_lastRound(map.GetSensorCount(), 0),
      m_breach{map.GetTargetCount(), Demand::Of(map).GetTotal()}
{
}

void
TargetSet::SetWatchers(int64_t from, const std::vector<uint32_t>& sensors, const Observer& observer)
{
    if (m_round > 0 && sensors == m_watchers)
    {
        return;
    }
    const bool first = ++m_round == 1;
    if (first)
    {
        Start(from);
    }

    m_crossed.clear();
    for (const uint32_t sensor : sensors)
    {
        if (std::exchange(m_lastRound[sensor], m_round) == 0)
        {
            Add(sensor);
        }
    }
    for (const uint32_t sensor : m_watchers)
    {
        if (m_lastRound[sensor] != m_round && std::exchange(m_lastRound[sensor], 0) != 0)
        {
            Remove(sensor);
        }
    }
    m_watchers = sensors;

    // Only now, as a target that is handed from one sensor to another does not change.
    for (const uint32_t target : m_crossed)
    {
        if (Judge(target, from) && observer && !first)
        {
            observer(target, m_targets[target].breached);
        }
    }
    for (uint32_t target = 0; first && observer && target < m_targets.size(); ++target)
    {
        if (m_targets[target].breached)
        {
            observer(target, true);
        }
    }
}

void
TargetSet::Start(int64_t from)
{
    for (uint32_t target = 0; target < m_targets.size(); ++target)
    {
        const uint32_t need = std::min(m_map.GetNeed(target), m_map.GetSensorCount() + 1);
        m_targets[target] = {static_cast<int32_t>(need), true, from, 0, 0};
    }
}

void
TargetSet::Add(uint32_t sensor)
{
    for (const uint32_t target : m_map.GetTargets(sensor))
    {
        if (--m_targets[target].lacking == 0)
        {
            m_crossed.push_back(target);
        }
    }
}

void
TargetSet::Remove(uint32_t sensor)
{
    for (const uint32_t target : m_map.GetTargets(sensor))
    {
        if (m_targets[target].lacking++ == 0)
        {
            m_crossed.push_back(target);
        }
    }
}

bool
TargetSet::Judge(uint32_t index, int64_t from)
{
    Target& target = m_targets[index];
    if (std::exchange(target.breached, target.lacking > 0) == (target.lacking > 0))
    {
        return false;
    }
    const Stake stake = Demand::Of(m_map).GetStake(index);
    if (target.breached)
    {
        target.breachedSince = from;
        m_breach = {m_breach.count + 1, m_breach.stakes + stake};
    }
    else
    {
        target.breachTime += from - target.breachedSince;
        target.longestBreach = std::max(target.longestBreach, from - target.breachedSince);
        m_breach = {m_breach.count - 1, m_breach.stakes - stake};
    }
    return true;
}

TargetSet::Amount
TargetSet::GetBreach() const
{
    return m_breach;
}

int64_t
TargetSet::GetOpenBreach(uint32_t target, int64_t end) const
{
    const Target& state = m_targets.at(target);
    return m_round > 0 && state.breached ? end - state.breachedSince : 0;
}

int64_t
TargetSet::GetBreachTime(uint32_t target, int64_t end) const
{
    return m_targets.at(target).breachTime + GetOpenBreach(target, end);
}

int64_t
TargetSet::GetLongestBreach(uint32_t target, int64_t end) const
{
    return std::max(m_targets.at(target).longestBreach, GetOpenBreach(target, end));
}

void
TargetSet::SetMark(Mark& mark, const std::vector<uint32_t>& targets) const
{
    mark.watchers = m_watchers;
    mark.targets.clear();
    for (const uint32_t target : targets)
    {
        mark.targets.emplace_back(target, m_targets[target]);
    }
}

bool
TargetSet::IsSteady(const Mark& mark, const Period& period) const
{
    return m_watchers == mark.watchers &&
           std::all_of(mark.targets.begin(), mark.targets.end(), [&](const auto& before) {
               const Target& target = m_targets[before.first];
               return !target.breached ||
                      period.Keeps(before.second.breachedSince, target.breachedSince);
           });
}

void
TargetSet::Repeat(const Mark& mark, uint64_t times)
{
    for (const auto& [index, before] : mark.targets)
    {
        Target& target = m_targets[index];
        Extrapolate(target.breachTime, before.breachTime, times);
        Extrapolate(target.breachedSince, before.breachedSince, target.breached ? times : 0);
    }
}

} // namespace ns3::wsn
