// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINEAR_PROGRAM_H
#define WSN_LINEAR_PROGRAM_H

#include "budget.h"

#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

class ClpSimplex;

namespace ns3::wsn
{

/** A linear program to minimize, built row by row and solved by COIN-OR Clp. */
class LinearProgram
{
  public:
    static constexpr double UNBOUNDED = std::numeric_limits<double>::max();

    struct Solution
    {
        double objective{};
        std::vector<double> values; //!< by variable
    };

    /** Adds a variable. Variables are numbered from 0 as they are added. */
    void AddVariable(double lower, double upper, double cost);

    void SetCost(uint32_t variable, double cost);

    /** Starts a constraint: lower <= the sum of its terms <= upper. */
    void AddRow(double lower, double upper);

    /** Adds a term to the latest row. */
    void AddTerm(uint32_t variable, double coefficient);

    /**
     * @return an optimal vertex, found by the primal simplex method; the same on every repeat
     * @throws std::runtime_error if there is no optimum
     */
    Solution Solve() const;

  private:
    std::vector<double> m_variableLower;
    std::vector<double> m_variableUpper;
    std::vector<double> m_costs;
    std::vector<double> m_rowLower;
    std::vector<double> m_rowUpper;
    std::vector<int> m_termRows;
    std::vector<int> m_termVariables;
    std::vector<double> m_termCoefficients;
};

/**
 * A linear program that packs columns of the most value into rows of given capacities. It is built
 * column by column, and Clp solves it again from the last basis after each change.
 */
class PackingProgram
{
  public:
    explicit PackingProgram(const std::vector<double>& capacities);
    ~PackingProgram();

    /** Adds a column that takes one unit of each of its rows. Columns are numbered from 0. */
    void AddColumn(double value, const std::vector<uint32_t>& rows);

    /** Adds a column that takes so much of each of these rows, which may be below 0. */
    void AddLoads(double value, const std::vector<std::pair<uint32_t, double>>& loads);

    /** Has the first Solve() start with the column in the basis, and the row at its capacity. */
    void StartWith(std::size_t column, uint32_t row);

    /** Removes columns that were part of a Solve() and are not basic. The later ones move up. */
    void RemoveColumns(const std::vector<int>& columns);

    void SetCapacity(uint32_t row, double capacity);

    /** Has the columns take no less of the row than this, as well as no more than its capacity. */
    void SetQuota(uint32_t row, double quota);

    /** Sets by how much an optimum may pass a capacity, or miss a gain; 1e-7 at first. */
    void SetTolerance(double tolerance);

    /**
     * @param pivotWork what to charge for a pivot. The default suits a basis that is full of
     * columns.
     * @return whether an optimum was reached within the budget; the same on every repeat
     */
    bool Solve(Budget& budget, std::optional<double> pivotWork = std::nullopt);

    /** @return how much of the column the last optimum takes */
    double GetValue(std::size_t column) const;

    /** @return whether the column is in the last optimum's basis */
    bool IsBasic(std::size_t column) const;

    /** @return what a unit of the column would take from the last optimum's value */
    double GetLoss(std::size_t column) const;

    /** @return the last optimum's dual value: what one more unit of the row would be worth */
    double GetPrice(uint32_t row) const;

  private:
    std::unique_ptr<ClpSimplex> m_simplex;
    bool m_tightened{false}; //!< whether the last basis may have become infeasible

    // Clp copies its matrix to add to it, so new columns wait for the next Solve().
    std::vector<double> m_newCosts;
    std::vector<int> m_newStarts{0};
    std::vector<int> m_newRows;
    std::vector<double> m_newLoads;
    std::vector<std::pair<int, int>> m_start; //!< columns, and the rows that they replace
};

} // namespace ns3::wsn

#endif // WSN_LINEAR_PROGRAM_H
