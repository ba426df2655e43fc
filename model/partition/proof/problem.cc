// SPDX-License-Identifier: GPL-2.0-only

#include "problem.h"

#include "model/coverage/demand.h"
#include "model/coverage/stake-bounds.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

std::vector<Stake>
TabulateBytes(const std::vector<Stake>& stakes, std::size_t words)
{
    std::vector<Stake> tables(words * 8 * 256, 0);
    for (std::size_t target = 0; target < stakes.size(); ++target)
    {
        Stake* table = &tables[target / 8 * 256];
        const std::size_t bit = std::size_t{1} << target % 8;
        for (std::size_t lower = 0; lower < bit; ++lower)
        {
            table[bit + lower] = table[lower] + stakes[target];
        }
    }
    return tables;
}

} // namespace

Problem::Problem(const CoverageMap& map, uint32_t subsetCount, uint32_t capacity)
    : sensors(map.GetSensorCount()),
      subsets(subsetCount),
      bandwidth(capacity),
      targets(sensors, std::max(1U, map.GetTargetCount())),
      byNeed(0, 0),
      stakes(map.GetTargetCount(), 0)
{
    const Demand& demand = Demand::Of(map);
    std::vector<uint32_t> kept;
    for (uint32_t target = 0; target < stakes.size(); ++target)
    {
        const uint32_t need = map.GetNeed(target);
        if (demand.GetStake(target) > 0 && map.IsCoverable(target) && need <= bandwidth)
        {
            kept.push_back(target);
            mostNeed = std::max(mostNeed, need);
        }
    }
    byNeed = BitRows(mostNeed + 1, std::max(1U, map.GetTargetCount()));
    for (const uint32_t target : kept)
    {
        stakes[target] = demand.GetStake(target);
        total += stakes[target];
        byNeed.Flip(map.GetNeed(target), target);
        for (const uint32_t sensor : map.GetSensors(target))
        {
            targets.Flip(sensor, target);
        }
    }
    if (total > static_cast<Stake>(kept.size()))
    {
        typicalStake = GetTypicalStake(map);
        byteStakes = TabulateBytes(stakes, targets.GetWidth());
    }

    // The longest sums are of a price for each sensor, and of K columns' losses.
    const Stake dearest = std::max<Stake>(total, CoverageMap::MAX_TARGETS);
    const int64_t terms = 1 + sensors + int64_t{subsets} * (bandwidth + 1);
    parts = std::min(MOST_PARTS, (int64_t{1} << 62) / dearest / terms);
    mostPrice = parts * dearest;
}

int64_t
Problem::ToPrice(double worth) const
{
    const double price = static_cast<double>(parts) * worth;
    return price > 0 ? std::llround(std::min(price, static_cast<double>(mostPrice))) : 0;
}

} // namespace ns3::wsn
