// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/pointer.h"
#include "ns3/rng-seed-manager.h"

#include <algorithm>
#include <map>
#include <set>

namespace ns3::wsn
{
namespace
{

class RoughWorld : public Simulation
{
  protected:
    void SetEvents(const std::string& interval, const std::string& duration)
    {
        scenario.SetMonitorAttribute("EventInterval", StringValue(interval));
        scenario.SetMonitorAttribute("EventDuration", StringValue(duration));
    }

    /** Two targets, each watched by a sensor of its own. */
    void SetPair()
    {
        scenario.SetCoverageMap(CoverageMap(2, 2, {{0, 0}, {1, 1}}));
    }

    using Detections = std::map<std::pair<uint32_t, Time>, Time>;

    /** @param detections filled with when each event, by target and time, was detected */
    static void Record(const Network& network, Detections& detections)
    {
        Listen<uint32_t, Time>(
            network.GetMonitor(),
            "Detection",
            [&](uint32_t target, Time occurred) {
                EXPECT_TRUE(detections.emplace(std::pair(target, occurred), Now()).second);
            });
    }
};

TEST_F(RoughWorld, ATargetSeenByCSensorsIsBreachedWithProbabilityPToTheC)
{
    // Target t is seen by sensors 0 to t.
    scenario.SetCoverageMap(CoverageMap(3, 3, {{0, 0}, {0, 1}, {1, 1}, {0, 2}, {1, 2}, {2, 2}}));
    SetOnLink("PacketErrorRate", "0.4");
    Set("StopTime", "200h");
    for (const char* link : {"slotted", "lr-wpan"})
    {
        scenario.SetLink(link);
        const Network network = scenario.Install();
        const Summary summary = Finish(network);
        EXPECT_EQ(summary.sensingBreachRate, 0);
        EXPECT_EQ(summary.samplesLost, summary.reportsSent - summary.reportsDelivered);
        for (uint32_t target = 0; target < 3; ++target)
        {
            EXPECT_THAT(network.GetMonitor()->GetTargetSummary(target).breachTime.GetHours() / 200,
                        IsShare(std::pow(0.4, target + 1), 12000));
        }
    }
}

TEST_F(RoughWorld, AnyErrorModelDecidesAndALostReportStillCostsItsJoules)
{
    const auto errors = CreateObject<ReceiveListErrorModel>();
    errors->SetList({1, 2, 5});
    scenario.SetLinkAttribute("ErrorModel", PointerValue(errors));
    scenario.SetCoverageMap(CoverageMap(1, 1, {{0, 0}}));
    Set("StopTime", "10min");
    const Summary summary = Simulate();
    EXPECT_DOUBLE_EQ(summary.breachRate.value(), 0.3);
    EXPECT_EQ(summary.longestBreach, Minutes(2));
    EXPECT_NEAR(summary.wastedEnergy, 3 * AIRTIME * TX_WATTS, 1e-15);
    EXPECT_NEAR(summary.radioEnergy, 10 * AIRTIME * TX_WATTS, 1e-15);
    EXPECT_NEAR(summary.energyUsed, 600 * REPORTING_WATTS, 1e-12);

    SetOnLink("PacketErrorRate", "0.1");
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("not both"));
}

TEST_F(RoughWorld, AnErrorModelOfTheUsersStartsAfreshInEachRun)
{
    SetOnLink("ErrorModel", "ns3::BurstErrorModel[ErrorRate=0.3]");
    Set("StopTime", "1h");
    const Summary first = Simulate();
    EXPECT_GT(first.samplesLost, 100U);
    EXPECT_EQ(Simulate().breachRate, first.breachRate);
}

TEST_F(RoughWorld, WithFullCoverageDetectionTakesHalfACyclePlusTheAirtime)
{
    // The cycle is short, so that the airtime is fifty standard errors.
    SetPair();
    Set("Cycle", "20ms");
    Set("StopTime", "100s");
    for (const char* duration : {"0s", "20ms"})
    {
        SetEvents("2ms", duration);
        const Summary summary = Simulate();
        const EventMeasures events = summary.events.value();
        EXPECT_NEAR(events.count, 1e5, 4 * std::sqrt(1e5));
        EXPECT_EQ(events.missed, 0U);
        EXPECT_LT(events.pending, 50U);
        EXPECT_NEAR(events.latencyMean.value().GetSeconds(),
                    0.01 + AIRTIME,
                    4 * 0.02 / std::sqrt(12e5));
        EXPECT_NEAR(summary.detectionLatencyP95.value().GetSeconds(), 0.019 + AIRTIME, 1.5e-4);
        EXPECT_LE(summary.detectionLatencyMax.value().GetSeconds(), 0.02 + AIRTIME);
    }
}

TEST_F(RoughWorld, ShortEventsFallBetweenSamplesAndLongOnesWaitOutABreach)
{
    SetPair();
    Set("StopTime", "400h");
    SetEvents("1min", "15s");
    EventMeasures events = Simulate().events.value();
    EXPECT_THAT(Divide(events.missed, events.count), IsShare(0.75, 48000));

    // In a rotation of 120 min, a target's samples leave 59 gaps of 1 min and one of 61.
    scenario.SetBandwidth(1);
    SetEvents("1min", "0s");
    events = Simulate().events.value();
    EXPECT_EQ(events.missed, 0U);
    EXPECT_NEAR(events.latencyMean.value().GetMinutes(), (59 + 61.0 * 61) / 2 / 120, 0.4);
    SetEvents("1min", "10min");
    events = Simulate().events.value();
    EXPECT_THAT(Divide(events.missed, events.count), IsShare(51.0 / 120, 48000));
}

TEST_F(RoughWorld, AnUnwatchedEventIsPendingAtAStopAndMissedAtTheEndOfLife)
{
    scenario.SetCoverageMap(CoverageMap(1, 2, {{0, 0}}));
    SetEvents("10s", "0s");
    SetBattery(20);
    for (const bool stopped : {true, false})
    {
        Set("StopTime", stopped ? "1h" : "0s");
        const Network network = scenario.Install();
        Finish(network);
        const EventMeasures events = network.GetMonitor()->GetTargetSummary(1).events.value();
        EXPECT_GT(events.count, 280U);
        EXPECT_EQ(events.pending, stopped ? events.count : 0);
        EXPECT_EQ(events.missed, stopped ? 0 : events.count);
        EXPECT_FALSE(events.latencyMean);
    }
}

TEST_F(RoughWorld, AnEventIsPendingOnlyWhileItIsVisibleOrASensorHoldsItsSample)
{
    SetPair();
    scenario.SetBandwidth(1);
    scenario.SetPartitioner("always-on");
    SetEvents("10ms", "6s");
    Set("StopTime", "120s");
    const Network network = scenario.Install();
    Finish(network);
    // The second sensor reported at 60 s, and the first still holds its sample of that time.
    EXPECT_NEAR(network.GetMonitor()->GetTargetSummary(0).events.value().pending, 1200, 4 * 35);
    EXPECT_NEAR(network.GetMonitor()->GetTargetSummary(1).events.value().pending, 600, 4 * 25);
}

TEST_F(RoughWorld, DetectionsEqualABruteForceSearchOfTheDeliveredSamples)
{
    for (uint32_t run = 1; run <= 12; ++run)
    {
        SCOPED_TRACE(run);
        RngSeedManager::SetRun(run);

        // A network that sees everything lists the events.
        scenario = ScenarioHelper();
        scenario.SetRandomCoverage(1, 6, 1);
        SetEvents("40s", "0s");
        Set("StopTime", "130min");
        Detections all;
        Network network = scenario.Install();
        Record(network, all);
        Finish(network);

        // Sensors wait for their turns, so that older samples arrive after newer ones, or never.
        const Time duration = Seconds(run % 4 == 0 ? 1e6 : 25 * run);
        scenario.SetRandomCoverage(9, 6, 2.5);
        scenario.SetBandwidth(1 + run % 2);
        scenario.SetMonitorAttribute("EventDuration", TimeValue(duration));
        SetOnLink("PacketErrorRate", "0.3");
        Set("Shift", "7min");
        Set("StopTime", "2h");
        network = InstallWith({{{0, 1, 2, 3, 4}, 0.5}, {{3, 4, 5, 6, 7, 8}, 0.5}});
        Detections found;
        Detections expected;
        Record(network, found);
        Listen<const Report&>(network.GetBaseStation(), "Report", [&](const Report& report) {
            network.GetSummary(); // which must change nothing
            for (const uint32_t target : network.GetDeployment().map.GetTargets(report.sensor))
            {
                for (const auto& [event, ignored] : all)
                {
                    for (uint32_t i = 0; event.first == target && i < report.samples; ++i)
                    {
                        const Time age = report.oldestSample + Minutes(i) - event.second;
                        if (age.IsPositive() && age < duration)
                        {
                            expected.emplace(event, Now());
                        }
                    }
                }
            }
        });
        const EventMeasures events = Finish(network).events.value();
        EXPECT_EQ(found, expected);
        EXPECT_GT(found.size(), 100U);
        EXPECT_EQ(events.count, std::count_if(all.begin(), all.end(), [](const auto& entry) {
                      return entry.first.second < Hours(2);
                  }));
        EXPECT_EQ(events.count - events.missed - events.pending, found.size());
    }
}

TEST_F(RoughWorld, FailuresAreExponentialAndTheSameUnderAnySchedule)
{
    scenario.SetRandomCoverage(2000, 1, 1);
    scenario.SetSensorAttribute("FailureMtbf", StringValue("1h"));
    scenario.SetPartitioner("random");
    Set("StopTime", "1h");
    std::vector<std::vector<std::optional<Time>>> deaths;
    for (const uint32_t bandwidth : {5, 50})
    {
        scenario.SetBandwidth(bandwidth);
        const Network network = scenario.Install();
        const Summary summary = Finish(network);
        EXPECT_THAT(summary.failures / 2000.0, IsShare(1 - std::exp(-1), 2000));
        EXPECT_NEAR(summary.halfDead.value().GetHours(), std::log(2), 4 / std::sqrt(2000));
        deaths.emplace_back();
        for (uint32_t sensor = 0; sensor < 2000; ++sensor)
        {
            const SensorSummary one = network.GetMonitor()->GetSensorSummary(sensor);
            EXPECT_EQ(one.failed, one.death.has_value());
            deaths.back().push_back(one.death);
        }
    }
    EXPECT_EQ(deaths[0], deaths[1]);
}

TEST_F(RoughWorld, TheSchedulerPlansAroundFailures)
{
    scenario.SetRandomCoverage(20, 1, 1);
    scenario.SetBandwidth(1);
    scenario.SetSensorAttribute("FailureMtbf", StringValue("1d"));
    const Network network = scenario.Install();
    Time lastDeath;
    Listen<uint32_t>(network.GetScheduler(), "Death", [&](uint32_t) { lastDeath = Now(); });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.failures, 20U);
    EXPECT_EQ(summary.breachRate, 0);
    EXPECT_EQ(summary.lifetime, Minutes(std::ceil(lastDeath.GetMinutes())));

    Set("OnDeath", "wait");
    EXPECT_GT(Simulate().breachRate, 0.01);
}

} // namespace
} // namespace ns3::wsn
