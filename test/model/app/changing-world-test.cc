// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/boolean.h"

namespace ns3::wsn
{
namespace
{

/** Sensors that all cover the one target, with skipping and without. */
// NOLINTNEXTLINE(misc-multiple-inheritance): GoogleTest asks for it
class ChangingWorld : public Simulation, public testing::WithParamInterface<bool>
{
  protected:
    Network InstallSome(uint32_t sensors, double joules = 18720)
    {
        scenario.SetRandomCoverage(sensors, 1, 1);
        scenario.SetBandwidth(1);
        scenario.SetSchedulerAttribute("SkipSteadyCycles", BooleanValue(GetParam()));
        SetBattery(joules);
        return scenario.Install();
    }

    template <typename Deed>
    static void At(const Time& time, const Deed& deed)
    {
        Simulator::Schedule(
            time,
            +[](const Deed& own) { own(); },
            deed);
    }

    static double FindDeath(const Network& network, uint32_t sensor)
    {
        return network.GetMonitor()->GetSensorSummary(sensor).death.value_or(Time()).GetSeconds();
    }
};

INSTANTIATE_TEST_SUITE_P(Skips, ChangingWorld, testing::Bool());

TEST_P(ChangingWorld, TheGapBetweenAFailureAndItsReliefIsBreach)
{
    for (const char* partitioner : {"minbreach", "always-on", "disjoint-covers", "max-lifetime"})
    {
        for (const char* onDeath : {"replan", "wait"})
        {
            SCOPED_TRACE(std::string(partitioner) + " " + onDeath);
            scenario.SetPartitioner(partitioner);
            Set("OnDeath", onDeath);
            const Network network = InstallSome(2, 100);
            network.GetSensor(1)->SetStartTime(Seconds(50'010));
            Simulator::Schedule(Seconds(7'230), &Network::Fail, &network, 0);
            const Summary summary = Finish(network);

            // Both count from the next cycle boundary: 7,260 s and 50,040 s.
            const double gap = 50'040 - 7'260;
            const double life =
                50'040 + CYCLE * std::ceil((100 - 30 * SLEEP_WATTS) / REPORTING_WATTS / CYCLE);
            EXPECT_EQ(summary.lifetime, Seconds(life));
            EXPECT_EQ(summary.longestBreach, Seconds(gap));
            EXPECT_EQ(summary.coverageLifetime, Seconds(life - gap));
            EXPECT_NEAR(summary.breachRate.value_or(0), gap / life, 1e-12);
            EXPECT_EQ(summary.firstDeath, Seconds(7'230));
            EXPECT_EQ(summary.failures, 1);
            EXPECT_NEAR(summary.energyUsed,
                        100 + 7'230 * AWAKE_WATTS + 121 * AIRTIME * (TX_WATTS - AWAKE_WATTS),
                        1e-9);
            EXPECT_EQ(summary.skippedCycles > 0, GetParam());
        }
    }
}

TEST_P(ChangingWorld, ARunMayStartWithNobody)
{
    const Network network = InstallSome(1, 10);
    network.GetSensor(0)->SetStartTime(Hours(5));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.longestBreach, Hours(5));
    EXPECT_EQ(summary.coverageLifetime, Seconds(CYCLE * std::ceil(10 / REPORTING_WATTS / CYCLE)));
}

TEST_P(ChangingWorld, NobodyWaitsForASensorThatHasFailedBeforeItJoins)
{
    const Network network = InstallSome(2, 10);
    network.GetSensor(1)->SetStartTime(Days(5));
    Simulator::Schedule(Hours(3), &Network::Fail, &network, 1);
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.lifetime, Hours(3));
    EXPECT_EQ(network.GetSensor(1)->GetEnergyModel()->GetTotalEnergyConsumption(), 0);
}

TEST_P(ChangingWorld, OneThatJoinsEndsTheEpochUnlessTheRotationIsFinished)
{
    for (const auto& [onDeath, planned] : {std::pair{"replan", 600}, {"wait", 7200}})
    {
        Set("OnDeath", onDeath);
        Set("StopTime", "3h");
        const Network network = InstallSome(3);
        network.GetSensor(1)->SetStartTime(Seconds(590));
        std::map<std::size_t, Time> firstWith;
        Listen<const Epoch&>(network.GetScheduler(), "Epoch", [&](const Epoch& epoch) {
            firstWith.emplace(epoch.input.living.size(), Simulator::Now());
        });
        Finish(network);
        EXPECT_EQ(firstWith, (std::map<std::size_t, Time>{{2, Time(0)}, {3, Seconds(planned)}}));
    }
}

TEST_P(ChangingWorld, AGoalEndsTheWaitAndMayRestOnThoseWhoJoin)
{
    scenario.SetPartitioner("fixed-lifetime", "Lifetime", TimeValue(Hours(2)));
    Network network = InstallSome(2, 20); // each lasts an hour and a bit
    network.GetSensor(1)->SetStartTime(Hours(1));
    Summary summary = Finish(network);
    EXPECT_EQ(summary.lifetime, Hours(2));
    EXPECT_EQ(summary.breachRate, 0);

    network = InstallSome(1);
    network.GetSensor(0)->SetStartTime(Days(1));
    summary = Finish(network);
    EXPECT_EQ(summary.lifetime, Hours(2));
    EXPECT_EQ(summary.breachRate, 1);
}

TEST_P(ChangingWorld, FailKillsOnceAndOnlyASensorThatExists)
{
    const Network network = InstallSome(2, 10);
    EXPECT_THAT([&] { network.Fail(2); }, IsRefused("no sensor 2"));
    Listen<uint32_t>(network.GetSensor(0), "Failure", [&](uint32_t) { network.Fail(0); });
    network.Fail(0);
    network.Fail(0);
    const Summary summary = Finish(network);
    network.Fail(1);
    EXPECT_EQ(summary.firstDeath, Time(0));
    EXPECT_EQ(summary.breachRate, 0);
    EXPECT_EQ(network.GetSummary().failures, 1);
}

TEST_P(ChangingWorld, ACurrentOrAVoltageTakesEffectInTheInstantOfItsChange)
{
    scenario.SetMoteAttribute("TxCurrent", DoubleValue(1.8e-3));
    Set("Cycle", "1h"); // so that the next change of state is far off
    const Network network = InstallSome(1, 100);
    const auto mote = network.GetSensor(0)->GetEnergyModel();
    At(Seconds(4000), [=] { mote->SetAttribute("AwakeCurrent", DoubleValue(0.02)); });
    At(Seconds(4500), [=] { network.GetBattery(0)->SetAttribute("Voltage", DoubleValue(2)); });
    const Summary summary = Finish(network);
    EXPECT_NEAR(FindDeath(network, 0), 4500 + (100 - 4000 * AWAKE_WATTS - 500 * 0.06) / 0.04, 1e-6);
    EXPECT_NEAR(summary.energyUsed, 100, 1e-9);
}

TEST_P(ChangingWorld, ACurrentTakesEffectOnAnotherSourceToo)
{
    scenario.SetEnergySource("basic", "PeriodicEnergyUpdateInterval", TimeValue(Days(1)));
    scenario.SetMoteAttribute("TxCurrent", DoubleValue(1.8e-3));
    Set("Cycle", "1h");
    Set("StopTime", "1000s");
    const Network network = InstallSome(1, 100);
    const auto mote = network.GetSensor(0)->GetEnergyModel();
    At(Seconds(400), [=] { mote->SetAttribute("AwakeCurrent", DoubleValue(0.02)); });
    Finish(network);
    EXPECT_NEAR(mote->GetRemainingEnergy(), 100 - 400 * AWAKE_WATTS - 600 * 0.06, 1e-6);
}

TEST_P(ChangingWorld, ANewMtbfDrawsFromThenOn)
{
    constexpr uint32_t SENSORS = 400;
    scenario.SetSensorAttribute("FailureMtbf", TimeValue(Days(3000)));
    Set("OnDeath", "wait");
    Set("StopTime", "30h");
    const Network network = InstallSome(SENSORS);
    At(Hours(10), [=] {
        for (uint32_t i = 0; i < SENSORS; ++i)
        {
            network.GetSensor(i)->SetAttribute("FailureMtbf",
                                               TimeValue(i % 2 == 0 ? Hours(20) : Time(0)));
        }
    });
    EXPECT_THAT(Divide(Finish(network).failures, SENSORS / 2),
                IsShare(1 - std::exp(-1), SENSORS / 2.0));
}

TEST_P(ChangingWorld, AStopTimeOrAStartTimeThatIsStillToComeTakesEffect)
{
    Set("StopTime", "1d");
    const Network network = InstallSome(4);
    network.GetSensor(1)->SetStopTime(Hours(3));
    network.GetSensor(2)->SetStopTime(Hours(3));
    network.GetSensor(3)->SetStartTime(Hours(40));
    At(Seconds(100), [=] {
        network.GetSensor(0)->SetStopTime(Hours(20));
        network.GetSensor(1)->SetStopTime(Hours(30));
        network.GetSensor(2)->SetStopTime(Time(0));
        network.GetSensor(3)->SetStartTime(Hours(47));
    });
    At(Hours(7), [=] { network.GetScheduler()->SetAttribute("StopTime", TimeValue(Days(2))); });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.simulated, Days(2));
    EXPECT_EQ(summary.failures, 2);
    EXPECT_EQ(FindDeath(network, 0), 20 * 3600);
    EXPECT_EQ(FindDeath(network, 1), 30 * 3600);
    EXPECT_EQ(network.GetMonitor()->GetSensorSummary(3).reportsSent, 60); // it has the last hour
}

TEST_P(ChangingWorld, TheSchedulerStopsWhenToldInMidRun)
{
    for (const double seconds : {7200.0, 7230.0, 90'000.5})
    {
        const Network network = InstallSome(2);
        At(Hours(2), [=] { network.GetScheduler()->SetStopTime(Seconds(seconds)); });
        const Summary summary = Finish(network);
        EXPECT_EQ(summary.simulated, Seconds(seconds));
        EXPECT_EQ(summary.reportsSent, std::ceil(seconds / CYCLE));
    }
}

TEST_P(ChangingWorld, ATimeThatIsNoticedTooLateEndsTheRunAndIsNamed)
{
    const std::vector<std::pair<std::string, std::function<void(const Network&)>>> cases{
        {"StopTime of the ns3::wsn::SensorApplication",
         [](const Network& n) { n.GetSensor(1)->SetStopTime(Seconds(101)); }},
        {"StartTime of the ns3::wsn::SensorApplication",
         [](const Network& n) { n.GetSensor(1)->SetStartTime(Days(9)); }},
        {"StopTime of the ns3::wsn::SchedulerApplication",
         [](const Network& n) { n.GetScheduler()->SetStopTime(Seconds(101)); }},
        {"StopTime of the ns3::wsn::BaseStationApplication",
         [](const Network& n) { n.GetBaseStation()->SetStopTime(Seconds(101)); }}};
    for (const auto& [words, change] : cases)
    {
        const Network network = InstallSome(2);
        At(Seconds(100), [&network, deed = change] { deed(network); });
        EXPECT_THAT(Simulator::Run, IsRefused(words));
        Simulator::Destroy();
    }
}

} // namespace
} // namespace ns3::wsn
