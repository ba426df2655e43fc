// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_COUNTER_H
#define WSN_BREACH_COUNTER_H

#include "demand.h"

#include "ns3/wsn-schedule.h"

#include <algorithm>
#include <vector>

namespace ns3::wsn
{

/** Finds what a subset covers, in time linear in its sensors' links. */
class BreachCounter
{
  public:
    explicit BreachCounter(const CoverageMap& map)
        : m_map(map),
          m_tallies(map.GetTargetCount(), 0),
          m_covered(map.GetTargetCount() + 1)
    {
    }

    /** Calls visit(target) once for each target that has as many of the sensors as it needs. */
    template <typename Visitor>
    void VisitCovered(const std::vector<uint32_t>& sensors, const Visitor& visit) const
    {
        const Demand& demand = Demand::Of(m_map);
        const uint64_t zero = m_highest;
        m_highest += sensors.size();
        // In passes of their own, the reads of a large map do not wait for each other.
        m_ranges.resize(sensors.size());
        std::transform(sensors.begin(), sensors.end(), m_ranges.begin(), [&](uint32_t sensor) {
            return m_map.GetTargets(sensor);
        });
        std::size_t count = 0;
        for (const IndexRange& range : m_ranges)
        {
            for (const uint32_t target : range)
            {
                m_tallies[target] = std::max(m_tallies[target], zero) + 1;
                m_covered[count] = target;
                count += m_tallies[target] - zero == demand.GetNeed(target) ? 1 : 0;
            }
        }
        std::for_each(m_covered.data(), m_covered.data() + count, visit);
    }

    /** @return the stakes of the coverable targets that the subset leaves */
    Stake Count(const std::vector<uint32_t>& sensors) const
    {
        const Demand& demand = Demand::Of(m_map);
        Stake breach = demand.GetCoverable();
        VisitCovered(sensors, [&](uint32_t target) { breach -= demand.GetStake(target); });
        return breach;
    }

  private:
    CoverageMap m_map;

    /** By target, its sensors in the last subset that met it, above what any had before that. */
    mutable std::vector<uint64_t> m_tallies;
    mutable uint64_t m_highest{0};
    mutable std::vector<IndexRange> m_ranges;
    mutable std::vector<uint32_t> m_covered;
};

/** @return the stakes that the subsets leave, summed, those of uncoverable targets included */
Stake CountBreachedStakes(const CoverageMap& map, const Schedule& schedule);

/** @return the breached share of the coverable weight, weighted by the subsets' shares */
double GetCoverableRate(const CoverageMap& map, const Schedule& schedule);

} // namespace ns3::wsn

#endif // WSN_BREACH_COUNTER_H
