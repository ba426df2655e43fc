// SPDX-License-Identifier: GPL-2.0-only

#include "linear-program.h"

#include <ClpSimplex.hpp>
#include <CoinPackedMatrix.hpp>

#include <stdexcept>
#include <string>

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

} // namespace ns3::wsn
