// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-bounds.h"

#include "stake-bounds.h"

#include <algorithm>

namespace ns3::wsn
{

uint64_t
GetDegreeBound(const CoverageMap& map, uint32_t subsets)
{
    return GetDegreeStakeBound(map.WithWeights({}), subsets);
}

uint64_t
GetLowerBound(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth, Objective objective)
{
    return GetStakeBound(map.WithWeights({}), subsets, bandwidth, objective);
}

double
GetPlannedLifetime(const Schedule& schedule, const std::vector<double>& energy)
{
    std::vector<double> shifts(energy.size(), 0.0);
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        const double own = GetShifts(schedule, k);
        for (const uint32_t sensor : schedule[k].sensors)
        {
            shifts.at(sensor) += own;
        }
    }
    std::optional<double> lifetime;
    for (std::size_t sensor = 0; sensor < energy.size(); ++sensor)
    {
        if (shifts[sensor] > 0)
        {
            const double own =
                energy[sensor] * static_cast<double>(schedule.size()) / shifts[sensor];
            lifetime = std::min(lifetime.value_or(own), own);
        }
    }
    return lifetime.value_or(0);
}

std::optional<double>
GetLifetimeBound(const CoverageMap& map, const std::vector<double>& energy, uint32_t allowedBreach)
{
    return GetStakeLifetimeBound(map.WithWeights({}), energy, allowedBreach);
}

} // namespace ns3::wsn
