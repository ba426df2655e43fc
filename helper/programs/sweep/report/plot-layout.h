// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PLOT_LAYOUT_H
#define WSN_PLOT_LAYOUT_H

#include "helper/output/figures/error-plot.h"
#include "helper/programs/sweep/grid/study.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** Which axis of a study runs along x, which gives the curves, and so which give the panels. */
class PlotLayout
{
  public:
    /**
     * @param wish as --plot takes it: the setting for x, and perhaps that for the curves. By
     *        default these are the numeric one with the most values, and the partitioner.
     * @throws std::invalid_argument if the study cannot be drawn so
     */
    PlotLayout(const Study& study, const std::string& wish);

    /** @return how many panels the grid needs, which may be more than a plot has */
    uint64_t CountPanels() const;

    /** @param getMark gives all of a point's mark but its x */
    ErrorPlot MakePlot(const std::function<ErrorPlot::Mark(uint64_t point)>& getMark) const;

  private:
    /** @return the x of each place along its axis */
    std::vector<double> SetUpX(ErrorPlot& plot) const;

    const Study& m_study;
    std::optional<std::size_t> m_x;
    std::optional<std::size_t> m_curves;
    std::vector<std::size_t> m_panels;
};

} // namespace ns3::wsn

#endif // WSN_PLOT_LAYOUT_H
