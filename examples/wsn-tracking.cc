// SPDX-License-Identifier: GPL-2.0-only

// A cart rolls down an aisle of three sensors. One fails on cue, and its relief joins later.

#include "ns3/core-module.h"
#include "ns3/mobility-module.h"
#include "ns3/network-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>

using namespace ns3;

int
main(int argc, char* argv[])
{
    CommandLine(__FILE__).Parse(argc, argv);

    NodeContainer sensors(4);
    const auto places = CreateObject<ListPositionAllocator>();
    for (const double x : {10, 30, 50, 30}) // the last is the relief of the second
    {
        places->Add(Vector(x, 0, 0));
    }
    MobilityHelper mobility;
    mobility.SetPositionAllocator(places);
    mobility.Install(sensors);

    const NodeContainer cart(1);
    const auto wheels = CreateObject<ConstantVelocityMobilityModel>();
    cart.Get(0)->AggregateObject(wheels);
    wheels->SetVelocity({0.1, 0, 0}); // from the origin, so it is past the aisle after 10 minutes

    wsn::ScenarioHelper scenario;
    scenario.SetTargetNodes(cart);
    scenario.SetRanges({10});
    scenario.EnableMobility();
    scenario.SetPartitioner("always-on");
    scenario.SetSchedulerAttribute("Cycle", TimeValue(Seconds(1)));
    scenario.SetSchedulerAttribute("StopTime", TimeValue(Minutes(10)));
    const wsn::Network network = scenario.Install(sensors);

    Simulator::Schedule(Seconds(250), &wsn::Network::Fail, &network, 1);
    network.GetSensor(3)->SetStartTime(Seconds(340));

    Simulator::Run();
    std::cout << network.GetSummary();
    Simulator::Destroy();
    return 0;
}
