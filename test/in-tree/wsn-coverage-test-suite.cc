// SPDX-License-Identifier: GPL-2.0-only

// The suite that ns-3's test.py runs: a few known answers from each layer, to show that the module
// works in the tree where it was built. The full tests are the standalone build's.

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/simulator.h"
#include "ns3/test.h"
#include "ns3/wsn-scenario-helper.h"

#include <string>

namespace ns3::wsn
{
namespace
{

/** The joules that keep a sensor awake for an hour, at 3 V and 1.8 mA. */
constexpr double HOUR_AWAKE = 3600 * 3 * 1.8e-3;

/** Four sensors on a ring, each covering the two targets beside it. Opposite ones cover all. */
ScenarioHelper
MakeRing()
{
    ScenarioHelper scenario;
    scenario.SetCoverageMap(
        CoverageMap(4, 4, {{0, 0}, {0, 1}, {1, 1}, {1, 2}, {2, 2}, {2, 3}, {3, 3}, {3, 0}}));
    scenario.SetBandwidth(2);
    return scenario;
}

Summary
Simulate(const ScenarioHelper& scenario)
{
    const Network network = scenario.Install();
    Simulator::Run();
    Simulator::Destroy();
    return network.GetSummary();
}

class PartitionCase : public TestCase
{
  public:
    explicit PartitionCase(const std::string& partitioner)
        : TestCase(partitioner + " finds the two covers of a ring"),
          m_partitioner(partitioner)
    {
    }

  private:
    void DoRun() override
    {
        ScenarioHelper scenario = MakeRing();
        scenario.SetPartitioner(m_partitioner);
        const PartitionResult result = scenario.Partition();
        NS_TEST_EXPECT_MSG_EQ(result.schedule.size(), 2, "subsets");
        NS_TEST_EXPECT_MSG_EQ(result.measures.breach, 0, "breach");
    }

    std::string m_partitioner;
};

class LifetimeCase : public TestCase
{
  public:
    /** @param usable the share of a battery that the source gives before it calls itself empty */
    LifetimeCase(const std::string& source, double usable)
        : TestCase("two subsets live twice as long as one, on the source " + source),
          m_source(source),
          m_usable(usable)
    {
    }

  private:
    void DoRun() override
    {
        ScenarioHelper scenario = MakeRing();
        scenario.SetEnergySource(m_source);
        scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(1.495 * HOUR_AWAKE / m_usable));
        scenario.SetMoteAttribute("SleepCurrent", DoubleValue(0));
        scenario.SetMoteAttribute("TxCurrent", DoubleValue(1.8e-3));
        const Summary summary = Simulate(scenario);
        // Each lasts 89.7 minutes awake, which is 90 cycles.
        NS_TEST_EXPECT_MSG_EQ(summary.lifetime.value_or(Time(0)), Minutes(180), "lifetime");
        NS_TEST_EXPECT_MSG_EQ(summary.reportsDelivered, 360, "reports of four sensors");
        NS_TEST_EXPECT_MSG_EQ(summary.breachRate.value_or(1), 0, "breach rate");
    }

    std::string m_source;
    double m_usable;
};

class RadioCase : public TestCase
{
  public:
    RadioCase()
        : TestCase("IEEE 802.15.4 delivers each report in the standard's time")
    {
    }

  private:
    void DoRun() override
    {
        ScenarioHelper scenario = MakeRing();
        scenario.SetLink("lr-wpan", "Acks", BooleanValue(true));
        scenario.SetSchedulerAttribute("StopTime", TimeValue(Hours(4)));
        const Summary summary = Simulate(scenario);
        NS_TEST_EXPECT_MSG_EQ(summary.reportsDelivered, 480, "reports, two a minute");
        NS_TEST_EXPECT_MSG_EQ(summary.link.acksSent, 480, "acknowledgments");
        // 2.08 ms, and a backoff of up to 7 times 0.32 ms.
        NS_TEST_EXPECT_MSG_EQ_TOL(summary.latencyMax.value_or(Time(0)).GetSeconds(),
                                  4.32e-3,
                                  1e-6,
                                  "the longest latency");
    }
};

class WsnCoverageTestSuite : public TestSuite
{
  public:
    WsnCoverageTestSuite()
        : TestSuite("wsn-coverage", Type::UNIT)
    {
        for (const char* partitioner : {"minbreach",
                                        "relaxation",
                                        "greedy",
                                        "anneal",
                                        "exact",
                                        "disjoint-covers",
                                        "max-lifetime"})
        {
            AddTestCase(new PartitionCase(partitioner));
        }
        AddTestCase(new LifetimeCase("ideal", 1));
        AddTestCase(new LifetimeCase("basic", 0.9));
        AddTestCase(new RadioCase);
    }
};

WsnCoverageTestSuite g_suite;

} // namespace
} // namespace ns3::wsn
