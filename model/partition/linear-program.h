// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINEAR_PROGRAM_H
#define WSN_LINEAR_PROGRAM_H

#include <cstdint>
#include <limits>
#include <vector>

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

} // namespace ns3::wsn

#endif // WSN_LINEAR_PROGRAM_H
