// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAPER_FIGURES_H
#define WSN_PAPER_FIGURES_H

#include "helper/output/figures/error-plot.h"
#include "helper/programs/settings/options.h"
#include "helper/programs/sweep/grid/study.h"
#include "helper/programs/sweep/store/store.h"

#include <array>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** The curves of each panel: three partitioners, then the lower bound. */
constexpr std::array<const char*, 4> PAPER_CURVES{"relaxation",
                                                  "minbreach",
                                                  "anneal",
                                                  "lower bound"};

/** One of the paper's figures, as a sweep. */
struct PaperFigure
{
    std::string name; //!< of its files
    std::string title;
    std::string settings; //!< which the paper states, and which we chose
    OptionValues options;
    std::vector<std::string> zips;
    std::string x;     //!< the option along x
    std::string panel; //!< the option that the panels differ in
};

/** @return Figures 4, 5(a) and 5(b) */
const std::array<PaperFigure, 3>& GetPaperFigures();

/** Every breach rate of a figure. */
struct FigureData
{
    using Runs = std::vector<double>; //!< in the order of RngRun, so that two can be paired
    using Curve = std::vector<Runs>;  //!< for each x

    std::vector<double> xs;
    std::vector<double> panelValues;
    std::vector<std::array<Curve, PAPER_CURVES.size()>> panels;
};

/** @param store in which every run of the figure's study has a result */
FigureData ReadFigure(const PaperFigure& figure, const Study& study, const Store& store);

ErrorPlot MakePlot(const PaperFigure& figure, const FigureData& data);

} // namespace ns3::wsn

#endif // WSN_PAPER_FIGURES_H
