// SPDX-License-Identifier: GPL-2.0-only

#include "column-generation.h"

#include "column-search.h"
#include "tabu-pricing.h"

#include <numeric>

namespace ns3::wsn
{

// A target charges each of its sensors a price of up to 1, so it brings a column no more than the
// rest of 1. Any price is as good for one that has K sensors. At a half, a column loses both by
// leaving that target and by covering it twice.
Certificate
CertifyByDegrees(const CoverageMap& map, uint32_t subsets)
{
    Certificate proof{Prices(map.GetSensorCount(), 0), 0, 0};
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        const IndexRange sensors = map.GetSensors(target);
        const int64_t price = sensors.size() < subsets    ? PARTS
                              : sensors.size() == subsets ? PARTS / 2
                                                          : 0;
        for (const uint32_t sensor : sensors)
        {
            proof.prices[sensor] += price;
        }
        proof.mostProfit += PARTS - price;
    }
    proof.ceiling =
        std::accumulate(proof.prices.begin(), proof.prices.end(), subsets * proof.mostProfit);
    return proof;
}

ColumnGenerator::ColumnGenerator(const Problem& problem, const std::vector<Column>& start)
    : m_problem(problem),
      m_master(problem)
{
    for (const Column& column : start)
    {
        Add(column);
    }
}

bool
ColumnGenerator::Reach(int64_t enough, Budget& budget)
{
    while (const std::optional<Quote> quote = m_master.Solve(budget))
    {
        const Prices& prices = quote->prices;
        if (std::accumulate(prices.begin(), prices.end(), m_problem.subsets * quote->toBeat) >=
            PARTS * enough)
        {
            return true;
        }
        if (!AddByTabuSearch(*quote, budget))
        {
            break;
        }
    }
    return false;
}

bool
ColumnGenerator::Finish(int64_t covered, Budget& budget)
{
    while (!m_best || m_best->ceiling >= PARTS * (covered + 1))
    {
        const std::optional<Quote> quote = m_master.Solve(budget);
        if (!quote || !(AddByTabuSearch(*quote, budget) || AddByFullSearch(*quote, budget)))
        {
            return !budget.IsSpent();
        }
    }
    return true;
}

/** @return whether the column is new */
bool
ColumnGenerator::Add(const Column& column)
{
    if (!m_known.insert(column.sensors).second)
    {
        return false;
    }
    m_master.Add(column);
    m_columns.push_back(column);
    return true;
}

/** Searches from each column that the relaxation uses. @return whether it added any */
bool
ColumnGenerator::AddByTabuSearch(const Quote& quote, Budget& budget)
{
    const std::size_t solved = m_columns.size();
    for (std::size_t i = 0; i < solved; ++i)
    {
        if (m_master.GetWeight(i) > 1e-9)
        {
            const Column better = ImproveColumn(m_problem, quote.prices, m_columns[i], budget);
            if (GetProfit(better, quote.prices) > quote.toBeat)
            {
                Add(better);
            }
        }
    }
    return solved < m_columns.size();
}

/** Finds the best column of all, which proves a ceiling. @return whether it added any */
bool
ColumnGenerator::AddByFullSearch(const Quote& quote, Budget& budget)
{
    const Prices& prices = quote.prices;
    bool added = false;
    bool complete = false;
    int64_t mostProfit = quote.toBeat;
    for (const Column& column : FindBestColumns(m_problem, prices, quote.toBeat, budget, complete))
    {
        added = Add(column) || added;
        mostProfit = GetProfit(column, prices);
    }
    const int64_t ceiling =
        std::accumulate(prices.begin(), prices.end(), m_problem.subsets * mostProfit);
    if (complete && (!m_best || ceiling < m_best->ceiling))
    {
        m_best = {prices, mostProfit, ceiling};
    }
    return added;
}

} // namespace ns3::wsn
