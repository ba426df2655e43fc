// SPDX-License-Identifier: GPL-2.0-only

#include "stored-file.h"

#include "helper/support/quantity.h"
#include "helper/support/temporary-folder.h"

#include <sys/stat.h>

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <thread>

namespace ns3::wsn
{

namespace fs = std::filesystem;

namespace
{

/**
 * @return a text that changes when SQLite writes to the file, or another takes its place; empty if
 *         there is none. A database's header counts its commits, and a journal's is random.
 */
std::string
TakeStamp(const std::string& path)
{
    std::string header(100, '\0');
    std::ifstream(path, std::ios::binary)
        .read(header.data(), static_cast<std::streamsize>(header.size()));
    struct stat status = {};
    if (stat(path.c_str(), &status) != 0)
    {
        if (errno == ENOENT || errno == ENOTDIR)
        {
            return "";
        }
        // To take it for absent would put a database without its results in its place.
        throw std::runtime_error("cannot read " + Quote(path) + ": " + std::strerror(errno));
    }
    return header + std::to_string(status.st_ino) + " " + std::to_string(status.st_size) + " " +
           std::to_string(status.st_mtime);
}

/** @return the stamps of a database and of its journals, by their endings, if they are there */
std::map<std::string, std::string>
TakeStamps(const std::string& path)
{
    std::map<std::string, std::string> stamps;
    for (const char* ending : {"", JOURNAL_ENDINGS[0], JOURNAL_ENDINGS[1]})
    {
        if (const std::string stamp = TakeStamp(path + ending); !stamp.empty())
        {
            stamps[ending] = stamp;
        }
    }
    return stamps;
}

void
InspectOnce(const std::string& path,
            const std::map<std::string, std::string>& stamps,
            const std::function<void(const Store&)>& look)
{
    if (stamps.size() == 1)
    {
        look(Store(Database(path, Database::Access::READ, path)));
        return;
    }
    // Version 0.1 wrote in place. Nothing shows whether the journal's writer is dead, so it
    // is a copy that is rolled back.
    const TemporaryFolder folder;
    const std::string copy = folder.GetPath() / "copy";
    for (const auto& entry : stamps)
    {
        fs::copy_file(path + entry.first, copy + entry.first);
        fs::permissions(copy + entry.first, fs::perms::owner_write, fs::perm_options::add);
    }
    look(Store(Database(copy, Database::Access::OWN, path)));
}

} // namespace

bool
Inspect(const fs::path& path, const std::function<void(const Store&)>& look, ResultLog::Part part)
{
    if (path.extension() == ResultLog::EXTENSION)
    {
        const std::optional<Store> store = ResultLog::Read(path, part);
        if (store)
        {
            look(*store);
        }
        return store.has_value();
    }
    const auto end = std::chrono::steady_clock::now() + std::chrono::minutes(1);
    while (std::chrono::steady_clock::now() < end)
    {
        const std::map<std::string, std::string> stamps = TakeStamps(path);
        if (stamps.count("") == 0)
        {
            return false;
        }
        try
        {
            InspectOnce(path, stamps, look);
            if (TakeStamps(path) == stamps)
            {
                return true;
            }
        }
        catch (const std::exception&)
        {
            if (TakeStamps(path) == stamps)
            {
                throw;
            }
        }
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
    throw std::runtime_error(
        "cannot read " + Quote(path.string()) +
        ", as another program keeps changing it; try again when that has ended");
}

std::optional<Store>
LoadStore(const fs::path& path)
{
    if (path.extension() == ResultLog::EXTENSION)
    {
        return ResultLog::Read(path, ResultLog::Part::ALL);
    }
    std::optional<Store> copy;
    return Inspect(path, [&](const Store& store) { copy = store.Copy(); }) ? std::move(copy)
                                                                           : std::nullopt;
}

std::vector<StudyRecord>
LoadStudies(const fs::path& path)
{
    std::vector<StudyRecord> studies;
    Inspect(
        path,
        [&](const Store& store) { studies = store.GetStudies(); },
        ResultLog::Part::STUDY);
    return studies;
}

std::vector<fs::path>
ListFiles(const fs::path& folder, const std::vector<std::string>& extensions)
{
    std::vector<fs::path> files;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
    {
        // Copying a folder on macOS leaves a hidden twin of each file.
        const fs::path& path = entry->path();
        if (std::count(extensions.begin(), extensions.end(), path.extension().string()) > 0 &&
            path.filename().string()[0] != '.')
        {
            files.push_back(path);
        }
    }
    if (std::error_code ignored;
        error && error != std::errc::no_such_file_or_directory && fs::is_directory(folder, ignored))
    {
        throw std::runtime_error("cannot read " + Quote(folder.string()) + ": " + error.message());
    }
    std::sort(files.begin(), files.end());
    return files;
}

} // namespace ns3::wsn
