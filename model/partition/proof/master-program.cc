// SPDX-License-Identifier: GPL-2.0-only

#include "master-program.h"

#include "ns3/wsn-coverage-map.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

// There is a row for each sensor, and a last one that counts the columns.
MasterProgram::MasterProgram(const Problem& problem)
    : m_sensors(problem.sensors),
      m_program(std::vector<double>(problem.sensors + 1, 1.0))
{
    m_program.SetCapacity(m_sensors, problem.subsets);
}

void
MasterProgram::Add(const Column& column)
{
    std::vector<uint32_t> rows = column.sensors;
    rows.push_back(m_sensors);
    m_program.AddColumn(column.covered, rows);
}

std::optional<Quote>
MasterProgram::Solve(Budget& budget)
{
    // Well above what rounding the prices of one column can add up to.
    constexpr int64_t TOLERANCE = PARTS / 8192;
    if (!m_program.Solve(budget))
    {
        return std::nullopt;
    }
    const auto getPrice = [this](uint32_t row) -> int64_t {
        return std::llround(
            PARTS * std::clamp<double>(m_program.GetPrice(row), 0, CoverageMap::MAX_TARGETS));
    };
    Quote quote{{}, getPrice(m_sensors) + TOLERANCE};
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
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
