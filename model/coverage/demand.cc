// SPDX-License-Identifier: GPL-2.0-only

#include "demand.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>

namespace ns3::wsn
{

namespace
{

template <typename Value>
using List = std::shared_ptr<const std::vector<Value>>;

/** @return null if each is 1 */
template <typename Value>
List<Value>
KeepUnlessOnes(const std::vector<Value>& values)
{
    const bool ones = std::all_of(values.begin(), values.end(), [](Value one) { return one == 1; });
    return ones ? nullptr : std::make_shared<const std::vector<Value>>(values);
}

template <typename Value>
bool
IsSameList(const List<Value>& a, const List<Value>& b)
{
    return a == b || (a && b && *a == *b);
}

template <typename Value>
void
CheckLength(const std::vector<Value>* values, uint32_t targets, const char* what)
{
    if (values != nullptr && values->size() != targets)
    {
        throw std::invalid_argument("a coverage map of " + std::to_string(targets) +
                                    " targets takes as many " + what + ", and not " +
                                    std::to_string(values->size()));
    }
}

/** In binary, 0.29 * 100 falls just short of 29. */
double
GetRoundingSlack(double stakes)
{
    return std::max(1e-9, 1e-15 * stakes);
}

} // namespace

Demand
Demand::WithWeights(const std::vector<double>& weights) const
{
    Demand demand;
    demand.m_needs = m_needs;
    if (weights.empty())
    {
        return demand;
    }
    const auto isWeight = [](double weight) { return std::isfinite(weight) && weight >= 0; };
    const long double total = std::accumulate(weights.begin(), weights.end(), 0.0L);
    if (!std::all_of(weights.begin(), weights.end(), isWeight) || total == 0 || total > MOST_WEIGHT)
    {
        throw std::invalid_argument("the targets' weights must be finite and 0 or more, and have a "
                                    "sum above 0 and up to 1e300");
    }
    const std::vector<Stake> stakes = ToStakes(weights);
    const auto heaviest = std::max_element(weights.begin(), weights.end());
    demand.m_unit = *heaviest / static_cast<long double>(stakes[heaviest - weights.begin()]);
    demand.m_weights = std::make_shared<const std::vector<double>>(weights);
    demand.m_stakes = KeepUnlessOnes(stakes);
    return demand;
}

Demand
Demand::WithNeeds(const std::vector<uint32_t>& needs) const
{
    CheckLength(needs.empty() ? nullptr : &needs, m_targets, "needs");
    if (std::find(needs.begin(), needs.end(), 0) != needs.end())
    {
        throw std::invalid_argument("a target must need at least 1 sensor");
    }
    Demand demand = *this;
    demand.m_needs = KeepUnlessOnes(needs);
    return demand;
}

CoverageMap
Demand::Impose(CoverageMap map) const
{
    Demand demand = *this;
    demand.m_targets = map.GetTargetCount();
    CheckLength(m_weights.get(), demand.m_targets, "weights");
    CheckLength(m_needs.get(), demand.m_targets, "needs");
    demand.m_total = 0;
    demand.m_coverable = 0;
    demand.m_coverableCount = 0;
    for (uint32_t target = 0; target < demand.m_targets; ++target)
    {
        const bool coverable = map.GetSensors(target).size() >= GetNeed(target);
        demand.m_total += GetStake(target);
        demand.m_coverable += coverable ? GetStake(target) : 0;
        demand.m_coverableCount += coverable ? 1 : 0;
    }
    map.m_demand = std::make_shared<const Demand>(std::move(demand));
    return map;
}

bool
Demand::AsksTheSame(const Demand& other) const
{
    return IsSameList(m_weights, other.m_weights) && IsSameList(m_needs, other.m_needs);
}

const std::vector<double>&
Demand::GetWeights() const
{
    static const std::vector<double> none;
    return m_weights ? *m_weights : none;
}

Stake
Demand::GetAllowance(double breachLimit) const
{
    return wsn::GetAllowance(m_coverable, breachLimit);
}

double
Demand::GetMeanAllowance(double breachLimit) const
{
    const double stakes = breachLimit * static_cast<double>(m_coverable);
    const double whole = std::round(stakes);
    return std::abs(stakes - whole) <= GetRoundingSlack(stakes) ? whole : stakes;
}

double
Demand::ToCoverableRate(double weightedBreachRate) const
{
    const auto total = static_cast<double>(m_total);
    const auto coverable = static_cast<double>(m_coverable);
    const double breached = weightedBreachRate * total - (total - coverable);
    return breached > 1e-15 * total && coverable > 0 ? breached / coverable : 0;
}

Stake
GetAllowance(Stake coverable, double breachLimit)
{
    const double stakes = breachLimit * static_cast<double>(coverable);
    return static_cast<Stake>(std::floor(stakes + GetRoundingSlack(stakes)));
}

} // namespace ns3::wsn
