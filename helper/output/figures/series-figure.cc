// SPDX-License-Identifier: GPL-2.0-only

#include "series-figure.h"

#include "helper/output/csv.h"
#include "helper/output/tables.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr const char* SERIES_NAME = "series";
constexpr const char* SERIES_DATA = "series-figure.csv";

constexpr const char* SERIES_BODY = R"(
set terminal svg size 820,720 font 'sans-serif,13' background 'white' noenhanced
set output 'series.svg'
set datafile separator comma
data = 'series-figure.csv'
set style line 1 linecolor '#0072B2' linewidth 2
set border 3
set tics nomirror out
set grid linetype 1 linecolor '#E8E8E8'
set xrange [0:1.02 * end_s / unit_s]
set lmargin at screen 0.12
set rmargin at screen 0.97
unset key

set multiplot title heading
set tmargin at screen 0.93
set bmargin at screen 0.70
set format x ''
set ylabel 'living sensors'
set yrange [0:1.05 * sensors]
set ytics sensors < 10 ? 1 : sensors < 20 ? 2 : ceil(sensors / 25.0) * 5
if (unrouted) {
    set key at graph 1, 1 right bottom horizontal Left reverse samplen 2
    plot data skip 1 using ($1 / unit_s):2 with steps linestyle 1 title 'all', \
        '' skip 1 using ($1 / unit_s):($2 - $5) with steps linecolor '#009E73' linewidth 2 dashtype 2 \
            title 'with a route'
    unset key
} else {
    plot data skip 1 using ($1 / unit_s):2 with steps linestyle 1
}

set tmargin at screen 0.66
set bmargin at screen 0.42
set ylabel 'energy left (' . energy . ')'
set yrange [0:1.05 * most_j / unit_j]
set ytics autofreq
plot data skip 1 using ($1 / unit_s):($3 / unit_j) with lines linestyle 1

# A row's coverage is that of the time since the row before.
set tmargin at screen 0.38
set bmargin at screen 0.14
set ylabel targets . " covered\nand reported " . '(%)'
set yrange [0:105]
set format x '%g'
set xlabel 'time (' . unit . ')'
set label footer at screen 0.97, 0.02 right font ',10' textcolor '#666666'
plot data skip 1 using ($1 / unit_s):(100 * $4) with fsteps linestyle 1
unset multiplot
)";

} // namespace

SeriesFigure::SeriesFigure(OutputFolder& folder, const std::string& prefix)
    : m_files(folder, prefix + SERIES_NAME, {SERIES_DATA})
{
}

void
SeriesFigure::Add(const SeriesRow& row)
{
    constexpr std::size_t MOST_STRETCHES = 1000;
    if (m_stretches.size() > MOST_STRETCHES && m_stretches.back().rows == m_stride)
    {
        m_stride *= 2;
        for (const Stretch& stretch : std::exchange(m_stretches, {}))
        {
            Append(stretch);
        }
    }
    const double seconds = row.breachRate ? ToSeconds(row.time - m_stretches.back().last.time) : 0;
    Append({row, 1, seconds, seconds * row.weightedRate.value_or(row.breachRate.value_or(0))});
}

void
SeriesFigure::Append(const Stretch& stretch)
{
    if (m_stretches.size() < 2 || m_stretches.back().rows >= m_stride)
    {
        m_stretches.push_back(stretch);
        return;
    }
    Stretch& open = m_stretches.back();
    open = {stretch.last,
            open.rows + stretch.rows,
            open.watched + stretch.watched,
            open.breached + stretch.breached};
}

void
SeriesFigure::Draw(const Deployment& deployment, const std::string& footer)
{
    std::ostream& data = m_files.GetData(SERIES_DATA);
    data << "time_s,living_sensors,energy_left_j,coverage,unrouted_sensors\n";
    bool unrouted = false;
    double most = 0;
    for (std::size_t i = 0; i < m_stretches.size(); ++i)
    {
        // The first row has the coverage of the second, so that the curve starts at 0.
        const Stretch& over = m_stretches[i == 0 && m_stretches.size() > 1 ? 1 : i];
        const SeriesRow& row = m_stretches[i].last;
        WriteCsvRow(data,
                    row.time,
                    row.living,
                    row.energy,
                    over.watched > 0 ? std::optional(1 - over.breached / over.watched)
                                     : std::nullopt,
                    row.unrouted);
        unrouted = unrouted || row.unrouted > 0;
        most = std::max(most, row.energy);
    }
    const double end = ToSeconds(m_stretches.back().last.time);
    const ShownUnit time = ChooseTimeUnit(end);
    const ShownUnit energy = most >= 1e7   ? ShownUnit{1e6, "MJ"}
                             : most >= 1e4 ? ShownUnit{1e3, "kJ"}
                                           : ShownUnit{1, "J"};
    const std::string noun = NameTarget(deployment);
    const uint32_t sensors = deployment.map.GetSensorCount();
    m_files.DrawWithFooter("heading = '" + CountOf(sensors, "sensor") + " and " +
                               CountOf(deployment.map.GetTargetCount(), noun) + "'\ntargets = '" +
                               (deployment.map.HasWeights() ? "weight" : noun + "s") +
                               "'\nsensors = " + ToCsv(sensors) +
                               "\nend_s = " + ToCsv(end > 0 ? end : 1) + "\nunit = '" + time.name +
                               "'\nunit_s = 1.0 * " + ToCsv(time.size) +
                               "\nmost_j = " + ToCsv(most > 0 ? most : 1) + "\nenergy = '" +
                               energy.name + "'\nunit_j = 1.0 * " + ToCsv(energy.size) +
                               "\nunrouted = " + (unrouted ? "1" : "0") + "\n" + SERIES_BODY,
                           footer);
}

void
SeriesFigure::Retire(OutputFolder& folder, const std::string& prefix)
{
    folder.Retire(prefix + SERIES_NAME + ".svg");
    folder.Retire(prefix + SERIES_NAME + ".gp");
    folder.Retire(prefix + SERIES_DATA);
}

} // namespace ns3::wsn
