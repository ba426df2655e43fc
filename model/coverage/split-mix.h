// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SPLIT_MIX_H
#define WSN_SPLIT_MIX_H

#include <cstdint>

namespace ns3::wsn
{

constexpr uint64_t SPLIT_MIX_STEP = 0x9E3779B97F4A7C15;

/** Steps the SplitMix64 generator. @return 64 bits that look random, the same on every machine */
inline uint64_t
SplitMix(uint64_t& state)
{
    state += SPLIT_MIX_STEP;
    uint64_t bits = (state ^ (state >> 30)) * 0xBF58476D1CE4E5B9;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
    return bits ^ (bits >> 31);
}

/** @return its output after that many steps from 0 */
inline uint64_t
Scramble(uint64_t steps)
{
    uint64_t state = (steps - 1) * SPLIT_MIX_STEP;
    return SplitMix(state);
}

} // namespace ns3::wsn

#endif // WSN_SPLIT_MIX_H
