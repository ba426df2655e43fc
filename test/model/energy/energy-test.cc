// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/simulation.h"

#include "ns3/basic-energy-source.h"
#include "ns3/simple-device-energy-model.h"
#include "ns3/wsn-battery.h"

namespace ns3::wsn
{
namespace
{

class Energy : public Sandbox
{
  protected:
    void Build(const Ptr<EnergySource>& source)
    {
        battery = source;
        battery->SetNode(CreateObject<Node>());
        mote->SetEnergySource(battery);
        battery->AppendDeviceEnergyModel(mote);
        Listen<>(mote, "Depleted", [this] { deaths.push_back(Simulator::Now()); });
    }

    void Build(double joules)
    {
        Build(CreateObjectWithAttributes<Battery>("InitialEnergy", DoubleValue(joules)));
    }

    void At(const Time& time, MoteEnergyModel::State state)
    {
        Simulator::Schedule(time, &MoteEnergyModel::ChangeState, mote, state);
    }

    void TearDown() override
    {
        mote->Dispose();
        battery->Dispose();
        Sandbox::TearDown();
    }

    Ptr<EnergySource> battery;
    Ptr<MoteEnergyModel> mote = CreateObject<MoteEnergyModel>();
    std::vector<Time> deaths;
};

TEST_F(Energy, AnAwakeMoteLasts40DaysWithoutPolling)
{
    Build(18720);
    mote->ChangeState(MoteEnergyModel::AWAKE);
    const uint64_t before = Simulator::GetEventCount();
    Simulator::Run();
    ASSERT_EQ(deaths.size(), 1U);
    EXPECT_NEAR(deaths[0].GetSeconds(), 18720 / AWAKE_WATTS, 1e-8);
    EXPECT_NEAR(deaths[0].GetDays(), 40.1, 0.05);
    EXPECT_LE(Simulator::GetEventCount() - before, 64U);
    EXPECT_EQ(battery->GetRemainingEnergy(), 0);
    EXPECT_EQ(mote->GetState(), MoteEnergyModel::OFF);
}

TEST_F(Energy, AListeningMoteLastsThreeDays)
{
    Build(18720);
    mote->ChangeState(MoteEnergyModel::RECEIVE);
    Simulator::Run();
    EXPECT_NEAR(deaths.at(0).GetDays(), 3.31, 0.005);
}

TEST_F(Energy, APulseIsBilledAtItsOwnCurrent)
{
    Build(1);
    At(Seconds(0), MoteEnergyModel::ASLEEP);
    At(Seconds(10), MoteEnergyModel::TRANSMIT);
    At(MilliSeconds(10004), MoteEnergyModel::ASLEEP);
    Simulator::Stop(Seconds(20));
    Simulator::Run();
    EXPECT_NEAR(mote->GetEnergyConsumption(MoteEnergyModel::TRANSMIT), 0.004 * TX_WATTS, 1e-15);
    EXPECT_NEAR(mote->GetEnergyConsumption(MoteEnergyModel::ASLEEP), 19.996 * SLEEP_WATTS, 1e-15);
    EXPECT_NEAR(battery->GetRemainingEnergy(), 1 - 0.004 * TX_WATTS - 19.996 * SLEEP_WATTS, 1e-15);
    EXPECT_NEAR(battery->GetEnergyFraction(), battery->GetRemainingEnergy(), 1e-15);
}

TEST_F(Energy, DeathComesAtTheExactInstantAfterManyChanges)
{
    // 50,000 periods of 1 ms transmitting and 59.999 s awake, then 0.5 ms more.
    const double period = 0.001 * TX_WATTS + 59.999 * AWAKE_WATTS;
    Build(50'000 * period + 0.0005 * TX_WATTS);
    for (int64_t i = 0; i < 50'010; ++i)
    {
        At(MilliSeconds(60'000 * i), MoteEnergyModel::TRANSMIT);
        At(MilliSeconds(60'000 * i + 1), MoteEnergyModel::AWAKE);
    }
    Simulator::Run();
    ASSERT_EQ(deaths.size(), 1U);
    EXPECT_NEAR((deaths[0] - Minutes(50'000)).GetSeconds(), 0.0005, 2e-9);
    EXPECT_NEAR(mote->GetTotalEnergyConsumption(), battery->GetInitialEnergy(), 1e-7);
}

TEST_F(Energy, TinyBillsAreNotRoundedAway)
{
    // 100 nA in steps of 1 ms, which ns-3's basic source bills as nothing.
    mote->SetAttribute("SleepCurrent", DoubleValue(1e-7));
    mote->SetAttribute("AwakeCurrent", DoubleValue(1e-7));
    Build(20'000);
    for (int i = 0; i < 10'000; ++i)
    {
        At(MilliSeconds(i), i % 2 == 0 ? MoteEnergyModel::ASLEEP : MoteEnergyModel::AWAKE);
    }
    Simulator::Stop(Seconds(10));
    Simulator::Run();
    EXPECT_NEAR(20'000 - battery->GetRemainingEnergy(), 3e-6, 1e-11);
}

TEST_F(Energy, ReadingTheBatteryDoesNotMoveTheDeath)
{
    Build(0.54);
    mote->ChangeState(MoteEnergyModel::AWAKE);
    for (int second = 1; second < 200; second += 7)
    {
        Simulator::Schedule(Seconds(second), [this, second] {
            EXPECT_NEAR(battery->GetRemainingEnergy(),
                        std::max(0.0, 0.54 - second * AWAKE_WATTS),
                        1e-12);
        });
    }
    Simulator::Run();
    EXPECT_THAT(deaths, testing::ElementsAre(Seconds(100)));
}

TEST_F(Energy, AnEmptyBatteryDiesAtOnceEvenIfSleepIsFree)
{
    mote->SetAttribute("SleepCurrent", DoubleValue(0));
    Build(0);
    mote->ChangeState(MoteEnergyModel::ASLEEP);
    mote->ChangeState(MoteEnergyModel::AWAKE);
    EXPECT_THAT(deaths, testing::ElementsAre(Seconds(0)));
    EXPECT_EQ(mote->GetState(), MoteEnergyModel::OFF);
    EXPECT_EQ(battery->GetEnergyFraction(), 0);
}

TEST_F(Energy, ADeathPastTheEndOfTheClockIsNotScheduled)
{
    Build(1e30);
    mote->ChangeState(MoteEnergyModel::ASLEEP);
    Simulator::Run();
    EXPECT_EQ(Simulator::Now(), Seconds(0));
    EXPECT_THAT([this] { battery->SetAttribute("InitialEnergy", DoubleValue(1)); },
                IsRefused("in use"));
}

TEST_F(Energy, OurBatteryBillsAStockDeviceModelRightly)
{
    Build(3);
    const auto device = CreateObject<SimpleDeviceEnergyModel>();
    device->SetEnergySource(battery);
    battery->AppendDeviceEnergyModel(device);
    mote->ChangeState(MoteEnergyModel::ASLEEP);
    Simulator::Schedule(Seconds(5), &SimpleDeviceEnergyModel::SetCurrentA, device, 0.1);
    Simulator::Run();
    EXPECT_NEAR(deaths.at(0).GetSeconds(), (3 + 5 * 0.3) / (0.3 + SLEEP_WATTS), 1e-8);
    device->Dispose();
}

TEST_F(Energy, OurBatterySeesAChangeThatFollowsTheUpdate)
{
    // The order in which ns-3's Wi-Fi model does it. The stock model's own update goes elsewhere.
    Build(3);
    const auto elsewhere = CreateObject<Battery>();
    const auto device = CreateObject<SimpleDeviceEnergyModel>();
    device->SetEnergySource(elsewhere);
    battery->AppendDeviceEnergyModel(device);
    Simulator::Schedule(Seconds(5), [&] {
        battery->UpdateEnergySource();
        device->SetCurrentA(0.1);
    });
    Simulator::Run();
    EXPECT_THAT(deaths, testing::ElementsAre(Seconds(15)));
    device->Dispose();
}

TEST_F(Energy, AStockSourceBillsOurMoteRightly)
{
    Build(CreateObject<BasicEnergySource>());
    At(MilliSeconds(500), MoteEnergyModel::TRANSMIT);
    At(MilliSeconds(504), MoteEnergyModel::OFF);
    Simulator::Stop(Seconds(1));
    Simulator::Run();
    EXPECT_NEAR(battery->GetInitialEnergy() - battery->GetRemainingEnergy(),
                0.004 * TX_WATTS,
                2e-9);
}

} // namespace
} // namespace ns3::wsn
