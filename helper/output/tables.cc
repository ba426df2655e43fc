// SPDX-License-Identifier: GPL-2.0-only

#include "tables.h"

#include "helper/scenario/deployment-builder.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "helper/support/version.h"

#include "ns3/wsn-partition-result.h"
#include "ns3/wsn-relaxation-partitioner.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LABEL_WIDTH = 24;
constexpr std::size_t LINE_WIDTH = 80;

/** Prints words as one row, or as several where they would run off the line. */
void
PrintWrapped(std::ostream& os, std::string label, const std::vector<std::string>& words)
{
    std::string line;
    for (const std::string& word : words)
    {
        if (!line.empty() && LABEL_WIDTH + line.size() + 1 + word.size() > LINE_WIDTH)
        {
            PrintRow(os, std::exchange(label, ""), std::exchange(line, ""));
        }
        line += (line.empty() ? "" : " ") + word;
    }
    PrintRow(os, label, line);
}

void
PrintSchedule(std::ostream& os, const PartitionResult& result)
{
    constexpr std::size_t MOST_SUBSETS = 40;
    constexpr std::size_t MOST_SENSORS = 60;
    PrintRow(os, "subset  share   breach", "sensors");
    for (std::size_t k = 0; k < std::min(result.schedule.size(), MOST_SUBSETS); ++k)
    {
        const Subset& subset = result.schedule[k];
        std::string label = std::to_string(k);
        label.resize(8, ' ');
        label += FormatRounded(subset.share, 3) + " ";
        label.resize(std::max<std::size_t>(16, label.size()), ' ');
        std::vector<std::string> ids;
        for (std::size_t i = 0; i < std::min(subset.sensors.size(), MOST_SENSORS); ++i)
        {
            const std::string& id = result.deployment.sensorIds[subset.sensors[i]];
            ids.push_back(id.find(' ') == std::string::npos ? id : Quote(id));
        }
        if (subset.sensors.size() > MOST_SENSORS)
        {
            ids.push_back("and " + std::to_string(subset.sensors.size() - MOST_SENSORS) + " more");
        }
        PrintWrapped(os, label + std::to_string(result.measures.subsetBreach[k]), ids);
    }
    if (result.schedule.size() > MOST_SUBSETS)
    {
        os << "and " << result.schedule.size() - MOST_SUBSETS << " more, which --json lists\n";
    }
}

const char*
ExplainEmptySchedule(const PartitionResult& result)
{
    const ProvedBounds& proved = result.partitioner->GetProvedBounds();
    if (!proved.lifetime && !proved.covers)
    {
        return "no sensor has energy, or the partitioner wakes none";
    }
    if (!proved.lifetime)
    {
        return "no subset can meet the breach limit";
    }
    return result.optimal ? "no subset can meet the breach limit within W"
                          : "no subset was found that meets the breach limit within W";
}

/** Prints the last rows of a partition's table. */
void
PrintLifetime(std::ostream& os, const PartitionResult& result)
{
    const ProvedBounds& proved = result.partitioner->GetProvedBounds();
    if (proved.covers)
    {
        const bool most = result.schedule.size() == *proved.covers;
        PrintRow(os,
                 "disjoint covers",
                 std::to_string(result.schedule.size()) +
                     (most ? ", optimal" : ", upper bound " + std::to_string(*proved.covers)));
    }
    PrintRow(os,
             "planned lifetime",
             FormatRounded(result.plannedLifetime, 9) +
                 (proved.lifetime && result.optimal ? ", optimal" : ""));
    if (result.lifetimeBound)
    {
        PrintRow(os, "lifetime bound", FormatRounded(*result.lifetimeBound, 9));
    }
    PrintRow(os, "solve time", FormatRounded(result.solveTime, 3) + " s");
}

} // namespace

void
PrintRow(std::ostream& os, std::string label, const std::string& value)
{
    label.resize(std::max(LABEL_WIDTH, label.size() + 1), ' ');
    os << label << value << '\n';
}

std::ostream&
operator<<(std::ostream& os, const PartitionResult& result)
{
    if (result.schedule.empty())
    {
        os << "Nothing is scheduled: " << ExplainEmptySchedule(result) << ".\n\n";
        PrintLifetime(os, result);
        return os;
    }
    const BreachMeasures& measures = result.measures;
    PrintSchedule(os, result);
    os << '\n';
    const Objective objective = result.partitioner->GetObjective();
    const ProvedBounds& proved = result.partitioner->GetProvedBounds();
    // The verdict stands beside the measure that it is about.
    const auto judge = [&](Objective own) -> std::string {
        if (own != objective || proved.lifetime || proved.covers)
        {
            return "";
        }
        if (result.optimal)
        {
            return ", optimal";
        }
        return own != Objective::TOTAL && result.objectiveBound
                   ? ", lower bound " + std::to_string(*result.objectiveBound)
                   : "";
    };
    PrintRow(os, "breach", std::to_string(measures.breach) + judge(Objective::TOTAL));
    PrintRow(os, "lower bound", std::to_string(result.lowerBound));
    PrintRow(os, "gap", std::to_string(measures.breach - result.lowerBound));
    if (const auto relaxation = DynamicCast<RelaxationPartitioner>(result.partitioner))
    {
        PrintRow(os, "LP optimum", FormatRounded(relaxation->GetLpBreach().value_or(0), 9));
    }
    PrintRow(os, "breach rate", FormatRounded(measures.breachRate, 4));
    if (result.areaBreachRate)
    {
        PrintRow(os, "breach rate by area", FormatRounded(*result.areaBreachRate, 4));
    }
    PrintRow(os,
             "largest subset breach",
             std::to_string(measures.maxSubsetBreach) + judge(Objective::MAX_SUBSET));
    PrintRow(os,
             "longest breach",
             FormatRounded(measures.longestBreachShifts, 6) + " shifts" +
                 judge(Objective::LONGEST));
    PrintLifetime(os, result);
    return os;
}

std::string
DescribeSetting(const Json& value)
{
    return value.is_string() ? value.get<std::string>() : FormatNumber(value.get<double>());
}

std::string
DescribeVersions(const Json& settings)
{
    return NameRelease(settings["version"], settings["ns3_version"]) + ", RngSeed " +
           settings["RngSeed"].dump() + ", RngRun " + settings["RngRun"].dump();
}

void
PrintHeading(std::ostream& os, const Json& settings, const Deployment& deployment)
{
    const CoverageMap& map = deployment.map;
    std::vector<std::string> options;
    for (const char* group : {"options", "attributes"})
    {
        for (const auto& entry : settings[group].items())
        {
            const Json& value = entry.value();
            if (!value.is_null())
            {
                options.push_back(entry.key() + "=" + DescribeSetting(value));
            }
        }
    }
    os << DescribeVersions(settings) << '\n';
    PrintWrapped(os, "options", options);
    PrintRow(os,
             "coverage map",
             std::to_string(map.GetSensorCount()) + " sensors, " +
                 std::to_string(map.GetTargetCount()) + " targets (" +
                 std::to_string(map.GetTargetCount() - map.GetCoverableCount()) +
                 " uncoverable), " + std::to_string(map.GetLinkCount()) + " links");
    if (const std::optional<double> covered = FindCoveredShare(deployment))
    {
        const std::optional<double>& resolution = deployment.spec.resolution;
        PrintRow(
            os,
            "area covered",
            FormatRounded(100 * *covered, 4) + "%, in " +
                CountOf(map.GetCoverableCount(), "field") +
                (resolution ? ", at a resolution of " + FormatNumber(*resolution) + " m" : ""));
    }
    os << '\n';
}

void
PrintPaths(std::ostream& os, const std::vector<std::string>& paths)
{
    for (std::size_t i = 0; i < paths.size(); ++i)
    {
        os << (i == 0 ? "\n" : "");
        PrintRow(os, i == 0 ? "written" : "", paths[i]);
    }
}

} // namespace ns3::wsn
