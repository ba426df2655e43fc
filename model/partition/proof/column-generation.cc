// SPDX-License-Identifier: GPL-2.0-only

#include "column-generation.h"

#include "column-search.h"
#include "tabu-pricing.h"

#include <numeric>

namespace ns3::wsn
{

// A target charges each of its sensors a price, so it brings a column no more than its stake less
// that of as many as it needs. Any price up to their share of the stake is as good for one that has
// just enough sensors for K subsets. At a half, a column loses both by leaving that target and by
// covering it twice.
Certificate
CertifyByDegrees(const CoverageMap& map, const Problem& problem)
{
    Certificate proof{Prices(map.GetSensorCount(), 0), 0, 0};
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        const IndexRange sensors = map.GetSensors(target);
        const int64_t need = map.GetNeed(target);
        const int64_t spare = static_cast<int64_t>(sensors.size()) - need * problem.subsets;
        const int64_t worth = problem.parts * problem.stakes[target];
        const int64_t price = spare < 0 ? worth / need : spare == 0 ? worth / need / 2 : 0;
        for (const uint32_t sensor : sensors)
        {
            proof.prices[sensor] += price;
        }
        proof.mostProfit += worth - need * price;
    }
    proof.ceiling = std::accumulate(proof.prices.begin(),
                                    proof.prices.end(),
                                    problem.subsets * proof.mostProfit);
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
ColumnGenerator::Reach(Stake enough, Budget& budget)
{
    const Stake noise = enough >> 42; // of the solver's doubles
    while (const std::optional<Quote> quote = m_master.Solve(budget))
    {
        const Prices& prices = quote->prices;
        if (std::accumulate(prices.begin(), prices.end(), m_problem.subsets * quote->toBeat) >=
            m_problem.parts * (enough - noise))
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
ColumnGenerator::Finish(Stake covered, Budget& budget)
{
    while (!m_best || m_best->ceiling >= m_problem.parts * (covered + 1))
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
            if (GetProfit(m_problem, better, quote.prices) > quote.toBeat)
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
        mostProfit = GetProfit(m_problem, column, prices);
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
