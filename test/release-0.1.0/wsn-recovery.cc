// SPDX-License-Identifier: GPL-2.0-only

// The recovery effect: a battery that rests between short bursts gives more than one that is
// drained at a stretch. Four sensors take turns to watch one target, in long and in short shifts.

#include "ns3/core-module.h"
#include "ns3/energy-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iomanip>
#include <iostream>

using namespace ns3;
using namespace ns3::energy;

namespace
{

/** @return the network's lifetime, in minutes */
double
Live(const std::string& source, double joules, const Time& shift)
{
    wsn::ScenarioHelper scenario;
    scenario.SetCoverageMap(wsn::CoverageMap(4, 1, {{0, 0}, {1, 0}, {2, 0}, {3, 0}}));
    scenario.SetBandwidth(1);
    scenario.SetSchedulerAttribute("Cycle", TimeValue(Seconds(10)));
    scenario.SetSchedulerAttribute("Shift", TimeValue(shift));
    scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(joules));
    scenario.SetEnergySource(source); // which takes the battery's energy and voltage
    const wsn::Network network = scenario.Install();
    Simulator::Run();
    Simulator::Destroy();
    return network.GetSummary().simulated.GetMinutes();
}

} // namespace

int
main(int argc, char* argv[])
{
    // ns-3 would call this battery dead with a tenth left.
    const std::string rv = RvBatteryModel::GetTypeId().GetName();
    Config::SetDefault(rv + "::RvBatteryModelLowBatteryThreshold", DoubleValue(0));

    double joules = 4;
    CommandLine commandLine(__FILE__);
    commandLine.AddValue("joules", "Each sensor's energy", joules);
    commandLine.Parse(argc, argv);

    std::cout << "lifetime in minutes   ideal battery   RvBatteryModel\n"
              << std::fixed << std::setprecision(1);
    for (const char* shift : {"1h", "5min", "1min", "10s"})
    {
        std::cout << "shifts of " << std::setw(4) << shift << std::setw(21)
                  << Live("ideal", joules, Time(shift)) << std::setw(17)
                  << Live(rv, joules, Time(shift)) << '\n';
    }
    return 0;
}
