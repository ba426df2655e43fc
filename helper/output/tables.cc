// SPDX-License-Identifier: GPL-2.0-only

#include "tables.h"

#include "helper/input/quantity.h"

#include "ns3/wsn-partition-result.h"
#include "ns3/wsn-relaxation-partitioner.h"

#include <algorithm>
#include <array>
#include <locale>
#include <set>
#include <sstream>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LABEL_WIDTH = 24;
constexpr std::size_t LINE_WIDTH = 80;

std::string
Format(double value, int precision, bool fixed)
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(precision);
    text << (fixed ? std::fixed : std::defaultfloat) << value;
    return text.str();
}

void
PrintRow(std::ostream& os, std::string label, const std::string& value)
{
    label.resize(std::max(LABEL_WIDTH, label.size() + 1), ' ');
    os << label << value << '\n';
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

std::string
Describe(const std::optional<Time>& time)
{
    return time ? DescribeDuration(*time) : "-";
}

std::string
Describe(const std::optional<double>& rate)
{
    return rate ? FormatRounded(*rate, 4) : "-";
}

std::string
Describe(StopReason reason)
{
    switch (reason)
    {
    case StopReason::END:
        return "until nothing was left to schedule";
    case StopReason::FIRST_DEATH:
        return "until the first death";
    case StopReason::TIME:
        return "until the stop time";
    case StopReason::RUNNING:
    case StopReason::INTERRUPTED:
        break;
    }
    return "with the network still running";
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

/** A row that says nothing of a run in the paper's perfect world. */
struct OptionalRow
{
    const char* label;
    std::string text;
    bool telling;
};

std::vector<OptionalRow>
ListOptionalRows(const Summary& summary)
{
    const auto count = [](const char* label, uint64_t value, bool always = false) {
        return OptionalRow{label, std::to_string(value), always || value > 0};
    };
    const bool on = summary.events.has_value();
    const EventMeasures events = summary.events.value_or(EventMeasures());
    const bool lossy = summary.wastedEnergy > 0;
    return {{"energy used by radios", FormatRounded(summary.radioEnergy, 6) + " J", lossy},
            {"energy on lost reports", FormatRounded(summary.wastedEnergy, 6) + " J", lossy},
            {"frames sent",
             std::to_string(summary.framesSent),
             summary.framesSent != summary.reportsSent},
            count("acknowledgments", summary.acksSent),
            count("collisions", summary.collisions),
            count("access failures", summary.accessFailures),
            count("unreachable sensors", summary.unreachableSensors),
            count("sensor failures", summary.failures),
            count("events", events.count, on),
            count("events missed", events.missed, on),
            count("events pending", events.pending),
            {"detection latency, mean", Describe(events.latencyMean), on},
            {"detection latency, p95", Describe(summary.detectionLatencyP95), on}};
}

using Cells = std::vector<std::pair<const char*, std::string>>;

/** @return the label and the text of each row */
Cells
ListCells(const TableColumn& column)
{
    const Summary& summary = column.summary;
    return {
        {"", column.name},
        {"partitioner", column.partitioner},
        {"bandwidth",
         column.bandwidth == UNLIMITED_BANDWIDTH ? "unlimited" : std::to_string(column.bandwidth)},
        {"lifetime", Describe(summary.lifetime)},
        {"coverage lifetime", Describe(summary.coverageLifetime)},
        {"first death", Describe(summary.firstDeath)},
        {"breach rate, sensing", Describe(summary.sensingBreachRate)},
        {"breach rate, delivered", Describe(summary.breachRate)},
        {"longest breach", Describe(summary.longestBreach)},
        {"latency, mean", Describe(summary.latencyMean)},
        {"latency, p95", Describe(summary.latencyP95)},
        {"latency, max", Describe(summary.latencyMax)},
        {"samples lost", std::to_string(summary.samplesLost)}};
}

} // namespace

std::string
FormatRounded(double value, int digits)
{
    return Format(value, digits, false);
}

std::string
FormatFixed(double value, int decimals)
{
    return Format(value, decimals, true);
}

std::string
CountOf(uint64_t count, const std::string& noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

ShownUnit
ChooseTimeUnit(double seconds)
{
    for (const ShownUnit& unit : {ShownUnit{86400, "days"}, ShownUnit{3600, "hours"}})
    {
        if (seconds >= 2 * unit.size)
        {
            return unit;
        }
    }
    return seconds > 0 && seconds < 1 ? ShownUnit{1e-3, "ms"} : ShownUnit{1, "seconds"};
}

std::string
DescribeDuration(const Time& time)
{
    const double seconds = ToSeconds(time);
    constexpr std::array<std::pair<double, const char*>, 3> UNITS{
        {{86400, " d"}, {3600, " h"}, {1, " s"}}};
    for (const auto& [size, name] : UNITS)
    {
        if (seconds >= size)
        {
            return FormatRounded(seconds / size, 6) + name;
        }
    }
    return seconds > 0 ? FormatRounded(seconds * 1000, 6) + " ms" : "0 s";
}

std::ostream&
operator<<(std::ostream& os, const Summary& summary)
{
    PrintRow(os, "simulated", Describe(summary.simulated) + ", " + Describe(summary.stopReason));
    PrintRow(os, "epochs", std::to_string(summary.epochs));
    PrintRow(os, "lifetime", Describe(summary.lifetime));
    PrintRow(os, "first death", Describe(summary.firstDeath));
    PrintRow(os, "half dead", Describe(summary.halfDead));
    PrintRow(os, "coverage lifetime", Describe(summary.coverageLifetime));
    PrintRow(os, "breach rate, planned", Describe(summary.plannedBreachRate));
    PrintRow(os, "breach rate, sensing", Describe(summary.sensingBreachRate));
    PrintRow(os, "breach rate, delivered", Describe(summary.breachRate));
    PrintRow(os, "longest breach", Describe(summary.longestBreach));
    PrintRow(os,
             "latency",
             "mean " + Describe(summary.latencyMean) + ", p95 " + Describe(summary.latencyP95) +
                 ", max " + Describe(summary.latencyMax));
    PrintRow(os,
             "reports",
             std::to_string(summary.reportsSent) + " sent, " +
                 std::to_string(summary.reportsDelivered) + " delivered");
    PrintRow(os, "samples lost", std::to_string(summary.samplesLost));
    PrintRow(os, "energy used", FormatRounded(summary.energyUsed, 9) + " J");
    for (const OptionalRow& row : ListOptionalRows(summary))
    {
        if (row.telling)
        {
            PrintRow(os, row.label, row.text);
        }
    }
    return os;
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
    PrintRow(os, "breach rate", Describe(measures.breachRate));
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
NameRelease(const std::string& version, const std::string& ns3Version)
{
    return "wsn-coverage " + version + " on ns-" + ns3Version;
}

std::string
DescribeVersions(const Json& settings)
{
    return NameRelease(settings["version"], settings["ns3_version"]) + ", RngSeed " +
           settings["RngSeed"].dump() + ", RngRun " + settings["RngRun"].dump();
}

void
PrintHeading(std::ostream& os, const Json& settings, const CoverageMap& map)
{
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
    os << '\n';
}

void
PrintComparison(std::ostream& os, const std::vector<TableColumn>& columns)
{
    std::set<std::string> telling;
    for (const TableColumn& column : columns)
    {
        for (const OptionalRow& row : ListOptionalRows(column.summary))
        {
            telling.insert(row.telling ? row.label : "");
        }
    }
    Cells rows;
    for (const TableColumn& column : columns)
    {
        std::size_t start = 0;
        for (const auto& row : rows)
        {
            start = std::max(start, row.second.size() + 2);
        }
        Cells cells = ListCells(column);
        for (const OptionalRow& row : ListOptionalRows(column.summary))
        {
            if (telling.count(row.label) > 0)
            {
                cells.emplace_back(row.label, row.text);
            }
        }
        rows.resize(cells.size());
        for (std::size_t i = 0; i < cells.size(); ++i)
        {
            rows[i].first = cells[i].first;
            rows[i].second.resize(start, ' ');
            rows[i].second += cells[i].second;
        }
    }
    for (const auto& [label, text] : rows)
    {
        PrintRow(os, label, text);
    }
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
