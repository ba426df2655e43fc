// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PEAK_H
#define WSN_PEAK_H

#include <cstdint>
#include <vector>

namespace ns3::wsn
{

/** The largest of a changing collection of small numbers. */
class Peak
{
  public:
    explicit Peak(uint32_t most)
        : m_counts(most + 1, 0)
    {
    }

    /** Adds the number (+1), or takes it away (-1). */
    void Change(uint32_t number, int32_t sign)
    {
        m_counts[number] += sign;
        m_peak = number > m_peak ? number : m_peak;
    }

    uint32_t Get()
    {
        while (m_peak > 0 && m_counts[m_peak] == 0)
        {
            --m_peak;
        }
        return m_peak;
    }

  private:
    std::vector<int32_t> m_counts;
    uint32_t m_peak{0};
};

} // namespace ns3::wsn

#endif // WSN_PEAK_H
