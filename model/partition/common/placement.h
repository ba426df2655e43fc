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

    const CoverageMap& GetMap() const
    {
        return m_map;
    }

    uint32_t GetSubsetCount() const
    {
        return static_cast<uint32_t>(m_members.size());
    }

    /** @return the most sensors that a subset can hold: W, or N if that is less */
    uint32_t GetCapacity() const
    {
        return m_capacity;
    }

    /** @return the most sensors that all subsets together can hold */
    uint64_t CountSeats() const
    {
        return m_members.size() * m_capacity;
    }

    /** @return the subset that holds the sensor, or UNPLACED */
    uint32_t GetSubset(uint32_t sensor) const
    {
        return m_subsetOf[sensor];
    }

    /** @return the subset's sensors, in no particular order */
    const std::vector<uint32_t>& GetMembers(uint32_t subset) const
    {
        return m_members[subset];
    }

    bool HasRoom(uint32_t subset) const
    {
        return m_members[subset].size() < m_capacity;
    }

    /** Puts an unplaced sensor in a subset that has room, or leaves it UNPLACED. */
    void Place(uint32_t sensor, uint32_t subset);

    /** Makes the sensor unplaced, if it is not. */
    void Remove(uint32_t sensor);

    /**
     * Takes the unplaced sensors in order, and puts each in the subset with room where it newly
     * covers the most targets, the lowest on a tie, until none is left or every subset is full.
     */
    void Complete();

    /** @return equal shares, in which this map's sensor i appears as names[i] */
    Schedule ToSchedule(const std::vector<uint32_t>& names) const;

  private:
    CoverageMap m_map;
    uint32_t m_capacity;
    std::vector<uint32_t> m_subsetOf;
    std::vector<uint32_t> m_seatOf; //!< where each placed sensor stands among its subset's members
    std::vector<std::vector<uint32_t>> m_members;
};

} // namespace ns3::wsn

#endif // WSN_PLACEMENT_H
