// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/csv.h"
#include "helper/output/progress-line.h"
#include "test/support/programs.h"
#include "test/support/simulation.h"

#include "ns3/wsn-run-log.h"

#include <sys/resource.h>

#include <csignal>
#include <sstream>

namespace ns3::wsn
{
namespace
{

namespace fs = std::filesystem;
using testing::HasSubstr;
using Output = Programs;

TEST_F(Output, ARunOfOneSensorMatchesAHandCalculation)
{
    // 150 J at 1 W: reports at 0, 60 and 120 s, death at 150 s, and one target out of reach.
    const Json json = CallForJson("run",
                                  {"--coverageFile=" + WriteFile("m", "sensor,target\ns,a\n,b\n"),
                                   "--battery=150",
                                   "--voltage=1",
                                   "--awakeCurrent=1",
                                   "--txCurrent=1",
                                   "--packetSize=15625",
                                   "--packetLog"});
    const Json expected = Json::parse(R"({
        "simulated_s": 180, "stop_reason": "end", "epochs": 1, "lifetime_s": 180,
        "first_death_s": 150, "half_dead_s": 150, "coverage_lifetime_s": 180,
        "planned_breach_rate": 0.5, "sensing_breach_rate": 0.5, "breach_rate": 0.5,
        "longest_breach_s": 0, "latency_mean_s": 0.5, "latency_p95_s": 0.5, "latency_max_s": 0.5,
        "reports_sent": 3, "reports_delivered": 3, "samples_lost": 0, "energy_used_j": 150,
        "uncoverable_targets": 1, "RngRun": 1})");
    for (const auto& key : expected.items())
    {
        EXPECT_EQ(json.at(key.key()), key.value()) << key.key();
    }
    EXPECT_EQ(Json::parse(ReadFile("results/summary.json")), json);
    EXPECT_THAT(json["ns3_version"].get<std::string>(), testing::StartsWith("3."));
    EXPECT_THAT(ReadFile("results/epoch-log.csv"),
                testing::EndsWith("\n0,0,180,1,150,1,1,,0.5,150,,0.5,0.5,0.5,3,3,0,,,,,0,,\n"));
    EXPECT_THAT(ReadFile("results/sensor-log.csv"),
                testing::EndsWith("\ns,,,,1,150,150,0,0,148.5,1.5,0,3,3,0,battery,0,,,,0,1,\n"));
    EXPECT_EQ(ReadFile("results/target-log.csv"),
              "target,x_m,y_m,z_m,sensors,breach_s,longest_breach_s,events,events_missed,"
              "events_pending,detection_latency_mean_s,area_m2,weight,need\n"
              "a,,,,1,0,0,,,,,,1,1\nb,,,,0,180,180,,,,,,1,1\n");
    EXPECT_EQ(ReadFile("results/packet-log.csv"),
              "arrival_s,sensor,samples,latency_s,hops\n0.5,s,1,0.5,1\n60.5,s,1,0.5,1\n120.5,s,1,0."
              "5,1\n");
}

TEST_F(Output, APartitionMatchesAHandCalculation)
{
    const std::string file = WriteFile("m", "sensor,target\n007,a\n007,b\nx,a\n,c\n");
    const Json json = CallForJson("partition", {"--coverageFile=" + file, "--bandwidth=1"});
    const Json expected = Json::parse(R"({
        "sensors": 2, "targets": 3, "links": 3, "uncoverable_targets": 1, "bandwidth": 1,
        "partitioner": "minbreach", "breach": 3, "breach_rate": 0.5, "max_subset_breach": 2,
        "longest_breach_shifts": 1, "lower_bound": 3, "optimal": true, "planned_lifetime": 2,
        "lifetime_bound": null})");
    for (const auto& key : expected.items())
    {
        EXPECT_EQ(json.at(key.key()), key.value()) << key.key();
    }
    EXPECT_THAT(json["schedule"].get<std::vector<Json>>(),
                testing::UnorderedElementsAre(
                    Json::parse(R"({"sensors": ["007"], "share": 0.5, "breach": 1})"),
                    Json::parse(R"({"sensors": ["x"], "share": 0.5, "breach": 2})")));
    EXPECT_FALSE(fs::exists("results"));

    EXPECT_THAT(Call("partition", {"--coverageFile=" + file, "--out=a/b"}).out,
                HasSubstr("a/b/partition.json"));
    EXPECT_EQ(ReadFile("a/b/schedule.csv"), "subset,share,sensor\n0,1,007\n0,1,x\n");
}

TEST_F(Output, APartitionRefusesTheFilesOfARun)
{
    for (const std::string option : {"--packetLog", "--pcap", "--picture"})
    {
        const Outcome outcome = Call("partition", {option});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(option));
    }
}

TEST_F(Output, TheLogsAddUpToTheSummary)
{
    const Json json = CallForJson("run", {"--sensors=23", "--bandwidth=5", "--battery=100"});
    const auto sum = [](const std::string& log, const std::string& column) {
        double total = 0;
        for (const CsvRow& row : ReadCsv("results/" + log + "-log.csv"))
        {
            total += std::stod(row.at(column));
        }
        return total;
    };
    const double lifetime = json["lifetime_s"];
    EXPECT_EQ(ReadCsv("results/epoch-log.csv").size(), json["epochs"]);
    EXPECT_EQ(sum("epoch", "duration_s"), lifetime);
    EXPECT_EQ(sum("epoch", "reports_delivered"), json["reports_delivered"]);
    EXPECT_EQ(sum("sensor", "reports_sent"), json["reports_sent"]);
    EXPECT_NEAR(sum("target", "breach_s") / (50 * lifetime), json["breach_rate"], 1e-12);
    EXPECT_NEAR(sum("sensor", "asleep_j") + sum("sensor", "awake_j") + sum("sensor", "transmit_j"),
                2300,
                1e-7);
}

TEST_F(Output, TheSameRunNumberGivesTheSameBytes)
{
    const auto logs = [](const std::string& partitioner, const std::string& run) {
        Json summary = CallForJson(
            "run",
            {"--partitioner=" + partitioner, "--RngRun=" + run, "--range=120", "--battery=50"});
        summary.erase("solve_time_s");
        return summary.dump() + ReadFile("results/epoch-log.csv") +
               ReadFile("results/sensor-log.csv") + ReadFile("results/target-log.csv");
    };
    for (const std::string partitioner : {"minbreach", "relaxation", "random"})
    {
        const std::string first = logs(partitioner, "7");
        logs(partitioner, "8");
        const std::string otherTargets = ReadFile("results/target-log.csv");
        EXPECT_EQ(logs(partitioner, "7"), first);
        EXPECT_NE(ReadFile("results/target-log.csv"), otherTargets);
    }
}

TEST_F(Output, TheEdgesOfTheParameterSpaceRun)
{
    for (const std::string partitioner : {"minbreach", "relaxation", "random"})
    {
        for (const std::string edge : {"--bandwidth=1",
                                       "--bandwidth=99",
                                       "--bandwidth=unlimited",
                                       "--subsets=floor",
                                       "--subsets=20",
                                       "--breachFactor=1",
                                       "--breachFactor=1e9",
                                       "--targets=1"})
        {
            const Json json = CallForJson("run",
                                          {"--sensors=13",
                                           "--bandwidth=4",
                                           "--battery=3",
                                           "--partitioner=" + partitioner,
                                           edge});
            EXPECT_EQ(json["stop_reason"], "end") << partitioner << edge;
            EXPECT_NEAR(json["energy_used_j"], 39, 1e-8) << partitioner << edge;
        }
    }
    EXPECT_EQ(CallForJson("run", {"--battery=0"})["breach_rate"], nullptr);
    const Json empty = CallForJson("partition", {"--battery=0"});
    EXPECT_EQ(empty["planned_lifetime"], 0);
    EXPECT_EQ(empty["breach"], nullptr);
}

TEST_F(Output, AnInputFileIsNeverOverwritten)
{
    const std::string content = "sensor,target\na,b\n";
    fs::create_directory("results");
    fs::create_symlink(WriteFile("results/sensor-log.csv", content), "map.csv");
    const Outcome outcome = Call("run", {"--coverageFile=map.csv"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("is an input file"));
    EXPECT_EQ(ReadFile("map.csv"), content);
    EXPECT_EQ(std::distance(fs::directory_iterator("results"), {}), 1);

    WriteFile("packet-log.csv", content);
    CallForJson("run", {"--coverageFile=packet-log.csv", "--out=.", "--stop=1h"});
    EXPECT_EQ(ReadFile("packet-log.csv"), content);
}

TEST_F(Output, AFailedRunLeavesTheEarlierResultsAndASuccessReplacesThemAll)
{
    CallForJson("run", {"--stop=1h", "--packetLog"});
    const std::string summary = ReadFile("results/summary.json");
    EXPECT_EQ(Call("run", {"--partitioner=Scripted"}).status, 2);

    // As on a full disk, writes past 20 kB fail.
    rlimit usual{};
    getrlimit(RLIMIT_FSIZE, &usual);
    const rlimit small{20'000, usual.rlim_max};
    std::signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &small);
    const Outcome full = Call("run", {"--stop=1d", "--packetLog"});
    setrlimit(RLIMIT_FSIZE, &usual);
    EXPECT_EQ(full.status, 1);
    EXPECT_THAT(full.err, HasSubstr("cannot write 'results/packet-log.csv'"));
    EXPECT_EQ(ReadFile("results/summary.json"), summary);
    EXPECT_EQ(std::distance(fs::directory_iterator("results"), {}), 5);

    CallForJson("run", {"--stop=2h"});
    EXPECT_FALSE(fs::exists("results/packet-log.csv"));
}

TEST(Csv, KeepsTextAsText)
{
    EXPECT_EQ(ToCsv(std::string("a,\"b\"")), "\"a,\"\"b\"\"\"");
    EXPECT_EQ(ToCsv(std::string("=1+1")), "'=1+1");
    EXPECT_EQ(ToCsv(std::string("@x,y")), "\"'@x,y\"");
    EXPECT_EQ(ToCsv(std::string("14-15-92")), "14-15-92");
    EXPECT_EQ(ToCsv(-4.62), "-4.62");
}

using ScriptOutput = Simulation;

TEST_F(ScriptOutput, ALogIncludesTheEpochThatTheScriptCutShort)
{
    const Network network = scenario.Install();
    RunLog log(network, "out");
    Simulator::Stop(Hours(5));
    Simulator::Run();
    EXPECT_FALSE(fs::exists("out/summary.json"));
    EXPECT_EQ(log.Write().size(), 4U);
    EXPECT_EQ(ReadCsv("out/epoch-log.csv").at(1).at("duration_s"), "3600");
    EXPECT_THAT([&] { log.Write(); }, IsRefused("already been written"));
    EXPECT_THAT([&] { RunLog(network, "late"); }, IsRefused("before the run starts"));
}

TEST_F(ScriptOutput, TheProgressLineFollowsTheRunAndIsWiped)
{
    Set("StopTime", "5h");
    const Network network = scenario.Install();
    std::ostringstream terminal;
    {
        const ProgressLine progress(network, terminal, std::chrono::milliseconds(0));
        Simulator::Run();
    }
    EXPECT_THAT(terminal.str(), HasSubstr("4 h simulated, 40 of 40 sensors alive"));
    EXPECT_THAT(terminal.str(), testing::EndsWith("\r\033[K"));
}

} // namespace
} // namespace ns3::wsn
