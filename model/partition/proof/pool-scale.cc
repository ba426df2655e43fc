// SPDX-License-Identifier: GPL-2.0-only

#include "pool-scale.h"

#include <numeric>

namespace ns3::wsn
{

PoolScale::PoolScale(const Problem& problem, const ColumnPool& pool, const PricedNode& root)
    : m_problem(problem),
      m_pool(pool),
      m_offsets(root.prices.size(), 0)
{
    if (!problem.HasStakes())
    {
        return;
    }
    constexpr int64_t REACH = 64; // in slacks
    const int64_t slack = std::max(root.slack, problem.parts);
    m_unit = std::min(slack / problem.parts, problem.typicalStake);
    const int64_t kept = REACH * std::min(slack, problem.mostPrice / REACH);
    const auto getOffset = [kept](int64_t price) { return std::max<int64_t>(0, price - kept); };
    std::transform(root.prices.begin(), root.prices.end(), m_offsets.begin(), getOffset);
    m_subsetOffset = getOffset(root.mostProfit);
}

double
PoolScale::ToObjective(Stake covered) const
{
    const int64_t offset =
        std::accumulate(m_offsets.begin(), m_offsets.end(), m_problem.subsets * m_subsetOffset);
    return static_cast<double>(m_problem.parts * covered - offset) / static_cast<double>(GetUnit());
}

int64_t
PoolScale::ToPrice(std::size_t row, double price) const
{
    const int64_t offset = row == 0 ? m_subsetOffset : m_offsets[row];
    return std::min(m_problem.mostPrice,
                    offset + m_problem.ToPrice(static_cast<double>(m_unit) * price));
}

} // namespace ns3::wsn
