// SPDX-License-Identifier: GPL-2.0-only

#include "model/attribute-tools.h"
#include "model/guarded-attribute.h"
#include "test/support/simulation.h"

#include "ns3/boolean.h"
#include "ns3/config-store.h"
#include "ns3/config.h"
#include "ns3/energy-source-container.h"
#include "ns3/gnuplot-helper.h"
#include "ns3/log.h"
#include "ns3/mobility-helper.h"
#include "ns3/mobility-model.h"
#include "ns3/rng-seed-manager.h"
#include "ns3/wsn-run-log.h"

#include <set>
#include <sstream>

namespace ns3::wsn
{
namespace
{

/** A link that needs every node's position as it is installed, as Wi-Fi does, and does not say so.
 */
class PositionedLink : public Link
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("PositionedLink").SetParent<Link>().AddConstructor<PositionedLink>();
        return tid;
    }

    std::set<double> distances;

  private:
    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& base,
                   uint32_t /* channels */) override
    {
        const auto middle = base->GetObject<MobilityModel>();
        for (auto node = sensors.Begin(); middle && node != sensors.End(); ++node)
        {
            const auto place = (*node)->GetObject<MobilityModel>();
            distances.insert(place ? place->GetDistanceFrom(middle) : HUGE_VAL);
        }
    }

    void DoSend(uint32_t sensor, uint32_t /* channel */, const Ptr<Packet>& /* packet */) override
    {
        NotifyFinished(sensor);
    }

    void DoAbort(uint32_t /* sensor */) override
    {
    }

    Time GetSlotTime() const override
    {
        return MilliSeconds(1);
    }
};

class Ns3Habits : public Simulation
{
  protected:
    const std::string ofSensors = "/NodeList/*/ApplicationList/*/$ns3::wsn::SensorApplication/";
    const std::string ofScheduler =
        "/NodeList/*/ApplicationList/*/$ns3::wsn::SchedulerApplication/";

    /** Runs the scenario with a ConfigStore in that mode. @return its summary and sensors' log */
    static std::string RunStored(const ScenarioHelper& helper, const std::string& mode)
    {
        Config::SetDefault("ns3::ConfigStore::Filename", StringValue("stored.txt"));
        Config::SetDefault("ns3::ConfigStore::Mode", StringValue(mode));
        ConfigStore store;
        store.ConfigureDefaults();
        const Network network = helper.Install();
        store.ConfigureAttributes();
        RunLog log(network, mode);
        Simulator::Run();
        log.Write();
        Simulator::Destroy();
        Config::Reset();
        return ReadFile(mode + "/epoch-log.csv") + ReadFile(mode + "/target-log.csv");
    }
};

TEST_F(Ns3Habits, GnuplotHelpersCurveOfTheEnergyLeftMeetsTheClosedForm)
{
    scenario.SetRandomCoverage(1, 1, 1);
    SetBattery(10);
    Set("SkipSteadyCycles", "true"); // which must not thin it out
    const Network network = scenario.Install();
    {
        GnuplotHelper plot("left", "", "", "");
        plot.PlotProbe("ns3::DoubleProbe",
                       "/NodeList/*/$ns3::wsn::Battery/RemainingEnergy",
                       "Output",
                       "");
        Simulator::Run();
    }
    std::istringstream data(ReadFile("left.dat"));
    std::vector<std::pair<double, double>> points;
    for (double seconds = 0, joules = 0; data >> seconds >> joules;)
    {
        points.emplace_back(seconds, joules);
    }
    ASSERT_EQ(points.size(), 2 * 31 + 1); // each report's start and end, and the death
    for (std::size_t i = 0; i < points.size(); ++i)
    {
        const double reports = std::ceil(static_cast<double>(std::min<std::size_t>(i, 61)) / 2);
        EXPECT_NEAR(points[i].second,
                    10 - AWAKE_WATTS * points[i].first -
                        reports * AIRTIME * (TX_WATTS - AWAKE_WATTS),
                    5e-5); // the file has six digits
    }
    EXPECT_EQ(points.back().second, 0);
}

TEST_F(Ns3Habits, WhatTheMoteHasSpentIsWhatTheBatteryHasLost)
{
    scenario.SetRandomCoverage(2, 1, 1);
    scenario.SetBandwidth(1);
    SetBattery(30);
    const Network network = scenario.Install();
    std::map<Time, double> sums;
    std::array<double, 2> last{0, 30};
    const auto follow = [&](std::size_t which) {
        return [&, which](double before, double now) {
            EXPECT_EQ(before, std::exchange(last.at(which), now));
            sums[Simulator::Now()] = last[0] + last[1];
        };
    };
    Listen<double, double>(network.GetSensor(1)->GetEnergyModel(),
                           "TotalEnergyConsumption",
                           follow(0));
    Listen<double, double>(network.GetBattery(1), "RemainingEnergy", follow(1));
    Finish(network);
    EXPECT_GT(sums.size(), 150);
    EXPECT_THAT(sums, testing::Each(testing::Pair(testing::_, testing::DoubleNear(30, 1e-9))));
    EXPECT_EQ(last[1], 0);
}

TEST_F(Ns3Habits, ConfigPathsReachEveryPart)
{
    const Network network = scenario.Install();
    const auto find = [](const std::string& path, std::size_t i = 0) {
        const Config::MatchContainer found = Config::LookupMatches(path);
        return i < found.GetN() ? found.Get(i) : nullptr;
    };
    EXPECT_EQ(find("/NodeList/*/$ns3::wsn::Battery", 7), network.GetBattery(7));
    EXPECT_EQ(find(ofSensors + "EnergySource", 7), network.GetBattery(7));
    EXPECT_EQ(find(ofSensors + "EnergyModel", 7), network.GetSensor(7)->GetEnergyModel());
    EXPECT_EQ(find(ofScheduler + "Link"), network.GetLink());
    EXPECT_EQ(find(ofScheduler + "Partitioner"), network.GetPartitioner());
    EXPECT_EQ(find(ofScheduler + "Monitor"), network.GetMonitor());
    EXPECT_EQ(network.GetSensorNodes().Get(7)->GetObject<EnergySourceContainer>()->Get(0),
              network.GetBattery(7));
}

TEST_F(Ns3Habits, ARunRepeatsFromItsConfigStoreInAScriptThatSetsNothing)
{
    for (const uint32_t bandwidth : {4, 15}) // fewer channels than are installed, and more
    {
        RngSeedManager::SetRun(7);
        scenario.SetBandwidth(bandwidth);
        scenario.SetBatterySpread(0.3);
        scenario.SetMonitorAttribute("EventInterval", TimeValue(Seconds(1234.56789)));
        scenario.SetSensorAttribute("FailureMtbf", TimeValue(Seconds(98'765.4321)));
        scenario.SetPartitionerAttribute("Subsets", StringValue("floor"));
        SetBattery(20);
        Set("Cycle", "7s");
        Set("Shift", "70s");
        Set("OnDeath", "wait");
        Set("BreachLimit", "0.333333333");
        SetOnLink("PacketSize", "90");
        SetOnLink("DataRate", "9600bps");
        SetOnLink("PacketErrorRate", "0.123456789");
        const std::string saved = RunStored(scenario, "Save");
        EXPECT_THAT(ReadFile("stored.txt"),
                    testing::HasSubstr("/Bandwidth \"" + std::to_string(bandwidth) + "\""));
        RngSeedManager::SetRun(1);
        EXPECT_EQ(RunStored(ScenarioHelper(), "Load"), saved);
        EXPECT_EQ(ReadFile("Load/sensor-log.csv"), ReadFile("Save/sensor-log.csv"));
    }
}

TEST_F(Ns3Habits, ARunOnTheRadioRepeatsToo)
{
    scenario.SetLink("lr-wpan", "Acks", BooleanValue(true));
    Set("StopTime", "3h");
    const ScenarioHelper bare = scenario;
    scenario.SetBandwidth(14);
    const std::string saved = RunStored(scenario, "Save");
    EXPECT_EQ(RunStored(bare, "Load"), saved);
}

TEST_F(Ns3Habits, InMidRunEachAttributeKeepsItsValueAndTakesAnotherOnlyAsTheReferenceSays)
{
    std::size_t refused = 0;
    for (const auto& [link, partitioner] :
         {std::pair{"slotted", "max-lifetime"}, {"lr-wpan", "fixed-lifetime"}})
    {
        scenario.SetRandomCoverage(4, 2, 1);
        scenario.SetLink(link);
        scenario.SetPartitioner(partitioner);
        if (partitioner == std::string("fixed-lifetime"))
        {
            scenario.SetPartitionerAttribute("Lifetime", TimeValue(Days(1)));
        }
        const Network network = scenario.Install();
        Simulator::Stop(Seconds(100));
        Simulator::Run();
        for (const Ptr<Object>& part :
             std::vector<Ptr<Object>>{network.GetLink(),
                                      network.GetScheduler(),
                                      network.GetMonitor(),
                                      network.GetPartitioner(),
                                      network.GetSensor(0),
                                      network.GetSensor(0)->GetEnergyModel()})
        {
            VisitAttributes(
                *part,
                Application::GetTypeId(),
                [&](const std::string& full, const auto&, const auto& checker) {
                    SCOPED_TRACE(full);
                    const std::string name = full.substr(full.rfind(':') + 1);
                    TypeId::AttributeInformation info;
                    part->GetInstanceTypeId().LookupAttributeByName(name, &info);
                    if (checker->GetValueTypeName() == "ns3::PointerValue")
                    {
                        return;
                    }
                    const std::string text = ReadAttribute<StringValue>(*part, name);
                    EXPECT_TRUE(part->SetAttributeFailSafe(name, StringValue(text)));
                    const auto* guard =
                        dynamic_cast<const GuardedAccessor*>(PeekPointer(info.accessor));
                    if (guard != nullptr && guard->GetSettable() != Settable::ALWAYS)
                    {
                        const std::map<std::string, std::string> others{{"false", "true"},
                                                                        {"replan", "wait"},
                                                                        {"turns", "contention"},
                                                                        {"subset", "mean"},
                                                                        {"currents", "first-order"},
                                                                        {"-106.58", "-90"},
                                                                        {"0", "1"}};
                        EXPECT_FALSE(part->SetAttributeFailSafe(
                            name,
                            StringValue(others.count(text) > 0 ? others.at(text) : "4")));
                        EXPECT_EQ(ReadAttribute<StringValue>(*part, name), text);
                        ++refused;
                    }
                });
        }
        Simulator::Destroy();
    }
    EXPECT_EQ(refused, 2 * (4 + 5 + 2 + 1) + 1 + 8 + 2);
}

TEST_F(Ns3Habits, EachTraceFiresInItsOwnNodesContext)
{
    for (const char* link : {"slotted", "lr-wpan"})
    {
        scenario.SetCoverageMap(CoverageMap(5, 2, {{0, 0}, {3, 1}, {4, 1}}));
        scenario.SetLink(link);
        scenario.SetBandwidth(2);
        scenario.SetPartitioner("always-on");
        scenario.SetMonitorAttribute("EventInterval", TimeValue(Minutes(1)));
        SetOnLink("Channels", "1");
        SetBattery(3);
        const Network network = scenario.Install();
        std::set<std::string> heard;
        const auto expectAt = [&](uint32_t node, const std::string& name) {
            return [&heard, node, name](const auto&...) {
                EXPECT_EQ(Simulator::GetContext(), node) << name;
                heard.insert(name);
            };
        };
        using State = MoteEnergyModel::State;
        for (uint32_t i = 0; i < 5; ++i)
        {
            const auto mote = network.GetSensor(i)->GetEnergyModel();
            Listen<const Report&>(network.GetSensor(i), "Report", expectAt(i, "sent"));
            Listen<uint32_t, uint32_t>(network.GetSensor(i), "SamplesLost", expectAt(i, "lost"));
            Listen<uint32_t>(network.GetSensor(i), "Failure", expectAt(i, "failure"));
            Listen<uint32_t>(network.GetSensor(i), "Death", expectAt(i, "death"));
            Listen<State, State>(mote, "State", expectAt(i, "state"));
            Listen<double, double>(mote, "TotalEnergyConsumption", expectAt(i, "spent"));
            Listen<double, double>(network.GetBattery(i), "RemainingEnergy", expectAt(i, "left"));
            Listen<>(network.GetBattery(i), "Depleted", expectAt(i, "empty"));
            const std::string phy = link == std::string("slotted") ? "" : "/Phy";
            Config::ConnectWithoutContext("/NodeList/" + std::to_string(i) + "/DeviceList/0" + phy +
                                              "/PhyTxBegin",
                                          Callback<void, Ptr<const Packet>>(expectAt(i, "frame")));
        }
        Listen<const Report&>(network.GetBaseStation(), "Report", expectAt(5, "arrival"));
        Listen<const Cycle&>(network.GetScheduler(), "CycleStart", expectAt(5, "cycle"));
        Listen<uint32_t>(network.GetScheduler(), "Death", expectAt(5, "news of a death"));
        Listen<StopReason>(network.GetScheduler(), "End", expectAt(5, "end"));
        Listen<uint32_t, bool, Time>(network.GetMonitor(), "Breach", expectAt(5, "breach"));
        Listen<uint32_t, Time>(network.GetMonitor(), "Detection", expectAt(5, "detection"));
        for (const uint32_t sensor : {0, 1, 2, 3})
        {
            Simulator::Schedule(Seconds(sensor == 3 ? 240.0001 : 130),
                                &Network::Fail,
                                &network,
                                sensor);
        }
        Finish(network);
        EXPECT_EQ(heard.size(), 15) << testing::PrintToString(heard);
    }
}

TEST_F(Ns3Habits, EachModelHasALogThatSkippingDoesNotThinOut)
{
    scenario.SetRandomCoverage(2, 2, 2);
    scenario.SetBandwidth(1);
    SetBattery(60);
    for (const char* name : {"WsnBattery",
                             "WsnMoteEnergyModel",
                             "WsnSensorApplication",
                             "WsnLink",
                             "WsnBaseStationApplication",
                             "WsnSchedulerApplication",
                             "WsnMonitor"})
    {
        for (const LogLevel level : {LOG_INFO, LOG_DEBUG})
        {
            const auto readLog = [&](const char* skips) {
                Set("SkipSteadyCycles", skips);
                LogComponentEnable(name, level);
                testing::internal::CaptureStderr();
                Simulate();
                LogComponentDisable(name, LOG_ALL);
                return testing::internal::GetCapturedStderr();
            };
            const std::string whole = readLog("false");
            EXPECT_NE(whole, "") << name;
            EXPECT_TRUE(readLog("true") == whole) << name;
        }
    }
}

TEST_F(Ns3Habits, TargetsAndRangesFromCodeReachTheMapAndTheLogs)
{
    NodeContainer nodes(2);
    MobilityHelper().Install(nodes);
    nodes.Get(1)->GetObject<MobilityModel>()->SetPosition({10, 0, 0});
    scenario.SetTargets({{3, 4}, {10, 6}});
    Set("StopTime", "1min");
    ScenarioHelper ownRule = scenario;
    ownRule.SetCoverageMap(CoverageMap(2, 2, {{0, 0}, {1, 1}}));
    EXPECT_THAT([&] { scenario.Install(nodes); }, IsRefused("call SetRanges()"));
    scenario.SetRanges({5, 6, 7});
    EXPECT_THAT([&] { scenario.Install(nodes); }, IsRefused("3 ranges for 2 sensors"));
    scenario.SetRanges({5, 6});
    const Deployment ofOwnRule = ownRule.Partition(nodes).deployment;
    EXPECT_EQ(ofOwnRule.sensorPositions.at(1).x, 10);
    EXPECT_EQ(ofOwnRule.targetPositions.at(1).y, 6);

    const Network network = scenario.Install(nodes);
    EXPECT_TRUE(network.GetDeployment().map == ofOwnRule.map);
    EXPECT_THAT(network.GetNotes(), testing::IsEmpty());
    RunLog log(network, "o");
    log.EnablePicture();
    Simulator::Run();
    log.Write();
    EXPECT_EQ(ReadCsv("o/sensor-log.csv").at(1).at("x_m"), "10");
    EXPECT_EQ(ReadCsv("o/target-log.csv").at(0).at("y_m"), "4");
    EXPECT_TRUE(std::filesystem::exists("o/picture/map.gp"));
}

TEST_F(Ns3Habits, NodesHavePositionsBeforeAUsersLinkIsInstalled)
{
    scenario.SetLink(PositionedLink::GetTypeId().GetName());
    const Network network = scenario.Install();
    const std::set<double>& distances = DynamicCast<PositionedLink>(network.GetLink())->distances;
    EXPECT_EQ(distances.size(), 40);
    EXPECT_THAT(distances, testing::Each(testing::Le(10)));
    EXPECT_FALSE(network.GetLink()->SetAttributeFailSafe("Bandwidth", UintegerValue(3)));
}

} // namespace
} // namespace ns3::wsn
