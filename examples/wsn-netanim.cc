// SPDX-License-Identifier: GPL-2.0-only

// Writes animation.xml for NetAnim, and the run's logs beside it. Sensors are green awake, blue
// asleep and black dead, and are labeled with their joules. Targets are gray, or red if breached.

#include "ns3/core-module.h"
#include "ns3/netanim-module.h"
#include "ns3/network-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>

using namespace ns3;
using Mote = wsn::MoteEnergyModel;

int
main(int argc, char* argv[])
{
    std::string out = "results";
    CommandLine commandLine(__FILE__);
    commandLine.AddValue("out", "The output folder", out);
    commandLine.Parse(argc, argv);

    wsn::DeploymentSpec spec;
    spec.sensors = 12;
    spec.targets = 8;
    spec.area = {100, 100, 0};
    spec.range = 40;
    wsn::ScenarioHelper scenario;
    scenario.SetDeployment(spec);
    scenario.SetBandwidth(4);
    scenario.SetSchedulerAttribute("Cycle", TimeValue(Seconds(1)));
    scenario.SetSchedulerAttribute("Shift", TimeValue(Seconds(10)));
    scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(0.25));
    const wsn::Network network = scenario.Install();
    wsn::RunLog log(network, out);

    // NetAnim draws only nodes, and only those that exist before it does.
    const wsn::Deployment& deployment = network.GetDeployment();
    const NodeContainer& sensors = network.GetSensorNodes();
    const NodeContainer targets(deployment.map.GetTargetCount());
    const auto place = [](const NodeContainer& nodes, const std::vector<wsn::Point>& points) {
        for (uint32_t i = 0; i < nodes.GetN(); ++i)
        {
            AnimationInterface::SetConstantPosition(nodes.Get(i), points[i].x, points[i].y);
        }
    };
    place(sensors, deployment.sensorPositions);
    place(targets, deployment.targetPositions);
    place(network.GetBaseStationNode(), {{50, 50, 0}});

    AnimationInterface animation(out + "/animation.xml");
    animation.SetMobilityPollInterval(Days(1)); // nothing moves
    animation.UpdateNodeDescription(network.GetBaseStationNode(), "base station");
    animation.UpdateNodeColor(network.GetBaseStationNode(), 230, 159, 0);
    const uint32_t energyId =
        animation.AddNodeCounter("Joules", AnimationInterface::DOUBLE_COUNTER);

    const auto showTarget = [&](uint32_t target, bool breached, const Time& /* since */) {
        const uint8_t pale = breached ? 0 : 200;
        animation.UpdateNodeColor(targets.Get(target), 200, pale, pale);
    };
    const auto showSensors = [&] {
        for (uint32_t i = 0; i < sensors.GetN(); ++i)
        {
            const Ptr<Mote> mote = network.GetSensor(i)->GetEnergyModel();
            const double joules = mote->GetRemainingEnergy();
            const bool asleep = mote->GetState() == Mote::ASLEEP;
            const bool awake = !asleep && mote->GetState() != Mote::OFF;
            animation.UpdateNodeColor(sensors.Get(i), 0, awake ? 180 : 0, asleep ? 255 : 0);
            animation.UpdateNodeCounter(energyId, sensors.Get(i)->GetId(), joules);
            // NetAnim's own counter, a share, follows only a BasicEnergySource by itself.
            animation.UpdateNodeCounter(0,
                                        sensors.Get(i)->GetId(),
                                        network.GetBattery(i)->GetEnergyFraction());
            animation.UpdateNodeDescription(sensors.Get(i),
                                            std::to_string(joules).substr(0, 5) + " J");
        }
    };
    for (uint32_t i = 0; i < targets.GetN(); ++i)
    {
        animation.UpdateNodeDescription(targets.Get(i), deployment.targetIds[i]);
        showTarget(i, false, Time(0));
    }
    network.GetMonitor()->TraceConnectWithoutContext(
        "Breach",
        Callback<void, uint32_t, bool, Time>(showTarget));
    network.GetScheduler()->TraceConnectWithoutContext(
        "CycleStart",
        Callback<void, const wsn::Cycle&>([&](const wsn::Cycle&) { showSensors(); }));
    network.GetScheduler()->TraceConnectWithoutContext(
        "Death",
        Callback<void, uint32_t>([&](uint32_t) { showSensors(); }));

    Simulator::Run();
    log.Write();
    std::cout << network.GetSummary() << "\nOpen " << out << "/animation.xml in NetAnim.\n";
    Simulator::Destroy();
    return 0;
}
