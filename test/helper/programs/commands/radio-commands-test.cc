// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/programs.h"

#include "ns3/type-id.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;

using RadioCommands = Programs;

TEST_F(RadioCommands, TheIntelLabLivesToItsEndAtThePlannedBreach)
{
    const std::string lab = FindData("sites/intel-lab.txt");
    if (lab.empty())
    {
        GTEST_SKIP() << "WSN_DATA_DIR is not set";
    }
    Arguments arguments{"--sensorFile=" + lab,
                        "--targetFile=" + lab,
                        "--range=10",
                        "--bandwidth=6",
                        "--link=lr-wpan",
                        "--battery=200J"};
    const Json life = CallForJson("run", arguments);
    EXPECT_EQ(life["stop_reason"], "end");
    EXPECT_NEAR(life["energy_used_j"].get<double>(), 54 * 200, 1e-6);
    EXPECT_EQ(life["options"]["baseStation"], "20.5x16"); // the motes span 0.5 to 40.5 and 1 to 31
    arguments.emplace_back("--stop=18h");
    EXPECT_DOUBLE_EQ(CallForJson("run", arguments)["breach_rate"].get<double>(), 88.0 / (9 * 54));
}

TEST_F(RadioCommands, NotesComeForUnreachableSensorsAndIdleOptions)
{
    const auto notes = [](Arguments arguments) {
        arguments.emplace_back("--stop=1h");
        const Outcome outcome = Call("run", arguments);
        EXPECT_EQ(outcome.status, 0);
        return outcome.err;
    };
    EXPECT_THAT(notes({"--link=lr-wpan", "--range=100"}),
                HasSubstr("cannot reach the base station at 250x250"));
    EXPECT_THAT(notes({"--link=lr-wpan",
                       "--propagation=ns3::TwoRayGroundPropagationLossModel",
                       "--range=100"}),
                HasSubstr("may need heights"));
    EXPECT_THAT(notes({"--txPower=3"}), HasSubstr("--txPower has no effect, as the link is not"));
    EXPECT_THAT(notes({"--rxSensitivity=-94"}), HasSubstr("--rxSensitivity has no effect"));
    EXPECT_THAT(notes({"--link=lr-wpan", "--rxSensitivity=-94"}), HasSubstr("no positions"));
    EXPECT_THAT(notes({"--link=lr-wpan", "--rxSensitivity=-94", "--range=100"}),
                testing::AllOf(HasSubstr("a good one is -94 dBm"), HasSubstr("for 5 GHz")));
    EXPECT_THAT(notes({"--link=lr-wpan", "--range=100", "--propagation=log-distance-2.4ghz"}),
                testing::AllOf(HasSubstr("cannot reach"), testing::Not(HasSubstr("5 GHz"))));
    EXPECT_THAT(notes({"--link=lr-wpan", "--retries=1"}), HasSubstr("--acks is off"));
    EXPECT_THAT(notes({"--link=lr-wpan", "--baseStation=900x0"}), HasSubstr("no positions"));
    EXPECT_THAT(notes({"--link=lr-wpan", "--access=contention"}), HasSubstr("lower --channels"));
    EXPECT_EQ(notes({"--link=lr-wpan", "--access=contention", "--channels=9"}), "");
    EXPECT_THAT(notes({"--eventDuration=1s"}), HasSubstr("without --eventInterval"));
    EXPECT_EQ(notes({"--link=lr-wpan", "--acks", "--retries=1", "--eventInterval=1h"}), "");
}

TEST_F(RadioCommands, BackoffExponentsAreRecordedOrNoted)
{
    const std::string least = "ns3::wsn::LrWpanLink::MinBackoffExponent";
    const std::string most = "ns3::wsn::LrWpanLink::MaxBackoffExponent";
    EXPECT_THAT(Call("run", {"--stop=1h", "--link=lr-wpan", "--" + most + "=6"}).err,
                HasSubstr("never busy"));
    EXPECT_THAT(Call("run", {"--stop=1h", "--" + least + "=0"}).err,
                HasSubstr(least + " has no effect, as the link is not lr-wpan"));
    const Json json = CallForJson("run", {"--stop=1h", "--link=lr-wpan", "--" + least + "=0"});
    EXPECT_EQ(json["attributes"][least], "0");
    EXPECT_NEAR(json["latency_max_s"].get<double>(), 2.08e-3, 1e-8);
    EXPECT_FALSE(json.contains("device_changes"));
}

TEST_F(RadioCommands, ASensitivityWorksInSweepsAndComparisons)
{
    // At 50 m the signal is -97.6 dBm.
    const std::string site = WriteFile("site.csv", "id,x,y\na,50,0\n");
    Arguments arguments{"--sensorFile=" + site,
                        "--targetFile=" + site,
                        "--range=1",
                        "--link=lr-wpan",
                        "--baseStation=0x0",
                        "--stop=1h",
                        "--rxSensitivity=-90"};
    const Json regimes = CallForJson("compare", arguments)["regimes"];
    ASSERT_EQ(regimes.size(), 4U);
    for (const Json& regime : regimes)
    {
        EXPECT_EQ(regime["options"]["rxSensitivity"], -90);
        EXPECT_EQ(regime["reports_delivered"], 0);
    }
    arguments.back() = "--rxSensitivity=-102dBm:-90dBm:12dBm";
    arguments.emplace_back("--out=sweep");
    ASSERT_EQ(Call("sweep", arguments).status, 0);
    const std::vector<CsvRow> rows = ReadCsv("sweep/runs.csv");
    ASSERT_EQ(rows.size(), 2U);
    EXPECT_EQ(rows[0].at("rxSensitivity"), "-102");
    EXPECT_EQ(rows[0].at("reports_delivered"), "60");
    EXPECT_EQ(rows[1].at("reports_delivered"), "0");
}

TEST_F(RadioCommands, AComparisonHasTheSameEventsAndContendsOnlyUnderTheLimit)
{
    const Json regimes = CallForJson("compare",
                                     {"--link=lr-wpan",
                                      "--access=contention",
                                      "--bandwidth=2",
                                      "--stop=2h",
                                      "--eventInterval=10min",
                                      "--failureMtbf=1d",
                                      "--pcap"})["regimes"];
    for (const auto& regime : regimes.items())
    {
        EXPECT_EQ(regime.value()["events"], regimes["limited"]["events"]);
        EXPECT_EQ(regime.value()["first_death_s"], regimes["limited"]["first_death_s"]);
        EXPECT_EQ(regime.value()["collisions"] > 0, regime.key() == "oversubscribed");
        EXPECT_TRUE(std::filesystem::exists("results/" + regime.key() + "/radio.pcap"));
    }
}

TEST_F(RadioCommands, ASweepHoldsBothLinksAndEqualsSingleRuns)
{
    const Arguments common{"--range=60",
                           "--area=150x150",
                           "--stop=2h",
                           "--eventInterval=10min",
                           "--acks"};
    Arguments sweep = common;
    sweep.insert(sweep.end(),
                 {"--link=slotted,lr-wpan", "--txPower=-10:0:10", "--baseStation=0x0"});
    ASSERT_EQ(Call("sweep", sweep).status, 0);
    const std::vector<CsvRow> rows = ReadCsv("results/runs.csv");
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_TRUE(std::filesystem::exists("results/figures/detection-latency.svg"));
    EXPECT_FALSE(std::filesystem::exists("results/figures/collisions.svg"));
    for (const CsvRow& row : rows)
    {
        Arguments single = common;
        single.insert(single.end(),
                      {"--link=" + row.at("link"),
                       "--txPower=" + row.at("txPower"),
                       "--baseStation=0,0",
                       "--out=one"});
        const Json json = CallForJson("run", single);
        for (const char* key :
             {"breach_rate", "frames_sent", "detection_latency_mean_s", "wasted_energy_j"})
        {
            EXPECT_EQ(std::stod(row.at(key)), json[key].get<double>()) << key;
        }
    }
}

TEST_F(RadioCommands, AComparisonIsRefusedAtOnceIfItsUnlimitedRegimesCannotRun)
{
    const Outcome outcome =
        Call("compare",
             {"--link=lr-wpan", "--sensors=100", "--cycle=20ms", "--shift=1s", "--battery=1J"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_THAT(outcome.err, HasSubstr("with no limit on bandwidth, the cycle"));
}

TEST_F(RadioCommands, TheRecordedAttributesRepeatARunWithObjectsAmongThem)
{
    std::vector<std::string> choices{
        "--ns3::wsn::Link::ErrorModel=ns3::BurstErrorModel[ErrorRate=0.05]"};
    if (TypeId type; TypeId::LookupByNameFailSafe("ns3::LiIonEnergySource", &type))
    {
        choices.emplace_back("--energySource=ns3::LiIonEnergySource");
    }
    for (const std::string& choice : choices)
    {
        Arguments arguments{"--sensors=8", "--stop=1h", choice};
        const Json first = CallForJson("run", arguments);
        arguments.back() = "--energySource=" + first["options"]["energySource"].get<std::string>();
        for (const auto& entry : first["attributes"].items())
        {
            arguments.push_back("--" + entry.key() + "=" + entry.value().get<std::string>());
        }
        const Json second = CallForJson("run", arguments);
        EXPECT_EQ(second["samples_lost"], first["samples_lost"]) << choice;
        EXPECT_EQ(second["energy_used_j"], first["energy_used_j"]) << choice;
    }
}

TEST_F(RadioCommands, TheLogsOfAStockSourceAreInJoules)
{
    const Json json = CallForJson(
        "run",
        {"--energySource=rv", "--battery=10J", "--sensors=1", "--voltage=2.7", "--stop=1s"});
    EXPECT_EQ(json["options"]["battery"], "10J");
    EXPECT_EQ(json["options"]["voltage"], 2.7);
    const CsvRow sensor = ReadCsv("results/sensor-log.csv").at(0);
    EXPECT_EQ(sensor.at("battery_j"), "10");
    EXPECT_NEAR(std::stod(sensor.at("remaining_j")), 9.9, 0.1);
}

} // namespace
} // namespace ns3::wsn
