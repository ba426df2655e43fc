// SPDX-License-Identifier: GPL-2.0-only

#include "breach-figure.h"

#include "gnuplot.h"
#include "helper/output/csv.h"
#include "helper/output/tables.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/attribute-tools.h"

#include "ns3/simulator.h"

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

namespace
{

constexpr const char* BREACH_BODY = R"(
set encoding utf8
set terminal svg size 1100,height font 'sans-serif,13' background 'white' noenhanced
set output 'breach.svg'
set datafile separator comma
set palette defined (0 '#FFFFFF', 0.2 '#FBD9B9', 0.6 '#D55E00', 1 '#5A2200')
set cbrange [0:100]
set style fill solid noborder
set tics nomirror out scale 0.5
set yrange [targets + 0.5:0.5]
set tmargin at screen 1 - 85.0 / height
set bmargin at screen 90.0 / height

# A row of the data is a box. Its targets are counted from 1, in the order of target-log.csv.
left(panel, unit_s) = strcol(1) eq panel ? $4 / unit_s : NaN

set multiplot title heading
set lmargin at screen 0.11
set rmargin at screen 0.39
set title first_title
set xrange [0:first_end_s / first_unit_s]
set xlabel 'time (' . first_unit . ')'
set ylabel target_label
unset colorbox
plot 'breach.csv' skip 1 using (left('first', first_unit_s)):2:(left('first', first_unit_s)):\
    ($5 / first_unit_s):($2 - 0.5):($3 + 0.5):(100 * $6) with boxxyerror fillcolor palette notitle, \
    '+' using 1:(-1):(0) with dots palette notitle

set lmargin at screen 0.42
set rmargin at screen 0.89
set title whole_title
set xrange [0:whole_end_s / whole_unit_s]
set xlabel 'time (' . whole_unit . ')'
unset ylabel
unset ytics
set colorbox
set cblabel 'share of the time (%)'
set label footer at screen 0.98, 12.0 / height right font ',10' textcolor '#666666'
plot 'breach.csv' skip 1 using (left('whole', whole_unit_s)):2:(left('whole', whole_unit_s)):\
    ($5 / whole_unit_s):($2 - 0.5):($3 + 0.5):(100 * $6) with boxxyerror fillcolor palette notitle, \
    '+' using 1:(-1):(0) with dots palette notitle
unset multiplot
)";

/** @return the lines of the script that give the heading and label the rows */
std::string
LabelTargets(const Deployment& deployment)
{
    const std::vector<std::string>& ids = deployment.targetIds;
    const std::string noun = NameTarget(deployment);
    constexpr std::size_t MOST_NAMED = 60;
    const std::size_t height = std::clamp<std::size_t>(175 + 12 * ids.size(), 320, 885);
    std::string script = noun == "field" ? "heading = 'Fields" : "heading = 'Targets";
    script += deployment.map.HasNeeds() ? " on which too few reports" : " on which no report";
    script += " reached the base station'\ntargets = " + std::to_string(ids.size()) +
              "\nheight = " + std::to_string(height) + "\n";
    if (ids.size() > MOST_NAMED)
    {
        return script + "target_label = '" + noun + ", by its row in target-log.csv'\n";
    }
    script += "target_label = ''\nset ytics font ',10' (";
    for (std::size_t i = 0; i < ids.size(); ++i)
    {
        script += (i > 0 ? ", \\\n    " : "") + MakeTic(QuoteLabel(ids[i], 16), i + 1);
    }
    return script + ")\n";
}

} // namespace

BreachFigure::BreachFigure(const Network& network, OutputFolder& folder, const std::string& prefix)
    : m_network(network),
      m_files(folder, prefix + NAME, {DATA}),
      m_breachedSince(network.GetDeployment().map.GetTargetCount()),
      m_onBreach(network, &RunTaps::breach, MakeCallback(&BreachFigure::OnBreach, this))
{
    Start(1); // in case nothing is ever scheduled
}

void
BreachFigure::Start(std::size_t subsets)
{
    constexpr int64_t NEVER = std::numeric_limits<int64_t>::max();
    const int64_t cycle =
        ReadAttribute<TimeValue>(*m_network.GetScheduler(), "Cycle").GetTimeStep();
    const int64_t shift =
        ReadAttribute<TimeValue>(*m_network.GetScheduler(), "Shift").GetTimeStep();
    const int64_t rotation = std::min(static_cast<int64_t>(subsets), NEVER / shift) * shift;
    const BreachRaster raster(m_breachedSince.size(), cycle, {shift / cycle, rotation / cycle});
    m_panels = {{"first", rotation, raster}, {"whole", NEVER, raster}};
    m_start = Simulator::Now();
}

void
BreachFigure::OnBreach(uint32_t target, bool breached, Time since)
{
    const int64_t time = (since - m_start).GetTimeStep();
    CloseBreach(target, time);
    m_breachedSince[target] = breached ? std::optional(time) : std::nullopt;
}

void
BreachFigure::CloseBreach(uint32_t target, int64_t end)
{
    const std::optional<int64_t> since = m_breachedSince[target];
    for (Panel& panel : m_panels)
    {
        if (since && *since < panel.limit)
        {
            panel.raster.Add(target, *since, std::min(end, panel.limit));
        }
    }
}

std::string
BreachFigure::Write(Panel& panel, int64_t end)
{
    end = std::min(end, panel.limit);
    for (const BreachRaster::Cell& cell : panel.raster.ListCells(end))
    {
        WriteCsvRow(m_files.GetData(DATA),
                    std::string(panel.name),
                    cell.firstTarget + 1,
                    cell.lastTarget + 1,
                    TimeStep(cell.start),
                    TimeStep(cell.end),
                    cell.share);
    }
    const double seconds = end > 0 ? ToSeconds(TimeStep(end)) : 1;
    const ShownUnit unit = ChooseTimeUnit(seconds);
    const std::string name = panel.name;
    const uint32_t merged = panel.raster.GetTargetsPerRow();
    const std::string title =
        (name == "first" ? "first rotation" : "whole run") +
        (", by " + DescribeDuration(TimeStep(panel.raster.GetWidth()))) +
        (merged > 1 ? " and " + CountOf(merged, NameTarget(m_network.GetDeployment())) : "");
    return name + "_title = '" + title + "'\n" + name + "_end_s = " + FormatNumber(seconds) + "\n" +
           name + "_unit = '" + unit.name + "'\n" + name + "_unit_s = 1.0 * " +
           FormatNumber(unit.size) + "\n";
}

void
BreachFigure::Draw(const std::string& footer)
{
    // Asking for the summary also makes the monitor judge the last cycle.
    const int64_t end = m_network.GetSummary().simulated.GetTimeStep();
    for (uint32_t target = 0; target < m_breachedSince.size(); ++target)
    {
        CloseBreach(target, end);
    }
    m_files.GetData(DATA) << "panel,first_target,last_target,start_s,end_s,breached_share\n";
    std::string script = LabelTargets(m_network.GetDeployment());
    for (Panel& panel : m_panels)
    {
        script += Write(panel, end);
    }
    m_files.DrawWithFooter(script + BREACH_BODY, footer);
}

} // namespace ns3::wsn
