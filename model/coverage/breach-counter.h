// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BREACH_COUNTER_H
#define WSN_BREACH_COUNTER_H

#include "ns3/wsn-coverage-map.h"

#include <cmath>
#include <vector>

namespace ns3::wsn
{

/** Counts the coverable targets that a subset leaves, in time linear in its sensors' links. */
class BreachCounter
{
  public:
    explicit BreachCounter(const CoverageMap& map)
        : m_map(map),
          m_seenIn(map.GetTargetCount(), 0)
    {
    }

    uint32_t Count(const std::vector<uint32_t>& sensors) const
    {
        uint32_t breach = m_map.GetCoverableCount();
        ++m_counts;
        for (const uint32_t sensor : sensors)
        {
            for (const uint32_t target : m_map.GetTargets(sensor))
            {
                breach -= m_seenIn[target] != m_counts ? 1 : 0;
                m_seenIn[target] = m_counts;
            }
        }
        return breach;
    }

  private:
    CoverageMap m_map;
    mutable std::vector<uint64_t> m_seenIn; //!< by target, the last count that met it
    mutable uint64_t m_counts{0};
};

/** @return how many of so many coverable targets a limit lets be breached */
inline uint32_t
GetAllowance(uint32_t coverable, double breachLimit)
{
    // In binary, 0.29 * 100 falls just short of 29.
    return static_cast<uint32_t>(std::floor(breachLimit * coverable + 1e-9));
}

/** @return how many coverable targets a limit on the mean lets be breached, on average */
inline double
GetMeanAllowance(const CoverageMap& map, double breachLimit)
{
    // In binary, 0.29 * 100 falls just short of 29.
    const double targets = breachLimit * map.GetCoverableCount();
    return std::abs(targets - std::round(targets)) <= 1e-9 ? std::round(targets) : targets;
}

/** @return the share of coverable targets that are breached, given the share of all targets */
inline double
ToCoverableRate(const CoverageMap& map, double breachRate)
{
    const double coverable = map.GetCoverableCount();
    const double breached = breachRate * map.GetTargetCount() - (map.GetTargetCount() - coverable);
    return breached > 1e-15 * map.GetTargetCount() ? breached / coverable : 0;
}

} // namespace ns3::wsn

#endif // WSN_BREACH_COUNTER_H
