// SPDX-License-Identifier: GPL-2.0-only

#include "processors.h"

#ifdef __linux__
#include <sched.h>
#endif

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iterator>
#include <limits>
#include <sstream>
#include <string>
#include <thread>
#include <vector>

namespace ns3::wsn
{

namespace fs = std::filesystem;

namespace
{

/** @param controllers separated by commas */
bool
HasCpuController(const std::string& controllers)
{
    return ("," + controllers + ",").find(",cpu,") != std::string::npos;
}

/** The kernel writes a space in a mount's path as \040. */
fs::path
ReadMountPath(std::string text)
{
    for (std::size_t at = 0; (at = text.find('\\', at)) != std::string::npos; ++at)
    {
        const auto code =
            static_cast<char>(std::strtol(text.substr(at + 1, 3).c_str(), nullptr, 8));
        text.replace(at, 4, 1, code);
    }
    return text;
}

/** @return this process's group under version 2, or else under version 1's cpu controller */
std::optional<fs::path>
FindOwnGroup(const fs::path& root, bool version2)
{
    std::ifstream file(root / "proc/self/cgroup");
    std::string number;
    std::string controllers;
    std::string path;
    while (std::getline(file, number, ':') && std::getline(file, controllers, ':') &&
           std::getline(file, path))
    {
        if (version2 ? controllers.empty() : HasCpuController(controllers))
        {
            return path;
        }
    }
    return std::nullopt;
}

/** @return the folders of this process's groups, and of those above them that it can see */
std::vector<fs::path>
ListGroupFolders(const fs::path& root)
{
    std::vector<fs::path> folders;
    std::ifstream mounts(root / "proc/self/mountinfo");
    for (std::string line; std::getline(mounts, line);)
    {
        // The fourth field is the group that is mounted, and the fifth where. After a dash come
        // the type, the source and the options.
        std::istringstream stream(line);
        const std::vector<std::string> fields(std::istream_iterator<std::string>(stream), {});
        const auto dash = std::find(fields.begin(), fields.end(), "-");
        if (dash - fields.begin() < 5 || fields.end() - dash < 4 ||
            !(dash[1] == "cgroup2" || (dash[1] == "cgroup" && HasCpuController(dash[3]))))
        {
            continue;
        }
        const fs::path below = FindOwnGroup(root, dash[1] == "cgroup2")
                                   .value_or("")
                                   .lexically_relative(ReadMountPath(fields[3]));
        if (below.empty() || *below.begin() == "..")
        {
            continue;
        }
        folders.push_back(root / ReadMountPath(fields[4]).relative_path());
        for (const fs::path& name : below)
        {
            folders.push_back(folders.back() / name);
        }
    }
    return folders;
}

/** With no limit, version 2 has "max" for the quota, and version 1 has -1. */
std::optional<uint32_t>
ReadQuota(const fs::path& group)
{
    int64_t quota = 0;
    int64_t period = 0;
    if (!(std::ifstream(group / "cpu.max") >> quota >> period))
    {
        std::ifstream(group / "cpu.cfs_quota_us") >> quota;
        std::ifstream(group / "cpu.cfs_period_us") >> period;
    }
    if (quota <= 0 || period <= 0)
    {
        return std::nullopt;
    }
    return std::min<int64_t>((quota - 1) / period + 1, std::numeric_limits<uint32_t>::max());
}

} // namespace

std::optional<uint32_t>
FindProcessorQuota(const fs::path& root)
{
    std::optional<uint32_t> least;
    for (const fs::path& group : ListGroupFolders(root))
    {
        if (const std::optional<uint32_t> quota = ReadQuota(group))
        {
            least = std::min(*quota, least.value_or(*quota));
        }
    }
    return least;
}

uint32_t
CountProcessors(const fs::path& root)
{
    uint32_t count = std::max(1U, std::thread::hardware_concurrency());
#ifdef __linux__
    if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0)
    {
        count = CPU_COUNT(&allowed);
    }
#endif
    return std::min(count, FindProcessorQuota(root).value_or(count));
}

} // namespace ns3::wsn
