// SPDX-License-Identifier: GPL-2.0-only

#include "pool-search.h"

#include "exact-cover.h"
#include "master-program.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** Positions in the pool. */
using Columns = std::vector<uint32_t>;

struct Node
{
    Columns chosen;
    Columns open; //!< ascending; none shares a sensor with a chosen one
};

class PoolSearch
{
  public:
    PoolSearch(const Problem& problem,
               const std::vector<Column>& pool,
               int64_t least,
               Budget& budget)
        : m_problem(problem),
          m_pool(pool),
          m_least(least),
          m_budget(budget),
          m_master(problem),
          m_isListed(pool.size(), false),
          m_profits(pool.size())
    {
    }

    PoolOutcome Run(int64_t most)
    {
        m_nodes.push_back({{}, Columns(m_pool.size())});
        std::iota(m_nodes[0].open.begin(), m_nodes[0].open.end(), 0);
        while (!m_nodes.empty() && m_least <= most)
        {
            Node node = std::move(m_nodes.back());
            m_nodes.pop_back();
            Offer(node.chosen, {});
            const std::size_t wanted = m_problem.subsets - node.chosen.size();
            if (wanted > 0 && node.open.size() >= wanted && !Visit(std::move(node)))
            {
                return {m_best, false};
            }
        }
        return {m_best, true};
    }

  private:
    /** Closes the node, or replaces it by smaller ones. @return false if the budget ran out */
    bool Visit(Node node)
    {
        const double spentBefore = m_budget.GetSpent();
        const std::optional<Prices> prices = Relax(node);
        if (!prices)
        {
            return false;
        }
        const Columns support = GetSupport();
        Offer(node.chosen, Round(support, m_problem.subsets - node.chosen.size()));
        PricedNode priced = Price(node, *prices);
        if (priced.slack < 0)
        {
            return true;
        }

        // On a larger node, the relaxations of its children prune more than a direct search can.
        constexpr std::size_t SMALL_NODE = 50'000;
        const std::size_t size = priced.columns.size();
        Columns solution;
        if (size <= SMALL_NODE)
        {
            const double work = 5 * (m_budget.GetSpent() - spentBefore);
            solution = SearchExactCover(m_pool, priced, m_budget.Split(work));
            Offer(node.chosen, solution);
        }
        node.open = std::move(priced.columns);
        if (node.open.size() < size || !solution.empty())
        {
            m_nodes.push_back(std::move(node));
        }
        else
        {
            Branch(std::move(node), support);
        }
        return true;
    }

    /** Solves the node's relaxation, taking columns in as they pay, and sets their profits. */
    std::optional<Prices> Relax(const Node& node)
    {
        constexpr std::size_t MOST_AT_ONCE = 100;
        for (std::size_t i = 0; i < m_listed.size(); ++i)
        {
            m_master.Allow(i, std::binary_search(node.open.begin(), node.open.end(), m_listed[i]));
        }
        m_master.SetSubsets(m_problem.subsets - node.chosen.size());
        if (m_listed.empty())
        {
            List(node.open.front());
        }
        while (std::optional<Quote> quote = m_master.Solve(m_budget))
        {
            std::vector<std::pair<int64_t, uint32_t>> wanted;
            for (const uint32_t column : node.open)
            {
                m_profits[column] = GetProfit(m_pool[column], quote->prices);
                if (m_profits[column] > quote->toBeat && !m_isListed[column])
                {
                    wanted.emplace_back(-m_profits[column], column);
                }
            }
            m_budget.Spend(static_cast<double>(node.open.size()));
            if (wanted.empty())
            {
                return std::move(quote->prices);
            }
            const auto last =
                wanted.begin() + static_cast<std::ptrdiff_t>(std::min(wanted.size(), MOST_AT_ONCE));
            std::partial_sort(wanted.begin(), last, wanted.end());
            std::for_each(wanted.begin(), last, [this](const auto& entry) { List(entry.second); });
        }
        return std::nullopt;
    }

    void List(uint32_t column)
    {
        m_master.Add(m_pool[column]);
        m_listed.push_back(column);
        m_isListed[column] = true;
    }

    /** @return the columns of the relaxation's solution, heaviest first */
    Columns GetSupport() const
    {
        std::vector<std::pair<double, uint32_t>> weighted;
        for (std::size_t i = 0; i < m_listed.size(); ++i)
        {
            if (m_master.GetWeight(i) > 1e-4)
            {
                weighted.emplace_back(-m_master.GetWeight(i), m_listed[i]);
            }
        }
        std::sort(weighted.begin(), weighted.end());
        Columns support;
        for (const auto& [weight, column] : weighted)
        {
            support.push_back(column);
        }
        return support;
    }

    /** @return the first columns that fit together */
    Columns Round(const Columns& support, std::size_t wanted) const
    {
        Columns rounded;
        std::vector<char> taken(m_problem.sensors, 0);
        for (const uint32_t column : support)
        {
            if (rounded.size() < wanted && Avoids(column, taken))
            {
                rounded.push_back(column);
                Take(column, taken);
            }
        }
        return rounded;
    }

    /** Works out the slack, and leaves out the columns that lose more than that alone. */
    PricedNode Price(const Node& node, const Prices& prices)
    {
        const auto wanted = static_cast<uint32_t>(m_problem.subsets - node.chosen.size());
        PricedNode priced{{},
                          wanted,
                          m_least - CountCovered(node.chosen),
                          Prices(prices.size(), 0),
                          0,
                          0};
        priced.mostProfit = m_profits[node.open.front()];
        for (const uint32_t column : node.open)
        {
            priced.mostProfit = std::max(priced.mostProfit, m_profits[column]);
            for (const uint32_t sensor : m_pool[column].sensors)
            {
                priced.prices[sensor] = prices[sensor];
            }
        }
        priced.slack = std::accumulate(priced.prices.begin(),
                                       priced.prices.end(),
                                       wanted * priced.mostProfit - PARTS * priced.least);
        std::copy_if(
            node.open.begin(),
            node.open.end(),
            std::back_inserter(priced.columns),
            [&](uint32_t column) { return priced.mostProfit - m_profits[column] <= priced.slack; });
        m_budget.Spend(2.0 * static_cast<double>(node.open.size()));
        return priced;
    }

    /** The heaviest column is in the solution, which is tried first, or it is not. */
    void Branch(Node node, const Columns& support)
    {
        const auto heaviest = support.empty()
                                  ? node.open.end()
                                  : std::find(node.open.begin(), node.open.end(), support.front());
        const auto pick = heaviest != node.open.end() ? heaviest : node.open.begin();
        Node with{node.chosen, {}};
        with.chosen.push_back(*pick);
        std::vector<char> taken(m_problem.sensors, 0);
        Take(*pick, taken);
        node.open.erase(pick);
        std::copy_if(node.open.begin(),
                     node.open.end(),
                     std::back_inserter(with.open),
                     [&](uint32_t column) { return Avoids(column, taken); });
        m_budget.Spend(static_cast<double>(node.open.size()));
        m_nodes.push_back(std::move(node));
        m_nodes.push_back(std::move(with));
    }

    void Take(uint32_t column, std::vector<char>& taken) const
    {
        for (const uint32_t sensor : m_pool[column].sensors)
        {
            taken[sensor] = 1;
        }
    }

    bool Avoids(uint32_t column, const std::vector<char>& taken) const
    {
        const std::vector<uint32_t>& sensors = m_pool[column].sensors;
        return std::none_of(sensors.begin(), sensors.end(), [&](uint32_t s) {
            return taken[s] != 0;
        });
    }

    int64_t CountCovered(const Columns& columns) const
    {
        int64_t covered = 0;
        for (const uint32_t column : columns)
        {
            covered += m_pool[column].covered;
        }
        return covered;
    }

    /** Keeps a solution, given in two parts, if it covers enough. */
    void Offer(Columns solution, const Columns& rest)
    {
        solution.insert(solution.end(), rest.begin(), rest.end());
        if (const int64_t covered = CountCovered(solution); covered >= m_least)
        {
            m_least = covered + 1;
            m_best.clear();
            for (const uint32_t column : solution)
            {
                m_best.push_back(m_pool[column]);
            }
        }
    }

    const Problem& m_problem;
    const std::vector<Column>& m_pool;
    int64_t m_least; //!< what the next solution has to cover
    Budget& m_budget;
    MasterProgram m_master;
    Columns m_listed; //!< those in the master program, in its order
    std::vector<bool> m_isListed;
    std::vector<int64_t> m_profits; //!< of the current node's columns
    std::vector<Node> m_nodes;
    std::vector<Column> m_best;
};

} // namespace

PoolOutcome
SearchPool(const Problem& problem,
           const std::vector<Column>& pool,
           int64_t least,
           int64_t most,
           Budget budget)
{
    return PoolSearch(problem, pool, least, budget).Run(most);
}

} // namespace ns3::wsn
