// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROCESSORS_H
#define WSN_PROCESSORS_H

#include <cstdint>
#include <filesystem>
#include <optional>

namespace ns3::wsn
{

/**
 * @param root under which /proc and the control groups are found
 * @return the least processor quota of this process's control groups and those above them, in
 *         processors, rounded up; nothing if there is none
 */
std::optional<uint32_t> FindProcessorQuota(const std::filesystem::path& root);

/** @return how many processors this process can keep busy, within its affinity and its quota */
uint32_t CountProcessors(const std::filesystem::path& root = "/");

} // namespace ns3::wsn

#endif // WSN_PROCESSORS_H
