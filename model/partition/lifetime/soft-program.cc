// SPDX-License-Identifier: GPL-2.0-only

#include "soft-program.h"

#include "model/coverage/split-mix.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

SoftProgram::SoftProgram(const LifetimeGoal& goal)
    : m_goal(goal)
{
}

double
SoftProgram::Start(const std::vector<double>& energy, const TimePlan& plan, double stiffness)
{
    m_energy = energy;
    m_stiffness = stiffness;
    m_safeScore = 0;
    if (m_rows.empty())
    {
        GuessCenters(plan);
    }
    EmptyRows(plan);

    const std::vector<Column> old = std::exchange(m_columns, {});
    m_known.clear();
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        if (Column* column = Enlist(plan.covers[k]))
        {
            Shift(*column, plan.times[k]);
        }
    }
    for (const Column& column : old)
    {
        if (GetCost(column.cover, m_prices.sensors) < UNAVAILABLE)
        {
            Enlist(column.cover);
        }
    }
    return Sweep(stiffness, 0);
}

bool
SoftProgram::Add(const Sensors& cover)
{
    Column* column = Enlist(cover);
    if (column == nullptr)
    {
        return false;
    }
    Adjust(*column);
    for (const uint32_t sensor : cover)
    {
        m_prices.sensors[sensor] = std::max(0.0, m_rows[sensor].level);
    }
    Publish();
    return true;
}

double
SoftProgram::Sweep(double stiffness, double share)
{
    const double factor = stiffness / std::exchange(m_stiffness, stiffness);
    for (Row& row : m_rows)
    {
        row.level = row.center + factor * (row.level - row.center);
        row.slope *= factor;
    }
    double work = 0.3 * static_cast<double>(m_rows.size());
    for (Column& column : m_columns)
    {
        column.give /= factor;
        Adjust(column);
        work += 1.5 + (column.time > 0 ? 0.2 : 0.1) * static_cast<double>(column.cover.size());
    }
    for (std::size_t i = 0; i < m_rows.size(); ++i)
    {
        Row& row = m_rows[i];
        const double move = share * (std::max(0.0, row.level) - row.center);
        row.center += move;
        row.level += move;
        if (i < m_energy.size() && m_energy[i] > 0)
        {
            m_prices.sensors[i] = std::max(0.0, row.level);
        }
    }
    Publish();
    if (++m_sweeps % 16 == 0)
    {
        Trim();
    }
    if (m_sweeps % 128 == 0)
    {
        TimePlan plan = GetPlan();
        m_goal.Fit(plan, m_energy);
        m_safeScore = m_goal.GetScore(plan);
    }
    return work;
}

const Prices&
SoftProgram::GetPrices() const
{
    return m_prices;
}

const Sensors&
SoftProgram::PickCover(Dice& dice) const
{
    return dice.Pick(m_columns).cover;
}

TimePlan
SoftProgram::GetPlan() const
{
    TimePlan plan;
    for (const Column& column : m_columns)
    {
        if (column.time > 0)
        {
            plan.Add(column.cover, column.time);
        }
    }
    return plan;
}

double
SoftProgram::GetSafeScore() const
{
    return m_safeScore;
}

void
SoftProgram::GuessCenters(const TimePlan& plan)
{
    const CoverProblem& problem = m_goal.GetProblem();
    double links = 0;
    for (const Sensors& cover : plan.covers)
    {
        for (const uint32_t sensor : cover)
        {
            links += problem.GetSize(sensor);
        }
    }
    const double seatPrice = 0.3 / plan.GetMeanSize();
    const double linkPrice = 0.7 / std::max(1.0, links / static_cast<double>(plan.covers.size()));
    m_rows.resize(m_energy.size() + 1);
    for (uint32_t sensor = 0; sensor < m_energy.size(); ++sensor)
    {
        m_rows[sensor].center = seatPrice + linkPrice * problem.GetSize(sensor);
    }
}

void
SoftProgram::EmptyRows(const TimePlan& plan)
{
    const double rise = m_stiffness / plan.GetMeanSize();
    m_prices.sensors.resize(m_energy.size());
    for (std::size_t sensor = 0; sensor < m_energy.size(); ++sensor)
    {
        const double energy = m_energy[sensor];
        Row& row = m_rows[sensor];
        row.slope = energy > 0 ? rise / std::min(energy, plan.lifetime) : 0;
        row.level = row.center - row.slope * energy;
        m_prices.sensors[sensor] = energy > 0 ? 0 : UNAVAILABLE;
    }
    if (!m_goal.PricesBreach())
    {
        return;
    }
    // The goal's row is as stiff for a typical subset as all of its sensors are.
    double squares = plan.lifetime / std::pow(m_goal.GetProblem().map.GetCoverableCount() + 1.0, 2);
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        squares += plan.times[k] * std::pow(m_goal.GetLoad(m_goal.CountBreach(plan.covers[k])), 2);
    }
    Row& row = m_rows.back();
    row.slope = m_stiffness / squares;
    row.level = row.center - row.slope * m_goal.GetCapacity();
}

SoftProgram::Column*
SoftProgram::Enlist(const Sensors& cover)
{
    uint64_t hash = 0; // two covers with one hash would only lose the later one
    double slope = 0;
    for (const uint32_t sensor : cover)
    {
        hash += Scramble(sensor + 1);
        slope += m_rows[sensor].slope;
    }
    if (!m_known.insert(hash).second)
    {
        return nullptr;
    }
    const Stake breach = m_goal.CountBreach(cover);
    const double load = m_goal.GetLoad(breach);
    slope += m_rows.back().slope * load * load;
    return &m_columns.emplace_back(Column{cover, hash, m_goal.GetValue(breach), load, 1 / slope});
}

void
SoftProgram::Shift(Column& column, double time)
{
    column.time += time;
    for (const uint32_t sensor : column.cover)
    {
        m_rows[sensor].level += m_rows[sensor].slope * time;
    }
    m_rows.back().level += m_rows.back().slope * column.load * time;
}

void
SoftProgram::Adjust(Column& column)
{
    double gain = column.value - column.load * std::max(0.0, m_rows.back().level);
    for (const uint32_t sensor : column.cover)
    {
        gain -= std::max(0.0, m_rows[sensor].level);
    }
    if (column.time > 0 || gain > 0)
    {
        Shift(column, std::max(-column.time, gain * column.give));
    }
    column.idle = column.time > 0 ? 0 : column.idle + 1;
}

void
SoftProgram::Publish()
{
    m_prices = m_goal.MakePrices(std::move(m_prices.sensors), std::max(0.0, m_rows.back().level));
}

void
SoftProgram::Trim()
{
    const std::size_t most = 2 * m_rows.size() + 200;
    std::vector<uint32_t> idles;
    for (const Column& column : m_columns)
    {
        if (column.idle > 0)
        {
            idles.push_back(column.idle);
        }
    }
    if (idles.size() < most + most / 4)
    {
        return;
    }
    const auto limit = idles.begin() + static_cast<std::ptrdiff_t>(most);
    std::nth_element(idles.begin(), limit, idles.end());
    const auto drop = [&](const Column& column) {
        return column.idle > *limit && m_known.erase(column.hash) > 0;
    };
    m_columns.erase(std::remove_if(m_columns.begin(), m_columns.end(), drop), m_columns.end());
}

} // namespace ns3::wsn
