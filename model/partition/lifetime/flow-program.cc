// SPDX-License-Identifier: GPL-2.0-only

#include "flow-program.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Clp's tolerances are absolute. The optimum is near so many units of time. */
constexpr double UNITS_IN_A_LIFE = 1000;

/**
 * What a unit of time short of the goal takes from the score. With relays, a sensor that covers
 * little may be the only one that is cheap enough, so the score alone would not reach the goal.
 */
constexpr double SHORTFALL_COST = 1e4;

/** @return by sensor, what it draws when it reports over that hop; 0 only if it has none */
std::vector<double>
GetRowUnits(const Relaying& relaying, const std::vector<uint32_t>& next)
{
    std::vector<double> units(next.size(), 0.0);
    for (uint32_t sensor = 0; sensor < next.size(); ++sensor)
    {
        if (next[sensor] != Relaying::NOWHERE)
        {
            const double watts =
                relaying.motes[sensor].sensing +
                relaying.getHop(sensor, next[sensor]).value_or(Relaying::Hop()).sender;
            units[sensor] = watts > 0 ? watts : 1e-9;
        }
    }
    return units;
}

} // namespace

FlowProgram::FlowProgram(const LifetimeGoal& goal,
                         std::shared_ptr<const Relaying> relaying,
                         const std::vector<uint32_t>& next,
                         const std::vector<double>& supply,
                         double lifetime)
    : m_goal(goal),
      m_relaying(std::move(relaying)),
      m_sensors(static_cast<uint32_t>(next.size())),
      m_watts(GetRowUnits(*m_relaying, next)),
      m_unit(lifetime / UNITS_IN_A_LIFE),
      m_program(GetCapacities(supply))
{
    m_program.SetTolerance(1e-9);
    if (m_goal.FixesLifetime())
    {
        m_program.SetQuota(2 * m_sensors, GetCapacities(supply).back());
        m_program.AddLoads(-SHORTFALL_COST, {{2 * m_sensors, 1}});
        m_program.StartWith(0, 2 * m_sensors);
        m_columns.emplace_back().links = 1;
    }
    // A tree is a basis, which saves a pivot for each sensor.
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        if (next[sensor] != Relaying::NOWHERE)
        {
            AddHop(sensor, next[sensor]);
            m_program.StartWith(m_columns.size() - 1, m_sensors + sensor);
        }
    }
}

std::vector<double>
FlowProgram::GetCapacities(const std::vector<double>& supply) const
{
    std::vector<double> capacities(2 * std::size_t{m_sensors}, 0.0);
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        capacities[sensor] =
            m_watts[sensor] > 0 ? std::min(supply[sensor] / m_watts[sensor] / m_unit, 1e9) : 0;
    }
    capacities.push_back(std::min(m_goal.GetCapacity() / m_unit, 1e9));
    return capacities;
}

bool
FlowProgram::Adopt(std::shared_ptr<const Relaying> relaying, const std::vector<uint32_t>& next)
{
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        if ((next[sensor] != Relaying::NOWHERE) != (m_watts[sensor] > 0) ||
            relaying->motes[sensor].sensing != m_relaying->motes[sensor].sensing)
        {
            return false;
        }
    }
    const auto holds = [&](const Column& column) {
        if (!column.IsHop())
        {
            return true;
        }
        const std::optional<Relaying::Hop> hop = relaying->getHop(column.from, column.to);
        return hop && hop->sender == column.hop.sender && hop->receiver == column.hop.receiver &&
               (relaying->plansRoutes || next[column.from] == column.to);
    };
    if (!std::all_of(m_columns.begin(), m_columns.end(), holds))
    {
        return false;
    }
    m_relaying = std::move(relaying);
    return true;
}

void
FlowProgram::SetSupply(const std::vector<double>& supply, double lifetime)
{
    m_unit = lifetime / UNITS_IN_A_LIFE;
    const std::vector<double> capacities = GetCapacities(supply);
    for (uint32_t row = 0; row < capacities.size(); ++row)
    {
        m_program.SetCapacity(row, capacities[row]);
    }
    if (m_goal.FixesLifetime())
    {
        m_program.SetQuota(2 * m_sensors, capacities.back());
    }
}

double
FlowProgram::GetScale() const
{
    return m_unit * UNITS_IN_A_LIFE;
}

bool
FlowProgram::AddCover(const Sensors& cover)
{
    const std::size_t before = m_columns.size();
    AddBundle({{cover}, {1}, 1});
    return m_columns.size() > before;
}

void
FlowProgram::AddBundle(const TimePlan& covers)
{
    if (covers.covers.size() == 1 && !m_covers.insert(covers.covers.front()).second)
    {
        return;
    }
    TimePlan shares;
    shares.Append(covers, 1 / covers.lifetime);
    std::map<uint32_t, double> loads;
    double value = 0;
    for (std::size_t k = 0; k < covers.covers.size(); ++k)
    {
        const double share = shares.times[k];
        const Stake breach = m_goal.CountBreach(covers.covers[k]);
        value += share * m_goal.GetValue(breach);
        loads[2 * m_sensors] += share * m_goal.GetLoad(breach);
        for (const uint32_t sensor : covers.covers[k])
        {
            loads[sensor] += share * m_relaying->motes[sensor].sensing / m_watts[sensor];
            loads[m_sensors + sensor] += share;
        }
    }
    const double time = LifetimeGoal::GetColumnTime(loads[2 * m_sensors]);
    Column column;
    column.covers.Append(shares, time);
    for (auto& [row, load] : loads)
    {
        load *= time;
    }
    column.links = loads.size();
    m_program.AddLoads(time * value, {loads.begin(), loads.end()});
    m_columns.push_back(std::move(column));
}

void
FlowProgram::AddHop(uint32_t from, uint32_t to)
{
    if (!m_hops.emplace(from, to).second)
    {
        return;
    }
    const std::optional<Relaying::Hop> heard = m_relaying->getHop(from, to);
    if (!heard)
    {
        throw std::logic_error("a path takes a hop that is not heard");
    }
    const Relaying::Hop hop = *heard;
    std::vector<std::pair<uint32_t, double>> loads{{from, hop.sender / m_watts[from]},
                                                   {m_sensors + from, -1}};
    if (to != Relaying::SINK)
    {
        loads.emplace_back(to, hop.receiver / m_watts[to]);
        loads.emplace_back(m_sensors + to, 1);
    }
    m_program.AddLoads(0, loads);
    m_columns.push_back({{}, from, to, hop, loads.size()});
}

void
FlowProgram::AddPaths(const Relaying::Paths& paths, Sensors sensors)
{
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        if (paths.costs[sensor] < m_program.GetPrice(m_sensors + sensor) - 1e-10)
        {
            sensors.push_back(sensor);
        }
    }
    std::vector<bool> added(m_sensors, false);
    for (const uint32_t source : sensors)
    {
        for (uint32_t at = source; at != Relaying::SINK && !added[at]; at = paths.next[at])
        {
            added[at] = true;
            AddHop(at, paths.next[at]);
        }
    }
}

bool
FlowProgram::HasNewColumns() const
{
    return m_columns.size() > m_solved;
}

bool
FlowProgram::Solve(Budget& budget)
{
    if (budget.IsSpent())
    {
        return false;
    }
    double links = 0;
    double coverLinks = 0;
    double covers = 0;
    double newCovers = 0;
    for (std::size_t i = 0; i < m_columns.size(); ++i)
    {
        const auto own = static_cast<double>(m_columns[i].links);
        links += own;
        if (m_columns[i].HasCovers())
        {
            coverLinks += own;
            ++covers;
            newCovers += i >= m_solved ? 1 : 0;
        }
    }
    // A pivot passes over the matrix, and over the covers in the basis, which fill in.
    const double basic = std::min<double>(m_sensors, static_cast<double>(m_basic) + newCovers / 2);
    const double size = coverLinks / std::max(1.0, covers);
    const double fill = basic * std::min(0.2 * size * std::sqrt(basic), 0.3 * basic + size);

    m_solved = m_columns.size();
    const bool solved = m_program.Solve(budget, 1000 + 8.0 * m_sensors + 0.2 * links + fill);
    m_basic = 0;
    for (std::size_t i = 0; i < m_solved; ++i)
    {
        m_basic += m_columns[i].HasCovers() && m_program.IsBasic(i) ? 1 : 0;
    }
    return solved;
}

TimePlan
FlowProgram::GetPlan() const
{
    TimePlan plan;
    for (std::size_t i = 0; i < m_solved; ++i)
    {
        if (const double time = m_program.GetValue(i); time > 1e-9)
        {
            plan.Append(m_columns[i].covers, time * m_unit);
        }
    }
    return plan;
}

HopFlows
FlowProgram::GetFlows() const
{
    HopFlows flows(m_sensors);
    for (std::size_t i = 0; i < m_solved; ++i)
    {
        const Column& column = m_columns[i];
        if (const double amount = m_program.GetValue(i); amount > 1e-9 && column.IsHop())
        {
            flows[column.from].push_back({column.to, amount * m_unit});
        }
    }
    return flows;
}

Prices
FlowProgram::GetPrices() const
{
    Costs prices(m_sensors, UNAVAILABLE);
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        if (m_watts[sensor] > 0)
        {
            prices[sensor] = std::max(0.0, m_program.GetPrice(sensor)) / m_watts[sensor];
        }
    }
    const double row = m_program.GetPrice(2 * m_sensors);
    return m_goal.MakePrices(std::move(prices), m_goal.FixesLifetime() ? row : std::max(0.0, row));
}

void
FlowProgram::Trim()
{
    const auto kept = 3 * std::size_t{m_sensors} + 200;
    std::vector<int> dropped;
    for (const bool hops : {false, true})
    {
        std::vector<std::pair<double, int>> idle;
        for (std::size_t i = 0; i < m_solved; ++i)
        {
            if ((hops ? m_columns[i].IsHop() : m_columns[i].HasCovers()) && !m_program.IsBasic(i))
            {
                idle.emplace_back(m_program.GetLoss(i), static_cast<int>(i));
            }
        }
        if (idle.size() > kept + kept / 2)
        {
            std::sort(idle.begin(), idle.end());
            for (std::size_t i = kept; i < idle.size(); ++i)
            {
                dropped.push_back(idle[i].second);
            }
        }
    }
    if (dropped.empty())
    {
        return;
    }
    for (const int i : dropped)
    {
        Column& column = m_columns[i];
        if (column.IsHop())
        {
            m_hops.erase({column.from, column.to});
        }
        else if (column.covers.covers.size() == 1)
        {
            m_covers.erase(column.covers.covers.front());
        }
        column.links = 0;
    }
    m_columns.erase(std::remove_if(m_columns.begin(),
                                   m_columns.end(),
                                   [](const Column& column) { return column.links == 0; }),
                    m_columns.end());
    m_program.RemoveColumns(dropped);
    m_solved -= dropped.size();
}

} // namespace ns3::wsn
