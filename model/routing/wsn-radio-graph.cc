// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-radio-graph.h"

#include "model/coverage/bounding-box.h"
#include "model/coverage/disc.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/property_map/function_property_map.hpp>
#include <boost/range/iterator_range.hpp>

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

using Csr = boost::compressed_sparse_row_graph<boost::directedS,
                                               boost::no_property,
                                               boost::no_property,
                                               boost::no_property,
                                               uint32_t,
                                               uint32_t>;

/**
 * Shows Boost's search only those edges of a vertex that lower a sender's cost. Which ones do is
 * hard to foresee, and picking them out without branches takes much less time than its own tests.
 */
struct Shortcuts
{
    /** In place of the cost of a sensor that may not send. */
    static constexpr double UNUSABLE = -1;

    struct Edge
    {
        uint32_t to;
        uint32_t from;
        double cost;
    };

    // NOLINTBEGIN(readability-identifier-naming): Boost.Graph looks for these names
    using vertex_descriptor = uint32_t;
    using edge_descriptor = Edge;
    using out_edge_iterator = const Edge*;
    using directed_category = boost::directed_tag;
    using edge_parallel_category = boost::disallow_parallel_edge_tag;

    struct traversal_category : boost::incidence_graph_tag, boost::vertex_list_graph_tag
    {
    };

    friend std::size_t num_vertices(const Shortcuts& graph)
    {
        return graph.costs.size();
    }

    friend uint32_t source(const Edge& edge, const Shortcuts& /* graph */)
    {
        return edge.to;
    }

    friend uint32_t target(const Edge& edge, const Shortcuts& /* graph */)
    {
        return edge.from;
    }

    friend std::pair<const Edge*, const Edge*> out_edges(uint32_t to, const Shortcuts& graph)
    {
        return graph.List(to);
    }

    // NOLINTEND(readability-identifier-naming)

    /** @return edges that are valid until the next call */
    std::pair<const Edge*, const Edge*> List(uint32_t to) const
    {
        edges.resize(std::max<std::size_t>(edges.size(), boost::out_degree(to, links)));
        const double rest = costs[to];
        std::size_t dearer = 0;
        for (const auto& link : boost::make_iterator_range(boost::out_edges(to, links)))
        {
            const uint32_t from = boost::target(link, links);
            edges[dearer] = {to, from, lengths[link.idx]};
            dearer += static_cast<std::size_t>(costs[from] > rest);
        }
        std::size_t lowered = 0;
        for (std::size_t i = 0; i < dearer; ++i)
        {
            Edge edge = edges[i];
            const double meters = edge.cost;
            edge.cost = hopCost(edge.from, to + 1 == costs.size() ? BASE_STATION : to, meters);
            if (!(edge.cost >= 0))
            {
                throw std::invalid_argument("a hop's cost must be 0 or more");
            }
            // Behind a very dear hop, the sum would lose the others. This still counts them.
            edge.cost = std::max(edge.cost, rest * 0x1p-50);
            edges[lowered] = edge;
            lowered += static_cast<std::size_t>(rest + edge.cost < costs[edge.from]);
        }
        for (std::size_t i = 0; i < lowered; ++i)
        {
            Prefetch(edges[i].from);
        }
        return {edges.data(), edges.data() + lowered};
    }

    /** The vertex's turn comes soon, and in a large graph its edges are far from the cache. */
    void Prefetch(uint32_t vertex) const
    {
        const auto [first, last] = boost::adjacent_vertices(vertex, links);
        if (first != last)
        {
            const double* meters = &lengths[(*boost::out_edges(vertex, links).first).idx];
            __builtin_prefetch(&*first);
            __builtin_prefetch(&*(last - 1));
            __builtin_prefetch(meters);
            __builtin_prefetch(meters + (last - first) / 2);
            __builtin_prefetch(meters + (last - first) - 1);
        }
    }

    const Csr& links;
    const std::vector<double>& lengths;
    const RadioGraph::HopCost& hopCost;
    const std::vector<double>& costs; //!< by vertex, as the search has them
    mutable std::vector<Edge> edges{};
};

} // namespace

/** Sensors are vertices 0 to N - 1, and the base station is N. An edge leads to a sender. */
struct RadioGraph::Graph
{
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

const Csr&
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
    const Csr& links = m_graph->GetLinks();
    const uint32_t base = GetSensorCount();
    Paths paths{Routes(base + 1), std::vector<double>(base + 1, Shortcuts::UNUSABLE)};
    std::iota(paths.routes.begin(), paths.routes.end(), 0);
    std::vector<double>& costs = paths.costs;
    for (const uint32_t sensor : living)
    {
        costs.at(sensor) = HUGE_VAL;
    }
    costs[base] = 0;
    const boost::typed_identity_property_map<uint32_t> index;
    boost::dijkstra_shortest_paths_no_color_map_no_init(
        Shortcuts{links, m_graph->lengths, cost, costs},
        base,
        boost::make_iterator_property_map(paths.routes.begin(), index),
        boost::make_iterator_property_map(costs.begin(), index),
        boost::make_function_property_map<Shortcuts::Edge, double>(
            [](const Shortcuts::Edge& edge) { return edge.cost; }),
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
        costs[sensor] = costs[sensor] == Shortcuts::UNUSABLE ? HUGE_VAL : costs[sensor];
        uint32_t& next = paths.routes[sensor];
        next = next == sensor ? NO_ROUTE : next == base ? BASE_STATION : next;
    }
    return paths;
}

} // namespace ns3::wsn
