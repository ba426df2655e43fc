// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/boolean.h"

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;

/** Sensor i alone covers target i. */
class Scheduling : public Simulation
{
  protected:
    Network InstallSensors(const std::vector<double>& joules, const Schedule& schedule)
    {
        Sets covers;
        for (uint32_t i = 0; i < joules.size(); ++i)
        {
            covers.push_back({i});
        }
        scenario.SetCoverageMap(MakeMap(joules.size(), covers));
        Network network = InstallWith(schedule);
        for (uint32_t i = 0; i < joules.size(); ++i)
        {
            network.GetBattery(i)->SetAttribute("InitialEnergy", DoubleValue(joules[i]));
        }
        epochStarts.clear();
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [this](const Epoch&) {
            epochStarts.push_back(Now().GetSeconds());
        });
        return network;
    }

    /** Makes a battery's joules the seconds that its sensor can stay awake. */
    void UseOneWatt()
    {
        scenario.SetBatteryAttribute("Voltage", DoubleValue(1));
        scenario.SetMoteAttribute("SleepCurrent", DoubleValue(0));
        scenario.SetMoteAttribute("AwakeCurrent", DoubleValue(1));
        scenario.SetMoteAttribute("TxCurrent", DoubleValue(1));
    }

    std::vector<double> epochStarts;
};

TEST_F(Scheduling, ADeathEndsTheEpochAtTheNextBoundary)
{
    UseOneWatt();
    Set("Shift", "5min");
    Set("StopTime", "1000s");
    const Summary summary = Finish(InstallSensors({90, 1e4}, MakeEqualShares({{0}, {1}})));
    EXPECT_THAT(epochStarts, ElementsAre(0, 120, 720));
    EXPECT_EQ(summary.firstDeath, Seconds(90));
    EXPECT_EQ(summary.halfDead, Seconds(90));
    EXPECT_EQ(summary.lifetime, std::nullopt);
    EXPECT_EQ(summary.stopReason, StopReason::TIME);
    EXPECT_EQ(summary.simulated, Seconds(1000));
}

TEST_F(Scheduling, WaitingFinishesTheRotationWhileAnyScheduledSensorLives)
{
    UseOneWatt();
    Set("Shift", "5min");
    Set("OnDeath", "wait");
    const Summary summary = Finish(InstallSensors({90, 310}, MakeEqualShares({{0}, {1}})));
    EXPECT_THAT(epochStarts, ElementsAre(0, 600));
    EXPECT_EQ(summary.lifetime, Seconds(960)); // sensor 1 dies at 910 s
    EXPECT_EQ(summary.reportsDelivered, 2U + 5U + 1U);
}

TEST_F(Scheduling, ADeathOnTheBoundaryStartsNoFurtherCycle)
{
    UseOneWatt();
    const Summary summary = Finish(InstallSensors({600}, {{{0}, 1}}));
    EXPECT_EQ(summary.lifetime, Seconds(600));
    EXPECT_EQ(summary.reportsSent, 10U);
    EXPECT_EQ(summary.samplesLost, 0U);
    EXPECT_EQ(summary.coverageLifetime, Seconds(600));
}

TEST_F(Scheduling, AReportCutOffByDeathIsSentButNotDelivered)
{
    UseOneWatt();
    const Summary summary = Finish(InstallSensors({120.0005}, {{{0}, 1}}));
    EXPECT_EQ(summary.firstDeath, Minutes(2) + MicroSeconds(500));
    EXPECT_EQ(summary.reportsSent, 3U);
    EXPECT_EQ(summary.reportsDelivered, 2U);
    EXPECT_EQ(summary.samplesLost, 1U);
    EXPECT_EQ(summary.sensingBreachRate, 0);
    EXPECT_DOUBLE_EQ(summary.breachRate.value(), 1.0 / 3);
    EXPECT_EQ(summary.coverageLifetime, Minutes(2));
    EXPECT_NEAR(summary.energyUsed, 120.0005, 1e-9);
}

TEST_F(Scheduling, ASensorThatDiesBeforeItsSlotSendsNothing)
{
    UseOneWatt();
    scenario.SetLinkAttribute("Channels", UintegerValue(1));
    const Summary summary = Finish(InstallSensors({1, 0.0005}, {{{0, 1}, 1}}));
    EXPECT_EQ(summary.reportsSent, 1U);
    EXPECT_EQ(summary.samplesLost, 1U);
}

TEST_F(Scheduling, ASleepingSensorCanDie)
{
    Set("StopTime", "30min");
    const Network network = InstallSensors({1e4, 100 * SLEEP_WATTS}, MakeEqualShares({{0}, {1}}));
    EXPECT_EQ(Finish(network).firstDeath, Seconds(100));
    EXPECT_THAT(epochStarts, ElementsAre(0, 120));
}

TEST_F(Scheduling, EmptyBatteriesMakeALifetimeOfZero)
{
    SetBattery(0);
    const Summary summary = Simulate();
    EXPECT_EQ(summary.lifetime, Seconds(0));
    EXPECT_EQ(summary.firstDeath, Seconds(0));
    EXPECT_EQ(summary.epochs, 0U);
    EXPECT_EQ(summary.breachRate, std::nullopt);
    EXPECT_EQ(summary.latencyMean, std::nullopt);
}

TEST_F(Scheduling, HalfDeadRoundsUp)
{
    UseOneWatt();
    EXPECT_EQ(Finish(InstallSensors({0, 500, 100}, {{{0, 1, 2}, 1}})).halfDead, Seconds(100));
}

TEST_F(Scheduling, StopsAtTheInstantOfTheFirstDeath)
{
    UseOneWatt();
    Set("StopAtFirstDeath", "true");
    for (const double life : {0.0, 90.0, 120.0, 120.0005})
    {
        const Summary summary = Finish(InstallSensors({life, life, 1e3}, {{{0, 1, 2}, 1}}));
        EXPECT_EQ(summary.stopReason, StopReason::FIRST_DEATH);
        EXPECT_NEAR(summary.simulated.GetSeconds(), life, 1e-9);
        EXPECT_EQ(summary.firstDeath, summary.simulated);
        EXPECT_EQ(summary.halfDead, summary.simulated); // both deaths of that instant count
        EXPECT_EQ(summary.lifetime, std::nullopt);
        EXPECT_EQ(summary.epochs, life > 0 ? 1U : 0U);
        EXPECT_EQ(summary.longestBreach, Seconds(0)); // a cycle that is cut off is no breach
    }
}

TEST_F(Scheduling, UnequalSharesEvenOutInWholeCycles)
{
    Set("Shift", "60s");
    Set("StopTime", "300min");
    const Network network = InstallSensors({1e4, 1e4, 1e4}, {{{0}, 0.1}, {{1}, 0.35}, {{2}, 0.55}});
    Finish(network);
    EXPECT_NEAR(network.GetMonitor()->GetSensorSummary(0).reportsSent, 30, 1);
    EXPECT_NEAR(network.GetMonitor()->GetSensorSummary(1).reportsSent, 105, 1);
    EXPECT_NEAR(network.GetMonitor()->GetSensorSummary(2).reportsSent, 165, 1);
}

TEST_F(Scheduling, SamplesThatStillWaitAtSleepAreLost)
{
    // Three sensors share one turn for five cycles: they end with 1, 0 and 2 samples waiting.
    scenario.SetBandwidth(1);
    Set("Shift", "5min");
    Set("StopTime", "7min");
    const Network network = InstallSensors({9, 9, 9, 9}, MakeEqualShares({{0, 1, 2}, {3}}));
    EXPECT_EQ(Finish(network).samplesLost, 3U);
    EXPECT_EQ(network.GetMonitor()->GetSensorSummary(2).samplesLost, 2U);
}

TEST_F(Scheduling, NoSensorStarvesWhenShiftsAreTooShortForEveryTurn)
{
    scenario.SetBandwidth(1);
    Set("Shift", "60s");
    Set("StopTime", "60min");
    const Network network = InstallSensors({99, 99, 99, 99}, MakeEqualShares({{0, 1, 2}, {3}}));
    Finish(network);
    for (uint32_t i = 0; i < 3; ++i)
    {
        EXPECT_EQ(network.GetMonitor()->GetSensorSummary(i).reportsDelivered, 10U);
    }
}

TEST_F(Scheduling, SleepingSensorsCostNoEvents)
{
    Set("StopTime", "1d");
    const auto countEvents = [&](std::size_t sensors) {
        InstallSensors(std::vector<double>(sensors, 1e4), {{{0}, 1}});
        Simulator::Stop(Seconds(1));
        Simulator::Run();
        const uint64_t atStart = Simulator::GetEventCount();
        Simulator::Run();
        const uint64_t events = Simulator::GetEventCount() - atStart;
        Simulator::Destroy();
        return events;
    };
    EXPECT_EQ(countEvents(200), countEvents(1));
}

TEST_F(Scheduling, ASensorsStopTimeIsItsDeath)
{
    Set("StopTime", "10min");
    const Network network = InstallSensors({99, 99}, {{{0, 1}, 1}});
    network.GetSensor(0)->SetStopTime(Seconds(200));
    network.GetSensor(1)->SetStopTime(Minutes(10));
    EXPECT_EQ(Finish(network).firstDeath, Seconds(200));
    EXPECT_EQ(network.GetMonitor()->GetSensorSummary(1).death, std::nullopt);
}

TEST_F(Scheduling, CanLeaveTheRestOfTheSimulationRunning)
{
    UseOneWatt();
    scenario.SetSchedulerAttribute("StopSimulator", BooleanValue(false));
    Set("StartTime", "1000s");
    Set("StopTime", "9999s");
    const Network network = InstallSensors({90, 1e3}, {{{0}, 1}});
    bool wentOn = false;
    Simulator::Schedule(Seconds(5000), [&] { wentOn = true; });
    Simulator::Run();
    EXPECT_TRUE(wentOn);
    EXPECT_EQ(network.GetSummary().lifetime, Seconds(120));
    EXPECT_EQ(network.GetSummary().firstDeath, Seconds(90));
}

TEST_F(Scheduling, RefusesTimesThatDoNotFit)
{
    Set("Shift", "90s");
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("whole number of cycles"));
    Set("Cycle", "10ms");
    scenario.SetLinkAttribute("Channels", UintegerValue(1));
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("0.01024 s that its reports take"));
}

TEST_F(Scheduling, SaysSoWhenTheClockRunsOut)
{
    SetBattery(1e30);
    Set("Cycle", "10y");
    Set("Shift", "10y");
    EXPECT_THAT([this] { Simulate(); }, IsRefused("292 years"));
}

TEST_F(Scheduling, ASensorThatStopsOnABoundaryGetsNoTurnThere)
{
    scenario.SetCoverageMap(MakeMap(1, {{0}, {0}}));
    scenario.SetBandwidth(1);
    Set("StopTime", "2h");
    const Network network = scenario.Install();
    network.GetSensor(scenario.Partition().schedule[0].sensors[0])->SetStopTime(Minutes(30));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.firstDeath, Minutes(30));
    EXPECT_EQ(summary.breachRate, 0);
    EXPECT_EQ(summary.samplesLost, 0U);
}

TEST_F(Scheduling, ASleepingSensorThatStopsAsItsShiftBeginsIsNotWoken)
{
    scenario.SetCoverageMap(MakeMap(1, {{0}, {0}}));
    scenario.SetBandwidth(1);
    Set("StopTime", "2h");
    const Network network = scenario.Install();
    network.GetSensor(scenario.Partition().schedule[1].sensors[0])->SetStopTime(Hours(1));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.firstDeath, Hours(1));
    EXPECT_EQ(summary.breachRate, 0);
    EXPECT_EQ(summary.samplesLost, 0U);
}

TEST_F(Scheduling, ASleepingSensorThatIsEmptyAsItsShiftBeginsIsPlannedAround)
{
    UseOneWatt();
    scenario.SetMoteAttribute("SleepCurrent", DoubleValue(1));
    scenario.SetCoverageMap(MakeMap(1, {{0}, {0}}));
    scenario.SetBandwidth(1);
    Set("StopTime", "2h");
    const Network network = scenario.Install();
    network.GetBattery(scenario.Partition().schedule[1].sensors[0])
        ->SetAttribute("InitialEnergy", DoubleValue(3600));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.firstDeath, Hours(1));
    EXPECT_EQ(summary.breachRate, 0);
}

TEST_F(Scheduling, RefusesSlotsThatOverflowTheClock)
{
    scenario.SetRandomCoverage(20'000, 1, 8);
    scenario.SetBandwidth(UNLIMITED_BANDWIDTH);
    scenario.SetLinkAttribute("Channels", UintegerValue(1));
    scenario.SetLinkAttribute("PacketSize", UintegerValue(65535));
    scenario.SetLinkAttribute("DataRate", StringValue("1bps"));
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("that its reports take"));
    scenario.SetLinkAttribute("DataRate", StringValue("0bps"));
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("above 0"));
}

} // namespace
} // namespace ns3::wsn
