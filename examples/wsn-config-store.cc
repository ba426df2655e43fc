// SPDX-License-Identifier: GPL-2.0-only

// Saves a run's attributes with ns-3's ConfigStore, or repeats the run from such a file.

#include "ns3/config-store-module.h"
#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <fstream>
#include <iostream>

using namespace ns3;

int
main(int argc, char* argv[])
{
    std::string file = "attributes.txt";
    bool load = false;
    CommandLine commandLine(__FILE__);
    commandLine.AddValue("file", "Where the attributes are kept", file);
    commandLine.AddValue("load", "Read them from there, and do not write them", load);
    commandLine.Parse(argc, argv);
    if (load && !std::ifstream(file)) // ConfigStore would load nothing, and not say so
    {
        std::cerr << "cannot read " << file << '\n';
        return 2;
    }

    Config::SetDefault("ns3::ConfigStore::Filename", StringValue(file));
    Config::SetDefault("ns3::ConfigStore::Mode", StringValue(load ? "Load" : "Save"));
    ConfigStore store;
    store.ConfigureDefaults(); // with RngRun, so before Install()

    wsn::ScenarioHelper scenario;
    if (!load)
    {
        scenario.SetBandwidth(4);
        scenario.SetSchedulerAttribute("Shift", TimeValue(Minutes(10)));
        scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(100));
        scenario.SetBatterySpread(0.3);
    }
    const wsn::Network network = scenario.Install();
    store.ConfigureAttributes(); // those of the objects, so after Install()

    Simulator::Run();
    std::cout << network.GetSummary();
    Simulator::Destroy();
    return 0;
}
