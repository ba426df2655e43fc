// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/relays.h"

namespace ns3::wsn
{
namespace
{

using testing::DoubleNear;

class RadioEnergy : public Relays
{
};

TEST_F(RadioEnergy, APacketOf4000BitsCostsWhatTheLiteratureSays)
{
    for (const char* router : {"none", "direct"})
    {
        scenario.SetRouter(router, "RadioRange", DoubleValue(0));
        SetOnMotes("RadioEnergy", "first-order");
        SetOnLink("PacketSize", "500");
        SetOnLink("DataRate", "19201bps"); // which has no bearing
        Set("StopTime", "60s");
        const Network network = InstallAt({{30, 40}, {0, 60, 80}});
        Finish(network);
        EXPECT_THAT(GetJoules(network, 0, MoteEnergyModel::TRANSMIT), DoubleNear(0.30e-3, 1e-15));
        EXPECT_THAT(GetJoules(network, 1, MoteEnergyModel::TRANSMIT), DoubleNear(0.72e-3, 1e-15));
    }
}

TEST_F(RadioEnergy, EachHopCostsByItsOwnLength)
{
    scenario.SetRouter("energy", "RadioRange", DoubleValue(0));
    SetOnMotes("RadioEnergy", "first-order");
    SetOnMotes("RxElectronics", "40e-9");
    SetOnLink("PacketSize", "500");
    Set("StopTime", "60s");
    const Network network = InstallAt({{50, 0}, {150, 0}});
    Finish(network);
    EXPECT_THAT(GetJoules(network, 0, MoteEnergyModel::TRANSMIT), DoubleNear(2 * 0.30e-3, 1e-15));
    EXPECT_THAT(GetJoules(network, 0, MoteEnergyModel::RECEIVE), DoubleNear(0.16e-3, 1e-15));
    EXPECT_THAT(GetJoules(network, 1, MoteEnergyModel::TRANSMIT), DoubleNear(0.72e-3, 1e-15));
}

TEST_F(RadioEnergy, FirstOrderDrawsOnNs3sSourcesToo)
{
    MakeSensingFree();
    SetOnMotes("RadioEnergy", "first-order");
    scenario.SetEnergySource("basic");
    SetBattery(1e-3);
    const Network network = InstallAt(MakeChain(2));
    const double perCycle = 256 * (2 * 51e-9 + 50e-9);
    EXPECT_EQ(std::floor(Finish(network).firstDeath->GetSeconds() / CYCLE),
              std::floor(0.9e-3 / perCycle)); // it gives out at 10%
}

TEST_F(RadioEnergy, AHopelessHopSpendsTheWholeBattery)
{
    scenario.SetRouter("none");
    SetOnMotes("RadioEnergy", "first-order");
    SetBattery(5);
    const Summary summary = Finish(InstallAt({{2e3, 0}, {2e4, 0}, {1e5, 0}, {1e80, 0}}));
    EXPECT_NEAR(summary.radioEnergy, 4 * 5, 1e-9);
}

TEST_F(RadioEnergy, ACycleIsPlannedAroundThoseThatDieOfWaking)
{
    SetOnMotes("WakeEnergy", "2");
    Set("StopTime", "10min");
    for (const char* onDeath : {"replan", "wait"})
    {
        Set("OnDeath", onDeath);
        const Network network = InstallAt({{7, 0}, {7, 5}, {14, 0}}, {1, 100, 100});
        EXPECT_EQ(Finish(network).reportsDelivered, 20);
        EXPECT_EQ(GetJoules(network, 0, MoteEnergyModel::AWAKE), 1);
    }
    EXPECT_EQ(Finish(InstallAt(MakeChain(2), {1, 1})).lifetime, Time(0));
    Set("StopAtFirstDeath", "true");
    EXPECT_EQ(Finish(InstallAt(MakeChain(2), {100, 1})).reportsSent, 0);
}

TEST_F(RadioEnergy, OnlyASensorThatSleptPaysToWake)
{
    for (const char* skip : {"false", "true"})
    {
        MakeSensingFree();
        SetOnMotes("WakeEnergy", "0.25");
        Set("StopTime", "100h");
        Set("SkipSteadyCycles", skip);
        scenario.SetPartitioner("Scripted");
        const Network network = InstallAt({{10, 0}, {20, 0}, {20, 0}, {20, 0}});
        Follow(network, {{{1, 2}, 0.5}, {{1, 3}, 0.5}});
        Finish(network);
        for (const auto& [sensor, times] : {std::pair{0, 0}, {1, 1}, {2, 50}, {3, 50}})
        {
            EXPECT_EQ(GetJoules(network, sensor, MoteEnergyModel::AWAKE), 0.25 * times);
        }
    }
}

TEST_F(RadioEnergy, ASensorMayDieOfWaking)
{
    for (const char* skip : {"false", "true"})
    {
        MakeSensingFree();
        SetOnMotes("TxCurrent", "0");
        SetOnMotes("WakeEnergy", "1");
        Set("SkipSteadyCycles", skip);
        scenario.SetRouter("none");
        scenario.SetPartitioner("Scripted");
        const Network network = InstallAt({{1, 0}, {2, 0}}, {100.5, 1000});
        Follow(network, {{{0}, 0.5}, {{1}, 0.5}});
        Simulator::Stop(Hours(300));
        EXPECT_EQ(Finish(network).firstDeath, Hours(200));
        EXPECT_EQ(GetJoules(network, 0, MoteEnergyModel::AWAKE), 100.5);
        EXPECT_EQ(GetLife(network, 0).reportsSent, 100 * 60);
    }
}

TEST_F(RadioEnergy, WhatCannotBePaidForIsRefused)
{
    scenario.SetRouter("none");
    SetOnMotes("RadioEnergy", "first-order");
    EXPECT_THAT([&] { scenario.Install(); }, IsRefused("first-order needs the length of each hop"));
    scenario.SetEnergySource("basic");
    const Network network = InstallAt(MakeChain(1));
    EXPECT_FALSE(
        network.GetSensor(0)->GetEnergyModel()->SetAttributeFailSafe("WakeEnergy", DoubleValue(1)));
    SetOnMotes("WakeEnergy", "1");
    EXPECT_THAT([&] { InstallAt(MakeChain(1)); },
                IsRefused("--wakeEnergy needs the ideal battery"));
}

} // namespace
} // namespace ns3::wsn
