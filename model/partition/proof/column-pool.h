// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_POOL_H
#define WSN_COLUMN_POOL_H

#include "column.h"

#include <algorithm>

namespace ns3::wsn
{

/** Positions in a pool. */
using Columns = std::vector<uint32_t>;

/**
 * Up to millions of columns, in one table of W seats each. A seat holds a member, which is a
 * sensor's number among those that the pool has met. Members count from 1, and 0 is a vacancy.
 */
class ColumnPool
{
  public:
    using Member = uint16_t;

    explicit ColumnPool(const Problem& problem)
        : m_width(problem.bandwidth),
          m_memberOf(problem.sensors, 0)
    {
    }

    /** @return false, with no column added, past some 200 MB or 2,000 members */
    bool Add(const std::vector<uint32_t>& sensors, Stake covered)
    {
        constexpr std::size_t MOST_BYTES = 200'000'000;
        constexpr std::size_t SEARCH_BYTES = 36; // for each column, in the lists of a search
        constexpr std::size_t MOST_MEMBERS = 2000;
        for (const uint32_t sensor : sensors)
        {
            if (m_memberOf[sensor] == 0)
            {
                if (m_sensorOf.size() > MOST_MEMBERS)
                {
                    return false;
                }
                m_memberOf[sensor] = static_cast<Member>(m_sensorOf.size());
                m_sensorOf.push_back(sensor);
            }
        }
        if (GetSize() * (SEARCH_BYTES + m_width * sizeof(Member)) > MOST_BYTES)
        {
            return false;
        }
        for (std::size_t seat = 0; seat < m_width; ++seat)
        {
            m_seats.push_back(seat < sensors.size() ? m_memberOf[sensors[seat]] : 0);
        }
        m_covered.push_back(covered);
        return true;
    }

    std::size_t GetSize() const
    {
        return m_covered.size();
    }

    /** @return the seats of a column */
    std::size_t GetWidth() const
    {
        return m_width;
    }

    /** @return one more than the last member */
    std::size_t GetMemberLimit() const
    {
        return m_sensorOf.size();
    }

    uint32_t GetSensor(std::size_t member) const
    {
        return m_sensorOf[member];
    }

    /** @return the column's members, and then its vacancies */
    const Member* GetSeats(uint32_t column) const
    {
        return &m_seats[column * m_width];
    }

    Stake GetCovered(uint32_t column) const
    {
        return m_covered[column];
    }

    /** Has the processor fetch a column that will soon be read. */
    void Prefetch(uint32_t column) const
    {
        __builtin_prefetch(GetSeats(column));
        __builtin_prefetch(&m_covered[column]);
    }

    /** Calls visit(member) for each member of the column. */
    template <typename Visitor>
    void Visit(uint32_t column, const Visitor& visit) const
    {
        const Member* seats = GetSeats(column);
        for (std::size_t seat = 0; seat < m_width && seats[seat] != 0; ++seat)
        {
            visit(seats[seat]);
        }
    }

    /** @param values by member, and 0 for a vacancy */
    template <typename Value>
    Value Sum(uint32_t column, const std::vector<Value>& values) const
    {
        const Member* seats = GetSeats(column);
        Value even = 0;
        Value odd = 0;
        std::size_t left = m_width;
        for (; left >= 4; left -= 4, seats += 4)
        {
            even += values[seats[0]] + values[seats[2]];
            odd += values[seats[1]] + values[seats[3]];
        }
        even += left > 0 ? values[seats[0]] : 0;
        odd += left > 1 ? values[seats[1]] : 0;
        even += left > 2 ? values[seats[2]] : 0;
        return even + odd;
    }

    /** @return the sensors' prices by member, and 0 for a vacancy */
    Prices Renumber(const Prices& prices) const
    {
        Prices own(m_sensorOf.size(), 0);
        for (std::size_t member = 1; member < own.size(); ++member)
        {
            own[member] = prices[m_sensorOf[member]];
        }
        return own;
    }

    Column GetColumn(uint32_t column) const
    {
        Column whole{{}, m_covered[column]};
        Visit(column, [&](Member member) { whole.sensors.push_back(m_sensorOf[member]); });
        std::sort(whole.sensors.begin(), whole.sensors.end());
        return whole;
    }

  private:
    std::size_t m_width;
    std::vector<Member> m_memberOf;
    std::vector<uint32_t> m_sensorOf{0};
    std::vector<Member> m_seats;
    std::vector<Stake> m_covered;
};

} // namespace ns3::wsn

#endif // WSN_COLUMN_POOL_H
