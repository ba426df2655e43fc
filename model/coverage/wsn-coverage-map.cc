// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-coverage-map.h"

#include "demand.h"

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/range/adaptor/transformed.hpp>
#include <boost/range/irange.hpp>

#include <algorithm>
#include <stdexcept>
#include <string>
#include <tuple>
#include <utility>

namespace ns3::wsn
{

/** Sensors are vertices 0 to N - 1 and targets follow. Each link is stored both ways. */
struct CoverageMap::Graph
{
    using Csr = boost::compressed_sparse_row_graph<boost::directedS,
                                                   boost::no_property,
                                                   boost::no_property,
                                                   boost::no_property,
                                                   uint32_t,
                                                   uint32_t>;

    template <typename Edges>
    Graph(uint32_t sensorCount, uint32_t targetCount, const Edges& edges)
        : csr(boost::edges_are_unsorted_multi_pass,
              edges.begin(),
              edges.end(),
              sensorCount + targetCount),
          sensors(sensorCount),
          targets(targetCount)
    {
    }

    Csr csr;
    uint32_t sensors;
    uint32_t targets;
};

namespace
{

void
CheckLimit(uint64_t count, uint64_t limit, const char* what, const char* advice)
{
    if (count > limit)
    {
        throw std::invalid_argument("a coverage map holds at most " + std::to_string(limit) + " " +
                                    what + ", and this one needs " + std::to_string(count) + "; " +
                                    advice);
    }
}

void
CheckIndex(uint32_t index, uint32_t count, const char* what)
{
    if (index >= count)
    {
        throw std::invalid_argument(std::string("there is no ") + what + " " +
                                    std::to_string(index) + " in a coverage map of " +
                                    std::to_string(count) + " " + what + "s");
    }
}

} // namespace

CoverageMap::CoverageMap()
    : CoverageMap(0, 0, {})
{
}

CoverageMap::CoverageMap(uint32_t sensors, uint32_t targets, std::vector<CoverageLink> links)
{
    const auto before = [](const CoverageLink& a, const CoverageLink& b) {
        return std::tie(a.sensor, a.target) < std::tie(b.sensor, b.target);
    };
    const auto same = [](const CoverageLink& a, const CoverageLink& b) {
        return a.sensor == b.sensor && a.target == b.target;
    };
    if (!std::is_sorted(links.begin(), links.end(), before))
    {
        std::sort(links.begin(), links.end(), before);
    }
    links.erase(std::unique(links.begin(), links.end(), same), links.end());
    CheckSize(sensors, targets, links.size());

    for (const CoverageLink& link : links)
    {
        CheckIndex(link.sensor, sensors, "sensor");
        CheckIndex(link.target, targets, "target");
    }

    // Boost groups edges by source and keeps their order, so every neighbor list ascends. A list of
    // the edges would take as much memory as the links and the graph together.
    const auto getEdge = [first = links.data(), sensors](std::size_t edge) {
        const auto [sensor, target] = first[edge / 2];
        return edge % 2 == 0 ? std::pair(sensor, sensors + target)
                             : std::pair(sensors + target, sensor);
    };
    m_graph = std::make_shared<const Graph>(sensors,
                                            targets,
                                            boost::irange(2 * links.size()) |
                                                boost::adaptors::transformed(getEdge));
    *this = Demand().Impose(*this);
}

void
CoverageMap::CheckSize(uint64_t sensors, uint64_t targets, uint64_t links)
{
    CheckLimit(sensors, MAX_SENSORS, "sensors", "split the network into parts");
    CheckLimit(targets, MAX_TARGETS, "targets", "split the network into parts");
    CheckLimit(links, MAX_LINKS, "links", "use fewer sensors or targets, or a sparser map");
}

uint32_t
CoverageMap::GetSensorCount() const
{
    return m_graph->sensors;
}

uint32_t
CoverageMap::GetTargetCount() const
{
    return m_graph->targets;
}

uint64_t
CoverageMap::GetLinkCount() const
{
    return boost::num_edges(m_graph->csr) / 2;
}

bool
CoverageMap::IsCoverable(uint32_t target) const
{
    const std::size_t sensors = GetSensors(target).size();
    return sensors >= m_demand->GetNeed(target);
}

uint32_t
CoverageMap::GetCoverableCount() const
{
    return m_demand->GetCoverableCount();
}

CoverageMap
CoverageMap::WithWeights(const std::vector<double>& weights) const
{
    return m_demand->WithWeights(weights).Impose(*this);
}

CoverageMap
CoverageMap::WithNeeds(const std::vector<uint32_t>& needs) const
{
    return m_demand->WithNeeds(needs).Impose(*this);
}

bool
CoverageMap::HasWeights() const
{
    return !m_demand->GetWeights().empty();
}

bool
CoverageMap::HasNeeds() const
{
    return m_demand->HasNeeds();
}

double
CoverageMap::GetWeight(uint32_t target) const
{
    CheckIndex(target, m_graph->targets, "target");
    return HasWeights() ? m_demand->GetWeights()[target] : 1;
}

uint32_t
CoverageMap::GetNeed(uint32_t target) const
{
    CheckIndex(target, m_graph->targets, "target");
    return m_demand->GetNeed(target);
}

IndexRange
CoverageMap::GetTargets(uint32_t sensor) const&
{
    CheckIndex(sensor, m_graph->sensors, "sensor");
    return GetNeighbors(sensor, m_graph->sensors);
}

IndexRange
CoverageMap::GetSensors(uint32_t target) const&
{
    CheckIndex(target, m_graph->targets, "target");
    return GetNeighbors(m_graph->sensors + target, 0);
}

IndexRange
CoverageMap::GetNeighbors(uint32_t vertex, uint32_t offset) const
{
    const auto [first, last] = boost::adjacent_vertices(vertex, m_graph->csr);
    IndexRange range;
    if (first != last)
    {
        range.m_first = &*first;
        range.m_size = static_cast<std::size_t>(last - first);
        range.m_offset = offset;
    }
    return range;
}

CoverageMap
CoverageMap::Restrict(const std::vector<uint32_t>& sensors) const
{
    const auto isOutOfStep = [](uint32_t a, uint32_t b) { return b != a + 1; };
    if (!sensors.empty() && sensors.size() == GetSensorCount() && sensors.front() == 0 &&
        std::adjacent_find(sensors.begin(), sensors.end(), isOutOfStep) == sensors.end())
    {
        return *this;
    }
    std::size_t size = 0;
    for (const uint32_t sensor : sensors)
    {
        size += GetTargets(sensor).size();
    }
    std::vector<CoverageLink> links(size);
    auto link = links.begin();
    uint32_t count = 0;
    for (const uint32_t sensor : sensors)
    {
        for (const uint32_t target : GetTargets(sensor))
        {
            *link++ = {count, target};
        }
        ++count;
    }
    return m_demand->Impose({count, GetTargetCount(), std::move(links)});
}

bool
CoverageMap::operator==(const CoverageMap& other) const
{
    if (!m_demand->AsksTheSame(*other.m_demand))
    {
        return false;
    }
    if (m_graph == other.m_graph)
    {
        return true;
    }
    if (GetSensorCount() != other.GetSensorCount() || GetTargetCount() != other.GetTargetCount())
    {
        return false;
    }
    for (uint32_t sensor = 0; sensor < GetSensorCount(); ++sensor)
    {
        const IndexRange ours = GetTargets(sensor);
        const IndexRange theirs = other.GetTargets(sensor);
        if (!std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end()))
        {
            return false;
        }
    }
    return true;
}

bool
CoverageMap::operator!=(const CoverageMap& other) const
{
    return !(*this == other);
}

} // namespace ns3::wsn
