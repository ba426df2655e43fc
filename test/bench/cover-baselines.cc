// SPDX-License-Identifier: GPL-2.0-only

#include "cover-baselines.h"

#include "measurements.h"

#include <algorithm>
#include <numeric>

namespace ns3::wsn
{

namespace
{

using Members = std::vector<uint32_t>;

/** A subset, and what each sensor would gain it or lose it in weighted targets. */
class WeightedSubset
{
  public:
    explicit WeightedSubset(const CoverageMap& map)
        : m_map(map),
          m_weights(map.GetTargetCount(), 1),
          m_watchers(map.GetTargetCount(), 0),
          m_sums(map.GetTargetCount(), 0),
          m_scores(map.GetSensorCount()),
          m_moved(map.GetSensorCount(), 0)
    {
        for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
        {
            m_scores[sensor] = static_cast<int64_t>(map.GetTargets(sensor).size());
        }
        for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
        {
            if (!map.GetSensors(target).empty())
            {
                m_open.push_back(target);
            }
        }
    }

    /** @return a greedy cover of the map */
    Members Fill()
    {
        while (!m_open.empty())
        {
            Add(std::max_element(m_scores.begin(), m_scores.end()) - m_scores.begin());
        }
        return m_members;
    }

    /** @return the smallest cover that is met in so long, from that of Fill() */
    Members Shrink(double seconds, std::mt19937& random)
    {
        const Stopwatch watch;
        Members best = m_members;
        for (uint32_t added = m_map.GetSensorCount(); best.size() > 1;)
        {
            if (m_open.empty())
            {
                best = m_members;
                Remove(FindBest(m_members, m_map.GetSensorCount()));
                continue;
            }
            if (watch.GetSeconds() >= seconds)
            {
                break;
            }
            const uint32_t removed = FindBest(m_members, added);
            Remove(removed);
            added = FindBest(m_map.GetSensors(m_open[random() % m_open.size()]), removed);
            Add(added);
            for (const uint32_t target : m_open)
            {
                ++m_weights[target];
                Credit(target, 1);
            }
        }
        return best;
    }

  private:
    /** @return the sensor with the best score, and of those the longest at rest */
    template <typename Range>
    uint32_t FindBest(const Range& sensors, uint32_t tabu) const
    {
        uint32_t best = *sensors.begin();
        for (const uint32_t sensor : sensors)
        {
            if (sensor != tabu && (best == tabu || std::pair(m_scores[sensor], -m_moved[sensor]) >
                                                       std::pair(m_scores[best], -m_moved[best])))
            {
                best = sensor;
            }
        }
        return best;
    }

    void Credit(uint32_t target, int64_t weight)
    {
        for (const uint32_t sensor : m_map.GetSensors(target))
        {
            m_scores[sensor] += weight;
        }
    }

    void Add(uint32_t sensor)
    {
        for (const uint32_t target : m_map.GetTargets(sensor))
        {
            if (m_watchers[target] == 0)
            {
                m_open.erase(std::find(m_open.begin(), m_open.end(), target));
                Credit(target, -m_weights[target]);
                m_scores[sensor] -= m_weights[target];
            }
            else if (m_watchers[target] == 1)
            {
                m_scores[m_sums[target]] += m_weights[target];
            }
            ++m_watchers[target];
            m_sums[target] += sensor;
        }
        m_members.push_back(sensor);
        m_moved[sensor] = ++m_step;
    }

    void Remove(uint32_t sensor)
    {
        for (const uint32_t target : m_map.GetTargets(sensor))
        {
            m_sums[target] -= sensor;
            if (--m_watchers[target] == 0)
            {
                m_open.push_back(target);
                Credit(target, m_weights[target]);
                m_scores[sensor] += m_weights[target];
            }
            else if (m_watchers[target] == 1)
            {
                m_scores[m_sums[target]] -= m_weights[target];
            }
        }
        m_members.erase(std::find(m_members.begin(), m_members.end(), sensor));
        m_moved[sensor] = ++m_step;
    }

    CoverageMap m_map;
    Members m_members;
    std::vector<uint32_t> m_open;
    std::vector<int64_t> m_weights;   //!< by target
    std::vector<uint32_t> m_watchers; //!< how many members cover it
    std::vector<uint32_t> m_sums;     //!< of their numbers, which names one that is alone
    std::vector<int64_t> m_scores;    //!< by sensor: its gain, or for a member minus its loss
    std::vector<int64_t> m_moved;     //!< the step at which it last came or went
    int64_t m_step{0};
};

} // namespace

Sets
TakePlainGreedyCovers(const CoverageMap& map)
{
    std::vector<int32_t> sizes(map.GetSensorCount()); // 0 once it is taken
    for (uint32_t sensor = 0; sensor < sizes.size(); ++sensor)
    {
        sizes[sensor] = static_cast<int32_t>(map.GetTargets(sensor).size());
    }
    Sets covers;
    while (map.GetCoverableCount() > 0)
    {
        std::vector<int32_t> gains = sizes;
        std::vector<bool> covered(map.GetTargetCount(), false);
        Members cover;
        for (uint32_t open = map.GetCoverableCount(); open > 0;)
        {
            const int32_t most = std::accumulate(gains.begin(), gains.end(), 0, [](auto a, auto b) {
                return std::max(a, b);
            });
            if (most == 0)
            {
                return covers;
            }
            cover.push_back(std::find(gains.begin(), gains.end(), most) - gains.begin());
            sizes[cover.back()] = 0;
            open -= most;
            for (const uint32_t target : map.GetTargets(cover.back()))
            {
                if (!covered[target])
                {
                    const IndexRange sensors = map.GetSensors(target);
                    std::for_each(sensors.begin(), sensors.end(), [&](auto s) { --gains[s]; });
                }
                covered[target] = true;
            }
        }
        covers.push_back(cover);
    }
    return covers;
}

Sets
TakeRowWeightedCovers(const CoverageMap& map, double seconds)
{
    const Stopwatch watch;
    std::mt19937 random(map.GetSensorCount());
    Members free(map.GetSensorCount());
    std::iota(free.begin(), free.end(), 0);
    Sets covers;
    for (CoverageMap rest = map;
         rest.GetCoverableCount() == map.GetCoverableCount() && map.GetCoverableCount() > 0;
         rest = map.Restrict(free))
    {
        WeightedSubset subset(rest);
        const double share =
            static_cast<double>(subset.Fill().size()) / static_cast<double>(free.size());
        Members cover = subset.Shrink(share * (seconds - watch.GetSeconds()), random);
        std::sort(cover.rbegin(), cover.rend());
        for (uint32_t& sensor : cover)
        {
            const auto place = free.begin() + sensor;
            sensor = *place;
            free.erase(place);
        }
        covers.push_back(cover);
    }
    return covers;
}

} // namespace ns3::wsn
