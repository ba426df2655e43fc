// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_THERMOSTAT_H
#define WSN_THERMOSTAT_H

#include <cmath>
#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/**
 * The Metropolis rule, at the temperature at which a wanted share of the uphill moves is accepted.
 * That share, unlike a temperature, does not depend on the scale of the instance.
 */
class Thermostat
{
  public:
    /**
     * Starts cold: no uphill move is accepted before the first Adjust().
     * @param wide whether rises span orders of magnitude, as those of stakes may. They are then
     *        noted by their logarithm, and otherwise in equal steps, which is quicker.
     */
    explicit Thermostat(bool wide = false);

    /** Notes the rise of a proposed move, and decides on it by a uniform random number. */
    bool Accepts(int64_t rise, uint32_t random)
    {
        if (m_wide)
        {
            ++m_proposed[GetWideBin(rise)];
            return rise <= m_mostTolerance && rise <= GetTolerance(random);
        }
        const auto steps = static_cast<uint64_t>(rise < 0 ? 0 : -(-rise >> m_shift));
        const uint64_t bin = steps < BINS ? steps : BINS;
        ++m_proposed[bin];
        return random <= m_thresholds[bin];
    }

    /** @return the largest rise that Accepts() would accept with that number */
    int64_t GetTolerance(uint32_t random) const
    {
        if (m_wide)
        {
            return static_cast<int64_t>(-m_temperature * std::log((random + 1.0) * 0x1p-32));
        }
        int64_t bin = 0;
        while (bin + 1 < static_cast<int64_t>(BINS) && random < m_thresholds[bin + 1])
        {
            ++bin;
        }
        return bin << m_shift;
    }

    /** Sets the temperature from the moves that were noted lately. */
    void Adjust(double share);

  private:
    static constexpr uint64_t BINS = 256;

    /** Rises up to 8 have a bin each, and from there on each doubling has four. */
    static uint64_t GetWideBin(int64_t rise)
    {
        const auto size = static_cast<uint64_t>(rise < 0 ? 0 : rise);
        const uint64_t dropped = 61 - __builtin_clzll(size | 4);
        return 4 * dropped + (size >> dropped);
    }

    // Each sets the temperature at which so many of the recent moves would be accepted.
    void AdjustWide(double wanted);
    void AdjustSteps(double wanted);

    bool m_wide;
    double m_temperature{0};    //!< only if wide
    int64_t m_mostTolerance{0}; //!< likewise
    uint32_t m_shift{0};        //!< rises are rounded up to steps of 2^m_shift
    std::vector<uint32_t> m_proposed;
    std::vector<uint32_t> m_thresholds;
    std::vector<double> m_recent; //!< m_proposed, with the past fading
};

} // namespace ns3::wsn

#endif // WSN_THERMOSTAT_H
