// SPDX-License-Identifier: GPL-2.0-only

#include "sweep-folder.h"

#include "helper/text/quantity.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <chrono>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;

constexpr const char* SHARDS = "shards";

std::vector<fs::path>
ListShardFiles(const fs::path& folder)
{
    std::vector<fs::path> files;
    if (fs::is_directory(folder / SHARDS))
    {
        for (const fs::path& path : fs::directory_iterator(folder / SHARDS))
        {
            // Copying a folder on macOS leaves a hidden twin of each file.
            if (path.extension() == ".sqlite" && path.filename().string()[0] != '.')
            {
                files.push_back(path);
            }
        }
    }
    std::sort(files.begin(), files.end());
    return files;
}

std::vector<fs::path>
ListFiles(const fs::path& folder)
{
    std::vector<fs::path> files = ListShardFiles(folder);
    if (fs::exists(folder / RESULTS_FILE))
    {
        files.push_back(folder / RESULTS_FILE);
    }
    return files;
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
        if (now != fingerprints.end() && now->second != file.identity &&
            store.HasResultFor('"' + file.identity + '"'))
        {
            throw std::invalid_argument(
                Quote(file.spelling) + " has changed since the results in " +
                Quote(store.GetPath()) +
                " were made; put it back, move those results away, or choose another --out");
        }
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
    if (!related && !disagreement.empty())
    {
        throw std::invalid_argument(
            Quote(store.GetPath()) + " holds results for other settings: " + disagreement +
            "; choose another --out" +
            (boost::starts_with(disagreement, "--mode=") ? "" : ", or list the old values too"));
    }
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
RefuseOtherShard(const fs::path& path, const std::set<std::string>& known, const Study& study)
{
    const Store shard(path, Store::Access::READ);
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

} // namespace

void
Record(Store& store, const Study& study, uint32_t shards)
{
    const auto now = std::chrono::system_clock::now().time_since_epoch();
    store.Add(StudyRecord{study.Save(),
                          shards,
                          std::chrono::duration_cast<std::chrono::microseconds>(now).count()});
}

OpenStore
OpenResults(const fs::path& folder, const Study& study)
{
    OpenStore open{{folder / RESULTS_FILE, Store::Access::WRITE},
                   std::vector<bool>(study.CountRuns())};
    RefuseOtherSettings(open.store, study);
    const std::set<std::string> known = ListStudies(open.store);
    const std::vector<fs::path> files = ListShardFiles(folder);
    for (const fs::path& path : files)
    {
        RefuseOtherShard(path, known, study);
    }
    for (const fs::path& path : files)
    {
        open.store.Absorb({path, Store::Access::READ});
    }
    MarkDone(open.store, study, open.done);
    return open;
}

OpenStore
OpenShard(const fs::path& folder, const Study& study, const Shard& shard)
{
    std::vector<bool> done(study.CountRuns());
    std::set<std::string> known;
    if (fs::exists(folder / RESULTS_FILE))
    {
        const Store results(folder / RESULTS_FILE, Store::Access::READ);
        RefuseOtherSettings(results, study);
        MarkDone(results, study, done);
        known = ListStudies(results);
    }

    // Reading every shard's file is slow on a cluster, so a merge does that. Its own and the next
    // catch most mistakes early.
    const fs::path file =
        folder / SHARDS /
        (std::to_string(shard.index) + "-of-" + std::to_string(shard.count) + ".sqlite");
    const std::vector<fs::path> files = ListShardFiles(folder);
    if (fs::exists(file))
    {
        RefuseOtherShard(file, known, study);
    }
    if (!files.empty())
    {
        const auto next = std::upper_bound(files.begin(), files.end(), file);
        RefuseOtherShard(next != files.end() ? *next : files.front(), known, study);
    }
    fs::create_directories(folder / SHARDS);
    OpenStore open{{file, Store::Access::WRITE}, std::move(done)};

    // When the grid grows, runs move between shards. With no merge since, only their files say
    // which are done.
    known.insert(study.Save());
    const std::set<std::string> own = ListStudies(open.store);
    if (!std::includes(known.begin(), known.end(), own.begin(), own.end()))
    {
        for (const fs::path& path : files)
        {
            MarkDone({path, Store::Access::READ}, study, open.done);
        }
    }
    MarkDone(open.store, study, open.done);
    Record(open.store, study, shard.count);
    return open;
}

Study
FindLastStudy(const fs::path& folder)
{
    StudyRecord last;
    for (const fs::path& path : ListFiles(folder))
    {
        for (const StudyRecord& record : Store(path, Store::Access::READ).GetStudies())
        {
            last = record.started >= last.started ? record : last;
        }
    }
    if (last.study.empty())
    {
        throw std::invalid_argument("--merge: there is no sweep in " + Quote(folder.string()) +
                                    "; give its folder as --out");
    }
    return Study::Load(last.study);
}

uint32_t
FindShardCount(const Store& store)
{
    uint32_t shards = 0;
    for (const StudyRecord& record : store.GetStudies())
    {
        shards = record.shards > 0 ? record.shards : shards;
    }
    return shards;
}

} // namespace ns3::wsn
