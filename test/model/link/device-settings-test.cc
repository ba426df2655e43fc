// SPDX-License-Identifier: GPL-2.0-only

#include "helper/support/json.h"
#include "model/link/link-port.h"
#include "radio-fixture.h"

#include "ns3/antenna-model.h"
#include "ns3/boolean.h"
#include "ns3/lr-wpan-csmaca.h"
#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/propagation-delay-model.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/wsn-run-log.h"

#include <map>

namespace ns3::wsn
{
namespace
{

void
SetPower(const Ptr<LrWpanNetDevice>& radio, double dbm)
{
    radio->GetPhy()->SetTxPowerSpectralDensity(
        LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(dbm, 11));
}

void
SetExponents(const Ptr<LrWpanNetDevice>& radio, uint8_t least)
{
    radio->GetCsmaCa()->SetMacMaxBE(8);
    radio->GetCsmaCa()->SetMacMinBE(least);
}

TEST_F(Radio, BackoffExponentsTakeEffectAsAttributesOrOnTheDevices)
{
    Crowd(2, 2);
    Set("StopTime", "20h");
    const Network network = scenario.Install();
    SetExponents(GetRadio(network, 0), 4);
    SetExponents(GetRadio(network, 1), 4);
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.reportsDelivered, 2400U);
    const double deviation = BACKOFF * std::sqrt((16 * 16 - 1) / 12.0 / 2400);
    EXPECT_NEAR(summary.latencyMean.value().GetSeconds(), QUICKEST + 7.5 * BACKOFF, 4 * deviation);
    EXPECT_NEAR(summary.latencyMax.value().GetSeconds(), QUICKEST + 15 * BACKOFF, 1e-8);

    SetOnLink("MinBackoffExponent", "4");
    SetOnLink("MaxBackoffExponent", "8");
    EXPECT_EQ(Simulate().latencyMean, summary.latencyMean);
}

TEST_F(Radio, TheSlotHoldsTheLongestBackoff)
{
    Crowd(3, 3);
    SetOnLink("Channels", "1");
    SetOnLink("MinBackoffExponent", "5");
    const Network network = scenario.Install();
    constexpr double SPACE = 640e-6;
    EXPECT_NEAR(LinkPort(*network.GetLink()).GetWindow(1).GetSeconds(),
                QUICKEST + 31 * BACKOFF + SPACE,
                1e-9);
    Simulator::Schedule(Seconds(90), [&] { SetExponents(GetRadio(network, 0), 8); });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.reportsDelivered, 180U);
    EXPECT_EQ(summary.link.collisions, 0U);
    EXPECT_GT(summary.latencyMax.value().GetSeconds(), 2 * (QUICKEST + 255 * BACKOFF));

    SetOnLink("MinBackoffExponent", "6");
    EXPECT_THAT([this] { scenario.Install(); }, IsRefused("MaxBackoffExponent (5)"));
}

TEST_F(Radio, BackoffsThatOutlastTheCycleAreRefused)
{
    Crowd(1, 1);
    Set("Cycle", "50ms");
    const Network network = scenario.Install();
    SetExponents(GetRadio(network, 0), 8);
    EXPECT_THAT([] { Simulator::Run(); }, IsRefused("backoff exponents"));
}

TEST_F(Radio, APowerSetOnThePhyHoldsOnEveryChannelAndIsRecorded)
{
    Set("StopTime", "10h");
    scenario.SetPartitioner("always-on");
    const Network network = InstallAt({200, 200.5, 201});
    SetPower(GetRadio(network, 0), 20);
    SetPower(GetRadio(network, 1), 20); // which sends on channel 12
    RunLog log(network, "out");
    const Summary summary = Finish(network);
    log.Write();
    EXPECT_EQ(summary.reportsDelivered, 2 * 600U);
    EXPECT_EQ(summary.unreachableSensors, 1U);
    EXPECT_NEAR(std::stod(ReadCsv("out/sensor-log.csv").at(0).at("rx_power_dbm")),
                20 + GetDefaultSignal(200),
                1e-6);
    EXPECT_EQ(Json::parse(ReadFile("out/summary.json"))["device_changes"],
              Json({{"TxPower", "20 on 2 sensors"}}));
}

TEST_F(Radio, APowerMayChangeDuringTheRun)
{
    const Network network = InstallAt({200});
    Simulator::Schedule(Seconds(1790), [&] { SetPower(GetRadio(network, 0), 20); });
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.reportsDelivered, 30U);
    EXPECT_EQ(summary.unreachableSensors, 0U);
}

TEST_F(Radio, AntennasNoiseAndChannelsTakeEffectInTheRunAndTheForecast)
{
    const auto expect = [](const Network& network, uint64_t delivered) {
        const Summary summary = Finish(network);
        EXPECT_EQ(summary.reportsDelivered, delivered);
        EXPECT_EQ(summary.unreachableSensors, delivered > 0 ? 0U : 1U);
    };
    const Network far = InstallAt({200});
    const ObjectFactory antenna("ns3::IsotropicAntennaModel", "Gain", DoubleValue(20));
    GetRadio(far, 0)->GetPhy()->SetAntenna(StaticCast<AntennaModel>(antenna.Create()));
    expect(far, 60);

    const Network noisy = InstallAt({50});
    const Ptr<SpectrumValue> noise =
        LrWpanSpectrumValueHelper().CreateNoisePowerSpectralDensity(11);
    *noise *= 100;
    GetRadio(noisy.GetBaseStationNode())->GetPhy()->SetNoisePowerSpectralDensity(noise);
    expect(noisy, 0);

    const Network cut = InstallAt({50});
    GetRadio(cut, 0)->GetChannel()->SetAttribute("MaxLossDb", DoubleValue(90));
    expect(cut, 0);
}

TEST_F(Radio, AcknowledgmentsAndRetriesSetOnADeviceTakeEffect)
{
    const Network network = InstallAt({300});
    GetRadio(network, 0)->SetAttribute("UseAcks", BooleanValue(true));
    GetRadio(network, 0)->GetMac()->SetMacMaxFrameRetries(5);
    EXPECT_EQ(Finish(network).link.framesSent, 6 * 60U);
}

TEST_F(Radio, WhatCannotTakeEffectStopsTheRunByName)
{
    using Change = void (*)(LrWpanNetDevice&);
    const std::map<std::string, Change> changes{
        {"SetPanId", [](LrWpanNetDevice& radio) { radio.GetMac()->SetPanId(7); }},
        {"SetShortAddress",
         [](LrWpanNetDevice& radio) { radio.GetMac()->SetShortAddress(Mac16Address("00:09")); }},
        {"SetRxOnWhenIdle", [](LrWpanNetDevice& radio) { radio.GetMac()->SetRxOnWhenIdle(true); }},
        {"SetSlottedCsmaCa", [](LrWpanNetDevice& radio) { radio.GetCsmaCa()->SetSlottedCsmaCa(); }},
        {"SetMcpsDataConfirmCallback",
         [](LrWpanNetDevice& radio) { radio.GetMac()->SetMcpsDataConfirmCallback({}); }},
        {"SetChannel",
         [](LrWpanNetDevice& radio) {
             radio.GetPhy()->SetChannel(CreateObject<SingleModelSpectrumChannel>());
         }},
        {"phyCurrentChannel",
         [](LrWpanNetDevice& radio) {
             internal::SetPhyChannel(*radio.GetPhy(), &LrWpanPhy::PlmeSetAttributeRequest, 20);
         }},
        {"SetPropagationDelayModel",
         [](LrWpanNetDevice& radio) {
             radio.GetPhy()->GetChannel()->SetPropagationDelayModel(
                 CreateObject<ConstantSpeedPropagationDelayModel>());
         }},
        {"Send",
         [](LrWpanNetDevice& radio) { radio.Send(Create<Packet>(10), Mac16Address("00:00"), 0); }}};
    Crowd(1, 1);
    for (const auto& entry : changes)
    {
        for (const double seconds : {-1, 90})
        {
            SCOPED_TRACE(entry.first + " at " + std::to_string(seconds));
            const Network network = scenario.Install();
            const auto change = [&] { entry.second(*GetRadio(network, 0)); };
            const auto run = [&] {
                if (seconds >= 0) // and not in an event, which ns-3 would leak if it threw
                {
                    Simulator::Stop(Seconds(seconds));
                    Simulator::Run();
                }
                change();
                Simulator::Run();
            };
            EXPECT_THAT(run, IsRefused(entry.first));
            Simulator::Destroy();
        }
    }
}

TEST_F(Radio, AReceiverLeftOnBetweenReportsStopsTheRun)
{
    const Network network = InstallAt({20});
    Simulator::Schedule(Seconds(90), [&] {
        GetRadio(network, 0)->GetPhy()->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_RX_ON);
    });
    EXPECT_THAT([] { Simulator::Run(); }, IsRefused("PlmeSetTRXStateRequest"));
}

TEST_F(Radio, TheSlottedLinksDevicesShareTheirReportsAndRefuseOtherTraffic)
{
    scenario.SetLink("slotted");
    Crowd(1, 1);
    const Network network = scenario.Install();
    uint64_t heard = 0;
    network.GetBaseStationNode()->GetDevice(0)->SetReceiveCallback(
        NetDevice::ReceiveCallback([&](auto&&... /* frame */) { return ++heard > 0; }));
    const Ptr<NetDevice> device = network.GetSensorNodes().Get(0)->GetDevice(0);
    EXPECT_THAT([&] { device->SetMtu(31); }, IsRefused("SetMtu"));
    EXPECT_THAT([&] { device->Send(Create<Packet>(10), Address(), 0); }, IsRefused("Send"));
    EXPECT_EQ(Finish(network).reportsDelivered, 60U);
    EXPECT_EQ(heard, 60U);
}

} // namespace
} // namespace ns3::wsn
