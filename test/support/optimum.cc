// SPDX-License-Identifier: GPL-2.0-only

#include "optimum.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

uint64_t
WeighWhole(const CoverageMap& map, const Sets& subsets)
{
    return static_cast<uint64_t>(WeighBreach(map, subsets));
}

} // namespace

std::vector<uint32_t>
ListStretches(const CoverageMap& map, const Sets& subsets)
{
    const auto count = static_cast<uint32_t>(subsets.size());
    std::vector<uint32_t> stretches;
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        const std::size_t before = stretches.size();
        for (uint32_t k = 0; k < count; ++k)
        {
            if (Covers(map, subsets[k], target))
            {
                stretches.push_back(0);
                while (!Covers(map, subsets[(k + 1 + stretches.back()) % count], target))
                {
                    ++stretches.back();
                }
            }
        }
        if (stretches.size() == before && map.GetSensors(target).size() >= map.GetNeed(target))
        {
            stretches.push_back(count);
        }
    }
    return stretches;
}

Rank
CountRank(const CoverageMap& map, const Sets& subsets, Objective objective)
{
    Rank rank{0, WeighWhole(map, subsets)};
    if (objective == Objective::MAX_SUBSET)
    {
        for (const std::vector<uint32_t>& subset : subsets)
        {
            rank.first = std::max(rank.first, WeighWhole(map, {subset}));
        }
    }
    if (objective == Objective::LONGEST)
    {
        for (const uint64_t stretch : ListStretches(map, subsets))
        {
            rank.first = std::max(rank.first, stretch);
        }
    }
    return rank;
}

Rank
FindBestRank(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth, Objective objective)
{
    // Each sensor is a digit in base K + 1, where K means left out.
    std::vector<uint32_t> digits(map.GetSensorCount(), 0);
    Rank best{UINT64_MAX, UINT64_MAX};
    Sets sets(subsets);
    for (bool more = true; more;)
    {
        std::for_each(sets.begin(), sets.end(), [](auto& set) { set.clear(); });
        for (uint32_t sensor = 0; sensor < digits.size(); ++sensor)
        {
            if (digits[sensor] < subsets)
            {
                sets[digits[sensor]].push_back(sensor);
            }
        }
        if (std::all_of(sets.begin(), sets.end(), [&](auto& set) {
                return set.size() <= bandwidth;
            }))
        {
            best = std::min(best, CountRank(map, sets, objective));
        }
        more = false;
        for (auto digit = digits.begin(); digit != digits.end() && !more; ++digit)
        {
            *digit = (*digit + 1) % (subsets + 1);
            more = *digit != 0;
        }
    }
    return best;
}

uint64_t
FindLeastBreach(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
{
    const uint32_t sets = 1U << map.GetSensorCount();
    std::vector<uint64_t> own(sets, UINT64_MAX / 4);
    for (uint32_t set = 0; set < sets; ++set)
    {
        if (ListBits(set).size() <= bandwidth)
        {
            own[set] = WeighWhole(map, {ListBits(set)});
        }
    }
    // The least breach of k subsets that draw on each set of sensors.
    std::vector<uint64_t> least(sets, 0);
    for (uint32_t k = 0; k < subsets; ++k)
    {
        for (uint32_t set = sets; set-- > 0;)
        {
            least[set] += own[0];
            for (uint32_t part = set; part != 0; part = (part - 1) & set)
            {
                least[set] = std::min(least[set], own[part] + least[set & ~part]);
            }
        }
    }
    return least.back();
}

std::vector<uint32_t>
ListBits(uint32_t set)
{
    std::vector<uint32_t> bits;
    for (uint32_t bit = 0; set >> bit != 0; ++bit)
    {
        if ((set >> bit & 1) != 0)
        {
            bits.push_back(bit);
        }
    }
    return bits;
}

} // namespace ns3::wsn
