// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/rng-seed-manager.h"

#include <cmath>

namespace ns3::wsn
{
namespace
{

using ClosedForm = Simulation;

TEST_F(ClosedForm, WithNoDeathsTheDeliveredBreachIsThePlanned)
{
    for (const char* partitioner : {"minbreach", "relaxation", "random"})
    {
        for (const uint32_t channels : {0, 1, 3})
        {
            scenario.SetRandomCoverage(33, 50, 8);
            scenario.SetBandwidth(7);
            scenario.SetPartitioner(partitioner);
            scenario.SetLinkAttribute("Channels", UintegerValue(channels));
            Set("StopTime", "15h"); // three rotations of five subsets
            const PartitionResult plan = scenario.Partition();
            const double rate =
                static_cast<double>(CountBreach(plan.input.map, GetSets(plan.schedule))) / 250;
            const Summary summary = Simulate();
            EXPECT_GT(rate, 0.1);
            EXPECT_DOUBLE_EQ(summary.plannedBreachRate.value(), rate);
            EXPECT_DOUBLE_EQ(summary.sensingBreachRate.value(), rate);
            EXPECT_DOUBLE_EQ(summary.breachRate.value(), rate);
            EXPECT_EQ(summary.longestBreach.GetHours(), plan.measures.longestBreachShifts);
            EXPECT_EQ(summary.reportsDelivered, 3U * 33 * 60);
            EXPECT_EQ(summary.samplesLost, 0U);
            EXPECT_EQ(summary.epochs, 3U);
        }
    }
}

TEST_F(ClosedForm, WithFreeSleepLifetimeIsKTimesOneSensorsAwakeLife)
{
    const double awakeLife = 200 / REPORTING_WATTS;
    scenario.SetMoteAttribute("SleepCurrent", DoubleValue(0));
    SetBattery(200);
    for (const char* partitioner : {"minbreach", "relaxation", "random"})
    {
        for (const uint32_t subsets : {1, 2, 4, 12})
        {
            scenario.SetRandomCoverage(12, 20, 4);
            scenario.SetBandwidth(12 / subsets);
            scenario.SetPartitioner(partitioner);
            const Summary summary = Simulate();
            // Each subset's last cycle is paid for in part and counted in full.
            EXPECT_EQ(summary.lifetime, Seconds(subsets * CYCLE * std::ceil(awakeLife / CYCLE)));
            EXPECT_EQ(summary.stopReason, StopReason::END);
            EXPECT_EQ(summary.simulated, summary.lifetime);
        }
    }
}

TEST_F(ClosedForm, WithCostlySleepLifetimeFollowsTheDutyCycle)
{
    // A sensor is awake for 1/K of the time. With one-cycle shifts no subset gets far ahead.
    Set("Shift", "60s");
    SetBattery(500);
    for (const double sleepCurrent : {5.1e-6, 3e-4})
    {
        scenario.SetMoteAttribute("SleepCurrent", DoubleValue(sleepCurrent));
        const double watts = REPORTING_WATTS / 4 + 3 * sleepCurrent * 3 / 4;
        const Summary summary = Simulate();
        EXPECT_NEAR(summary.lifetime.value().GetSeconds(), 500 / watts, 4 * CYCLE);
        EXPECT_NEAR(summary.firstDeath.value().GetSeconds(), 500 / watts, 4 * CYCLE);
    }
}

TEST_F(ClosedForm, JoulesPerStateAddUpToWhatTheBatteriesLost)
{
    SetBattery(30);
    scenario.SetRandomCoverage(23, 10, 3);
    scenario.SetLinkAttribute("Channels", UintegerValue(3));
    for (const char* stop : {"5000s", "0s"})
    {
        Set("StopTime", stop);
        const Network network = scenario.Install();
        const Summary summary = Finish(network);
        double lost = 0;
        for (uint32_t i = 0; i < 23; ++i)
        {
            const MoteEnergyModel& mote = *network.GetSensor(i)->GetEnergyModel();
            const SensorSummary sensor = network.GetMonitor()->GetSensorSummary(i);
            const double asleep = mote.GetEnergyConsumption(MoteEnergyModel::ASLEEP);
            const double awake = mote.GetEnergyConsumption(MoteEnergyModel::AWAKE);
            const double transmit = mote.GetEnergyConsumption(MoteEnergyModel::TRANSMIT);
            const double drawn = 30 - network.GetBattery(i)->GetRemainingEnergy();
            EXPECT_NEAR(asleep + awake + transmit, drawn, 1e-9);
            EXPECT_EQ(mote.GetEnergyConsumption(MoteEnergyModel::RECEIVE), 0);
            EXPECT_NEAR(transmit, sensor.reportsSent * AIRTIME * TX_WATTS, 1e-12);
            EXPECT_NEAR(asleep / SLEEP_WATTS + awake / AWAKE_WATTS + transmit / TX_WATTS,
                        sensor.death.value_or(summary.simulated).GetSeconds(),
                        1e-6);
            lost += drawn;
        }
        EXPECT_NEAR(summary.energyUsed, lost, 1e-8);
    }
}

TEST_F(ClosedForm, TwiceWAwakeSensorsWaitOneCycle)
{
    scenario.SetCoverageMap(MakeMap(6, {{0}, {1}, {2}, {3}, {4}, {5}}));
    scenario.SetBandwidth(3);
    Set("Shift", "7min"); // an odd number of cycles, so that turns carry across epochs
    Set("StopTime", "100min");
    const Network network = InstallWith({{{0, 1, 2, 3, 4, 5}, 1}});
    Listen<const Report&>(network.GetBaseStation(), "Report", [](const Report& report) {
        const bool first = Now() < Minutes(1);
        EXPECT_EQ(Now() - report.oldestSample, Minutes(first ? 0 : 1) + MicroSeconds(1024));
        EXPECT_EQ(report.samples, first ? 1U : 2U);
    });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.reportsDelivered, 300U);
    EXPECT_EQ(summary.latencyP95, Minutes(1) + MicroSeconds(1024));
    EXPECT_EQ(summary.latencyMax, Minutes(1) + MicroSeconds(1024));
    EXPECT_NEAR(summary.latencyMean.value().GetSeconds(), 0.99 * CYCLE + AIRTIME, 1e-9);
    EXPECT_EQ(summary.sensingBreachRate, 0);
    EXPECT_EQ(summary.breachRate, 0.5);
    EXPECT_EQ(summary.longestBreach, Minutes(1));
    EXPECT_EQ(summary.samplesLost, 0U);
}

TEST_F(ClosedForm, OneChannelAddsAnAirtimeForEachSlot)
{
    scenario.SetLinkAttribute("Channels", UintegerValue(1));
    scenario.SetLinkAttribute("PacketSize", UintegerValue(125)); // 4 ms
    Set("StopTime", "2h");
    const Summary summary = Simulate();
    EXPECT_EQ(summary.latencyMean, MilliSeconds(22));
    EXPECT_EQ(summary.latencyMax, MilliSeconds(40));
}

TEST_F(ClosedForm, ARandomPartitionBreachesAtOneMinusOneOverFToTheW)
{
    constexpr int RUNS = 300;
    scenario.SetPartitioner("random");
    for (const auto& [bandwidth, f] : {std::pair(10, 8.0), {4, 4.0}, {2, 2.5}})
    {
        scenario.SetRandomCoverage(40, 50, f);
        scenario.SetBandwidth(bandwidth);
        double mean = 0;
        for (int run = 1; run <= RUNS; ++run)
        {
            RngSeedManager::SetRun(run);
            mean += scenario.Partition().measures.breachRate / RUNS;
        }
        // The (subset, target) pairs are independent, so this is four standard errors.
        const double p = std::pow(1 - 1 / f, bandwidth);
        EXPECT_NEAR(mean, p, 4 * std::sqrt(p * (1 - p) / (RUNS * 50 * 40.0 / bandwidth)));
    }
}

TEST_F(ClosedForm, WithFreeSleepAndShortShiftsMaxLifetimeLivesAsLongAsItsPlan)
{
    scenario.SetPartitioner("max-lifetime");
    scenario.SetRandomCoverage(25, 20, 3);
    scenario.SetBatterySpread(0.5);
    scenario.SetMoteAttribute("SleepCurrent", DoubleValue(0));
    SetBattery(300);
    Set("Shift", "1min");
    for (const auto& [bandwidth, limit] :
         {std::pair(UNLIMITED_BANDWIDTH, "0"), std::pair(4U, "0"), std::pair(3U, "0.15")})
    {
        scenario.SetBandwidth(bandwidth);
        Set("BreachLimit", limit);
        const double planned = scenario.Partition().plannedLifetime / REPORTING_WATTS;
        ASSERT_GT(planned, 500 * CYCLE);
        const Summary summary = Simulate();
        EXPECT_NEAR(summary.lifetime.value().GetSeconds(), planned, 0.01 * planned);
        EXPECT_NEAR(summary.coverageLifetime.GetSeconds(), planned, 0.01 * planned);
    }
}

TEST_F(ClosedForm, WithTwoClassesOfCurrentMaxLifetimeLivesAsLongAsItsPlan)
{
    // A cover takes two of three kinds, and one kind draws a quarter of the current. So one of the
    // other twenty is awake at a time. A plan in joules wakes two of them for a third of the time.
    Sets covers;
    for (uint32_t sensor = 0; sensor < 30; ++sensor)
    {
        covers.push_back({sensor % 3, (sensor + 1) % 3});
    }
    scenario.SetCoverageMap(MakeMap(3, covers));
    scenario.SetPartitioner("max-lifetime");
    scenario.SetBandwidth(2);
    SetBattery(100);
    const double life = 20 * 100 / (REPORTING_WATTS + 19 * SLEEP_WATTS);
    for (const char* rule : {"subset", "mean"})
    {
        // On the mean, a thrifty sensor may be awake alone for 3% of the time.
        const bool mean = std::string(rule) == "mean";
        const double planned =
            mean ? 20 * 100 / (0.97 * REPORTING_WATTS + 19.03 * SLEEP_WATTS) : life;
        scenario.SetPartitionerAttribute("BreachRule", StringValue(rule));
        Set("BreachLimit", "0.01");
        const Network network = scenario.Install();
        for (uint32_t sensor = 0; sensor < 30; sensor += 3)
        {
            network.GetSensor(sensor)->GetEnergyModel()->SetAttribute("AwakeCurrent",
                                                                      DoubleValue(0.45e-3));
        }
        std::vector<ProvedBounds> plans;
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [&](const Epoch& epoch) {
            plans.push_back(epoch.proved);
        });
        const double lived = Finish(network).lifetime.value().GetSeconds();
        EXPECT_NEAR(plans.at(0).plannedSeconds.value(), planned, 1e-6 * planned) << rule;
        EXPECT_EQ(plans.at(0).seconds, plans.at(0).plannedSeconds) << rule;
        EXPECT_NEAR(lived, planned, 0.01 * planned) << rule;
    }
}

TEST_F(ClosedForm, DisjointCoversCallOnTheSparesOneAfterAnother)
{
    // One large sensor watches target 0, so there is one cover at a time.
    WriteFile("pairs.csv", "sensor,target\nmain,0\na,1\nb,1\nc,1\n");
    WriteFile("sensors.csv", "id,battery\nmain,1000\na,10\nb,20\nc,30\n");
    DeploymentSpec spec;
    spec.coverageFile = "pairs.csv";
    spec.sensorFile = "sensors.csv";
    scenario.SetDeployment(spec);
    scenario.SetPartitioner("disjoint-covers");
    scenario.SetMoteAttribute("SleepCurrent", DoubleValue(0));
    const Summary summary = Simulate();
    EXPECT_NEAR(summary.lifetime.value().GetSeconds(), 60 / REPORTING_WATTS, 3 * CYCLE);
    EXPECT_EQ(summary.breachRate, 0);
}

} // namespace
} // namespace ns3::wsn
