// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-radio-graph.h"

#include "model/coverage/bounding-box.h"
#include "model/coverage/disc.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

/** Sensors are vertices 0 to N - 1, and the base station is N. An edge leads to a sender. */
struct RadioGraph::Graph
{
    using Csr = boost::compressed_sparse_row_graph<boost::directedS,
                                                   boost::no_property,
                                                   boost::no_property,
                                                   boost::no_property,
                                                   uint32_t,
                                                   uint32_t>;

    uint32_t GetBase() const
    {
        return static_cast<uint32_t>(sensors.size());
    }

    const Point& Locate(uint32_t node) const
    {
        return node == BASE_STATION ? baseStation : sensors.at(node);
    }

    double Measure(uint32_t sensor, uint32_t node) const
    {
        const Point& from = sensors.at(sensor);
        const Point& to = Locate(node);
        const double x = to.x - from.x;
        const double y = to.y - from.y;
        const double z = to.z - from.z;
        return std::sqrt(x * x + y * y + z * z);
    }

    /** @return by sensor, those within the range, itself among them */
    CoverageMap ListNear() const;

    /** Lists the links at the first call, as a router that takes one hop has no use for them. */
    const Csr& GetLinks();

    std::vector<Point> sensors;
    Point baseStation;
    double range;
    Filter filter;
    std::vector<bool> direct{}; //!< by sensor, whether the base station hears it
    std::optional<Csr> links{};
    std::vector<double> lengths{}; //!< by edge
};

CoverageMap
RadioGraph::Graph::ListNear() const
{
    if (sensors.empty())
    {
        return {};
    }
    const auto [low, high] = GetBoundingBox(sensors);
    const double across = std::hypot(high.x - low.x, high.y - low.y, high.z - low.z);
    try
    {
        return MakeDiscCoverage(sensors,
                                std::vector<double>(sensors.size(), std::min(range, across)),
                                sensors);
    }
    catch (const std::invalid_argument&) // all else has been checked
    {
        throw std::invalid_argument("the sensors hear each other over more than 100 million links, "
                                    "which is too many to route over; give a shorter --radioRange");
    }
}

const RadioGraph::Graph::Csr&
RadioGraph::Graph::GetLinks()
{
    if (links)
    {
        return *links;
    }
    const CoverageMap near = ListNear();
    std::vector<std::pair<uint32_t, uint32_t>> edges;
    for (uint32_t to = 0; to < GetBase(); ++to)
    {
        for (const uint32_t from : near.GetTargets(to))
        {
            if (from != to && (!filter || filter(from, to)))
            {
                edges.emplace_back(to, from);
            }
        }
    }
    for (uint32_t from = 0; from < GetBase(); ++from)
    {
        if (direct[from])
        {
            edges.emplace_back(GetBase(), from);
        }
    }
    lengths.reserve(edges.size());
    for (const auto& [to, from] : edges)
    {
        lengths.push_back(Measure(from, to == GetBase() ? BASE_STATION : to));
    }
    return links.emplace(boost::edges_are_sorted, edges.begin(), edges.end(), GetBase() + 1);
}

RadioGraph::RadioGraph()
    : RadioGraph({}, {}, 0)
{
}

RadioGraph::RadioGraph(std::vector<Point> sensors,
                       const Point& baseStation,
                       double range,
                       Filter filter)
    : m_graph(
          std::make_shared<Graph>(Graph{std::move(sensors), baseStation, range, std::move(filter)}))
{
    Graph& graph = *m_graph;
    CheckFinite(graph.sensors);
    CheckFinite(baseStation);
    if (!(range >= 0))
    {
        throw std::invalid_argument("a radio's range must be 0 or more");
    }
    for (uint32_t sensor = 0; sensor < graph.GetBase(); ++sensor)
    {
        graph.direct.push_back(IsWithin(graph.sensors[sensor], GetReach(range), baseStation) &&
                               (!graph.filter || graph.filter(sensor, BASE_STATION)));
    }
}

uint32_t
RadioGraph::GetSensorCount() const
{
    return m_graph->GetBase();
}

const Point&
RadioGraph::GetPosition(uint32_t node) const
{
    return m_graph->Locate(node);
}

double
RadioGraph::GetDistance(uint32_t sensor, uint32_t node) const
{
    return m_graph->Measure(sensor, node);
}

bool
RadioGraph::Reaches(uint32_t sensor, uint32_t node) const
{
    Graph& graph = *m_graph;
    if (node == BASE_STATION)
    {
        return graph.direct.at(sensor);
    }
    if (sensor == node ||
        !IsWithin(graph.sensors.at(sensor), GetReach(graph.range), graph.sensors.at(node)))
    {
        return false;
    }
    if (!graph.filter)
    {
        return true;
    }
    const auto [first, last] = boost::adjacent_vertices(node, graph.GetLinks());
    return std::binary_search(first, last, sensor);
}

std::vector<uint32_t>
RadioGraph::GetSenders(uint32_t node) const
{
    GetPosition(node); // refuses one that there is not
    const auto [first, last] =
        boost::adjacent_vertices(std::min(node, GetSensorCount()), m_graph->GetLinks());
    return {first, last};
}

RadioGraph::Paths
RadioGraph::FindCheapestPaths(const std::vector<uint32_t>& living, const HopCost& cost) const
{
    const Graph::Csr& links = m_graph->GetLinks();
    const uint32_t base = GetSensorCount();
    std::vector<char> usable(base + 1, 0);
    for (const uint32_t sensor : living)
    {
        GetPosition(sensor);
        usable.at(sensor) = 1;
    }
    usable[base] = 1;

    // Each edge is looked at once its receiver is settled. One to a sender that is settled too, or
    // is no dearer than the receiver, can gain nothing; leaving those out halves the work.
    Paths paths{Routes(base + 1), std::vector<double>(base + 1)};
    std::vector<double>& costs = paths.costs;
    Graph::Csr::edge_descriptor last(base, std::numeric_limits<uint32_t>::max());
    double lastCost = 0;
    const auto weigh = [&](const Graph::Csr::edge_descriptor& edge) {
        const uint32_t from = boost::target(edge, links);
        if (usable[from] == 0 || costs[from] <= costs[edge.src])
        {
            return HUGE_VAL;
        }
        if (std::exchange(last, edge) != edge) // Boost asks twice
        {
            lastCost =
                cost(from, edge.src == base ? BASE_STATION : edge.src, m_graph->lengths[edge.idx]);
        }
        if (!(lastCost >= 0))
        {
            throw std::invalid_argument("a hop's cost must be 0 or more");
        }
        // Behind a very dear hop, the sum would lose the others. This still counts them.
        return std::max(lastCost, costs[edge.src] * 0x1p-50);
    };
    const auto index = boost::get(boost::vertex_index, links);
    boost::dijkstra_shortest_paths_no_color_map(
        links,
        base,
        boost::make_iterator_property_map(paths.routes.begin(), index),
        boost::make_iterator_property_map(costs.begin(), index),
        boost::make_function_property_map<Graph::Csr::edge_descriptor, double>(weigh),
        index,
        std::less<>(),
        std::plus<>(),
        HUGE_VAL,
        0.0,
        boost::default_dijkstra_visitor());

    paths.routes.pop_back();
    costs.pop_back();
    for (uint32_t sensor = 0; sensor < base; ++sensor)
    {
        uint32_t& next = paths.routes[sensor];
        next = next == sensor ? NO_ROUTE : next == base ? BASE_STATION : next;
    }
    return paths;
}

} // namespace ns3::wsn
