// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAKE_SCANNER_H
#define WSN_STAKE_SCANNER_H

#include "dice.h"
#include "weighed-cover.h"

#include <algorithm>
#include <optional>
#include <utility>

namespace ns3::wsn
{

/** What a SwapScanner is to a DenseCover, for a WeighedCover that keeps tables. */
class StakeScanner
{
  public:
    StakeScanner(const Placement& now, const WeighedCover& cover)
        : m_now(now),
          m_cover(cover),
          m_sensors(now.GetMap().GetSensorCount()),
          m_partners(m_sensors + (now.CountSeats() > m_sensors ? now.GetSubsetCount() : 0))
    {
    }

    /** The cover's tables are all that it reads. */
    void Note(const Swap& /* swap */) const
    {
    }

    std::optional<Swap> Find(Stake tolerance, Dice& dice)
    {
        const uint64_t bits = dice.Roll();
        const uint32_t sensor = Dice::Scale(bits, m_sensors);
        const uint32_t from = m_now.GetSubset(sensor);
        const auto passes = [&](uint32_t other, uint32_t to) {
            return m_cover.LookUp(from, sensor, other) + m_cover.LookUp(to, other, sensor) <=
                       tolerance &&
                   to != from;
        };
        uint32_t partner = Dice::Scale(bits >> 32, m_partners);
        for (uint32_t left = std::min(REACH, m_partners); left > 0; partner %= m_partners)
        {
            const uint32_t end = std::min(partner + left, m_partners);
            left -= end - partner;
            m_scanned += end - partner;
            for (; partner < std::min(end, m_sensors); ++partner)
            {
                if (passes(partner, m_now.GetSubset(partner)))
                {
                    return MakeTrade(m_now, sensor, partner);
                }
            }
            for (; partner < end; ++partner)
            {
                if (const uint32_t to = partner - m_sensors;
                    passes(m_sensors, to) && m_now.HasRoom(to))
                {
                    return Swap{sensor, from, m_sensors, to};
                }
            }
        }
        return std::nullopt;
    }

    double TakeWork()
    {
        return 0.06 * static_cast<double>(std::exchange(m_scanned, 0));
    }

  private:
    static constexpr uint32_t REACH = 128;

    const Placement& m_now;
    const WeighedCover& m_cover;
    uint32_t m_sensors;
    uint32_t m_partners; //!< the sensors, and then the subsets if there is room
    uint64_t m_scanned{0};
};

} // namespace ns3::wsn

#endif // WSN_STAKE_SCANNER_H
