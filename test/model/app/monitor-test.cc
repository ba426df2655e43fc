// SPDX-License-Identifier: GPL-2.0-only

#include "model/app/latency-histogram.h"
#include "test/support/simulation.h"

#include <cmath>
#include <numeric>
#include <tuple>

namespace ns3::wsn
{
namespace
{

using Monitoring = Simulation;

/** Everything that happened in a run, kept whole and counted the slow way. */
struct Recording
{
    explicit Recording(const Network& network)
        : map(network.GetDeployment().map)
    {
        Listen<const Cycle&>(network.GetScheduler(), "CycleStart", [this](const Cycle& cycle) {
            awake.push_back(cycle.awake);
            reporters.emplace_back();
            samplesTaken += cycle.awake.size();
        });
        Listen<const Report&>(network.GetBaseStation(), "Report", [this](const Report& report) {
            reporters.back().push_back(report.sensor);
            latencies.push_back(Now() - report.oldestSample);
            samplesDelivered += report.samples;
        });
    }

    double GetRate(const Sets& cycles) const
    {
        return static_cast<double>(CountBreach(map, cycles)) /
               static_cast<double>(cycles.size() * map.GetTargetCount());
    }

    TargetSummary Follow(uint32_t target) const
    {
        TargetSummary summary;
        Time run;
        for (const std::vector<uint32_t>& cycle : reporters)
        {
            const bool breached = !Covers(map, cycle, target);
            run = breached ? run + Minutes(1) : Time(0);
            summary.breachTime += Minutes(breached ? 1 : 0);
            summary.longestBreach = Max(summary.longestBreach, run);
        }
        return summary;
    }

    Time GetCoveringTime(uint32_t allowed) const
    {
        const uint32_t uncoverable = map.GetTargetCount() - map.GetCoverableCount();
        return Minutes(1) *
               std::count_if(reporters.begin(), reporters.end(), [&](const auto& cycle) {
                   return CountBreach(map, {cycle}) - uncoverable <= allowed;
               });
    }

    CoverageMap map;
    Sets awake;
    Sets reporters;
    std::vector<Time> latencies;
    uint64_t samplesTaken{0};
    uint64_t samplesDelivered{0};
};

/** Overlapping subsets of any size, with unequal shares. */
Schedule
DrawSchedule(std::mt19937& random, uint32_t sensors)
{
    Schedule schedule{{{}, 0.2}, {{}, 0.3}, {{}, 0.5}};
    for (uint32_t sensor = 0; sensor < sensors; ++sensor)
    {
        const uint32_t subsets = Draw(random, 1, 7);
        for (uint32_t k = 0; k < 3; ++k)
        {
            if ((subsets >> k & 1U) != 0)
            {
                schedule[k].sensors.push_back(sensor);
            }
        }
    }
    return schedule;
}

TEST_F(Monitoring, AgreesWithARecordingOfRandomRuns)
{
    std::mt19937 random(9);
    for (int trial = 0; trial < 60; ++trial)
    {
        SCOPED_TRACE(testing::Message() << "trial " << trial);
        const uint32_t sensors = Draw(random, 1, 12);
        const CoverageMap map = DrawMap(random, sensors, 8, 0.3);
        scenario.SetCoverageMap(map);
        scenario.SetBandwidth(Draw(random, 1, 5));
        scenario.SetLinkAttribute("Channels", UintegerValue(Draw(random, 0, 2)));
        scenario.SetLinkAttribute("PacketSize", UintegerValue(30'000)); // many die on the air
        Set("Shift", std::to_string(Draw(random, 1, 4)) + "min");
        Set("OnDeath", trial % 2 == 0 ? "wait" : "replan");
        Set("BreachLimit", "0.5");
        const Network network = InstallWith(DrawSchedule(random, sensors));
        for (uint32_t i = 0; i < sensors; ++i)
        {
            network.GetBattery(i)->SetAttribute("InitialEnergy",
                                                DoubleValue(Draw(random, 100, 2000) / 100.0));
        }
        Recording seen(network);
        const Summary summary = Finish(network);

        EXPECT_EQ(summary.lifetime, Minutes(seen.awake.size()));
        EXPECT_DOUBLE_EQ(summary.sensingBreachRate.value(), seen.GetRate(seen.awake));
        EXPECT_DOUBLE_EQ(summary.breachRate.value(), seen.GetRate(seen.reporters));
        EXPECT_EQ(summary.coverageLifetime, seen.GetCoveringTime(map.GetCoverableCount() / 2));
        EXPECT_EQ(seen.samplesTaken, seen.samplesDelivered + summary.samplesLost);
        EXPECT_EQ(summary.reportsDelivered, seen.latencies.size());
        Time longest;
        for (uint32_t target = 0; target < 8; ++target)
        {
            const TargetSummary expected = seen.Follow(target);
            const TargetSummary measured = network.GetMonitor()->GetTargetSummary(target);
            EXPECT_EQ(measured.breachTime, expected.breachTime);
            EXPECT_EQ(measured.longestBreach, expected.longestBreach);
            longest =
                Max(longest, map.GetSensors(target).empty() ? Time() : expected.longestBreach);
        }
        EXPECT_EQ(summary.longestBreach, longest);

        std::vector<Time>& latencies = seen.latencies;
        std::sort(latencies.begin(), latencies.end());
        const Time total = std::accumulate(latencies.begin(), latencies.end(), Time());
        EXPECT_NEAR(summary.latencyMean.value().GetSeconds(),
                    total.GetSeconds() / latencies.size(),
                    1e-9);
        EXPECT_EQ(summary.latencyP95, latencies.at((95 * latencies.size() + 99) / 100 - 1));
        EXPECT_EQ(summary.latencyMax, latencies.back());
    }
}

TEST_F(Monitoring, TracesEachBreachFromItsStartToItsEnd)
{
    scenario.SetCoverageMap(MakeMap(3, {{0, 1}, {0}}));
    Set("Shift", "2min");
    Set("StopTime", "5min");
    const Network network = InstallWith(MakeEqualShares({{0}, {1}}));
    using Change = std::tuple<uint32_t, bool, Time>;
    std::vector<Change> changes;
    Listen<uint32_t, bool, Time>(network.GetMonitor(), "Breach", [&](auto... change) {
        changes.emplace_back(change...);
        network.GetSummary(); // a listener may look
    });
    EXPECT_DOUBLE_EQ(Finish(network).breachRate.value(), 7.0 / 15);
    EXPECT_THAT(changes,
                testing::ElementsAre(Change(2, true, Minutes(0)),
                                     Change(1, true, Minutes(2)),
                                     Change(1, false, Minutes(4))));
}

TEST_F(Monitoring, ACycleCutShortCountsForTheTimeThatItLasted)
{
    scenario.SetCoverageMap(MakeMap(1, {{0}, {}}));
    Set("Shift", "60s");
    Set("StopTime", "80s");
    const Summary summary = Finish(InstallWith(MakeEqualShares({{0}, {1}})));
    EXPECT_EQ(summary.breachRate, 0.25);
    EXPECT_EQ(summary.longestBreach, Seconds(20));
    EXPECT_EQ(summary.coverageLifetime, Seconds(60));
}

TEST_F(Monitoring, IsRightWhenTheScriptStopsTheSimulator)
{
    Set("BreachLimit", "1");
    const Network network = scenario.Install();
    Simulator::Stop(Hours(8));
    Simulator::Run();
    const Summary running = network.GetSummary();
    Simulator::Destroy();
    for (const Summary& summary : {running, network.GetSummary()})
    {
        EXPECT_EQ(summary.simulated, Hours(8));
        EXPECT_EQ(summary.coverageLifetime, Hours(8));
        EXPECT_EQ(summary.lifetime, std::nullopt);
        EXPECT_DOUBLE_EQ(summary.breachRate.value(), summary.plannedBreachRate.value());
        EXPECT_NEAR(summary.energyUsed, 8 * 3600 * (10 * REPORTING_WATTS + 30 * SLEEP_WATTS), 1e-8);
    }
    EXPECT_EQ(running.stopReason, StopReason::RUNNING);
    EXPECT_EQ(network.GetSummary().stopReason, StopReason::INTERRUPTED);
    EXPECT_NEAR(18720 - network.GetBattery(0)->GetRemainingEnergy(),
                3600 * (2 * REPORTING_WATTS + 6 * SLEEP_WATTS),
                1e-8);
}

TEST_F(Monitoring, LookingDuringTheRunChangesNothing)
{
    SetBattery(5);
    scenario.SetLinkAttribute("Channels", UintegerValue(1));
    const Summary undisturbed = Simulate();
    const Network network = scenario.Install();
    for (uint32_t i = 0; i < 200; ++i)
    {
        Simulator::Schedule(Seconds(30 * i) + MicroSeconds(uint64_t{1024} * (i % 13)),
                            [&] { network.GetSummary(); });
    }
    const Summary watched = Finish(network);
    EXPECT_EQ(watched.breachRate, undisturbed.breachRate);
    EXPECT_EQ(watched.longestBreach, undisturbed.longestBreach);
    EXPECT_EQ(watched.lifetime, undisturbed.lifetime);
}

TEST(LatencyHistogram, StaysBoundedAndCloseOnManyDistinctValues)
{
    std::mt19937 random(10);
    LatencyHistogram histogram;
    std::vector<int64_t> values(200'000);
    for (int64_t& value : values)
    {
        value = std::llround(std::exp2(Draw(random, 0, 62'000'000) / 1e6));
        histogram.Add(value);
    }
    std::sort(values.begin(), values.end());
    EXPECT_LE(histogram.GetBinCount(), LatencyHistogram::MAX_BINS);
    EXPECT_EQ(histogram.GetMax(), values.back());
    for (const uint32_t percent : {5, 50, 95})
    {
        const int64_t exact = values[2000 * percent - 1];
        EXPECT_GE(histogram.GetPercentile(percent), exact);
        EXPECT_LE(histogram.GetPercentile(percent), exact + exact / 256);
    }
}

} // namespace
} // namespace ns3::wsn
