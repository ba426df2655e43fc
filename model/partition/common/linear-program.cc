// SPDX-License-Identifier: GPL-2.0-only

#include "linear-program.h"

#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <utility>

namespace ns3::wsn
{

void
LinearProgram::AddVariable(double lower, double upper, double cost)
{
    m_variableLower.push_back(lower);
    m_variableUpper.push_back(upper);
    m_costs.push_back(cost);
}

void
LinearProgram::SetCost(uint32_t variable, double cost)
{
    m_costs.at(variable) = cost;
}

void
LinearProgram::AddRow(double lower, double upper)
{
    m_rowLower.push_back(lower);
    m_rowUpper.push_back(upper);
}

void
LinearProgram::AddTerm(uint32_t variable, double coefficient)
{
    m_termRows.push_back(static_cast<int>(m_rowLower.size()) - 1);
    m_termVariables.push_back(static_cast<int>(variable));
    m_termCoefficients.push_back(coefficient);
}

LinearProgram::Solution
LinearProgram::Solve() const
{
    CoinPackedMatrix matrix(true,
                            m_termRows.data(),
                            m_termVariables.data(),
                            m_termCoefficients.data(),
                            static_cast<CoinBigIndex>(m_termRows.size()));
    matrix.setDimensions(static_cast<int>(m_rowLower.size()), static_cast<int>(m_costs.size()));

    ClpSimplex simplex;
    simplex.setLogLevel(0);
    simplex.loadProblem(matrix,
                        m_variableLower.data(),
                        m_variableUpper.data(),
                        m_costs.data(),
                        m_rowLower.data(),
                        m_rowUpper.data());
    simplex.primal();
    // Against stalling, the primal method lets variables sit a little off their bounds, which moves
    // the objective by up to 1e-4. From the optimal basis, the dual method lands on the vertex
    // itself.
    simplex.dual();
    if (!simplex.isProvenOptimal())
    {
        throw std::runtime_error("Clp found no optimum of the linear program (status " +
                                 std::to_string(simplex.status()) + ")");
    }
    const double* values = simplex.primalColumnSolution();
    return {simplex.objectiveValue(), {values, values + m_costs.size()}};
}

PackingProgram::PackingProgram(const std::vector<double>& capacities)
    : m_simplex(std::make_unique<ClpSimplex>())
{
    m_simplex->setLogLevel(0);
    m_simplex->scaling(0); // nearly every coefficient is 1
    m_simplex->resize(static_cast<int>(capacities.size()), 0);
    for (uint32_t row = 0; row < capacities.size(); ++row)
    {
        m_simplex->setRowBounds(static_cast<int>(row), -COIN_DBL_MAX, capacities[row]);
    }
}

PackingProgram::~PackingProgram() = default;

void
PackingProgram::AddColumn(double value, const std::vector<uint32_t>& rows)
{
    m_newCosts.push_back(-value);
    m_newRows.insert(m_newRows.end(), rows.begin(), rows.end());
    m_newLoads.resize(m_newRows.size(), 1.0);
    m_newStarts.push_back(static_cast<int>(m_newRows.size()));
}

void
PackingProgram::AddLoads(double value, const std::vector<std::pair<uint32_t, double>>& loads)
{
    m_newCosts.push_back(-value);
    for (const auto& [row, load] : loads)
    {
        if (load != 0)
        {
            m_newRows.push_back(static_cast<int>(row));
            m_newLoads.push_back(load);
        }
    }
    m_newStarts.push_back(static_cast<int>(m_newRows.size()));
}

void
PackingProgram::StartWith(std::size_t column, uint32_t row)
{
    m_start.emplace_back(static_cast<int>(column), static_cast<int>(row));
}

void
PackingProgram::RemoveColumns(const std::vector<int>& columns)
{
    m_simplex->deleteColumns(static_cast<int>(columns.size()), columns.data());
}

void
PackingProgram::SetTolerance(double tolerance)
{
    m_simplex->setPrimalTolerance(tolerance);
    m_simplex->setDualTolerance(tolerance);
}

void
PackingProgram::SetCapacity(uint32_t row, double capacity)
{
    m_simplex->setRowUpper(static_cast<int>(row), capacity);
    m_tightened = true;
}

void
PackingProgram::SetQuota(uint32_t row, double quota)
{
    m_simplex->setRowLower(static_cast<int>(row), quota);
}

bool
PackingProgram::Solve(Budget& budget, std::optional<double> pivotWork)
{
    if (budget.IsSpent())
    {
        return false;
    }
    if (!m_newCosts.empty())
    {
        m_simplex->addColumns(static_cast<int>(m_newCosts.size()),
                              nullptr,
                              nullptr,
                              m_newCosts.data(),
                              m_newStarts.data(),
                              m_newRows.data(),
                              m_newLoads.data());
        m_newCosts.clear();
        m_newRows.clear();
        m_newLoads.clear();
        m_newStarts.resize(1);
    }
    if (!m_start.empty())
    {
        m_simplex->createStatus();
        for (const auto& [column, row] : std::exchange(m_start, {}))
        {
            m_simplex->setColumnStatus(column, ClpSimplex::basic);
            m_simplex->setRowStatus(row, ClpSimplex::atUpperBound);
        }
    }

    // A pivot passes over the matrix, and over a basis that fills in.
    const double rows = m_simplex->numberRows();
    const double work = pivotWork.value_or(0.1 * m_simplex->getNumElements() +
                                           rows * (10 + std::min(0.03 * rows, 100.0)));
    m_simplex->setMaximumIterations(
        static_cast<int>(std::min(1e9, 1 + budget.GetWorkLeft() / work)));
    m_simplex->setMaximumWallSeconds(budget.GetSecondsLeft().value_or(-1));
    if (std::exchange(m_tightened, false))
    {
        m_simplex->dual();
    }
    else
    {
        m_simplex->primal();
    }
    budget.Spend(work * (10 + m_simplex->numberIterations()));
    return m_simplex->isProvenOptimal();
}

double
PackingProgram::GetValue(std::size_t column) const
{
    return m_simplex->primalColumnSolution()[column];
}

bool
PackingProgram::IsBasic(std::size_t column) const
{
    return m_simplex->getColumnStatus(static_cast<int>(column)) == ClpSimplex::basic;
}

double
PackingProgram::GetLoss(std::size_t column) const
{
    return m_simplex->dualColumnSolution()[column];
}

double
PackingProgram::GetPrice(uint32_t row) const
{
    return -m_simplex->dualRowSolution()[row];
}

} // namespace ns3::wsn
