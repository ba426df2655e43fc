// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_GRAPH_H
#define WSN_RADIO_GRAPH_H

#include "ns3/wsn-geometry.h"

#include <cstdint>
#include <functional>
#include <limits>
#include <memory>
#include <vector>

namespace ns3::wsn
{

/** In place of a sensor's index: the base station, and nobody. */
constexpr uint32_t BASE_STATION = std::numeric_limits<uint32_t>::max() - 1;
constexpr uint32_t NO_ROUTE = std::numeric_limits<uint32_t>::max();

/**
 * By sensor, where it sends its own reports and those that it relays: a sensor, or one of those.
 */
using Routes = std::vector<uint32_t>;

/**
 * Who hears whom, among the sensors and the base station. It knows nothing of who is alive.
 *
 * A graph never changes, and its copies share their links, so pass it by value.
 */
class RadioGraph
{
  public:
    /** Says whether a frame gets over a hop that is within the range. */
    using Filter = std::function<bool(uint32_t from, uint32_t to)>;

    /** Gives a hop's cost: 0 or more, or infinity if it cannot be used. */
    using HopCost = std::function<double(uint32_t from, uint32_t to, double meters)>;

    /** A tree of cheapest paths to the base station. */
    struct Paths
    {
        Routes routes;
        std::vector<double> costs; //!< by sensor; infinite if it has no route
    };

    /** A graph with no sensors. */
    RadioGraph();

    /**
     * @param range the longest hop in meters, to a relative 1e-9; it may be infinite
     * @param filter none if the range alone decides; it is asked once for a hop, and not at once
     * @throws std::invalid_argument if a position is not finite, or the range is negative
     */
    RadioGraph(std::vector<Point> sensors,
               const Point& baseStation,
               double range,
               Filter filter = {});

    uint32_t GetSensorCount() const;

    // Where these take a node, it is a sensor or BASE_STATION.

    const Point& GetPosition(uint32_t node) const;
    double GetDistance(uint32_t sensor, uint32_t node) const;

    /** @return whether the node hears the sensor */
    bool Reaches(uint32_t sensor, uint32_t node) const;

    /**
     * @return the sensors that the node hears, ascending
     * @throws std::invalid_argument if the sensors have too many links among them to list
     */
    std::vector<uint32_t> GetSenders(uint32_t node) const;

    /**
     * @param living the sensors that may send and relay
     * @throws std::invalid_argument likewise, or if a cost is negative
     */
    Paths FindCheapestPaths(const std::vector<uint32_t>& living, const HopCost& cost) const;

  private:
    struct Graph;

    std::shared_ptr<Graph> m_graph;
};

} // namespace ns3::wsn

#endif // WSN_RADIO_GRAPH_H
