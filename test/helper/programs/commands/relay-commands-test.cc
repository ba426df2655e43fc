// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/chain.h"
#include "test/support/test-files.h"

#include "ns3/boolean.h"
#include "ns3/wsn-partitioner.h"
#include "ns3/wsn-router.h"

namespace ns3::wsn
{
namespace
{

namespace fs = std::filesystem;
using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

/** Sends through the sensor before, or else straight to the base station. */
class InLine : public Router
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("InLine").SetParent<Router>().AddConstructor<InLine>().AddAttribute(
                "Relays",
                "Whether it uses any.",
                BooleanValue(true),
                MakeBooleanAccessor(&InLine::m_relays),
                MakeBooleanChecker());
        return tid;
    }

  private:
    Routes DoRoute(const RouteInput& input) override
    {
        Routes routes(input.graph.GetSensorCount(), NO_ROUTE);
        uint32_t next = BASE_STATION;
        for (const uint32_t sensor : input.living)
        {
            routes[sensor] = next;
            next = m_relays ? sensor : next;
        }
        return routes;
    }

    bool m_relays{true};
};

NS_OBJECT_ENSURE_REGISTERED(InLine);

/** Says that it plans by the drains, and wakes the first sensor. */
class Thrifty : public Partitioner
{
  public:
    static TypeId GetTypeId()
    {
        static const TypeId tid =
            TypeId("Thrifty").SetParent<Partitioner>().AddConstructor<Thrifty>();
        return tid;
    }

    RunPromise GetPromise() const override
    {
        return {std::nullopt, false, true};
    }

  private:
    Schedule DoPartition(const PartitionInput& input) override
    {
        return {{{input.living.front()}, 1}};
    }
};

NS_OBJECT_ENSURE_REGISTERED(Thrifty);

using RelayCommands = ChainPrograms;

constexpr const char* MOTE = "--ns3::wsn::MoteEnergyModel::";

TEST_F(RelayCommands, BadValuesGetOneMessageAndWriteNothing)
{
    const std::vector<std::pair<Arguments, std::string>> cases{
        {OnChain({"--routing=aodv"}), "--routing: 'aodv' is unknown; the valid names are none, "},
        {OnChain({"--routing=ns3::wsn::Router"}), "is unknown"},
        {OnChain({"--radioRange=0"}), "--radioRange: '0' is not above 0"},
        {OnChain({"--radioRange=-1"}), "--radioRange: '-1' is negative"},
        {OnChain({"--radioRange=far"}), "a length, unlimited or auto"},
        {OnChain({"--radioEnergy=linear"}), "currents, first-order"},
        {OnChain({"--wakeEnergy=1uA"}), "--wakeEnergy: "},
        {OnChain({"--wakeEnergy=1mJ", "--energySource=basic"}), "needs the ideal battery"},
        {{"--routing=hops"}, "no positions"},
        {{"--radioEnergy=first-order"}, "no positions"},
        {OnChain({"--cycle=4ms"}), "cycle"}, // a slot takes 1 ms, and the chain five
        {OnDyingChain({MOTE + std::string("TxElectronics=0"),
                       MOTE + std::string("FreeSpaceAmplifier=0"),
                       MOTE + std::string("MultipathAmplifier=0")}),
         "the cost of sending a bit both 0"}};
    for (const auto& [arguments, words] : cases)
    {
        const Outcome outcome = Call("run", arguments);
        EXPECT_EQ(outcome.status, 2) << words;
        EXPECT_THAT(outcome.err, HasSubstr(words));
        EXPECT_FALSE(fs::exists("results/summary.json")) << words;
    }
}

TEST_F(RelayCommands, TheRecordedOptionsAndAttributesRepeatTheRun)
{
    Json first = CallForJson("run",
                             OnChain({"--routing=ns3::wsn::EnergyRouter",
                                      "--radioRange=0.08km",
                                      "--radioEnergy=first-order",
                                      "--wakeEnergy=20uJ",
                                      MOTE + std::string("RxElectronics=1e-8")}));
    EXPECT_EQ(first["options"]["routing"], "energy");
    EXPECT_EQ(first["options"]["radioRange"], 80);
    EXPECT_EQ(first["options"]["wakeEnergy"], "0.00002J");
    Arguments again;
    for (const char* group : {"options", "attributes"})
    {
        for (const auto& entry : first[group].items())
        {
            const Json& value = entry.value();
            if (!value.is_null())
            {
                again.push_back("--" + entry.key() + "=" +
                                (value.is_string() ? value.get<std::string>() : value.dump()));
            }
        }
    }
    Json second = CallForJson("run", again);
    first.erase("solve_time_s");
    second.erase("solve_time_s");
    EXPECT_EQ(first, second);
}

TEST_F(RelayCommands, TheRangeIsAlsoAnAttributeWhichItsOptionOverrules)
{
    Arguments arguments{"--range=100", "--stop=1s", "--ns3::wsn::Router::RadioRange=90"};
    EXPECT_THAT(Call("run", arguments).err, HasSubstr("Router::RadioRange has no effect"));
    arguments.emplace_back("--routing=hops");
    EXPECT_EQ(CallForJson("run", arguments)["options"]["radioRange"], 90);
    arguments.emplace_back("--radioRange=unlimited");
    const Json json = CallForJson("run", arguments);
    EXPECT_EQ(json["options"]["radioRange"], "unlimited");
    EXPECT_EQ(json["hops_max"], 1);
}

TEST_F(RelayCommands, EachWakingCostsItsEnergy)
{
    const Json json = CallForJson("run",
                                  OnChain({"--partitioner=greedy",
                                           "--bandwidth=1",
                                           "--shift=1min",
                                           "--sleepCurrent=0",
                                           "--awakeCurrent=0",
                                           "--txCurrent=0",
                                           "--rxCurrent=0",
                                           "--voltage=2",
                                           "--wakeEnergy=0.001mAh"}));
    EXPECT_NEAR(json["energy_used_j"].get<double>(), 10 * 2 * 3.6e-3, 1e-12);
}

TEST_F(RelayCommands, WhatHasNoEffectSaysSo)
{
    WriteFile("own.csv", "id,x,y,tx_current,rx_current\na,10,0,1mA,1mA\nb,20,0,,\n");
    const std::string bits = "--radioEnergy=first-order";
    const std::string mote = MOTE;
    // The setting, the options that leave it idle, and others under which it has an effect.
    const std::vector<std::tuple<std::string, std::string, std::string, std::string>> cases{
        {"--radioRange=20", "--radioRange", "--routing=none", "--routing=direct"},
        {"--routing=hops", "--routing", "--radioRange=auto", "--radioRange=20"},
        {"--routing=energy", "--routing", "--radioRange=unlimited", "--radioRange=20"},
        {"--baseStation=1x0", "--baseStation", "--routing=none", "--routing=direct"},
        {"--txCurrent=1mA", "--txCurrent", bits, "--routing=none"},
        {"--rxCurrent=1mA", "--rxCurrent", bits, "--routing=hops"},
        {"--rxCurrent=1mA", "--rxCurrent", "--routing=direct", "--routing=energy"},
        {"--sensorFile=own.csv", "tx_current", bits, "--routing=none"},
        {"--sensorFile=own.csv", "rx_current", "--routing=none", "--routing=hops"},
        {mote + "TxCurrent=1", "TxCurrent", bits, "--routing=none"},
        {mote + "TxElectronics=1", "TxElectronics", "--routing=hops", bits},
        {mote + "RxElectronics=1", "RxElectronics", "--routing=hops", bits},
        {mote + "FreeSpaceAmplifier=1", "FreeSpaceAmplifier", "--routing=hops", bits},
        {mote + "MultipathAmplifier=1", "MultipathAmplifier", "--routing=hops", bits}};
    for (const auto& [setting, name, idle, active] : cases)
    {
        const auto saysSo = HasSubstr(name + " has no effect");
        EXPECT_THAT(Call("run", OnChain({setting, idle})).err, saysSo);
        const Outcome outcome = Call("run", OnChain({setting, active}));
        EXPECT_EQ(outcome.status, 0);
        EXPECT_THAT(outcome.err, Not(saysSo));
    }
}

TEST_F(RelayCommands, APartitionTakesThemWithANote)
{
    const Outcome outcome = Call("partition", OnDyingChain({"--wakeEnergy=1", "--json"}));
    EXPECT_EQ(Json::parse(outcome.out)["schedule"][0]["sensors"].size(), 4U);
    for (const std::string name : {"routing", "radioRange", "radioEnergy", "wakeEnergy"})
    {
        EXPECT_THAT(outcome.err, HasSubstr("--" + name + " has no effect, as a partition"));
    }
}

TEST_F(RelayCommands, ALifeThatLostRoutesCutShortGetsANote)
{
    // A first-order radio uses energy, though its currents are 0.
    EXPECT_THAT(Call("run", OnDyingChain({"--txCurrent=0"})).err, HasSubstr("energy unused"));
    EXPECT_THAT(Call("run", OnDyingChain({"--stop=5min"})).err, Not(HasSubstr("energy unused")));
    EXPECT_EQ(Call("run", OnDyingChain({"--routing=direct", "--radioRange=100"})).err, "");
    for (const std::string partitioner : {"minbreach", "max-lifetime"})
    {
        const Outcome outcome =
            Call("run", OnChain({"--radioRange=5", "--partitioner=" + partitioner}));
        EXPECT_THAT(outcome.out, ContainsRegex("\nlifetime +0 s\n"));
        EXPECT_THAT(outcome.err, HasSubstr("no sensor has a route"));
        EXPECT_THAT(outcome.err, Not(HasSubstr("--breachLimit")));
    }
    EXPECT_THAT(Call("run", OnChain({"--partitioner=disjoint-covers"})).err,
                HasSubstr("with a route can meet the breach limit"));
}

TEST_F(RelayCommands, CostsThatAPlanLeavesOutGetANote)
{
    const auto notes = [](const std::string& partitioner, const std::string& setting) {
        return Call("run", OnChain({"--partitioner=" + partitioner, "--breachLimit=0.25", setting}))
            .err;
    };
    EXPECT_THAT(notes("max-lifetime", "--wakeEnergy=1mJ"), HasSubstr("leaves out --wakeEnergy"));
    EXPECT_THAT(notes("Thrifty", "--routing=hops"), HasSubstr("leave out relaying"));
    EXPECT_THAT(notes("Thrifty", "--routing=direct"), Not(HasSubstr("leave out")));
    EXPECT_THAT(notes("max-lifetime", "--routing=energy"), Not(HasSubstr("leave out")));
    EXPECT_THAT(notes("minbreach", "--wakeEnergy=1mJ"), Not(HasSubstr("leaves out")));
}

TEST_F(RelayCommands, EveryRegimeOfAComparisonHasTheRouter)
{
    const Arguments arguments =
        OnChain({"--partitioner=greedy", "--bandwidth=3", "--breachLimit=0.25"});
    const Json regimes = CallForJson("compare", arguments)["regimes"];
    ASSERT_EQ(regimes.size(), 4U);
    for (const Json& run : regimes)
    {
        EXPECT_EQ(run["options"]["routing"], "hops");
        EXPECT_EQ(run["hops_mean"], 2);
        EXPECT_EQ(run["breach_rate"], 0.25);
    }
    const std::string table = Call("compare", arguments).out;
    EXPECT_THAT(table, ContainsRegex("\nhops, max +3 +3 +3 +3\n"));
    EXPECT_THAT(table,
                ContainsRegex("among[ \n]the[ \n]sensors[ \n]that[ \n]have[ \n]a[ \n]route"));
}

TEST_F(RelayCommands, AComparisonNamesTheRegimeWhoseSlotsDoNotFit)
{
    const Outcome outcome = Call(
        "compare",
        OnChain(
            {"--partitioner=greedy", "--bandwidth=1", "--cycle=4ms", "--shift=4ms", "--stop=1s"}));
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("wsn-compare: always-on: "));
    EXPECT_FALSE(fs::exists("results/limited/summary.json"));
}

TEST_F(RelayCommands, TheRadiosReachIsNoMarkOnTheMapOfARelayedNetwork)
{
    // The default radio reaches about 100 m.
    WriteFile("long.csv", "id,x,y\na,80,0\nb,160,0\nc,240,0\n");
    const Json json = CallForJson("run",
                                  OnChain({"--sensorFile=long.csv",
                                           "--targetFile=long.csv",
                                           "--link=lr-wpan",
                                           "--radioRange=auto",
                                           "--acks",
                                           "--picture"}));
    EXPECT_EQ(json["hops_max"], 3);
    EXPECT_EQ(json["breach_rate"], 0);
    EXPECT_THAT(ReadFile("results/picture/map.csv"), Not(ContainsRegex("unreachable|breached")));
}

TEST_F(RelayCommands, ASweepTakesListsAndRangesAndDrawsTheHops)
{
    EXPECT_EQ(CountRan(OnChain({"--mode=run",
                                "--routing=direct,ns3::wsn::HopsRouter,hops",
                                "--radioRange=10:20:10,unlimited"})),
              6U);
    EXPECT_THAT(ReadColumn("results/runs.csv", "radioRange"),
                ElementsAre("10", "20", "unlimited", "10", "20", "unlimited"));
    EXPECT_THAT(ReadColumn("results/runs.csv", "hops_max"),
                ElementsAre("1", "1", "1", "3", "2", "1"));
    EXPECT_THAT(ReadColumn("results/summary.csv", "unrouted_sensors_mean"),
                ElementsAre("3", "2", "0", "1", "1", "0"));
    EXPECT_THAT(ReadFile("results/report.html"), HasSubstr("mean hops"));
    EXPECT_TRUE(fs::exists("results/figures/unrouted.gp"));
}

TEST_F(RelayCommands, ASweepTakesAUsersRouterAndItsAttributes)
{
    CountRan(OnChain(
        {"--mode=run", "--routing=InLine", "--radioRange=auto", "--InLine::Relays=true,false"}));
    EXPECT_THAT(ReadColumn("results/runs.csv", "routing"), ElementsAre("InLine", "InLine"));
    EXPECT_THAT(ReadColumn("results/runs.csv", "hops_max"), ElementsAre("4", "1"));
    EXPECT_EQ(
        CallForJson("run", OnChain({"--routing=InLine", "--radioRange=auto"}))["attributes"].at(
            "InLine::Relays"),
        "true");
    EXPECT_THAT(Call("run", OnChain({"--InLine::Relays=false"})).err,
                HasSubstr("has no effect, as the router is not InLine"));
}

TEST_F(RelayCommands, AStoredSweepFromBeforeRelaysHasOneHopAndTheDefaults)
{
    fs::create_directory("results");
    RunSql("results/results.sqlite",
           ReadFile(FindTestFile("helper/programs/sweep/store/format-1.sql")));
    WriteFile("map.csv", "sensor,target\na,x\nb,x\n");
    EXPECT_EQ(CountRan({"--mode=run",
                        "--coverageFile=map.csv",
                        "--bandwidth=1",
                        "--battery=1J",
                        "--cycle=30s",
                        "--routing=none",
                        "--radioRange=auto",
                        "--radioEnergy=currents",
                        "--wakeEnergy=0uJ,1uJ",
                        "--runs=2"}),
              2U);
    EXPECT_THAT(ReadColumn("results/summary.csv", "hops_mean_mean"), ElementsAre("1", "1"));
    EXPECT_THAT(ReadColumn("results/summary.csv", "unrouted_sensors_n"), ElementsAre("2", "2"));
    EXPECT_THAT(ReadFile("results/report.html"), Not(HasSubstr("mean hops")));
}

TEST_F(RelayCommands, ASweepSaysWhereEffortWillProveNoPlan)
{
    // The first sensor relays for the others, and pays less for that while it is awake.
    WriteFile("row.csv", "id,x,y\na,10,0\nb,20,0\nc,30,0\n");
    const auto sweep = [](const std::string& range) {
        const Outcome outcome = Call("sweep",
                                     {"--sensorFile=row.csv",
                                      "--targetFile=row.csv",
                                      "--range=10",
                                      "--baseStation=0x0",
                                      "--battery=5J",
                                      "--partitioner=max-lifetime",
                                      "--routing=energy",
                                      "--radioRange=" + range,
                                      "--runs=1",
                                      "--out=" + range});
        return outcome.out + outcome.err;
    };
    EXPECT_THAT(sweep("10"), HasSubstr("with relays, a plan is seldom proved"));
    EXPECT_THAT(sweep("30"), Not(HasSubstr("with relays")));
}

TEST_F(RelayCommands, NotesOnSingleNetworksDoNotOustASweepsCommonOnes)
{
    const Outcome outcome = Call("sweep",
                                 {"--range=100",
                                  "--sensors=20",
                                  "--routing=direct",
                                  "--radioRange=200",
                                  "--battery=1J",
                                  "--rxCurrent=1mA",
                                  "--runs=12"});
    EXPECT_THAT(outcome.err, HasSubstr("runs.csv has more notes"));
    EXPECT_THAT(outcome.err, HasSubstr("in 12 runs: the life ended"));
}

} // namespace
} // namespace ns3::wsn
