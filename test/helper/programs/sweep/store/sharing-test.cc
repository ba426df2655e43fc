// SPDX-License-Identifier: GPL-2.0-only
//
// Processes that share a folder, in orders that chance would seldom find.

#include "helper/programs/sweep/store/result-log.h"
#include "helper/programs/sweep/store/results-file.h"
#include "helper/programs/sweep/store/stored-file.h"
#include "test/support/sweeps.h"
#include "test/support/test-files.h"

#include <sqlite3.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <utility>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;

class Sharing : public Sweeps
{
  protected:
    using Numbers = std::vector<uint64_t>;

    static RunRecord MakeRun(uint64_t rngRun)
    {
        return {"key", rngRun, "{}", "", "", "", ""};
    }

    static void Merge(uint64_t rngRun)
    {
        UpdateResults(".", [&](Store& store) { store.Add(MakeRun(rngRun)); });
    }

    static Numbers ListStored(const std::string& path = RESULTS_FILE)
    {
        Numbers rngRuns;
        Inspect(path, [&](const Store& store) { rngRuns = store.ListDone("key"); });
        return rngRuns;
    }

    static std::size_t CountLeftovers()
    {
        return ListFiles(".", {".draft", ".spare"}).size();
    }

    /** Writes what version 0.1 stored of RngRun 1 and 2, less the runs that fit a condition.
     */
    static void WriteFormat1(const std::string& path, const std::string& without)
    {
        fs::create_directories(fs::path(path).parent_path());
        RunSql(path,
               ReadFile(FindTestFile("helper/programs/sweep/store/format-1.sql")) +
                   "DELETE FROM runs WHERE " + without);
    }

    /** Kills a writer whose transaction has spoiled the file, but for its journal. */
    static void LeaveHotJournal(const std::string& path)
    {
        const std::string before = ReadFile(path);
        Finish(Start([&] {
            sqlite3* connection = nullptr;
            sqlite3_open(path.c_str(), &connection);
            sqlite3_exec(connection,
                         "PRAGMA cache_size = 1; BEGIN; DELETE FROM runs; INSERT INTO runs (point, "
                         "RngRun, result) VALUES (2, 3, zeroblob(1000000))",
                         nullptr,
                         nullptr,
                         nullptr);
            return std::raise(SIGKILL);
        }));
        ASSERT_NE(ReadFile(path).substr(0, before.size()), before);
        ASSERT_TRUE(fs::exists(path + "-journal"));
    }

    static uint64_t ResumeFormat1(const std::string& more)
    {
        WriteFile("map.csv", "sensor,target\na,x\nb,x\n");
        return CountRan({"--mode=run",
                         "--coverageFile=map.csv",
                         "--bandwidth=1",
                         "--battery=1J",
                         "--cycle=30s",
                         "--runs=3",
                         more});
    }

    /** The stored runs have timings that no new one would. */
    static void ExpectFormat1Kept()
    {
        const std::vector<CsvRow> rows = ReadCsv("results/runs.csv");
        ASSERT_EQ(rows.size(), 3U);
        EXPECT_EQ(rows[0].at("solve_time_s") + " " + rows[1].at("solve_time_s"), "0.125 0.125");
    }
};

TEST_F(Sharing, ASlowMergeKeepsWhatQuickerOnesHaveAdded)
{
    Merge(1);
    bool overtaken = false;
    UpdateResults(".", [&](Store& store) {
        store.Add(MakeRun(2));
        if (!std::exchange(overtaken, true))
        {
            Merge(3);
            Merge(4);
        }
    });
    EXPECT_EQ(ListStored(), (Numbers{1, 2, 3, 4}));
    EXPECT_EQ(CountLeftovers(), 0U);
}

TEST_F(Sharing, AMergeThatDiesAfterReplacingANewerFileLosesNothing)
{
    Finish(Start([] {
        int round = 0;
        UpdateResults(".", [&](Store& store) {
            if (++round == 2)
            {
                std::raise(SIGKILL);
            }
            store.Add(MakeRun(1));
            Merge(2);
        });
        return 0;
    }));
    ASSERT_EQ(ListStored(), Numbers{1});
    Merge(3);
    EXPECT_EQ(ListStored(), (Numbers{1, 2, 3}));

    for (const fs::path& draft : ListFiles(".", {".draft"}))
    {
        fs::last_write_time(draft, fs::last_write_time(draft) - std::chrono::hours(2));
    }
    Merge(4);
    EXPECT_EQ(CountLeftovers(), 0U);
}

TEST_F(Sharing, AMergeThatIsTakenForDeadStartsAgain)
{
    bool stalled = false;
    UpdateResults(".", [&](Store& store) {
        store.Add(MakeRun(1));
        if (!std::exchange(stalled, true))
        {
            const fs::path draft = ListFiles(".", {".draft"}).at(0);
            fs::last_write_time(draft, fs::last_write_time(draft) - std::chrono::hours(2));
            Merge(2);
        }
    });
    EXPECT_EQ(ListStored(), (Numbers{1, 2}));
}

TEST_F(Sharing, AMergeKeepsAUsersTablesAndPermissions)
{
    Merge(1);
    RunSql(RESULTS_FILE, "PRAGMA journal_mode = WAL; CREATE TABLE mine AS SELECT 7 AS x");
    const fs::perms shared = fs::perms::owner_all | fs::perms::group_write;
    fs::permissions(RESULTS_FILE, shared);
    Merge(2);
    EXPECT_EQ(ListStored(), (Numbers{1, 2}));
    EXPECT_EQ(Database(RESULTS_FILE, Database::Access::READ, "").QueryInteger("SELECT x FROM mine"),
              7);
    EXPECT_EQ(fs::status(RESULTS_FILE).permissions(), shared);
}

TEST_F(Sharing, ADatabaseThatCannotBeReachedIsNotTakenForAbsent)
{
    fs::create_symlink(RESULTS_FILE, RESULTS_FILE);
    EXPECT_THROW(Merge(1), std::runtime_error);
    EXPECT_TRUE(fs::is_symlink(RESULTS_FILE));
}

TEST_F(Sharing, ALogThatIsCutAnywhereGivesItsWholeLines)
{
    ResultLog log("shards/a", {"study", 2, 1});
    log.Add({MakeRun(1), MakeRun(2)});
    const std::string text = ReadFile(log.GetPath());
    const std::size_t first = text.rfind('\n', text.size() - 2);
    for (std::size_t size = 0; size <= text.size(); ++size)
    {
        EXPECT_EQ(ListStored(WriteFile("cut.runs", text.substr(0, size))).size(),
                  size < first ? 0U : (size < text.size() - 1 ? 1U : 2U))
            << size;
    }
    std::string holed = text;
    holed[first - 5] = '\0';
    EXPECT_EQ(ListStored(WriteFile("holed.runs", holed)), Numbers{2});

    fs::remove_all("shards");
    log.Add({MakeRun(3)});
    EXPECT_EQ(ListStored(log.GetPath()), (Numbers{1, 2, 3}));
}

// Every later release must pass these two as they stand.
TEST_F(Sharing, ShardsOfFormat1ResumeAndAreNeverWrittenTo)
{
    const std::string crashed = "results/shards/0-of-2.sqlite";
    const std::string ended = "results/shards/1-of-2.sqlite";
    WriteFormat1(crashed, "RngRun = 2");
    WriteFormat1(ended, "RngRun = 1");
    LeaveHotJournal(crashed);
    const auto readAll = [&] {
        return ReadFile(crashed) + ReadFile(crashed + "-journal") + ReadFile(ended);
    };
    const std::string before = readAll();

    EXPECT_EQ(ResumeFormat1("--shard=1/2"), 0U);
    EXPECT_EQ(ResumeFormat1("--shard=0/2"), 1U);
    EXPECT_EQ(CountRan({"--merge"}), 0U);
    ExpectFormat1Kept();
    EXPECT_TRUE(readAll() == before);
}

TEST_F(Sharing, AMergedDatabaseOfFormat1WithAHotJournalOpensWhole)
{
    const std::string path = "results/results.sqlite";
    WriteFormat1(path, "0");
    LeaveHotJournal(path);
    EXPECT_EQ(ResumeFormat1("--shard=1/2"), 0U);
    EXPECT_EQ(ResumeFormat1("--jobs=1"), 1U);
    ExpectFormat1Kept();

    // An old journal would spoil the new file for the next program that opens it.
    EXPECT_FALSE(fs::exists(path + "-journal"));
    const Database database(path, Database::Access::READ, path);
    EXPECT_EQ(database.QueryInteger("SELECT count(result) FROM runs"), 3);
    EXPECT_EQ(database.QueryInteger("PRAGMA user_version"), 1);
}

} // namespace

} // namespace ns3::wsn
