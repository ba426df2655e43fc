// SPDX-License-Identifier: GPL-2.0-only

#include "cover-draft.h"

#include <algorithm>

namespace ns3::wsn
{

CoverDraft::CoverDraft(const CoverProblem& problem)
    : m_problem(problem.Simplify()),
      m_allowed(m_problem.GetAllowed()),
      m_plain(Demand::Of(m_problem.map).IsPlain()),
      m_strict(!problem.priced && m_allowed == 0 && !Demand::Of(m_problem.map).HasStakes()),
      m_values(problem.map.GetTargetCount()),
      m_worths(m_values.size(), 0),
      m_seatOf(problem.map.GetSensorCount(), ABSENT),
      m_loss(problem.map.GetSensorCount()),
      m_watch(m_values.size()),
      m_openBits((m_values.size() + BITS - 1) / BITS, 0),
      m_wanting(m_values.size()),
      m_tight(m_values.size())
{
    const CoverageMap& map = m_problem.map;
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
            m_watch[target].lack = static_cast<int32_t>(map.GetNeed(target));
            m_watch[target].seat = static_cast<uint32_t>(m_open.size());
            m_open.push_back(target);
            m_openBits[target / BITS] |= GetBit(target);
            m_lacking += m_watch[target].lack;
        }
    }
    if (map.HasNeeds())
    {
        m_rosters.emplace(map);
    }
    Appraise();
}

void
CoverDraft::Appraise()
{
    const Demand& demand = Demand::Of(m_problem.map);
    m_breach = demand.GetCoverable();
    // To a cover, all targets that are too heavy to leave are alike.
    const Stake most = m_problem.priced ? m_breach : std::max<Stake>(m_allowed, 0) + 1;
    double sum = 0;
    uint32_t greatestNeed = 1;
    for (const uint32_t target : m_open)
    {
        const Stake stake = m_values[target].stake = demand.GetStake(target);
        sum += m_worths[target] = static_cast<double>(std::min(stake, most));
        m_greatestStake = std::max(m_greatestStake, static_cast<double>(stake));
        greatestNeed = std::max(greatestNeed, demand.GetNeed(target));
    }
    m_worthUnit = m_open.empty() ? 1 : sum / static_cast<double>(m_open.size());
    // Where targets may be left, a search does best to finish those that lack little.
    m_portions.assign(greatestNeed + 2, 1);
    std::vector<double> wholes(m_portions.size(), 1); // by need, the sum of its portions
    for (uint32_t lack = 2; lack < m_portions.size() && !m_strict; ++lack)
    {
        m_portions[lack] = 1.0 / lack / lack;
        wholes[lack] = wholes[lack - 1] + m_portions[lack];
    }
    for (const uint32_t target : m_open)
    {
        m_worths[target] /= m_worthUnit * wholes[demand.GetNeed(target)];
        m_values[target].pull = BASE_PULL * m_worths[target];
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
CoverDraft::SetUrgency(uint32_t target, int32_t urgency)
{
    Watch& watch = m_watch[target];
    watch.urgency = urgency;
    const double pull = m_worths[target] * (BASE_PULL + urgency);
    const double change = pull - std::exchange(m_values[target].pull, pull);
    if (m_rosters && watch.lack >= 0)
    {
        m_rosters->Visit(target, [&](uint32_t sensor) {
            m_loss[sensor].pull += change * m_portions[watch.lack + 1];
        });
    }
    else if (watch.lack == 0)
    {
        m_loss[watch.mix].pull += change;
    }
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
        const Stake loss = GetLoss(sensor);
        return penalty ? IsDear(sensor, loss, costs, *penalty) : loss <= -GetShortfall();
    };
    // A member that leaves can make those that shared a target with it dear.
    do
    {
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
    } while (penalty && m_rosters && !m_spare.empty());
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
    std::size_t wanting = 0;
    std::size_t tight = 0;
    for (const uint32_t target : targets)
    {
        Watch& watch = m_watch[target];
        const int32_t lack = enters ? watch.lack-- : ++watch.lack;
        watch.mix ^= sensor;
        m_wanting[wanting] = target;
        m_tight[tight] = target;
        wanting += lack > 0 ? 1 : 0;
        tight += lack == 0 ? 1 : 0;
    }
    Charge(16 + 3 * targets.size());
    m_lacking += (enters ? -1 : 1) * static_cast<int64_t>(wanting);
    return {wanting, tight};
}

std::size_t
CoverDraft::ShareLosses(Rosters& rosters,
                        uint32_t sensor,
                        std::size_t wanting,
                        std::size_t tight,
                        int32_t sign)
{
    if (sign < 0)
    {
        rosters.Leave(sensor);
    }
    std::size_t covered = 0;
    for (std::size_t i = 0; i < wanting; ++i)
    {
        const uint32_t target = m_wanting[i];
        const Value& value = m_values[target];
        const int32_t lack = m_watch[target].lack + (sign > 0 ? 1 : 0); // without the sensor
        const Value change{lack == 1 ? value.stake : 0,
                           value.pull * (m_portions[lack] - m_portions[lack + 1])};
        rosters.Visit(target, [&](uint32_t other) { m_loss[other].Change(change, sign); });
        m_loss[sensor].pull += lack == 1 ? 0 : value.pull * m_portions[lack];
        m_wanting[covered] = target;
        covered += lack == 1 ? 1 : 0;
    }
    for (std::size_t i = 0; i < tight; ++i)
    {
        const Value value = m_values[m_tight[i]];
        rosters.Visit(m_tight[i], [&](uint32_t other) { m_loss[other].Change(value, -sign); });
    }
    if (sign > 0)
    {
        rosters.Enter(sensor);
    }
    Charge(2 * m_problem.map.GetTargets(sensor).size() + 3 * (wanting + tight));
    return covered;
}

void
CoverDraft::Enter(uint32_t sensor)
{
    m_seatOf[sensor] = static_cast<uint32_t>(m_members.size());
    m_members.push_back(sensor);
    m_loss[sensor] = {};
    auto [covered, tight] = Recount(sensor, true);
    if (m_rosters)
    {
        covered = ShareLosses(*m_rosters, sensor, covered, std::exchange(tight, 0), 1);
    }
    Loss loss = m_loss[sensor];
    for (std::size_t i = 0; i < covered; ++i)
    {
        const uint32_t target = m_wanting[i];
        const uint32_t seat = m_watch[target].seat;
        m_watch[m_open.back()].seat = seat;
        m_open[seat] = m_open.back();
        m_open.pop_back();
        m_openBits[target / BITS] ^= GetBit(target);
        loss.Change(m_values[target], 1);
    }
    m_loss[sensor] = loss;
    m_breach -= loss.stakes;
    for (std::size_t i = 0; i < tight; ++i)
    {
        m_loss[m_watch[m_tight[i]].mix ^ sensor].Change(m_values[m_tight[i]], -1);
    }
}

void
CoverDraft::Leave(uint32_t sensor)
{
    m_seatOf[m_members.back()] = m_seatOf[sensor];
    m_members[m_seatOf[sensor]] = m_members.back();
    m_members.pop_back();
    m_seatOf[sensor] = ABSENT;
    m_breach += m_loss[sensor].stakes;
    auto [opened, tight] = Recount(sensor, false);
    if (m_rosters)
    {
        opened = ShareLosses(*m_rosters, sensor, opened, std::exchange(tight, 0), -1);
    }
    for (std::size_t i = 0; i < opened; ++i)
    {
        const uint32_t target = m_wanting[i];
        m_watch[target].seat = static_cast<uint32_t>(m_open.size());
        m_open.push_back(target);
        m_openBits[target / BITS] ^= GetBit(target);
    }
    for (std::size_t i = 0; i < tight; ++i)
    {
        m_loss[m_watch[m_tight[i]].mix].Change(m_values[m_tight[i]], 1);
    }
}

} // namespace ns3::wsn
