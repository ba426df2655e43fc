// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/schedule-file.h"
#include "test/support/same-results.h"
#include "test/support/sweeps.h"

#include "ns3/string.h"
#include "ns3/wsn-run-log.h"
#include "ns3/wsn-scenario-helper.h"

namespace ns3::wsn
{
namespace
{

using testing::ElementsAre;
using testing::HasSubstr;

class Given : public Sweeps
{
  protected:
    static GivenSchedule Read(const std::string& text)
    {
        return ReadScheduleFile(DecodeText("f", text), {"a", "b", "c", "d"});
    }

    /** @return the schedule as in `0.5:ab 0.5:` */
    static std::string Spell(const Schedule& schedule)
    {
        std::ostringstream text;
        for (const Subset& subset : schedule)
        {
            text << (&subset == schedule.data() ? "" : " ") << subset.share << ':';
            for (const uint32_t sensor : subset.sensors)
            {
                text << static_cast<char>('a' + sensor);
            }
        }
        return text.str();
    }

    static void ExpectReplay(Arguments arguments, const Arguments& planner)
    {
        Arguments planning = arguments;
        planning.insert(planning.end(), planner.begin(), planner.end());
        planning.emplace_back("--out=plan");
        const Json planned = CallForJson("partition", planning);
        arguments.insert(arguments.end(),
                         {"--partitioner=given", "--scheduleFile=plan/schedule.csv"});
        const Json replayed = CallForJson("partition", arguments);
        for (const char* key : {"schedule", "breach", "breach_rate", "planned_lifetime"})
        {
            EXPECT_EQ(replayed.at(key), planned.at(key)) << planner[0] << ' ' << key;
        }
    }
};

TEST_F(Given, ReplaysWhatEveryPartitionerWrites)
{
    const std::vector<Arguments> planners{
        {"--partitioner=minbreach"},
        {"--partitioner=relaxation", "--subsets=floor"},
        {"--partitioner=random", "--subsets=20"}, // some are empty
        {"--partitioner=greedy"},
        {"--partitioner=anneal", "--effort=0.01"},
        {"--partitioner=exact", "--effort=0.01"},
        {"--partitioner=disjoint-covers", "--effort=0.01"},
        {"--partitioner=max-lifetime"},
        {"--partitioner=max-lifetime", "--bandwidth=1"}, // no cover
        {"--partitioner=max-lifetime", "--breachRule=mean", "--breachLimit=0.2"},
        {"--partitioner=fixed-lifetime", "--lifetimeGoal=7", "--effort=0.01"},
        {"--partitioner=always-on"}};
    for (const Arguments& planner : planners)
    {
        ExpectReplay({"--sensors=14",
                      "--targets=12",
                      "--breachFactor=2.5",
                      "--bandwidth=3",
                      "--batterySpread=0.5"},
                     planner);
    }
}

TEST_F(Given, ReplaysAwkwardIds)
{
    WriteFile("map.csv",
              "sensor,target\n=1+1,x\n''-2,x\n'q,x\n\"a,\"\"b\",y\n\"NA\",y\n\" c \",y\nc,y\n"
              "007,z\n7,z\n\"#4\",z\n\"%5\",z\n\"=a # b\",z\n");
    ExpectReplay({"--coverageFile=map.csv", "--bandwidth=3"}, {"--partitioner=random"});
}

TEST_F(Given, ReadsTablesAsOtherProgramsSaveThem)
{
    const std::map<std::string, std::string> tables{
        {"subset,sensor\n1,a\n1,c\n2,b\n", "0.5:ac 0.5:b"},
        {"\xEF\xBB\xBFSensor;Subset;Share\r\na;2;0,75\r\nb;0;0,25\r\nc;2;0,75\r\n",
         "0.25:b 0.75:ac"},
        {"subset,share,sensor\n0,0.2,a\n0,,b\n1,0.8,\n", "0.2:ab 0.8:"},
        {"subset share sensor\n1.0000000e+00 1.0000000e+00 d\n", "1:d"},
        {"subset,share,sensor\n0,0.33,a\n1,0.33,b\n2,0.33,c\n", "0.333333:a 0.333333:b 0.333333:c"},
        {"subset,share,sensor\n0,0.667,a\n1,0.167,b\n2,0.167,c\n",
         "0.666334:a 0.166833:b 0.166833:c"},
        {"subset,share,sensor\n", ""}};
    for (const auto& [text, schedule] : tables)
    {
        EXPECT_EQ(Spell(Read(text).schedule), schedule) << text;
    }
    EXPECT_THAT(Read("subset,share,sensor\n0,0.66,a\n1,0.33,b\n").notes,
                ElementsAre(HasSubstr("sum to 0.99; they are taken as rounded")));
    EXPECT_THAT(
        Read("subset,time,sensor\n0,3,a\n").notes,
        ElementsAre("these columns of 'f' are ignored: 'time'", HasSubstr("shares are equal")));
}

TEST_F(Given, RefusesATableThatLeavesADoubt)
{
    const std::string header = "subset,share,sensor\n";
    const std::map<std::string, std::string> tables{
        {"0,1,a\n", "line 1: a schedule needs the header"},
        {header + "0,1,1\n", "line 2: the deployment has no sensor '1'; its ids run from 'a'"},
        {header + "0,1,a\n0,1,a\n", "line 3: subset 0 holds 'a' twice"},
        {header + "0,1,a\n0,1,\n", "line 3: subset 0 has a row with a blank sensor"},
        {header + "0,0.5,a\n0,0.4,b\n", "line 3: subset 0 has the share 0.4 here, and 0.5"},
        {header + "0,1,a\n1,,b\n", "line 3: subset 1 has no share"},
        {header + "0,,a\n2,,b\n", "line 3: there is no subset 1"},
        {header + "0,0.25,a\n1,0.25,b\n2,0.25,c\n", "sum to 0.75, not to 1"},
        {header + "0,0.6,a\n1,0.42,b\n", "sum to 1.02, not to 1"},
        {header + "0,-0.5,a\n", "line 2: share"},
        {header + "0.5,1,a\n", "line 2: subset"}};
    for (const auto& table : tables)
    {
        EXPECT_THAT([&] { Read(table.first); }, IsRefused(table.second));
    }
}

TEST_F(Given, ASubsetKeepsItsShareWhenItsSensorsAreDead)
{
    // Of each 2 h, a and c have 1.5 h, and last 32 rotations. b is then awake for the other half
    // hour alone, until its 96th rotation ends.
    WriteFile("s.csv", "subset,share,sensor\n0,0.75,a\n0,0.75,c\n1,0.25,b\n");
    Arguments arguments = OnPairs(WithTwoDayLives(
        {"--cycle=30min", "--onDeath=wait", "--partitioner=given", "--scheduleFile=s.csv"}));
    const Json run = CallForJson("run", arguments);
    EXPECT_NEAR(run["first_death_s"], 63.5 * 3600, 1e-3);
    EXPECT_EQ(run["lifetime_s"], 192 * 3600);
    EXPECT_EQ(run["coverage_lifetime_s"], 48 * 3600);
    EXPECT_NEAR(run["breach_rate"], (48 * 0.5 + 96) / 192, 1e-12);
    EXPECT_GT(run["skipped_cycles"], 0);

    Arguments unskipped = arguments;
    unskipped.insert(unskipped.end(), {"--skip=off", "--out=off"});
    EXPECT_THAT(Call("run", unskipped).err, HasSubstr("given does not plan anew after a death"));
    EXPECT_EQ(FindDifference("off", "results"), "");

    arguments.insert(arguments.end(), {"--bandwidth=1", "--subsets=2", "--program=s.csv"});
    EXPECT_THAT(Call("compare", arguments).err,
                testing::AllOf(HasSubstr("a subset of 2 sensors, more than W = 1"),
                               HasSubstr("--subsets has no effect"),
                               HasSubstr("--program has no effect")));
}

TEST_F(Given, TakesBackASensorThatJoins)
{
    ScenarioHelper scenario;
    scenario.SetRandomCoverage(3, 1, 1);
    scenario.SetPartitioner("given",
                            "ScheduleFile",
                            StringValue(WriteFile("s.csv", "subset,sensor\n0,s3\n0,s1\n1,s2\n")));
    PartitionResult result = scenario.Partition();
    result.input.living = {0};
    EXPECT_EQ(Spell(result.partitioner->Partition(result.input)), "0.5:a 0.5:");
    result.input.living = {0, 1, 2};
    result.input.map = CoverageMap(3, 1, {});
    EXPECT_EQ(Spell(result.partitioner->Partition(result.input)), "0.5:ca 0.5:b");
}

TEST_F(Given, ItsFileIsNeverOverwritten)
{
    const std::string table = "subset,sensor\n0,s1\n";
    const std::vector<Arguments> cases{
        {"partition", "schedule.csv", "--out=.", "--scheduleFile="},
        {"partition", "schedule.csv", "--out=.", "--ns3::wsn::GivenPartitioner::ScheduleFile="},
        {"partition", "sensors.csv", "--saveDeployment=.", "--scheduleFile="},
        {"run", "epoch-log.csv", "--out=.", "--scheduleFile="},
        {"compare", "frontier.csv", "--out=.", "--scheduleFile="},
        {"sweep", "runs.csv", "--out=.", "--scheduleFile="}};
    for (const Arguments& each : cases)
    {
        const std::string file = WriteFile(each[1], table);
        EXPECT_THAT(Call(each[0], {"--partitioner=given", each[2], each[3] + file}).err,
                    HasSubstr(file + "' is an input file"));
        EXPECT_EQ(ReadFile(file), table);
    }
    ScenarioHelper scenario;
    scenario.SetPartitioner("given", "ScheduleFile", StringValue("epoch-log.csv"));
    EXPECT_THAT([&] { RunLog(scenario.Install(), "."); }, IsRefused("is an input file"));
}

TEST_F(Given, ASweepChecksItsFileAndNoticesAChange)
{
    for (const std::string name : {"scheduleFile", "ns3::wsn::GivenPartitioner::ScheduleFile"})
    {
        std::filesystem::remove_all("results");
        const Arguments arguments = OnPairs({"--partitioner=given", "--" + name + "=s.csv"});
        WriteFile("s.csv", "subset,sensor\n0,e\n");
        ExpectRefusal(arguments, "line 2: the deployment has no sensor 'e'");
        WriteFile("s.csv", "subset,sensor\n0,a\n0,c\n1,b\n");
        EXPECT_EQ(CountRan(arguments), 1);
        EXPECT_EQ(ReadRuns().at(0).at("breach"), "1");
        WriteFile("s.csv", "subset,sensor\n0,a\n0,c\n1,d\n");
        ExpectRefusal(arguments, "'s.csv' has changed");
    }
}

} // namespace
} // namespace ns3::wsn
