// SPDX-License-Identifier: GPL-2.0-only

#include "swap-scanner.h"

#include "ns3/assert.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** The partners that are looked at side by side. */
constexpr std::size_t BLOCK = 32;

/** The loss of a partner that is not to be had. */
constexpr int64_t BARRED = int64_t{1} << 60;

} // namespace

SwapScanner::SwapScanner(const Placement& now, const DenseCover& cover, bool vectors)
    : m_now(now),
      m_cover(cover),
      m_sensors(now.GetMap().GetSensorCount()),
      m_room(now.CountSeats() > m_sensors),
      m_words(cover.GetWidth()),
      m_blocks((m_sensors + (m_room ? now.GetSubsetCount() : 0) + BLOCK - 1) / BLOCK),
      m_partners(m_blocks * BLOCK),
      m_vectors(vectors && HasVectorPopcount()),
      m_targets(m_words * m_partners, 0),
      m_gaps(m_targets),
      m_sole(m_partners, BARRED)
{
    NS_ASSERT(m_words <= MOST_WORDS);
    for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
    {
        for (std::size_t word = 0; word < m_words; ++word)
        {
            m_targets[word * m_partners + sensor] = cover.GetTargets(sensor)[word];
        }
        m_sole[sensor] = 0;
    }
    for (uint32_t subset = 0; subset < now.GetSubsetCount(); ++subset)
    {
        Refresh(subset);
    }
}

template <std::size_t WORDS>
int64_t
SwapScanner::GetGain(uint32_t sensor, std::size_t partner) const
{
    int64_t gain = -m_sole[partner];
    for (std::size_t word = 0; word < WORDS; ++word)
    {
        const uint64_t* targets = &m_targets[word * m_partners];
        const uint64_t* gaps = &m_gaps[word * m_partners];
        gain += int64_t{CountBits(gaps[sensor] & targets[partner])};
        gain += int64_t{CountBits(gaps[partner] & targets[sensor])};
    }
    return gain;
}

template <std::size_t WORDS>
std::optional<Swap>
SwapScanner::Scan(int64_t tolerance, uint64_t bits)
{
    const uint32_t sensor = Dice::Scale(bits, m_sensors);
    const uint32_t start = Dice::Scale(bits >> 32, m_partners);
    const int64_t needed = m_sole[sensor] - tolerance;
    ++m_scans;
    std::size_t block = start / BLOCK;
    for (std::size_t left = std::min(REACH / BLOCK, m_blocks); left > 0; --left)
    {
        ++m_scanned;
        const std::size_t first = block * BLOCK;
        // A swap of the sensor with itself adds nothing, and so would pass.
        int64_t passes = sensor / BLOCK == block && tolerance >= 0 ? -1 : 0;
        for (std::size_t i = 0; i < BLOCK; ++i)
        {
            passes += GetGain<WORDS>(sensor, first + i) >= needed ? 1 : 0;
        }
        for (std::size_t i = 0; passes > 0 && i < BLOCK; ++i)
        {
            const auto partner = static_cast<uint32_t>(first + (start + i) % BLOCK);
            if (GetGain<WORDS>(sensor, partner) >= needed)
            {
                if (const Swap swap = MakeSwap(sensor, partner); swap.from != swap.to)
                {
                    return swap;
                }
            }
        }
        block = block + 1 < m_blocks ? block + 1 : 0;
    }
    return std::nullopt;
}

std::optional<Swap>
SwapScanner::Find(int64_t tolerance, Dice& dice)
{
    const auto scan = [this, tolerance, bits = dice.Roll()] {
        switch (m_words)
        {
        case 1:
            return Scan<1>(tolerance, bits);
        case 2:
            return Scan<2>(tolerance, bits);
        case 3:
            return Scan<3>(tolerance, bits);
        default:
            return Scan<MOST_WORDS>(tolerance, bits);
        }
    };
    return m_vectors ? RunWithVectorPopcount(scan) : WithHardwarePopcount(scan);
}

Swap
SwapScanner::MakeSwap(uint32_t sensor, uint32_t partner) const
{
    return partner < m_sensors
               ? MakeTrade(m_now, sensor, partner)
               : Swap{sensor, m_now.GetSubset(sensor), m_sensors, partner - m_sensors};
}

void
SwapScanner::Note(const Swap& swap)
{
    WithHardwarePopcount([&] {
        Refresh(swap.from);
        if (swap.to == Placement::UNPLACED)
        {
            SetGap(swap.sensor, swap.to);
        }
        else
        {
            Refresh(swap.to);
        }
    });
}

void
SwapScanner::Refresh(uint32_t subset)
{
    for (const uint32_t sensor : m_now.GetMembers(subset))
    {
        SetGap(sensor, subset);
    }
    m_refreshed += m_now.GetMembers(subset).size();
    if (m_room)
    {
        SetGap(m_sensors + subset, subset);
        m_sole[m_sensors + subset] = m_now.HasRoom(subset) ? 0 : BARRED;
    }
}

void
SwapScanner::SetGap(uint32_t partner, uint32_t subset)
{
    const DenseCover::Summary* summary = m_cover.GetSummary(subset);
    int64_t sole = 0;
    for (std::size_t word = 0, at = partner; word < m_words; ++word, at += m_partners)
    {
        const uint64_t alone = m_targets[at] & summary[word].barely;
        m_gaps[at] = (summary[word].nearly & ~m_targets[at]) | alone;
        sole += CountBits(alone);
    }
    m_sole[partner] = sole;
}

double
SwapScanner::TakeWork()
{
    const double steps = 0.5 * static_cast<double>(std::exchange(m_scanned, 0)) +
                         0.15 * static_cast<double>(std::exchange(m_refreshed, 0));
    return static_cast<double>(std::exchange(m_scans, 0)) + steps * static_cast<double>(m_words);
}

} // namespace ns3::wsn
