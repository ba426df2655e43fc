// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWEEP_FOLDER_H
#define WSN_SWEEP_FOLDER_H

#include "helper/programs/sweep/grid/shard.h"
#include "helper/programs/sweep/grid/study.h"
#include "store.h"

#include <filesystem>
#include <optional>
#include <vector>

// The results of one output folder: results.sqlite, and in shards/ a ResultLog for each process
// that has made runs. Version 0.1 had a database there for each shard, and those are read
// too.

namespace ns3::wsn
{

/**
 * @param shards into how many it is split, or 0
 * @return what makes the study a folder's last
 */
StudyRecord MakeRecord(const Study& study, uint32_t shards);

/** @return how the logs of a shard start, or those of a sweep that is not split */
std::filesystem::path GetLogStem(const std::filesystem::path& folder,
                                 const std::optional<Shard>& shard);

/**
 * Copies the results of every file in shards/ into results.sqlite, and the record if there is one.
 * It passes over a file whose runs all have a result there.
 *
 * @return a copy of results.sqlite
 * @throws std::invalid_argument if a file has results for other settings, or for another content
 *         of an input file. No result has then been added.
 */
Store MergeResults(const std::filesystem::path& folder,
                   const Study& study,
                   const std::optional<StudyRecord>& record = std::nullopt);

/** @return which of the study's runs have a result, by their number */
std::vector<bool> FindDone(const Store& store, const Study& study);

/** @return the same, as far as a shard needs to know. It throws as MergeResults() does. */
std::vector<bool> FindDone(const std::filesystem::path& folder,
                           const Study& study,
                           const Shard& shard);

/**
 * @return the last study that any of the folder's files has recorded
 * @throws std::invalid_argument if there is none
 */
Study FindLastStudy(const std::filesystem::path& folder);

/** @return into how many shards the study was split when it was last given; else 0 */
uint32_t FindShardCount(const Store& store, const Study& study);

} // namespace ns3::wsn

#endif // WSN_SWEEP_FOLDER_H
