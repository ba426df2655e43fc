// SPDX-License-Identifier: GPL-2.0-only

#include "sweep-report.h"

#include "helper/output/tables.h"
#include "helper/support/prose.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>
#include <locale>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_ROWS = 2000;

/** @return enough decimals for four digits of a time, or for a hundredth of a percent */
int
ChooseDecimals(const Measure& measure, const Sample& sample)
{
    const double mean = sample.GetMean().value_or(0);
    if (measure.unit == Measure::SHARE)
    {
        return 4;
    }
    return mean > 0 ? std::clamp(3 - static_cast<int>(std::floor(std::log10(mean))), 0, 12) : 0;
}

std::string
FormatOrDash(const std::optional<double>& value, int decimals)
{
    return value ? FormatFixed(*value, decimals) : "-";
}

std::string
Capitalize(std::string text)
{
    text[0] = std::toupper(text[0], std::locale::classic());
    return text;
}

std::string
ExplainNoMean(const Digest::Unreached& unreached, const std::string& key)
{
    std::vector<std::string> causes;
    if (unreached.stopped.count(key) > 0)
    {
        causes.emplace_back("reached --stop");
    }
    if (unreached.ended.count(key) > 0)
    {
        causes.emplace_back("had nothing left to schedule");
    }
    return causes.empty() ? "No run has a value."
                          : "At every point, some or all of the runs " +
                                boost::join(causes, " or ") + " before it.";
}

} // namespace

SweepReport::SweepReport(const Study& study, const Digest& digest)
    : m_study(study),
      m_digest(digest)
{
    bool cutShort = false; // the measure before
    for (const Digest::Series& series : digest.drawn)
    {
        Shown shown = Show(series);
        const Measure::Figure::When when = series.measure.figure.when;
        if (when == Measure::Figure::ALWAYS ||
            (when == Measure::Figure::IF_ANY ? shown.largest > 0 : cutShort && shown.reached))
        {
            m_shown.push_back(std::move(shown));
        }
        const std::string& key = series.measure.key;
        cutShort = digest.byAny.stopped.count(key) + digest.byAny.ended.count(key) > 0;
    }
}

SweepReport::Shown
SweepReport::Show(const Digest::Series& series) const
{
    Shown shown{series, series.measure.figure.title};
    for (const Sample& sample : series.samples)
    {
        shown.reached = shown.reached || sample.GetCount() > 0;
        shown.largest = std::max(shown.largest, sample.GetMean().value_or(0));
    }
    ShownUnit unit{1, series.measure.unit == Measure::SHARE ? "" : series.measure.unit};
    if (unit.name == Measure::SECONDS)
    {
        unit = ChooseTimeUnit(shown.largest);
    }
    else if (unit.name == Measure::BATTERY && m_digest.fixed.value("battery", Json()) == "1J")
    {
        unit.name = "sensor lives";
    }
    shown.label += unit.name.empty() ? "" : " (" + unit.name + ")";
    for (Sample& sample : shown.samples)
    {
        sample = sample.Over(unit.size);
    }
    return shown;
}

std::string
SweepReport::DescribeStudy() const
{
    std::string text = CountOf(m_study.CountPoints(), "point") + " x " +
                       CountOf(m_study.rngRuns.size(), m_study.mode) + ", RngRun " +
                       DescribeNumbers(m_study.rngRuns);
    for (const std::string& version : m_digest.versions)
    {
        text += ", " + version;
    }
    return text;
}

/** @return a table with the swept settings of the first points */
TextTable
SweepReport::ListPoints(std::size_t points) const
{
    TextTable table;
    table.rows.resize(std::min(points, m_digest.points.size()));
    for (std::size_t point = 0; point < table.rows.size(); ++point)
    {
        for (const Coordinate& at : m_study.GetCoordinates(point))
        {
            if (at.setting.values.size() > 1)
            {
                table.rows[point].push_back(at.value.spelling);
                table.header.resize(table.rows[0].size(), at.setting.name);
            }
        }
    }
    table.labels = table.header.size();
    return table;
}

/** Adds a column to a table of points, if a search has left any result in doubt. */
void
SweepReport::MarkUnproved(TextTable& table) const
{
    if (m_digest.runs.unproved + m_digest.runs.unjudged == 0)
    {
        return;
    }
    table.header.emplace_back("unproved");
    for (std::size_t point = 0; point < table.rows.size(); ++point)
    {
        const RunCounts& runs = m_digest.points[point];
        const std::string share =
            std::to_string(runs.unproved) + " of " + std::to_string(runs.done);
        if (runs.unproved > 0)
        {
            table.rows[point].push_back((runs.unjudged > 0 ? "at least " : "") + share);
        }
        else
        {
            table.rows[point].emplace_back(runs.unjudged > 0 ? "unknown" : "-");
        }
    }
}

TextTable
SweepReport::MakeOverview(std::size_t points) const
{
    TextTable table = ListPoints(points);
    for (const Shown& shown : m_shown)
    {
        if (!shown.reached)
        {
            continue;
        }
        table.header.push_back(shown.label);
        for (std::size_t point = 0; point < table.rows.size(); ++point)
        {
            const Sample& sample = shown.samples[point];
            const int decimals = ChooseDecimals(shown.measure, sample);
            const std::optional<double> margin = sample.GetMargin();
            table.rows[point].push_back(FormatOrDash(sample.GetMean(), decimals) +
                                        (margin ? " +- " + FormatOrDash(margin, decimals) : ""));
        }
    }
    MarkUnproved(table);
    return table;
}

TextTable
SweepReport::MakeTable(const Shown& shown) const
{
    TextTable table = ListPoints(MOST_ROWS);
    table.header.insert(table.header.end(), {shown.label, "95% interval", "sd", "runs"});
    for (std::size_t point = 0; point < table.rows.size(); ++point)
    {
        const Sample& sample = shown.samples[point];
        const int decimals = ChooseDecimals(shown.measure, sample);
        const double mean = sample.GetMean().value_or(0);
        const std::optional<double> margin = sample.GetMargin();
        const uint64_t all = m_study.rngRuns.size();
        std::vector<std::string>& row = table.rows[point];
        row.insert(row.end(),
                   {FormatOrDash(sample.GetMean(), decimals),
                    margin ? FormatOrDash(mean - *margin, decimals) + " to " +
                                 FormatOrDash(mean + *margin, decimals)
                           : "-",
                    FormatOrDash(sample.GetDeviation(), decimals),
                    std::to_string(sample.GetCount()) +
                        (sample.GetCount() < all ? " of " + std::to_string(all) : "")});
    }
    MarkUnproved(table);
    return table;
}

/** @return the swept settings, then the fixed ones */
TextTable
SweepReport::ListSettings() const
{
    constexpr std::size_t MOST_SHOWN_VALUES = 50;
    TextTable table{{"option", "values"}, {{"mode", m_study.mode}}, 2};
    Json fixed = m_digest.fixed;
    for (const Axis& axis : m_study.axes)
    {
        for (const Setting& setting : axis)
        {
            std::string values;
            for (std::size_t i = 0; i < std::min(setting.values.size(), MOST_SHOWN_VALUES); ++i)
            {
                values.append(i > 0 ? ", " : "").append(setting.values[i].spelling);
            }
            values += setting.values.size() > MOST_SHOWN_VALUES ? ", ..." : "";
            values += &setting != axis.data() ? " (with " + axis[0].name + ")" : "";
            table.rows.push_back({setting.name, values});
            fixed.erase(setting.name);
        }
    }
    for (const auto& entry : fixed.items())
    {
        const Json& value = entry.value();
        if (value.is_string() || value.is_number())
        {
            table.rows.push_back({entry.key(), DescribeSetting(value)});
        }
    }
    return table;
}

ErrorPlot
SweepReport::MakePlot(const PlotLayout& layout, const Shown& shown) const
{
    ErrorPlot plot = layout.MakePlot([&](uint64_t point) {
        const RunCounts& runs = m_digest.points[point];
        const Sample& sample = shown.samples[point];
        return ErrorPlot::Mark{0,
                               sample.GetMean(),
                               sample.GetMargin(),
                               runs.unproved + runs.unjudged > 0};
    });
    plot.ringMeaning = m_digest.runs.unjudged > 0 ? "some runs not known to be optimal"
                                                  : "some runs not proved optimal";
    plot.yLabel = shown.label;
    plot.remarks = {"The mean of " + shown.measure.key + ", with Student's 95% interval",
                    DescribeStudy()};
    for (const std::vector<std::string>& row : ListSettings().rows)
    {
        plot.remarks.push_back("  " + row[0] + ": " + row[1]);
    }
    return plot;
}

void
SweepReport::AddFailures(HtmlPage& page) const
{
    if (m_digest.failures.empty())
    {
        return;
    }
    page.AddHeading("Failed runs");
    if (m_digest.failures.size() < m_digest.runs.failed)
    {
        page.AddParagraph("These are the first; runs.csv has them all.");
    }
    TextTable table{{"message", "to repeat it"}, {}, 2};
    for (const RunRecord& failure : m_digest.failures)
    {
        table.rows.push_back({failure.error, failure.command});
    }
    page.AddTable(table);
}

/** @return one for each measure that is shown */
std::vector<Drawing>
SweepReport::DrawFigures(const PlotLayout& layout,
                         OutputFolder& folder,
                         std::vector<std::string>& warnings) const
{
    for (const Digest::Series& series : m_digest.drawn)
    {
        for (const char* ending : {".gp", ".svg", ".pdf"})
        {
            folder.Retire("figures/" + series.measure.figure.file + ending);
        }
    }
    std::vector<Drawing> drawings;
    for (const Shown& shown : m_shown)
    {
        const std::string path = "figures/" + shown.measure.figure.file;
        drawings.push_back(shown.reached ? Draw(MakePlot(layout, shown), folder, path) : Drawing());
    }
    const std::vector<std::string> faults = DescribeFaults(drawings);
    warnings.insert(warnings.end(), faults.begin(), faults.end());
    if (layout.CountPanels() > ErrorPlot::MOST_PANELS)
    {
        warnings.push_back("the figures show the first " + std::to_string(ErrorPlot::MOST_PANELS) +
                           " of " + std::to_string(layout.CountPanels()) +
                           " panels; a sweep with shorter lists in this folder draws others, and "
                           "runs nothing again");
    }
    return drawings;
}

std::string
SweepReport::Write(const PlotLayout& layout,
                   OutputFolder& folder,
                   std::vector<std::string>& warnings) const
{
    const std::vector<Drawing> drawings = DrawFigures(layout, folder, warnings);
    HtmlPage page("Sensor coverage sweep");
    page.AddParagraph(DescribeStudy() + ".");
    std::vector<std::string> sentences(warnings.size());
    std::transform(warnings.begin(),
                   warnings.end(),
                   sentences.begin(),
                   [](const std::string& text) { return "Note: " + text + "."; });
    if (const uint64_t lacking = m_digest.runs.failed + m_digest.runs.missing; lacking > 0)
    {
        sentences.insert(sentences.begin(),
                         "The results are incomplete: of " + CountOf(m_study.CountRuns(), "run") +
                             ", " + std::to_string(m_digest.runs.failed) + " failed and " +
                             std::to_string(m_digest.runs.missing) +
                             " are missing. Each mean is over the others.");
    }
    page.AddWarnings(sentences);
    for (std::size_t i = 0; i < m_shown.size(); ++i)
    {
        const Measure& measure = m_shown[i].measure;
        page.AddHeading(Capitalize(measure.figure.title));
        page.AddParagraph(measure.meaning + " Its key is " + measure.key + ".");
        if (!m_shown[i].reached)
        {
            page.AddParagraph(ExplainNoMean(m_digest.byAny, measure.key));
            continue;
        }
        if (!drawings[i].svg.empty())
        {
            page.AddFigure(
                drawings[i].svg,
                m_shown[i].label + " against the swept options",
                (m_study.rngRuns.size() > 1
                     ? "Means, with Student's 95% intervals; a bar may be smaller than its mark. "
                     : "One run at each point, and so no intervals. ") +
                    drawings[i].NameFiles());
        }
        page.AddTable(MakeTable(m_shown[i]));
        if (m_digest.points.size() > MOST_ROWS)
        {
            page.AddParagraph("These are the first points; summary.csv has them all.");
        }
    }
    if (m_study.mode == "partition")
    {
        page.AddHeading("Latency");
        page.AddParagraph("A partition is not simulated, so it has none; --mode=run measures it.");
    }
    AddFailures(page);
    page.AddHeading("Settings");
    page.AddTable(ListSettings());
    return page.GetText();
}

} // namespace ns3::wsn
