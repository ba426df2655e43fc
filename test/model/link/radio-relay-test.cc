// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/frame-capture.h"
#include "helper/support/process.h"
#include "model/link/link-port.h"
#include "radio-relay-fixture.h"

#include "ns3/boolean.h"
#include "ns3/lr-wpan-csmaca.h"
#include "ns3/pointer.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/spectrum-channel.h"

#include <fstream>
#include <random>
#include <set>

namespace ns3::wsn
{
namespace
{

using Mote = MoteEnergyModel;

/** Now and then, as a radio changes its state, fails that sensor or another. */
void
FailWithinTheLinksCalls(const Network& network, std::mt19937& random)
{
    const uint32_t sensors = network.GetSensorNodes().GetN();
    const auto isOn = [](Mote::State state) {
        return state == Mote::TRANSMIT || state == Mote::RECEIVE;
    };
    for (uint32_t sensor = 0; sensor < sensors; ++sensor)
    {
        const auto onState = [=, &network, &random](Mote::State from, Mote::State to) {
            if ((isOn(from) || isOn(to)) && Draw(random, 0, 150) == 0)
            {
                network.Fail((sensor + Draw(random, 0, 3)) % sensors);
            }
        };
        Listen<Mote::State, Mote::State>(network.GetSensor(sensor)->GetEnergyModel(),
                                         "State",
                                         onState);
    }
}

TEST_F(RadioRelays, EachHopIsAFrameOfTheSameSizeBetweenTwoAddresses)
{
    SetOnLink("Acks", "true");
    const Network network = InstallForTheLast(MakeChain(3));
    std::vector<std::array<int, 3>> frames; // the bytes, the source and the destination
    Listen<Ptr<const Packet>, uint8_t>(network.GetLink(), "Frame", [&](auto frame, uint8_t) {
        std::array<uint8_t, 9> header{};
        frame->CopyData(header.data(), frame->GetSize() > 5 ? header.size() : 0);
        frames.push_back({static_cast<int>(frame->GetSize()), header[7], header[5]});
    });
    const Summary summary = Finish(network);
    ASSERT_EQ(frames.size(), 60);
    frames.resize(6);
    EXPECT_EQ(frames, (decltype(frames){{43, 3, 2}, {5}, {43, 2, 1}, {5}, {43, 1, 0}, {5}}));
    EXPECT_EQ(summary.link.framesSent, 30);
    EXPECT_EQ(summary.link.acksSent, 30);
    EXPECT_EQ(summary.link.collisions, 0);
    EXPECT_EQ(summary.reportsSent, 10);
    EXPECT_EQ(summary.reportsDelivered, 10);
}

TEST_F(RadioRelays, AReportSurvivesEachHopWithItsRetries)
{
    constexpr uint32_t N = 4;
    constexpr double P = 0.3;
    constexpr double CYCLES = 2000;
    SetOnLink("PacketErrorRate", "0.3");
    SetCycles(CYCLES);
    for (const int retries : {0, 2})
    {
        SetOnLink("Acks", retries > 0 ? "true" : "false");
        SetOnLink("Retries", std::to_string(retries));
        const Network network = InstallAt(MakeChain(N));
        const Summary summary = Finish(network);
        const double hop = 1 - std::pow(P, retries + 1);
        uint64_t hops = 0;
        for (uint32_t sensor = 0; sensor < N; ++sensor)
        {
            const SensorSummary life = GetLife(network, sensor);
            EXPECT_EQ(life.reportsSent, CYCLES);
            EXPECT_EQ(life.reportsDelivered + life.samplesLost, CYCLES);
            EXPECT_THAT(Divide(life.reportsDelivered, life.reportsSent),
                        IsShare(std::pow(hop, sensor + 1), CYCLES));
            hops += life.reportsSent + life.framesRelayed;
        }
        EXPECT_NEAR(Divide(summary.link.framesSent, hops), hop / (1 - P), 0.02);
        // No acknowledgment is struck, so each hop that is made has just one.
        EXPECT_EQ(summary.link.acksSent, retries > 0 ? hops - summary.samplesLost : 0);
        EXPECT_EQ(summary.link.collisions, 0);
    }
}

TEST_F(RadioRelays, TheErrorModelSeesEachFrameOnce)
{
    // The base station is within earshot of all three hops.
    const auto errors = CreateObject<ReceiveListErrorModel>();
    errors->SetList({4}); // the second hop of the second report
    scenario.SetLinkAttribute("ErrorModel", PointerValue(errors));
    const Network network = InstallForTheLast(MakeChain(3));
    EXPECT_EQ(Finish(network).reportsDelivered, 9);
    EXPECT_EQ(GetLife(network, 1).framesRelayed, 10);
    EXPECT_EQ(GetLife(network, 0).framesRelayed, 9);
}

TEST_F(RadioRelays, ARelayForwardsOnceWhatItHearsFourTimes)
{
    SetOnLink("Acks", "true");
    const Network network = InstallForTheLast(MakeChain(2));
    GetRadio(network, 1)
        ->GetPhy()
        ->SetPostReceptionErrorModel(
            CreateObjectWithAttributes<RateErrorModel>("ErrorRate", DoubleValue(1)));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.link.framesSent, 10 * (4 + 1));
    EXPECT_EQ(summary.link.acksSent, 10 * (4 + 1));
    EXPECT_EQ(GetLife(network, 0).framesRelayed, 10);
    EXPECT_EQ(summary.reportsDelivered, 10);
    EXPECT_EQ(summary.samplesLost, 0);
    EXPECT_NEAR(GetJoules(network, 0, Mote::TRANSMIT),
                10 * (4 * ACK + FRAME + TURNAROUND) * TX_WATTS,
                1e-12);
}

TEST_F(RadioRelays, AScriptsErrorModelOnARelayAddsToTheLinks)
{
    SetOnLink("PacketErrorRate", "0.2");
    SetCycles(2000);
    const Network network = InstallForTheLast(MakeChain(2));
    const auto errors = CreateObject<RateErrorModel>();
    errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
    errors->SetRate(0.5);
    errors->AssignStreams(7);
    GetRadio(network, 0)->GetPhy()->SetPostReceptionErrorModel(errors);
    EXPECT_THAT(Divide(Finish(network).reportsDelivered, 2000), IsShare(0.5 * 0.8 * 0.8, 2000));
}

TEST_F(RadioRelays, HopTimesAreTheMeansOfARun)
{
    constexpr double CYCLES = 2000;
    SetCycles(CYCLES);
    for (const bool acks : {false, true})
    {
        const Network network = InstallForTheLast(MakeChain(2));
        for (const uint32_t sensor : {0, 1})
        {
            GetRadio(network, sensor)->SetAttribute("UseAcks", BooleanValue(acks));
        }
        const HopTimes times = LinkPort(*network.GetLink()).GetHopTimes();
        const double access = 3.5 * BACKOFF + ASSESSMENT + TURNAROUND;
        EXPECT_NEAR(times.senderListens, access + acks * ACK, 1e-15);
        EXPECT_NEAR(times.relayListens, access + FRAME + acks * TURNAROUND, 1e-15);
        Finish(network);
        const auto seconds = [&](uint32_t sensor, Mote::State state) {
            return GetJoules(network, sensor, state) / CYCLES /
                   (state == Mote::TRANSMIT ? TX_WATTS : RX_WATTS);
        };
        const double error = 4 * BACKOFF * std::sqrt(63.0 / 12 / CYCLES);
        EXPECT_NEAR(seconds(1, Mote::TRANSMIT), times.senderTransmits, 1e-12);
        EXPECT_NEAR(seconds(1, Mote::RECEIVE), times.senderListens, error);
        EXPECT_NEAR(seconds(0, Mote::TRANSMIT),
                    times.senderTransmits + times.relayTransmits,
                    1e-12);
        EXPECT_NEAR(seconds(0, Mote::RECEIVE), times.senderListens + times.relayListens, 2 * error);
    }
}

TEST_F(RadioRelays, WithoutBackoffHopTimesAreExact)
{
    SetOnLink("MinBackoffExponent", "0");
    for (const char* acks : {"false", "true"})
    {
        SetOnLink("Acks", acks);
        const Network network = InstallForTheLast(MakeChain(2));
        const HopTimes times = LinkPort(*network.GetLink()).GetHopTimes();
        Finish(network);
        EXPECT_NEAR(GetJoules(network, 1, Mote::RECEIVE),
                    10 * RX_WATTS * times.senderListens,
                    1e-15);
        EXPECT_NEAR(GetJoules(network, 0, Mote::RECEIVE),
                    10 * RX_WATTS * (times.senderListens + times.relayListens),
                    1e-15);
        EXPECT_EQ(GetJoules(network, 0, Mote::AWAKE), 0);
    }
}

TEST_F(RadioRelays, AFirstOrderRadioPaysForItsBits)
{
    constexpr double FRAME_BITS = 8 * 49;
    constexpr double AT_50_M = 50e-9 + 10e-12 * 50 * 50;
    constexpr double AT_90_M = 50e-9 + 0.0013e-12 * 90 * 90 * 90 * 90;
    SetOnMotes("RadioEnergy", "first-order");
    SetOnLink("TxPower", "10");
    SetRange(90);
    for (const double ackBits : {0, 8 * 11})
    {
        SetOnLink("Acks", ackBits > 0 ? "true" : "false");
        const Network network = InstallForTheLast({{50, 0}, {140, 0}});
        const HopTimes times = LinkPort(*network.GetLink()).GetHopTimes();
        EXPECT_DOUBLE_EQ(times.senderTransmits * 250e3, FRAME_BITS);
        EXPECT_DOUBLE_EQ(times.relayListens * 250e3, FRAME_BITS);
        EXPECT_DOUBLE_EQ(times.senderListens * 250e3, ackBits);
        EXPECT_DOUBLE_EQ(times.relayTransmits * 250e3, ackBits);
        EXPECT_EQ(Finish(network).reportsDelivered, 10);
        EXPECT_NEAR(GetJoules(network, 1, Mote::TRANSMIT), 10 * FRAME_BITS * AT_90_M, 1e-15);
        EXPECT_NEAR(GetJoules(network, 1, Mote::RECEIVE), 10 * ackBits * 50e-9, 1e-15);
        EXPECT_NEAR(GetJoules(network, 0, Mote::TRANSMIT),
                    10 * (FRAME_BITS * AT_50_M + ackBits * AT_90_M),
                    1e-15);
        EXPECT_NEAR(GetJoules(network, 0, Mote::RECEIVE),
                    10 * (FRAME_BITS + ackBits) * 50e-9,
                    1e-15);
    }
}

TEST_F(RadioRelays, AFirstOrderRadioNeedsNoRouterAndOverhearsForFree)
{
    scenario = ScenarioHelper();
    scenario.SetBaseStationPosition({});
    scenario.SetPartitioner("always-on");
    scenario.SetLink("lr-wpan");
    scenario.SetBandwidth(1);
    SetCycles(50);
    SetOnMotes("RadioEnergy", "first-order");
    SetOnLink("Access", "contention");
    SetOnLink("Acks", "true");
    const Summary summary = Finish(InstallAt(std::vector<Point>(12, {10, 0})));
    EXPECT_GT(summary.link.collisions, 0);
    EXPECT_GT(summary.link.accessFailures, 0);
    EXPECT_EQ(summary.reportsSent, 50 * 12);
    EXPECT_NEAR(summary.radioEnergy,
                static_cast<double>(summary.link.framesSent) * 8 * 49 * 51e-9 +
                    static_cast<double>(summary.link.acksSent) * 8 * 11 * 50e-9,
                1e-12);
}

TEST_F(RadioRelays, ADeathLosesTheReportOnlyWhileThatSensorHasIt)
{
    // With no backoff, a frame is on the air from 512 to 2,080 us of its slot, and its
    // acknowledgment from 2,272 to 2,624 us.
    SetOnLink("MinBackoffExponent", "0");
    SetOnLink("Acks", "true");
    SetCycles(0.5);
    for (const auto& [victim, microseconds, delivered, frames, acks] :
         {std::tuple{1U, 100, 0, 0, 0},
          {1, 1000, 0, 1, 1},
          {1, 2100, 1, 2, 2},
          {1, 2400, 1, 2, 2},
          {0, 100, 0, 4, 0},
          {0, 1000, 0, 4, 0},
          {0, 2100, 0, 4, 0},
          {0, 2400, 0, 1, 1},
          {0, 5000, 0, 1, 1}})
    {
        SCOPED_TRACE(testing::Message() << "sensor " << victim << " after " << microseconds);
        const Network network = InstallForTheLast(MakeChain(2));
        Simulator::Schedule(MicroSeconds(microseconds), &Network::Fail, &network, victim);
        const Summary summary = Finish(network);
        EXPECT_EQ(summary.reportsDelivered, delivered);
        EXPECT_EQ(summary.samplesLost, 1 - delivered);
        EXPECT_EQ(summary.link.framesSent, frames);
        EXPECT_EQ(summary.link.acksSent, acks);
        EXPECT_NEAR(summary.wastedEnergy, (1 - delivered) * summary.radioEnergy, 1e-15);
    }
}

TEST_F(RadioRelays, JoulesAndSamplesAddUpUnderDeathsAtRandomInstants)
{
    std::mt19937 random(5);
    uint64_t lost = 0;
    uint64_t relayed = 0;
    for (uint32_t round = 0; round < 160; ++round)
    {
        SCOPED_TRACE(round);
        const bool byTheBit = round % 4 >= 2;
        RngSeedManager::SetRun(round + 1);
        MakeSensingFree();
        SetOnMotes("RadioEnergy", byTheBit ? "first-order" : "currents");
        SetOnLink("Acks", round % 2 == 0 ? "true" : "false");
        SetOnLink("Retries", "1");
        SetOnLink("PacketErrorRate", "0.2");
        SetOnLink("TxPower", round % 3 == 0 ? "-31" : "0"); // which loses acknowledgments too
        SetOnLink("Channels", std::to_string(Draw(random, 1, 3)));
        scenario.SetRouter(round % 5 == 0 ? "energy" : "hops");
        scenario.SetBandwidth(Draw(random, 3, 5));
        scenario.SetSensorAttribute("FailureMtbf", TimeValue(Seconds(8)));
        Set("Cycle", "0.4s");
        Set("Shift", "0.8s");
        Set("StopTime", "0s");
        std::vector<Point> places(Draw(random, 4, 12));
        std::vector<double> batteries;
        for (Point& place : places)
        {
            place = {Draw(random, 0, 220) / 10.0, Draw(random, 0, 60) / 10.0};
            batteries.push_back(Draw(random, 1, 200) * (byTheBit ? 1e-5 : 1e-4));
        }
        const Network network = InstallAt(places, batteries);
        std::vector<bool> on(places.size());
        for (uint32_t sensor = 0; sensor < places.size(); ++sensor)
        {
            using State = decltype(IEEE_802_15_4_PHY_TRX_OFF);
            Listen<State, State>(
                GetRadio(network, sensor)->GetPhy(),
                "TrxStateValue",
                [&on, sensor](State, State to) { on[sensor] = to != IEEE_802_15_4_PHY_TRX_OFF; });
        }
        FailWithinTheLinksCalls(network, random);
        uint64_t taken = 0;
        uint64_t arrived = 0;
        Listen<const Cycle&>(network.GetScheduler(), "CycleStart", [&](const Cycle& cycle) {
            taken += cycle.awake.size();
            Simulator::Schedule(cycle.window, [&] {
                EXPECT_THAT(on, testing::Each(false));
                for (uint32_t sensor = 0; sensor < places.size(); ++sensor)
                {
                    EXPECT_LE(GetRadio(network, sensor)->GetChannel()->GetNDevices(), 1);
                    EXPECT_THAT(network.GetSensor(sensor)->GetEnergyModel()->GetState(),
                                testing::AnyOf(Mote::ASLEEP, Mote::AWAKE, Mote::OFF));
                }
            });
        });
        Listen<const Report&>(network.GetBaseStation(), "Report", [&](const Report& report) {
            arrived += report.samples;
        });
        const Summary summary = Finish(network);
        ASSERT_EQ(summary.stopReason, StopReason::END);
        EXPECT_EQ(taken, arrived + summary.samplesLost);
        EXPECT_LE(summary.wastedEnergy, summary.radioEnergy * (1 + 1e-12));
        EXPECT_EQ(summary.link.collisions + summary.link.accessFailures, 0);
        lost += summary.samplesLost;
        for (uint32_t sensor = 0; sensor < places.size(); ++sensor)
        {
            const Mote& mote = *network.GetSensor(sensor)->GetEnergyModel();
            relayed += GetLife(network, sensor).framesRelayed;
            EXPECT_NEAR(mote.GetTotalEnergyConsumption() + mote.GetRemainingEnergy(),
                        batteries[sensor],
                        1e-10);
        }
    }
    EXPECT_GT(lost, 500);
    EXPECT_GT(relayed, 1000);
}

TEST_F(RadioRelays, TheGuardsHoldForARelayWhileItListens)
{
    using Change = void (*)(LrWpanNetDevice&);
    const std::map<std::string, Change> changes{
        {"SetRxOnWhenIdle", [](LrWpanNetDevice& radio) { radio.GetMac()->SetRxOnWhenIdle(true); }},
        {"SetPanId", [](LrWpanNetDevice& radio) { radio.GetMac()->SetPanId(7); }},
        {"PlmeSetTRXStateRequest",
         [](LrWpanNetDevice& radio) {
             radio.GetPhy()->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_TRX_OFF);
         }},
        {"interframe spaces",
         [](LrWpanNetDevice& radio) {
             radio.GetMac()->m_macLIFSPeriod = radio.GetMac()->m_macSIFSPeriod = 0;
         }},
        {"Send",
         [](LrWpanNetDevice& radio) { radio.Send(Create<Packet>(10), Mac16Address("00:00"), 0); }}};
    for (const auto& entry : changes)
    {
        const Network network = InstallForTheLast(MakeChain(2));
        const auto run = [&] {
            Simulator::Stop(MicroSeconds(300));
            Simulator::Run();
            entry.second(*GetRadio(network, 0));
            Simulator::Run();
        };
        EXPECT_THAT(run, IsRefused(entry.first));
        Simulator::Destroy();
    }
}

TEST_F(RadioRelays, ARunCanBeDestroyedInTheMiddleOfAHop)
{
    SetOnLink("MinBackoffExponent", "0");
    SetOnLink("Acks", "true");
    for (const int microseconds : {100, 1000, 2100, 2400})
    {
        const Network network = InstallForTheLast(MakeChain(2));
        Simulator::Stop(MicroSeconds(microseconds));
        EXPECT_EQ(Finish(network).samplesLost, 0);
        EXPECT_NEAR(GetJoules(network, 0, Mote::RECEIVE),
                    RX_WATTS * 1e-6 * (std::clamp(microseconds, 192, 2272) - 192),
                    1e-15);
    }
}

TEST_F(RadioRelays, RelaysConnectTheDefaultArea)
{
    DeploymentSpec spec;
    spec.sensors = 100;
    spec.range = 120;
    scenario = ScenarioHelper();
    scenario.SetDeployment(spec);
    scenario.SetLink("lr-wpan");
    SetOnLink("Acks", "true");
    Set("StopTime", "1d");
    const Summary alone = Simulate();
    EXPECT_GT(alone.unreachableSensors, 50);
    EXPECT_GT(*alone.breachRate, *alone.sensingBreachRate + 0.3);

    scenario.SetRouter("hops");
    const Network network = scenario.Install();
    std::ofstream file("radio.pcap", std::ios::binary);
    const FrameCapture capture(network.GetLink(), file);
    const Summary summary = Finish(network);
    file.close();
    EXPECT_NEAR(*summary.breachRate, *summary.sensingBreachRate, 0.02);
    EXPECT_LT(*summary.breachRate, *alone.breachRate - 0.3);
    EXPECT_EQ(summary.unreachableSensors, 0);
    EXPECT_EQ(summary.link.collisions, 0);

    const Finished tshark = RunProcess({"tshark",
                                        "-n",
                                        "-r",
                                        "radio.pcap",
                                        "-Y",
                                        "wpan.fcs_ok == 1 && !_ws.expert",
                                        "-T",
                                        "fields",
                                        "-e",
                                        "wpan.frame_type"},
                                       ".");
    ASSERT_TRUE(tshark.succeeded) << tshark.err;
    std::map<std::string, uint64_t> types;
    std::istringstream lines(tshark.out);
    for (std::string type; lines >> type;)
    {
        ++types[type];
    }
    EXPECT_THAT(types,
                testing::ElementsAre(testing::Pair("0x0001", summary.link.framesSent),
                                     testing::Pair("0x0002", summary.link.acksSent)));
}

} // namespace
} // namespace ns3::wsn
