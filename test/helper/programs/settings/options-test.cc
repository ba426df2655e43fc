// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/settings/options.h"
#include "test/support/programs.h"

#include "ns3/rv-battery-model.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;
using Options = Programs;

std::string
ToArgument(const Json& value)
{
    return value.is_string() ? value.get<std::string>() : value.dump();
}

TEST_F(Options, BadInputGetsOneMessageStatusTwoAndNoFiles)
{
    const std::string sites = WriteFile("sites.csv", "id,x,y\na,0,0\n");
    const std::string pairs = WriteFile("pairs.csv", "sensor,target\na,b\n");
    const std::vector<std::pair<Arguments, std::string>> cases{
        {{"--bandwidth=0"}, "--bandwidth: '0' is too small"},
        {{"--bandwidth=lots"}, "or unlimited"},
        {{"--breachFactor=0.5"}, "--breachFactor: '0.5' is too small; the least is 1"},
        {{"--battery=-5J"}, "--battery: '-5J' is negative"},
        {{"--sensors=1e3x"}, "--sensors: '1e3x' is not a number"},
        {{"--sensors=-1"}, "--sensors"},
        {{"--sensors=4000000000"}, "the most is 1000000"},
        {{"--sensors"}, "--sensors"},
        {{"--sensors", "40"}, "--name=value"},
        {{"--partitioner=best"},
         "always-on, anneal, disjoint-covers, exact, external, fixed-lifetime, given, greedy, "
         "max-lifetime, minbreach, random, relaxation"},
        {{"--batterySpread=1.5"}, "--batterySpread: '1.5' is too large"},
        {{"--battery=1e308"}, "finite sum"},
        {{"--objective=longest", "--partitioner=max-lifetime"}, "does not support the objective"},
        {{"--partitioner=Scripted"}, "Scripted returned an invalid schedule"},
        {{"--link=wifi"}, "valid names are lr-wpan, slotted"},
        {{"--access=contention"}, "needs --link=lr-wpan"},
        {{"--access=aloha"}, "turns, contention"},
        {{"--retries=8"}, "--retries: '8' is too large"},
        {{"--txPower=1mW"}, "--txPower: '1mW' is not a number of dBm"},
        {{"--txPower=-200dBm"}, "the least is -50"},
        {{"--rxSensitivity=-110"}, "the least is -106.58"},
        {{"--rxSensitivity=94"}, "--rxSensitivity"},
        {{"--propagation=friis+"}, "--propagation: the valid propagation models"},
        {{"--propagation=nakagami"}, "log-distance+nakagami"},
        {{"--propagation=ns3::ThreeGppUmaPropagationLossModel"}, "in a script"},
        {{"--baseStation=5"}, "--baseStation: '5' is not a position"},
        {{"--baseStation=5x--3"}, "is not a position"},
        {{"--packetErrorRate=5"}, "--packetErrorRate: '5' is too large"},
        {{"--eventInterval=0"}, "--eventInterval: '0' is too short"},
        {{"--eventDuration=long"}, "or unlimited"},
        {{"--failureMtbf=-1d"}, "--failureMtbf: '-1d' is negative"},
        {{"--energySource=coal"}, "ideal, "},
        {{"--harvestPower=1mA"}, "W, mW, uW"},
        {{"--onDeath=panic"}, "replan, wait"},
        {{"--subsets=round"}, "ceil, floor or a number"},
        {{"--objective=best"}, "total, max-subset, longest"},
        {{"--objective=longest"}, "MinBreachPartitioner does not support the objective longest"},
        {{"--objective=max-subset", "--partitioner=exact"}, "does not support the objective"},
        {{"--objective=max-subset", "--partitioner=greedy"}, "anneal supports them all"},
        {{"--effort=0"}, "--effort: '0' is too small"},
        {{"--effort=nan"}, "--effort"},
        {{"--timeLimit=0"}, "--timeLimit: '0' is too short"},
        {{"--timeLimit=soon"}, "a time such as 10s, or none"},
        {{"--ns3::wsn::Partitioner::Objective=best"}, "total|max-subset|longest"},
        {{"--ns3::wsn::Partitioner::Effort=-1"}, "Effort"},
        {{"--stop=soon"}, "end, first-death or a time"},
        {{"--coverageFormat=xml"}, "pairs"},
        {{"--cycle=0s"}, "--cycle"},
        {{"--breachLimit=5"}, "--breachLimit"},
        {{"--sensor=4"}, "'--sensor' is no option; the valid ones are --sensors"},
        {{"--sensorFile=none.csv", "--range=1"}, "'none.csv': No such file"},
        {{"--sensorFile=" + sites}, "add --range"},
        {{"--sensorFile=" + sites, "--range=1", "--sensors=2"}, "--sensors contradicts"},
        {{"--coverageFile=" + pairs, "--range=1"}, "--range cannot go with --coverageFile"},
        {{"--range=1", "--breachFactor=2"}, "--breachFactor"},
        {{"--area=5x5"}, "needs --range"},
        {{"--out=sites.csv/x"}, "cannot create the output folder"},
        {{"--RngRun=1x"}, "--RngRun"},
        {{"--RngSeed=0"}, "--RngSeed"},
        {{"--SchedulerType=nothing"}, "--SchedulerType"},
        {{"--PrintAttributes=nothing"}, "--PrintAttributes"},
        {{"--ns3::wsn::Link::Bandwidth=0"}, "Link::Bandwidth"},
        {{"--ns3::wsn::Link::Nothing=1"}, "is no option"},
        {{"--ns3::wsn::Battery::Voltage=3x"}, "Voltage"},
        {{"--ns3::wsn::Partitioner::Subsets=round"}, "ceil|floor"},
        {{"--ns3::wsn::SchedulerApplication::Cycle=5 parsecs"}, "Cycle"},
        {{"--ns3::wsn::SchedulerApplication::OnDeath=panic"}, "replan|wait"},
        {{"--ns3::wsn::SlottedLink::DataRate=fast"}, "DataRate"},
        {{"--ns3::wsn::SlottedLink::DataRate=2.5.1kbps"}, "DataRate"},
        {{"--ns3::wsn::SlottedLink::DataRate=5furlongs"}, "DataRate"},
    };
    for (const std::string command : {"run", "partition", "compare"})
    {
        for (const auto& [arguments, words] : cases)
        {
            SCOPED_TRACE(command + " " + arguments.front());
            const Outcome outcome = Call(command, arguments);
            EXPECT_EQ(outcome.status, 2);
            EXPECT_THAT(outcome.err, HasSubstr(words));
            EXPECT_THAT(outcome.err, testing::MatchesRegex("wsn-" + command + ": [^\n]*\n"));
            EXPECT_EQ(outcome.out, "");
            EXPECT_FALSE(std::filesystem::exists("results"));
        }
    }
}

TEST_F(Options, ARunThatCouldNeverEndIsRefused)
{
    EXPECT_THAT(Call("run", {"--awakeCurrent=0", "--txCurrent=0"}).err, HasSubstr("--stop"));
    EXPECT_EQ(Call("run", {"--awakeCurrent=0", "--txCurrent=0", "--stop=1h"}).status, 0);
    EXPECT_EQ(Call("run", {"--awakeCurrent=0", "--txCurrent=0", "--failureMtbf=1h"}).status, 0);
}

TEST_F(Options, WhatOnlyARunCanFindWrongIsRefusedBeforeIt)
{
    const std::vector<std::pair<Arguments, std::string>> cases{
        {{"--harvestPower=1mW"}, "can recharge may never die; give --stop"},
        {{"--harvestPower=1mW", "--stop=first-death"}, "give --stop a time"},
        {{"--energySource=rv", "--harvestPower=3mW", "--stop=1min"}, "only discharge"},
        {{"--pcap"}, "--pcap needs --link=lr-wpan"},
        {{"--link=lr-wpan", "--channels=17"}, "at most 16 channels"},
        {{"--link=lr-wpan", "--packetSize=117"}, "at most 116 bytes"},
        {{"--link=lr-wpan", "--cycle=4ms"}, "0.00496 s that its reports take"},
        {{"--link=lr-wpan", "--sensors=65534", "--targets=1", "--partitioner=random"},
         "short addresses"},
        {{"--picture", "--targets=10001"}, "up to 10,000"},
        {{"--energySource=rv",
          "--" + RvBatteryModel::GetTypeId().GetName() +
              "::RvBatteryModelPeriodicEnergyUpdateInterval=0"},
         "must be above 0"},
    };
    for (const std::string command : {"run", "compare"})
    {
        for (const auto& [arguments, words] : cases)
        {
            SCOPED_TRACE(command + " " + arguments.back());
            const Outcome outcome = Call(command, arguments);
            EXPECT_EQ(outcome.status, 2);
            EXPECT_THAT(outcome.err, HasSubstr(words));
            EXPECT_THAT(outcome.err, testing::MatchesRegex("wsn-" + command + ": [^\n]*\n"));
            EXPECT_FALSE(std::filesystem::exists("results"));
        }
    }
}

TEST_F(Options, TheHelpShowsTheModelsRealDefaults)
{
    // The others give an effect to the options that have none in the first.
    for (const Arguments& world :
         {Arguments{"--stop=1s"},
          Arguments{"--stop=1s", "--link=lr-wpan", "--acks", "--eventInterval=1h"},
          Arguments{"--stop=1s", "--range=100", "--routing=hops"}})
    {
        const Json defaults = CallForJson("run", world)["options"];
        for (const Option& option : GetOptions())
        {
            if (option.scope >= Scope::OUTPUT)
            {
                continue; // these change no result
            }
            ASSERT_TRUE(defaults.contains(option.name)) << option.name << " is not recorded";
            if (!defaults[option.name].is_null())
            {
                Arguments given = world;
                given.insert(given.begin(), "--" + option.name + "=" + option.usual);
                EXPECT_EQ(CallForJson("run", given)["options"], defaults) << option.name;
            }
        }
    }
    EXPECT_EQ(CallForJson("partition", {"--range=9"})["options"]["area"], "500x500");
}

TEST_F(Options, TheRecordedOptionsRepeatTheRun)
{
    Json first = CallForJson("run",
                             {"--sensors=17",
                              "--targets=9",
                              "--bandwidth=4",
                              "--range=40",
                              "--area=90x80x7",
                              "--partitioner=anneal",
                              "--subsets=floor",
                              "--breachLimit=0.25",
                              "--cycle=0.5min",
                              "--shift=10min",
                              "--stop=3.3h",
                              "--onDeath=wait",
                              "--voltage=2.7",
                              "--battery=1.7mAh",
                              "--sleepCurrent=9uA",
                              "--awakeCurrent=2mA",
                              "--txCurrent=0.02A",
                              "--rxCurrent=1mA",
                              "--channels=3",
                              "--packetSize=99",
                              "--RngRun=5",
                              "--objective=longest",
                              "--effort=0.5",
                              "--timeLimit=2min",
                              "--batterySpread=0.3",
                              "--link=lr-wpan",
                              "--packetErrorRate=0.1",
                              "--access=contention",
                              "--acks",
                              "--retries=2",
                              "--txPower=-2.5dBm",
                              "--rxSensitivity=-94dBm",
                              "--propagation=ns3::LogDistancePropagationLossModel+nakagami",
                              "--baseStation=-1,0.02km,3",
                              "--eventInterval=5min",
                              "--eventDuration=45",
                              "--failureMtbf=1d",
                              "--energySource=basic",
                              "--harvestPower=20uW"});
    EXPECT_EQ(first["options"], Json::parse(R"({
        "sensors": 17, "targets": 9, "bandwidth": 4, "breachFactor": null, "range": 40,
        "area": "90x80x7", "areaOrigin": null, "fields": null, "resolution": null,
        "weights": "none", "need": 1,
        "sensorFile": null, "sensorColumns": null, "sensorLines": null,
        "targetFile": null, "targetColumns": null, "targetLines": null,
        "coverageFile": null, "coverageColumns": null, "coverageLines": null,
        "coverageFormat": null,
        "matrixRows": null, "sensorMobility": null, "targetMobility": null, "targetSpeed": null,
        "partitioner": "anneal", "subsets": "floor", "objective": "longest",
        "effort": 0.5, "timeLimit": "120s", "breachLimit": 0.25,
        "breachRule": null, "lifetimeGoal": null, "scheduleFile": null, "program": null,
        "cycle": "30s", "shift": "600s", "stop": "11880s", "onDeath": "wait",
        "battery": "16.524J", "batterySpread": 0.3,
        "voltage": 2.7, "sleepCurrent": "9uA", "awakeCurrent": "2mA",
        "txCurrent": "20mA", "rxCurrent": "1mA", "radioEnergy": "currents", "wakeEnergy": "0J",
        "link": "lr-wpan", "channels": 3,
        "packetSize": 99, "packetErrorRate": 0.1, "access": "contention", "acks": "true",
        "retries": 2, "txPower": -2.5, "rxSensitivity": -94,
        "propagation": "log-distance+nakagami",
        "baseStation": "-1x20x3", "routing": "none", "radioRange": null,
        "eventInterval": "300s", "eventDuration": "45s",
        "failureMtbf": "24h", "energySource": "basic", "harvestPower": "0.00002W"})"));
    Arguments again{"--RngRun=" + first["RngRun"].dump()};
    for (const auto& option : first["options"].items())
    {
        if (!option.value().is_null())
        {
            again.push_back("--" + option.key() + "=" + ToArgument(option.value()));
        }
    }
    Json second = CallForJson("run", again);
    first.erase("solve_time_s");
    second.erase("solve_time_s");
    EXPECT_EQ(first, second);
}

TEST_F(Options, AttributeDefaultsApplyAndAreRecordedUnlessAnOptionIsGiven)
{
    const Json json = CallForJson("run",
                                  {"--ns3::wsn::SchedulerApplication::Cycle=30s",
                                   "--ns3::wsn::SlottedLink::DataRate=1Mbps",
                                   "--ns3::wsn::Battery::Voltage=2",
                                   "--battery=1000mAh",
                                   "--bandwidth=5",
                                   "--ns3::wsn::Link::Bandwidth=8",
                                   "--stop=1h"});
    EXPECT_EQ(json["reports_sent"], 5 * 120);
    EXPECT_EQ(json["latency_max_s"], 0.000256);
    EXPECT_EQ(json["options"]["cycle"], "30s");
    EXPECT_EQ(json["options"]["battery"], "7200J");
    EXPECT_EQ(json["attributes"]["ns3::wsn::SlottedLink::DataRate"], "1000000bps");
}

TEST_F(Options, AColumnOfTheSensorFileOverrulesItsOptionWithANote)
{
    const std::string file = WriteFile("s.csv", "id,x,y,range\na,0,0,5\nb,3,4,1\n");
    const Outcome outcome =
        Call("partition", {"--sensorFile=" + file, "--targetFile=" + file, "--range=99", "--json"});
    EXPECT_EQ(Json::parse(outcome.out)["links"], 3);
    EXPECT_THAT(outcome.err, HasSubstr("--range has no effect"));
}

TEST_F(Options, EveryEventQueueOfNs3GivesTheSameResult)
{
    const auto run = [](const std::string& queue) {
        Json json = CallForJson("run",
                                {"--sensors=10",
                                 "--bandwidth=7",
                                 "--shift=1min",
                                 "--channels=1",
                                 "--battery=20",
                                 "--SchedulerType=ns3::" + queue + "Scheduler"});
        json.erase("solve_time_s");
        json.erase("skipped_cycles"); // the calendar queue skips none
        return json;
    };
    for (const char* queue : {"Heap", "List", "Calendar", "PriorityQueue"})
    {
        const Json other = run(queue);
        EXPECT_EQ(other, run("Map")) << queue;
    }
}

TEST_F(Options, AChangedDefaultOfNs3IsRecorded)
{
    EXPECT_EQ(
        CallForJson("partition", {"--ns3::RandomVariableStream::Antithetic=true"})["attributes"],
        Json::parse(R"({"ns3::RandomVariableStream::Antithetic": "true"})"));
    EXPECT_EQ(CallForJson("partition", {})["attributes"], Json::object());
}

TEST_F(Options, LikelyMistakesGetANote)
{
    const std::string file = WriteFile("s.csv", "id,x,y,altitude\na,0,0,5\n");
    const Outcome outcome = Call("partition", {"--sensorFile=" + file, "--range=0.001"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.err, HasSubstr("columns of 's.csv' are ignored: 'altitude'"));
    EXPECT_THAT(outcome.err, HasSubstr("targets, so they are placed at random in 500x500"));
    EXPECT_THAT(outcome.err, HasSubstr("no sensor covers any target"));
    EXPECT_EQ(Call("partition", {"--range=100"}).err, "");
}

} // namespace
} // namespace ns3::wsn
