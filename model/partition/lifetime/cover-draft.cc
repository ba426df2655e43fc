// SPDX-License-Identifier: GPL-2.0-only

#include "cover-draft.h"

#include <algorithm>

namespace ns3::wsn
{

CoverDraft::CoverDraft(const CoverProblem& problem)
    : m_problem(problem),
      m_allowed(problem.GetAllowed()),
      m_seatOf(problem.map.GetSensorCount(), ABSENT),
      m_loss(problem.map.GetSensorCount()),
      m_watch(problem.map.GetTargetCount()),
      m_openBits((problem.map.GetTargetCount() + BITS - 1) / BITS, 0),
      m_unshared(m_watch.size()),
      m_shared(m_watch.size())
{
    const CoverageMap& map = problem.map;
    ListWords();
    if (map.GetSensorCount() * m_openBits.size() <= 3 * m_wordBits.size())
    {
        m_width = m_openBits.size();
        ListWords();
    }
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (!map.GetSensors(target).empty())
        {
            m_watch[target].seat = static_cast<uint32_t>(m_open.size());
            m_open.push_back(target);
            m_openBits[target / BITS] |= GetBit(target);
        }
    }
}

void
CoverDraft::ListWords()
{
    m_firstWord.assign(1, 0);
    m_wordIndex.clear();
    m_wordBits.clear();
    for (uint32_t sensor = 0; sensor < m_problem.map.GetSensorCount(); ++sensor)
    {
        const std::size_t first = m_firstWord.back();
        for (uint32_t word = 0; word < m_width; ++word)
        {
            m_wordIndex.push_back(word);
        }
        for (const uint32_t target : m_problem.map.GetTargets(sensor))
        {
            if (m_wordIndex.size() == first || m_wordIndex.back() < target / BITS)
            {
                m_wordIndex.push_back(target / BITS);
            }
            m_wordBits.resize(m_wordIndex.size(), 0);
            m_wordBits[m_width > 0 ? first + target / BITS : m_wordBits.size() - 1] |=
                GetBit(target);
        }
        m_wordBits.resize(m_wordIndex.size(), 0);
        m_firstWord.push_back(m_wordIndex.size());
    }
}

void
CoverDraft::SetWeight(uint32_t target, int32_t weight)
{
    Watch& watch = m_watch[target];
    if (watch.count == 1)
    {
        m_loss[watch.mix].weight += weight - watch.weight;
    }
    watch.weight = weight;
}

Sensors
CoverDraft::ToSensors() const
{
    Sensors sensors = m_members;
    std::sort(sensors.begin(), sensors.end());
    Charge(32 * sensors.size());
    return sensors;
}

void
CoverDraft::Add(uint32_t sensor)
{
    m_changed.push_back(sensor);
    Enter(sensor);
}

void
CoverDraft::Remove(uint32_t sensor)
{
    m_changed.push_back(sensor);
    Leave(sensor);
}

void
CoverDraft::Assign(const Sensors& sensors)
{
    while (!m_members.empty())
    {
        Leave(m_members.back());
    }
    for (const uint32_t sensor : sensors)
    {
        Enter(sensor);
    }
    Mark();
}

void
CoverDraft::Prune(const Costs& costs, Penalty penalty)
{
    const auto isSpare = [&](uint32_t sensor) {
        return penalty ? IsDear(sensor, costs, *penalty) : GetLoss(sensor) <= -GetShortfall();
    };
    m_spare.clear();
    std::copy_if(m_members.begin(), m_members.end(), std::back_inserter(m_spare), isSpare);
    std::sort(m_spare.begin(), m_spare.end(), [&](uint32_t a, uint32_t b) {
        return std::pair(costs[a], m_seatOf[b]) > std::pair(costs[b], m_seatOf[a]);
    });
    Charge(m_members.size() + 16 * m_spare.size());
    for (const uint32_t sensor : m_spare)
    {
        if (isSpare(sensor))
        {
            Remove(sensor);
        }
    }
}

void
CoverDraft::Mark()
{
    m_changed.clear();
}

void
CoverDraft::Undo()
{
    for (auto sensor = m_changed.rbegin(); sensor != m_changed.rend(); ++sensor)
    {
        Toggle(*sensor);
    }
    Mark();
}

void
CoverDraft::Toggle(uint32_t sensor)
{
    if (Has(sensor))
    {
        Leave(sensor);
    }
    else
    {
        Enter(sensor);
    }
}

std::pair<std::size_t, std::size_t>
CoverDraft::Recount(uint32_t sensor, bool enters)
{
    const IndexRange targets = m_problem.map.GetTargets(sensor);
    std::size_t unshared = 0;
    std::size_t shared = 0;
    for (const uint32_t target : targets)
    {
        Watch& watch = m_watch[target];
        const uint32_t others = enters ? watch.count++ : --watch.count;
        watch.mix ^= sensor;
        m_unshared[unshared] = target;
        m_shared[shared] = target;
        unshared += others == 0 ? 1 : 0;
        shared += others == 1 ? 1 : 0;
    }
    Charge(16 + 3 * targets.size());
    return {unshared, shared};
}

void
CoverDraft::Enter(uint32_t sensor)
{
    m_seatOf[sensor] = static_cast<uint32_t>(m_members.size());
    m_members.push_back(sensor);
    const auto [unshared, shared] = Recount(sensor, true);
    for (std::size_t i = 0; i < unshared; ++i)
    {
        const uint32_t target = m_unshared[i];
        const Watch& watch = m_watch[target];
        m_watch[m_open.back()].seat = watch.seat;
        m_open[watch.seat] = m_open.back();
        m_open.pop_back();
        m_openBits[target / BITS] ^= GetBit(target);
        m_loss[sensor].Change(watch, 1);
    }
    for (std::size_t i = 0; i < shared; ++i)
    {
        const Watch& watch = m_watch[m_shared[i]];
        m_loss[watch.mix ^ sensor].Change(watch, -1);
    }
}

void
CoverDraft::Leave(uint32_t sensor)
{
    m_seatOf[m_members.back()] = m_seatOf[sensor];
    m_members[m_seatOf[sensor]] = m_members.back();
    m_members.pop_back();
    m_seatOf[sensor] = ABSENT;
    m_loss[sensor] = {};
    const auto [unshared, shared] = Recount(sensor, false);
    for (std::size_t i = 0; i < unshared; ++i)
    {
        const uint32_t target = m_unshared[i];
        m_watch[target].seat = static_cast<uint32_t>(m_open.size());
        m_open.push_back(target);
        m_openBits[target / BITS] ^= GetBit(target);
    }
    for (std::size_t i = 0; i < shared; ++i)
    {
        const Watch& watch = m_watch[m_shared[i]];
        m_loss[watch.mix].Change(watch, 1);
    }
}

} // namespace ns3::wsn
