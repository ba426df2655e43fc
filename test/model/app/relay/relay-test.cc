// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/relays.h"

#include "ns3/constant-velocity-mobility-model.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/waypoint-mobility-model.h"

#include <random>

namespace ns3::wsn
{
namespace
{

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using Mote = MoteEnergyModel;

constexpr double SEND = TX_WATTS * AIRTIME;
constexpr double RECEIVE = RX_WATTS * AIRTIME;

TEST_F(Relays, TheFirstOfAChainDiesOfItsSendsAndReceptions)
{
    for (const uint32_t n : {1, 2, 5, 10})
    {
        for (const char* router : {"hops", "energy"})
        {
            MakeSensingFree();
            SetBattery(0.5);
            scenario.SetRouter(router);
            const Network network = InstallAt(MakeChain(n));
            const Summary summary = Finish(network);
            const double cycles = std::floor(0.5 / (n * SEND + (n - 1) * RECEIVE));
            EXPECT_EQ(std::floor(summary.firstDeath->GetSeconds() / CYCLE), cycles);
            EXPECT_EQ(GetLife(network, 0).death, summary.firstDeath);
            // The others are cut off, and so the run ends with that cycle.
            EXPECT_EQ(summary.lifetime, Seconds((cycles + 1) * CYCLE));
            EXPECT_EQ(summary.unroutedSensors, n - 1);
            EXPECT_EQ(summary.hopsMax, n);
            EXPECT_NEAR(*summary.hopsMean, (n + 1) / 2.0, 0.01);
        }
    }
}

TEST_F(Relays, TheFarthestWaitsASlotForEachHop)
{
    constexpr uint32_t N = 7;
    Set("StopTime", "600s");
    const Network network = InstallAt(MakeChain(N));
    uint32_t reports = 0;
    Listen<const Report&>(network.GetBaseStation(), "Report", [&](const Report& report) {
        ++reports;
        EXPECT_EQ(report.hops, report.sensor + 1);
        EXPECT_GE(Simulator::Now() - report.oldestSample, MicroSeconds(1024) * report.hops);
    });
    const Summary summary = Finish(network);
    EXPECT_EQ(reports, 10 * N);
    EXPECT_EQ(summary.latencyMax, MicroSeconds(1024) * (2 * N - 1));
    EXPECT_EQ(summary.link.framesSent, 10 * N * (N + 1) / 2);
    EXPECT_EQ(summary.breachRate, 0);
}

TEST_F(Relays, ARelayWakesJustForItsSlots)
{
    Set("StopTime", "6000s");
    scenario.SetPartitioner("Scripted");
    const Network network = InstallAt(MakeChain(3));
    Follow(network, {{{2}, 1}});
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.latencyMean, MicroSeconds(1024) * 3);
    EXPECT_EQ(summary.reportsSent, 100);
    EXPECT_DOUBLE_EQ(*summary.sensingBreachRate, 2.0 / 3);
    for (const uint32_t relay : {0, 1})
    {
        EXPECT_EQ(GetLife(network, relay).framesRelayed, 100);
        EXPECT_EQ(GetJoules(network, relay, Mote::AWAKE), 0);
        EXPECT_NEAR(GetJoules(network, relay, Mote::TRANSMIT), 100 * SEND, 1e-12);
        EXPECT_NEAR(GetJoules(network, relay, Mote::RECEIVE), 100 * RECEIVE, 1e-12);
        EXPECT_NEAR(GetJoules(network, relay, Mote::ASLEEP),
                    (6000 - 200 * AIRTIME) * SLEEP_WATTS,
                    1e-12);
    }
}

TEST_F(Relays, AReportSurvivesEachHopIndependently)
{
    constexpr uint32_t N = 6;
    constexpr double P = 0.1;
    constexpr double CYCLES = 10000;
    SetOnLink("PacketErrorRate", "0.1");
    scenario.SetSchedulerAttribute("StopTime", TimeValue(Seconds(CYCLES * CYCLE)));
    const Network network = InstallAt(MakeChain(N));
    const Summary summary = Finish(network);
    double useful = 0;
    for (uint32_t sensor = 0; sensor < N; ++sensor)
    {
        const SensorSummary life = GetLife(network, sensor);
        EXPECT_EQ(life.reportsSent, CYCLES);
        EXPECT_EQ(life.reportsDelivered + life.samplesLost, CYCLES);
        EXPECT_THAT(Divide(life.reportsDelivered, life.reportsSent),
                    IsShare(std::pow(1 - P, sensor + 1), CYCLES));
        useful +=
            static_cast<double>(life.reportsDelivered) * ((sensor + 1) * SEND + sensor * RECEIVE);
    }
    EXPECT_NEAR(summary.wastedEnergy, summary.radioEnergy - useful, 1e-8);
}

TEST_F(Relays, ARelayThatDiesLosesWhatItHolds)
{
    // The report of sensor 2 has its hops in the first three slots.
    for (const auto& [victim, slots, delivered] : {std::tuple{2U, 0.5, 0},
                                                   {2, 1.5, 1},
                                                   {1, 0.5, 0},
                                                   {1, 1.0, 0},
                                                   {1, 1.5, 0},
                                                   {1, 2.5, 1},
                                                   {0, 0.5, 0},
                                                   {0, 2.5, 0}})
    {
        SCOPED_TRACE(testing::Message() << "sensor " << victim << " after " << slots);
        Set("StopTime", "30s");
        scenario.SetPartitioner("Scripted");
        const Network network = InstallAt(MakeChain(3));
        Follow(network, {{{2}, 1}});
        Simulator::Schedule(Seconds(slots * AIRTIME), &Network::Fail, &network, victim);
        const Summary summary = Finish(network);
        EXPECT_EQ(summary.reportsDelivered, delivered);
        EXPECT_EQ(summary.samplesLost, 1 - delivered);
        EXPECT_EQ(GetLife(network, 2).samplesLost, summary.samplesLost);
        EXPECT_NEAR(summary.wastedEnergy, (1 - delivered) * summary.radioEnergy, 1e-15);
    }
}

TEST_F(Relays, JoulesAndSamplesAddUpUnderDeathsAtRandomInstants)
{
    std::mt19937 random(3);
    uint64_t lost = 0;
    for (uint32_t round = 0; round < 200; ++round)
    {
        SCOPED_TRACE(round);
        RngSeedManager::SetRun(round + 1);
        // The slots fill much of the cycle, so that many deaths come in the middle of a frame.
        Set("Cycle", "100ms");
        Set("Shift", "300ms");
        Set("OnDeath", round % 2 == 0 ? "replan" : "wait");
        SetOnLink("PacketErrorRate", round % 3 == 0 ? "0.1" : "0");
        SetOnMotes("RadioEnergy", round % 5 < 2 ? "first-order" : "currents");
        SetOnMotes("WakeEnergy", round % 7 < 3 ? "1e-4" : "0");
        scenario.SetRouter(round % 4 < 2 ? "hops" : "energy");
        scenario.SetPartitioner(round % 6 < 2 ? "always-on" : "minbreach");
        scenario.SetBandwidth(Draw(random, 1, 6));
        SetOnLink("Channels", std::to_string(Draw(random, 1, 3)));
        scenario.SetSensorAttribute("FailureMtbf", TimeValue(Seconds(8)));
        std::vector<Point> places(Draw(random, 2, 14));
        std::vector<double> batteries;
        for (Point& place : places)
        {
            place = {Draw(random, 0, 220) / 10.0, Draw(random, 0, 60) / 10.0};
            batteries.push_back(Draw(random, 1, 200) * 1e-4);
        }
        const Network network = InstallAt(places, batteries);
        uint64_t taken = 0;
        uint64_t arrived = 0;
        Listen<const Cycle&>(network.GetScheduler(), "CycleStart", [&](const Cycle& cycle) {
            taken += cycle.awake.size();
        });
        Listen<const Report&>(network.GetBaseStation(), "Report", [&](const Report& report) {
            arrived += report.samples;
        });
        const Summary summary = Finish(network);
        ASSERT_EQ(summary.stopReason, StopReason::END);
        EXPECT_EQ(taken, arrived + summary.samplesLost);
        EXPECT_LE(summary.wastedEnergy, summary.radioEnergy * (1 + 1e-12));
        lost += summary.samplesLost;
        uint64_t frames = 0;
        for (uint32_t sensor = 0; sensor < places.size(); ++sensor)
        {
            const Mote& mote = *network.GetSensor(sensor)->GetEnergyModel();
            const SensorSummary life = GetLife(network, sensor);
            frames += life.reportsSent + life.framesRelayed;
            EXPECT_NEAR(mote.GetTotalEnergyConsumption() + mote.GetRemainingEnergy(),
                        batteries[sensor],
                        1e-10);
            EXPECT_EQ(mote.GetRemainingEnergy() == 0, life.death && !life.failed);
        }
        EXPECT_EQ(frames, summary.link.framesSent);
    }
    EXPECT_GT(lost, 1000);
}

TEST_F(Relays, RoutesGoRoundADeath)
{
    Set("StopTime", "1200s");
    const Network network = InstallAt({{7, 0}, {7, 5}, {14, 0}});
    EXPECT_THAT(network.GetRoutes(), ElementsAre(BASE_STATION, BASE_STATION, 0));
    Simulator::Schedule(Seconds(290), &Network::Fail, &network, 0);
    Simulator::Schedule(Seconds(301), [&] {
        EXPECT_THAT(network.GetRoutes(), ElementsAre(NO_ROUTE, BASE_STATION, 1));
    });
    Finish(network);
    EXPECT_EQ(GetLife(network, 0).framesRelayed, 5);
    EXPECT_EQ(GetLife(network, 1).framesRelayed, 15);
    EXPECT_EQ(GetLife(network, 2).reportsDelivered, 20);
}

TEST_F(Relays, TheEnergyRouterSharesTheLoad)
{
    // Either of two relays can carry the reports of a sensor that has plenty.
    const double cycles = 0.05 / (SEND + RECEIVE);
    for (const auto& [router, relays] : {std::pair{"hops", 1}, {"energy", 2}})
    {
        MakeSensingFree();
        Set("Shift", "60s");
        scenario.SetRouter(router);
        scenario.SetPartitioner("Scripted");
        const Network network = InstallAt({{7, 0}, {7, 5}, {14, 0}}, {0.05, 0.05, 1});
        Follow(network, {{{2}, 1}});
        const Summary summary = Finish(network);
        EXPECT_NEAR(summary.firstDeath->GetSeconds() / CYCLE, relays * cycles, 2);
        EXPECT_NEAR(summary.lifetime->GetSeconds() / CYCLE, 2 * cycles, 2);
    }
}

TEST_F(Relays, TheNoteOnSensorsWithNoRouteHeedsNeeds)
{
    // Only sensor 0 is heard. That serves target 0, and target 3 was never coverable.
    scenario.SetRouter("direct");
    Deployment deployment;
    deployment.map = CoverageMap(3, 4, {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0, 2}, {2, 2}, {1, 3}})
                         .WithNeeds({1, 2, 2, 2});
    deployment.sensorPositions = MakeChain(3);
    EXPECT_THAT(scenario.Install(deployment).GetNotes(),
                Contains(HasSubstr("so 2 targets that too few others cover will count as")));
}

TEST_F(Relays, ASensorWithNoRouteIsNamedAndNotScheduled)
{
    Set("StopTime", "600s");
    scenario.SetRouter("direct");
    const Network network = InstallAt(MakeChain(3));
    EXPECT_THAT(network.GetNotes(),
                Contains(HasSubstr(
                    "2 of 3 sensors have no route to the base station at 0x0: 's2' (20 m), 's3' "
                    "(30 m). A sensor without a route is not scheduled, so 2 targets")));
    Listen<const Epoch&>(network.GetScheduler(), "Epoch", [](const Epoch& epoch) {
        EXPECT_THAT(epoch.input.living, ElementsAre(0));
        EXPECT_THAT(epoch.unrouted, ElementsAre(1, 2));
    });
    Listen<const EpochSummary&>(network.GetMonitor(), "EpochEnd", [](const EpochSummary& epoch) {
        EXPECT_EQ(epoch.livingSensors, 3);
    });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.reportsSent, 10);
    EXPECT_DOUBLE_EQ(*summary.breachRate, 2.0 / 3);
    EXPECT_EQ(GetLife(network, 2).routeLost, Time(0));
    EXPECT_NEAR(GetJoules(network, 2, Mote::ASLEEP), 600 * SLEEP_WATTS, 1e-12);
}

TEST_F(Relays, ALostRouteEndsTheEpochAsADeathDoes)
{
    for (const auto& [onDeath, epochs] : {std::pair{"replan", 2}, {"wait", 1}})
    {
        Set("OnDeath", onDeath);
        Set("StopTime", "1200s");
        const Network network = InstallAt({{10, 0}, {20, 0}, {0, 10}});
        // Sensor 0 is carried off, and takes its own route and that of sensor 1 with it.
        Simulator::Schedule(Seconds(290), [&] {
            network.GetSensorNodes().Get(0)->GetObject<MobilityModel>()->SetPosition({99, 0, 0});
        });
        std::vector<uint32_t> told;
        Listen<uint32_t, bool>(network.GetScheduler(),
                               "Route",
                               [&](uint32_t sensor, bool hasRoute) {
                                   EXPECT_FALSE(hasRoute);
                                   told.push_back(sensor);
                               });
        const Summary summary = Finish(network);
        EXPECT_THAT(told, ElementsAre(0, 1));
        EXPECT_EQ(summary.epochs, epochs);
        EXPECT_EQ(summary.reportsSent, 5 + 5 + 20);
        EXPECT_EQ(summary.samplesLost, 0);
        EXPECT_EQ(GetLife(network, 1).routeLost, Seconds(300));
        EXPECT_NEAR(GetJoules(network, 1, Mote::ASLEEP), 900 * SLEEP_WATTS, 1e-12);
    }
}

TEST_F(Relays, ALateRelayGivesARoute)
{
    Set("StopTime", "1200s");
    const Network network = InstallAt(MakeChain(2));
    network.GetSensor(0)->SetStartTime(Seconds(290));
    const Summary summary = Finish(network);
    EXPECT_EQ(GetLife(network, 1).reportsDelivered, 15);
    EXPECT_EQ(summary.unroutedSensors, 1);
    EXPECT_DOUBLE_EQ(*summary.breachRate, 0.25);
}

TEST_F(Relays, TheRunWaitsForASensorThatDrivesIntoRange)
{
    // It is within 10 m from 900 s to 1,100 s, and so in the cycles at 900, 960, 1020 and 1080.
    const NodeContainer nodes(1);
    const auto model = CreateObject<ConstantVelocityMobilityModel>();
    model->SetPosition({100, 0, 0});
    model->SetVelocity({-0.1, 0, 0});
    nodes.Get(0)->AggregateObject(model);
    scenario.SetCoverageMap(CoverageMap(1, 1, {{0, 0}}));
    Set("StopTime", "3000s");
    Set("SkipSteadyCycles", "true");
    const Summary summary = Finish(scenario.Install(nodes));
    EXPECT_EQ(summary.stopReason, StopReason::TIME);
    EXPECT_EQ(summary.reportsDelivered, 4);
    EXPECT_EQ(summary.coverageLifetime, Seconds(240));
}

TEST_F(Relays, TheRunWaitsOnlyWhileALivingSensorMoves)
{
    // Sensor 0 fails after 90 s, and sensor 1 never has a route. One of them moves until 1,000 s.
    for (const auto& [mover, lifetime] : {std::pair{0, 120}, {1, 1020}})
    {
        const NodeContainer nodes(2);
        for (int sensor = 0; sensor < 2; ++sensor)
        {
            const auto model = CreateObject<WaypointMobilityModel>();
            model->AddWaypoint({Time(0), {5.0 + 50 * sensor, 0, 0}});
            model->AddWaypoint(
                {Seconds(1000), {5.0 + 50 * sensor, sensor == mover ? 1.0 : 0.0, 0}});
            nodes.Get(sensor)->AggregateObject(model);
        }
        scenario.SetCoverageMap(CoverageMap(2, 1, {{0, 0}, {1, 0}}));
        const Network network = scenario.Install(nodes);
        Simulator::Schedule(Seconds(90), &Network::Fail, &network, 0);
        EXPECT_EQ(Finish(network).lifetime, Seconds(lifetime));
    }
}

/** A user's router, which sends every report down the row of living sensors. */
class RowRouter : public Router
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("test::RowRouter").SetParent<Router>().AddConstructor<RowRouter>();
        return tid;
    }

    uint32_t calls{0};

  private:
    Routes DoRoute(const RouteInput& input) override
    {
        ++calls;
        Routes routes(input.energy.size(), NO_ROUTE);
        uint32_t next = BASE_STATION;
        for (const uint32_t sensor : input.living)
        {
            routes[sensor] = std::exchange(next, sensor);
        }
        return routes;
    }
};

TEST_F(Relays, AUsersRouterIsAskedEachShiftAndAfterADeath)
{
    scenario.SetRouter(RowRouter::GetTypeId().GetName(), "RadioRange", DoubleValue(0));
    Set("StopTime", "10h");
    Set("OnDeath", "wait");
    Set("SkipSteadyCycles", "true");
    const Network network = InstallAt(MakeChain(3));
    const auto router = DynamicCast<RowRouter>(network.GetRouter());
    router->calls = 0;
    Simulator::Schedule(Seconds(16170), &Network::Fail, &network, 1);
    const Summary summary = Finish(network);
    EXPECT_EQ(router->calls, 11);
    EXPECT_GT(summary.skippedCycles, 500);
    EXPECT_EQ(GetLife(network, 2).hops, 270 * 3 + 330 * 2);
    EXPECT_EQ(GetLife(network, 0).framesRelayed, 270 * 2 + 330);
}

TEST_F(Relays, WhatCannotBeRoutedIsRefused)
{
    EXPECT_THAT([&] { scenario.Install(); }, IsRefused("--routing needs the length of each hop"));
    EXPECT_THAT([&] { scenario.Partition(); }, IsRefused("knows no routes"));
    EXPECT_THAT([&] { scenario.SetRouter("flood"); }, IsRefused("direct, energy, hops"));
    Set("Cycle", "10ms");
    const Network network = InstallAt(MakeChain(6));
    EXPECT_THAT([&] { Finish(network); },
                IsRefused("they need 21 frames in 11 slots, over routes of up to 6 hops"));
}

} // namespace
} // namespace ns3::wsn
