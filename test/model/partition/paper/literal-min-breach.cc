// SPDX-License-Identifier: GPL-2.0-only

#include "literal-min-breach.h"

#include <algorithm>
#include <numeric>
#include <optional>
#include <tuple>

namespace ns3::wsn
{

namespace
{

int
CountCopies(const Sets& sets, uint32_t sensor)
{
    int copies = 0;
    for (const std::vector<uint32_t>& set : sets)
    {
        copies += static_cast<int>(std::count(set.begin(), set.end(), sensor));
    }
    return copies;
}

std::vector<uint32_t>
Without(std::vector<uint32_t> set, uint32_t sensor)
{
    set.erase(std::remove(set.begin(), set.end(), sensor), set.end());
    return set;
}

/** @return the targets of the sensor that no other sensor of the set covers */
int
CountSole(const CoverageMap& map, const std::vector<uint32_t>& set, uint32_t sensor)
{
    const std::vector<uint32_t> others = Without(set, sensor);
    int sole = 0;
    for (const uint32_t target : map.GetTargets(sensor))
    {
        sole += Covers(map, others, target) ? 0 : 1;
    }
    return sole;
}

/** @return false if the sets are disjoint and within W, and nothing was deleted */
bool
DeleteOne(const CoverageMap& map, Sets& sets, uint32_t bandwidth)
{
    // The least of (minus the score, sole, k, i) is the pair to delete.
    using Rank = std::tuple<int, int, std::size_t, uint32_t>;
    std::vector<Rank> byContribution;
    std::vector<Rank> byPotential;
    bool feasible = true;
    for (std::size_t k = 0; k < sets.size(); ++k)
    {
        for (const uint32_t i : sets[k])
        {
            const int copies = CountCopies(sets, i);
            const int over = static_cast<int>(sets[k].size()) - static_cast<int>(bandwidth);
            const int sole = CountSole(map, sets[k], i);
            const int contribution = (copies == 2 ? 1 : 0) + (over == 1 ? 1 : 0) - sole;
            if (contribution > 0)
            {
                byContribution.emplace_back(-contribution, sole, k, i);
            }
            byPotential.emplace_back(-(copies - 1 + std::max(0, over)), sole, k, i);
            feasible = feasible && copies < 2 && over <= 0;
        }
    }
    if (feasible)
    {
        return false;
    }
    const std::vector<Rank>& ranks = byContribution.empty() ? byPotential : byContribution;
    const auto [score, sole, k, i] = *std::min_element(ranks.begin(), ranks.end());
    sets[k] = Without(sets[k], i);
    return true;
}

} // namespace

Sets
RunLiteralMinBreach(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
{
    std::vector<uint32_t> all(map.GetSensorCount());
    std::iota(all.begin(), all.end(), 0);
    Sets sets(subsets, all);
    while (DeleteOne(map, sets, bandwidth))
    {
    }

    for (const uint32_t i : all)
    {
        std::vector<uint32_t>* best = nullptr;
        for (std::vector<uint32_t>& set : sets)
        {
            if (CountCopies(sets, i) == 0 && set.size() < bandwidth &&
                (best == nullptr || CountSole(map, set, i) > CountSole(map, *best, i)))
            {
                best = &set;
            }
        }
        if (best != nullptr)
        {
            best->insert(std::upper_bound(best->begin(), best->end(), i), i);
        }
    }
    return sets;
}

} // namespace ns3::wsn
