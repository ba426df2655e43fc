// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PEAK_H
#define WSN_PEAK_H

#include "model/coverage/stakes.h"

#include <algorithm>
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

/** The largest of a row of numbers of any size, from 0 up. */
class Tournament
{
  public:
    explicit Tournament(std::size_t size)
        : m_nodes(2 * std::max<std::size_t>(size, 1), 0)
    {
    }

    void Set(std::size_t position, Stake number)
    {
        for (std::size_t node = m_nodes.size() / 2 + position; node > 0 && m_nodes[node] != number;
             node /= 2)
        {
            m_nodes[node] = number;
            number = std::max(number, m_nodes[node ^ 1]);
        }
    }

    Stake Get() const
    {
        return m_nodes[1];
    }

  private:
    std::vector<Stake> m_nodes; //!< node i has the larger of 2i and 2i + 1, and the row comes last
};

} // namespace ns3::wsn

#endif // WSN_PEAK_H
