// SPDX-License-Identifier: GPL-2.0-only

#include "sweep-tables.h"

#include "helper/support/prose.h"
#include "run-rows.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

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

/** @return the mean at a point, and its margin if it has one */
std::string
FormatEstimate(const Digest::Series& series, uint64_t point)
{
    const Sample& sample = series.samples[point];
    const int decimals = ChooseDecimals(series.measure, sample);
    const std::optional<double> margin = sample.GetMargin();
    return FormatOrDash(sample.GetMean(), decimals) +
           (margin ? " +- " + FormatOrDash(margin, decimals) : "");
}

void
AddEstimates(TextTable& table, const SweepTables::Shown& shown)
{
    table.header.push_back(shown.label);
    for (std::size_t point = 0; point < table.rows.size(); ++point)
    {
        table.rows[point].push_back(FormatEstimate(shown, point));
    }
}

} // namespace

SweepTables::SweepTables(const Study& study, const Digest& digest)
    : m_study(study),
      m_digest(digest)
{
    bool cutShort = false; // the measure before
    for (const Digest::Series& series : digest.drawn)
    {
        Shown shown = Show(series);
        const Measure::Figure::When when = series.measure.figure.when;
        if (when == Measure::Figure::ALWAYS ||
            (when == Measure::Figure::IF_ANY ? shown.largest > series.measure.figure.least
                                             : cutShort && shown.reached))
        {
            m_shown.push_back(std::move(shown));
        }
        const std::string& key = series.measure.key;
        cutShort = digest.byAny.stopped.count(key) + digest.byAny.ended.count(key) > 0;
    }
}

SweepTables::Shown
SweepTables::Show(const Digest::Series& series) const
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

const std::vector<SweepTables::Shown>&
SweepTables::GetShown() const
{
    return m_shown;
}

const SweepTables::Shown*
SweepTables::FindCompanion(const Shown& shown) const
{
    const Shown* companion = nullptr;
    const auto isAsFull = [](const Sample& own, const Sample& other) {
        return own.GetCount() >= other.GetCount();
    };
    for (const std::string& key : shown.measure.companions)
    {
        for (const Shown& other : m_shown)
        {
            const std::vector<Sample>& samples = other.samples;
            if (other.measure.key == key &&
                (companion == nullptr ||
                 std::equal(samples.begin(), samples.end(), companion->samples.begin(), isAsFull)))
            {
                companion = &other;
            }
        }
    }
    return companion;
}

/** @return a table with the swept settings of the first points */
TextTable
SweepTables::ListPoints(std::size_t points) const
{
    TextTable table;
    table.rows.resize(std::min(points, m_digest.points.size()));
    for (std::size_t point = 0; point < table.rows.size(); ++point)
    {
        for (const Coordinate& at : m_study.GetCoordinates(point))
        {
            if (at.setting.values.size() > 1)
            {
                const Json own = at.heeded ? Json(at.value.spelling)
                                           : GetSettings(m_study, point).at(at.setting.name);
                table.rows[point].push_back(own.is_null() ? "-" : own.get<std::string>());
                table.header.resize(table.rows[0].size(), at.setting.name);
            }
        }
    }
    table.labels = table.header.size();
    return table;
}

/** Adds a column to a table of points, if a search has left any result in doubt. */
void
SweepTables::MarkUnproved(TextTable& table) const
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
SweepTables::MakeOverview(std::size_t points) const
{
    TextTable table = ListPoints(points);
    for (const Shown& shown : m_shown)
    {
        // A lifetime of 0 has no breach rate, and the column's dashes say so.
        const auto needsIt = [&](const Shown& other) {
            return other.reached && FindCompanion(other) == &shown;
        };
        if (shown.reached || std::any_of(m_shown.begin(), m_shown.end(), needsIt))
        {
            AddEstimates(table, shown);
        }
    }
    MarkUnproved(table);
    return table;
}

TextTable
SweepTables::MakeTable(const Shown& shown) const
{
    TextTable table = ListPoints(MOST_ROWS);
    if (const Shown* companion = FindCompanion(shown))
    {
        AddEstimates(table, *companion);
    }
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

std::string
SweepTables::DescribeTradeOff(const Shown& life) const
{
    const Shown* breach = FindCompanion(life);
    if (breach == nullptr)
    {
        return "";
    }
    const auto getLife = [&](uint64_t p) { return life.samples[p].GetMean().value_or(0); };
    const auto getBreach = [&](uint64_t p) { return breach->samples[p].GetMean().value_or(0); };
    std::vector<uint64_t> points;
    for (uint64_t point = 0; point < life.samples.size(); ++point)
    {
        if (life.samples[point].GetCount() > 0 && breach->samples[point].GetCount() > 0)
        {
            points.push_back(point);
        }
    }
    if (points.empty())
    {
        return "";
    }
    const uint64_t longest = *std::min_element(points.begin(), points.end(), [&](auto a, auto b) {
        return std::pair(-getLife(a), getBreach(a)) < std::pair(-getLife(b), getBreach(b));
    });
    const uint64_t safest = *std::min_element(points.begin(), points.end(), [&](auto a, auto b) {
        return std::pair(getBreach(a), -getLife(a)) < std::pair(getBreach(b), -getLife(b));
    });
    constexpr double TELLING = 0.01;
    if (getBreach(longest) < getBreach(safest) + TELLING)
    {
        return "";
    }
    const auto describe = [&](uint64_t point) {
        return FormatFixed(getBreach(point), 4) + " at " + m_study.Describe(point);
    };
    return "The longest " + life.measure.figure.title + " has a " + breach->measure.figure.title +
           " of " + describe(longest) + ",\nagainst " + describe(safest) +
           ". Compare lifetimes only at equal breach.";
}

std::string
SweepTables::DescribeTradeOff() const
{
    const auto life = std::find_if(m_shown.begin(), m_shown.end(), [](const Shown& shown) {
        return shown.reached && !shown.measure.companions.empty();
    });
    return life != m_shown.end() ? DescribeTradeOff(*life) : "";
}

} // namespace ns3::wsn
