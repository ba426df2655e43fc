// SPDX-License-Identifier: GPL-2.0-only

#include "tables.h"

#include "helper/scenario/deployment-builder.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "helper/support/version.h"
#include "html.h"
#include "measures.h"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LABEL_WIDTH = 24;
constexpr std::size_t LINE_WIDTH = 80;

std::string
PadLabel(std::string label)
{
    label.resize(std::max(LABEL_WIDTH, label.size() + 1), ' ');
    return label;
}

void
PrintRow(std::ostream& os, const std::string& label, const std::string& value)
{
    os << PadLabel(label) << value << '\n';
}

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

/** @return the measures in the order of a table's rows */
std::vector<Measure>
ArrangeRows(const std::vector<Measure>& measures)
{
    std::vector<Measure> rows;
    for (const Measure& measure : measures)
    {
        const auto isNext = [&](const Measure& row) { return row.key == measure.before; };
        rows.insert(std::find_if(rows.begin(), rows.end(), isNext), measure);
    }
    return rows;
}

std::ostream&
PrintMeasures(std::ostream& os, const std::vector<Measure>& measures)
{
    std::string last;
    for (const Measure& measure : ArrangeRows(measures))
    {
        const std::string& row = measure.row.empty() ? measure.label : measure.row;
        if (measure.shown)
        {
            os << (row == last ? ", " : (last.empty() ? "" : "\n") + PadLabel(row))
               << boost::replace_first_copy(measure.phrase, "%", measure.text);
            last = row;
        }
    }
    return os << '\n';
}

} // namespace

std::ostream&
operator<<(std::ostream& os, const Summary& summary)
{
    return PrintMeasures(os, TakeRunMeasures(summary));
}

std::ostream&
operator<<(std::ostream& os, const PartitionResult& result)
{
    if (result.schedule.empty())
    {
        os << "Nothing is scheduled: " << ExplainEmptySchedule(result) << ".\n";
    }
    else
    {
        PrintSchedule(os, result);
    }
    return PrintMeasures(os << '\n', TakePartitionMeasures(result));
}

void
PrintComparison(std::ostream& os, const std::vector<RegimeRecord>& columns)
{
    TextTable table{{PadLabel("").substr(2)}, {{"partitioner"}, {"bandwidth"}}, columns.size() + 1};
    std::vector<std::vector<Measure>> runs;
    for (const RegimeRecord& column : columns)
    {
        const bool limited = column.bandwidth != UNLIMITED_BANDWIDTH;
        table.header.push_back(column.name);
        table.rows[0].push_back(column.partitioner);
        table.rows[1].push_back(limited ? std::to_string(column.bandwidth) : "unlimited");
        runs.push_back(ArrangeRows(TakeRunMeasures(column.summary)));
    }
    for (std::size_t m = 0; m < runs[0].size(); ++m)
    {
        const auto shows = [&](const auto& run) { return run[m].shown && run[m].compared; };
        if (std::any_of(runs.begin(), runs.end(), shows))
        {
            table.rows.push_back({runs[0][m].label});
            for (const std::vector<Measure>& run : runs)
            {
                table.rows.back().push_back(run[m].text);
            }
        }
    }
    os << ToPlainText(table);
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
PrintSetting(std::ostream& os, const Json& settings, const Deployment& deployment)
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
    os << '\n';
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
            FormatRounded(100 * *covered, 4) + (map.HasNeeds() ? "% as needed, in " : "%, in ") +
                CountOf(map.GetCoverableCount(), "field") +
                (resolution ? ", at a resolution of " + FormatNumber(*resolution) + " m" : ""));
    }
    PrintWrapped(os, "options", options.empty() ? decltype(options){"the defaults"} : options);
    os << DescribeVersions(settings) << '\n';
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
