// SPDX-License-Identifier: GPL-2.0-only

#include "folder-lock.h"

#include "helper/text/quantity.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

/**
 * Locks bytes of one empty file, in the way that network file systems honor too.
 * @param length 0 for all from the start on
 * @return the descriptor that holds the lock
 */
int
Lock(const std::filesystem::path& folder, off_t start, off_t length)
{
    const std::string name = Quote(folder.string());
    const int descriptor = open((folder / ".lock").c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (descriptor < 0)
    {
        throw std::invalid_argument("cannot write in the output folder " + name + ": " +
                                    std::strerror(errno));
    }
    struct flock range = {};
    range.l_type = F_WRLCK;
    range.l_whence = SEEK_SET;
    range.l_start = start;
    range.l_len = length;
    if (fcntl(descriptor, F_SETLK, &range) == 0)
    {
        return descriptor;
    }
    const int error = errno;
    close(descriptor);
    if (error == EACCES || error == EAGAIN)
    {
        throw std::invalid_argument("another sweep is at work in " + name +
                                    "; wait for it to end, or choose another --out");
    }
    throw std::invalid_argument("cannot lock " + name + " (" + std::strerror(error) +
                                "); choose an --out on a file system that has locks");
}

} // namespace

FolderLock::FolderLock(const std::filesystem::path& folder, Extent extent)
    : m_descriptor(Lock(folder, 0, extent == Extent::EVERYTHING ? 0 : 1))
{
}

FolderLock::FolderLock(const std::filesystem::path& folder, const Shard& shard)
    : m_descriptor(Lock(folder, off_t{shard.count} * Shard::MOST + shard.index, 1))
{
}

FolderLock::~FolderLock()
{
    close(m_descriptor);
}

} // namespace ns3::wsn
