// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/progress-line.h"
#include "test/support/chain.h"
#include "test/support/relays.h"

#include "ns3/wsn-run-log.h"

#include <sstream>

namespace ns3::wsn
{
namespace
{

using testing::ContainsRegex;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

class RouteOutput : public ChainPrograms
{
  protected:
    /** @return x and dx of the large panel's rows of that kind */
    static std::vector<std::string> ListDrawn(const std::string& kind)
    {
        std::vector<std::string> marks;
        for (const CsvRow& row : ReadCsv("results/picture/map.csv"))
        {
            if (row.at("panel") == "0" && row.at("kind") == kind)
            {
                marks.push_back(row.at("x_m") + " " + row.at("dx_m"));
            }
        }
        return marks;
    }
};

using ScriptRouteOutput = Relays;

TEST_F(RouteOutput, TheKeysAndTheLogsCountEachHop)
{
    const Json json = CallForJson("run", OnChain({"--packetLog"}));
    EXPECT_EQ(json["hops_mean"], 2);
    EXPECT_EQ(json["hops_max"], 3);
    EXPECT_EQ(json["unrouted_sensors"], 1);
    EXPECT_EQ(json["frames_sent"], 10 * (1 + 2 + 3));
    const std::string sensors = "results/sensor-log.csv";
    EXPECT_THAT(ReadColumn(sensors, "frames_relayed"), ElementsAre("20", "10", "0", "0"));
    EXPECT_THAT(ReadColumn(sensors, "hops_mean"), ElementsAre("1", "2", "3", ""));
    EXPECT_THAT(ReadColumn(sensors, "distance_m"), ElementsAre("10", "20", "30", "100"));
    EXPECT_THAT(ReadColumn("results/epoch-log.csv", "living_sensors"), ElementsAre("4"));
    EXPECT_THAT(ReadColumn("results/epoch-log.csv", "unrouted_sensors"), ElementsAre("1"));
    const std::vector<CsvRow> reports = ReadCsv("results/packet-log.csv");
    ASSERT_EQ(reports.size(), 30U);
    for (const CsvRow& report : reports)
    {
        EXPECT_EQ(std::stoi(report.at("hops")), report.at("sensor").at(0) - 'a' + 1);
    }
}

TEST_F(RouteOutput, TheTableHasHopsOnlyWhereSomeReportIsRelayed)
{
    EXPECT_THAT(Call("run", OnChain({})).out,
                ContainsRegex("\nhops +mean 2, max 3\nsensors without a route 1\n"));
    const std::string direct = Call("run", OnChain({"--routing=direct", "--radioRange=100"})).out;
    EXPECT_THAT(direct, HasSubstr("40 delivered"));
    EXPECT_THAT(direct, Not(ContainsRegex("\nhops |without a route")));
}

TEST_F(RouteOutput, TheLogAndTheSeriesTellWhenRoutesWereLost)
{
    EXPECT_EQ(CallForJson("run", OnDyingChain({"--series=5min"}))["lifetime_s"], 660);
    EXPECT_THAT(ReadColumn("results/sensor-log.csv", "route_lost_s"),
                ElementsAre("", "660", "660", "0"));
    const std::string series = "results/series.csv";
    EXPECT_THAT(ReadColumn(series, "time_s"), ElementsAre("0", "300", "600", "660"));
    EXPECT_THAT(ReadColumn(series, "living_sensors"), ElementsAre("4", "4", "4", "3"));
    EXPECT_THAT(ReadColumn(series, "unrouted_sensors"), ElementsAre("1", "1", "1", "3"));
    EXPECT_THAT(ReadFile("results/series.svg"), HasSubstr("with a route"));
}

TEST_F(RouteOutput, ASensorThatHasYetToJoinIsNotCutOff)
{
    WriteFile("late.csv", "id,x,y,join_s\na,10,0,\nb,20,0,\nc,30,0,250\nfar,40,0,\n");
    CallForJson("run", OnChain({"--sensorFile=late.csv", "--series=4min", "--picture"}));
    EXPECT_THAT(ReadColumn("results/series.csv", "unrouted_sensors"),
                ElementsAre("1", "1", "0", "0"));
    EXPECT_THAT(ListDrawn("unreachable"), ElementsAre("40 0"));
}

TEST_F(RouteOutput, ASeriesIsNotRefusedForALifeThatRoutesRuleOut)
{
    // On their batteries alone, the sensors would last for over a billion of these steps.
    EXPECT_EQ(Call("run", OnChain({"--radioRange=5", "--stop=end", "--series=1ms"})).status, 0);
    EXPECT_THAT(Call("run", OnChain({"--stop=end", "--series=1ms"})).err,
                HasSubstr("over 100 million rows"));
}

TEST_F(RouteOutput, TheMapHasTheFirstRoutesThoughAllAreLostLater)
{
    CallForJson("run", OnDyingChain({"--picture"}));
    EXPECT_THAT(ListDrawn("route"), ElementsAre("10 -10", "20 -10", "30 -10"));
    EXPECT_THAT(ListDrawn("unreachable"), ElementsAre("100 0"));
    EXPECT_THAT(ListDrawn("base"), ElementsAre("0 0"));
    EXPECT_THAT(ReadFile("results/picture/map.svg"), HasSubstr("no route"));
}

TEST_F(RouteOutput, TheMapShowsWhyNothingWasScheduled)
{
    CallForJson("run", OnChain({"--radioRange=5", "--picture"}));
    EXPECT_EQ(ListDrawn("unreachable").size(), 4U);
    EXPECT_THAT(ListDrawn("route"), testing::IsEmpty());
}

TEST_F(RouteOutput, TheBaseStationIsDrawnAndRecordedOnlyWhereItMatters)
{
    for (const std::string model : {"currents", "first-order"})
    {
        const Json json =
            CallForJson("run", OnChain({"--routing=none", "--radioEnergy=" + model, "--picture"}));
        EXPECT_EQ(json["options"]["baseStation"], model == "currents" ? Json() : Json("0x0"));
        EXPECT_EQ(ListDrawn("base").size(), model == "currents" ? 0U : 1U);
        EXPECT_THAT(ListDrawn("route"), testing::IsEmpty());
    }
}

TEST_F(ScriptRouteOutput, ALogWrittenOnceTheSimulatorIsGoneHasTheRoutesAndTheSettings)
{
    Set("StopTime", "2min");
    SetOnMotes("RadioEnergy", "first-order");
    SetOnMotes("TxElectronics", "0.5");
    SetOnMotes("WakeEnergy", "0.25");
    scenario.SetDiscCoverage(2, 1, 5, {1, 1});
    scenario.SetRouterAttribute("RadioRange", DoubleValue(7));
    const Network network = scenario.Install();
    RunLog log(network, "log");
    log.EnablePicture();
    Finish(network);
    log.Write();
    const Json json = Json::parse(ReadFile("log/summary.json"));
    EXPECT_EQ(json["options"]["routing"], "hops");
    EXPECT_EQ(json["options"]["radioRange"], 7);
    EXPECT_EQ(json["options"]["wakeEnergy"], "0.25J");
    EXPECT_EQ(json["options"]["txCurrent"], nullptr);
    EXPECT_EQ(json["attributes"].at("ns3::wsn::MoteEnergyModel::TxElectronics"), "0.5");
    EXPECT_THAT(ReadFile("log/picture/map.csv"), HasSubstr("\n0,route,"));
}

TEST_F(ScriptRouteOutput, TheProgressLineCountsSensorsWithoutARouteAsAlive)
{
    Set("StopTime", "2min");
    const Network network = InstallAt({{10, 0}, {20, 0}, {50, 0}});
    std::ostringstream terminal;
    const ProgressLine progress(network, terminal, std::chrono::milliseconds(0));
    Simulator::Run();
    EXPECT_THAT(terminal.str(), HasSubstr("3 of 3 sensors alive (1 cut off), "));
}

} // namespace
} // namespace ns3::wsn
