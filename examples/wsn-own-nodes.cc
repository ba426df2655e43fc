// SPDX-License-Identifier: GPL-2.0-only

// The script's own nodes, targets given in C++, and two classes of sensor.

#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>
#include <vector>

using namespace ns3;

namespace
{

struct SensorClass
{
    const char* name;
    double range;        //!< in meters
    double battery;      //!< in joules
    double awakeCurrent; //!< in amperes
};

/** @return the class of sensor i: every third is a camera */
SensorClass
ClassOf(uint32_t i)
{
    return i % 3 == 0 ? SensorClass{"camera", 35, 3000, 9e-3}
                      : SensorClass{"mote", 20, 1000, 1.8e-3};
}

} // namespace

int
main(int argc, char* argv[])
{
    CommandLine(__FILE__).Parse(argc, argv);

    // Eight nodes, in two rows of four.
    NodeContainer nodes;
    nodes.Create(8);
    const auto grid = CreateObject<GridPositionAllocator>();
    grid->SetN(4);
    grid->SetDeltaX(20);
    grid->SetDeltaY(20);
    MobilityHelper mobility;
    mobility.SetPositionAllocator(grid);
    mobility.Install(nodes);

    std::vector<double> ranges(nodes.GetN());
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        ranges[i] = ClassOf(i).range;
    }
    wsn::ScenarioHelper scenario;
    scenario.SetRanges(ranges);
    scenario.SetTargets({{5, 5}, {30, 10}, {55, 15}, {10, 30}, {45, -5}});
    scenario.SetBandwidth(2);
    scenario.SetPartitioner("anneal");
    const wsn::Network network = scenario.Install(nodes);

    // Each sensor's own battery and current: after Install(), and before Run().
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        const SensorClass kind = ClassOf(i);
        network.GetBattery(i)->SetAttribute("InitialEnergy", DoubleValue(kind.battery));
        const auto mote = network.GetSensor(i)->GetEnergyModel();
        mote->SetAttribute("AwakeCurrent", DoubleValue(kind.awakeCurrent));
    }

    Simulator::Run();
    std::cout << network.GetSummary() << '\n';
    for (uint32_t i = 0; i < nodes.GetN(); ++i)
    {
        if (const auto death = network.GetMonitor()->GetSensorSummary(i).death)
        {
            std::cout << "sensor " << i << ", a " << ClassOf(i).name << ", died after "
                      << death->ToInteger(Time::H) << " h\n";
        }
    }
    Simulator::Destroy();
    return 0;
}
