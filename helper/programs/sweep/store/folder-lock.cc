// SPDX-License-Identifier: GPL-2.0-only

#include "folder-lock.h"

#include "helper/support/quantity.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

namespace
{

/** Bytes of one empty file. The first stands for results.sqlite, and each other for a shard. */
struct LockedRange
{
    short type;
    off_t start;
    off_t length; //!< 0 for all from the start on
};

constexpr LockedRange RESULTS_RANGE{F_RDLCK, 0, 1};
constexpr LockedRange SHARDS_RANGE{F_WRLCK, 1, 0};

/** @return the descriptor that holds the locks */
int
Lock(const std::filesystem::path& folder, const std::vector<LockedRange>& ranges)
{
    const std::string name = Quote(folder.string());
    const int descriptor = open((folder / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    RefuseIf(descriptor < 0,
             "cannot write in the output folder " + name + ": " + std::strerror(errno));
    for (const LockedRange& range : ranges)
    {
        struct flock request = {};
        request.l_type = range.type;
        request.l_whence = SEEK_SET;
        request.l_start = range.start;
        request.l_len = range.length;
        if (fcntl(descriptor, F_SETLK, &request) != 0 && (errno == EACCES || errno == EAGAIN))
        {
            close(descriptor);
            throw std::invalid_argument("another sweep is at work in " + name +
                                        "; wait for it to end, or choose another --out");
        }
    }
    return descriptor;
}

} // namespace

FolderLock::FolderLock(const std::filesystem::path& folder, Extent extent)
    : m_descriptor(extent == Extent::EVERYTHING ? Lock(folder, {RESULTS_RANGE, SHARDS_RANGE})
                                                : Lock(folder, {RESULTS_RANGE}))
{
}

FolderLock::FolderLock(const std::filesystem::path& folder, const Shard& shard)
    : m_descriptor(Lock(folder, {{F_WRLCK, off_t{shard.count} * Shard::MOST + shard.index, 1}}))
{
}

FolderLock::~FolderLock()
{
    close(m_descriptor);
}

} // namespace ns3::wsn
