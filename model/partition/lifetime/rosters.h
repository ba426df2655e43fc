// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROSTERS_H
#define WSN_ROSTERS_H

#include "ns3/wsn-coverage-map.h"

#include <vector>

namespace ns3::wsn
{

/** Lists by target the members of a subset that cover it. A change takes one step for each link. */
class Rosters
{
  public:
    explicit Rosters(const CoverageMap& map)
        : m_map(map),
          m_firstLink(1, 0),
          m_entries(map.GetLinkCount()),
          m_places(map.GetLinkCount())
    {
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            m_firstLink.push_back(m_firstLink.back() + map.GetTargets(sensor).size());
        }
        for (uint32_t target = 0, first = 0; target < map.GetTargetCount(); ++target)
        {
            m_spans.push_back({first, first});
            first += map.GetSensors(target).size();
        }
    }

    void Enter(uint32_t sensor)
    {
        uint32_t link = m_firstLink[sensor];
        for (const uint32_t target : m_map.GetTargets(sensor))
        {
            m_places[link] = m_spans[target].end++;
            m_entries[m_places[link]] = {sensor, link};
            ++link;
        }
    }

    void Leave(uint32_t sensor)
    {
        uint32_t link = m_firstLink[sensor];
        for (const uint32_t target : m_map.GetTargets(sensor))
        {
            const Entry last = m_entries[--m_spans[target].end];
            m_entries[m_places[link]] = last;
            m_places[last.link] = m_places[link];
            ++link;
        }
    }

    /** Calls visit(sensor) for each member that covers the target. */
    template <typename Visitor>
    void Visit(uint32_t target, const Visitor& visit) const
    {
        for (uint32_t place = m_spans[target].first; place < m_spans[target].end; ++place)
        {
            visit(m_entries[place].sensor);
        }
    }

  private:
    struct Entry
    {
        uint32_t sensor;
        uint32_t link;
    };

    struct Span
    {
        uint32_t first;
        uint32_t end;
    };

    CoverageMap m_map;
    std::vector<uint32_t> m_firstLink; //!< by sensor
    std::vector<Span> m_spans;         //!< by target, its part of m_entries
    std::vector<Entry> m_entries;
    std::vector<uint32_t> m_places; //!< by link of a member, where its entry is
};

} // namespace ns3::wsn

#endif // WSN_ROSTERS_H
