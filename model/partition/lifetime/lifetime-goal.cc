// SPDX-License-Identifier: GPL-2.0-only

#include "lifetime-goal.h"

#include "model/coverage/stake-bounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** A subset is worth adding if it gains more than this, which is clear of Clp's tolerance. */
constexpr double LEAST_GAIN = 2e-8;

/** The cuts that need no search. Each is at its tightest for plans of the lifetime asked for. */
class PlainCuts
{
  public:
    PlainCuts(const CoverProblem& problem, const std::vector<double>& energy)
        : m_demand(Demand::Of(problem.map)),
          m_coverable(static_cast<double>(m_demand.GetCoverable())),
          m_bandwidth(problem.bandwidth)
    {
        for (uint32_t target = 0; target < problem.map.GetTargetCount(); ++target)
        {
            const bool fits = m_demand.GetNeed(target) <= problem.bandwidth;
            m_supplies.push_back(fits ? GetSupply(problem.map, target, energy) : 0);
        }
        for (uint32_t sensor = 0; sensor < energy.size(); ++sensor)
        {
            m_sensors.emplace_back(problem.GetSize(sensor), energy[sensor]);
        }
        std::sort(m_sensors.rbegin(), m_sensors.rend());
    }

    /** A target is covered for no longer than its sensors last, nor than the network does. */
    Cut BySupply(double lifetime) const
    {
        Cut cut{m_coverable, 0, 1};
        for (uint32_t target = 0; target < m_supplies.size(); ++target)
        {
            const double supply = m_supplies[target];
            const auto stake = static_cast<double>(m_demand.GetStake(target));
            cut.worth += supply < lifetime ? stake * supply : 0;
            cut.least -= supply < lifetime ? 0 : stake;
        }
        return cut;
    }

    /** At best the largest sensors fill the W seats, and no target has more than it needs. */
    Cut BySeats(double lifetime) const
    {
        double seats = m_bandwidth;
        auto last = m_sensors.begin();
        for (; last != m_sensors.end(); ++last)
        {
            seats -= std::min(1.0, last->second / lifetime);
            if (seats <= 0)
            {
                break;
            }
        }
        const double rent = last != m_sensors.end() ? last->first : 0;
        const double rounding = m_demand.HasNeeds() ? 1e-13 * m_coverable : 0; // of the sizes
        Cut cut{m_coverable - rounding - rent * m_bandwidth, 0, 1};
        std::for_each(m_sensors.begin(), last, [&](const auto& sensor) {
            const auto [size, energy] = sensor;
            cut.worth += energy < lifetime ? (size - rent) * energy : 0;
            cut.least -= energy < lifetime ? 0 : size - rent;
        });
        return cut;
    }

  private:
    const Demand& m_demand;
    double m_coverable;
    double m_bandwidth;
    std::vector<double> m_supplies;                   //!< by target, how long it can be covered
    std::vector<std::pair<double, double>> m_sensors; //!< size and energy, the largest first
};

} // namespace

LifetimeGoal::LifetimeGoal(const CoverProblem& problem, Rule rule, double capacity)
    : m_problem(
          CoverProblem{problem.map, problem.quota, problem.bandwidth, rule != COVERS}.Simplify()),
      m_rule(rule),
      m_capacity(capacity),
      m_unit(static_cast<double>(std::max<Stake>(1, Demand::Of(m_problem.map).GetCoverable()))),
      m_counter(m_problem.map)
{
}

LifetimeGoal
LifetimeGoal::Covers(const CoverProblem& problem)
{
    return {problem, COVERS, 0};
}

LifetimeGoal
LifetimeGoal::MeanBreach(const CoverProblem& problem, double limit, double credit)
{
    const double allowed = Demand::Of(problem.map).GetMeanAllowance(limit);
    LifetimeGoal goal(problem, allowed == 0 ? COVERS : MEAN_BREACH, credit);
    goal.m_allowed = allowed;
    // Beside a very heavy target, the loads that matter would be lost in Clp's tolerance.
    if (const double unit = 1e3 * allowed;
        Demand::Of(problem.map).HasStakes() && unit > 0 && unit < goal.m_unit)
    {
        goal.m_capacity *= goal.m_unit / unit;
        goal.m_unit = unit;
        goal.m_surcharge = LEAST_GAIN / 2; // prices out the columns whose time is too short for Clp
    }
    return goal;
}

LifetimeGoal
LifetimeGoal::Lasting(const CoverageMap& map, uint32_t bandwidth, double lifetime)
{
    return {{map, Demand::Of(map).GetCoverable(), bandwidth}, LASTING, lifetime};
}

const CoverProblem&
LifetimeGoal::GetProblem() const
{
    return m_problem;
}

bool
LifetimeGoal::PricesBreach() const
{
    return m_rule != COVERS;
}

bool
LifetimeGoal::FixesLifetime() const
{
    return m_rule == LASTING;
}

TimePlan
LifetimeGoal::Select(const TimePlan& plan) const
{
    TimePlan part;
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        if (plan.covers[k].size() <= m_problem.bandwidth &&
            (PricesBreach() || m_counter.Count(plan.covers[k]) <= m_problem.GetAllowed()))
        {
            part.Add(plan.covers[k], plan.times[k]);
        }
    }
    return part;
}

Stake
LifetimeGoal::CountBreach(const Sensors& sensors) const
{
    return PricesBreach() ? m_counter.Count(sensors) : 0;
}

double
LifetimeGoal::GetValue(Stake breach) const
{
    return m_rule == LASTING ? 2 - static_cast<double>(breach) / m_unit : 1;
}

double
LifetimeGoal::GetLoad(Stake breach) const
{
    return m_rule == LASTING ? 1 : (static_cast<double>(breach) - m_allowed) / m_unit;
}

double
LifetimeGoal::GetCapacity() const
{
    return m_capacity;
}

Prices
LifetimeGoal::MakePrices(Costs sensors, double row) const
{
    row += m_surcharge;
    const Penalty penalty =
        PricesBreach() ? Penalty((FixesLifetime() ? 1 : row) / m_unit) : Penalty();
    return {std::move(sensors), penalty, GetValue(0) - row * GetLoad(0) - LEAST_GAIN};
}

double
LifetimeGoal::GetScore(const TimePlan& plan) const
{
    double score = m_rule == LASTING ? 0 : plan.lifetime;
    for (std::size_t k = 0; m_rule == LASTING && k < plan.covers.size(); ++k)
    {
        score += plan.times[k] * GetValue(CountBreach(plan.covers[k]));
    }
    return score;
}

double
LifetimeGoal::GetExcess(const TimePlan& plan) const
{
    double excess = -m_capacity;
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        excess += plan.times[k] * GetLoad(CountBreach(plan.covers[k]));
    }
    return excess;
}

void
LifetimeGoal::Fit(TimePlan& plan, const std::vector<double>& energy) const
{
    plan.FitTo(energy);
    if (!PricesBreach())
    {
        return;
    }
    if (m_rule == LASTING)
    {
        plan.StretchTo(m_capacity, energy);
    }
    std::vector<std::pair<Stake, std::size_t>> order;
    order.reserve(plan.covers.size());
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        order.emplace_back(CountBreach(plan.covers[k]), k);
    }
    std::sort(order.begin(), order.end());

    TimePlan fitted;
    double room = m_capacity;
    for (const auto& [breach, k] : order)
    {
        const double load = GetLoad(breach);
        const double time = load > 0 ? std::min(plan.times[k], room / load) : plan.times[k];
        if (time > TimePlan::NEGLIGIBLE * fitted.lifetime)
        {
            fitted.Add(std::move(plan.covers[k]), time);
            room -= time * load;
        }
    }
    plan = std::move(fitted);
}

double
LifetimeGoal::GetBound(const Cut& cut) const
{
    if (m_rule == LASTING)
    {
        const double breachTime = (cut.least * m_capacity - cut.worth) / cut.penalty;
        return 2 * m_capacity - (breachTime > 0 ? breachTime / m_unit : 0);
    }
    const double margin = cut.least - cut.penalty * m_allowed;
    return margin > 1e-12 * cut.least && margin > 0
               ? (cut.worth + cut.penalty * m_unit * m_capacity) / margin
               : UNAVAILABLE;
}

double
LifetimeGoal::GetLeast(const Cut& cut, double bound) const
{
    const double longest = GetLongest(bound);
    const double breachTime = m_rule == LASTING ? m_unit * (2 * longest - bound)
                                                : m_unit * m_capacity + m_allowed * longest;
    return (cut.worth + cut.penalty * breachTime) / longest;
}

double
LifetimeGoal::GetBound(const std::vector<double>& energy) const
{
    if (!PricesBreach())
    {
        return GetStakeLifetimeBound(m_problem.map, energy, m_problem.GetAllowed()).value_or(0);
    }
    const PlainCuts cuts(m_problem, energy);
    double bound =
        m_rule == LASTING ? 2 * m_capacity : std::accumulate(energy.begin(), energy.end(), 0.0);
    // This is Newton's method on a function with few pieces, and each step is a bound.
    for (double last = UNAVAILABLE; bound > 0 && bound < (1 - TimePlan::NEGLIGIBLE) * last;)
    {
        last = bound;
        const double longest = GetLongest(bound);
        bound =
            std::min({bound, GetBound(cuts.BySupply(longest)), GetBound(cuts.BySeats(longest))});
    }
    return bound;
}

double
LifetimeGoal::GetLongest(double bound) const
{
    return m_rule == LASTING ? m_capacity : bound;
}

double
LifetimeGoal::BoundRate(const Schedule& schedule, double bound, bool met) const
{
    const double rate = GetCoverableRate(m_problem.map, schedule);
    const double least = std::clamp(2 - bound / m_capacity, 0.0, rate);
    // Beside a heavy target, the whole breach of a light one can hide within the tolerance.
    const bool hidden = Demand::Of(m_problem.map).HasStakes() && least < (1 - 1e-4) * rate;
    return met && !hidden ? rate : least;
}

} // namespace ns3::wsn
