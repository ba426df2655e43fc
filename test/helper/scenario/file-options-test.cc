// SPDX-License-Identifier: GPL-2.0-only

// Files that can be read in two ways, and the options that settle them.

#include "helper/input/text-file.h"
#include "test/support/sweeps.h"
#include "test/support/test-files.h"

namespace ns3::wsn
{
namespace
{

class DoubtfulFiles : public Sweeps
{
  protected:
    void SetUp() override
    {
        Sweeps::SetUp();
        for (const std::string folder : {"sites", "coverage", "ns2", "tsplib", "geojson"})
        {
            std::filesystem::copy(FindTestFile("samples/" + folder), ".");
        }
    }

    static Arguments Cut(const std::string& line)
    {
        const std::vector<std::string_view> words = SplitWords(line);
        return {words.begin(), words.end()};
    }

    static double Get(const std::string& line, const char* key)
    {
        return CallForJson("partition", Cut(line)).at(key);
    }

    /** Expects that status, and the words on standard error. */
    static void ExpectToSay(const std::string& line, int status, const std::string& words)
    {
        const Outcome outcome = Call("partition", Cut(line));
        EXPECT_EQ(outcome.status, status) << line;
        EXPECT_THAT(outcome.err, testing::HasSubstr(words)) << line;
    }

    /** Expects each piece of advice to be given in turn, and follows it. @return the key's value
     * then */
    static double Follow(std::string line,
                         int status,
                         const std::string& advice,
                         const char* key = "links")
    {
        for (const std::string& option : Cut(advice))
        {
            ExpectToSay(line, status, option);
        }
        return Get(line.append(" ").append(advice), key);
    }

    /** @return the option for a coverage file with this text */
    static std::string MakeMap(const std::string& text)
    {
        return "--coverageFile=" + WriteFile("map.txt", text);
    }
};

TEST_F(DoubtfulFiles, DegreesAndWebMercatorUnderXAndYAreNotTakenForMeters)
{
    const std::string advice = "--sensorColumns=lon,lat,id";
    const char* const key = "covered_area_share";
    EXPECT_NEAR(Follow("--sensorFile=qgis-region.csv --range=500 --fields", 2, advice, key),
                0.000184,
                0.000005);
    EXPECT_NEAR(Follow("--sensorFile=qgis-3dec.csv --range=500 --fields", 2, advice, key),
                0.0191,
                0.0003);
    EXPECT_EQ(Follow("--sensorFile=qgis-3dec.csv --range=500 --fields --resolution=0.01",
                     2,
                     "--sensorColumns=x_m,y_m,id",
                     key),
              1);

    // At 60 degrees north, 160 m of Web Mercator are 80 m.
    EXPECT_EQ(Get("--sensorFile=arcgis.csv --targetFile=arcgis.csv --range=100", "links"), 4);
    WriteFile("bare.csv", "X,Y\n1113194.9,8399737.9\n1113354.9,8399737.9\n");
    const std::string bare = "--sensorFile=bare.csv --targetFile=bare.csv --range=100 ";
    ExpectToSay(bare, 0, "2.00 times too long; give --sensorColumns=x_mercator,y_mercator");
    ExpectToSay(bare + "--sensorColumns=x_mercator,y_mercator", 2, "--targetColumns");
    EXPECT_EQ(
        Get(bare + "--sensorColumns=x_mercator,y_mercator --targetColumns=x_mercator,y_mercator",
            "links"),
        4);
    WriteFile("feet.csv", "x,y,lat,lon\n0,0,60,10\n3281,0,60,10.01792\n");
    ExpectToSay("--sensorFile=feet.csv --range=100", 2, "--sensorColumns=-,-,lat,lon");
    WriteFile("both.csv", "x,y,lat,lon\n10,60,60,10\n10.5,60,60,10.5\n");
    EXPECT_EQ(Get("--sensorFile=both.csv --targetFile=both.csv --range=100", "links"), 2);
    EXPECT_EQ(Get("--sensorFile=lattitude.csv --targetFile=lattitude.csv --range=500", "links"), 6);
}

TEST_F(DoubtfulFiles, AListInACellIsNotTakenForAnId)
{
    const std::string advice = "--coverageColumns=sensor,targets";
    EXPECT_EQ(Follow("--coverageFile=list-in-cell.csv", 2, advice), 6);
    EXPECT_EQ(Follow("--coverageFile=list-in-cell-spaces.csv", 2, advice), 6);
    EXPECT_EQ(Follow("--coverageFile=list-in-cell.csv", 2, "--coverageColumns=sensor,target"), 3);
    EXPECT_EQ(Follow(MakeMap("sensor,target\na,\"['t1', 't2']\"\nb,['t2']\nc,[]\n"),
                     2,
                     advice,
                     "targets"),
              2);
    EXPECT_EQ(Follow(MakeMap("sensor,target\na,door hall\nb,hall yard\n"), 0, advice), 4);
    EXPECT_EQ(Follow(MakeMap("sensor;targets\na;North gate, Hall\nb;North gate\n"), 2, advice), 3);
    EXPECT_EQ(Follow(MakeMap("target,sensors,remark\nt,1|2|3,x\nu,2,y\n"),
                     2,
                     "--coverageColumns=target,sensors,-"),
              4);
    for (const char* text : {"s1 t1 t2\ns2\ns3 t2\n",
                             "s1,t1,t2\ns2,,\ns3,t2,\n",
                             "s1 -> t1 t2\ns2 ->\ns3 -> t2\n",
                             "who,what\ns1,t1 t2\ns2,\ns3,t2\n"})
    {
        const Json json = CallForJson("partition", {MakeMap(text), advice});
        EXPECT_EQ(Json({json.at("sensors"), json.at("targets"), json.at("links")}), Json({3, 2, 3}))
            << text;
    }
    EXPECT_EQ(Call("partition", {MakeMap("sensor,target\na,Room 1\nb,Room 2\n")}).err.find("list"),
              std::string::npos);

    // What has been saved needs no option.
    CallForJson(
        "partition",
        Cut("--coverageFile=list-in-cell.csv --coverageColumns=target,sensor --saveDeployment=a"));
    CallForJson(
        "partition",
        Cut("--coverageFile=list-in-cell.csv --coverageColumns=sensor,target --saveDeployment=b"));
    EXPECT_EQ(Get("--coverageFile=a/coverage.csv", "links"), 3);
    EXPECT_EQ(Get("--coverageFile=b/coverage.csv", "links"), 3);
}

TEST_F(DoubtfulFiles, ALineOfCountsOrSizesIsNotTakenForARow)
{
    EXPECT_EQ(Follow("--coverageFile=count-line-pairs.txt", 2, "--coverageLines=2:"), 6);
    EXPECT_EQ(Follow("--coverageFile=count-line-pairs.txt", 2, "--coverageLines=1:"), 7);
    ExpectToSay("--coverageFile=pandas-pairs.csv", 0, "pandas");
    EXPECT_EQ(Follow("--coverageFile=pandas-pairs.csv", 0, "--coverageLines=2:"), 6);
    ExpectToSay("--sensorFile=size-line-xy.txt --range=30", 0, "the size of the area");
    EXPECT_EQ(Follow("--sensorFile=size-line-xy.txt --range=30", 0, "--sensorLines=2:", "sensors"),
              3);
    EXPECT_EQ(
        Follow("--coverageFile=steiner7.txt", 2, "--coverageLines=2: --coverageColumns=sensors"),
        21);
    for (const char* text : {"2 1\n10 40\n33 71\n80 15\n", "3 25\n10 40\n33 71\n80 15\n"})
    {
        EXPECT_EQ(Follow("--range=1 --sensorFile=" + WriteFile("s.txt", text),
                         0,
                         "--sensorLines=2:",
                         "sensors"),
                  3);
    }
    // As in OR-Library's rail files: a cost, a count, and the targets.
    EXPECT_EQ(Follow(MakeMap("4 3\n1 2 1 2\n2 3 2 3 4\n2 1 4\n"),
                     2,
                     "--coverageLines=2: --coverageColumns=-,-,targets"),
              6);
    EXPECT_EQ(Follow(MakeMap("3 9\n1 4 5 6\n2 4\n3 7 8\n"),
                     2,
                     "--coverageLines=2: --coverageColumns=sensor,targets"),
              6);
}

TEST_F(DoubtfulFiles, TwoTablesAreNotTakenForOne)
{
    EXPECT_EQ(Follow("--sensorFile=two-sections.txt --range=30", 2, "--sensorLines=2:4", "sensors"),
              3);
    const std::string both =
        "--sensorFile=two-sections.txt --targetFile=two-sections.txt --range=32 --sensorLines=2:4";
    EXPECT_EQ(Follow(both, 2, "--targetLines=7:8"), 2); // at 28.7 and 20.7 m
    WriteFile("parts.txt", "1.5 2\n3 4.5\n5 6\n\n7 8\n9 1\n");
    ExpectToSay("--sensorFile=parts.txt --range=1", 0, "lines 1:3, then 5:6; --sensorLines");
    WriteFile("roles.csv", "id,kind,x,y\na,sensor,0,0\nb,sensor,9,0\nc,target,1,0\n");
    EXPECT_EQ(Follow("--sensorFile=roles.csv --targetFile=roles.csv --range=2 --sensorLines=2:3",
                     2,
                     "--targetLines=4:4"),
              1);
    ExpectToSay(MakeMap("1 0 1\n0 1 1\n1 1 1\n\n1 1 0\n0 0 1\n"), 0, "--coverageLines chooses");
}

TEST_F(DoubtfulFiles, ATimeIsNotTakenForX)
{
    EXPECT_EQ(Follow("--sensorFile=cooja-positions.dat --targetFile=cooja-targets.csv --range=10",
                     2,
                     "--sensorColumns=id,-,x,y"),
              3);
}

TEST_F(DoubtfulFiles, TheseNeedNoOption)
{
    EXPECT_EQ(Get("--sensorFile=demo.tsp --range=30", "sensors"), 4);
    EXPECT_EQ(Get("--sensorFile=two.tcl --range=30", "sensors"), 2);
    EXPECT_EQ(Get("--coverageFile=one-link.csv --targetFile=only-area.csv", "covered_area_share"),
              1);
    // Neighbors are 71 m apart.
    EXPECT_EQ(Get("--sensorFile=sites.geojson --targetFile=sites.geojson --range=75 "
                  "--sensorColumns=id,lon,lat",
                  "links"),
              7);
}

TEST_F(DoubtfulFiles, NamesTakeThePlaceOfAnyHeader)
{
    WriteFile("t.csv", "id,x,y\nt,3,4\n");
    for (const char* text : {"a;9;3;4\nb;9;4;3\n",
                             "id,x,y,z\na,9,3,4\nb,9,4,3\n",
                             "Knoten Zeit Ost Nord\na 9 3 4\nb 9 4 3\n",
                             "Lab\n\na,9,3,4,x\nb,9,4,3,y\n"})
    {
        WriteFile("s.csv", text);
        const Json json = CallForJson(
            "partition",
            Cut("--sensorFile=s.csv --targetFile=t.csv --range=1 --sensorColumns=id,-,x,y"));
        EXPECT_EQ(Json({json.at("sensors"), json.at("links")}), Json({2, 1})) << text;
        EXPECT_EQ(json.at("options").at("sensorColumns"), "id,-,x,y");
    }
    for (const char* text : {"t1,x,s1\nt2,x,s1\n",
                             "sensor,x,target\nt1,x,s1\nt2,x,s1\n",
                             "Ziel;Ort;Knoten\nt1;x;s1\nt2;x;s1\n"})
    {
        const Json json =
            CallForJson("partition", {MakeMap(text), "--coverageColumns=target,-,sensor"});
        EXPECT_EQ(Json({json.at("sensors"), json.at("targets")}), Json({1, 2})) << text;
    }
    EXPECT_EQ(Follow(MakeMap("1 2 1\n1 3 1\n2 3 1\n"), 2, "--coverageColumns=sensor,target,covers"),
              3);
    EXPECT_EQ(Follow(MakeMap("sensor,target,on\na,t,1\nb,t,0\n"),
                     2,
                     "--coverageColumns=sensor,target,covers"),
              1);
    EXPECT_EQ(Follow(MakeMap("sensor,target,weight\na,t,1\nb,t,0.5\n"),
                     2,
                     "--coverageColumns=sensor,target,-"),
              2);
    EXPECT_EQ(Get(MakeMap("no\n2 2\n1 1\n1 1\n2 1 2\nno\n") +
                      " --coverageLines=2:5 --coverageFormat=orlib",
                  "links"),
              3);
}

TEST_F(DoubtfulFiles, AnOptionThatCannotHoldIsRefused)
{
    const std::string sensors = "--sensorFile=cooja-targets.csv --range=1 ";
    const std::string map = "--coverageFile=one-link.csv ";
    const std::vector<std::pair<std::string, std::string>> faults{
        {"--sensorColumns=x,y", "--sensorColumns needs a --sensorFile"},
        {"--targetLines=2:", "--targetLines needs a --targetFile"},
        {"--coverageLines=2:", "--coverageLines needs a --coverageFile"},
        {sensors + "--sensorLines=2", "no range of lines"},
        {sensors + "--sensorLines=0:", "--sensorLines: "},
        {sensors + "--sensorLines=3:2", "runs backwards"},
        {sensors + "--sensorLines=2:5", "which has 4 lines"},
        {sensors + "--sensorColumns=id,,y", "blank name"},
        {sensors + "--sensorColumns=id,x,why", "'why' is unknown"},
        {sensors + "--sensorColumns=x,x,y", "one too many"},
        {sensors + "--sensorColumns=id,x", "both x and y"},
        {sensors + "--sensorColumns=id,-,x,y", "no row has numbers"},
        {map + "--coverageColumns=sensor", "needs both"},
        {map + "--coverageColumns=sensors,targets", "needs both"},
        {map + "--coverageColumns=sensor,x", "'x' is unknown"},
        {map + "--coverageColumns=sensor,-,target", "no row has the 3 columns"},
        {map + "--coverageColumns=sensor,target --matrixRows=targets", "cannot go with"},
        {"--coverageFile=sites.geojson", "give points as --sensorFile"}};
    for (const auto& [line, words] : faults)
    {
        ExpectToSay(line, 2, words);
    }
}

TEST_F(DoubtfulFiles, TheOptionsWorkInSweeps)
{
    const std::string files = "--sensorFile=cooja-positions.dat --targetFile=cooja-targets.csv "
                              "--range=10 --mode=partition ";
    const auto sweep = [&](const std::string& options) {
        std::filesystem::remove_all("results");
        const Outcome outcome = Call("sweep", Cut(files + options));
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        std::vector<std::string> links;
        for (const CsvRow& row : ReadRuns())
        {
            links.push_back(row.at("sensors") + "/" + row.at("links"));
        }
        return links;
    };
    EXPECT_THAT(sweep("--sensorColumns=id,-,x,y --sensorLines=1:2,2:"),
                testing::ElementsAre("2/2", "3/2"));
    EXPECT_THAT(sweep(R"(--sensorColumns=id\,-\,x\,y,id\,-\,y\,x)"),
                testing::ElementsAre("4/3", "4/0"));
}

} // namespace
} // namespace ns3::wsn
