// SPDX-License-Identifier: GPL-2.0-only

#include "cover-relaxation.h"

#include "model/partition/common/linear-program.h"

#include <algorithm>
#include <numeric>
#include <tuple>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** More than the relative rounding error of a sum of a hundred million terms, in practice. */
constexpr double ROUNDING = 1e-12;

} // namespace

CoverRelaxation::CoverRelaxation(const CoverDraft& draft, const Costs& costs, Penalty penalty)
    : m_draft(draft),
      m_costs(costs),
      m_penalty(penalty.value_or(UNAVAILABLE)),
      m_terms(draft.GetProblem().map.GetTargetCount(), {1, 1, 1, m_penalty}),
      m_rewards(m_terms.size(), 0),
      m_slopes(m_terms.size(), 0)
{
}

void
CoverRelaxation::SetTerms(const CoverRest& rest)
{
    if (m_draft.IsPlain())
    {
        return;
    }
    for (const uint32_t target : rest.reachable)
    {
        Terms& terms = m_terms[target];
        terms.lack = m_draft.GetLack(target);
        terms.perStake = terms.lack / static_cast<double>(m_draft.GetStake(target));
        terms.scale = m_draft.GetWorth(target) * m_draft.GetPortion(target);
        terms.ceiling = m_penalty / terms.perStake;
        m_rewards[target] = std::min(m_rewards[target], terms.ceiling);
    }
    m_work += 0.5 * static_cast<double>(rest.reachable.size());
}

double
CoverRelaxation::Start(const CoverRest& rest)
{
    SetTerms(rest);
    for (const uint32_t target : rest.reachable)
    {
        m_rewards[target] = m_terms[target].ceiling;
    }
    for (std::size_t i = 0; i < rest.sensors.size(); ++i)
    {
        const auto [first, last] = rest.GetLinks(i);
        const auto add = [this](double sum, uint32_t target) {
            return sum + m_terms[target].scale;
        };
        const double size = m_draft.IsPlain() ? static_cast<double>(last - first)
                                              : std::accumulate(first, last, 0.0, add);
        const double each = size > 0 ? m_costs[rest.sensors[i]] / size : 0;
        std::for_each(first, last, [&](uint32_t target) {
            m_rewards[target] = std::min(m_rewards[target], each * m_terms[target].scale);
        });
    }
    m_premiums.assign(rest.sensors.size(), 0);
    m_work += 0.15 * static_cast<double>(rest.links.size() + 4 * rest.reachable.size());
    m_bound = (1 - ROUNDING) * SumPoorest(rest);
    return m_bound;
}

void
CoverRelaxation::Resume(const CoverRest& rest)
{
    SetTerms(rest);
    m_bound = -UNAVAILABLE;
}

double
CoverRelaxation::Tighten(const CoverRest& rest, double goal, int steps)
{
    const int patience = 2 + steps / 20;
    double stride = 1;
    for (int step = 0, idle = 0; step < steps && m_bound < goal; ++step)
    {
        const double bound = Evaluate(rest);
        if (bound >= m_bound)
        {
            m_bound = bound;
            m_premiums = m_trial;
            idle = 0;
        }
        else if (++idle >= patience)
        {
            stride /= 2;
            idle = 0;
        }

        double norm = 0;
        for (const uint32_t target : rest.reachable)
        {
            double& slope = m_slopes[target];
            slope = m_rewards[target] == 0 ? std::max(0.0, slope) : slope;
            slope = m_rewards[target] == m_terms[target].ceiling ? std::min(0.0, slope) : slope;
            norm += slope * slope * m_terms[target].scale;
        }
        if (norm == 0)
        {
            break;
        }
        const double length = stride * (1.05 * goal - bound) / norm;
        for (const uint32_t target : rest.reachable)
        {
            const Terms& terms = m_terms[target];
            m_rewards[target] =
                std::clamp(m_rewards[target] + length * m_slopes[target] * terms.scale,
                           0.0,
                           terms.ceiling);
        }
    }
    return m_bound;
}

double
CoverRelaxation::Solve(const CoverRest& rest, double goal, Budget& budget)
{
    const auto links = static_cast<double>(rest.links.size());
    const auto targets = static_cast<double>(rest.reachable.size());
    const double pivotWork =
        500 + 3 * (static_cast<double>(rest.sensors.size()) + targets) + 0.2 * links;
    if (budget.EstimateWorkLeft() < 4 * targets * pivotWork)
    {
        return m_bound;
    }
    // In its row, a candidate's rewards pass its cost by no more than a seat's rent and a bonus. In
    // its own, a target's fall short of a rate for its stake by no more than a discount. The last
    // row caps the bound, which has no end if there is no cover.
    const auto sensors = static_cast<uint32_t>(rest.sensors.size());
    const auto cap = static_cast<uint32_t>(sensors + rest.reachable.size());
    using Loads = std::vector<std::pair<uint32_t, double>>;
    std::vector<Loads> rewards(m_terms.size());
    Loads rent;
    std::vector<double> capacities(cap + 1, 0);
    capacities[cap] = 2 * goal;
    for (uint32_t i = 0; i < sensors; ++i)
    {
        const auto [first, last] = rest.GetLinks(i);
        std::for_each(first, last, [&](uint32_t target) { rewards[target].emplace_back(i, 1); });
        rent.emplace_back(i, -1);
        capacities[i] = m_costs[rest.sensors[i]];
    }
    PackingProgram program(capacities);
    program.SetTolerance(1e-9);
    const auto add = [&](double value, Loads loads) {
        loads.emplace_back(cap, value);
        program.AddLoads(value, loads);
    };
    const double unit = static_cast<double>(rest.stakes) / targets;
    Loads rate;
    for (uint32_t row = sensors; row < cap; ++row)
    {
        const uint32_t target = rest.reachable[row - sensors];
        rewards[target].emplace_back(row, -m_terms[target].lack);
        add(0, std::move(rewards[target]));
        rate.emplace_back(row, static_cast<double>(m_draft.GetStake(target)) / unit);
    }
    add(-static_cast<double>(rest.seats), std::move(rent));
    add(static_cast<double>(rest.stakes - rest.spare) / unit, std::move(rate));
    for (uint32_t row = 0; row < cap; ++row)
    {
        add(-1, {{row, -1}});
    }
    Budget own = budget.SplitShare(0.7);
    if (!program.Solve(own, pivotWork))
    {
        return m_bound;
    }
    for (std::size_t i = 0; i < rest.reachable.size(); ++i)
    {
        m_rewards[rest.reachable[i]] = std::max(0.0, program.GetValue(i));
    }
    return Tighten(rest, goal, 1);
}

double
CoverRelaxation::TakeWork()
{
    return std::exchange(m_work, 0);
}

double
CoverRelaxation::Evaluate(const CoverRest& rest)
{
    m_trial.resize(rest.sensors.size());
    m_paying.clear();
    for (uint32_t i = 0; i < rest.sensors.size(); ++i)
    {
        double rewards = 0;
        for (std::size_t link = rest.first[i]; link < rest.first[i + 1]; ++link)
        {
            rewards += m_rewards[rest.links[link]];
        }
        m_trial[i] = m_costs[rest.sensors[i]] - (1 + ROUNDING) * rewards;
        if (m_trial[i] < 0)
        {
            m_paying.push_back(i);
        }
    }
    if (m_paying.size() > rest.seats)
    {
        std::nth_element(m_paying.begin(),
                         m_paying.begin() + static_cast<std::ptrdiff_t>(rest.seats),
                         m_paying.end(),
                         [this](uint32_t a, uint32_t b) { return m_trial[a] < m_trial[b]; });
        m_paying.resize(rest.seats);
    }

    double bound = (1 - ROUNDING) * SumPoorest(rest);
    for (const uint32_t i : m_paying)
    {
        bound += m_trial[i];
        for (std::size_t link = rest.first[i]; link < rest.first[i + 1]; ++link)
        {
            --m_slopes[rest.links[link]];
        }
    }
    m_work += 0.1 * static_cast<double>(rest.links.size()) +
              static_cast<double>(rest.sensors.size() + rest.reachable.size());
    return bound;
}

double
CoverRelaxation::SumPoorest(const CoverRest& rest)
{
    m_poorest = rest.reachable;
    auto last = m_poorest.end();
    Stake excess = 0; // of the last one's stake, which counts only in part
    if (rest.spare > 0)
    {
        const Demand& demand = Demand::Of(m_draft.GetProblem().map);
        Stake quota = rest.stakes - rest.spare;
        last = m_poorest.begin();
        if (demand.HasStakes())
        {
            last = std::partition(m_poorest.begin(), m_poorest.end(), [&](uint32_t target) {
                return m_draft.GetStake(target) > rest.spare;
            });
            std::for_each(m_poorest.begin(), last, [&](uint32_t heavy) {
                quota -= m_draft.GetStake(heavy);
            });
        }
        if (quota > 0)
        {
            std::tie(last, excess) =
                SelectQuota(last, m_poorest.end(), quota, demand, [this](uint32_t a, uint32_t b) {
                    return m_rewards[a] * m_terms[a].perStake < m_rewards[b] * m_terms[b].perStake;
                });
        }
        m_work += (demand.HasStakes() ? 3 : 1) * static_cast<double>(m_poorest.size());
    }
    std::for_each(last, m_poorest.end(), [this](uint32_t target) { m_slopes[target] = 0; });
    double sum = 0;
    for (auto target = m_poorest.begin(); target != last; ++target)
    {
        const Terms& terms = m_terms[*target];
        m_slopes[*target] =
            excess > 0 && target + 1 == last
                ? terms.perStake * static_cast<double>(m_draft.GetStake(*target) - excess)
                : terms.lack;
        sum += m_slopes[*target] * m_rewards[*target];
    }
    return sum;
}

} // namespace ns3::wsn
