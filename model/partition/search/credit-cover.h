// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CREDIT_COVER_H
#define WSN_CREDIT_COVER_H

#include "sparse-cover.h"

#include <vector>

namespace ns3::wsn
{

/**
 * What a greedy choice goes by under needs. A sensor that brings a target nearer to its need earns
 * a part of the stake: the nearer, the larger, so that sensors gather. It earns nothing if the
 * subset's room or the unplaced sensors could not meet the need.
 */
class CreditCover
{
  public:
    /** Starts with every subset empty. */
    explicit CreditCover(const Placement& shape);

    /** @return what an unplaced sensor would earn in the subset */
    double CountNew(uint32_t sensor, uint32_t subset) const;

    /** @return whether it would earn something, and yet meet no need */
    bool OnlyPrepares(uint32_t sensor, uint32_t subset) const
    {
        return m_cover.CountNew(sensor, subset) == 0 && CountNew(sensor, subset) > 0;
    }

    /** @param entry a MakeEntry() */
    void Apply(const Swap& entry);

  private:
    CoverageMap m_map;
    SparseCover m_cover;
    std::vector<uint32_t> m_room;     //!< by subset
    std::vector<uint32_t> m_unplaced; //!< by target, how many of its sensors
    std::vector<double> m_parts;      //!< by target, what its first sensor earns
};

} // namespace ns3::wsn

#endif // WSN_CREDIT_COVER_H
