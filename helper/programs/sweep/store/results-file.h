// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RESULTS_FILE_H
#define WSN_RESULTS_FILE_H

#include "store.h"

#include <filesystem>
#include <functional>
#include <vector>

namespace ns3::wsn
{

constexpr const char* RESULTS_FILE = "results.sqlite";

/**
 * Puts a new results.sqlite, with more in it, in the place of a folder's old one.
 *
 * Any number of processes may do so at once, with no locks, and be killed at any point: what one
 * has added is never lost.
 *
 * @param add is given all that the folder's database holds, again if another process has added to
 *        that meanwhile. If it throws, nothing is changed.
 * @return a copy of the new content
 */
Store UpdateResults(const std::filesystem::path& folder, const std::function<void(Store&)>& add);

/** @return results.sqlite and any spares of it, which together hold all that was ever added */
std::vector<std::filesystem::path> ListResultsFiles(const std::filesystem::path& folder);

} // namespace ns3::wsn

#endif // WSN_RESULTS_FILE_H
