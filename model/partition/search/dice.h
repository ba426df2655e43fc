// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DICE_H
#define WSN_DICE_H

#include "model/coverage/split-mix.h"

#include "ns3/random-variable-stream.h"

#include <cstddef>
#include <cstdint>

namespace ns3::wsn
{

/**
 * The SplitMix64 generator. A move costs less than one draw from an ns-3 stream or from
 * std::mt19937_64, so a search takes only its seed from ns-3.
 */
class Dice
{
  public:
    explicit Dice(uint64_t seed)
        : m_state(seed)
    {
    }

    explicit Dice(UniformRandomVariable& stream)
        : m_state(static_cast<uint64_t>(stream.GetValue(0, 0x1p53)))
    {
    }

    uint64_t Roll()
    {
        return SplitMix(m_state);
    }

    /** @return a number above 0 and at most 1 */
    double Fraction()
    {
        return static_cast<double>((Roll() >> 11) + 1) * 0x1p-53;
    }

    /** @return one of the items, of which there must be some */
    template <typename Items>
    decltype(auto) Pick(const Items& items)
    {
        return items[Scale(Roll(), items.size())];
    }

    /** @return a number below the size, made from the low 32 of the bits */
    static uint32_t Scale(uint64_t bits, std::size_t size)
    {
        return static_cast<uint32_t>(((bits & 0xffffffff) * size) >> 32);
    }

  private:
    uint64_t m_state;
};

} // namespace ns3::wsn

#endif // WSN_DICE_H
