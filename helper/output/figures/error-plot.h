// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ERROR_PLOT_H
#define WSN_ERROR_PLOT_H

#include "figure-files.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** Means with error bars, in panels that share their axes and one legend. */
struct ErrorPlot
{
    /** As many as can be told apart by color, and in black and white by their marks. */
    static constexpr std::size_t MOST_CURVES = 9;

    /** As many as fit on a page. */
    static constexpr std::size_t MOST_PANELS = 24;

    struct Mark
    {
        double x{};
        std::optional<double> mean;   //!< without one, the curve has a gap
        std::optional<double> margin; //!< how far the error bar reaches either way
        bool ringed{false};           //!< see ringMeaning
    };

    struct Panel
    {
        std::string title;
        std::vector<std::vector<Mark>> curves; //!< one for each entry of the legend
    };

    std::string xLabel;
    std::string yLabel;
    std::vector<std::string> categories; //!< if there are any, x is an index into these
    std::vector<std::string> legend;     //!< one empty entry stands for no legend
    std::vector<Panel> panels;
    std::size_t columns{0};           //!< how many panels would best stand in a row, or 0
    std::vector<std::string> remarks; //!< for the top of the script: where the data came from
    std::string ringMeaning;          //!< shown at the foot, if any mark is ringed
};

/**
 * Writes NAME.gp, a gnuplot script that holds its data, and from it NAME.svg and NAME.pdf.
 * @param path a name of our own, which may start with a sub-folder
 */
Drawing Draw(const ErrorPlot& plot, OutputFolder& folder, const std::string& path);

} // namespace ns3::wsn

#endif // WSN_ERROR_PLOT_H
