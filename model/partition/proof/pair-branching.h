// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAIR_BRANCHING_H
#define WSN_PAIR_BRANCHING_H

#include "column-pool.h"
#include "pool-program.h"

#include <optional>

namespace ns3::wsn
{

/**
 * Ryan and Foster's branching. In a set of disjoint columns, either none holds just one of two
 * members, which are then together, or none holds both, and they are apart.
 */
struct Pair
{
    ColumnPool::Member first;
    ColumnPool::Member second;

    /** @return whether the branch has no use for the column */
    bool RulesOut(const ColumnPool& pool, uint32_t column, bool together) const
    {
        const ColumnPool::Member* seats = pool.GetSeats(column);
        uint32_t held = 0;
        for (std::size_t seat = 0; seat < pool.GetWidth(); ++seat)
        {
            held += (seats[seat] == first ? 1 : 0) + (seats[seat] == second ? 1 : 0);
        }
        return held == (together ? 1 : 2);
    }
};

/** Picks pairs of which both branches lower the relaxation by much. */
class PairChooser
{
  public:
    PairChooser(const Problem& problem, const ColumnPool& pool, Budget& budget);

    /**
     * @param support of the relaxation's optimum
     * @param likely the columns that lose the least there
     * @return a pair of which each branch rules out some of the support, if there is one
     */
    std::optional<Pair> Choose(const std::vector<Share>& support, const Columns& likely);

  private:
    const ColumnPool& m_pool;
    Budget& m_budget;
    std::vector<double> m_sizes;   //!< the stakes of each member
    std::vector<float> m_together; //!< the weight of the support that holds each pair; 0 at rest
};

/** @return a pair of which each branch rules out a column; none if any two are disjoint or equal */
std::optional<Pair> FindAnyPair(const ColumnPool& pool, const Columns& columns);

} // namespace ns3::wsn

#endif // WSN_PAIR_BRANCHING_H
