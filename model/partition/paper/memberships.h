// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MEMBERSHIPS_H
#define WSN_MEMBERSHIPS_H

#include "model/partition/common/bit-rows.h"

#include "ns3/wsn-coverage-map.h"

#include <vector>

namespace ns3::wsn
{

/**
 * Which sensors are still in which subsets, for MINBREACH, with the counts that rank them.
 *
 * For sensor i in subset k, "copies" is the number of subsets that hold i, and "sole" is the
 * number of targets that only i covers in k. Copies and sizes only fall, and sole only rises.
 */
class Memberships
{
  public:
    /** Starts with every sensor in every subset. */
    Memberships(const CoverageMap& map, uint32_t subsets);

    bool Holds(uint32_t subset, uint32_t sensor) const
    {
        return m_members.Has(subset, sensor);
    }

    uint32_t GetCopies(uint32_t sensor) const
    {
        return m_copies[sensor];
    }

    uint32_t GetSize(uint32_t subset) const
    {
        return m_sizes[subset];
    }

    uint32_t GetSole(uint32_t subset, uint32_t sensor) const
    {
        // For most of the way a subset has no such target, and the large table can stay out of the
        // cache.
        return m_hasSole[subset] != 0 ? m_sole[subset * m_sensors + sensor] : 0;
    }

    /** Calls visit(sensor) for each member, in ascending order, until it returns false. */
    template <typename Visitor>
    void VisitMembers(uint32_t subset, const Visitor& visit) const
    {
        m_members.Visit(subset, visit);
    }

    /** The same, for the members that have that many copies. */
    template <typename Visitor>
    void VisitMembers(uint32_t subset, int64_t copies, const Visitor& visit)
    {
        if (copies < 1 || copies >= static_cast<int64_t>(m_levels.size()) ||
            m_levels[copies].sensors == 0)
        {
            return;
        }
        std::size_t& first = m_levels[copies].firstWord;
        while (m_withCopies.GetRow(copies)[first] == 0)
        {
            ++first;
        }
        m_members.VisitCommon(subset, m_withCopies, copies, visit, first);
    }

    /** Takes time linear in the sensor's links. */
    void Delete(uint32_t subset, uint32_t sensor);

  private:
    /** The sensors of one subset that cover one target. */
    struct Cover
    {
        uint32_t count{0};
        uint32_t sensors{0}; //!< their indices, xor-ed: the sensor itself when one is left
    };

    /** The sensors that have one number of copies. */
    struct Level
    {
        uint32_t sensors;
        std::size_t firstWord; //!< of their row of m_withCopies; those before it are blank
    };

    CoverageMap m_map;
    std::size_t m_sensors;
    std::size_t m_targets;
    std::vector<IndexRange> m_targetsOf;
    BitRows m_members;    //!< a row for each subset
    BitRows m_withCopies; //!< row c: the sensors that are in c subsets
    std::vector<Level> m_levels;
    std::vector<uint32_t> m_copies;
    std::vector<uint32_t> m_sizes;
    std::vector<Cover> m_covers;    //!< by subset, then target
    std::vector<uint32_t> m_sole;   //!< by subset, then sensor
    std::vector<uint8_t> m_hasSole; //!< by subset: whether any of those is above 0
};

} // namespace ns3::wsn

#endif // WSN_MEMBERSHIPS_H
