// SPDX-License-Identifier: GPL-2.0-only

#include "priced-node.h"

#include <limits>
#include <numeric>

namespace ns3::wsn
{

void
PricedNode::Price(const Problem& problem, const ColumnPool& pool, Stake least)
{
    const int64_t parts = problem.parts;
    losses.resize(columns.size());
    int64_t most = std::numeric_limits<int64_t>::min();
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        pool.Prefetch(columns[std::min(i + 16, columns.size() - 1)]);
        const int64_t profit = parts * pool.GetCovered(columns[i]) - pool.Sum(columns[i], prices);
        losses[i] = profit;
        most = std::max(most, profit);
    }
    // A column at a loss is no use to a relaxation, and so 0 is nearly as good a limit.
    mostProfit = std::max<int64_t>(most, 0);
    slack =
        std::accumulate(prices.begin(), prices.end(), problem.subsets * mostProfit - parts * least);
    DropIf([top = mostProfit, limit = slack](uint32_t /* column */, int64_t& loss) {
        loss = top - loss;
        return loss > limit;
    });
}

Columns
PricedNode::ListLikely(std::size_t count) const
{
    if (columns.size() <= count)
    {
        return columns;
    }
    const std::size_t stride = 1 + columns.size() / (4 * count);
    std::vector<std::pair<int64_t, uint32_t>> sample;
    sample.reserve(columns.size() / stride + 1);
    for (std::size_t i = 0; i < columns.size(); i += stride)
    {
        sample.emplace_back(losses[i], columns[i]);
    }
    const auto last = sample.begin() + static_cast<std::ptrdiff_t>(count / stride);
    std::nth_element(sample.begin(), last, sample.end());
    Columns likely;
    for (std::size_t i = 0; i < columns.size(); ++i)
    {
        if (std::pair(losses[i], columns[i]) <= *last)
        {
            likely.push_back(columns[i]);
        }
    }
    return likely;
}

} // namespace ns3::wsn
