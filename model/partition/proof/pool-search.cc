// SPDX-License-Identifier: GPL-2.0-only

#include "pool-search.h"

#include "exact-cover.h"
#include "pair-branching.h"
#include "pool-program.h"
#include "priced-node.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** How many columns a node's relaxation starts with. It takes in others as they pay. */
constexpr std::size_t LIKELY_COLUMNS = 600;

/** Floating point only suggests: a node is closed, or loses columns, by PricedNode's integers. */
class PoolSearch
{
  public:
    /** @param root priced for `least` */
    PoolSearch(const Problem& problem,
               const ColumnPool& pool,
               PricedNode root,
               Stake least,
               Budget& budget)
        : m_problem(problem),
          m_pool(pool),
          m_fewest(problem.HasNeeds() ? 1 : problem.subsets),
          m_scale(problem, pool, root),
          m_least(least),
          m_budget(budget),
          m_program(pool, problem.subsets, m_scale, budget),
          m_chooser(problem, pool, budget)
    {
        Push(std::move(root));
    }

    PoolOutcome Run(Stake most)
    {
        while (!m_tasks.empty() && m_least <= most && !m_budget.IsSpent())
        {
            Task task = std::move(m_tasks.back());
            m_tasks.pop_back();
            m_program.SetBasis(task.basis);
            Visit(std::move(task.node));
        }
        return {m_best, m_tasks.empty() || m_least > most};
    }

  private:
    /** A node that waits, and the basis to solve it from. */
    struct Task
    {
        PricedNode node;
        PoolProgram::Basis basis;
    };

    void Push(PricedNode node)
    {
        constexpr std::size_t MOST_KEPT = 10'000'000; // entries of all the waiting inverses
        m_tasks.push_back({std::move(node), m_program.GetBasis()});
        const std::size_t entries = m_tasks.back().basis.inverse.size();
        if (const std::size_t kept = 2 + MOST_KEPT / entries; m_tasks.size() > kept)
        {
            m_tasks[m_tasks.size() - 1 - kept].basis.inverse = std::vector<float>();
        }
        m_budget.Spend(0.03 * static_cast<double>(entries));
    }

    /** Closes the node, or has it or its two branches wait. */
    void Visit(PricedNode node)
    {
        Relax(node);
        if (node.columns.size() < m_fewest)
        {
            return;
        }
        ForbidDropped(node);
        Columns support;
        for (const Share& share : m_program.GetSupport())
        {
            support.push_back(share.column);
        }
        if (Offer(support) || m_budget.IsSpent())
        {
            return Push(std::move(node));
        }
        if (const std::optional<Columns> solution = SearchDirectly(node))
        {
            if (Offer(*solution))
            {
                Push(std::move(node));
            }
            return;
        }
        Branch(std::move(node));
    }

    /** Prices the node by its relaxation, or by as much of it as shows that it has no solution. */
    void Relax(PricedNode& node)
    {
        const auto pivots = static_cast<uint32_t>(10 * m_pool.GetMemberLimit());
        Columns loaded = node.ListLikely(LIKELY_COLUMNS);
        m_program.Load(loaded);
        ForbidDropped(node);
        if (!m_program.RunDual(pivots, m_scale.ToObjective(m_least) - 0.05))
        {
            Price(node);
            if (node.columns.size() < m_fewest)
            {
                return;
            }
            m_program.RunDual(pivots, 0);
        }
        do
        {
            m_program.RunPrimal();
            Price(node);
        } while (node.columns.size() >= m_fewest && !m_budget.IsSpent() && TakeIn(node, loaded));
    }

    /** Loads the columns that would raise the relaxation the most. @return false if none would */
    bool TakeIn(const PricedNode& node, Columns& loaded)
    {
        constexpr std::size_t MOST_AT_ONCE = 200;
        const int64_t leastGain = m_scale.GetUnit() / 50;
        const int64_t excess = node.mostProfit - GetPrice(0);
        if (excess * m_problem.subsets < leastGain)
        {
            return false;
        }
        std::vector<std::pair<int64_t, uint32_t>> wanted;
        for (std::size_t i = 0; i < node.columns.size(); ++i)
        {
            if (node.losses[i] < excess &&
                !std::binary_search(loaded.begin(), loaded.end(), node.columns[i]))
            {
                wanted.emplace_back(node.losses[i], node.columns[i]);
            }
        }
        const std::size_t count = std::min(wanted.size(), MOST_AT_ONCE);
        std::partial_sort(wanted.begin(),
                          wanted.begin() + static_cast<std::ptrdiff_t>(count),
                          wanted.end());
        for (std::size_t i = 0; i < count; ++i)
        {
            m_program.Add(wanted[i].second);
            loaded.push_back(wanted[i].second);
        }
        std::sort(loaded.begin(), loaded.end());
        m_budget.Spend(4.0 * static_cast<double>(wanted.size() + loaded.size()));
        return count > 0;
    }

    int64_t GetPrice(std::size_t row) const
    {
        return m_scale.ToPrice(row, m_program.GetBasis().prices[row]);
    }

    void Price(PricedNode& node)
    {
        for (std::size_t member = 1; member < node.prices.size(); ++member)
        {
            node.prices[member] = GetPrice(member);
        }
        m_budget.Spend(500 + static_cast<double>(node.columns.size()) *
                                 (0.5 + 0.06 * static_cast<double>(m_pool.GetWidth())));
        node.Price(m_problem, m_pool, m_least);
    }

    void ForbidDropped(const PricedNode& node)
    {
        m_program.Forbid([&](uint32_t column) {
            return !std::binary_search(node.columns.begin(), node.columns.end(), column);
        });
    }

    /**
     * A small node is quicker to search with no relaxation. What is small depends on the map, so
     * the limit follows how such searches fare against the likely cost of branching.
     */
    std::optional<Columns> SearchDirectly(const PricedNode& node)
    {
        const auto size = static_cast<double>(node.columns.size());
        if (size > m_smallNode)
        {
            return std::nullopt;
        }
        constexpr double WORK_A_COLUMN = 150;
        Budget part = m_budget.Split(WORK_A_COLUMN * size);
        std::optional<Columns> solution = SearchExactCover(m_problem, m_pool, node, m_least, part);
        if (size > m_smallNode / 2)
        {
            m_smallNode *= part.GetProgress() < 0.5 ? 1.05 : 0.9;
        }
        return solution;
    }

    void Branch(PricedNode node)
    {
        std::optional<Pair> pair =
            m_chooser.Choose(m_program.GetSupport(), node.ListLikely(LIKELY_COLUMNS));
        pair = pair ? pair : FindAnyPair(m_pool, node.columns);
        if (!pair)
        {
            // No column is in another's way, so the largest are the best.
            std::sort(node.columns.begin(), node.columns.end(), [&](uint32_t a, uint32_t b) {
                return std::pair(m_pool.GetCovered(a), b) > std::pair(m_pool.GetCovered(b), a);
            });
            Offer(node.columns);
            return;
        }
        m_budget.Spend(2.0 * static_cast<double>(node.columns.size()));
        const auto pushBranch = [&](PricedNode branch, bool together) {
            branch.DropIf([&](uint32_t column, int64_t /* loss */) {
                return pair->RulesOut(m_pool, column, together);
            });
            Push(std::move(branch));
        };
        pushBranch(node, false);
        pushBranch(std::move(node), true);
    }

    /** Keeps the first K columns that fit together, if they cover enough. @return whether so */
    bool Offer(const Columns& candidates)
    {
        Columns solution;
        Stake covered = 0;
        std::vector<int> taken(m_pool.GetMemberLimit(), 0);
        for (const uint32_t column : candidates)
        {
            if (solution.size() < m_problem.subsets && m_pool.Sum(column, taken) == 0)
            {
                solution.push_back(column);
                covered += m_pool.GetCovered(column);
                m_pool.Visit(column, [&](std::size_t member) { taken[member] = 1; });
            }
        }
        if (covered < m_least)
        {
            return false;
        }
        m_least = covered + 1;
        m_best.resize(solution.size());
        std::transform(solution.begin(), solution.end(), m_best.begin(), [this](uint32_t column) {
            return m_pool.GetColumn(column);
        });
        return true;
    }

    const Problem& m_problem;
    const ColumnPool& m_pool;
    uint32_t m_fewest; //!< the columns that a solution must have
    PoolScale m_scale;
    Stake m_least; //!< what the next solution has to cover
    Budget& m_budget;
    PoolProgram m_program;
    PairChooser m_chooser;
    double m_smallNode{1000}; //!< in columns
    std::vector<Task> m_tasks;
    std::vector<Column> m_best;
};

} // namespace

PoolOutcome
SearchPool(const Problem& problem,
           const ColumnPool& pool,
           const Prices& prices,
           Stake least,
           Stake most,
           Budget budget)
{
    PricedNode root;
    root.columns.resize(pool.GetSize());
    std::iota(root.columns.begin(), root.columns.end(), 0);
    root.prices = pool.Renumber(prices);
    root.Price(problem, pool, least);
    return PoolSearch(problem, pool, std::move(root), least, budget).Run(most);
}

} // namespace ns3::wsn
