// SPDX-License-Identifier: GPL-2.0-only

#include "helper/output/figures/gnuplot.h"
#include "helper/output/frontier-planner.h"
#include "test/support/programs.h"
#include "test/support/simulation.h"

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <random>
#include <set>

namespace ns3::wsn
{
namespace
{

using testing::ContainsRegex;
using testing::HasSubstr;
using testing::Not;

class Compare : public Programs
{
  protected:
    /** Six sensors in three pairs that each cover both targets, and one channel. */
    static Arguments WithPairs(Arguments arguments = {})
    {
        WriteFile("pairs.csv", "sensor,target\na,x\nb,x\nc,x\nd,y\ne,y\nf,y\n");
        arguments.insert(arguments.begin(),
                         {"--coverageFile=pairs.csv",
                          "--bandwidth=1",
                          "--battery=100",
                          "--sleepCurrent=0",
                          "--shift=2min"});
        return arguments;
    }

    /** @return the mean over time of a regime's curve, and its last row */
    static std::pair<double, CsvRow> ReadCurve(const std::string& file,
                                               const std::string& column,
                                               const std::string& regime)
    {
        double area = 0;
        CsvRow last{{"time_s", "0"}, {column, "0"}};
        for (const CsvRow& row : ReadCsv("results/" + file))
        {
            if (row.at("regime") == regime)
            {
                area += std::stod(last[column]) *
                        (std::stod(row.at("time_s")) - std::stod(last["time_s"]));
                last = row;
            }
        }
        return {area / std::stod(last["time_s"]), last};
    }
};

TEST_F(Compare, TheFourRegimesHaveTheirClosedForms)
{
    const Json json = CallForJson("compare", WithPairs());
    ASSERT_EQ(json.size(), 2U);
    EXPECT_EQ(Json::parse(ReadFile("results/compare.json")), json);

    struct Expected
    {
        const char* name;
        int lives;
        double breach;
        double latency;
    };

    const std::array<Expected, 4> all{{{"always-on", 1, 0, 0},
                                       {"unlimited", 3, 0, 0},
                                       {"oversubscribed", 3, 0.5, CYCLE},
                                       {"limited", 6, 0.5, 0}}};
    auto regime = json["regimes"].begin();
    for (const auto& [name, lives, breach, latency] : all)
    {
        SCOPED_TRACE(name);
        ASSERT_EQ(regime.key(), name);
        const Json& run = *regime++;
        EXPECT_NEAR(run["lifetime_s"], lives * 100 / REPORTING_WATTS, lives * CYCLE);
        EXPECT_EQ(run["coverage_lifetime_s"], breach == 0 ? run["lifetime_s"] : Json(0));
        EXPECT_EQ(run["breach_rate"], breach);
        EXPECT_DOUBLE_EQ(run["latency_max_s"], latency + AIRTIME);
        EXPECT_EQ(Json::parse(ReadFile("results/" + std::string(name) + "/summary.json")), run);
    }
}

TEST_F(Compare, TheFrontierHasItsClosedForm)
{
    // A pair lasts half as long as its two sensors alone, which breach a half.
    const Json json = CallForJson("compare", WithPairs({"--breachLimit=0.125"}));
    const double life = std::ceil(100 / REPORTING_WATTS / CYCLE) * CYCLE;
    const Json& frontier = json["frontier"];
    ASSERT_EQ(frontier["limited"].size(), frontier["unlimited"].size());
    std::set<double> limits;
    for (std::size_t i = 0; i < frontier["limited"].size(); ++i)
    {
        const Json& limited = frontier["limited"][i];
        const Json& unlimited = frontier["unlimited"][i];
        const double limit = limited["breach_limit"];
        limits.insert(limit);
        EXPECT_EQ(unlimited["breach_limit"], limit);
        EXPECT_NEAR(limited["lifetime_s"], limit < 0.5 ? 0 : 6 * life, 0.01) << limit;
        EXPECT_NEAR(unlimited["lifetime_s"], 3 * life / (1 - std::min(limit, 0.5)), 0.01) << limit;
        EXPECT_EQ(limited["lifetime_bound_s"], limited["lifetime_s"]);
        EXPECT_EQ(unlimited["lifetime_bound_s"], unlimited["lifetime_s"]);
    }
    EXPECT_THAT(limits, testing::IsSupersetOf({0.0, 0.1, 0.125, 0.2, 0.5, 1.0}));
    EXPECT_EQ(ReadCsv("results/frontier.csv").size(), 2 * limits.size());

    const std::string table = Call("compare", WithPairs()).out;
    EXPECT_THAT(table, ContainsRegex("\n0.2 +19.31 hours +0 hours +100.0%\n"));
    EXPECT_THAT(table, ContainsRegex("\n0.5, as limited +30.9 hours +30.9 hours +0.0%\n"));
    EXPECT_THAT(table, HasSubstr("Each is proved"));
    EXPECT_THAT(table, HasSubstr("limited lives 100.0% as long"));
    EXPECT_THAT(table, ContainsRegex("written +results/compare.json\n +results/frontier"));
}

TEST_F(Compare, TheFrontierGoesByEachSensorsOwnCurrent)
{
    // At 1, 2 and 5 W, the three sensors of one target last 10, 5 and 2 cycles.
    for (const Time& stop : {Time(0), Seconds(200)})
    {
        ScenarioHelper scenario;
        scenario.SetCoverageMap(MakeMap(1, {{0}, {0}, {0}}));
        scenario.SetPartitioner("always-on");
        scenario.SetBatteryAttribute("InitialEnergy", DoubleValue(599));
        scenario.SetBatteryAttribute("Voltage", DoubleValue(1));
        scenario.SetSchedulerAttribute("StopTime", TimeValue(stop));
        const Network network = scenario.Install();
        for (const auto& [sensor, amperes] : {std::pair(0, 1), std::pair(1, 2), std::pair(2, 5)})
        {
            network.GetSensor(sensor)->GetEnergyModel()->SetAttribute("AwakeCurrent",
                                                                      DoubleValue(amperes));
        }
        FrontierPlanner planner(network);
        RegimeRecorder recorder(network);
        Simulator::Run();
        EXPECT_EQ(planner.Measure(network, recorder.Finish("always-on", "always-on")), "");
        Simulator::Destroy();
        EXPECT_NEAR(planner.Plan({}).limited.at(0).bound, 1020, 1e-3);
    }
}

TEST_F(Compare, NoRegimeOutlivesTheFrontierAndItsStaminaIsTheSameIfTheRunsAreCutShort)
{
    const Arguments usual{"--sensors=12",
                          "--targets=8",
                          "--breachFactor=3",
                          "--bandwidth=2",
                          "--battery=30J",
                          "--batterySpread=0.4"};
    const auto compare = [&](Arguments arguments) {
        arguments.insert(arguments.end(), usual.begin(), usual.end());
        return CallForJson("compare", arguments);
    };
    const Json whole = compare({"--sleepCurrent=0",
                                "--partitioner=max-lifetime",
                                "--breachRule=mean",
                                "--breachLimit=0.3"});
    for (const auto& regime : whole["regimes"].items())
    {
        const Json& run = regime.value();
        const Json& side = whole["frontier"][run["bandwidth"] == 2 ? "limited" : "unlimited"];
        const auto point = std::find_if(side.begin(), side.end(), [&](const Json& at) {
            return at["breach_limit"] == run["coverable_breach_rate"];
        });
        ASSERT_NE(point, side.end()) << regime.key();
        const double share =
            run["lifetime_s"].get<double>() / point->at("lifetime_bound_s").get<double>();
        EXPECT_LE(share, 1 + 1e-6) << regime.key();
        EXPECT_GT(share, regime.key() == "limited" ? 0.98 : 0);
    }
    for (const std::string cut : {"--stop=1s", "--stop=first-death", "--failureMtbf=1h"})
    {
        EXPECT_EQ(compare({cut})["frontier"]["unlimited"].back(),
                  whole["frontier"]["unlimited"].back())
            << cut;
    }
}

TEST_F(Compare, AFrontierThatIsUnprovedIsShownAsARange)
{
    const Outcome outcome = Call("compare", {"--bandwidth=6", "--battery=5J", "--effort=0.0001"});
    EXPECT_THAT(outcome.out, ContainsRegex("\n0.2 +[0-9.]+ to [0-9.]+ seconds"));
    EXPECT_THAT(outcome.out, HasSubstr("A range is unproved"));
    EXPECT_THAT(ReadFile("results/frontier.svg"), HasSubstr("unproved gap"));
}

TEST_F(Compare, ThereIsNoFrontierWhereBatteriesDoNotBoundTheLife)
{
    for (const Arguments& arguments : {Arguments{"--stop=1h", "--harvestPower=1mW"},
                                       Arguments{"--stop=1h", "--awakeCurrent=0", "--txCurrent=0"}})
    {
        const Outcome outcome = Call("compare", WithPairs(arguments));
        EXPECT_THAT(outcome.err, HasSubstr("note: there is no frontier, as "));
        EXPECT_THAT(outcome.out, Not(HasSubstr("equal breach")));
        EXPECT_EQ(Json::parse(ReadFile("results/compare.json"))["frontier"]["limited"],
                  Json::array());
        EXPECT_THAT(ReadFile("results/frontier.svg"), HasSubstr("stopped alive"));
    }
}

TEST_F(Compare, ItSaysWhyRegimesCoincideOrSeemToGainByTheLimit)
{
    const auto explain = [](const Arguments& arguments) {
        std::string text = Call("compare", arguments).out;
        std::replace(text.begin(), text.end(), '\n', ' ');
        return text;
    };
    const std::string pairs = explain(WithPairs());
    EXPECT_THAT(pairs, HasSubstr("limited outlives unlimited with more breach, 0.5 against 0."));
    EXPECT_THAT(pairs, Not(testing::AnyOf(HasSubstr("gains nothing"), HasSubstr("the same as"))));

    WriteFile("two.csv", "sensor,target\na,x\nb,y\n");
    const std::string two = explain({"--coverageFile=two.csv", "--bandwidth=2", "--battery=9J"});
    EXPECT_THAT(two,
                HasSubstr("No two covers of the targets are disjoint, so unlimited gains nothing"));
    EXPECT_THAT(two, HasSubstr("Every cover fits within W = 2, so oversubscribed is the same as"));
    EXPECT_THAT(two, HasSubstr("limited has only one subset"));
    EXPECT_THAT(two, Not(HasSubstr("outlives")));
}

TEST_F(Compare, EachRegimeIsTheRunOfTheSameOptions)
{
    const Arguments common{"--sensors=30",
                           "--targets=12",
                           "--breachFactor=3",
                           "--battery=30",
                           "--batterySpread=0.5",
                           "--RngRun=3",
                           "--breachLimit=0.1",
                           "--shift=5min",
                           "--effort=0.05"};
    const auto with = [&](Arguments own) {
        own.insert(own.end(), common.begin(), common.end());
        return own;
    };
    const Arguments limited{"--bandwidth=2",
                            "--channels=1",
                            "--partitioner=anneal",
                            "--objective=longest"};
    Json regimes = CallForJson("compare", with(limited))["regimes"];
    const std::map<std::string, Arguments> runs{
        {"always-on", {"--bandwidth=unlimited", "--partitioner=always-on"}},
        {"unlimited", {"--bandwidth=unlimited", "--partitioner=disjoint-covers"}},
        {"oversubscribed", {"--bandwidth=2", "--channels=1", "--partitioner=disjoint-covers"}},
        {"limited", limited}};
    for (const auto& [name, own] : runs)
    {
        Json run = CallForJson("run", with(own));
        run["solve_time_s"] = regimes[name]["solve_time_s"];
        EXPECT_EQ(regimes[name], run);
        EXPECT_EQ(ReadFile("results/" + name + "/sensor-log.csv"),
                  ReadFile("results/sensor-log.csv"));
    }
}

TEST_F(Compare, TheCurvesAgreeWithTheSummariesAndStaySmall)
{
    const Json json = CallForJson("compare",
                                  {"--sensors=20",
                                   "--breachFactor=3",
                                   "--bandwidth=3",
                                   "--battery=1000",
                                   "--batterySpread=0.9",
                                   "--effort=0.01",
                                   "--shift=1min"});
    for (const auto& regime : json["regimes"].items())
    {
        SCOPED_TRACE(regime.key());
        const Json& run = regime.value();
        ASSERT_GT(run["epochs"], 1000);
        const auto [coverage, end] = ReadCurve("compare-coverage.csv", "coverage", regime.key());
        EXPECT_NEAR(coverage, 1 - run["breach_rate"].get<double>(), 1e-9);
        EXPECT_EQ(std::stod(end.at("time_s")), run["lifetime_s"]);
        EXPECT_EQ(end.at("coverage"), "0");

        double lives = 0;
        for (const CsvRow& row : ReadCsv("results/" + regime.key() + "/sensor-log.csv"))
        {
            lives += row.at("death_s").empty()
                         ? 1
                         : std::stod(row.at("death_s")) / run["lifetime_s"].get<double>();
        }
        EXPECT_NEAR(ReadCurve("compare-living.csv", "living_sensors", regime.key()).first,
                    lives,
                    1e-9);
    }
    EXPECT_LE(ReadCsv("results/compare-coverage.csv").size(), 4U * 501);
}

TEST_F(Compare, ARunThatIsStoppedHasNoLifetimeAndItsCurveDoesNotFall)
{
    const Outcome outcome = Call("compare", WithPairs({"--stop=6h", "--packetLog"}));
    EXPECT_THAT(outcome.out, ContainsRegex("^ +always-on +unlimited +oversubscribed +limited\n"));
    EXPECT_THAT(outcome.out, ContainsRegex("\nlifetime +5.15 h +- +- +-\n"));
    EXPECT_EQ(ReadCurve("compare-coverage.csv", "coverage", "unlimited").second.at("coverage"),
              "1");
    EXPECT_EQ(ReadCsv("results/unlimited/packet-log.csv").size(), 2U * 6 * 60);
}

TEST_F(Compare, TheKeptScriptDrawsTheFigureEvenOfNetworksThatNeverLive)
{
    for (const std::string battery : {"100", "0"})
    {
        ASSERT_THAT(Call("compare", WithPairs({"--battery=" + battery})).err,
                    Not(HasSubstr("compare.svg")));
        std::map<std::string, std::string> files;
        for (const std::string name : {"compare.gp", "compare-living.csv", "compare-coverage.csv"})
        {
            files[name] = ReadFile("results/" + name);
        }
        for (const std::string name : {"frontier.gp", "frontier.csv"})
        {
            files[name] = ReadFile("results/" + name);
        }
        EXPECT_EQ(RunGnuplot(files, "frontier", {".svg"})[0], ReadFile("results/frontier.svg"));
        const std::string figure = ReadFile("results/compare.svg");
        EXPECT_EQ(RunGnuplot(files, "compare", {".svg"})[0], figure);
        EXPECT_THAT(figure, HasSubstr("limited (minbreach, W = 1)"));
    }
}

TEST_F(Compare, WithoutGnuplotTheNumbersAreKeptAndTheOldFigureIsNot)
{
    Call("compare", WithPairs());
    ASSERT_TRUE(std::filesystem::exists("results/compare.svg"));
    const char* const given = std::getenv("PATH");
    const std::string path = given != nullptr ? given : "";
    setenv("PATH", std::filesystem::current_path().c_str(), 1);
    const Outcome outcome = Call("compare", WithPairs({"--RngRun=9"}));
    setenv("PATH", path.c_str(), 1);
    EXPECT_EQ(outcome.status, 0);
    EXPECT_FALSE(std::filesystem::exists("results/frontier.svg"));
    EXPECT_THAT(outcome.err, HasSubstr("compare.svg there is only a script: cannot start gnuplot"));
    EXPECT_THAT(ReadFile("results/compare.gp"), HasSubstr("RngRun 9"));
    EXPECT_FALSE(std::filesystem::exists("results/compare.svg"));
}

TEST_F(Compare, ARefusalLeavesNothingBehind)
{
    const Outcome unlimited = Call("compare", {"--bandwidth=unlimited"});
    EXPECT_EQ(unlimited.status, 2);
    EXPECT_THAT(unlimited.err, HasSubstr("--bandwidth: give the limit"));
    EXPECT_FALSE(std::filesystem::exists("results"));

    std::filesystem::create_directory("results");
    WriteFile("results/oversubscribed", "mine");
    EXPECT_EQ(Call("compare", WithPairs()).status, 2);
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator("results"), {}), 1);
    EXPECT_EQ(ReadFile("results/oversubscribed"), "mine");
}

TEST_F(Compare, ReadsItsInputOnlyOnce)
{
    std::array<int, 2> ends{};
    ASSERT_EQ(pipe(ends.data()), 0);
    const std::string pairs = "sensor,target\na,x\nb,x\n";
    ASSERT_GT(write(ends[1], pairs.data(), pairs.size()), 0);
    close(ends[1]);
    const Json json =
        CallForJson("compare",
                    {"--coverageFile=/dev/fd/" + std::to_string(ends[0]), "--battery=1"});
    close(ends[0]);
    EXPECT_EQ(json["regimes"]["oversubscribed"]["links"], 2);
}

TEST(Gnuplot, TextStaysTextAndAFailureGivesItsCause)
{
    const std::string text = R"(''it's'' `echo x` @a \n "b" # ; c_1)";
    const std::string script =
        "a = 'y'\nset print 's.out'\nprint " + QuoteForGnuplot(text + "\nd") + "\n";
    EXPECT_EQ(RunGnuplot({{"s.gp", script}}, "s", {".out"})[0], text + " d\n");
    EXPECT_THAT(
        [] {
            RunGnuplot({{"s.gp", "plot nothing"}}, "s", {".out"});
        },
        testing::ThrowsMessage<std::runtime_error>(HasSubstr("nothing")));
}

TEST(Gnuplot, AnyMixOfItsSpecialCharactersStaysText)
{
    const std::string alphabet = R"(''"`@a\#;{}$ 0)";
    std::mt19937 random(1);
    std::string script = "a = 'y'\nset print 's.out'\n";
    std::string expected;
    for (int line = 0; line < 2000; ++line)
    {
        std::string text(random() % 10, ' ');
        std::generate(text.begin(), text.end(), [&] {
            return alphabet[random() % alphabet.size()];
        });
        script += "do for [i=1:1] {\nprint " + QuoteForGnuplot(text) + " . '@a'\n}\n";
        expected += text + "@a\n";
    }
    EXPECT_EQ(RunGnuplot({{"s.gp", script}}, "s", {".out"})[0], expected);
}

} // namespace

} // namespace ns3::wsn
