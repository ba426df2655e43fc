// SPDX-License-Identifier: GPL-2.0-only

#include "compare-figure.h"

#include "gnuplot.h"
#include "helper/output/csv.h"
#include "helper/output/tables.h"
#include "helper/support/prose.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

constexpr const char* LIVING = "compare-living.csv";
constexpr const char* COVERAGE = "compare-coverage.csv";

// The colors are from Okabe and Ito's palette for color-blind readers. Curves often coincide, so
// each is thinner than the one under it.
constexpr const char* COMPARE_BODY = R"(
set terminal svg size 820,660 font 'sans-serif,13' background 'white' noenhanced
set output 'compare.svg'
set datafile separator comma
regimes = 'always-on unlimited oversubscribed limited'
set style line 1 linecolor '#999999' linewidth 6
set style line 2 linecolor '#56B4E9' linewidth 4
set style line 3 linecolor '#D55E00' linewidth 2 dashtype (4,3)
set style line 4 linecolor '#000000' linewidth 1.5
set border 3
set tics nomirror out
set grid linetype 1 linecolor '#E8E8E8'
set xrange [0:1.02 * end_s / unit_s]
set lmargin at screen 0.10
set rmargin at screen 0.97

# In the data, each value holds until the next row of its regime.
when(i) = strcol(1) eq word(regimes, i) ? $2 / unit_s : NaN

set multiplot title heading
set tmargin at screen 0.86
set bmargin at screen 0.53
set key at screen 0.535, 0.945 center top maxrows 2 Left reverse
set ylabel 'living sensors'
set yrange [0:1.05 * sensors]
set format x ''
plot for [i=1:4] 'compare-living.csv' skip 1 using (when(i)):3 with steps linestyle i title labels[i]

set tmargin at screen 0.48
set bmargin at screen 0.15
unset key
set ylabel targets . ' covered and reported (%)'
set yrange [0:105]
set format x '%g'
set xlabel 'time (' . unit . ')'
set label footer at screen 0.97, 0.02 right font ',10' textcolor '#666666'
plot for [i=1:4] 'compare-coverage.csv' skip 1 using (when(i)):(100 * $3) with steps linestyle i
unset multiplot
)";

std::string
MakeScript(const Json& regimes)
{
    double end = 0;
    std::string labels;
    for (const auto& regime : regimes.items())
    {
        const Json& run = regime.value();
        end = std::max(end, run["simulated_s"].get<double>());
        labels +=
            (labels.empty() ? "" : ", \\\n    ") + QuoteForGnuplot(LabelRegime(regime.key(), run));
    }
    const ShownUnit unit = ChooseTimeUnit(end);
    const Json& run = regimes.back();
    return DeclareHeading(run) + "array labels[4] = [" + labels +
           "]\nsensors = " + run["sensors"].dump() + "\nend_s = " + Json(end > 0 ? end : 1).dump() +
           "\nunit = '" + unit.name + "'\nunit_s = " + Json(unit.size).dump() + "\n" + COMPARE_BODY;
}

} // namespace

std::string
LabelRegime(const std::string& regime, const Json& run)
{
    return regime + " (" +
           (run["partitioner"] == regime ? "" : DescribeSetting(run["partitioner"]) + ", ") +
           (run["bandwidth"].is_number() ? "W = " + run["bandwidth"].dump() : "no limit") + ")";
}

std::string
DeclareHeading(const Json& run)
{
    const std::string noun = run["covered_fields"].is_null() ? "target" : "field";
    return "heading = '" + CountOf(run["sensors"], "sensor") + " and " +
           CountOf(run["targets"], noun) + ", with and without a bandwidth limit'\ntargets = '" +
           (run["options"]["weights"] == "none" ? noun + "s" : "weight") + "'\n";
}

std::string
DescribeOrigin(const Json& run)
{
    return DescribeVersions(run) + "; the options are in compare.json";
}

CompareFigure::CompareFigure(OutputFolder& folder)
    : m_files(folder, "compare", {LIVING, COVERAGE})
{
    m_files.GetData(LIVING) << "regime,time_s,living_sensors\n";
    m_files.GetData(COVERAGE) << "regime,time_s,coverage\n";
}

void
CompareFigure::Add(const std::string& regime, const Timeline& timeline)
{
    for (const auto& [time, living] : timeline.GetLivingSensors())
    {
        WriteCsvRow(m_files.GetData(LIVING), regime, time, static_cast<uint32_t>(living));
    }
    for (const auto& [time, coverage] : timeline.GetCoverage())
    {
        WriteCsvRow(m_files.GetData(COVERAGE), regime, time, coverage);
    }
}

void
CompareFigure::Finish(const Json& regimes)
{
    m_files.DrawWithFooter(MakeScript(regimes), DescribeOrigin(regimes.back()));
}

} // namespace ns3::wsn
