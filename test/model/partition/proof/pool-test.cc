// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/common/linear-program.h"
#include "model/partition/proof/exact-cover.h"
#include "model/partition/proof/pair-branching.h"
#include "model/partition/proof/pool-program.h"
#include "model/partition/proof/pool-search.h"
#include "test/support/maps.h"

#include <gtest/gtest.h>

#include <bitset>
#include <numeric>
#include <set>

namespace ns3::wsn
{
namespace
{

/** Random columns, which cover what they please. */
struct DrawnPool
{
    /** @param linked whether the sensors have targets, by which pairs are ranked */
    DrawnPool(std::mt19937& random,
              uint32_t sensors,
              uint32_t subsets,
              uint32_t width,
              uint32_t count,
              bool linked = true)
        : problem{DrawMap(random, sensors, 30, linked ? 0.3 : 0), subsets, width},
          pool(problem),
          prices(sensors),
          all(count)
    {
        for (uint32_t column = 0; column < count; ++column)
        {
            std::set<uint32_t> members;
            for (const uint32_t size = width - Draw(random, 0, 1); members.size() < size;)
            {
                members.insert(Draw(random, 0, sensors - 1));
            }
            pool.Add({members.begin(), members.end()}, Draw(random, 20, 25));
            sets.emplace_back();
            for (const uint32_t sensor : members)
            {
                sets.back().set(sensor);
            }
        }
        std::generate(prices.begin(), prices.end(), [&] { return Draw(random, 0, MOST_PARTS); });
        std::iota(all.begin(), all.end(), 0);
    }

    /** @return the most that up to `count` disjoint ones of these cover, by trying them all */
    // NOLINTNEXTLINE(misc-no-recursion): each level chooses a column
    int64_t FindBestPacking(const Columns& columns, uint32_t count, bool exactly) const
    {
        int64_t best = exactly && count > 0 ? -1000 : 0;
        for (std::size_t i = 0; i < columns.size() && count > 0; ++i)
        {
            Columns rest;
            for (std::size_t j = 0; j < i && count > 1; ++j)
            {
                if ((sets[columns[i]] & sets[columns[j]]).none())
                {
                    rest.push_back(columns[j]);
                }
            }
            best =
                std::max(best,
                         pool.GetCovered(columns[i]) + FindBestPacking(rest, count - 1, exactly));
        }
        return best;
    }

    /** @return what a solution covers, which must be of up to K disjoint columns */
    int64_t Check(const std::vector<Column>& solution) const
    {
        EXPECT_LE(solution.size(), problem.subsets);
        int64_t covered = 0;
        std::set<uint32_t> used;
        for (const Column& column : solution)
        {
            covered += column.covered;
            for (const uint32_t sensor : column.sensors)
            {
                EXPECT_TRUE(used.insert(sensor).second);
            }
        }
        return covered;
    }

    /** @return the optimum of the relaxation over these columns, by Clp */
    double Relax(const Columns& columns) const
    {
        std::vector<double> capacities(pool.GetMemberLimit(), 1);
        capacities[0] = problem.subsets;
        PackingProgram program(capacities);
        for (const uint32_t column : columns)
        {
            std::vector<uint32_t> rows{0};
            pool.Visit(column, [&](uint32_t member) { rows.push_back(member); });
            program.AddColumn(static_cast<double>(pool.GetCovered(column)), rows);
        }
        Budget budget(1e12);
        EXPECT_TRUE(program.Solve(budget));
        double objective = 0;
        for (std::size_t i = 0; i < columns.size(); ++i)
        {
            objective += program.GetValue(i) * static_cast<double>(pool.GetCovered(columns[i]));
        }
        return objective;
    }

    Problem problem;
    ColumnPool pool;
    Prices prices;
    Columns all;
    std::vector<std::bitset<256>> sets;
};

TEST(ColumnPool, RefusesTooManySensors)
{
    ColumnPool pool(Problem{MakeMap(1, Sets(2001)), 1, 1});
    for (uint32_t sensor = 0; sensor < 2001; ++sensor)
    {
        ASSERT_EQ(pool.Add({sensor}, 1), sensor < 2000);
    }
    EXPECT_EQ(pool.GetSize(), 2000U);
}

TEST(PoolProgram, FollowsClpAsItsColumnsAreForbidden)
{
    std::mt19937 random(48);
    for (int trial = 0; trial < 8; ++trial)
    {
        const uint32_t width = Draw(random, 3, 7);
        const DrawnPool drawn(random, 8 * width + Draw(random, 0, 3), 9, width, 300);
        Budget budget(1e12);
        const PoolScale scale(drawn.problem,
                              drawn.pool,
                              {{}, {}, drawn.pool.Renumber(drawn.prices)});
        PoolProgram program(drawn.pool, 9, scale, budget);
        Columns columns = drawn.all;
        for (int step = 0; step < 20; ++step)
        {
            program.Load(columns);
            program.Forbid([&](uint32_t column) {
                return !std::binary_search(columns.begin(), columns.end(), column);
            });
            EXPECT_TRUE(program.RunDual(1000, 0));
            program.RunPrimal();
            EXPECT_NEAR(program.GetObjective(), drawn.Relax(columns), 0.05) << trial;
            const uint32_t heaviest = program.GetSupport().at(0).column;
            columns.erase(std::remove(columns.begin(), columns.end(), heaviest), columns.end());
            if (step == 15) // as happens to a node that has waited deep in a search
            {
                PoolProgram::Basis basis = program.GetBasis();
                basis.inverse.clear();
                program.SetBasis(basis);
            }
        }
    }
}

TEST(ExactCover, EqualsBruteForceAtAnyPrices)
{
    std::mt19937 random(49);
    for (int trial = 0; trial < 200; ++trial)
    {
        const uint32_t k = Draw(random, 1, 4);
        const bool isWide = trial % 4 == 0; // it then needs both words of a set
        const DrawnPool drawn(random, isWide ? 128 : 4 * k + 2, k, isWide ? 12 : 4, 50);
        const int64_t best = drawn.FindBestPacking(drawn.all, k, false);
        for (const int64_t least : {drawn.FindBestPacking(drawn.all, k, true), best + 1})
        {
            PricedNode node{drawn.all, {}, drawn.pool.Renumber(drawn.prices)};
            node.Price(drawn.problem, drawn.pool, least);
            Budget budget(1e9);
            std::vector<Column> solution;
            for (const uint32_t column :
                 SearchExactCover(drawn.problem, drawn.pool, node, least, budget)
                     .value_or(drawn.all))
            {
                solution.push_back(drawn.pool.GetColumn(column));
            }
            EXPECT_EQ(drawn.Check(solution) >= least, least <= best) << trial;
        }
    }
}

void
ExpectBestPacking(const DrawnPool& drawn)
{
    const auto search = [&](int64_t least, int64_t most, double work) {
        return SearchPool(drawn.problem, drawn.pool, drawn.prices, least, most, Budget(work));
    };
    const int64_t best = drawn.FindBestPacking(drawn.all, drawn.problem.subsets, true);
    ASSERT_GT(best, 0);
    const PoolOutcome outcome = search(1, 1000, 1e10);
    EXPECT_TRUE(outcome.complete);
    EXPECT_EQ(drawn.Check(outcome.best), best);
    const PoolOutcome beyond = search(best + 1, 1000, 1e10);
    EXPECT_TRUE(beyond.complete && beyond.best.empty());
    EXPECT_EQ(drawn.Check(search(best, best, 1e10).best), best);

    // Wherever it is cut short, it must not say that there is no solution.
    EXPECT_FALSE(search(best, best, 0).complete);
    for (int64_t work = 1000; work < 3'000'000; work *= 3)
    {
        const PoolOutcome hurried = search(best, best, static_cast<double>(work));
        EXPECT_EQ(hurried.complete, !hurried.best.empty()) << work;
    }
}

// Past 128 sensors there is no exact cover, so it branches to the end. Where sensors have no
// targets, it does so on any pair.
TEST(PoolSearch, FindsTheBestPackingOnEitherSideOf128Sensors)
{
    std::mt19937 random(42);
    for (int trial = 0; trial < 48; ++trial)
    {
        SCOPED_TRACE(trial);
        const uint32_t sensors = std::vector<uint32_t>{40, 128, 200}[trial % 3];
        const uint32_t width = std::vector<uint32_t>{6, 11, 14}[trial % 3];
        ExpectBestPacking({random, sensors, Draw(random, 2, 4), width, 60, trial % 4 != 0});
    }
}

// Few sets of these fit together, so the relaxation is far off and the tree is deep.
TEST(PoolSearch, FindsTheBestPackingAmongMoreColumnsThanItLoads)
{
    std::mt19937 random(50);
    for (int trial = 0; trial < 3; ++trial)
    {
        SCOPED_TRACE(trial);
        ExpectBestPacking({random, 36, 4, 8, 2500});
    }
}

} // namespace
} // namespace ns3::wsn
