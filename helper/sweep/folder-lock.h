// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FOLDER_LOCK_H
#define WSN_FOLDER_LOCK_H

#include "shard.h"

#include <filesystem>

namespace ns3::wsn
{

/**
 * Keeps other sweeps out of a folder, or out of one part of it, until this goes or the process
 * ends in any way. Worker processes do not inherit it.
 *
 * Each constructor throws std::invalid_argument if another process is at work there.
 */
class FolderLock
{
  public:
    enum class Extent
    {
        EVERYTHING,
        RESULTS, //!< results.sqlite and what is made from it, while shards may go on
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
