// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/programs.h"

namespace ns3::wsn
{
namespace
{

class ChangesFromFiles : public Programs
{
  protected:
    static double ReadCell(const std::string& file, std::size_t row, const std::string& column)
    {
        return std::stod(ReadCsv(file).at(row).at(column));
    }

    static void ExpectRefusal(const Arguments& arguments, const std::string& words)
    {
        const Outcome outcome = Call("run", arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, testing::HasSubstr(words));
    }

    /** One sensor at the origin with a range of 50 m, and one target that follows the statements.
     */
    static Arguments Follow(const std::string& statements)
    {
        return {"--sensorFile=" + WriteFile("s.csv", "x,y\n0,0\n"),
                "--targetMobility=" + WriteFile("t.tcl", statements),
                "--range=50",
                "--stop=2h"};
    }
};

TEST_F(ChangesFromFiles, SensorsJoinFailAndDrawAsTheirRowsSay)
{
    for (const char* table : {"id,join_s,fail_s,awake_current,tx_current,sleep_current\na,,3600,"
                              "2mA,0.002,\nb,7200,,,1.8mA,0\n",
                              "Name;Join time (h);fail_min;Awake current "
                              "[mA];txCurrent_mA;sleep_current_uA\na;;60;2,0;2;\nb;2;;;1,8;0\n"})
    {
        const Json run = CallForJson("run",
                                     {"--sensorFile=" + WriteFile("s.csv", table),
                                      "--breachFactor=1",
                                      "--stop=3h",
                                      "--saveDeployment=saved"});
        EXPECT_EQ(run["longest_breach_s"], 3600);
        EXPECT_EQ(run["failures"], 1);
        EXPECT_NEAR(run["energy_used_j"], 3600 * 3 * (2e-3 + 1.8e-3), 1e-9);
        const Json again = CallForJson(
            "run",
            {"--sensorFile=saved/sensors.csv", "--coverageFile=saved/coverage.csv", "--stop=3h"});
        EXPECT_EQ(again["energy_used_j"], run["energy_used_j"]);
        EXPECT_EQ(again["breach_rate"], run["breach_rate"]);
    }
}

TEST_F(ChangesFromFiles, TheSeriesShowsAGapAndTheSensorThatEndsIt)
{
    CallForJson("run",
                {"--sensorFile=" + WriteFile("s.csv", "id,join_s,fail_s\na,,3600\nb,9000,\n"),
                 "--breachFactor=1",
                 "--stop=4h",
                 "--series=1h"});
    std::vector<std::string> rows;
    for (const CsvRow& row : ReadCsv("results/series.csv"))
    {
        rows.push_back(row.at("living_sensors") + " " + row.at("breach_rate"));
    }
    EXPECT_THAT(rows, testing::ElementsAre("1 ", "0 0", "0 1", "1 0.5", "1 0"));
}

TEST_F(ChangesFromFiles, OwnValuesFollowTheirSensorsIntoACoverageFilesOrder)
{
    CallForJson("run",
                {"--sensorFile=" + WriteFile("s.csv", "id,fail_s\na,100\nb,200\n"),
                 "--coverageFile=" + WriteFile("c.csv", "sensor,target\nb,t\na,t\n")});
    EXPECT_EQ(ReadCsv("results/sensor-log.csv").at(0).at("sensor"), "b");
    EXPECT_EQ(ReadCell("results/sensor-log.csv", 0, "death_s"), 200);
}

TEST_F(ChangesFromFiles, ATransmitPowerOfItsOwnShiftsWhatTheBaseStationHears)
{
    const Arguments arguments{"--sensorFile=" +
                                  WriteFile("s.csv", "x,y,tx_power_dbm\n0,50,\n50,0,-25\n"),
                              "--range=900",
                              "--area=9x9",
                              "--stop=1h",
                              "--baseStation=0x0",
                              "--txPower=3"};
    EXPECT_THAT(Call("run", arguments).err, testing::HasSubstr("tx_power_dbm has no effect"));
    Arguments radio = arguments;
    radio.emplace_back("--link=lr-wpan");
    const Json run = CallForJson("run", radio);
    const std::string log = "results/sensor-log.csv";
    EXPECT_NEAR(ReadCell(log, 0, "rx_power_dbm") - ReadCell(log, 1, "rx_power_dbm"), 28, 1e-9);
    EXPECT_EQ(ReadCell(log, 0, "reports_delivered"), 60);
    EXPECT_EQ(ReadCell(log, 1, "reports_delivered"), 0);
    EXPECT_FALSE(run.contains("device_changes"));
}

TEST_F(ChangesFromFiles, DoubtfulColumnsAreRefusedOrNoted)
{
    const auto read = [](const std::string& table) {
        return Arguments{"--sensorFile=" + WriteFile("s.csv", table),
                         "--breachFactor=2",
                         "--stop=1h"};
    };
    ExpectRefusal(read("id,join_s,fail_s\na,5,\nb,5,5\n"),
                  "line 3: the sensor fails no later than it joins");
    ExpectRefusal(read("id,join_s\na,-5\n"), "line 2");
    ExpectRefusal(read("id,join_s,join_h\na,5,5\n"), "'join_h' says the same");
    ExpectRefusal(read("id,tx_power_dbm\na,99\n"), "line 2");
    ExpectRefusal(
        {"--sensorFile=" + WriteFile("s.csv", "id,awake_current,tx_current\na,0,0\nb,,\n"),
         "--breachFactor=2"},
        "never dies");
    EXPECT_THAT(Call("run", read("id,battery,fails,fail,tx_power\na,9,1,1,31\n")).err,
                testing::HasSubstr("ignored: 'fails', 'fail', 'tx_power'"));
    EXPECT_THAT(Call("run", read("id,awake_current\na,1.8\n")).err,
                testing::HasSubstr("awake_current_ma"));
    Arguments both = read("id,awake_current\na,1mA\n");
    both.emplace_back("--awakeCurrent=2mA");
    EXPECT_THAT(Call("run", both).err, testing::HasSubstr("--awakeCurrent has no effect"));
    EXPECT_THAT(Call("partition", both).err,
                testing::HasSubstr("currents and transmit powers have no effect"));
}

TEST_F(ChangesFromFiles, AnAttributeThatIsOnlyAPathIsNoOption)
{
    ExpectRefusal({"--ns3::wsn::SchedulerApplication::Link=ns3::wsn::LrWpanLink"}, "is no option");
}

TEST_F(ChangesFromFiles, ATargetGoesTurnsStopsAndJumpsAsItsFileSays)
{
    const std::string start = "$node_(0) set X_ -100\n$node_(0) set Y_ 30\n";
    // The chord lies from -40 m to 40 m. Each case has the cycles of the 120 that are covered.
    const std::vector<std::pair<std::string, int>> cases{
        {"", 0},
        {"$ns_ at 0 \"$node_(0) setdest 900 30 0.05\"", 27},
        {"$ns_ at 600 \"$node_(0) setdest 0 30 0.05\"", 90},
        {"$ns_ at 1500 \"$node_(0) setdest -900 30 0.05\"\n$ns_ at 0 \"$node_(0) setdest 900 30 "
         "0.05\"",
         11},
        {"$ns_ at 0 \"$node_(0) setdest 900 30 0.05\"\n$ns_ at 1500 \"$node_(0) setdest 0 0 0\"",
         100},
        {"$ns_ at 3600 \"$node_(0) set X_ 0\"\n$god_ set-dist 0 1 2", 60}};
    for (const auto& [orders, covered] : cases)
    {
        const Json run = CallForJson("run", Follow(start + orders));
        EXPECT_EQ(run["targets"], 1);
        EXPECT_NEAR(run["breach_rate"], 1 - covered / 120.0, 1e-12) << orders;
    }
}

TEST_F(ChangesFromFiles, ASensorThatDrivesOffLosesItsTargetAndThenTheBaseStation)
{
    const Json run =
        CallForJson("run",
                    {"--sensorMobility=" + WriteFile("s.tcl",
                                                     "$node_(0) set X_ 5\n$node_(0) set Y_ 0\n$ns_ "
                                                     "at 600 \"$node_(0) setdest 9000 0 1\"\n"),
                     "--targetFile=" + WriteFile("t.csv", "x,y\n0,0\n"),
                     "--range=50",
                     "--link=lr-wpan",
                     "--stop=1h"});
    EXPECT_NEAR(run["breach_rate"], 1 - 11.0 / 60, 1e-12);
    EXPECT_THAT(run["reports_delivered"].get<int>(), testing::AnyOf(12, 13)); // 120 m is doubtful
}

TEST_F(ChangesFromFiles, FaultyMovementIsRefusedWithItsLine)
{
    const std::string start = "$node_(0) set X_ 1\n";
    for (const char* fault : {"$ns_ at 1 \"$node_(0) setdest 1 2\"",
                              "$ns_ at -1 \"$node_(0) setdest 1 2 3\"",
                              "$ns_ at 1 \"$node_(0) setdest 1 2 -3\"",
                              "$ns_ at $t \"$node_(0) setdest 1 2 3\"",
                              "$node_($i) set Y_ 1",
                              "$node_(0) set Y_ 1,5",
                              "$node_(0) setdest 1 2 3",
                              "$other(1) set Y_ 1"})
    {
        ExpectRefusal(Follow(start + fault), "'t.tcl', line 2");
    }
    ExpectRefusal(Follow("x,y\n1,2\n"), "no ns-2 movement file");
    Arguments few = Follow(start + "$node_(3) set X_ 1");
    few.emplace_back("--targets=3");
    ExpectRefusal(few, "node 3 is none of the 3 targets");
    EXPECT_THAT(Call("run", Follow(start + "$ns_ at 1 \"$node_(0) setdst 1 2 3\"")).err,
                testing::HasSubstr("line 2: this neither places nor moves"));
    ExpectRefusal({"--targetSpeed=1"}, "add --range");
    ExpectRefusal({"--targetSpeed=1", "--range=99", "--fields"}, "cannot go with --fields");
    ExpectRefusal({"--targetSpeed=1e9", "--range=99"}, "lower it");
    ExpectRefusal({"--targetSpeed=1e-12", "--range=99"}, "outlasts ns-3's clock");
    std::filesystem::create_directory("in");
    ExpectRefusal(
        {"--targetMobility=" + WriteFile("in/summary.json", start), "--range=9", "--out=in"},
        "is an input file");
}

TEST_F(ChangesFromFiles, WanderersFillALineAsTheoryHasItAndRepeatWhateverThePartitioner)
{
    // On a segment, random waypoints have the density 6x(1 - x): 11/16 in its middle half.
    const Arguments line{"--sensorFile=" + WriteFile("s.csv", "x,y\n50,0\n"),
                         "--range=25",
                         "--area=100x0.000001",
                         "--targets=40",
                         "--targetSpeed=0.7",
                         "--stop=1d"};
    const Json run = CallForJson("run", line);
    EXPECT_NEAR(run["breach_rate"], 5.0 / 16, 0.01);
    EXPECT_EQ(run["coverable_breach_rate"], 0);
    Arguments other = line;
    other.insert(other.end(),
                 {"--partitioner=always-on", "--bandwidth=1", "--saveDeployment=saved"});
    EXPECT_EQ(CallForJson("run", other)["breach_rate"], run["breach_rate"]);

    Arguments again{"--stop=1d"};
    const Json saved = Json::parse(ReadFile("saved/deployment.json"));
    for (const auto& option : saved["read_with"].items())
    {
        again.push_back("--" + option.key() + "=" +
                        (option.value().is_string() ? option.value().get<std::string>()
                                                    : option.value().dump()));
    }
    EXPECT_EQ(CallForJson("run", again)["breach_rate"], run["breach_rate"]);
}

TEST_F(ChangesFromFiles, CompareGivesEachRegimeTheSameChangesAndPlansNoFrontier)
{
    const std::string late = "--sensorFile=" + WriteFile("late.csv", "id,join_s\na,3600\n");
    for (const Arguments& arguments :
         {Follow("$node_(0) set X_ 0\n$node_(0) set Y_ 0\n$ns_ at 3600 \"$node_(0) set X_ 99\""),
          Arguments{late, "--breachFactor=1", "--stop=2h"}})
    {
        const Json compared = CallForJson("compare", arguments);
        for (const Json& regime : compared["regimes"])
        {
            EXPECT_EQ(regime["breach_rate"], 0.5);
        }
        EXPECT_THAT(Call("compare", arguments).err, testing::HasSubstr("there is no frontier"));
    }
    EXPECT_THAT(ReadFile("results/compare-living.csv"),
                testing::HasSubstr("\nlimited,0,0\nlimited,3600,1\nlimited,7200,1\n"));
    EXPECT_THAT(Call("run", {late, "--breachFactor=1", "--battery=9J"}).err,
                testing::HasSubstr("the lifetime includes any wait"));
}

} // namespace
} // namespace ns3::wsn
