// SPDX-License-Identifier: GPL-2.0-only

#include "outlier-search.h"

#include "column-search.h"
#include "sensor-set.h"

#include <utility>

namespace ns3::wsn
{

namespace
{

/** Takes columns by falling profit, so each has at least the mean of what is still needed. */
class OutlierSearch
{
  public:
    OutlierSearch(const Problem& problem,
                  const ColumnPool& pool,
                  const Prices& prices,
                  Stake least,
                  Budget& budget)
        : m_problem(problem),
          m_pool(pool),
          m_least(least),
          m_budget(budget),
          m_levels(problem.subsets)
    {
        const Prices own = pool.Renumber(prices);
        std::vector<SensorSet> bitOf(own.size(), 0);
        for (std::size_t member = 1; member < bitOf.size(); ++member)
        {
            bitOf[member] = SensorSet{1} << (member - 1);
        }
        std::vector<Option>& all = m_levels[0].options;
        all.resize(pool.GetSize());
        for (uint32_t column = 0; column < all.size(); ++column)
        {
            all[column] = {pool.Sum(column, bitOf),
                           problem.parts * pool.GetCovered(column) - pool.Sum(column, own),
                           column};
        }
        std::sort(all.begin(), all.end(), [](const Option& a, const Option& b) {
            return a.profit != b.profit ? a.profit > b.profit : a.column < b.column;
        });
        budget.Spend(12.0 * static_cast<double>(all.size()));
    }

    PoolOutcome Run(int64_t leastProfit)
    {
        Descend(0, leastProfit);
        return {m_solution, !m_spent};
    }

  private:
    struct Option
    {
        SensorSet members;
        int64_t profit;
        uint32_t column;
    };

    /** The node at which as many columns are chosen as the level's index. */
    struct Level
    {
        Option chosen{};             //!< the last of those
        std::vector<Option> options; //!< the later ones that fit, as far as they have been needed
        std::size_t read{0};         //!< how many of the level above have been looked at
    };

    /** @return whether the search is over */
    // NOLINTNEXTLINE(misc-no-recursion): each level chooses a column
    bool Descend(std::size_t depth, int64_t needed)
    {
        const auto wanted = static_cast<int64_t>(m_levels.size() - 1 - depth);
        if (wanted == 0)
        {
            return Finish();
        }
        Extend(depth, needed, wanted);
        const std::vector<Option>& options = m_levels[depth].options;
        for (std::size_t i = 0; i < options.size() && options[i].profit * wanted >= needed; ++i)
        {
            Level& child = m_levels[depth + 1];
            child.chosen = options[i];
            child.options.clear();
            child.read = i + 1;
            if (IsSpent() || Descend(depth + 1, needed - child.chosen.profit))
            {
                return true;
            }
        }
        return false;
    }

    /** Gives each level down to this one all options whose profit is at least needed / wanted. */
    void Extend(std::size_t depth, int64_t needed, int64_t wanted)
    {
        for (std::size_t index = 1; index <= depth; ++index)
        {
            const std::vector<Option>& above = m_levels[index - 1].options;
            Level& level = m_levels[index];
            std::size_t read = level.read;
            for (; read < above.size() && above[read].profit * wanted >= needed; ++read)
            {
                if ((above[read].members & level.chosen.members) == 0)
                {
                    level.options.push_back(above[read]);
                }
            }
            m_steps += 2 + read - std::exchange(level.read, read);
        }
    }

    /** Adds the best column of the sensors that are left. @return whether the search is over */
    bool Finish()
    {
        std::vector<Column> columns;
        Prices bans(m_problem.sensors, 0);
        Stake missing = m_least;
        for (std::size_t index = 1; index < m_levels.size(); ++index)
        {
            columns.push_back(m_pool.GetColumn(m_levels[index].chosen.column));
            missing -= columns.back().covered;
            for (const uint32_t sensor : columns.back().sensors)
            {
                bans[sensor] = m_problem.mostPrice;
            }
        }
        if (missing > 0)
        {
            bool complete = false;
            m_budget.Spend(100.0 + m_problem.sensors);
            const std::vector<Column> last =
                FindBestColumns(m_problem, bans, m_problem.parts * missing - 1, m_budget, complete);
            if (last.empty())
            {
                m_spent = !complete;
                return m_spent;
            }
            columns.push_back(last.back());
        }
        m_solution = std::move(columns);
        return true;
    }

    bool IsSpent()
    {
        if (m_steps > 10'000)
        {
            m_budget.Spend(0.25 * static_cast<double>(std::exchange(m_steps, 0)));
            m_spent = m_budget.IsSpent();
        }
        return m_spent;
    }

    const Problem& m_problem;
    const ColumnPool& m_pool;
    Stake m_least;
    Budget& m_budget;
    std::vector<Level> m_levels;
    std::vector<Column> m_solution;
    std::size_t m_steps{0};
    bool m_spent{false};
};

} // namespace

PoolOutcome
SearchWithOutlier(const Problem& problem,
                  const ColumnPool& pool,
                  const Certificate& proof,
                  int64_t mostLoss,
                  Stake least,
                  Budget budget)
{
    if (pool.GetMemberLimit() > MOST_SENSORS + 1 || budget.IsSpent())
    {
        return {{}, false};
    }
    const int64_t othersLoss = proof.ceiling - problem.parts * least - mostLoss;
    return OutlierSearch(problem, pool, proof.prices, least, budget)
        .Run((problem.subsets - 1) * proof.mostProfit - othersLoss);
}

} // namespace ns3::wsn
