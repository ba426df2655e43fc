// SPDX-License-Identifier: GPL-2.0-only

#include "stake-bounds.h"

#include <algorithm>
#include <functional>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return in how many disjoint subsets of at most W the target can be covered */
uint32_t
CountTurns(const CoverageMap& map, uint32_t target, uint32_t bandwidth)
{
    const uint32_t need = Demand::Of(map).GetNeed(target);
    return need == 1 || need <= bandwidth ? map.GetSensors(target).size() / need : 0;
}

Stake
SumShortTurns(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
{
    Stake bound = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        bound += Demand::Of(map).GetStake(target) *
                 (subsets - std::min(subsets, CountTurns(map, target, bandwidth)));
    }
    return bound;
}

/**
 * Each sensor of a covered target has a claim to one part of its stake, in as many as it needs.
 * @return the stakes that are left of `wanted` once the sensors with the most have had theirs
 */
Stake
GetShortfall(const CoverageMap& map, Stake wanted, uint64_t sensors)
{
    const Demand& demand = Demand::Of(map);
    // Claims are rounded up, to a fraction that most needs divide if there is room for one.
    const Stake parts = demand.HasNeeds() && demand.GetTotal() < MOST_STAKES / 840 ? 840 : 1;
    std::vector<Stake> claims(map.GetSensorCount());
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        const IndexRange targets = map.GetTargets(sensor);
        const auto add = [&](Stake sum, uint32_t target) {
            const Stake need = demand.GetNeed(target);
            return sum +
                   (map.IsCoverable(target) ? parts * demand.GetStake(target) + need - 1 : 0) /
                       need;
        };
        claims[sensor] = demand.IsPlain()
                             ? static_cast<Stake>(targets.size())
                             : std::accumulate(targets.begin(), targets.end(), Stake{0}, add);
    }
    const auto last =
        claims.begin() + static_cast<std::ptrdiff_t>(std::min<uint64_t>(sensors, claims.size()));
    std::nth_element(claims.begin(), last, claims.end(), std::greater<>());
    return wanted - std::min(wanted, std::accumulate(claims.begin(), last, Stake{0}) / parts);
}

/** A target's d turns split the rotation into d stretches, of which one is K / d or longer. */
Stake
GetLongestBound(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
{
    uint32_t bound = 0;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (map.IsCoverable(target))
        {
            const uint32_t turns = CountTurns(map, target, bandwidth);
            bound = std::max(bound, turns > 0 ? (subsets - 1) / turns : subsets);
        }
    }
    return bound;
}

} // namespace

Stake
GetDegreeStakeBound(const CoverageMap& map, uint32_t subsets)
{
    return SumShortTurns(map, subsets, map.GetSensorCount());
}

Stake
GetStakeBound(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth, Objective objective)
{
    if (subsets == 0)
    {
        return 0;
    }
    if (objective == Objective::LONGEST)
    {
        return GetLongestBound(map, subsets, bandwidth);
    }
    const Demand& demand = Demand::Of(map);
    const Stake total =
        std::max(SumShortTurns(map, subsets, bandwidth),
                 GetShortfall(map, subsets * demand.GetTotal(), uint64_t{subsets} * bandwidth));
    if (objective == Objective::TOTAL)
    {
        return total;
    }
    // The worst subset is no better than the mean, and some subset has N / K sensors or fewer.
    const Stake worst =
        std::max((total + subsets - 1) / subsets,
                 GetShortfall(map, demand.GetTotal(), map.GetSensorCount() / subsets));
    // Some subset leaves the heaviest target that has too few turns, and all that have none.
    Stake never = 0;
    Stake heaviest = 0;
    for (uint32_t target = 0; target < map.GetTargetCount() && demand.HasStakes(); ++target)
    {
        const uint32_t turns = CountTurns(map, target, bandwidth);
        never += turns == 0 ? demand.GetStake(target) : 0;
        heaviest = std::max(heaviest, turns > 0 && turns < subsets ? demand.GetStake(target) : 0);
    }
    return std::max(worst, never + heaviest);
}

Stake
GetTypicalStake(const CoverageMap& map)
{
    std::vector<Stake> stakes;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (const Stake stake = Demand::Of(map).GetStake(target); stake > 0)
        {
            stakes.push_back(stake);
        }
    }
    std::sort(stakes.begin(), stakes.end());
    return stakes.empty() ? 1 : stakes[stakes.size() / 2];
}

double
GetSupply(const CoverageMap& map, uint32_t target, const std::vector<double>& energy)
{
    const uint32_t need = map.GetNeed(target);
    const IndexRange sensors = map.GetSensors(target);
    if (need == 1)
    {
        const auto add = [&](double sum, uint32_t sensor) { return sum + energy.at(sensor); };
        return std::accumulate(sensors.begin(), sensors.end(), 0.0, add);
    }
    if (sensors.size() < need)
    {
        return 0;
    }
    std::vector<double> sums(sensors.size());
    std::transform(sensors.begin(), sensors.end(), sums.begin(), [&](uint32_t sensor) {
        return energy.at(sensor);
    });
    std::sort(sums.begin(), sums.end());
    std::partial_sum(sums.begin(), sums.end(), sums.begin());
    // However rich a few sensors are, each fills only one seat, and the others must fill the rest.
    double supply = sums.back();
    for (uint32_t rich = 0; rich < need; ++rich)
    {
        supply = std::min(supply, sums[sums.size() - 1 - rich] / (need - rich));
    }
    return supply;
}

std::optional<double>
GetStakeLifetimeBound(const CoverageMap& map, const std::vector<double>& energy, Stake allowed)
{
    std::vector<std::pair<double, Stake>> supplies;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        if (map.IsCoverable(target))
        {
            supplies.emplace_back(GetSupply(map, target, energy), Demand::Of(map).GetStake(target));
        }
    }
    std::sort(supplies.begin(), supplies.end());

    // Of the poorest targets' stakes, all but the allowed are covered at every moment, and each
    // for no longer than its supply. A target that is too heavy to leave is always covered.
    std::optional<double> bound;
    double total = 0;
    Stake stakes = 0;
    for (const auto& [supply, stake] : supplies)
    {
        total += supply * static_cast<double>(stake);
        stakes += stake;
        if (stakes > allowed)
        {
            const double time = total / static_cast<double>(stakes - allowed);
            bound = std::min({bound.value_or(time), time, stake > allowed ? supply : time});
        }
    }
    return bound;
}

} // namespace ns3::wsn
