// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PLACEMENT_H
#define WSN_PLACEMENT_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-schedule.h"

#include <limits>
#include <vector>

namespace ns3::wsn
{

/** A partition under construction: which subset holds each sensor of a map. */
class Placement
{
  public:
    static constexpr uint32_t UNPLACED = std::numeric_limits<uint32_t>::max();

    /** Starts with every sensor unplaced. */
    Placement(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth);

    /** @return the subset that holds the sensor, or UNPLACED */
    uint32_t GetSubset(uint32_t sensor) const;

    bool HasRoom(uint32_t subset) const;

    /** Puts an unplaced sensor in a subset that has room. */
    void Place(uint32_t sensor, uint32_t subset);

    /**
     * Takes the unplaced sensors in order, and puts each in the subset with room where it newly
     * covers the most targets, the lowest on a tie, until none is left or every subset is full.
     */
    void Complete();

    /** @return equal shares, in which this map's sensor i appears as names[i] */
    Schedule ToSchedule(const std::vector<uint32_t>& names) const;

  private:
    CoverageMap m_map;
    uint32_t m_bandwidth;
    std::vector<uint32_t> m_subsetOf;
    std::vector<uint32_t> m_sizes;
};

} // namespace ns3::wsn

#endif // WSN_PLACEMENT_H
