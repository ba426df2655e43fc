// SPDX-License-Identifier: GPL-2.0-only

#include "sweep-folder.h"

#include "helper/support/json.h"
#include "helper/support/quantity.h"
#include "results-file.h"
#include "stored-file.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <chrono>
#include <cstdlib>
#include <iterator>
#include <set>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;

constexpr const char* SHARDS = "shards";

std::vector<fs::path>
ListShardFiles(const fs::path& folder)
{
    return ListFiles(folder / SHARDS, {ResultLog::EXTENSION, ".sqlite"});
}

/** @return the start of a file's name, which those of one shard share */
std::string
NameShard(const fs::path& path)
{
    const std::string name = path.filename();
    return name.substr(0, name.find('.'));
}

std::set<std::string>
ListStudies(const Store& store)
{
    std::set<std::string> studies;
    for (const StudyRecord& record : store.GetStudies())
    {
        studies.insert(record.study);
    }
    return studies;
}

void
RefuseChangedFiles(const Store& store, const Study& stored, const Study& study)
{
    std::map<std::string, std::string> fingerprints;
    for (const Value& file : study.GetInputFiles())
    {
        fingerprints[file.spelling] = file.identity;
    }
    for (const Value& file : stored.GetInputFiles())
    {
        const auto now = fingerprints.find(file.spelling);
        RefuseIf(now != fingerprints.end() && now->second != file.identity &&
                     store.HasResultFor(ToLine(file.identity)),
                 Quote(file.spelling) + " has changed since the results in " +
                     Quote(store.GetPath()) +
                     " were made; put it back, move those results away, or choose another --out");
    }
}

/**
 * Keys keep the results of different settings apart in any case. This keeps a folder to one
 * question, so that its tables and figures are not replaced by those of another.
 */
void
RefuseOtherSettings(const Store& store, const Study& study)
{
    if (!store.HasResultFor(""))
    {
        return;
    }
    bool related = false;
    std::string disagreement;
    for (const StudyRecord& record : store.GetStudies())
    {
        const Study stored = Study::Load(record.study);
        RefuseChangedFiles(store, stored, study);
        const std::optional<std::string> found = FindDisagreement(stored, study);
        related = related || !found;
        disagreement = found.value_or("");
    }
    RefuseIf(
        !related && !disagreement.empty(),
        Quote(store.GetPath()) + " holds results for other settings: " + disagreement +
            "; choose another --out" +
            (boost::starts_with(disagreement, "--mode=") ? "" : ", or list the old values too"));
}

void
MarkDone(const Store& store, const Study& study, std::vector<bool>& done)
{
    const std::vector<uint64_t>& rngRuns = study.rngRuns;
    const uint64_t points = store.HasResultFor("") ? study.CountPoints() : 0;
    for (uint64_t point = 0; point < points; ++point)
    {
        for (const uint64_t rngRun : store.ListDone(study.GetKey(point)))
        {
            const auto found = std::lower_bound(rngRuns.begin(), rngRuns.end(), rngRun);
            if (found != rngRuns.end() && *found == rngRun)
            {
                done[point * rngRuns.size() + (found - rngRuns.begin())] = true;
            }
        }
    }
}

/** @param known the studies of results.sqlite, which has accepted any shard that has no others */
void
RefuseOtherShard(const Store& shard, const std::set<std::string>& known, const Study& study)
{
    const std::set<std::string> studies = ListStudies(shard);
    if (!std::includes(known.begin(), known.end(), studies.begin(), studies.end()))
    {
        RefuseOtherSettings(shard, study);
        return;
    }
    for (const std::string& stored : studies)
    {
        RefuseChangedFiles(shard, Study::Load(stored), study);
    }
}

/** @return the shard whose runs a file has, of a study that is split into so many; or else all */
Shard
FindShard(const fs::path& path, uint32_t count)
{
    const std::string name = NameShard(path);
    const Shard shard{static_cast<uint32_t>(std::strtoul(name.c_str(), nullptr, 10)), count};
    return shard.index < count && NameShard(GetLogStem("", shard)) == name ? shard : Shard();
}

/**
 * Reads only the file's studies, and adds when they were last given.
 * @param done FindDone() for the studies that results.sqlite has accepted, or empty until needed
 * @return whether every run that the file may hold has a result already
 */
bool
IsMerged(const fs::path& path, Store& results, std::map<std::string, std::vector<bool>>& done)
{
    const std::vector<StudyRecord> records = LoadStudies(path);
    for (const StudyRecord& record : records)
    {
        if (done.count(record.study) == 0)
        {
            return false;
        }
        std::vector<bool>& runs = done[record.study];
        if (runs.empty())
        {
            runs = FindDone(results, Study::Load(record.study));
        }
        const Shard shard = FindShard(path, record.shards);
        for (uint64_t run = shard.index; run < runs.size(); run += shard.count)
        {
            if (!runs[run])
            {
                return false;
            }
        }
        results.Add(record);
    }
    return !records.empty();
}

/** @return whether each run has the same number in both, and so belongs to the same shard */
bool
IsSameGrid(const Study& a, const Study& b)
{
    bool same = a.rngRuns == b.rngRuns && a.CountPoints() == b.CountPoints();
    for (uint64_t point = 0; same && point < a.CountPoints(); ++point)
    {
        same = a.GetKey(point) == b.GetKey(point);
    }
    return same;
}

} // namespace

StudyRecord
MakeRecord(const Study& study, uint32_t shards)
{
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    return {study.Save(),
            shards,
            std::chrono::duration_cast<std::chrono::microseconds>(now).count()};
}

fs::path
GetLogStem(const fs::path& folder, const std::optional<Shard>& shard)
{
    return folder / SHARDS /
           (shard ? std::to_string(shard->index) + "-of-" + std::to_string(shard->count) : "all");
}

Store
MergeResults(const fs::path& folder, const Study& study, const std::optional<StudyRecord>& record)
{
    return UpdateResults(folder, [&](Store& results) {
        RefuseOtherSettings(results, study);
        const std::set<std::string> known = ListStudies(results);
        std::map<std::string, std::vector<bool>> done;
        for (const std::string& accepted : known)
        {
            done[accepted] = {};
        }
        for (const fs::path& path : ListShardFiles(folder))
        {
            if (const auto shard = IsMerged(path, results, done) ? std::nullopt : LoadStore(path))
            {
                RefuseOtherShard(*shard, known, study);
                results.Absorb(*shard);
            }
        }
        if (record)
        {
            results.Add(*record);
        }
    });
}

std::vector<bool>
FindDone(const Store& store, const Study& study)
{
    std::vector<bool> done(study.CountRuns());
    MarkDone(store, study, done);
    return done;
}

std::vector<bool>
FindDone(const fs::path& folder, const Study& study, const Shard& shard)
{
    std::vector<bool> done(study.CountRuns());
    std::set<std::string> known;
    for (const fs::path& path : ListResultsFiles(folder))
    {
        Inspect(path, [&](const Store& results) {
            RefuseOtherSettings(results, study);
            MarkDone(results, study, done);
            known.merge(ListStudies(results));
        });
    }

    // Reading every shard's files is slow on a cluster, so a merge does that. Its own and the next
    // shard's catch most mistakes early.
    const std::vector<fs::path> files = ListShardFiles(folder);
    const std::string own = NameShard(GetLogStem(folder, shard));
    std::set<std::string> names;
    std::transform(files.begin(), files.end(), std::inserter(names, names.end()), NameShard);
    std::set<std::string> near{own, NameShard(GetLogStem(folder, std::nullopt))};
    if (!names.empty())
    {
        const auto next = names.upper_bound(own);
        near.insert(next != names.end() ? *next : *names.begin());
    }
    std::set<std::string> earlier;
    std::vector<fs::path> others;
    for (const fs::path& path : files)
    {
        if (near.count(NameShard(path)) == 0)
        {
            others.push_back(path);
            continue;
        }
        Inspect(path, [&](const Store& store) {
            RefuseOtherShard(store, known, study);
            MarkDone(store, study, done);
            earlier.merge(ListStudies(store));
        });
    }

    // When the grid grows, runs move between shards. With no merge since, only their files say
    // which are done.
    known.insert(study.Save());
    if (!std::includes(known.begin(), known.end(), earlier.begin(), earlier.end()))
    {
        for (const fs::path& path : others)
        {
            Inspect(path, [&](const Store& store) { MarkDone(store, study, done); });
        }
    }
    return done;
}

Study
FindLastStudy(const fs::path& folder)
{
    StudyRecord last;
    for (const auto list : {ListShardFiles, ListResultsFiles})
    {
        for (const fs::path& path : list(folder))
        {
            for (const StudyRecord& record : LoadStudies(path))
            {
                last = record.started >= last.started ? record : last;
            }
        }
    }
    RefuseIf(last.study.empty(),
             "--merge: there is no sweep in " + Quote(folder.string()) +
                 "; give its folder as --out");
    return Study::Load(last.study);
}

uint32_t
FindShardCount(const Store& store, const Study& study)
{
    uint32_t shards = 0;
    for (const StudyRecord& record : store.GetStudies())
    {
        shards = IsSameGrid(Study::Load(record.study), study) ? record.shards : shards;
    }
    return shards;
}

} // namespace ns3::wsn
