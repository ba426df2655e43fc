// SPDX-License-Identifier: GPL-2.0-only

// Plots the batteries of two sensors that take turns, with ns-3's GnuplotHelper.
// It writes remaining-energy.plt and its data. Then run: gnuplot remaining-energy.plt

#include "ns3/core-module.h"
#include "ns3/stats-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>

using namespace ns3;

int
main(int argc, char* argv[])
{
    CommandLine(__FILE__).Parse(argc, argv);

    wsn::ScenarioHelper scenario;
    scenario.SetCoverageMap(wsn::CoverageMap(2, 1, {{0, 0}, {1, 0}}));
    scenario.SetBandwidth(1);
    scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(50));
    const wsn::Network network = scenario.Install();

    GnuplotHelper plot;
    plot.ConfigurePlot("remaining-energy", "Two sensors take turns", "time (s)", "energy (J)");
    plot.GetAggregator()->SetExtra("set xtics 3600");
    plot.PlotProbe("ns3::DoubleProbe",
                   "/NodeList/*/$ns3::wsn::Battery/RemainingEnergy",
                   "Output",
                   "node");

    Simulator::Run();
    std::cout << network.GetSummary();
    Simulator::Destroy();
    return 0;
}
