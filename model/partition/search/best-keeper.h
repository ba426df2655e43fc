// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BEST_KEEPER_H
#define WSN_BEST_KEEPER_H

#include "scored-placement.h"

namespace ns3::wsn
{

/** Keeps the best placement that a search has met, copying only the sensors that moved since. */
class BestKeeper
{
  public:
    BestKeeper(Placement& best, Score score)
        : m_best(best),
          m_score(std::move(score)),
          m_moved(best.GetMap().GetSensorCount(), false)
    {
    }

    const Score& GetScore() const
    {
        return m_score;
    }

    /** Must be told of every swap that the search makes. */
    void Note(const Swap& swap)
    {
        for (const uint32_t sensor : {swap.sensor, swap.other})
        {
            if (sensor < m_moved.size() && !m_moved[sensor])
            {
                m_moved[sensor] = true;
                m_movedList.push_back(sensor);
            }
        }
    }

    void KeepIfBest(const Placement& now, const Score& score)
    {
        if (score >= m_score)
        {
            return;
        }
        m_score = score;
        for (const uint32_t sensor : m_movedList)
        {
            m_best.Remove(sensor);
        }
        for (const uint32_t sensor : m_movedList)
        {
            m_best.Place(sensor, now.GetSubset(sensor));
            m_moved[sensor] = false;
        }
        m_movedList.clear();
    }

  private:
    Placement& m_best;
    Score m_score;
    std::vector<bool> m_moved;
    std::vector<uint32_t> m_movedList;
};

} // namespace ns3::wsn

#endif // WSN_BEST_KEEPER_H
