// SPDX-License-Identifier: GPL-2.0-only

#include "paper-figures.h"

#include "helper/programs/sweep/report/captions.h"
#include "helper/programs/sweep/report/run-rows.h"
#include "helper/programs/sweep/report/statistics.h"
#include "helper/support/decimal.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** @return the value's place in the list, to which it is added if need be */
std::size_t
Place(std::vector<double>& values, double value)
{
    const std::size_t place = std::find(values.begin(), values.end(), value) - values.begin();
    values.resize(std::max(values.size(), place + 1), value);
    return place;
}

OptionValues
WithPartitioners(OptionValues options)
{
    options["mode"] = "partition";
    options["partitioner"] = "relaxation,minbreach,anneal";
    return options;
}

} // namespace

const std::array<PaperFigure, 3>&
GetPaperFigures()
{
    // Every W divides its N. Otherwise some subsets are short, which raises the breach rate.
    static const std::array<PaperFigure, 3> figures{
        {{"figure-4",
          "Figure 4: the two heuristics",
          "As the paper states, N and M grow from 10 to 100 while W grows from 2 to 20, at f = 4 "
          "and 8. The steps of 10 and 2 are our choice.",
          WithPartitioners({{"sensors", "10:100:10"},
                            {"targets", "10:100:10"},
                            {"bandwidth", "2:20:2"},
                            {"breachFactor", "4,8"}}),
          {"sensors,targets,bandwidth"},
          "sensors",
          "breachFactor"},
         {"figure-5a",
          "Figure 5(a): more sensors at a fixed bandwidth",
          "As the paper states, M = 50 and f = 8, at three bandwidths. Its text gives neither "
          "those nor the range of N, so they are our choice.",
          WithPartitioners({{"sensors", "20:100:20"},
                            {"targets", "50"},
                            {"bandwidth", "2,4,10"},
                            {"breachFactor", "8"}}),
          {},
          "sensors",
          "bandwidth"},
         {"figure-5b",
          "Figure 5(b): more bandwidth",
          "As the paper states, N = 40 and M = 50. Its text gives neither the bandwidths nor the "
          "breach factors, so we take the divisors of 40 from 2 to 20, and those of Figure 4.",
          WithPartitioners({{"sensors", "40"},
                            {"targets", "50"},
                            {"bandwidth", "2,4,5,8,10,20"},
                            {"breachFactor", "4,8"}}),
          {},
          "bandwidth",
          "breachFactor"}}};
    return figures;
}

FigureData
ReadFigure(const PaperFigure& figure, const Study& study, const Store& store)
{
    FigureData data;
    const uint64_t points = study.CountPoints();
    for (uint64_t point = 0; point < points; ++point)
    {
        const Json settings = GetSettings(study, point);
        const std::size_t x = Place(data.xs, settings.at(figure.x));
        const std::size_t panel = Place(data.panelValues, settings.at(figure.panel));
        data.panels.resize(data.panelValues.size());
        FigureData::Runs rates;
        FigureData::Runs bounds;
        for (const RunRow& row : ReadRows(study, store, point))
        {
            const double pairs =
                row.figures.at("subset_count").get<double>() * settings.at("targets").get<double>();
            rates.push_back(row.figures.at("breach_rate"));
            bounds.push_back(row.figures.at("lower_bound").get<double>() / pairs);
        }
        const auto put = [&](const std::string& name, const FigureData::Runs& runs) {
            const auto* const found = std::find(PAPER_CURVES.begin(), PAPER_CURVES.end(), name);
            FigureData::Curve& curve = data.panels[panel].at(found - PAPER_CURVES.begin());
            curve.resize(std::max(curve.size(), x + 1));
            curve[x] = runs;
        };
        put(settings.at("partitioner"), rates);
        put(PAPER_CURVES.back(), bounds); // the same under each of the three
    }
    return data;
}

ErrorPlot
MakePlot(const PaperFigure& figure, const FigureData& data)
{
    ErrorPlot plot;
    plot.xLabel = LabelAxis(figure.x);
    plot.xLabel += figure.zips.empty() ? "" : ", with M = N and W = N/5";
    plot.tiers = {{"breach rate", {}}};
    plot.legend = {"RELAXATION", "MINBREACH", "anneal", "lower bound"};
    for (std::size_t p = 0; p < data.panels.size(); ++p)
    {
        ErrorPlot::Panel& panel = plot.tiers[0].panels.emplace_back();
        plot.titles.push_back(LabelValue(figure.panel, FormatNumber(data.panelValues[p])));
        for (const FigureData::Curve& curve : data.panels[p])
        {
            ErrorPlot::Curve& marks = panel.emplace_back();
            for (std::size_t x = 0; x < curve.size(); ++x)
            {
                Sample sample;
                for (const double rate : curve[x])
                {
                    sample.Add(rate);
                }
                marks.push_back({data.xs[x], sample.GetMean(), sample.GetMargin()});
            }
        }
    }
    return plot;
}

} // namespace ns3::wsn
