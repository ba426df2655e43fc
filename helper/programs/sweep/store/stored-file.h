// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STORED_FILE_H
#define WSN_STORED_FILE_H

#include "result-log.h"

#include <array>
#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

// Reading the files of other processes, which may be writing, replacing or removing them. Nothing
// here changes such a file, or takes a lock.

namespace ns3::wsn
{

/** What SQLite adds to a database's name for the files without which it may not be whole. */
constexpr std::array<const char*, 2> JOURNAL_ENDINGS{"-journal", "-wal"};

/**
 * Shows what a database or a ResultLog holds, if it is there. If a database changes meanwhile, what
 * was seen may be wrong, and it is shown again.
 *
 * @return whether it is there
 * @throws std::invalid_argument if the file is something else, or of a newer format
 */
bool Inspect(const std::filesystem::path& path,
             const std::function<void(const Store&)>& look,
             ResultLog::Part part = ResultLog::Part::ALL);

/** @return a copy of what such a file holds; nothing if it is not there */
std::optional<Store> LoadStore(const std::filesystem::path& path);

/** @return its studies alone, which is quicker */
std::vector<StudyRecord> LoadStudies(const std::filesystem::path& path);

/** @return the files with one of the extensions, by name; none if there is no such folder */
std::vector<std::filesystem::path> ListFiles(const std::filesystem::path& folder,
                                             const std::vector<std::string>& extensions);

} // namespace ns3::wsn

#endif // WSN_STORED_FILE_H
