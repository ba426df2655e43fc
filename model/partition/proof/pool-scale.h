// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POOL_SCALE_H
#define WSN_POOL_SCALE_H

#include "priced-node.h"

namespace ns3::wsn
{

/**
 * Turns stakes and prices into numbers that single precision can tell apart, and back. What matters
 * in a pool is of the size of its slack, which may be a millionth of what a column covers. So the
 * unit is no larger than that, and the part of a price that lies far above it is taken off the
 * columns beforehand. With no stakes, it changes nothing.
 *
 * Rows are those of a PoolProgram.
 */
class PoolScale
{
  public:
    /** @param root priced, with all the columns that will be used */
    PoolScale(const Problem& problem, const ColumnPool& pool, const PricedNode& root);

    double GetValue(uint32_t column) const
    {
        const Stake covered = m_pool.GetCovered(column);
        if (!m_problem.HasStakes())
        {
            return static_cast<double>(covered);
        }
        const int64_t rest =
            m_problem.parts * covered - m_subsetOffset - m_pool.Sum(column, m_offsets);
        return static_cast<double>(rest) / static_cast<double>(GetUnit());
    }

    /** @return the objective of a solution that covers so much */
    double ToObjective(Stake covered) const;

    int64_t ToPrice(std::size_t row, double price) const;

    /** @return in parts */
    int64_t GetUnit() const
    {
        return m_problem.parts * m_unit;
    }

  private:
    const Problem& m_problem;
    const ColumnPool& m_pool;
    Stake m_unit{1};
    Prices m_offsets; //!< by member
    int64_t m_subsetOffset{0};
};

} // namespace ns3::wsn

#endif // WSN_POOL_SCALE_H
