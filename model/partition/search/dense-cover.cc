// SPDX-License-Identifier: GPL-2.0-only

#include "dense-cover.h"

#include "model/coverage/demand.h"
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
      m_summaries(m_words, {0, 0})
{
    const CoverageMap& map = shape.GetMap();
    std::vector<Summary> summaries(m_words, {~uint64_t{0}, 0});
    std::vector<uint64_t> counts(FindCounters(1, 0), ~uint64_t{0});
    for (uint32_t target = 0; Demand::Of(map).HasNeeds() && target < map.GetTargetCount(); ++target)
    {
        // A need that no subset can meet must still fit the digits.
        const uint64_t more = std::min(map.GetNeed(target) - 1, shape.GetCapacity());
        summaries[target / BITS].nearly ^= std::min<uint64_t>(more, 1) << (target % BITS);
        for (std::size_t digit = 0; digit < m_digits; ++digit)
        {
            counts[FindCounters(0, target / BITS) + digit] ^= (more >> digit & 1)
                                                              << (target % BITS);
        }
    }
    m_summaries.reserve((m_subsets + 1) * m_words);
    m_counts.reserve(FindCounters(m_subsets, 0));
    for (uint32_t subset = 0; subset < m_subsets; ++subset)
    {
        m_summaries.insert(m_summaries.end(), summaries.begin(), summaries.end());
        m_counts.insert(m_counts.end(), counts.begin(), counts.end());
    }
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
        uint64_t* digits = &m_counts[FindCounters(subset, word)];
        const uint64_t falling = GetTargets(leaving)[word];
        uint64_t carry = falling ^ GetTargets(joining)[word];
        uint64_t some = 0;
        uint64_t all = ~uint64_t{0};
        for (std::size_t digit = 0; digit < m_digits; ++digit)
        {
            // A rising counter carries out of a 1, and a falling one borrows out of a 0.
            const uint64_t before = digits[digit];
            digits[digit] ^= carry;
            carry &= before ^ falling;
            some |= digits[digit];
            all &= digits[digit];
        }
        const uint64_t signs = digits[m_digits] ^= carry;
        m_summaries[(subset + 1) * m_words + word] = {all & signs, ~(some | signs)};
    }
}

} // namespace ns3::wsn
