// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-min-breach-partitioner.h"

#include "bit-rows.h"
#include "partition-checks.h"
#include "placement.h"

#include <algorithm>
#include <optional>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(MinBreachPartitioner);

namespace
{

/** Keeps the tables below under a gigabyte. */
constexpr uint64_t MAX_VARIABLES = 100'000'000;

/** Each of the K x N deletions looks through the K subsets. This many take half an hour or more. */
constexpr uint64_t MAX_STEPS = 1'000'000'000'000;

/** How many items have each value, for values that only ever fall by one. */
class FallingLevels
{
  public:
    FallingLevels(uint32_t items, uint32_t start)
        : m_counts(std::size_t{start} + 1, 0),
          m_max(start)
    {
        m_counts[start] = items;
    }

    void Lower(uint32_t from)
    {
        --m_counts[from];
        ++m_counts[from - 1];
        m_max -= m_counts[m_max] == 0 ? 1 : 0;
    }

    bool Has(int64_t level) const
    {
        return level >= 0 && level <= m_max && m_counts[level] > 0;
    }

    uint32_t GetMax() const
    {
        return m_max;
    }

  private:
    std::vector<uint32_t> m_counts;
    uint32_t m_max;
};

/**
 * The memberships that are left, with the counts that rank them.
 *
 * For sensor i in subset k, "copies" is the number of subsets that hold i, "over" is the size
 * of k minus W, and "sole" is the number of targets that only i covers in k. A deletion updates
 * them in time linear in the sensor's links.
 */
class Memberships
{
  public:
    Memberships(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth)
        : m_map(map),
          m_sensors(map.GetSensorCount()),
          m_targets(map.GetTargetCount()),
          m_bandwidth(bandwidth),
          m_members(subsets, m_sensors),
          m_withCopies(std::size_t{subsets} + 1, m_sensors),
          m_copies(m_sensors, subsets),
          m_sizes(subsets, map.GetSensorCount()),
          m_copyLevels(map.GetSensorCount(), subsets),
          m_sizeLevels(subsets, map.GetSensorCount())
    {
        std::vector<Cover> covers(m_targets);
        std::vector<uint32_t> sole(m_sensors, 0);
        for (uint32_t target = 0; target < m_targets; ++target)
        {
            Cover& cover = covers[target];
            for (const uint32_t sensor : map.GetSensors(target))
            {
                ++cover.count;
                cover.sensors ^= sensor;
            }
            if (cover.count == 1)
            {
                ++sole[cover.sensors];
            }
        }
        m_covers.reserve(subsets * m_targets);
        m_sole.reserve(subsets * m_sensors);
        for (uint32_t k = 0; k < subsets; ++k)
        {
            m_covers.insert(m_covers.end(), covers.begin(), covers.end());
            m_sole.insert(m_sole.end(), sole.begin(), sole.end());
            for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
            {
                m_members.Flip(k, sensor);
            }
        }
        for (uint32_t sensor = 0; sensor < m_sensors; ++sensor)
        {
            m_withCopies.Flip(subsets, sensor);
        }
    }

    /** Deletes until no sensor is in two subsets and no subset is over W. */
    void Reduce(Placement& placement)
    {
        while (m_copyLevels.GetMax() > 1 || m_sizeLevels.GetMax() > m_bandwidth)
        {
            const std::optional<Pair> contributing = FindByContribution();
            Delete(contributing ? *contributing : FindByPotential());
        }
        for (uint32_t k = 0; k < m_sizes.size(); ++k)
        {
            m_members.Visit(k, [&](uint32_t sensor) {
                placement.Place(sensor, k);
                return true;
            });
        }
    }

  private:
    /** The sensors of one subset that cover one target. */
    struct Cover
    {
        uint32_t count{0};
        uint32_t sensors{0}; //!< their indices, xor-ed: the sensor itself when one is left
    };

    struct Pair
    {
        uint32_t subset;
        uint32_t sensor;
        uint32_t sole;
    };

    // Both searches go by ascending subset and sensor, and replace their choice only with a
    // strictly better one. That settles ties for the lowest subset, then the lowest sensor.

    /** @return the pair with the largest positive [copies = 2] + [over = 1] - sole */
    std::optional<Pair> FindByContribution() const
    {
        std::optional<Pair> best;
        const bool anyTwice = m_copyLevels.Has(2);
        if (!anyTwice && !m_sizeLevels.Has(m_bandwidth + 1))
        {
            return best;
        }
        int64_t largest = 0;
        for (uint32_t k = 0; k < m_sizes.size(); ++k)
        {
            const bool overByOne = m_sizes[k] == m_bandwidth + 1;
            const auto consider = [&](uint32_t sensor) {
                const uint32_t sole = m_sole[k * m_sensors + sensor];
                const int64_t contribution =
                    (m_copies[sensor] == 2 ? 1 : 0) + (overByOne ? 1 : 0) - int64_t{sole};
                if (contribution > largest ||
                    (best && contribution == largest && sole < best->sole))
                {
                    largest = contribution;
                    best = Pair{k, sensor, sole};
                }
                return overByOne || sole > 0;
            };
            if (overByOne)
            {
                m_members.Visit(k, consider);
            }
            else if (anyTwice && (!best || best->sole > 0))
            {
                m_members.VisitCommon(k, m_withCopies, 2, consider);
            }
        }
        return best;
    }

    /** @return the pair with the largest (copies - 1) + max(0, over) */
    Pair FindByPotential() const
    {
        std::optional<Pair> best;
        for (int64_t potential = m_copyLevels.GetMax() - 1 + GetExcess(m_sizeLevels.GetMax());
             !best;
             --potential)
        {
            for (uint32_t k = 0; k < m_sizes.size() && (!best || best->sole > 0); ++k)
            {
                const int64_t copies = potential + 1 - GetExcess(m_sizes[k]);
                if (!m_copyLevels.Has(copies))
                {
                    continue;
                }
                m_members.VisitCommon(k, m_withCopies, copies, [&](uint32_t sensor) {
                    const uint32_t sole = m_sole[k * m_sensors + sensor];
                    if (!best || sole < best->sole)
                    {
                        best = Pair{k, sensor, sole};
                    }
                    return sole > 0;
                });
            }
        }
        return *best;
    }

    int64_t GetExcess(uint32_t size) const
    {
        return std::max<int64_t>(0, size - m_bandwidth);
    }

    void Delete(const Pair& pair)
    {
        uint32_t& copies = m_copies[pair.sensor];
        m_members.Flip(pair.subset, pair.sensor);
        m_withCopies.Flip(copies, pair.sensor);
        m_withCopies.Flip(copies - 1, pair.sensor);
        m_copyLevels.Lower(copies--);
        m_sizeLevels.Lower(m_sizes[pair.subset]--);
        for (const uint32_t target : m_map.GetTargets(pair.sensor))
        {
            Cover& cover = m_covers[pair.subset * m_targets + target];
            cover.sensors ^= pair.sensor;
            if (--cover.count == 1)
            {
                ++m_sole[pair.subset * m_sensors + cover.sensors];
            }
        }
    }

    CoverageMap m_map;
    std::size_t m_sensors;
    std::size_t m_targets;
    int64_t m_bandwidth;
    BitRows m_members;    //!< a row for each subset
    BitRows m_withCopies; //!< row c: the sensors that are in c subsets
    std::vector<uint32_t> m_copies;
    std::vector<uint32_t> m_sizes;
    FallingLevels m_copyLevels;
    FallingLevels m_sizeLevels;
    std::vector<Cover> m_covers;  //!< by subset, then target
    std::vector<uint32_t> m_sole; //!< by subset, then sensor
};

} // namespace

TypeId
MinBreachPartitioner::GetTypeId()
{
    static const TypeId tid = TypeId("ns3::wsn::MinBreachPartitioner")
                                  .SetParent<Partitioner>()
                                  .SetGroupName("WsnCoverage")
                                  .AddConstructor<MinBreachPartitioner>();
    return tid;
}

Schedule
MinBreachPartitioner::DoPartition(const PartitionInput& input)
{
    const CoverageMap map = input.map.Restrict(input.living);
    const uint32_t subsets = GetSubsetCount(input);
    Placement placement(map, subsets, input.bandwidth);
    Memberships(map, subsets, input.bandwidth).Reduce(placement);
    placement.Complete();
    return placement.ToSchedule(input.living);
}

void
MinBreachPartitioner::DoCheckSize(const ProblemSize& size) const
{
    const double k = size.subsets;
    CheckWork("MINBREACH", "K x (N + M)", k * size.sensors + k * size.targets, MAX_VARIABLES);
    CheckWork("MINBREACH", "K x K x N", k * k * size.sensors, MAX_STEPS);
}

bool
MinBreachPartitioner::ReusesSchedule() const
{
    return true;
}

} // namespace ns3::wsn
