// SPDX-License-Identifier: GPL-2.0-only

#include "pair-branching.h"

#include <cmath>
#include <iterator>
#include <utility>

namespace ns3::wsn
{

PairChooser::PairChooser(const Problem& problem, const ColumnPool& pool, Budget& budget)
    : m_pool(pool),
      m_budget(budget),
      m_sizes(pool.GetMemberLimit()),
      m_together(m_sizes.size() * m_sizes.size(), 0)
{
    const std::vector<uint64_t> all(problem.targets.GetWidth(), ~uint64_t{0});
    for (std::size_t member = 1; member < m_sizes.size(); ++member)
    {
        m_sizes[member] = static_cast<double>(problem.Weigh(pool.GetSensor(member), all.data()));
    }
}

/**
 * A branch costs the relaxation more, the more weight it rules out, and the harder the two members
 * are to place otherwise. Those are hard that have many stakes, and are in few likely columns.
 * Keeping a pair apart rules out few columns, so the weight that it rules out counts twice.
 */
std::optional<Pair>
PairChooser::Choose(const std::vector<Share>& support, const Columns& likely)
{
    const std::size_t limit = m_sizes.size();
    std::vector<double> hardness(limit, 1);
    for (const uint32_t column : likely)
    {
        m_pool.Visit(column, [&](std::size_t member) { ++hardness[member]; });
    }
    for (std::size_t member = 1; member < limit; ++member)
    {
        hardness[member] = m_sizes[member] * m_sizes[member] / std::sqrt(hardness[member]);
    }

    std::vector<double> used(limit, 0);
    std::vector<Pair> met;
    for (const Share& share : support)
    {
        m_pool.Visit(share.column, [&](ColumnPool::Member first) {
            used[first] += share.weight;
            m_pool.Visit(share.column, [&](ColumnPool::Member second) {
                if (first < second)
                {
                    float& together = m_together[first * limit + second];
                    if (together == 0)
                    {
                        met.push_back({first, second});
                    }
                    together += static_cast<float>(share.weight);
                }
            });
        });
    }

    std::optional<Pair> best;
    double bestScore = 0;
    for (const auto [first, second] : met)
    {
        const double together = std::exchange(m_together[first * limit + second], 0.0F);
        const double apart = std::max(used[first], used[second]) - together;
        const double score = together * together * apart * hardness[first] * hardness[second];
        if (apart > 1e-3 && score > bestScore)
        {
            best = {first, second};
            bestScore = score;
        }
    }
    m_budget.Spend(static_cast<double>(2 * met.size() + likely.size()));
    return best;
}

std::optional<Pair>
FindAnyPair(const ColumnPool& pool, const Columns& columns)
{
    using Members = std::vector<ColumnPool::Member>;
    std::vector<Members> firstToHold(pool.GetMemberLimit());
    for (const uint32_t column : columns)
    {
        Members own;
        pool.Visit(column, [&](ColumnPool::Member member) { own.push_back(member); });
        std::sort(own.begin(), own.end());
        for (const ColumnPool::Member member : own)
        {
            Members& other = firstToHold[member];
            if (other.empty())
            {
                other = own;
            }
            Members unshared;
            std::set_symmetric_difference(own.begin(),
                                          own.end(),
                                          other.begin(),
                                          other.end(),
                                          std::back_inserter(unshared));
            if (!unshared.empty())
            {
                return Pair{member, unshared[0]};
            }
        }
    }
    return std::nullopt;
}

} // namespace ns3::wsn
