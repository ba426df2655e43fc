// SPDX-License-Identifier: GPL-2.0-only

#include "helper/programs/sweep/store/stored-file.h"
#include "test/support/sweeps.h"
#include "test/support/test-files.h"

#include <sys/resource.h>
#include <sys/wait.h>

#include <csignal>
#include <fstream>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;
using testing::HasSubstr;

class Resume : public Sweeps
{
  protected:
    static constexpr const char* DATABASE = "results/results.sqlite";

    static uint64_t CountStored()
    {
        std::vector<fs::path> files = ListFiles("results/shards", {".runs"});
        files.emplace_back(DATABASE);
        Store all("");
        for (const fs::path& path : files)
        {
            Inspect(path, [&](const Store& store) { all.Absorb(store); });
        }
        return all.CountResults();
    }

    /** @return whether the process is there, and not just waiting to be reaped */
    static bool IsAlive(const std::string& process)
    {
        std::string field;
        std::ifstream("/proc/" + process + "/stat") >> field >> field >> field;
        return !field.empty() && field != "Z";
    }
};

TEST_F(Resume, AfterCtrlCOrKillOnlyWhatIsMissingIsRun)
{
    const Arguments grid{"--partitioner=Moody", "--runs=6", "--jobs=1"};
    CountRan({"--partitioner=Moody", "--runs=6", "--out=whole"});
    for (const int signal : {SIGINT, SIGTERM, SIGKILL})
    {
        for (const char* old : {"results", "calls", "hanging"})
        {
            fs::remove_all(old);
        }
        WriteFile("mood-4", "hang");
        const pid_t sweep = Start([&] { return Sweep(grid).status; });
        std::string worker;
        Await([&] { return static_cast<bool>(std::ifstream("hanging") >> worker); });
        Await([] { return CountStored() == 3; });
        ExpectRefusal(grid, "another sweep is at work in 'results'");
        ExpectRefusal({"--partitioner=Moody", "--shard=1/2"}, "another sweep is at work");
        kill(sweep, signal);
        const int status = Finish(sweep);
        EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == signal) << status;
        Await([&] { return !IsAlive(worker); });
        EXPECT_FALSE(fs::exists("results/runs.csv"));

        fs::remove("mood-4");
        EXPECT_EQ(CountRan(grid), 3U);
        EXPECT_EQ(ReadFile("calls"), "1\n2\n3\n4\n4\n5\n6\n");
        EXPECT_EQ(ReadRuns(), ReadRuns("whole"));
    }
}

TEST_F(Resume, AGridThatGrowsOrShrinksKeepsItsResults)
{
    EXPECT_EQ(CountRan({"--sensors=10,20", "--runs=2"}), 4U);
    const std::string first = ReadFile("results/runs.csv");
    EXPECT_EQ(CountRan({"--sensors=10,20", "--runs=3"}), 2U);
    EXPECT_EQ(CountRan({"--sensors=5:20:5", "--runs=3"}), 6U);
    EXPECT_EQ(CountRan({"--sensors=5:20:5", "--runs=3", "--bandwidth=4,10"}), 12U);
    CountRan({"--sensors=5:20:5", "--runs=3", "--bandwidth=4,10", "--out=fresh"});
    EXPECT_EQ(ReadRuns(), ReadRuns("fresh"));

    const Outcome outcome = Sweep({"--runs=2", "--sensors=1e1,20.0"});
    EXPECT_THAT(outcome.out, HasSubstr("made 0 of 4 runs"));
    EXPECT_THAT(outcome.err, HasSubstr("keeps 20 results from outside this grid"));
    EXPECT_EQ(ReadFile("results/runs.csv"), first); // the timings too

    EXPECT_EQ(Sweep({"--merge", "--mode=partition", "--sensors=10", "--runs=9"}).status, 1);
    CountRan({"--merge"});
    EXPECT_EQ(ReadFile("results/runs.csv"), first);

    RunSql(DATABASE, "UPDATE runs SET result = json_set(result, '$.version', '0.0.1')");
    EXPECT_THAT(Sweep({"--merge"}).err, HasSubstr("results from wsn-coverage 0.0.1 on ns-"));
}

TEST_F(Resume, ShardsOfAGrownGridRepeatNoRun)
{
    uint64_t ran = 0;
    for (const char* runs : {"--runs=2", "--runs=4"})
    {
        for (const char* shard : {"--shard=0/3", "--shard=1/3", "--shard=2/3"})
        {
            ran += CountRan({"--sensors=5:8", runs, shard});
        }
    }
    EXPECT_EQ(ran, 16U);
    EXPECT_EQ(CountRan({"--sensors=5:8", "--runs=5"}), 4U);
}

TEST_F(Resume, AMergeReadsAShardAgainOnlyWhileItLacksOneOfItsRuns)
{
    CountRan({"--sensors=4", "--runs=4", "--shard=1/2"});
    ASSERT_EQ(Sweep({"--merge"}).status, 1); // the other shard is missing

    // A line with a true checksum, which whoever reads it refuses.
    const std::string log = ListFiles("results/shards", {".runs"}).at(0);
    const std::string whole = ReadFile(log);
    WriteFile(log, whole + "2745614147 {}\n");
    EXPECT_THAT(Sweep({"--merge"}).err, HasSubstr("missing 2 of 4 runs"));
    RunSql(DATABASE, "DELETE FROM runs WHERE RngRun = 4");
    ExpectRefusal({"--merge"}, "is not a sweep's log");

    // A name that gives no shard stands for them all.
    fs::remove(log);
    WriteFile("results/shards/renamed.runs", whole);
    EXPECT_THAT(Sweep({"--merge"}).err, HasSubstr("missing 2 of 4 runs"));
}

TEST_F(Resume, EachPointHasItsFirstRunBeforeAnyHasItsSecond)
{
    CountRan({"--partitioner=Moody", "--sensors=4,5", "--runs=3", "--jobs=1"});
    EXPECT_EQ(ReadFile("calls"), "1\n1\n2\n2\n3\n3\n");
}

TEST_F(Resume, OtherSettingsAreRefusedAndChangeNothing)
{
    CountRan({"--sensors=10,20", "--battery=5J"});
    const std::string before = ReadFile(DATABASE) + ReadFile("results/runs.csv");
    ExpectRefusal({"--sensors=10,20", "--battery=6J"},
                  "--battery=5J, where this sweep has --battery=6J");
    ExpectRefusal({"--sensors=10,20"}, "--battery=5J, where this sweep has no --battery");
    ExpectRefusal({"--sensors=30", "--battery=5J"}, "--sensors=10,...");
    ExpectRefusal({"--sensors=10", "--battery=5J", "--RngSeed=2"}, "no --RngSeed");
    ExpectRefusal({"--sensors=10", "--battery=5J", "--mode=run"}, "--mode=partition");
    ExpectRefusal({"--sensors=10", "--battery=6J", "--shard=0/2"}, "other settings");
    EXPECT_EQ(ReadFile(DATABASE) + ReadFile("results/runs.csv"), before);

    CountRan({"--sensors=10", "--shard=0/2", "--out=mixed"});
    ExpectRefusal({"--sensors=20", "--shard=1/2", "--out=mixed"}, "other settings");
    CountRan({"--sensors=20", "--runs=2", "--shard=1/2", "--out=elsewhere"});
    fs::copy("elsewhere/shards", "mixed/shards");
    ExpectRefusal({"--merge", "--out=mixed"}, ".runs' holds results for other settings");
}

TEST_F(Resume, AnInputFileCountsByItsContent)
{
    const std::string map = "sensor,target\na,x\nb,y\n";
    WriteFile("map.csv", map);
    WriteFile("bad.csv", "sensor,target\na\n");
    EXPECT_EQ(Sweep({"--coverageFile=map.csv,bad.csv"}).status, 1);
    WriteFile("bad.csv", "sensor,target\na,x\n"); // nothing was made from it, so it may be mended
    EXPECT_EQ(CountRan({"--coverageFile=map.csv,bad.csv"}), 1U);

    WriteFile("map.csv", "sensor,target\na,x\nb,x\n");
    ExpectRefusal({"--coverageFile=map.csv,bad.csv"}, "'map.csv' has changed since the results");
    EXPECT_EQ(CountRan({"--coverageFile=" + WriteFile("moved.csv", map)}), 0U);
    EXPECT_EQ(ReadRuns().at(0).at("coverageFile"), "moved.csv");
    fs::remove("moved.csv");
    EXPECT_EQ(CountRan({"--merge"}), 0U);

    WriteFile("mood-2", "edit");
    const Outcome edited = Sweep(
        {"--coverageFile=map.csv", "--partitioner=Moody", "--runs=3", "--jobs=1", "--out=edited"});
    EXPECT_THAT(edited.err, HasSubstr("2 of 3 runs failed"));
    EXPECT_THAT(edited.err, HasSubstr("'map.csv' changed while the sweep was running"));

    ExpectRefusal({"--coverageFile=" + WriteFile("runs.csv", map), "--out=."}, "is an input file");
    EXPECT_EQ(ReadFile("runs.csv"), map);
}

TEST_F(Resume, ADatabaseThatIsNotOursToReadIsLeftAlone)
{
    CountRan({});
    RunSql(DATABASE, "PRAGMA user_version = 2");
    const std::string newer = ReadFile(DATABASE);
    ExpectRefusal({}, "is from a newer wsn-coverage: its format version is 2");
    ExpectRefusal({"--merge"}, "is from a newer wsn-coverage");
    EXPECT_EQ(ReadFile(DATABASE), newer);

    fs::remove(DATABASE);
    RunSql(DATABASE, "CREATE TABLE mine (x)");
    ExpectRefusal({}, "is another program's database");
    WriteFile(DATABASE, std::string(200, 'x'));
    ExpectRefusal({}, "is damaged, or is not a sweep's database");
    EXPECT_EQ(ReadFile(DATABASE), std::string(200, 'x'));

    WriteFile(DATABASE, ""); // as a sweep leaves it that is killed at once
    EXPECT_EQ(CountRan({}), 1U);
}

TEST_F(Resume, ADiskThatFillsUpLosesNothing)
{
    CountRan({"--sensors=4", "--runs=5"});
    const std::string before = ReadFile("results/runs.csv");
    const pid_t sweep = Start([] {
        const rlimit small{60'000, 60'000};
        setrlimit(RLIMIT_FSIZE, &small);
        const Outcome outcome = Sweep({"--sensors=4", "--runs=200"});
        WriteFile("said", outcome.err);
        return outcome.status;
    });
    EXPECT_EQ(WEXITSTATUS(Finish(sweep)), 1);
    EXPECT_THAT(ReadFile("said"), HasSubstr("is full; what it holds is safe"));
    EXPECT_EQ(ReadFile("results/runs.csv"), before);
    const uint64_t stored = CountStored();
    EXPECT_GE(stored, 5U);
    EXPECT_EQ(CountRan({"--sensors=4", "--runs=200"}), 200 - stored);
}

TEST_F(Resume, ARunThatFailsAgainHasItsNewMessage)
{
    WriteFile("mood-1", "throw");
    EXPECT_EQ(Sweep({"--partitioner=Moody", "--shard=0/1"}).status, 1);
    WriteFile("mood-1", "exit");
    EXPECT_THAT(Sweep({"--partitioner=Moody"}).err, HasSubstr("exited with status 0"));
}

TEST_F(Resume, AResultIsNeverReplaced)
{
    Store store("a.sqlite");
    const std::string key = "'); DROP TABLE runs; --";
    const auto add = [&](const std::string& result, const std::string& error) {
        store.Add(RunRecord{key, 1, result, error, "", "", ""});
        const RunRecord run = store.GetRuns(key, 1, 1).at(1);
        return run.result + "/" + run.error;
    };
    EXPECT_EQ(add("", "no"), "/no");
    EXPECT_EQ(add("first", ""), "first/");
    EXPECT_EQ(add("second", ""), "first/");
    EXPECT_EQ(add("", "no"), "first/");
}

// Every later release must pass this as it stands.
TEST_F(Resume, ADatabaseOfFormat1OpensAndGrows)
{
    fs::create_directory("results");
    RunSql(DATABASE, ReadFile(FindTestFile("helper/programs/sweep/store/format-1.sql")));
    EXPECT_EQ(Sweep({"--merge"}).status, 1);
    std::vector<CsvRow> rows = ReadCsv("results/runs.csv");
    ASSERT_EQ(rows.size(), 4U);
    EXPECT_EQ(rows[0].at("status"), "failed");
    EXPECT_EQ(rows[3].at("cycle_s"), "30");
    EXPECT_EQ(rows[3].at("RngRun"), "2");
    EXPECT_EQ(rows[3].at("solve_time_s"), "0.125");

    WriteFile("map.csv", "sensor,target\na,x\nb,x\n");
    EXPECT_EQ(CountRan({"--mode=run",
                        "--coverageFile=map.csv",
                        "--bandwidth=1",
                        "--battery=1J",
                        "--cycle=30s",
                        "--runs=3"}),
              1U);
    EXPECT_EQ(ReadCsv("results/runs.csv").at(1).at("solve_time_s"), "0.125");
}

TEST_F(Resume, AnOldResultGetsItsDeliveryRatioFromItsReports)
{
    fs::create_directory("results");
    RunSql(DATABASE, ReadFile(FindTestFile("helper/programs/sweep/store/format-1.sql")));
    RunSql(DATABASE,
           "UPDATE runs SET result = json_set(result, '$.reports_sent', 8, "
           "'$.reports_delivered', 2 * RngRun) WHERE result IS NOT NULL");
    Sweep({"--merge"});
    EXPECT_EQ(ReadCsv("results/summary.csv").at(1).at("delivery_ratio_mean"), "0.375");
}

} // namespace

} // namespace ns3::wsn
