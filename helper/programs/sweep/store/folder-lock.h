// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FOLDER_LOCK_H
#define WSN_FOLDER_LOCK_H

#include "helper/programs/sweep/grid/shard.h"

#include <filesystem>

namespace ns3::wsn
{

/**
 * Keeps other sweeps from making the same runs, until this goes or the process ends in any way.
 * Worker processes do not inherit it.
 *
 * It only saves work: where locks are missing, or do not reach other machines, all go ahead and no
 * result is harmed. Each constructor throws std::invalid_argument if it finds another at work.
 */
class FolderLock
{
  public:
    enum class Extent
    {
        EVERYTHING,
        RESULTS, //!< for a merge, which only version 0.1 keeps out, as it wrote in place
    };

    FolderLock(const std::filesystem::path& folder, Extent extent);
    FolderLock(const std::filesystem::path& folder, const Shard& shard);
    ~FolderLock();
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;

  private:
    int m_descriptor;
};

} // namespace ns3::wsn

#endif // WSN_FOLDER_LOCK_H
