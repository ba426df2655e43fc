// SPDX-License-Identifier: GPL-2.0-only

#include "model/link/link-port.h"
#include "radio-relay-fixture.h"

#include "ns3/cosine-antenna-model.h"
#include "ns3/friis-spectrum-propagation-loss.h"
#include "ns3/mobility-model.h"
#include "ns3/pointer.h"
#include "ns3/propagation-loss-model.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/spectrum-channel.h"

namespace ns3::wsn
{
namespace
{

using testing::AllOf;
using testing::AnyOf;
using testing::Contains;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/** Draws a shadow for each path at its first use, as ns-3's models of buildings do. */
class LastingShadow : public PropagationLossModel
{
  private:
    double DoCalcRxPower(double dbm, Ptr<MobilityModel> a, Ptr<MobilityModel> b) const override
    {
        return dbm - m_shadows.try_emplace({a, b}, m_random->GetValue(0, 30)).first->second;
    }

    int64_t DoAssignStreams(int64_t stream) override
    {
        m_random->SetStream(stream);
        return 1;
    }

    Ptr<UniformRandomVariable> m_random{CreateObject<UniformRandomVariable>()};
    mutable std::map<std::pair<Ptr<MobilityModel>, Ptr<MobilityModel>>, double> m_shadows;
};

/** A user's link that sends nothing. It promises 95%, 50% and nothing to its three sensors. */
class PromisingLink : public Link
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("test::PromisingLink").SetParent<Link>().AddConstructor<PromisingLink>();
        return tid;
    }

    std::optional<Reach> GetReach(uint32_t sensor) const override
    {
        return Reach{10.0 * (sensor + 1), -90, std::array{0.95, 0.5, 0.0}.at(sensor)};
    }

  private:
    Time GetSlotTime() const override
    {
        return MilliSeconds(1);
    }

    void DoInstall(const NodeContainer& /* sensors */,
                   const Ptr<Node>& /* baseStation */,
                   uint32_t /* channels */) override
    {
    }

    void DoSend(uint32_t sensor, uint32_t /* channel */, const Ptr<Packet>& /* packet */) override
    {
        NotifyRadio(sensor, Radio::TRANSMIT);
        NotifyFinished(sensor);
    }

    void DoAbort(uint32_t /* sensor */) override
    {
    }
};

NS_OBJECT_ENSURE_REGISTERED(PromisingLink);

/** The link decides which hops there are. */
class RadioHops : public RadioRelays
{
  protected:
    void SetUp() override
    {
        RadioRelays::SetUp();
        SetRange(0);
    }

    static HopRule Survey(const Network& network)
    {
        return LinkPort(*network.GetLink()).SurveyHops();
    }

    static Ptr<MobilityModel> GetModel(const Network& network, uint32_t sensor)
    {
        return network.GetSensorNodes().Get(sensor)->GetObject<MobilityModel>();
    }

    /** @return the routes in the first cycle */
    static Routes Start(const Network& network)
    {
        Simulator::Stop(Seconds(1));
        Simulator::Run();
        return network.GetRoutes();
    }
};

TEST_F(RadioHops, NineFramesInTenCrossTheDefaultRange)
{
    constexpr double CYCLES = 4000;
    SetCycles(CYCLES);
    for (const char* propagation : {"log-distance", "friis", "log-distance+nakagami"})
    {
        SCOPED_TRACE(propagation);
        SetOnLink("Propagation", propagation);
        const HopRule rule = Survey(InstallAt({{1, 0}}));
        Simulator::Destroy();
        EXPECT_FALSE(rule.filter);
        const Network network = InstallAt({{1, 0}, {1 + rule.range, 0}, {-1.001 * rule.range, 0}});
        EXPECT_THAT(network.GetRoutes(), ElementsAre(BASE_STATION, 0, NO_ROUTE));
        Finish(network);
        EXPECT_THAT(Divide(GetLife(network, 0).framesRelayed, CYCLES), IsShare(0.9, CYCLES));
    }
}

TEST_F(RadioHops, TheRangeFollowsThePowerAndNotTheSeed)
{
    const double range = Survey(InstallAt({{1, 0}})).range;
    SetOnLink("TxPower", "30"); // ten times as far, at an exponent of 3
    SetOnLink("Acks", "true");
    EXPECT_NEAR(Survey(InstallAt({{1, 0}})).range, 10 * range, 1e-5);

    SetOnLink("Propagation", "log-distance+nakagami");
    const double fading = Survey(InstallAt({{1, 0}})).range;
    RngSeedManager::SetRun(9);
    EXPECT_EQ(Survey(InstallAt({{1, 0}})).range, fading);
}

TEST_F(RadioHops, ALossMayEndAtADistanceOrNeverOrAtOnce)
{
    SetOnLink("Propagation", "ns3::RangePropagationLossModel");
    EXPECT_THAT(InstallAt({{250, 0}, {500, 0}, {750.001, 0}}).GetRoutes(),
                ElementsAre(BASE_STATION, 0, NO_ROUTE));
    SetOnLink("Propagation", "ns3::FixedRssLossModel"); // of -150 dBm
    EXPECT_THAT(InstallAt({{0, 0}}).GetRoutes(), ElementsAre(NO_ROUTE));
    SetOnLink("TxPower", "50");
    EXPECT_EQ(Survey(InstallAt({{0, 0}})).range, HUGE_VAL);
}

TEST_F(RadioHops, AnAcknowledgmentMustGetBack)
{
    for (const char* propagation : {"log-distance", "log-distance+nakagami"})
    {
        for (const bool acks : {false, true})
        {
            SCOPED_TRACE(propagation);
            SetOnLink("Propagation", propagation);
            SetOnLink("Acks", acks ? "true" : "false");
            const Network network = InstallAt({{40, 0}, {200, 0}, {-200, 0}});
            SetPower(GetRadio(network, 1), 30);
            SetPower(GetRadio(network, 0), 30);
            EXPECT_THAT(Start(network),
                        ElementsAre(BASE_STATION, acks ? 0 : BASE_STATION, NO_ROUTE));
            Simulator::Destroy();
        }
    }
}

TEST_F(RadioHops, AMatrixOfLossesDecidesWhateverTheDistances)
{
    const auto matrix = CreateObject<MatrixPropagationLossModel>();
    scenario.SetLinkAttribute("LossModel", PointerValue(matrix));
    const Network network = InstallAt({{900, 0}, {1, 0}, {2, 0}});
    matrix->SetLoss(GetModel(network, 0),
                    network.GetBaseStationNode()->GetObject<MobilityModel>(),
                    90);
    matrix->SetLoss(GetModel(network, 1), GetModel(network, 0), 90, false);
    matrix->SetLoss(GetModel(network, 0), GetModel(network, 2), 90, false);
    EXPECT_THAT(Start(network), ElementsAre(BASE_STATION, 0, NO_ROUTE));
    EXPECT_EQ(Finish(network).reportsDelivered, 20);
}

TEST_F(RadioHops, HeightsAndAntennasCount)
{
    // Two rays lose 40 log d - 20 log (h1 h2): 120 dB at 1 km between heights of 1 m, and 100 dB if
    // one is 10 m.
    SetOnLink("Propagation", "ns3::TwoRayGroundPropagationLossModel");
    scenario.SetBaseStationPosition({0, 0, 0.5});
    EXPECT_THAT(InstallAt({{-1000, 0, 1}, {1000, 0, 15}, {2000, 0, 1}}).GetRoutes(),
                ElementsAre(NO_ROUTE, BASE_STATION, 1));
    Simulator::Destroy();

    SetOnLink("Propagation", "log-distance");
    const Network network = InstallAt({{-150, 0}, {150, 0}});
    for (const uint32_t sensor : {0, 1}) // both face east
    {
        GetRadio(network, sensor)
            ->GetPhy()
            ->SetAntenna(
                CreateObjectWithAttributes<CosineAntennaModel>("MaxGain", DoubleValue(10)));
    }
    EXPECT_THAT(Start(network), ElementsAre(BASE_STATION, NO_ROUTE));
}

TEST_F(RadioHops, TheWorstChannelCounts)
{
    const Network network = InstallAt({{30, 0}, {60, 0}});
    EXPECT_THAT(network.GetRoutes(), ElementsAre(BASE_STATION, BASE_STATION));
    GetRadio(network.GetBaseStationNode(), 1)
        ->GetChannel()
        ->SetAttribute("MaxLossDb", DoubleValue(-GetDefaultSignal(40)));
    EXPECT_THAT(Start(network), ElementsAre(BASE_STATION, 0));
}

TEST_F(RadioHops, ASampledFilterFollowsNodesThatMove)
{
    SetOnLink("Propagation", "log-distance+ns3::JakesPropagationLossModel");
    const Network network = InstallAt({{30, 0}, {60, 0}, {200, 0}});
    const HopRule rule = Survey(network);
    ASSERT_TRUE(rule.filter);
    EXPECT_TRUE(rule.filter(1, 0));
    EXPECT_FALSE(rule.filter(2, 0));
    EXPECT_FALSE(rule.filter(2, std::nullopt));
    GetModel(network, 0)->SetPosition({180, 0, 0});
    EXPECT_FALSE(rule.filter(1, 0));
    EXPECT_TRUE(rule.filter(2, 0));
    GetModel(network, 2)->SetPosition({10, 0, 0});
    EXPECT_FALSE(rule.filter(2, 0));
    EXPECT_TRUE(rule.filter(2, std::nullopt));
}

TEST_F(RadioHops, TheSurveyLeavesTheRunAsItIs)
{
    SetCycles(300);
    for (const char* fading :
         {"log-distance+nakagami", "log-distance+ns3::JakesPropagationLossModel"})
    {
        SetOnLink("Propagation", fading);
        std::vector<std::pair<uint64_t, double>> results;
        for (const double range : {0, 45})
        {
            SetRange(range);
            const Network network = InstallAt({{40, 0}, {80, 0}, {120, 0}});
            Listen<Ptr<const MobilityModel>>(GetModel(network, 1), "CourseChange", [](auto) {
                ADD_FAILURE() << "a sensor has moved";
            });
            EXPECT_THAT(Start(network), ElementsAre(BASE_STATION, 0, 1));
            const Summary summary = Finish(network);
            EXPECT_GT(summary.samplesLost, 0);
            results.emplace_back(summary.samplesLost, summary.radioEnergy);
        }
        EXPECT_EQ(results[0], results[1]);
    }
}

TEST_F(RadioHops, WhatCannotBeForeseenNeedsARange)
{
    const Network network = InstallAt(MakeChain(2));
    DynamicCast<SpectrumChannel>(GetRadio(network, 0)->GetChannel())
        ->AddSpectrumPropagationLossModel(CreateObject<FriisSpectrumPropagationLossModel>());
    EXPECT_THAT([&] { Survey(network); }, IsRefused("spectrum loss model"));
    Simulator::Destroy();

    const auto loss = CreateObject<LogDistancePropagationLossModel>();
    loss->SetNext(CreateObject<LastingShadow>());
    scenario.SetLinkAttribute("LossModel", PointerValue(loss));
    EXPECT_THAT([&] { InstallAt({{9, 0}, {18, 0}, {300, 0}}); }, IsRefused("give --radioRange"));
    Simulator::Destroy();
    SetRange(10);
    EXPECT_THAT(InstallAt(MakeChain(2)).GetRoutes(), ElementsAre(BASE_STATION, 0));
}

TEST_F(RadioHops, SensorsThatRelaysConnectAreNotCalledUnreachable)
{
    const Network network = InstallAt({{80, 0}, {160, 0}, {240, 0}, {900, 0}});
    EXPECT_THAT(network.GetNotes(), Each(Not(AnyOf(HasSubstr("cannot reach"), HasSubstr("hops")))));
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.unreachableSensors, 0);
    EXPECT_EQ(summary.unroutedSensors, 1);
    EXPECT_EQ(summary.reportsDelivered, 30);
    // A Reach stays that of the way to the base station.
    EXPECT_EQ(network.GetLink()->GetReach(2)->distance, 240);
    EXPECT_TRUE(network.GetLink()->GetReach(2)->IsUnreachable());
}

TEST_F(RadioHops, ARangeBeyondTheRadiosNamesItsHops)
{
    SetRange(150);
    const std::vector<Point> places{{105, 0}, {250, 0}, {300, 0}};
    const Network network = InstallAt(places);
    const std::string signal = "-111.5 dBm"; // 46.68 + 30 log 145
    EXPECT_THAT(network.GetNotes(),
                Contains(AllOf(HasSubstr("1 of the first routes' 3 hops will carry under 1%"),
                               HasSubstr("(145 m, " + signal + ")"),
                               HasSubstr("--radioRange"))));
    EXPECT_THAT(network.GetNotes(),
                Contains(AllOf(HasSubstr("1 of the first routes' 3 hops will lose over 1%"),
                               HasSubstr("to the base station (105 m"))));
    EXPECT_EQ(network.GetSummary().unreachableSensors, 2);
    const Summary summary = Finish(network);
    EXPECT_EQ(summary.unreachableSensors, 2);
    EXPECT_EQ(summary.link.collisions, 0);
    EXPECT_EQ(summary.reportsDelivered, GetLife(network, 0).reportsDelivered);

    const Network mended = InstallAt(places);
    SetPower(GetRadio(mended, 1), 10);
    EXPECT_EQ(Finish(mended).unreachableSensors, 0);

    const Network late = InstallAt(places);
    late.GetSensor(2)->SetStartTime(Seconds(200));
    EXPECT_EQ(Finish(late).unreachableSensors, 2);
}

TEST_F(RadioHops, AUsersLinkIsJudgedByItsReach)
{
    scenario.SetLink("test::PromisingLink");
    scenario.SetRouter("direct");
    const Network routed = InstallAt(MakeChain(3));
    EXPECT_THAT(routed.GetRoutes(), ElementsAre(BASE_STATION, NO_ROUTE, NO_ROUTE));
    EXPECT_THAT(routed.GetNotes(), Contains(HasSubstr("(10 m, -90.0 dBm, 5% lost)")));
    EXPECT_EQ(Finish(routed).unreachableSensors, 0);

    SetRange(30);
    const Network forced = InstallAt(MakeChain(3));
    EXPECT_THAT(forced.GetNotes(), Contains(HasSubstr("3 hops will carry under 1%")));
    EXPECT_EQ(Finish(forced).unreachableSensors, 1);
}

} // namespace
} // namespace ns3::wsn
