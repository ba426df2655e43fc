// SPDX-License-Identifier: GPL-2.0-only

#include "dense-cover.h"

#include "model/partition/common/target-rows.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

std::size_t
CountWords(const Placement& shape)
{
    return std::max<std::size_t>(1, (shape.GetMap().GetTargetCount() + 63) / 64);
}

std::size_t
CountDigits(const Placement& shape)
{
    return 32 - __builtin_clz(shape.GetCapacity() | 1);
}

} // namespace

DenseCover::DenseCover(const Placement& shape)
    : m_subsets(shape.GetSubsetCount()),
      m_words(CountWords(shape)),
      m_digits(CountDigits(shape)),
      m_targets(MakeTargetRows(shape.GetMap())),
      m_summaries((m_subsets + 1) * m_words, {~uint64_t{0}, 0}),
      m_counts(m_subsets * m_words * m_digits, 0)
{
    std::fill_n(m_summaries.begin(), m_words, Summary{0, 0});
}

double
DenseCover::CountBytes(const Placement& shape)
{
    const std::size_t rows =
        shape.GetMap().GetSensorCount() + shape.GetSubsetCount() * (CountDigits(shape) + 2);
    return static_cast<double>(rows * CountWords(shape) * sizeof(uint64_t));
}

void
DenseCover::Apply(const Swap& swap)
{
    Exchange(swap.from, swap.sensor, swap.other);
    Exchange(swap.to, swap.other, swap.sensor);
}

void
DenseCover::Exchange(uint32_t subset, uint32_t leaving, uint32_t joining)
{
    if (subset == Placement::UNPLACED)
    {
        return;
    }
    Charge(2 * m_words * (m_digits + 2));
    for (std::size_t word = 0; word < m_words; ++word)
    {
        uint64_t* digits = &m_counts[(subset * m_words + word) * m_digits];
        const uint64_t falling = GetTargets(leaving)[word];
        uint64_t carry = falling ^ GetTargets(joining)[word];
        uint64_t several = 0;
        for (std::size_t digit = 0; digit < m_digits; ++digit)
        {
            // A rising counter carries out of a 1, and a falling one borrows out of a 0.
            const uint64_t before = digits[digit];
            digits[digit] ^= carry;
            carry &= before ^ falling;
            several |= digit > 0 ? digits[digit] : 0;
        }
        m_summaries[(subset + 1) * m_words + word] = {~(digits[0] | several), digits[0] & ~several};
    }
}

} // namespace ns3::wsn
