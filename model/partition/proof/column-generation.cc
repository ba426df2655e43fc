// SPDX-License-Identifier: GPL-2.0-only

#include "column-generation.h"

#include "column-search.h"
#include "master-program.h"
#include "tabu-pricing.h"

#include <numeric>
#include <set>

namespace ns3::wsn
{

std::optional<Certificate>
GenerateColumns(const Problem& problem, const std::vector<Column>& start, Budget budget)
{
    MasterProgram master(problem);
    std::vector<Column> columns;
    std::set<std::vector<uint32_t>> known;
    const auto add = [&](const Column& column) {
        if (known.insert(column.sensors).second)
        {
            master.Add(column);
            columns.push_back(column);
        }
    };
    int64_t covered = 0;
    for (const Column& column : start)
    {
        add(column);
        covered += column.covered;
    }

    std::optional<Certificate> best;
    for (std::size_t solved = 0; solved < columns.size();)
    {
        const std::optional<Quote> quote = master.Solve(budget);
        if (!quote || (best && best->ceiling < PARTS * (covered + 1)))
        {
            break;
        }
        const Prices& prices = quote->prices;
        solved = columns.size();
        for (std::size_t i = 0; i < solved; ++i)
        {
            if (master.GetWeight(i) > 1e-9)
            {
                const Column better = ImproveColumn(problem, prices, columns[i], budget);
                if (GetProfit(better, prices) > quote->toBeat)
                {
                    add(better);
                }
            }
        }
        if (solved < columns.size())
        {
            continue;
        }

        bool complete = false;
        int64_t mostProfit = quote->toBeat;
        for (const Column& column :
             FindBestColumns(problem, prices, quote->toBeat, budget, complete))
        {
            add(column);
            mostProfit = GetProfit(column, prices);
        }
        const int64_t ceiling =
            std::accumulate(prices.begin(), prices.end(), problem.subsets * mostProfit);
        if (complete && (!best || ceiling < best->ceiling))
        {
            best = {prices, mostProfit, ceiling};
        }
    }
    return best;
}

} // namespace ns3::wsn
