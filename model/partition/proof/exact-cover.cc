// SPDX-License-Identifier: GPL-2.0-only

#include "exact-cover.h"

#include "sensor-set.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ns3::wsn
{

namespace
{

SensorSet
GetLowest(SensorSet set)
{
    return set & (~set + 1);
}

std::size_t
GetNumber(SensorSet sensor)
{
    const auto low = static_cast<uint64_t>(sensor & UINT64_MAX);
    return low != 0 ? __builtin_ctzll(low)
                    : 64 + __builtin_ctzll(static_cast<uint64_t>(sensor >> 64));
}

constexpr int64_t NO_EMPTY = INT64_MAX;

struct Entry
{
    SensorSet sensors; //!< numbered by falling price
    int64_t loss;
    uint32_t column;
};

/** What is still to be found. */
struct Goal
{
    uint32_t subsets;
    Stake covered;
    int64_t slack;
    SensorSet free; //!< the sensors that are neither used nor left out yet
};

class ExactCover
{
  public:
    /**
     * @param entries by rising loss
     * @param emptyLoss what an empty subset loses, or NO_EMPTY
     */
    ExactCover(const ColumnPool& pool,
               std::vector<Entry> entries,
               Prices prices,
               int64_t emptyLoss,
               Budget& budget)
        : m_pool(pool),
          m_prices(std::move(prices)),
          m_emptyLoss(emptyLoss),
          m_budget(budget),
          m_levels(MOST_SENSORS + 1)
    {
        m_levels[0] = std::move(entries);
    }

    std::optional<Columns> Run(const Goal& goal)
    {
        const bool solved = Descend(0, m_levels[0].size(), goal);
        m_budget.Spend(STEP_WORK * static_cast<double>(m_steps));
        return solved || !m_spent ? std::optional(m_solution) : std::nullopt;
    }

  private:
    static constexpr double STEP_WORK = 0.15;

    int64_t GetLeastLoss(const Entry* entries) const
    {
        return std::min(entries[0].loss, m_emptyLoss);
    }

    /** Searches the first `count` entries of a level. @return whether it found a solution */
    // NOLINTNEXTLINE(misc-no-recursion): each level settles a sensor
    bool Descend(std::size_t depth, std::size_t count, const Goal& goal)
    {
        const Entry* entries = m_levels[depth].data();
        if (count < (m_emptyLoss == NO_EMPTY ? goal.subsets : 1) ||
            GetLeastLoss(entries) * goal.subsets > goal.slack || IsSpent())
        {
            return false;
        }
        const SensorSet sensor = ChooseSensor(entries, count, goal);
        const int64_t leastLoss = GetLeastLoss(entries);
        m_steps += count;
        for (std::size_t i = 0; i < count && !m_spent; ++i)
        {
            const Entry& entry = entries[i];
            if (entry.loss + (goal.subsets - 1) * leastLoss > goal.slack)
            {
                break;
            }
            if ((entry.sensors & sensor) == 0)
            {
                continue;
            }
            const Goal rest{goal.subsets - 1,
                            goal.covered - m_pool.GetCovered(entry.column),
                            goal.slack - entry.loss,
                            goal.free & ~entry.sensors};
            if (rest.covered <= 0 ||
                (rest.subsets > 0 && Descend(depth + 1, Narrow(depth, count, rest), rest)))
            {
                m_solution.push_back(entry.column);
                return true;
            }
        }
        const Goal rest{goal.subsets,
                        goal.covered,
                        goal.slack - m_prices[GetNumber(sensor)],
                        goal.free & ~sensor};
        return !m_spent && rest.slack >= 0 && Descend(depth + 1, Narrow(depth, count, rest), rest);
    }

    /** Copies to the next level the entries that can serve its goal. @return how many */
    std::size_t Narrow(std::size_t depth, std::size_t count, const Goal& goal)
    {
        const Entry* from = m_levels[depth].data();
        std::vector<Entry>& below = m_levels[depth + 1];
        below.resize(std::max(below.size(), count));
        Entry* to = below.data();
        const SensorSet settled = ~goal.free;
        const int64_t mostLoss = goal.slack - (goal.subsets - 1) * GetLeastLoss(from);
        std::size_t kept = 0;
        std::size_t i = 0;
        for (; i < count && from[i].loss <= mostLoss; ++i)
        {
            to[kept] = from[i];
            kept += (from[i].sensors & settled) == 0 ? 1 : 0;
        }
        m_steps += i + 8;
        return kept;
    }

    /**
     * @return of the sensors that cost too much to leave out, the last to turn up three times
     *         among the entries; or else the dearest
     */
    SensorSet ChooseSensor(const Entry* entries, std::size_t count, const Goal& goal)
    {
        const auto isDear = [&](int64_t price) { return price > goal.slack; };
        const std::size_t dear =
            std::partition_point(m_prices.begin(), m_prices.end(), isDear) - m_prices.begin();
        SensorSet rare = dear < MOST_SENSORS ? goal.free & ((SensorSet{1} << dear) - 1) : goal.free;
        if (rare == 0)
        {
            return GetLowest(goal.free);
        }
        std::array<SensorSet, 3> seen{}; // at least once, twice and three times
        for (std::size_t i = 0; i < count; ++i, m_steps += 2)
        {
            seen[2] |= seen[1] & entries[i].sensors;
            seen[1] |= seen[0] & entries[i].sensors;
            seen[0] |= entries[i].sensors;
            if ((rare & ~seen[2]) == 0)
            {
                break;
            }
            rare &= ~seen[2];
        }
        for (const SensorSet& often : seen)
        {
            if ((rare & ~often) != 0)
            {
                return GetLowest(rare & ~often);
            }
        }
        return GetLowest(rare);
    }

    bool IsSpent()
    {
        if (m_steps > 10'000)
        {
            m_budget.Spend(STEP_WORK * static_cast<double>(std::exchange(m_steps, 0)));
            m_spent = m_budget.IsSpent();
        }
        return m_spent;
    }

    const ColumnPool& m_pool;
    Prices m_prices;
    int64_t m_emptyLoss;
    Budget& m_budget;
    std::vector<std::vector<Entry>> m_levels;
    Columns m_solution;
    std::size_t m_steps{0};
    bool m_spent{false};
};

} // namespace

std::optional<Columns>
SearchExactCover(const Problem& problem,
                 const ColumnPool& pool,
                 const PricedNode& node,
                 Stake least,
                 Budget& budget)
{
    std::vector<SensorSet> bitOf(pool.GetMemberLimit(), 0);
    for (const uint32_t column : node.columns)
    {
        pool.Visit(column, [&](std::size_t member) { bitOf[member] = 1; });
    }
    std::vector<std::pair<int64_t, std::size_t>> byPrice;
    for (std::size_t member = 1; member < bitOf.size(); ++member)
    {
        if (bitOf[member] != 0)
        {
            byPrice.emplace_back(node.prices[member], member);
        }
    }
    if (byPrice.size() > MOST_SENSORS)
    {
        return std::nullopt;
    }
    std::sort(byPrice.rbegin(), byPrice.rend());
    Prices prices;
    prices.reserve(byPrice.size());
    for (const auto& [price, member] : byPrice)
    {
        bitOf[member] <<= prices.size();
        prices.push_back(price);
    }

    std::vector<Entry> entries(node.columns.size());
    for (std::size_t i = 0; i < entries.size(); ++i)
    {
        const uint32_t column = node.columns[i];
        entries[i] = {pool.Sum(column, bitOf), node.losses[i], column};
    }
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
        return std::pair(a.loss, a.column) < std::pair(b.loss, b.column);
    });
    budget.Spend(10.0 * static_cast<double>(entries.size()));
    const int64_t emptyLoss = problem.HasNeeds() ? node.mostProfit : NO_EMPTY;
    return ExactCover(pool, std::move(entries), std::move(prices), emptyLoss, budget)
        .Run({problem.subsets, least, node.slack, ~SensorSet{0}});
}

} // namespace ns3::wsn
