// SPDX-License-Identifier: GPL-2.0-only

#include "test/support/optimum.h"
#include "test/support/programs.h"

#include "ns3/string.h"
#include "ns3/wsn-scenario-helper.h"

namespace ns3::wsn
{
namespace
{

using testing::HasSubstr;
using PartitionScore = Programs;

TEST_F(PartitionScore, NoBoundExceedsTheBestAndOptimalIsNeverClaimedFalsely)
{
    const std::vector<std::pair<std::string, Objective>> objectives{
        {"total", Objective::TOTAL},
        {"max-subset", Objective::MAX_SUBSET},
        {"longest", Objective::LONGEST}};
    std::mt19937 random(61);
    std::map<bool, int> verdicts;
    for (int trial = 0; trial < 240; ++trial)
    {
        const auto& [name, objective] = objectives[trial % 3];
        const CoverageMap map = DrawMap(random, Draw(random, 1, 6), Draw(random, 1, 9), 0.45);
        const uint32_t w = Draw(random, 1, 3);
        const uint32_t k = Draw(random, 1, 4);
        ScenarioHelper scenario;
        scenario.SetCoverageMap(map);
        scenario.SetBandwidth(w);
        // With next to no effort, the schedule is often not the best.
        scenario.SetPartitioner("anneal",
                                "Objective",
                                StringValue(name),
                                "Subsets",
                                StringValue(std::to_string(k)),
                                "Effort",
                                StringValue("1e-9"));
        const PartitionResult result = scenario.Partition();

        const Rank best = FindBestRank(map, k, w, objective);
        EXPECT_LE(result.lowerBound, FindLeastBreach(map, k, w)) << trial;
        EXPECT_LE(result.objectiveBound.value_or(UINT64_MAX),
                  objective == Objective::TOTAL ? best.second : best.first)
            << trial;
        EXPECT_TRUE(!result.optimal || CountRank(map, GetSets(result.schedule), objective) == best)
            << trial;
        ++verdicts[result.optimal];
    }
    EXPECT_GT(verdicts[true], 20);
    EXPECT_GT(verdicts[false], 20);
}

TEST_F(PartitionScore, EveryPartitionerShowsItsBoundAndGap)
{
    const Json exact =
        CallForJson("partition",
                    {"--sensors=20", "--bandwidth=4", "--breachFactor=3", "--partitioner=exact"});
    EXPECT_EQ(exact["optimal"], true);
    EXPECT_EQ(exact["gap"], 0);
    for (const std::string name : {"minbreach", "relaxation", "random", "greedy", "anneal"})
    {
        const Arguments arguments{"--sensors=20",
                                  "--bandwidth=4",
                                  "--breachFactor=3",
                                  "--partitioner=" + name};
        const Json json = CallForJson("partition", arguments);
        EXPECT_LT(json["lower_bound"], exact["breach"]) << name;
        EXPECT_GE(json["breach"], exact["breach"]) << name;
        EXPECT_EQ(json["gap"], json["breach"].get<int>() - json["lower_bound"].get<int>());
        EXPECT_EQ(json["objective_bound"], json["lower_bound"]);
        EXPECT_EQ(json["optimal"], false);
        EXPECT_THAT(Call("partition", arguments).out,
                    testing::ContainsRegex("\ngap +" + json["gap"].dump() + "\n"));
    }
}

TEST_F(PartitionScore, SensorsWithNoRoomRaiseTheBound)
{
    // One subset of two covers at most the 2 + 1 targets of the largest sensors, of five.
    const std::string file = WriteFile("map.csv", "sensor,target\na,1\na,2\nb,3\nc,4\nd,5\n");
    const Json json = CallForJson(
        "partition",
        {"--coverageFile=" + file, "--bandwidth=2", "--subsets=1", "--partitioner=greedy"});
    EXPECT_EQ(json["lower_bound"], 2);
    EXPECT_EQ(json["optimal"], true);
}

TEST_F(PartitionScore, TheTablePutsItsVerdictBesideTheObjective)
{
    const std::string file = WriteFile("map.csv", "sensor,target\na,1\nb,1\nc,2\nd,2\n");
    const std::string table = Call("partition",
                                   {"--coverageFile=" + file,
                                    "--bandwidth=1",
                                    "--partitioner=anneal",
                                    "--objective=longest"})
                                  .out;
    EXPECT_THAT(table, HasSubstr("\nbreach                  4\n"));
    EXPECT_THAT(table, HasSubstr("\nlongest breach          1 shifts, optimal\n"));
}

TEST_F(PartitionScore, AnEffortThatHasNoEffectGetsANote)
{
    EXPECT_THAT(Call("partition", {"--effort=5"}).err, HasSubstr("--effort has no effect"));
    EXPECT_THAT(Call("partition", {"--timeLimit=5s", "--partitioner=random"}).err,
                HasSubstr("--timeLimit has no effect"));
    EXPECT_EQ(Call("partition", {"--effort=5", "--partitioner=greedy"}).err, "");
}

TEST_F(PartitionScore, EverySearchRunsANetworkToItsEnd)
{
    // The batteries differ, so the searches replan after each death.
    std::string sites = "id,x,y,battery\n";
    for (int i = 0; i < 14; ++i)
    {
        sites += std::to_string(i) + "," + std::to_string(i * 7 % 11) + "," +
                 std::to_string(i * 3 % 5) + "," + std::to_string(20 + 3 * i) + "\n";
    }
    WriteFile("sites.csv", sites);
    for (const Arguments& choice :
         std::vector<Arguments>{{"--partitioner=greedy"},
                                {"--partitioner=anneal"},
                                {"--partitioner=anneal", "--objective=max-subset"},
                                {"--partitioner=anneal", "--objective=longest"},
                                {"--partitioner=exact"}})
    {
        SCOPED_TRACE(choice.back());
        Arguments arguments{"--sensorFile=sites.csv",
                            "--targetFile=sites.csv",
                            "--range=3",
                            "--bandwidth=3",
                            "--shift=5min"};
        arguments.insert(arguments.end(), choice.begin(), choice.end());
        const Json run = CallForJson("run", arguments);
        EXPECT_EQ(run["stop_reason"], "end");
        EXPECT_NEAR(run["energy_used_j"], 14 * 20 + 3 * 91, 1e-6);
        EXPECT_EQ(run["planned_breach_rate"], CallForJson("partition", arguments)["breach_rate"]);
        for (const CsvRow& epoch : ReadCsv("results/epoch-log.csv"))
        {
            EXPECT_EQ(epoch.at("proved_bound"),
                      run["partitioner"] == "exact" ? epoch.at("planned_breach") : "");
        }
    }
}

} // namespace
} // namespace ns3::wsn
