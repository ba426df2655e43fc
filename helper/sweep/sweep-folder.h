// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SWEEP_FOLDER_H
#define WSN_SWEEP_FOLDER_H

#include "shard.h"
#include "store.h"
#include "study.h"

#include <filesystem>
#include <vector>

// The databases of one output folder: results.sqlite, and a file for each shard. Whoever writes to
// one holds its FolderLock.

namespace ns3::wsn
{

constexpr const char* RESULTS_FILE = "results.sqlite";

/** A store that is ready for a study, and which of the study's runs need no doing. */
struct OpenStore
{
    Store store;
    std::vector<bool> done; //!< by the run's number
};

/**
 * Opens results.sqlite for a study, and copies every shard's results into it.
 *
 * @throws std::invalid_argument if a file has results for other settings, or for another content
 *         of an input file. No result has then been added.
 */
OpenStore OpenResults(const std::filesystem::path& folder, const Study& study);

/**
 * Makes the study the folder's last, before work on it starts.
 * @param shards into how many it is split, or 0
 */
void Record(Store& store, const Study& study, uint32_t shards);

/** Opens a shard's own file, and records the study. It throws as OpenResults() does. */
OpenStore OpenShard(const std::filesystem::path& folder, const Study& study, const Shard& shard);

/**
 * @return the last study that any of the folder's files has recorded
 * @throws std::invalid_argument if there is none
 */
Study FindLastStudy(const std::filesystem::path& folder);

/** @return into how many shards a study was last split; 0 if none ever was */
uint32_t FindShardCount(const Store& store);

} // namespace ns3::wsn

#endif // WSN_SWEEP_FOLDER_H
