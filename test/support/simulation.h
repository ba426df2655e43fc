// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_SIMULATION_H
#define WSN_TEST_SIMULATION_H

#include "fixture.h"
#include "maps.h"
#include "scripted-partitioner.h"

#include "ns3/double.h"
#include "ns3/simulator.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"
#include "ns3/wsn-scenario-helper.h"

#include <cmath>

namespace ns3::wsn
{

// The default mote, from its data sheets.
constexpr double SLEEP_WATTS = 3 * 5.1e-6;
constexpr double AWAKE_WATTS = 3 * 1.8e-3;
constexpr double TX_WATTS = 3 * 19.5e-3;
constexpr double RX_WATTS = 3 * 21.8e-3;
constexpr double AIRTIME = 32 * 8 / 250e3;
constexpr double CYCLE = 60;

/** The mean power of an awake sensor that reports in every cycle. */
constexpr double REPORTING_WATTS = AWAKE_WATTS + (TX_WATTS - AWAKE_WATTS) * AIRTIME / CYCLE;

/** Sets up, runs and inspects whole networks. */
class Simulation : public Sandbox
{
  protected:
    /** Sets an attribute of the scheduler from its text. */
    void Set(const std::string& name, const std::string& value)
    {
        scenario.SetSchedulerAttribute(name, StringValue(value));
    }

    void SetBattery(double joules)
    {
        scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(joules));
    }

    /** Sets an attribute of the link from its text. */
    void SetOnLink(const std::string& name, const std::string& value)
    {
        scenario.SetLinkAttribute(name, StringValue(value));
    }

    /** Installs a network that follows the schedule, whatever the size of its subsets. */
    Network InstallWith(const Schedule& schedule)
    {
        scenario.SetPartitioner("Scripted");
        Network network = scenario.Install();
        const auto partitioner = DynamicCast<ScriptedPartitioner>(network.GetPartitioner());
        partitioner->Follow(schedule);
        partitioner->ignoresBandwidth = true;
        return network;
    }

    static Summary Finish(const Network& network)
    {
        Simulator::Run();
        Simulator::Destroy();
        return network.GetSummary();
    }

    Summary Simulate()
    {
        return Finish(scenario.Install());
    }

    ScenarioHelper scenario;
};

/** Matches the share of so many independent trials, to four standard errors. */
inline auto
IsShare(double probability, double trials)
{
    return testing::DoubleNear(probability,
                               4 * std::sqrt(probability * (1 - probability) / trials));
}

inline double
Divide(uint64_t part, uint64_t whole)
{
    return static_cast<double>(part) / static_cast<double>(whole);
}

/** Calls a function from a trace source. */
template <typename... Arguments, typename Function>
void
Listen(const Ptr<Object>& object, const std::string& source, const Function& function)
{
    ASSERT_TRUE(object->TraceConnectWithoutContext(source, Callback<void, Arguments...>(function)));
}

} // namespace ns3::wsn

#endif // WSN_TEST_SIMULATION_H
