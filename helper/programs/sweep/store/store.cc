// SPDX-License-Identifier: GPL-2.0-only

#include "store.h"

#include "helper/support/quantity.h"

#include <array>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** "WSNC", which marks the file as ours. */
constexpr int64_t APPLICATION_ID = 0x57534E43;

constexpr std::array<const char*, 3> TABLES{
    "CREATE TABLE studies (study TEXT NOT NULL, shards INTEGER NOT NULL, "
    "started_us INTEGER NOT NULL, PRIMARY KEY (study, shards))",
    "CREATE TABLE points (point INTEGER PRIMARY KEY, settings TEXT NOT NULL UNIQUE)",
    "CREATE TABLE runs (point INTEGER NOT NULL REFERENCES points, RngRun INTEGER NOT NULL, "
    "error TEXT, command TEXT, notes TEXT, program TEXT, result TEXT, "
    "PRIMARY KEY (point, RngRun), CHECK ((result IS NULL) <> (error IS NULL)))"};

constexpr const char* SELECT_RUNS = "SELECT settings, RngRun, result, error, command, notes, "
                                    "program FROM points JOIN runs USING (point)";

RunRecord
ReadRun(const Database::Rows& row)
{
    return {row.GetText(0),
            static_cast<uint64_t>(row.GetInteger(1)),
            row.GetText(2),
            row.GetText(3),
            row.GetText(4),
            row.GetText(5),
            row.GetText(6)};
}

std::optional<std::string>
OrNothing(const std::string& text)
{
    return text.empty() ? std::nullopt : std::optional(text);
}

/** @return whether the file is still without tables. @throws if it is not one that we can read */
bool
CheckFormat(const Database& database)
{
    Database::Rows row = database.Query("SELECT application_id, user_version, (SELECT count(*) "
                                        "FROM sqlite_master) FROM pragma_application_id, "
                                        "pragma_user_version");
    row.Next();
    const int64_t application = row.GetInteger(0);
    const int64_t version = row.GetInteger(1);
    if (application == 0 && version == 0 && row.GetInteger(2) == 0)
    {
        return true;
    }
    RefuseIf(application != APPLICATION_ID || version < 1,
             Quote(database.GetName()) + " is another program's database; choose another --out");
    Store::RefuseNewerFormat(database.GetName(), version);
    return false;
}

} // namespace

Store::Store(const std::string& path)
    : m_database("", Database::Access::SCRATCH, path)
{
    m_database.Execute("PRAGMA application_id = " + std::to_string(APPLICATION_ID));
    m_database.Execute("PRAGMA user_version = " + std::to_string(FORMAT_VERSION));
    for (const char* table : TABLES)
    {
        m_database.Execute(table);
    }
}

Store::Store(Database database)
    : m_database(std::move(database))
{
    if (CheckFormat(m_database))
    {
        *this = Store(GetPath());
    }
}

void
Store::RefuseNewerFormat(const std::string& path, int64_t version)
{
    RefuseIf(version > FORMAT_VERSION,
             Quote(path) + " is from a newer wsn-coverage: its format version is " +
                 std::to_string(version) + ", and this release reads up to " +
                 std::to_string(FORMAT_VERSION) + "; upgrade, or choose another --out");
}

const std::string&
Store::GetPath() const
{
    return m_database.GetName();
}

Store
Store::Copy() const
{
    Database copy("", Database::Access::SCRATCH, GetPath());
    copy.CopyFrom(m_database);
    return Store(std::move(copy));
}

void
Store::Save(const std::string& path) const
{
    Database(path, Database::Access::OWN, GetPath()).CopyFrom(m_database);
}

bool
Store::HasChanged() const
{
    return m_database.QueryInteger("SELECT total_changes()") > 0;
}

std::vector<StudyRecord>
Store::GetStudies() const
{
    std::vector<StudyRecord> studies;
    Database::Rows rows =
        m_database.Query("SELECT study, shards, started_us FROM studies ORDER BY started_us");
    while (rows.Next())
    {
        studies.push_back(
            {rows.GetText(0), static_cast<uint32_t>(rows.GetInteger(1)), rows.GetInteger(2)});
    }
    return studies;
}

uint64_t
Store::CountResults() const
{
    return m_database.QueryInteger("SELECT count(*) FROM runs WHERE error IS NULL");
}

bool
Store::HasResultFor(const std::string& text) const
{
    return m_database.QueryInteger("SELECT 1 FROM points CROSS JOIN runs USING (point) "
                                   "WHERE instr(settings, ?) AND error IS NULL",
                                   {text}) != 0;
}

std::vector<uint64_t>
Store::ListDone(const std::string& key) const
{
    std::vector<uint64_t> rngRuns;
    Database::Rows rows = m_database.Query(
        "SELECT RngRun FROM points JOIN runs USING (point) WHERE settings = ? AND error IS NULL",
        {key});
    while (rows.Next())
    {
        rngRuns.push_back(rows.GetInteger(0));
    }
    return rngRuns;
}

std::map<uint64_t, RunRecord>
Store::GetRuns(const std::string& key, uint64_t first, uint64_t last) const
{
    std::map<uint64_t, RunRecord> runs;
    Database::Rows rows = m_database.Query(
        std::string(SELECT_RUNS) + " WHERE settings = ? AND RngRun BETWEEN ? AND ?",
        {key, static_cast<int64_t>(first), static_cast<int64_t>(last)});
    while (rows.Next())
    {
        runs.emplace(rows.GetInteger(1), ReadRun(rows));
    }
    return runs;
}

void
Store::Add(const StudyRecord& study)
{
    m_database.Execute("INSERT INTO studies VALUES (?, ?, ?) ON CONFLICT (study, shards) DO "
                       "UPDATE SET started_us = excluded.started_us "
                       "WHERE studies.started_us < excluded.started_us",
                       {study.study, int64_t{study.shards}, study.started});
}

void
Store::Add(const RunRecord& run)
{
    m_database.Execute("INSERT OR IGNORE INTO points (settings) VALUES (?)", {run.key});
    m_database.Execute(
        "INSERT INTO runs SELECT point, ?, ?, ?, ?, ?, ? FROM points WHERE settings = ? "
        "ON CONFLICT (point, RngRun) DO UPDATE SET error = excluded.error, command = "
        "excluded.command, notes = excluded.notes, program = excluded.program, result = "
        "excluded.result WHERE runs.result IS NULL AND runs.error IS NOT excluded.error",
        {static_cast<int64_t>(run.rngRun),
         OrNothing(run.error),
         OrNothing(run.command),
         OrNothing(run.notes),
         OrNothing(run.program),
         OrNothing(run.result),
         run.key});
}

void
Store::Absorb(const Store& other)
{
    for (const StudyRecord& study : other.GetStudies())
    {
        Add(study);
    }
    for (Database::Rows rows = other.m_database.Query(SELECT_RUNS); rows.Next();)
    {
        Add(ReadRun(rows));
    }
}

} // namespace ns3::wsn
