// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWEEP_REPORT_H
#define WSN_SWEEP_REPORT_H

#include "digest.h"
#include "helper/output/html.h"
#include "helper/output/output-folder.h"
#include "helper/programs/sweep/grid/study.h"
#include "plot-layout.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** A study's results for people to read. It keeps references to what it is given. */
class SweepReport
{
  public:
    SweepReport(const Study& study, const Digest& digest);

    /** @return the size of the study, the versions and the RngRun numbers, in one sentence */
    std::string DescribeStudy() const;

    /** @return a row for each of the first points, with the mean and margin of each measure */
    TextTable MakeOverview(std::size_t points) const;

    /**
     * Draws the figures, in the folder's figures/.
     *
     * @param warnings for the top of the page. What goes wrong here is added.
     * @return the text of report.html
     */
    std::string Write(const PlotLayout& layout,
                      OutputFolder& folder,
                      std::vector<std::string>& warnings) const;

  private:
    /** A measure as it is shown. */
    struct Shown : Digest::Series
    {
        std::string label;   //!< with the unit, which the samples are in
        bool reached{false}; //!< whether any point has a mean
        double largest{0};   //!< of the means
    };

    Shown Show(const Digest::Series& series) const;
    TextTable ListPoints(std::size_t points) const;
    void MarkUnproved(TextTable& table) const;
    TextTable MakeTable(const Shown& shown) const;
    TextTable ListSettings() const;
    ErrorPlot MakePlot(const PlotLayout& layout, const Shown& shown) const;
    std::vector<Drawing> DrawFigures(const PlotLayout& layout,
                                     OutputFolder& folder,
                                     std::vector<std::string>& warnings) const;
    void AddFailures(HtmlPage& page) const;

    const Study& m_study;
    const Digest& m_digest;
    std::vector<Shown> m_shown;
};

} // namespace ns3::wsn

#endif // WSN_SWEEP_REPORT_H
