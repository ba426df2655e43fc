// SPDX-License-Identifier: GPL-2.0-only

#include "gap-scanner.h"

#include <algorithm>
#include <array>
#include <utility>

namespace ns3::wsn
{

GapScanner::GapScanner(const DenseCover& cover, std::size_t positions)
    : m_cover(cover),
      m_gaps(positions, cover.GetWidth() * BitRows::BITS),
      m_lacking(cover.GetWidth() * BitRows::BITS, positions)
{
}

void
GapScanner::Set(std::size_t position, uint32_t subset)
{
    for (std::size_t word = 0; word < m_cover.GetWidth(); ++word)
    {
        uint64_t changes = m_gaps.GetRow(position)[word] ^ m_cover.GetSummary(subset)[word].nearly;
        for (; changes != 0; changes &= changes - 1)
        {
            const std::size_t target = word * BitRows::BITS + __builtin_ctzll(changes);
            m_gaps.Flip(position, target);
            m_lacking.Flip(target, position);
        }
    }
}

template <uint32_t DIGITS>
std::size_t
GapScanner::Scan(const IndexRange& targets, std::size_t first, std::size_t count) const
{
    const std::size_t words = (count + BitRows::BITS - 1) / BitRows::BITS;
    std::array<const uint64_t*, (1U << DIGITS) - 1> rows{};
    std::transform(targets.begin(), targets.end(), rows.begin(), [&](uint32_t target) {
        return m_lacking.GetRow(target);
    });
    std::size_t best = first;
    std::size_t bestGain = 0;
    // The first word comes twice: from the first position on, and at the end for those before it.
    uint64_t wanted = ~uint64_t{0} << first % BitRows::BITS;
    std::size_t word = first / BitRows::BITS;
    for (std::size_t step = 0; step <= words && bestGain < targets.size(); ++step)
    {
        std::array<uint64_t, DIGITS> gains{}; // 64 binary counters side by side
        for (std::size_t i = 0; i < targets.size(); ++i)
        {
            uint64_t carry = rows[i][word];
            for (uint64_t& digit : gains)
            {
                digit ^= carry;
                carry &= ~digit;
            }
        }
        uint64_t leaders = std::exchange(wanted, ~uint64_t{0});
        std::size_t gain = 0;
        for (uint32_t digit = DIGITS; digit-- > 0;)
        {
            const uint64_t ahead = leaders & gains[digit];
            leaders = ahead != 0 ? ahead : leaders;
            gain = 2 * gain + (ahead != 0 ? 1 : 0);
        }
        if (gain > bestGain)
        {
            best = word * BitRows::BITS + __builtin_ctzll(leaders);
            bestGain = gain;
        }
        word = word + 1 < words ? word + 1 : 0;
    }
    return best;
}

std::size_t
GapScanner::Find(const IndexRange& targets, std::size_t first, std::size_t count) const
{
    return targets.size() < 8 ? Scan<3>(targets, first, count) : Scan<5>(targets, first, count);
}

} // namespace ns3::wsn
