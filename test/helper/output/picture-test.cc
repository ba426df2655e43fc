// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/figures/breach-raster.h"
#include "helper/support/process.h"
#include "test/support/programs.h"

#include <cmath>
#include <map>
#include <random>
#include <sstream>

namespace ns3::wsn
{
namespace
{

namespace fs = std::filesystem;
using testing::HasSubstr;

using Picture = Programs;
using Capture = Programs;

/** Sensors and targets in a row, 10 m apart, with ids that mean something to gnuplot or Graphviz.
 */
constexpr const char* SITES = "id,x,y\n\"a\"\"`touch ran`\",0,0\n100%s\\N,10,0\n<b>&amp;',20,0\n";

TEST_F(Picture, TheMapShowsEachSubsetWithItsRangesAndItsBreach)
{
    WriteFile("sites.csv", SITES);
    CallForJson("run",
                {"--sensorFile=sites.csv",
                 "--targetFile=sites.csv",
                 "--range=12",
                 "--bandwidth=1",
                 "--stop=3h",
                 "--picture"});
    std::map<std::string, std::string> awake;
    std::map<std::string, std::vector<std::string>> breached;
    for (const CsvRow& row : ReadCsv("results/picture/map.csv"))
    {
        if (row.at("kind") == "range" && row.at("panel") != "0")
        {
            EXPECT_EQ(row.at("dx_m"), "12");
            awake[row.at("x_m")] = row.at("panel");
        }
        if (row.at("kind") == "breached")
        {
            breached[row.at("panel")].push_back(row.at("x_m"));
        }
    }
    ASSERT_EQ(awake.size(), 3U);
    EXPECT_THAT(breached[awake["0"]], testing::ElementsAre("20"));
    EXPECT_THAT(breached[awake["10"]], testing::IsEmpty());
    EXPECT_THAT(breached[awake["20"]], testing::ElementsAre("0"));
    for (const char* figure : {"results/picture/map.svg", "results/picture/breach.svg"})
    {
        for (const char* id : {"`touch ran`", "100%s\\N", "&lt;b>&amp;amp;'"})
        {
            EXPECT_THAT(ReadFile(figure), HasSubstr(id)) << figure;
        }
    }
}

TEST_F(Picture, TheTimelineAddsUpToTheTargetLog)
{
    CallForJson("run",
                {"--battery=300J",
                 "--batterySpread=0.5",
                 "--packetErrorRate=0.2",
                 "--shift=10min",
                 "--picture"});
    std::map<std::size_t, double> seconds;
    for (const CsvRow& row : ReadCsv("results/picture/breach.csv"))
    {
        const double end = std::stod(row.at("end_s"));
        if (row.at("panel") == "first")
        {
            EXPECT_LE(end, 2400);
            EXPECT_EQ(row.at("breached_share"), "1");
            continue;
        }
        seconds[std::stoul(row.at("first_target"))] +=
            (end - std::stod(row.at("start_s"))) * std::stod(row.at("breached_share"));
    }
    const std::vector<CsvRow> targets = ReadCsv("results/target-log.csv");
    ASSERT_EQ(targets.size(), 50U);
    for (std::size_t i = 0; i < targets.size(); ++i)
    {
        EXPECT_NEAR(seconds[i + 1], std::stod(targets[i].at("breach_s")), 1e-3);
    }
}

TEST_F(Picture, ARasterKeepsEveryTotalInBoundedCells)
{
    std::mt19937 random(1);
    BreachRaster raster(450, 3, {60, 420});
    double total = 0;
    int64_t now = 0;
    for (int i = 0; i < 5000; ++i)
    {
        const auto length = static_cast<int64_t>(random() % 500);
        raster.Add(random() % 450, now, now + length);
        total += static_cast<double>(length);
        now += length;
    }
    const std::vector<BreachRaster::Cell> cells = raster.ListCells(now);
    EXPECT_EQ(raster.GetWidth() % 1260, 0); // whole periods
    EXPECT_LE(now / raster.GetWidth(), BreachRaster::MOST_COLUMNS);
    for (const BreachRaster::Cell& cell : cells)
    {
        total -= cell.share * static_cast<double>((cell.end - cell.start) *
                                                  (cell.lastTarget - cell.firstTarget + 1));
    }
    EXPECT_NEAR(total, 0, 0.1);
}

TEST_F(Picture, GraphvizReadsTheGraphOfAMapWithoutPositions)
{
    WriteFile("map.csv", "sensor,target\n\"a\"\"];\",x\\N\n&amp;,x\\N\n&amp;,y\n,z\n");
    CallForJson("run", {"--coverageFile=map.csv", "--stop=1h", "--picture"});
    EXPECT_FALSE(fs::exists("results/picture/map.svg"));
    const Finished dot = RunProcess({"dot", "-Tjson", "results/picture/coverage.dot"}, ".");
    ASSERT_TRUE(dot.succeeded) << dot.err;
    const Json graph = Json::parse(dot.out);
    EXPECT_EQ(graph["edges"].size(), 3U);
    std::vector<std::string> shown;
    for (const Json& node : graph["objects"])
    {
        if (node.contains("pos"))
        {
            shown.push_back(node["_ldraw_"].back()["text"]);
        }
    }
    EXPECT_THAT(shown,
                testing::ElementsAre("a\"]; (subset 0)", "&amp; (subset 0)", "x\\N", "y", "z"));
}

TEST_F(Picture, FieldsAreCalledFields)
{
    CallForJson("compare", {"--fields", "--range=300", "--sensors=3", "--stop=1h", "--picture"});
    EXPECT_THAT(ReadFile("results/compare.svg"),
                testing::AllOf(HasSubstr("fields covered"), testing::Not(HasSubstr("targets"))));
    EXPECT_THAT(ReadFile("results/limited/picture/breach.svg"), HasSubstr("Fields on which"));
}

TEST_F(Picture, IsDrawnForOddRunsAndNeverOutlivesItsRun)
{
    const std::string point = WriteFile("point.csv", "id,x,y\na,5e6,-3\n");
    const std::string link = WriteFile("link.csv", "sensor,target\na,a\n");
    for (Arguments arguments : std::vector<Arguments>{
             {"--range=100", "--battery=0"},
             {"--range=900", "--stop=1ms"},
             {"--range=0", "--sensorFile=" + point, "--targetFile=" + point, "--stop=2h"},
             {"--coverageFile=" + link,
              "--sensorFile=" + point,
              "--targetFile=" + point,
              "--stop=2h"},
             {"--range=50",
              "--area=100x3000x9",
              "--targets=300",
              "--bandwidth=2",
              "--stop=1d",
              "--link=lr-wpan",
              "--pcap"}})
    {
        arguments.emplace_back("--picture");
        const Outcome outcome = Call("run", arguments);
        EXPECT_EQ(outcome.status, 0);
        EXPECT_TRUE(fs::exists("results/picture/map.svg")) << arguments[0] << outcome.err;
        EXPECT_TRUE(fs::exists("results/picture/breach.svg")) << arguments[0] << outcome.err;
    }
    CallForJson("run", {"--stop=1h"});
    EXPECT_TRUE(fs::is_empty("results/picture"));
    EXPECT_FALSE(fs::exists("results/radio.pcap"));
}

TEST_F(Capture, TsharkDecodesAndCountsTheFramesThatWeReport)
{
    const Json json = CallForJson("run",
                                  {"--link=lr-wpan",
                                   "--partitioner=always-on",
                                   "--bandwidth=3",
                                   "--access=contention",
                                   "--acks",
                                   "--battery=3J",
                                   "--batterySpread=0.5",
                                   "--pcap"});
    const Finished tshark = RunProcess({"tshark",
                                        "-n",
                                        "-r",
                                        "results/radio.pcap",
                                        "-Y",
                                        "wpan.fcs_ok == 1 && !_ws.expert",
                                        "-T",
                                        "fields",
                                        "-e",
                                        "wpan.frame_type",
                                        "-e",
                                        "wpan-tap.ch_num",
                                        "-e",
                                        "frame.time_epoch"},
                                       ".");
    ASSERT_TRUE(tshark.succeeded) << tshark.err;
    std::map<std::string, uint64_t> types;
    std::map<int, uint64_t> channels;
    std::istringstream lines(tshark.out);
    std::string type;
    int channel = 0;
    double time = 0;
    while (lines >> type >> channel >> time)
    {
        ++types[type];
        ++channels[channel];
        EXPECT_GT(std::fmod(time, 60), 511e-6); // two turnarounds and an assessment
        EXPECT_LT(std::fmod(time, 60), 0.2);
    }
    EXPECT_GT(json["frames_sent"], json["reports_sent"]);
    EXPECT_THAT(types,
                testing::ElementsAre(testing::Pair("0x0001", json["frames_sent"].get<uint64_t>()),
                                     testing::Pair("0x0002", json["acks_sent"].get<uint64_t>())));
    EXPECT_THAT(channels,
                testing::ElementsAre(testing::Key(11), testing::Key(12), testing::Key(13)));
}

} // namespace
} // namespace ns3::wsn
