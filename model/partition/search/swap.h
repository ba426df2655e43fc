// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWAP_H
#define WSN_SWAP_H

#include "model/coverage/stakes.h"
#include "model/partition/common/placement.h"

#include <cstdint>

namespace ns3::wsn
{

/** A sensor and another trade subsets. Either subset may be Placement::UNPLACED. */
struct Swap
{
    uint32_t sensor; //!< goes from `from` to `to`
    uint32_t from;
    uint32_t other; //!< goes the other way; the number of sensors stands for nobody
    uint32_t to;
};

/** @return the swap with a sensor that may be unplaced, named so that `from` is not */
inline Swap
MakeTrade(const Placement& placement, uint32_t sensor, uint32_t partner)
{
    const uint32_t from = placement.GetSubset(sensor);
    const uint32_t to = placement.GetSubset(partner);
    return from == Placement::UNPLACED ? Swap{partner, to, sensor, from}
                                       : Swap{sensor, from, partner, to};
}

/** @return the swap that takes a sensor from nowhere to its subset */
inline Swap
MakeEntry(const Placement& placement, uint32_t sensor)
{
    return {sensor,
            Placement::UNPLACED,
            placement.GetMap().GetSensorCount(),
            placement.GetSubset(sensor)};
}

/** What a swap adds to the breached stakes of its two subsets. */
struct BreachChange
{
    Stake from;
    Stake to;
};

/** How far round the rotation the nearest other subsets that cover a target are. */
struct CoverDistance
{
    uint32_t back;  //!< K if no other subset covers the target
    uint32_t ahead; //!< likewise
};

/** Finds a CoverDistance by asking covers(subset) of one subset after another. */
template <typename Covers>
CoverDistance
ScanForCover(uint32_t subset, uint32_t subsets, const Covers& covers)
{
    CoverDistance distance{1, 1};
    while (distance.back < subsets &&
           !covers(subset - distance.back + (subset < distance.back ? subsets : 0)))
    {
        ++distance.back;
    }
    while (distance.ahead < subsets &&
           !covers(subset + distance.ahead - (subset + distance.ahead < subsets ? 0 : subsets)))
    {
        ++distance.ahead;
    }
    return distance;
}

} // namespace ns3::wsn

#endif // WSN_SWAP_H
