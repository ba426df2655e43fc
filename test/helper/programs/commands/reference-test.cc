// SPDX-License-Identifier: GPL-2.0-only

// Inputs with known answers, from the folder that WSN_DATA_DIR names.

#include "helper/programs/settings/options.h"
#include "test/support/covers.h"
#include "test/support/programs.h"

namespace ns3::wsn
{
namespace
{

/** The Intel lab's longest life, by W and mean breach. It has 54 sensors, so that W is no limit. */
constexpr std::array<std::tuple<int, double, double>, 13> LAB_OPTIMA{{{4, 0.1, 0},
                                                                      {4, 0.2, 2.5},
                                                                      {4, 0.25, 7.714286},
                                                                      {4, 0.3, 12.346939},
                                                                      {6, 0, 2},
                                                                      {6, 0.02, 3.925620},
                                                                      {6, 0.05, 6.511628},
                                                                      {6, 0.1, 9.247788},
                                                                      {54, 0, 5},
                                                                      {54, 0.02, 6.910569},
                                                                      {54, 0.05, 7.819549},
                                                                      {54, 0.1, 9.247788},
                                                                      {54, 0.2, 11.243094}}};

class Reference : public Programs
{
  protected:
    void SetUp() override
    {
        Programs::SetUp();
        if (FindData("").empty())
        {
            GTEST_SKIP() << "WSN_DATA_DIR is not set";
        }
    }

    static std::vector<CsvRow> ReadInstances()
    {
        std::vector<CsvRow> rows = ReadCsv(FindData("breach/reference.csv"));
        EXPECT_EQ(rows.size(), 20U);
        return rows;
    }

    static Json Solve(const CsvRow& row, const std::string& partitioner, int run = 1)
    {
        return CallForJson("partition",
                           {"--coverageFile=" + FindData("breach/" + row.at("file")),
                            "--bandwidth=" + row.at("bandwidth"),
                            "--partitioner=" + partitioner,
                            "--RngRun=" + std::to_string(run)});
    }

    static Arguments AtSite(const std::string& name, int range, int bandwidth)
    {
        return {"--sensorFile=" + FindData("sites/" + name),
                "--targetFile=" + FindData("sites/" + name),
                "--range=" + std::to_string(range),
                "--bandwidth=" + std::to_string(bandwidth)};
    }

    /** @return the result, by default of max-lifetime, whose schedule must keep every rule */
    static PartitionResult PlanLifetime(OptionValues values)
    {
        values.insert(
            {{"partitioner", "max-lifetime"}, {"bandwidth", "unlimited"}, {"battery", "1"}});
        PartitionResult result = MakeRequest(values).scenario.Partition();
        ExpectToLast(result.input, result.schedule, result.plannedLifetime);
        return result;
    }

    static OptionValues NameFiles(const std::string& instance)
    {
        return {{"coverageFile", FindData("lifetime/" + instance + "-coverage.csv")},
                {"sensorFile", FindData("lifetime/" + instance + "-sensors.csv")}};
    }
};

TEST_F(Reference, MinBreachGivesTheReferenceBreach)
{
    for (const CsvRow& row : ReadInstances())
    {
        const Json json = Solve(row, "minbreach");
        EXPECT_EQ(json["breach"], std::stoi(row.at("minbreach"))) << row.at("file");
        EXPECT_EQ(json["lower_bound"], std::stoi(row.at("degree_bound"))) << row.at("file");
    }
}

TEST_F(Reference, RelaxationMeetsTheLpBoundAndBeatsChance)
{
    int total = 0;
    std::vector<int> randomTotals(10, 0);
    for (const CsvRow& row : ReadInstances())
    {
        const Json json = Solve(row, "relaxation");
        EXPECT_EQ(json["lp_breach"], std::stoi(row.at("degree_bound"))) << row.at("file");
        EXPECT_GE(json["breach"], std::stoi(row.at("proven_bound"))) << row.at("file");
        total += json["breach"].get<int>();
        for (int run = 0; run < 10; ++run)
        {
            randomTotals[run] += Solve(row, "random", run + 1)["breach"].get<int>();
        }
    }
    EXPECT_THAT(randomTotals, testing::Each(testing::Gt(total * 104 / 100)));
}

TEST_F(Reference, MinBreachOnRealSites)
{
    const Json intel = CallForJson("partition", AtSite("intel-lab.txt", 10, 6));
    EXPECT_EQ(intel["links"], 496);
    EXPECT_EQ(intel["breach"], 88);
    EXPECT_EQ(CallForJson("partition", AtSite("iotlab-grenoble.csv", 3, 10))["breach"], 1166);
}

TEST_F(Reference, TheIntelLabRunsToTheEndOfItsLife)
{
    // Each mote is awake a ninth of the time, and reports for 1.024 ms of each minute awake.
    const double amperes = (1.8e-3 + 17.7e-3 * 1.024e-3 / 60) / 9 + 5.1e-6 * 8 / 9;
    for (const std::string partitioner : {"minbreach", "relaxation"})
    {
        Arguments arguments = AtSite("intel-lab.txt", 10, 6);
        arguments.push_back("--partitioner=" + partitioner);
        const Json json = CallForJson("run", arguments);
        EXPECT_EQ(json["stop_reason"], "end");
        EXPECT_NEAR(json["lifetime_s"], 18720 / (3 * amperes), 9 * 60);
        EXPECT_NEAR(json["energy_used_j"], 54 * 18720, 1e-4);
        EXPECT_NEAR(json["breach_rate"], json["planned_breach_rate"], 1e-3);
    }
}

TEST_F(Reference, TheBottleneckBoundOfTheLifetimeInstances)
{
    const std::vector<std::pair<std::string, int>> bounds{{"n4-m3", 9},
                                                          {"n10-m10", 463},
                                                          {"n20-m10", 104},
                                                          {"n100-m200", 3437},
                                                          {"n1000-m500", 27245}};
    for (const auto& [name, bound] : bounds)
    {
        const Json json =
            CallForJson("partition",
                        {"--coverageFile=" + FindData("lifetime/" + name + "-coverage.csv"),
                         "--sensorFile=" + FindData("lifetime/" + name + "-sensors.csv"),
                         "--bandwidth=unlimited"});
        EXPECT_EQ(json["lifetime_bound"], bound) << name;
    }
}

TEST_F(Reference, TheLpOptimumOnTheIntelLabIsTheDegreeBound)
{
    for (int bandwidth = 2; bandwidth <= 10; ++bandwidth)
    {
        Arguments arguments = AtSite("intel-lab.txt", 10, bandwidth);
        arguments.emplace_back("--partitioner=relaxation");
        const Json json = CallForJson("partition", arguments);
        EXPECT_EQ(json["lp_breach"], json["lower_bound"]) << bandwidth;
    }
}

TEST_F(Reference, AnnealComesWithinSixOfTheBestKnown)
{
    int excess = 0;
    for (const CsvRow& row : ReadInstances())
    {
        const int breach = Solve(row, "anneal")["breach"];
        EXPECT_GE(breach, std::stoi(row.at("proven_bound"))) << row.at("file");
        excess += std::max(0, breach - std::stoi(row.at("best_known")));
    }
    EXPECT_LE(excess, 6);
}

TEST_F(Reference, ExactProvesWhatTheReferenceProvesAndMore)
{
    int proved = 0;
    for (const CsvRow& row : ReadInstances())
    {
        const Json json = Solve(row, "exact");
        EXPECT_GE(json["lower_bound"], std::stoi(row.at("proven_bound"))) << row.at("file");
        EXPECT_LE(json["breach"], std::stoi(row.at("best_known"))) << row.at("file");
        proved += json["optimal"] == true ? 1 : 0;
    }
    EXPECT_GE(proved, 19);
}

TEST_F(Reference, TheSearchesOnRealSites)
{
    Arguments intel = AtSite("intel-lab.txt", 10, 6);
    intel.emplace_back("--partitioner=exact");
    const Json json = CallForJson("partition", intel);
    EXPECT_EQ(json["breach"], 43);
    EXPECT_EQ(json["optimal"], true);

    Arguments grenoble = AtSite("iotlab-grenoble.csv", 3, 10);
    grenoble.insert(grenoble.end(), {"--partitioner=anneal", "--effort=5"});
    EXPECT_THAT(CallForJson("partition", grenoble)["breach"].get<int>(),
                testing::AllOf(testing::Ge(480), testing::Le(490)));
}

TEST_F(Reference, MaxLifetimeProvesTheKnownOptima)
{
    const std::map<std::string, double> optima{{"n4-m3", 8.5},
                                               {"n10-m10", 395},
                                               {"n20-m10", 104},
                                               {"n100-m200", 3096.11}};
    for (const auto& [name, optimum] : optima)
    {
        const PartitionResult result = PlanLifetime(NameFiles(name));
        EXPECT_NEAR(result.plannedLifetime, optimum, 1e-6 * optimum) << name;
        EXPECT_TRUE(result.optimal) << name;
    }
    const std::string lab = FindData("sites/intel-lab.txt");
    for (const auto& [bandwidth, limit, optimum] : {std::tuple("unlimited", "0", 5.0),
                                                    std::tuple("6", "0", 2.0),
                                                    std::tuple("6", "0.1", 9.075)})
    {
        const PartitionResult result = PlanLifetime({{"sensorFile", lab},
                                                     {"targetFile", lab},
                                                     {"range", "10"},
                                                     {"bandwidth", bandwidth},
                                                     {"breachLimit", limit}});
        EXPECT_NEAR(result.plannedLifetime, optimum, 5e-4);
        EXPECT_TRUE(result.optimal) << optimum;
    }
}

TEST_F(Reference, BothMeanBreachProblemsProveTheKnownOptimaOfTheIntelLab)
{
    const auto solve = [](int bandwidth, const Arguments& more) {
        Arguments arguments = AtSite("intel-lab.txt", 10, bandwidth);
        arguments.insert(arguments.end(), more.begin(), more.end());
        Json json = CallForJson("partition", arguments);
        EXPECT_EQ(json["optimal"], true);
        return json;
    };
    for (const auto& [bandwidth, limit, optimum] : LAB_OPTIMA)
    {
        const Json json = solve(bandwidth,
                                {"--partitioner=max-lifetime",
                                 "--breachRule=mean",
                                 "--breachLimit=" + std::to_string(limit)});
        EXPECT_NEAR(json["planned_lifetime"], optimum, 2e-6) << bandwidth << " " << limit;
    }
    for (const auto& [bandwidth, goal, optimum] : {std::tuple(4, "14", 0.343915),
                                                   std::tuple(4, "13.5", 0.320302),
                                                   std::tuple(6, "9", 0.088477)})
    {
        const Json json =
            solve(bandwidth,
                  {"--partitioner=fixed-lifetime", std::string("--lifetimeGoal=") + goal});
        EXPECT_NEAR(json["coverable_breach_rate"], optimum, 1e-6) << goal;
    }
}

TEST_F(Reference, FixedLifetimeLastsAsLongAsMinBreachOnTheIntelLabWithLessBreach)
{
    Arguments lab = AtSite("intel-lab.txt", 10, 4);
    lab.insert(lab.end(), {"--battery=400J", "--shift=60s", "--sleepCurrent=0"});
    const Json rival = CallForJson("run", lab);
    lab.insert(
        lab.end(),
        {"--partitioner=fixed-lifetime", "--lifetimeGoal=" + rival["lifetime_s"].dump() + "s"});
    const Json run = CallForJson("run", lab);
    EXPECT_EQ(run["lifetime_s"], rival["lifetime_s"]);
    EXPECT_NEAR(rival["breach_rate"], 0.381, 0.001);
    EXPECT_NEAR(run["breach_rate"], 0.3439, 0.002);
}

TEST_F(Reference, MaxLifetimeBeatsThePublicClaimOnAThousandSensors)
{
    const PartitionResult result = PlanLifetime(NameFiles("n1000-m500"));
    EXPECT_GT(result.plannedLifetime, 25691); // the claim is 24,090, and this is the best known
    EXPECT_THAT(result.lifetimeBound.value(),
                testing::AllOf(testing::Ge(25691), testing::Le(27245)));
}

TEST_F(Reference, MaxLifetimeFindsTheSmallestKnownCoversOfTheOrLibrary)
{
    const auto plan = [](const std::string& name, const char* bandwidth, const char* effort) {
        return PlanLifetime({{"coverageFile", FindData("orlib/" + name + ".txt")},
                             {"bandwidth", bandwidth},
                             {"effort", effort}});
    };
    EXPECT_GE(plan("scp41", "38", "0.1").plannedLifetime, 1 - 1e-9);
    EXPECT_GE(plan("scp61", "21", "0.1").plannedLifetime, 1 - 1e-9);
    const PartitionResult few = plan("scpe1", "5", "1");
    EXPECT_NEAR(few.plannedLifetime, 9, 1e-6);
    EXPECT_NEAR(few.lifetimeBound.value(), 9, 1e-6);
}

TEST_F(Reference, DisjointCoversOutnumberThoseOfTheRivalsAtATenthOfTheEffort)
{
    // The most that plain greedy, row-weighted greedy and Zorbas's Dynamic CCF find.
    for (const auto& [sensors, rivals] : {std::pair("1000", 65U), std::pair("4000", 293U)})
    {
        const PartitionResult result = PlanLifetime({{"partitioner", "disjoint-covers"},
                                                     {"sensors", sensors},
                                                     {"targets", "200"},
                                                     {"effort", "0.1"}});
        EXPECT_GT(result.schedule.size(), rivals) << sensors;
    }
}

// Here the corners run out of sensors first, and covers that are only small get 91% of the bound.
TEST_F(Reference, DisjointCoversComeNearTheBoundOfADenseDiscMapWithSomeBreach)
{
    const PartitionResult result = PlanLifetime({{"partitioner", "disjoint-covers"},
                                                 {"sensors", "3000"},
                                                 {"targets", "100"},
                                                 {"range", "150"},
                                                 {"breachLimit", "0.1"},
                                                 {"effort", "0.2"}});
    EXPECT_GT(static_cast<double>(result.schedule.size()), 0.95 * result.lifetimeBound.value());
}

TEST_F(Reference, CompareShowsThePapersClaimsOnTheIntelLab)
{
    const Json json = CallForJson("compare", AtSite("intel-lab.txt", 10, 4));
    const Json& regimes = json["regimes"];
    const auto get = [&](const char* regime, const char* key) {
        return regimes.at(regime).at(key).get<double>();
    };
    EXPECT_EQ(get("unlimited", "breach_rate"), 0);
    EXPECT_NEAR(get("unlimited", "lifetime_s") / get("always-on", "lifetime_s"), 5, 0.1);
    EXPECT_EQ(get("oversubscribed", "sensing_breach_rate"), 0);
    EXPECT_GT(get("oversubscribed", "breach_rate"), 0.1);
    EXPECT_GT(get("oversubscribed", "latency_max_s"), 60);
    EXPECT_GT(get("limited", "lifetime_s"), 2 * get("oversubscribed", "lifetime_s"));
    EXPECT_GT(get("limited", "breach_rate"), 0.1);
    EXPECT_EQ(get("limited", "latency_max_s"), 0.001024);

    std::map<std::pair<int, double>, double> lives;
    for (const auto& [side, bandwidth] : {std::pair("limited", 4), std::pair("unlimited", 54)})
    {
        for (const Json& point : json["frontier"][side])
        {
            EXPECT_EQ(point["lifetime_s"], point["lifetime_bound_s"]) << side << point;
            lives[{bandwidth, point["breach_limit"]}] =
                point["lifetime_s"].get<double>() / get("always-on", "lifetime_s");
        }
    }
    for (const auto& [bandwidth, limit, optimum] : LAB_OPTIMA)
    {
        if (bandwidth != 6)
        {
            EXPECT_NEAR(lives.at({bandwidth, limit}), optimum, 2e-6) << bandwidth << " " << limit;
        }
    }
}

} // namespace
} // namespace ns3::wsn
