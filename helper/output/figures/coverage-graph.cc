// SPDX-License-Identifier: GPL-2.0-only

#include "coverage-graph.h"

#include "helper/support/printable.h"
#include "helper/support/prose.h"

#include <boost/algorithm/string/join.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <array>

namespace ns3::wsn
{

namespace
{

/** Graphviz reads escapes and HTML entities in a label. */
std::string
Escape(std::string text)
{
    boost::replace_all(text, "\\", "\\\\");
    boost::replace_all(text, "\"", "\\\"");
    boost::replace_all(text, "&", "&amp;");
    return MakePrintable(text);
}

std::string
DescribeDemand(const CoverageMap& map, uint32_t target)
{
    std::vector<std::string> parts;
    if (map.HasWeights())
    {
        parts.push_back("weight " + FormatRounded(map.GetWeight(target), 4));
    }
    if (map.HasNeeds())
    {
        parts.push_back("needs " + std::to_string(map.GetNeed(target)));
    }
    return parts.empty() ? "" : " (" + boost::join(parts, ", ") + ")";
}

} // namespace

void
WriteCoverageGraph(std::ostream& os,
                   const Deployment& deployment,
                   const Schedule& schedule,
                   const std::string& footer)
{
    // Okabe and Ito's palette for color-blind readers, which repeats past seven subsets.
    constexpr std::array<const char*, 7>
        COLORS{"#0072B2", "#E69F00", "#009E73", "#CC79A7", "#56B4E9", "#D55E00", "#000000"};
    const CoverageMap& map = deployment.map;
    std::vector<std::vector<std::string>> subsets(map.GetSensorCount());
    std::vector<const char*> colors(map.GetSensorCount(), "#999999");
    for (std::size_t k = 0; k < schedule.size(); ++k)
    {
        for (const uint32_t sensor : schedule[k].sensors)
        {
            colors[sensor] = subsets[sensor].empty() ? COLORS[k % COLORS.size()] : colors[sensor];
            subsets[sensor].push_back(std::to_string(k));
        }
    }

    os << "// To draw it: dot -Tsvg coverage.dot -o coverage.svg\n"
       << "graph coverage {\n  graph [rankdir=LR, ranksep=6, nodesep=0.08, splines=false, "
       << "fontname=\"sans-serif\",\n    label=\"Sensors with their subsets in the first epoch, "
       << "and targets; a dashed one has " << (map.HasNeeds() ? "too few sensors" : "no sensor")
       << "\\n"
       << Escape(footer) << "\"];\n"
       << "  node [fontname=\"sans-serif\", height=0.3];\n  edge [tailport=e, headport=w];\n"
       << "  {\n    rank=min;\n    node [shape=box, style=rounded, penwidth=2];\n";
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        const std::string where =
            subsets[sensor].empty() ? "asleep" : "subset " + boost::join(subsets[sensor], ", ");
        os << "    s" << sensor << " [label=\"" << Escape(deployment.sensorIds[sensor]) << " ("
           << where << ")\", color=\"" << colors[sensor] << "\"];\n";
    }
    os << "  }\n  {\n    rank=max;\n    node [shape=box];\n";
    for (uint32_t target = 0; target < map.GetTargetCount(); ++target)
    {
        os << "    t" << target << " [label=\"" << Escape(deployment.targetIds[target])
           << DescribeDemand(map, target) << '"'
           << (map.IsCoverable(target) ? "" : ", style=dashed") << "];\n";
    }
    os << "  }\n";
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            os << "  s" << sensor << " -- t" << target << " [color=\"" << colors[sensor]
               << "\"];\n";
        }
    }
    os << "}\n";
}

} // namespace ns3::wsn
