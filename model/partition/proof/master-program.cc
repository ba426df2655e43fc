// SPDX-License-Identifier: GPL-2.0-only

#include "master-program.h"

#include <algorithm>

namespace ns3::wsn
{

// There is a row for each sensor, and a last one that counts the columns. At the unit, a single
// stake is above the solver's tolerance, and the noise in all of them is below it.
MasterProgram::MasterProgram(const Problem& problem)
    : m_problem(problem),
      m_unit(std::max(1.0, static_cast<double>(problem.total) * 0x1p-20)),
      m_program(std::vector<double>(problem.sensors + 1, 1.0))
{
    m_program.SetCapacity(m_problem.sensors, problem.subsets);
}

void
MasterProgram::Add(const Column& column)
{
    std::vector<uint32_t> rows = column.sensors;
    rows.push_back(m_problem.sensors);
    m_program.AddColumn(static_cast<double>(column.covered) / m_unit, rows);
}

std::optional<Quote>
MasterProgram::Solve(Budget& budget)
{
    if (!m_program.Solve(budget))
    {
        return std::nullopt;
    }
    const auto getPrice = [this](uint32_t row) {
        return m_problem.ToPrice(m_unit * m_program.GetPrice(row));
    };
    // Well above what rounding the prices of one column can add up to, and well below a stake.
    const int64_t tolerance = std::min<int64_t>(128, m_problem.parts / 128);
    Quote quote{{}, getPrice(m_problem.sensors) + tolerance};
    for (uint32_t sensor = 0; sensor < m_problem.sensors; ++sensor)
    {
        quote.prices.push_back(getPrice(sensor));
    }
    return quote;
}

double
MasterProgram::GetWeight(std::size_t column) const
{
    return m_program.GetValue(column);
}

} // namespace ns3::wsn
