// SPDX-License-Identifier: GPL-2.0-only

#include "model/partition/lifetime/relaying.h"
#include "test/support/simulation.h"

#include <numeric>

namespace ns3::wsn
{
namespace
{

/** A user's partitioner that promises a mean breach. */
class PromisingPartitioner : public ScriptedPartitioner
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid = TypeId("test::Promising")
                                      .SetParent<ScriptedPartitioner>()
                                      .AddConstructor<PromisingPartitioner>();
        return tid;
    }

    RunPromise GetPromise() const override
    {
        return {std::nullopt, true};
    }
};

NS_OBJECT_ENSURE_REGISTERED(PromisingPartitioner);

/** @return a map in which so many sensors cover as many targets, and target t needs t + 1 */
CoverageMap
MakeLadder(uint32_t size)
{
    std::vector<uint32_t> targets(size);
    std::vector<uint32_t> needs(size);
    std::iota(targets.begin(), targets.end(), 0);
    std::iota(needs.begin(), needs.end(), 1);
    return MakeMap(size, Sets(size, targets)).WithNeeds(needs);
}

/** @return the probability that fewer than k of c reports arrive */
double
GetShortfall(uint32_t k, uint32_t c, double loss)
{
    double sum = 0;
    double ways = 1;
    for (uint32_t arrived = 0; arrived < k; ++arrived)
    {
        sum += ways * std::pow(1 - loss, arrived) * std::pow(loss, c - arrived);
        ways = ways * (c - arrived) / (arrived + 1);
    }
    return sum;
}

class UnequalForm : public Simulation
{
  protected:
    void SetEvents(const Time& interval, const Time& duration)
    {
        scenario.SetMonitorAttribute("EventInterval", TimeValue(interval));
        scenario.SetMonitorAttribute("EventDuration", TimeValue(duration));
    }

    static EventMeasures GetEvents(const Network& network, uint32_t target)
    {
        return network.GetMonitor()->GetTargetSummary(target).events.value();
    }
};

TEST_F(UnequalForm, KOfCReportsFailWithTheBinomialProbability)
{
    constexpr double CYCLES = 7200;
    scenario.SetPartitioner("always-on");
    SetOnLink("PacketErrorRate", "0.3");
    Set("StopTime", "5d");
    for (const uint32_t c : {2, 3, 5})
    {
        scenario.SetCoverageMap(MakeLadder(c));
        const Network network = scenario.Install();
        const Summary summary = Finish(network);
        for (uint32_t k = 1; k <= c; ++k)
        {
            const double share =
                network.GetMonitor()->GetTargetSummary(k - 1).breachTime.GetSeconds() / CYCLE /
                CYCLES;
            EXPECT_THAT(share, IsShare(GetShortfall(k, c, 0.3), CYCLES)) << k << " of " << c;
            RecordProperty(std::to_string(k) + "of" + std::to_string(c), std::to_string(share));
        }
        EXPECT_EQ(summary.sensingBreachRate, 0);
        EXPECT_FALSE(summary.plannedWeightedBreachRate || summary.sensingWeightedBreachRate ||
                     summary.weightedBreachRate);
    }
}

TEST_F(UnequalForm, AnEventWaitsForACycleInWhichKReportsArrive)
{
    scenario.SetCoverageMap(MakeLadder(3));
    scenario.SetPartitioner("always-on");
    SetOnLink("PacketErrorRate", "0.3");
    Set("StopTime", "10d");
    for (const Time& duration : {Time(0), Minutes(2)})
    {
        SetEvents(Minutes(15), duration); // few share a cycle, so they are nearly independent
        const Network network = scenario.Install();
        EXPECT_FALSE(Finish(network).weightedMissRate);
        for (uint32_t k = 1; k <= 3; ++k)
        {
            const double p = GetShortfall(k, 3, 0.3);
            const EventMeasures events = GetEvents(network, k - 1);
            const auto count = static_cast<double>(events.count);
            if (!duration.IsZero())
            {
                EXPECT_THAT(Divide(events.missed, events.count), IsShare(p * p, count)) << k;
                continue;
            }
            // A uniform wait for the next sample, and a geometric number of cycles.
            EXPECT_NEAR(events.latencyMean.value().GetSeconds(),
                        CYCLE * (0.5 + p / (1 - p)) + AIRTIME,
                        4 * CYCLE * std::sqrt((1.0 / 12 + p / (1 - p) / (1 - p)) / count))
                << k;
        }
    }
}

TEST_F(UnequalForm, SensorsThatTakeTurnsBreachATargetButDetectItsEventsKMinusOneCyclesLater)
{
    scenario.SetCoverageMap(MakeLadder(4).WithWeights({4, 3, 2, 1}));
    scenario.SetPartitioner("always-on");
    scenario.SetBandwidth(1);
    SetEvents(Minutes(3), Seconds(CYCLE)); // one sample of each sensor sees it
    Set("SkipSteadyCycles", "true");
    Set("StopTime", "20d");
    const Network network = scenario.Install();
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.plannedWeightedBreachRate, 0);
    EXPECT_EQ(summary.sensingWeightedBreachRate, 0);
    EXPECT_EQ(summary.weightedBreachRate, 0.6);
    EXPECT_EQ(summary.weightedMissRate, 0);
    EXPECT_GT(Divide(summary.skippedCycles, summary.cycles), 0.99);
    for (uint32_t k = 1; k <= 4; ++k)
    {
        const EventMeasures events = GetEvents(network, k - 1);
        EXPECT_NEAR(events.latencyMean.value().GetSeconds(),
                    CYCLE * (k - 0.5) + AIRTIME,
                    4 * CYCLE / std::sqrt(12.0 * static_cast<double>(events.count)));
    }
}

TEST_F(UnequalForm, SamplesOfDifferentCyclesDoNotAddUp)
{
    scenario.SetCoverageMap(MakeLadder(2).WithWeights({1, 3}));
    SetEvents(Minutes(5), Minutes(10));
    Set("Shift", "1min");
    Set("StopTime", "1d");
    const Network network = InstallWith(MakeEqualShares({{0}, {1}}));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.plannedWeightedBreachRate, 0.75);
    EXPECT_EQ(summary.longestBreach, Days(1));
    const EventMeasures easy = GetEvents(network, 0);
    const EventMeasures hard = GetEvents(network, 1);
    EXPECT_FALSE(hard.latencyMean);
    EXPECT_DOUBLE_EQ(summary.weightedMissRate.value(),
                     Divide(3 * hard.missed, 3 * hard.missed + easy.count - easy.pending));
}

TEST_F(UnequalForm, AReportThatNobodyListenedToKeepsNoEventPending)
{
    scenario.SetCoverageMap(MakeLadder(2));
    scenario.SetPartitioner("always-on");
    SetEvents(Minutes(5), Seconds(CYCLE));
    Set("StopTime", "10h");
    const Network network = scenario.Install();
    network.GetBaseStation()->SetStopTime(Hours(1));
    const EventMeasures events = Finish(network).events.value();
    EXPECT_THAT(Divide(events.missed, events.count),
                IsShare(0.9, static_cast<double>(events.count)));
}

TEST_F(UnequalForm, APeriodThatLacksEarlierSamplesIsNotRepeated)
{
    // Just after the base station starts, the turns are steady, but it has missed some of them.
    scenario.SetCoverageMap(MakeLadder(4));
    scenario.SetPartitioner("always-on");
    scenario.SetBandwidth(1);
    SetEvents(Minutes(5), Seconds(CYCLE));
    Set("Shift", "5h");
    Set("StopTime", "5h");
    const auto countMissed = [&](const Time& start, const char* skips) {
        Set("SkipSteadyCycles", skips);
        const Network network = scenario.Install();
        network.GetBaseStation()->SetStartTime(start);
        return Finish(network).events.value().missed;
    };
    for (int minute = 20; minute < 24; ++minute)
    {
        const Time start = Minutes(minute) + Seconds(7);
        EXPECT_EQ(countMissed(start, "true"), countMissed(start, "false")) << minute;
    }
}

TEST_F(UnequalForm, APromisedMeanIsOneOfWeightEvenPast64Bits)
{
    // The second subset leaves three quarters of the coverable weight, so it gets a third of the
    // time.
    scenario.SetCoverageMap(MakeMap(3, {{0}, {1}}).WithWeights({7.5e11 - 1, 2.5e11 + 1, 9e10}));
    scenario.SetPartitioner("test::Promising");
    SetBattery(1e7);
    Set("BreachLimit", "0.25");
    Set("Cycle", "1s");
    Set("Shift", "10d");
    Set("StopTime", "600d");
    Set("SkipSteadyCycles", "true");
    const Network network = scenario.Install();
    DynamicCast<ScriptedPartitioner>(network.GetPartitioner())
        ->Follow(MakeEqualShares({{0, 1}, {1}}));
    Listen<const Epoch&>(network.GetScheduler(), "Epoch", [](const Epoch& epoch) {
        EXPECT_NEAR(epoch.input.run.value().breachRate, epoch.index > 0 ? 0.25 : 0, 1e-6);
    });
    const Summary summary = Finish(network);
    EXPECT_NEAR(summary.coverableBreachRate.value(), 0.25, 1e-6);
    EXPECT_NEAR(summary.coverageLifetime.GetDays(), 400, 1e-3);
}

TEST_F(UnequalForm, ARelayIsExpectedToCarryAsManyReportsAsTheTargetsNeed)
{
    scenario.SetPartitioner("test::Promising");
    scenario.SetRouter("hops", "RadioRange", DoubleValue(10));
    scenario.SetBaseStationPosition({});
    Set("StopTime", "1min");
    const auto getLeastShare = [&](const CoverageMap& map) {
        Deployment deployment;
        deployment.map = map;
        deployment.sensorPositions = {{10, 0}, {20, 0}, {30, 0}, {40, 0}};
        const Network network = scenario.Install(deployment);
        double share = 0;
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [&](const Epoch& epoch) {
            share = epoch.input.relaying->motes.at(0).leastShare;
        });
        Finish(network);
        return share;
    };
    const CoverageMap one = MakeMap(1, Sets(4, {0}));
    EXPECT_EQ(getLeastShare(one.WithNeeds({3})), getLeastShare(MakeMap(3, {{0}, {1}, {2}, {}})));
    EXPECT_LT(getLeastShare(one.WithNeeds({3})), getLeastShare(one));
}

} // namespace
} // namespace ns3::wsn
