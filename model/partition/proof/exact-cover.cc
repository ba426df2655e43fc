// SPDX-License-Identifier: GPL-2.0-only

#include "exact-cover.h"

#ifndef __SIZEOF_INT128__
#include <boost/multiprecision/cpp_int.hpp>
#endif

#include <algorithm>
#include <array>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Sensors are renumbered by falling price, and have a bit each. */
#ifdef __SIZEOF_INT128__
using SensorSet = __uint128_t;
#else
using SensorSet = boost::multiprecision::uint128_t;
#endif
constexpr std::size_t MOST_SENSORS = 128;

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

struct Entry
{
    SensorSet sensors;
    int64_t loss;
    uint32_t covered;
    uint32_t column;
};

/** What is still to be found. */
struct Goal
{
    uint32_t subsets;
    int64_t covered;
    int64_t slack;
    SensorSet free; //!< the sensors that are neither used nor left out yet
};

class ExactCover
{
  public:
    /** @param entries by rising loss */
    ExactCover(std::vector<Entry> entries, Prices prices, Budget& budget)
        : m_prices(std::move(prices)),
          m_budget(budget),
          m_levels(MOST_SENSORS + 1)
    {
        m_levels[0] = std::move(entries);
    }

    std::vector<uint32_t> Run(PricedNode& node)
    {
        const bool solved =
            Descend(0, m_levels[0].size(), {node.subsets, node.least, node.slack, ~SensorSet{0}});
        std::sort(m_refuted.begin(), m_refuted.end());
        const auto isRefuted = [&](uint32_t column) {
            return (!solved && !m_spent) ||
                   std::binary_search(m_refuted.begin(), m_refuted.end(), column);
        };
        node.columns.erase(std::remove_if(node.columns.begin(), node.columns.end(), isRefuted),
                           node.columns.end());
        return m_solution;
    }

  private:
    /** Searches the first `count` entries of a level. @return whether it found a solution */
    // NOLINTNEXTLINE(misc-no-recursion): each level settles a sensor
    bool Descend(std::size_t depth, std::size_t count, const Goal& goal)
    {
        const Entry* entries = m_levels[depth].data();
        if (count < goal.subsets || entries[0].loss * goal.subsets > goal.slack || IsSpent())
        {
            return false;
        }
        const SensorSet sensor = ChooseSensor(entries, count, goal);
        const int64_t leastLoss = entries[0].loss;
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
                            goal.covered - entry.covered,
                            goal.slack - entry.loss,
                            goal.free & ~entry.sensors};
            if (rest.covered <= 0 ||
                (rest.subsets > 0 && Descend(depth + 1, Narrow(depth, count, rest), rest)))
            {
                m_solution.push_back(entry.column);
                return true;
            }
            if (depth == 0 && !m_spent)
            {
                m_refuted.push_back(entry.column);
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
        const int64_t mostLoss = goal.slack - (goal.subsets - 1) * from[0].loss;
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
        if (m_steps > 50'000)
        {
            m_budget.Spend(0.15 * static_cast<double>(std::exchange(m_steps, 0)));
            m_spent = m_budget.IsSpent();
        }
        return m_spent;
    }

    Prices m_prices;
    Budget& m_budget;
    std::vector<std::vector<Entry>> m_levels;
    std::vector<uint32_t> m_solution;
    std::vector<uint32_t> m_refuted;
    std::size_t m_steps{0};
    bool m_spent{false};
};

} // namespace

std::vector<uint32_t>
SearchExactCover(const std::vector<Column>& pool, PricedNode& node, Budget budget)
{
    std::vector<SensorSet> bitOf(node.prices.size(), 0);
    std::vector<std::pair<int64_t, uint32_t>> byPrice;
    for (const uint32_t column : node.columns)
    {
        for (const uint32_t sensor : pool[column].sensors)
        {
            if (std::exchange(bitOf[sensor], 1) == 0)
            {
                byPrice.emplace_back(node.prices[sensor], sensor);
            }
        }
        if (byPrice.size() > MOST_SENSORS)
        {
            return {};
        }
    }
    std::sort(byPrice.rbegin(), byPrice.rend());
    Prices prices;
    for (const auto& [price, sensor] : byPrice)
    {
        bitOf[sensor] <<= prices.size();
        prices.push_back(price);
    }

    std::vector<Entry> entries;
    for (const uint32_t column : node.columns)
    {
        Entry entry{0,
                    node.mostProfit - GetProfit(pool[column], node.prices),
                    pool[column].covered,
                    column};
        for (const uint32_t sensor : pool[column].sensors)
        {
            entry.sensors |= bitOf[sensor];
        }
        entries.push_back(entry);
    }
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
        return std::pair(a.loss, a.column) < std::pair(b.loss, b.column);
    });
    budget.Spend(15.0 * static_cast<double>(entries.size()));
    return ExactCover(std::move(entries), std::move(prices), budget).Run(node);
}

} // namespace ns3::wsn
