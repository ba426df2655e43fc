// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/encodings.h"
#include "test/support/programs.h"

#include "ns3/wsn-scenario-helper.h"

#include <boost/algorithm/string/replace.hpp>

#include <cmath>
#include <locale>
#include <sstream>

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;
using testing::HasSubstr;

class Deployments : public Programs
{
  protected:
    /** @return a result without what says where its input came from */
    static Json GetFigures(const std::string& command, const Arguments& arguments)
    {
        Json json = CallForJson(command, arguments);
        json.erase("options");
        json.erase("solve_time_s");
        return json;
    }

    static void ExpectRefusal(const Arguments& arguments, const std::string& words)
    {
        const Outcome outcome = Call("run", arguments);
        EXPECT_EQ(outcome.status, 2) << words;
        EXPECT_THAT(outcome.err, HasSubstr(words));
        EXPECT_FALSE(std::filesystem::exists("results"));
    }

    static Arguments Join(Arguments first, const Arguments& second)
    {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }

    static Deployment Load(const std::string& sensors, const std::string& coverage)
    {
        DeploymentSpec spec;
        spec.sensorFile = WriteFile("s.csv", sensors);
        spec.coverageFile = WriteFile("c.csv", coverage);
        ScenarioHelper scenario;
        scenario.SetDeployment(spec);
        return scenario.Partition().deployment;
    }
};

struct DecimalComma : std::numpunct<char>
{
    char do_decimal_point() const override
    {
        return ',';
    }
};

TEST_F(Deployments, TheIntelLabGivesTheSameScheduleHoweverItIsSaved)
{
    if (FindData("").empty())
    {
        GTEST_SKIP() << "WSN_DATA_DIR is not set";
    }
    const auto solve = [](const std::string& content) {
        const std::string path = WriteFile("my lab (2).txt", content);
        return GetFigures(
            "partition",
            {"--sensorFile=" + path, "--targetFile=" + path, "--range=10", "--bandwidth=6"});
    };
    const std::string original = ReadFile(FindData("sites/intel-lab.txt"));
    const Json expected = solve(original);
    EXPECT_EQ(expected["links"], 496);
    EXPECT_EQ(expected["breach"], 88);

    const std::string rows = original.substr(original.find('\n') + 1);
    for (const std::string separator : {",", ";", "\t", " "})
    {
        for (const std::string top : {"",
                                      "Intel Berkeley Research Lab\n\n",
                                      "# motes\n\nLab 2004\nNode|X (m)|Y (m)\n",
                                      "\"mac\"|\"x\"|\"y\"\n"})
        {
            std::string text = boost::replace_all_copy(top, "|", separator) +
                               boost::replace_all_copy(rows, " ", separator);
            boost::replace_all(text, ".", separator == "," ? "." : ",");
            SCOPED_TRACE(text.substr(0, 70));
            EXPECT_EQ(solve(boost::replace_all_copy(text, "\n", "\r")), expected);
            EXPECT_EQ(solve("\uFEFF" + boost::replace_all_copy(text, "\n", "\r\n\r\n")), expected);
            EXPECT_EQ(solve(ToUtf16("\uFEFF" + text, false)), expected);
        }
    }

    std::istringstream lines(rows);
    std::string turned = "Y,R\xE9gion,x_location,MOTEID\n";
    for (std::string id, x, y; lines >> id >> x >> y;)
    {
        turned.append(y).append(",\"\xCEle, nord\",").append(x).append(",").append(id).append("\n");
    }
    const std::locale before = std::locale::global({std::locale(), new DecimalComma});
    EXPECT_EQ(solve(turned), expected);
    std::locale::global(before);
}

TEST_F(Deployments, TheOrLibraryFilesHaveTheirPublishedSizes)
{
    if (FindData("").empty())
    {
        GTEST_SKIP() << "WSN_DATA_DIR is not set";
    }
    const auto solve = [](const std::string& name, const std::string& partitioner) {
        return CallForJson("partition",
                           {"--coverageFile=" + FindData("orlib/" + name + ".txt"),
                            "--bandwidth=50",
                            "--effort=0.2",
                            "--partitioner=" + partitioner});
    };
    const Json scp41 = solve("scp41", "anneal");
    EXPECT_EQ(scp41["links"], 4009);
    EXPECT_GE(scp41["breach"], 333);
    EXPECT_LE(scp41["breach"], 365);
    EXPECT_EQ(scp41["options"]["coverageFormat"], "orlib");
    for (const auto& [name, sensors, targets] : {std::tuple("scp41", 1000, 200),
                                                 {"scp61", 1000, 200},
                                                 {"scpa1", 3000, 300},
                                                 {"scpclr10", 210, 511},
                                                 {"scpcyc06", 192, 240},
                                                 {"scpe1", 500, 50}})
    {
        const Json json = solve(name, "random");
        EXPECT_EQ(json["sensors"], sensors);
        EXPECT_EQ(json["targets"], targets);
    }
}

TEST_F(Deployments, ASavedDeploymentReadsBackToTheSameResult)
{
    WriteFile(
        "odd.csv",
        "id,x,y\n=1+1,0,0\n-5,1,0\n\"NA\",2,0\n\"#3\",3,0\n\"%1\",4,0\n''@x,5,0\n\"a,\"\"b\",6,0\n"
        "007,7,0\n\u4F20 \u611F,8,0\n\"a # 1\",9,0\n");
    WriteFile("gps.csv", "lat,lon\n48.1,11.5\n48.1001,11.5002\n48.1003,11.5001\n");
    const Arguments radio{"--link=lr-wpan", "--stop=3h"};
    const std::vector<std::pair<Arguments, Arguments>> cases{
        {{"--breachFactor=20", "--RngRun=3"},
         {"--RngRun=3", "--partitioner=random", "--battery=9J"}},
        {{"--batterySpread=0.5"}, {"--battery=9J"}},
        {{"--range=60", "--area=300x200x9", "--areaOrigin=-50x7"}, radio},
        {{"--range=100", "--fields", "--sensors=12"}, radio},
        {{"--sensorFile=odd.csv", "--targetFile=odd.csv", "--range=1"}, {"--stop=3h"}},
        {{"--sensorFile=gps.csv",
          "--targetFile=gps.csv",
          "--range=20",
          "--baseStation=48.1009Nx11.5E"},
         radio}};
    for (const auto& [source, rest] : cases)
    {
        SCOPED_TRACE(source[0]);
        const Json expected = GetFigures("run", Join(Join(source, rest), {"--saveDeployment=d"}));
        const std::string logs =
            ReadFile("results/sensor-log.csv") + ReadFile("results/target-log.csv");
        Arguments again = rest;
        const Json origin = Json::parse(ReadFile("d/deployment.json"));
        for (const auto& entry : origin["read_with"].items())
        {
            again.push_back("--" + entry.key() + "=" + entry.value().get<std::string>());
        }
        for (const Arguments& arguments : {again, Join(again, {"--coverageFile=d/coverage.csv"})})
        {
            EXPECT_EQ(GetFigures("run", arguments), expected);
            EXPECT_EQ(ReadFile("results/sensor-log.csv") + ReadFile("results/target-log.csv"),
                      logs);
        }
    }
    EXPECT_THAT(Call("partition", {"--coverageFile=d/coverage.csv", "--saveDeployment=d"}).err,
                HasSubstr("is an input file"));
}

TEST_F(Deployments, NoCellOfAnyCsvFileIsAFormula)
{
    WriteFile("=s.csv", "id,x,y\n=A1,0,0\n+B1,1,0\n-C1,2,1\n@D1,3,0\n");
    const Arguments site{"--sensorFile==s.csv", "--targetFile==s.csv", "--range=1"};
    CallForJson(
        "compare",
        Join(site, {"--stop=1h", "--packetLog", "--picture", "--out=o", "--saveDeployment=o/d"}));
    CallForJson("partition", Join(site, {"--out=o"}));
    CallForJson("sweep", Join(site, {"--stop=1h", "--bandwidth=1,2", "--out=o/sweep"}));
    int guarded = 0;
    for (const auto& entry : std::filesystem::recursive_directory_iterator("o"))
    {
        const std::string text = entry.path().extension() == ".csv" ? ReadFile(entry.path()) : "";
        for (const std::string name : {"=A1", "+B1", "-C1", "@D1", "=s.csv"})
        {
            for (std::size_t at = 0; (at = text.find(name, at)) != std::string::npos; ++at)
            {
                EXPECT_EQ(text.at(at - 1), '\'') << entry.path();
                ++guarded;
            }
        }
    }
    EXPECT_GT(guarded, 100);
}

TEST_F(Deployments, ASensorFileIsMatchedToAMapByIdsOrElseByNumbersOrOrder)
{
    const std::string matrix = "1,0,0\n0,1,0\n0,0,1\n";
    EXPECT_THAT(Load("id,battery\nb,2\na,1\n", "a,t\nb,t\n").batteries, ElementsAre(1, 2));
    EXPECT_THAT(Load("battery\n2\n1\n", "s2,t\ns1,t\n").batteries, ElementsAre(1, 2));
    const Deployment numbered = Load("id,battery\ns3,30\ns1,10\ns2,20\n", matrix);
    EXPECT_THAT(numbered.batteries, ElementsAre(10, 20, 30));
    EXPECT_THAT(numbered.sensorIds, ElementsAre("s1", "s2", "s3"));
    const Deployment named = Load("id,battery\nc,30\na,10\nb,20\n", matrix);
    EXPECT_THAT(named.batteries, ElementsAre(30, 10, 20));
    EXPECT_THAT(named.notes, testing::Contains(HasSubstr("matched in order")));

    EXPECT_THAT([] { Load("id,battery\na,1\n", "a,t\nb,t\n"); },
                IsRefused("'c.csv', line 2: 'b' is not in 's.csv'"));
    EXPECT_THAT([] { Load("id,battery\na,1\nb,1\n", "a,t\n"); },
                IsRefused("'s.csv', line 3: 'b' is not in 'c.csv'"));
    EXPECT_THAT([] { Load("battery\n1\n2\n", "a,t\nb,t\n"); }, IsRefused("no id column"));
    EXPECT_THAT([] { Load("id,battery\na,1\nb,1\nc,1\n", "1,0,1\n0,1,1\n"); },
                IsRefused("--matrixRows=targets turns it"));
}

TEST_F(Deployments, LatitudesAndLongitudesShareOnePlaneWithTheBaseStation)
{
    // A thousandth of a degree is 55.8 m along the parallel at 60 degrees.
    WriteFile("s.csv", "id,lat,lon\na,60,10.001\n");
    WriteFile("t.csv", "id,lat,lon\nwest,60,10\neast,60,10.003\n");
    const Arguments site{"--sensorFile=s.csv", "--targetFile=t.csv", "--stop=1h"};
    WriteFile("m.csv", "x,y\n0,0\n");
    WriteFile("far.csv", "lat,lon\n60,10\n0,0\n");
    ExpectRefusal({"--sensorFile=s.csv", "--targetFile=m.csv", "--range=1"}, "in the same way");
    ExpectRefusal({"--sensorFile=far.csv", "--range=1"}, "'far.csv', line 3: this lies");
    ExpectRefusal({"--baseStation=60Nx10E"}, "needs files with lat and lon");
    ExpectRefusal(Join(site, {"--range=1", "--baseStation=60Nx10W"}), "check its N, S, E and W");
    ExpectRefusal(Join(site, {"--range=1", "--baseStation=60,10.002"}), "looks like degrees");

    for (const auto& [range, links] :
         {std::pair("55.7", 0), {"55.9", 1}, {"111.5", 1}, {"111.7", 2}})
    {
        EXPECT_EQ(CallForJson("partition", Join(site, {std::string("--range=") + range}))["links"],
                  links);
    }
    EXPECT_THAT(Call("partition", Join(site, {"--range=1km"})).err,
                HasSubstr("covers every target"));
    CallForJson("run", Join(site, {"--range=60", "--link=lr-wpan", "--baseStation=60Nx10.002E"}));
    EXPECT_NEAR(std::stod(ReadCsv("results/sensor-log.csv")[0]["distance_m"]), 55.8, 0.01);
}

TEST_F(Deployments, EveryCommandReportsTheBreachedAreaBesideTheBreachedFields)
{
    // Two discs that do not meet take turns, so two fields of three are always breached.
    WriteFile("s.csv", "x,y,range\n25,25,10\n70,70,20\n");
    const Arguments site{"--sensorFile=s.csv",
                         "--fields",
                         "--area=100x100",
                         "--bandwidth=1",
                         "--stop=4h"};
    const double small = std::acos(-1) * 0.01;
    const double expected = 1 - (small + 4 * small) / 2;
    const Json plan = CallForJson("partition", site);
    EXPECT_EQ(plan["options"]["resolution"], 0.1);
    EXPECT_NEAR(plan["covered_area_share"], 5 * small, 1e-4);
    EXPECT_NEAR(plan["breach_rate"], 2.0 / 3, 1e-12);
    EXPECT_NEAR(plan["area_breach_rate"], expected, 1e-4);
    for (const Json& subset : plan["schedule"])
    {
        EXPECT_NEAR(subset["area_breach"], 1 - (subset["sensors"][0] == "1" ? 1 : 4) * small, 1e-4);
    }

    const Json regimes = CallForJson("compare", site)["regimes"];
    EXPECT_NEAR(regimes["always-on"]["area_breach_rate"], 1 - 5 * small, 1e-4);
    EXPECT_NEAR(regimes["limited"]["area_breach_rate"], expected, 1e-4);
    EXPECT_NEAR(std::stod(ReadCsv("results/limited/epoch-log.csv")[1]["area_breach_rate"]),
                expected,
                1e-4);
    const Json deaf = CallForJson("run", Join(site, {"--packetErrorRate=1"}));
    EXPECT_NEAR(deaf["planned_area_breach_rate"], expected, 1e-4);
    EXPECT_NEAR(deaf["sensing_area_breach_rate"], expected, 1e-4);
    EXPECT_EQ(deaf["area_breach_rate"], 1);

    CallForJson("sweep", Join(site, {"--resolution=auto,5cm", "--out=study"}));
    const std::vector<CsvRow> runs = ReadCsv("study/runs.csv");
    ASSERT_EQ(runs.size(), 2U);
    for (const CsvRow& row : runs)
    {
        EXPECT_EQ(row.at("covered_fields"), "2");
        EXPECT_NEAR(std::stod(row.at("area_breach_rate")), expected, 1e-4);
    }
    EXPECT_THAT(ReadFile("study/report.html"), HasSubstr("breach rate by area"));
    EXPECT_TRUE(CallForJson("partition", {})["area_breach_rate"].is_null());
}

TEST_F(Deployments, OptionsThatContradictEachOtherAndHopelessSizesAreRefused)
{
    WriteFile("c.csv", "sensor,target\na,b\n");
    WriteFile("s.csv", "x,y\n0,0\n5,0\n");
    const std::vector<std::pair<Arguments, std::string>> cases{
        {{"--fields"}, "--fields needs a sensing range"},
        {{"--fields", "--range=9", "--targets=5"}, "--targets cannot go with --fields"},
        {{"--fields", "--range=9", "--targetFile=s.csv"}, "--targetFile cannot go with --fields"},
        {{"--fields", "--coverageFile=c.csv"}, "--fields cannot go with --coverageFile"},
        {{"--fields", "--range=9", "--area=9x9x9"}, "a level rectangle"},
        {{"--fields", "--range=9", "--sensorFile=s.csv"}, "span no rectangle"},
        {{"--fields", "--range=9", "--resolution=0"}, "--resolution: '0' is not above 0"},
        {{"--range=9", "--resolution=1"}, "--resolution needs --fields"},
        {{"--areaOrigin=1x1"}, "--areaOrigin is for random placement"},
        {{"--coverageFormat=matrix"}, "--coverageFormat needs a --coverageFile"},
        {{"--coverageFile=c.csv", "--coverageFormat=pairs", "--matrixRows=targets"}, "a matrix"},
        {{"--saveDeployment=c.csv"}, "cannot create"},
        {{"--sensors=4000000000"}, "split the network"},
        {{"--sensors=1000000"}, "MINBREACH takes a network up to K x (N + M)"},
        {{"--sensors=5000", "--partitioner=relaxation"}, "such as greedy or anneal"},
        {{"--sensors=20000", "--targets=20000", "--range=1km", "--partitioner=random"},
         "needs about 400 million"}};
    for (const auto& [arguments, words] : cases)
    {
        ExpectRefusal(arguments, words);
    }
    EXPECT_THAT(Call("partition", {"--sensors=5", "--sensors=6"}).err,
                HasSubstr("--sensors is given twice"));
}

} // namespace
} // namespace ns3::wsn
