// SPDX-License-Identifier: GPL-2.0-only

#include "lifetime-program.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

LifetimeProgram::LifetimeProgram(const LifetimeGoal& goal)
    : m_goal(goal),
      m_sensors(goal.GetProblem().map.GetSensorCount()),
      m_program(std::vector<double>(m_sensors + (goal.PricesBreach() ? 1 : 0), 0.0))
{
    m_program.SetTolerance(1e-9);
}

void
LifetimeProgram::SetEnergy(const std::vector<double>& energy, double lifetime)
{
    // Clp's tolerances are absolute. In this unit the optimum is near 1000.
    m_unit = lifetime / 1000;
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        m_program.SetCapacity(sensor, std::min(energy[sensor] / m_unit, 1e9));
    }
    if (m_goal.PricesBreach())
    {
        m_program.SetCapacity(m_sensors, std::min(m_goal.GetCapacity() / m_unit, 1e9));
    }
}

bool
LifetimeProgram::Add(const Sensors& cover)
{
    const auto [column, isNew] = m_known.try_emplace(cover);
    if (isNew)
    {
        m_columns.emplace_back(column);
        const Stake breach = column->second = m_goal.CountBreach(cover);
        const double load = m_goal.PricesBreach() ? m_goal.GetLoad(breach) : 0;
        const double time = LifetimeGoal::GetColumnTime(load);
        std::vector<std::pair<uint32_t, double>> loads;
        loads.reserve(cover.size() + 1);
        for (const uint32_t sensor : cover)
        {
            loads.emplace_back(sensor, time);
        }
        loads.emplace_back(m_sensors, time * load);
        m_program.AddLoads(time * m_goal.GetValue(breach), loads);
    }
    return isNew;
}

bool
LifetimeProgram::HasNewCovers() const
{
    return m_columns.size() > m_solved;
}

bool
LifetimeProgram::Solve(Budget& budget)
{
    if (budget.IsSpent() || m_columns.empty())
    {
        return false;
    }
    double links = 0;
    for (const auto& column : m_columns)
    {
        links += static_cast<double>(column->first.size());
    }
    // A pivot passes over the matrix, and over the covers in the basis, which fill in.
    const std::size_t most =
        std::min<std::size_t>(m_sensors, m_basic + m_columns.size() - m_solved);
    const double basic = static_cast<double>(m_basic + most) / 2;
    const double size = links / static_cast<double>(m_columns.size());
    const double fill = basic * std::min(0.2 * size * std::sqrt(basic), 0.3 * basic);

    m_solved = m_columns.size();
    const bool solved = m_program.Solve(budget, 1000 + 2.0 * m_sensors + 0.1 * links + fill);
    m_basic = 0;
    for (std::size_t column = 0; column < m_solved; ++column)
    {
        m_basic += m_program.IsBasic(column) ? 1 : 0;
    }
    return solved;
}

TimePlan
LifetimeProgram::GetPlan() const
{
    TimePlan plan;
    for (std::size_t column = 0; column < m_solved; ++column)
    {
        if (const double time = m_program.GetValue(column) * m_unit; time > 0)
        {
            const auto& [cover, breach] = *m_columns[column];
            plan.Add(cover, time * LifetimeGoal::GetColumnTime(m_goal.GetLoad(breach)));
        }
    }
    return plan;
}

Prices
LifetimeProgram::GetPrices() const
{
    const auto getPrice = [this](uint32_t row) {
        constexpr double NEGLIGIBLE = 1e-13;
        const double price = m_program.GetPrice(row);
        return price > NEGLIGIBLE ? price : 0;
    };
    Costs prices(m_sensors);
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        prices[sensor] = getPrice(sensor);
    }
    return m_goal.MakePrices(std::move(prices), m_goal.PricesBreach() ? getPrice(m_sensors) : 0);
}

void
LifetimeProgram::Trim(const Prices& prices)
{
    const auto kept = 3 * std::size_t{m_sensors} + 200;
    if (m_solved < kept + kept / 2)
    {
        return;
    }
    std::vector<std::pair<double, std::size_t>> idle;
    for (std::size_t column = 0; column < m_solved; ++column)
    {
        if (!m_program.IsBasic(column))
        {
            const auto& [cover, breach] = *m_columns[column];
            idle.emplace_back(-GetCost(cover, prices.sensors) -
                                  prices.breach.value_or(0) * static_cast<double>(breach),
                              column);
        }
    }
    std::sort(idle.begin(), idle.end());
    std::vector<int> dropped;
    for (std::size_t i = 0; i < m_solved - kept; ++i)
    {
        dropped.push_back(static_cast<int>(idle[i].second));
        m_known.erase(std::exchange(m_columns[idle[i].second], m_known.end()));
    }
    m_columns.erase(std::remove(m_columns.begin(), m_columns.end(), m_known.end()),
                    m_columns.end());
    m_program.RemoveColumns(dropped);
    m_solved = kept;
}

} // namespace ns3::wsn
