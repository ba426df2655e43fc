// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COVERAGE_MAP_H
#define WSN_COVERAGE_MAP_H

#include <cstddef>
#include <cstdint>
#include <iterator>
#include <memory>
#include <vector>

namespace ns3::wsn
{

class Demand;

/** One link of a coverage map: the sensor covers the target. Both count from 0. */
struct CoverageLink
{
    uint32_t sensor{};
    uint32_t target{};
};

/** A view of ascending sensor or target indices, valid while a copy of its map lives. */
class IndexRange
{
  public:
    /** Walks the graph's vertex numbers, and yields them as indices. */
    class Iterator
    {
      public:
        using iterator_category = std::input_iterator_tag;
        using value_type = uint32_t;
        using difference_type = std::ptrdiff_t;
        using pointer = void;
        using reference = uint32_t;

        Iterator() = default;

        uint32_t operator*() const
        {
            return *m_vertex - m_offset;
        }

        Iterator& operator++()
        {
            ++m_vertex;
            return *this;
        }

        Iterator operator++(int)
        {
            return {m_vertex++, m_offset};
        }

        bool operator==(const Iterator& other) const
        {
            return m_vertex == other.m_vertex;
        }

        bool operator!=(const Iterator& other) const
        {
            return m_vertex != other.m_vertex;
        }

      private:
        friend class IndexRange;

        Iterator(const uint32_t* vertex, uint32_t offset)
            : m_vertex(vertex),
              m_offset(offset)
        {
        }

        const uint32_t* m_vertex{};
        uint32_t m_offset{};
    };

    Iterator begin() const
    {
        return {m_first, m_offset};
    }

    Iterator end() const
    {
        return {m_first + m_size, m_offset};
    }

    uint32_t operator[](std::size_t position) const
    {
        return m_first[position] - m_offset;
    }

    std::size_t size() const
    {
        return m_size;
    }

    bool empty() const
    {
        return m_size == 0;
    }

  private:
    friend class CoverageMap;

    const uint32_t* m_first{};
    std::size_t m_size{};
    uint32_t m_offset{};
};

/**
 * Which sensor covers which target: a bipartite graph. Each target also has a weight, which is what
 * its breach counts for, and a need: it is breached unless so many of its sensors are awake.
 *
 * A map never changes, and its copies share one graph, so pass it by value.
 */
class CoverageMap
{
  public:
    static constexpr uint32_t MAX_SENSORS = 1'000'000;
    static constexpr uint32_t MAX_TARGETS = 1'000'000;
    static constexpr uint32_t MAX_LINKS = 100'000'000;

    /** A map with no sensors and no targets. */
    CoverageMap();

    /**
     * Links may come in any order, and a repeated link counts once.
     * @throws std::invalid_argument if a link is out of range or a limit is passed
     */
    CoverageMap(uint32_t sensors, uint32_t targets, std::vector<CoverageLink> links);

    /** @throws std::invalid_argument if a map of this size would pass a limit */
    static void CheckSize(uint64_t sensors, uint64_t targets, uint64_t links);

    uint32_t GetSensorCount() const;
    uint32_t GetTargetCount() const;
    uint64_t GetLinkCount() const;

    /** @return whether as many sensors cover the target as it needs */
    bool IsCoverable(uint32_t target) const;

    uint32_t GetCoverableCount() const;

    /**
     * @param weights one for each target, finite, 0 or more, and not all 0; or none, for 1 each
     * @return the same map with those
     * @throws std::invalid_argument if they are not so
     */
    CoverageMap WithWeights(const std::vector<double>& weights) const;

    /** Likewise. @param needs one for each target, of at least 1; or none, for 1 each */
    CoverageMap WithNeeds(const std::vector<uint32_t>& needs) const;

    /** @return whether weights were given, even equal ones */
    bool HasWeights() const;

    /** @return whether some target needs more than one sensor */
    bool HasNeeds() const;

    double GetWeight(uint32_t target) const;
    uint32_t GetNeed(uint32_t target) const;

    /** @return the targets that the sensor covers */
    IndexRange GetTargets(uint32_t sensor) const&;

    /** @return the sensors that cover the target */
    IndexRange GetSensors(uint32_t target) const&;

    // A range would outlive a temporary map.
    IndexRange GetTargets(uint32_t sensor) const&& = delete;
    IndexRange GetSensors(uint32_t target) const&& = delete;

    /** @return a map of the same targets, whose sensor i is this map's sensors[i] */
    CoverageMap Restrict(const std::vector<uint32_t>& sensors) const;

    bool operator==(const CoverageMap& other) const;
    bool operator!=(const CoverageMap& other) const;

  private:
    friend class Demand;

    struct Graph;

    IndexRange GetNeighbors(uint32_t vertex, uint32_t offset) const;

    std::shared_ptr<const Graph> m_graph;
    std::shared_ptr<const Demand> m_demand;
};

} // namespace ns3::wsn

#endif // WSN_COVERAGE_MAP_H
