// SPDX-License-Identifier: GPL-2.0-only

#include "greedy-covers.h"

#include "cover-search.h"

#include <algorithm>

namespace ns3::wsn
{

GreedyCovers::GreedyCovers(CoverDraft& draft, const Sensors& stock, Dice& dice, Budget& budget)
    : m_draft(draft),
      m_map(draft.GetProblem().map),
      m_demand(Demand::Of(m_map)),
      m_dice(dice),
      m_budget(budget),
      m_costs(m_map.GetSensorCount(), UNAVAILABLE),
      m_supply(m_map.GetTargetCount(), 0),
      m_merits(m_map.GetTargetCount())
{
    for (const uint32_t sensor : stock)
    {
        SetInStock(sensor, true);
    }
    m_draft.Assign({});
    m_order = m_draft.GetOpen();
}

std::optional<Sensors>
GreedyCovers::Take(const Sensors& start)
{
    constexpr double SHRINKING_WORK = 1e5; // for each sensor of the cover
    for (const uint32_t sensor : start)
    {
        SetInStock(sensor, true);
    }
    if (m_budget.GetSpent() >= m_nextSort)
    {
        SortTargets();
    }
    const auto candidates = static_cast<std::size_t>(
        std::clamp(m_budget.EstimateWorkLeft() / (1 + m_stockWork), 4.0, 1e6));
    m_draft.Assign(start);
    std::size_t served = 0;
    for (; served < m_order.size() && m_draft.GetShortfall() > 0; ++served)
    {
        const uint32_t target = m_order[served];
        while (m_draft.IsOpen(target) && m_supply[target] >= m_demand.GetNeed(target))
        {
            m_draft.Add(ChooseSensor(target, candidates));
        }
    }
    m_budget.Spend(0.2 * static_cast<double>(served) + m_draft.TakeWork());
    if (m_draft.GetShortfall() > 0)
    {
        return std::nullopt;
    }

    const double work = SHRINKING_WORK * static_cast<double>(m_draft.GetMembers().size());
    Sensors cover =
        SeekCheaperCover(m_draft, {m_costs, {}, UNAVAILABLE}, m_dice, m_budget.Split(work));
    if (cover.size() > m_draft.GetProblem().bandwidth)
    {
        return std::nullopt;
    }
    for (const uint32_t sensor : cover)
    {
        SetInStock(sensor, false);
    }
    return cover;
}

void
GreedyCovers::SetInStock(uint32_t sensor, bool inStock)
{
    m_costs[sensor] = inStock ? 1 : UNAVAILABLE;
    const IndexRange targets = m_map.GetTargets(sensor);
    for (const uint32_t target : targets)
    {
        m_supply[target] += inStock ? 1 : -1;
    }
    const double work = GetWork(targets);
    m_stockWork += inStock ? work : -work;
    m_budget.Spend(work / 2);
}

double
GreedyCovers::GetWork(const IndexRange& targets) const
{
    // In a large map, fetching a sensor's targets misses the cache.
    return (m_costs.size() > 20000 ? 12 : 2) + 0.2 * static_cast<double>(targets.size());
}

void
GreedyCovers::SortTargets()
{
    std::sort(m_order.begin(), m_order.end(), [this](uint32_t a, uint32_t b) {
        return std::pair(uint64_t{m_supply[a]} * m_demand.GetNeed(b), a) <
               std::pair(uint64_t{m_supply[b]} * m_demand.GetNeed(a), b);
    });
    // The poorest targets are those to leave breached, if some may be.
    std::vector<uint32_t> left;
    Stake allowed = m_draft.GetProblem().GetAllowed();
    std::size_t kept = 0;
    for (const uint32_t target : m_order)
    {
        if (m_draft.GetStake(target) <= allowed)
        {
            allowed -= m_draft.GetStake(target);
            left.push_back(target);
            continue;
        }
        m_order[kept++] = target;
    }
    std::copy_backward(left.begin(), left.end(), m_order.end());
    const auto getTurns = [this](uint32_t target) {
        return static_cast<double>(m_supply[target]) / m_demand.GetNeed(target);
    };
    const double least = getTurns(m_order.front());
    for (const uint32_t target : m_order)
    {
        const double worth = m_draft.GetWorth(target);
        const double scarcity = 1 / (1 + std::max(0.0, getTurns(target) - least));
        m_merits[target] = {worth * (0.1 + 2 * scarcity), worth * scarcity};
    }
    // Where a cover is a small part of the map, sorting for each would take most of the time.
    const auto targets = static_cast<double>(m_order.size());
    m_budget.Spend(4 * targets);
    const bool hurry = m_budget.EstimateWorkLeft() < 400 * targets;
    m_nextSort = m_budget.GetSpent() + (hurry ? 16 * targets : targets > 1000 ? targets : 0);
}

uint32_t
GreedyCovers::ChooseSensor(uint32_t target, std::size_t candidates)
{
    const IndexRange sensors = m_map.GetSensors(target);
    std::size_t position = Dice::Scale(m_dice.Roll(), sensors.size());
    uint32_t best = 0;
    double bestScore = -UNAVAILABLE;
    double work = 0;
    const uint32_t members = m_demand.GetNeed(target) - m_draft.GetLack(target);
    for (std::size_t left = std::min<std::size_t>(candidates, m_supply[target] - members);
         left > 0;)
    {
        work += 0.3;
        position = position + 1 < sensors.size() ? position + 1 : 0;
        const uint32_t sensor = sensors[position];
        if (m_costs[sensor] == UNAVAILABLE || (members > 0 && m_draft.Has(sensor)))
        {
            continue;
        }
        --left;
        // Covering a scarce target is worth much, and covering it twice wastes as much.
        double score = 0;
        const IndexRange own = m_map.GetTargets(sensor);
        for (const uint32_t other : own)
        {
            const auto open =
                static_cast<double>(m_draft.IsOpen(other)); // a branch would be slower
            score += open * m_merits[other].ifOpen - m_merits[other].waste;
        }
        work += GetWork(own);
        if (score > bestScore)
        {
            bestScore = score;
            best = sensor;
        }
    }
    m_budget.Spend(work);
    return best;
}

} // namespace ns3::wsn
