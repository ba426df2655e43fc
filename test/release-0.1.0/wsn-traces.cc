// SPDX-License-Identifier: GPL-2.0-only

// Follows a tiny network, on the script's own nodes, through its trace sources.

#include "ns3/core-module.h"
#include "ns3/network-module.h"
#include "ns3/wsn-coverage-module.h"

#include <iostream>

using namespace ns3;

namespace
{

std::ostream&
At(const Time& time)
{
    return std::cout << time.GetSeconds() << " s\t";
}

void
OnEpoch(const wsn::Epoch& epoch)
{
    At(Simulator::Now()) << "epoch " << epoch.index << " puts " << epoch.input.living.size()
                         << " sensors in " << epoch.schedule.size() << " subsets\n";
}

void
OnShift(uint32_t index, const wsn::Subset& subset)
{
    At(Simulator::Now()) << "subset " << index << " wakes " << subset.sensors.size()
                         << " sensors\n";
}

void
OnReport(const wsn::Report& report)
{
    At(Simulator::Now()) << "report from sensor " << report.sensor << " after "
                         << (Simulator::Now() - report.oldestSample).As(Time::MS) << '\n';
}

void
OnBreach(uint32_t target, bool breached, Time since)
{
    At(Simulator::Now()) << "target " << target << " has been "
                         << (breached ? "breached" : "covered") << " since " << since.GetSeconds()
                         << " s\n";
}

void
OnDeath(uint32_t sensor)
{
    At(Simulator::Now()) << "sensor " << sensor << " dies\n";
}

} // namespace

int
main(int argc, char* argv[])
{
    CommandLine(__FILE__).Parse(argc, argv);

    NodeContainer sensors;
    sensors.Create(4);

    wsn::ScenarioHelper scenario;
    scenario.SetCoverageMap(wsn::CoverageMap(4, 3, {{0, 0}, {0, 1}, {1, 1}, {2, 2}, {3, 0}}));
    scenario.SetBandwidth(2);
    scenario.SetSchedulerAttribute("Shift", TimeValue(Minutes(1)));
    scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(0.5));
    const wsn::Network network = scenario.Install(sensors);

    network.GetScheduler()->TraceConnectWithoutContext("Epoch", MakeCallback(&OnEpoch));
    network.GetScheduler()->TraceConnectWithoutContext("ShiftStart", MakeCallback(&OnShift));
    network.GetBaseStation()->TraceConnectWithoutContext("Report", MakeCallback(&OnReport));
    network.GetMonitor()->TraceConnectWithoutContext("Breach", MakeCallback(&OnBreach));
    // Applications can also be reached by path.
    Config::ConnectWithoutContext(
        "/NodeList/*/ApplicationList/*/$ns3::wsn::SensorApplication/Death",
        MakeCallback(&OnDeath));

    Simulator::Run();
    std::cout << '\n' << network.GetSummary();
    Simulator::Destroy();
    return 0;
}
