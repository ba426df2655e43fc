// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/maps.h"
#include "test/support/sweeps.h"

#include "ns3/simulator.h"
#include "ns3/wsn-scenario-helper.h"

#include <tuple>

namespace ns3::wsn
{
namespace
{

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

class UnequalTargets : public Sweeps
{
  protected:
    /** Three sensors cover two of three targets each, and a fourth covers all. */
    static Arguments OnFour(const std::string& targets, Arguments arguments)
    {
        WriteFile("four.csv",
                  "sensor,target\ns1,t1\ns1,t2\ns2,t2\ns2,t3\ns3,t1\ns3,t3\ns4,t1\ns4,t2\ns4,t3\n");
        WriteFile("t.csv", targets);
        arguments.insert(arguments.begin(), {"--coverageFile=four.csv", "--targetFile=t.csv"});
        return arguments;
    }

    /** The rows are out of the map's order. t1 weighs 3 and needs 2. */
    static Arguments OnUnequalFour(Arguments arguments)
    {
        arguments.insert(arguments.end(), {"--weights=column", "--need=column"});
        return OnFour("id,weight,need\nt3,1,1\nt1,3,2\nt2,1,1\n", arguments);
    }

    /** Of these, the first leaves t1 and t3, and the second nothing. */
    static Arguments Replaying(Arguments arguments)
    {
        WriteFile("s.csv", "subset,share,sensor\n0,0.25,s1\n1,0.75,s3\n1,0.75,s4\n");
        arguments.insert(arguments.end(), {"--partitioner=given", "--scheduleFile=s.csv"});
        return OnUnequalFour(arguments);
    }
};

TEST_F(UnequalTargets, FourSensorsLiveAsLongAsTheirLinearProgramsSay)
{
    const auto plan = [](const std::string& targets, Arguments arguments) {
        arguments.emplace_back("--partitioner=max-lifetime");
        const Json result = CallForJson("partition", OnFour(targets, arguments));
        EXPECT_EQ(result["optimal"], true);
        return result["planned_lifetime"].get<double>();
    };
    EXPECT_NEAR(plan("id\nt1\nt2\nt3\n", {"--need=2"}), 4.0 / 3, 1e-9);
    EXPECT_NEAR(plan("id\nt1\nt2\nt3\n", {"--need=3"}), 1, 1e-9);
    EXPECT_NEAR(plan("id,need\nt1,2\nt2,1\nt3,1\n", {"--need=column"}), 1.5, 1e-9);
    EXPECT_NEAR(plan("id,weight\nt1,3\nt2,1\nt3,1\n", {"--weights=column", "--breachLimit=0.2"}),
                3,
                1e-9);
}

TEST_F(UnequalTargets, AHallCountsForMoreThanTwoSlivers)
{
    WriteFile("map.csv", "sensor,target\na,hall\nb,x\nb,y\n");
    WriteFile("t.csv", "id,area_m2\nhall,100\nx,1\ny,1\n");
    for (const std::string partitioner : {"greedy", "anneal", "exact"})
    {
        Arguments arguments{"--coverageFile=map.csv",
                            "--targetFile=t.csv",
                            "--bandwidth=1",
                            "--subsets=1",
                            "--partitioner=" + partitioner};
        const Json counted = CallForJson("partition", arguments);
        EXPECT_DOUBLE_EQ(counted["area_breach_rate"], 100.0 / 102);
        EXPECT_TRUE(counted["weighted_breach_rate"].is_null());
        arguments.emplace_back("--weights=area");
        const Json weighed = CallForJson("partition", arguments);
        EXPECT_DOUBLE_EQ(weighed["weighted_breach_rate"], 2.0 / 102);
        EXPECT_EQ(weighed["weighted_lower_bound"], 2);
        EXPECT_EQ(weighed["optimal"], true);
        EXPECT_EQ(weighed["breach"], 2);
        EXPECT_EQ(weighed["lower_bound"], 1);
    }
}

TEST_F(UnequalTargets, ALightTargetsBreachDoesNotHideInAProof)
{
    // s0 and s2 together last until the goal with no breach.
    WriteFile("map.csv", "sensor,a,b,c\ns0,1,1,0\ns1,1,0,0\ns2,0,1,1\n");
    for (const std::string heavy : {"1e3", "1e7", "1e11"})
    {
        WriteFile("t.csv", "id,weight\na," + heavy + "\nb,1\nc,1\n");
        const Json result = CallForJson("partition",
                                        {"--coverageFile=map.csv",
                                         "--targetFile=t.csv",
                                         "--weights=column",
                                         "--partitioner=fixed-lifetime",
                                         "--lifetimeGoal=1"});
        EXPECT_EQ(result["coverable_breach_bound"], 0) << heavy;
        EXPECT_EQ(result["optimal"], result["breach"] == 0) << heavy;
    }
}

TEST_F(UnequalTargets, APartitionIsScoredByThem)
{
    const Json result = CallForJson("partition", Replaying({"--breachLimit=0.8"}));
    EXPECT_EQ(result["breach"], 2);
    EXPECT_EQ(result["weighted_breach"], 4);
    EXPECT_EQ(result["max_subset_weighted_breach"], 4);
    EXPECT_EQ(result["schedule"][0]["weighted_breach"], 4);
    EXPECT_DOUBLE_EQ(result["breach_rate"], 0.25 * 2 / 3);
    EXPECT_DOUBLE_EQ(result["weighted_breach_rate"], 0.25 * 4 / 5);
    EXPECT_DOUBLE_EQ(result["coverable_breach_rate"], 0.25 * 4 / 5);
    // Three sensors give t1 its two in only one subset.
    EXPECT_EQ(result["weighted_lower_bound"], 3);
    EXPECT_EQ(result["objective_bound"], 3);
    EXPECT_EQ(result["optimal"], false);
    EXPECT_FALSE(result["lifetime_bound"].is_null());
    EXPECT_TRUE(
        CallForJson("partition", Replaying({"--breachLimit=0.79"}))["lifetime_bound"].is_null());
}

TEST_F(UnequalTargets, ARunAndItsLogsGoByThem)
{
    const Json result =
        CallForJson("run", Replaying({"--stop=4h", "--series=2h", "--breachLimit=0.7"}));
    for (const char* key : {"planned_weighted_breach_rate",
                            "sensing_weighted_breach_rate",
                            "weighted_breach_rate",
                            "coverable_breach_rate"})
    {
        EXPECT_NEAR(result[key], 0.2, 1e-12) << key;
    }
    EXPECT_EQ(result["coverage_lifetime_s"], 3 * 3600);
    EXPECT_EQ(result["options"]["weights"], "column");
    EXPECT_EQ(result["options"]["need"], "column");
    EXPECT_EQ(ReadCsv("results/epoch-log.csv").at(1).at("weighted_breach_rate"), "0.2");
    EXPECT_EQ(ReadCsv("results/series.csv").at(2).at("weighted_breach_rate"), "0.2");
    const CsvRow target = ReadCsv("results/target-log.csv").at(0);
    EXPECT_EQ(std::tie(target.at("weight"), target.at("need"), target.at("breach_s")),
              std::tuple("3", "2", "3600"));
}

TEST_F(UnequalTargets, FaultyCellsAreRefusedWithTheirLine)
{
    for (const auto& [rows, words] :
         {std::pair{"t1,1,1\nt2,-1,1\nt3,1,1\n", "'t.csv', line 3: weight '-1' is too small"},
          {"t1,1,1\nt2,1,1\nt3,,1\n", "'t.csv', line 4: weight is blank"},
          {"t1,inf,1\nt2,1,1\nt3,1,1\n", "'t.csv', line 2: weight 'inf' is not a finite"},
          {"t1,1,1\nt2,nan,1\nt3,1,1\n", "'t.csv', line 3: weight 'nan' is not a finite"},
          {"t1,0,1\nt2,0,1\nt3,0,1\n", "'t.csv', line 2: every weight is 0"},
          {"t1,1,1\nt2,1,0\nt3,1,1\n", "'t.csv', line 3: need '0' is too small"},
          {"t1,1,1\nt2,1,1.5\nt3,1,1\n", "'t.csv', line 3: need '1.5' is not a whole number"}})
    {
        const std::string file = std::string("id,weight,need\n") + rows;
        const Outcome asked = Call("run", OnFour(file, {"--weights=column", "--need=column"}));
        EXPECT_EQ(asked.status, 2);
        EXPECT_THAT(asked.err, HasSubstr(words));
        EXPECT_FALSE(std::filesystem::exists("results"));

        const Outcome unasked = Call("partition", OnFour(file, {}));
        EXPECT_EQ(unasked.status, 0);
        EXPECT_EQ(unasked.err,
                  "note: the column 'weight' of 't.csv' is ignored; --weights=column reads it\n"
                  "note: the column 'need' of 't.csv' is ignored; --need=column reads it\n");
    }
}

TEST_F(UnequalTargets, OptionsWithoutASourceAreRefused)
{
    const std::string ids = "id\nt1\nt2\nt3\n";
    for (const auto& [arguments, words] :
         {std::pair{Arguments{"--weights=column"}, "needs a --targetFile with a weight column"},
          {{"--need=column", "--fields", "--range=9"}, "fields have none"},
          {{"--weights=area"}, "--weights=area needs --fields"},
          {{"--need=0"}, "--need: '0' is too small"},
          {{"--weights=1"}, "none, area, column"},
          {OnFour(ids, {"--weights=column"}), "line 1: --weights=column needs a column named"},
          {OnFour(ids, {"--need=column"}), "line 1: --need=column needs a column named need"}})
    {
        const Outcome outcome = Call("partition", arguments);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_THAT(outcome.err, HasSubstr(words));
    }
}

TEST_F(UnequalTargets, EveryKindOfFileCanHoldThem)
{
    const auto point = [](const std::string& x, const std::string& properties) {
        return R"({"type": "Feature", "geometry": {"type": "Point", "coordinates": [)" + x +
               R"(, 50]}, "properties": {)" + properties + "}}";
    };
    WriteFile("a.csv", "weight,x,y,need\n3,0,0,2\n1,99,0,1\n");
    WriteFile("b.txt", "0 0 3 2\n99 0 1 1\n");
    WriteFile("c.json",
              R"({"type": "FeatureCollection", "features": [)" +
                  point("7", R"("weight": 3, "need": 2)") + "," +
                  point("7.01", R"("weight": 1, "need": 1)") + "]}");
    for (const std::string name : {"a.csv", "b.txt", "c.json"})
    {
        Arguments arguments{"--sensorFile=" + name,
                            "--targetFile=" + name,
                            "--range=1",
                            "--weights=column",
                            "--need=column",
                            "--json"};
        if (name == "b.txt")
        {
            arguments.insert(arguments.end(),
                             {"--sensorColumns=x,y,-,-", "--targetColumns=x,y,weight,need"});
        }
        const Outcome outcome = Call("partition", arguments);
        ASSERT_EQ(outcome.status, 0) << outcome.err;
        EXPECT_EQ(Json::parse(outcome.out)["weighted_breach_rate"], 0.75) << name;
        EXPECT_THAT(outcome.err, Not(HasSubstr("ignored"))) << name;
    }
    const Outcome twin =
        Call("partition", {"--sensorFile=a.csv", "--targetFile=a.csv", "--range=1"});
    EXPECT_THAT(twin.err, HasSubstr("--weights=column reads it"));
}

TEST_F(UnequalTargets, NotesSayWhatMightMislead)
{
    const auto say = [](const Arguments& arguments) { return Call("partition", arguments).err; };
    EXPECT_THAT(say(OnUnequalFour({})),
                HasSubstr("minbreach does not plan for the targets' weights or needs"));
    EXPECT_THAT(say({"--need=2", "--partitioner=relaxation"}),
                HasSubstr("relaxation does not plan for the targets' needs"));
    for (const std::string name : {"greedy", "anneal", "exact", "disjoint-covers", "max-lifetime"})
    {
        EXPECT_EQ(say(OnUnequalFour({"--partitioner=" + name})), "");
    }
    EXPECT_THAT(say(OnFour("id,need\nt1,4\nt2,3\nt3,3\n", {"--need=column", "--bandwidth=2"})),
                AllOf(HasSubstr("too few for the need of 1 target;"),
                      HasSubstr("the need of 2 targets is more than the W = 2")));
    const Arguments wide{"--need=2", "--bandwidth=1", "--link=lr-wpan", "--stop=1s"};
    EXPECT_THAT(Call("run", OnFour("id\nt1\nt2\nt3\n", wide)).err, HasSubstr("more than the W"));
    Arguments contending = OnFour("id\nt1\nt2\nt3\n", wide);
    contending.emplace_back("--access=contention");
    EXPECT_THAT(Call("run", contending).err, Not(HasSubstr("more than the W")));
    EXPECT_THAT(say({"--need=99"}), HasSubstr("no target has as many sensors as it needs"));
    EXPECT_THAT(say(OnFour("id,weight\nt1,1e20\nt2,1\nt3,0\n", {"--weights=column"})),
                HasSubstr("changes that of 1 target by more than 1%"));
    EXPECT_THAT(say(OnFour("id,weight,need\nt1,1,4\nt2,0,1\nt3,0,1\n",
                           {"--weights=column", "--need=column"})),
                HasSubstr("every coverable target has the weight 0"));
    EXPECT_THAT(say(OnUnequalFour({"--partitioner=anneal", "--objective=longest"})),
                HasSubstr("the weights only break ties"));
}

TEST_F(UnequalTargets, ASavedDeploymentKeepsThem)
{
    const Json first = CallForJson("partition",
                                   {"--sensors=8",
                                    "--range=200",
                                    "--fields",
                                    "--weights=area",
                                    "--need=2",
                                    "--partitioner=greedy",
                                    "--bandwidth=4",
                                    "--saveDeployment=d"});
    Arguments again{"--partitioner=greedy", "--bandwidth=4"};
    const Json saved = Json::parse(ReadFile("d/deployment.json"));
    for (const auto& option : saved["read_with"].items())
    {
        again.push_back("--" + option.key() + "=" + option.value().get<std::string>());
    }
    EXPECT_EQ(CallForJson("partition", again)["schedule"], first["schedule"]);
    EXPECT_NEAR(first["weighted_breach_rate"], first["area_breach_rate"], 1e-12);
}

TEST_F(UnequalTargets, AScriptGivesItsOwn)
{
    ScenarioHelper scenario;
    scenario.SetCoverageMap(MakeMap(2, {{0, 1}, {1}}));
    scenario.SetWeights({3, 1});
    scenario.SetNeeds({2});
    EXPECT_EQ(scenario.Partition().measures.weightedBreachRate, 0.75);
    scenario.SetNeeds({1, 3});
    EXPECT_EQ(scenario.Partition().measures.weightedBreachRate, 0.25);
    scenario.SetNeeds({1, 1, 1});
    EXPECT_THAT([&] { scenario.Partition(); }, IsRefused("2 targets takes as many needs"));

    DeploymentSpec spec;
    spec.targets = 2;
    spec.need = 2;
    scenario.SetDeployment(spec);
    scenario.SetNeeds({3});
    EXPECT_THAT([&] { scenario.Partition(); }, IsRefused("SetNeeds() cannot go with"));
}

TEST_F(UnequalTargets, PicturesShowThem)
{
    WriteFile("s.csv", "x,y\n0,0\n1,0\n");
    WriteFile("t.csv", "x,y,weight,need\n-1,0,3,2\n0.5,0,1,2\n");
    CallForJson("run",
                {"--sensorFile=s.csv",
                 "--targetFile=t.csv",
                 "--range=1",
                 "--weights=column",
                 "--need=column",
                 "--stop=1h",
                 "--picture"});
    EXPECT_THAT(ReadFile("results/picture/map.csv"),
                HasSubstr("1,breached,-1,0,0,0,3,2\n1,target,0.5,0,0,0,1,2\n"));
    EXPECT_THAT(ReadFile("results/picture/map.svg"), HasSubstr("2 awake, 75% breached"));

    CallForJson("run", OnUnequalFour({"--stop=1h", "--picture"}));
    EXPECT_THAT(ReadFile("results/picture/coverage.dot"), HasSubstr("t1 (weight 3, needs 2)"));
}

TEST_F(UnequalTargets, TheFrontierIsByWeight)
{
    const Json result = CallForJson("compare",
                                    WithTwoDayLives(OnFour("id,weight\nt1,3\nt2,1\nt3,1\n",
                                                           {"--weights=column", "--bandwidth=1"})));
    // Alone, s4 breaches nothing, s1 and s3 a fifth each, and s2 three fifths.
    std::map<double, double> lives;
    for (const Json& point : result["frontier"]["limited"])
    {
        lives[point["breach_limit"]] = point["lifetime_s"].get<double>() / (2 * 86400);
    }
    EXPECT_NEAR(lives.at(0), 1, 1e-6);
    EXPECT_NEAR(lives.at(0.1), 2, 1e-6);
    EXPECT_NEAR(lives.at(0.2), 3.5, 1e-6);
    EXPECT_THAT(ReadFile("results/frontier.svg"), HasSubstr("% of coverable weight"));
}

TEST_F(UnequalTargets, ASweepVariesThemAndShowsALifeWithItsWeightedBreach)
{
    const Arguments map{"--sensors=8", "--range=200", "--fields", "--resolution=10", "--runs=2"};
    const auto sweep = [&](Arguments arguments) {
        arguments.insert(arguments.end(), map.begin(), map.end());
        return Sweep(arguments);
    };
    ASSERT_EQ(sweep({"--weights=area", "--need=1:2:1"}).status, 0);
    EXPECT_THAT(ReadFile("results/figures/lifetime.gp"), HasSubstr("breach rate by weight"));
    ASSERT_EQ(sweep({"--weights=none,area"}).status, 0);
    EXPECT_THAT(ReadFile("results/figures/lifetime.gp"), Not(HasSubstr("breach rate by weight")));
    const std::vector<CsvRow> runs = ReadRuns();
    ASSERT_EQ(runs.size(), 4U);
    EXPECT_EQ(runs[0].at("weights") + runs[0].at("need") + runs[0].at("weighted_breach_rate"),
              "none1");
    EXPECT_NEAR(std::stod(runs[2].at("weighted_breach_rate")),
                std::stod(runs[2].at("area_breach_rate")),
                1e-12);
}

} // namespace
} // namespace ns3::wsn
