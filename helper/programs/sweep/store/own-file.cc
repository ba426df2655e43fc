// SPDX-License-Identifier: GPL-2.0-only

#include "own-file.h"

#include "helper/support/quantity.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <random>
#include <stdexcept>

namespace ns3::wsn
{

namespace fs = std::filesystem;

OwnFile::OwnFile(const fs::path& stem, const std::string& extension)
{
    // Another process may remove the folder for as long as it is empty.
    constexpr int TRIES = 20;
    for (int tries = 0; m_descriptor < 0; ++tries)
    {
        const auto now = std::chrono::duration_cast<std::chrono::microseconds>(
            std::chrono::system_clock::now().time_since_epoch());
        m_path = stem.string() + "." + std::to_string(now.count()) + "-" +
                 std::to_string(std::random_device()()) + extension;
        if (mkdir(stem.parent_path().c_str(), 0777) != 0 && errno != EEXIST && tries == TRIES)
        {
            Fail();
        }
        m_descriptor = open(m_path.c_str(), O_RDWR | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
        if (m_descriptor < 0 && tries == TRIES)
        {
            Fail();
        }
    }
}

OwnFile::~OwnFile()
{
    close(m_descriptor);
}

const fs::path&
OwnFile::GetPath() const
{
    return m_path;
}

bool
OwnFile::IsAt(const fs::path& path) const
{
    // NFS asks its server when a file is opened, where stat() would be answered from a cache.
    const int descriptor = open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
    {
        return false;
    }
    struct stat own = {};
    struct stat found = {};
    const bool known = fstat(m_descriptor, &own) == 0 && fstat(descriptor, &found) == 0;
    close(descriptor);
    return known && own.st_dev == found.st_dev && own.st_ino == found.st_ino;
}

void
OwnFile::Append(std::string_view text) const
{
    while (!text.empty())
    {
        const ssize_t size = write(m_descriptor, text.data(), text.size());
        if (size < 0 && errno != EINTR)
        {
            Fail();
        }
        text.remove_prefix(std::max<ssize_t>(size, 0));
    }
}

void
OwnFile::Append(const OwnFile& other) const
{
    std::array<char, 1 << 16> chunk{};
    for (off_t done = 0;;)
    {
        const ssize_t size = pread(other.m_descriptor, chunk.data(), chunk.size(), done);
        if (size < 0)
        {
            other.Fail();
        }
        if (size == 0)
        {
            return;
        }
        Append({chunk.data(), static_cast<std::size_t>(size)});
        done += size;
    }
}

void
OwnFile::Sync() const
{
    if (fsync(m_descriptor) != 0 && errno != EINVAL) // which says that there is no such thing here
    {
        Fail();
    }
}

void
OwnFile::Fail() const
{
    const int error = errno;
    const std::string start = "cannot write " + Quote(m_path.string());
    if (error == ENOSPC || error == EDQUOT || error == EFBIG)
    {
        throw std::runtime_error(start + ", as the disk or your quota is full" + NOTHING_LOST);
    }
    throw std::runtime_error(
        start + ": " + (error == ESTALE ? "it was removed while in use" : std::strerror(error)));
}

void
SyncFolder(const fs::path& folder)
{
    if (const int descriptor = open(folder.c_str(), O_RDONLY | O_CLOEXEC); descriptor >= 0)
    {
        fsync(descriptor);
        close(descriptor);
    }
}

} // namespace ns3::wsn
