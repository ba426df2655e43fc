// SPDX-License-Identifier: GPL-2.0-only

// A first scenario: the paper's random network under RELAXATION, to the end of its life.

#include "ns3/core-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>

using namespace ns3;

int
main(int argc, char* argv[])
{
    uint32_t bandwidth = 10;
    CommandLine commandLine(__FILE__);
    commandLine.AddValue("bandwidth", "W, the reports that a cycle can carry", bandwidth);
    commandLine.Parse(argc, argv);

    wsn::ScenarioHelper scenario;
    scenario.SetRandomCoverage(40, 50, 8.0); // sensors, targets, breach factor
    scenario.SetBandwidth(bandwidth);
    scenario.SetPartitioner("ns3::wsn::RelaxationPartitioner");
    const wsn::Network network = scenario.Install(); // or Install(nodes), on your own nodes

    Simulator::Run(); // returns when nothing is left to schedule
    std::cout << network.GetSummary();
    Simulator::Destroy();
    return 0;
}
