// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/prose.h"
#include "tables.h"

#include <algorithm>
#include <set>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr const char* AREA_LABEL = "breach rate by area";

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
             std::to_string(summary.link.framesSent),
             summary.link.framesSent != summary.reportsSent},
            count("acknowledgments", summary.link.acksSent),
            count("collisions", summary.link.collisions),
            count("access failures", summary.link.accessFailures),
            count("unreachable sensors", summary.unreachableSensors),
            count("sensor failures", summary.failures),
            count("events", events.count, on),
            count("events missed", events.missed, on),
            count("events pending", events.pending),
            {"detection latency, mean", Describe(events.latencyMean), on},
            {"detection latency, p95", Describe(summary.detectionLatencyP95), on}};
}

using LabeledCells = std::vector<std::pair<const char*, std::string>>;

/** @return the label and the text of each row */
LabeledCells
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
        {AREA_LABEL, Describe(summary.areaBreachRate)},
        {"longest breach", Describe(summary.longestBreach)},
        {"latency, mean", Describe(summary.latencyMean)},
        {"latency, p95", Describe(summary.latencyP95)},
        {"latency, max", Describe(summary.latencyMax)},
        {"samples lost", std::to_string(summary.samplesLost)}};
}

} // namespace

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
    if (summary.plannedAreaBreachRate)
    {
        PrintRow(os,
                 AREA_LABEL,
                 "planned " + Describe(summary.plannedAreaBreachRate) + ", sensing " +
                     Describe(summary.sensingAreaBreachRate) + ", delivered " +
                     Describe(summary.areaBreachRate));
    }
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
    LabeledCells rows;
    for (const TableColumn& column : columns)
    {
        std::size_t start = 0;
        for (const auto& row : rows)
        {
            start = std::max(start, row.second.size() + 2);
        }
        LabeledCells cells = ListCells(column);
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
    const bool areas = std::any_of(columns.begin(), columns.end(), [](const TableColumn& column) {
        return column.summary.areaBreachRate.has_value();
    });
    for (const auto& [label, text] : rows)
    {
        if (areas || label != std::string_view(AREA_LABEL))
        {
            PrintRow(os, label, text);
        }
    }
}

} // namespace ns3::wsn
