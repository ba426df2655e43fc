// SPDX-License-Identifier: GPL-2.0-only

// The part of slurm.h that reads and writes lists of tasks.

#include "helper/programs/sweep/grid/shard.h"
#include "helper/support/quantity.h"
#include "slurm.h"

#include <cstdlib>
#include <sstream>

namespace ns3::wsn
{

namespace
{

/** Adds N, FIRST-LAST or FIRST-LAST:STEP. As with --shard, task N of N is shard 0. */
void
AddTasks(const std::string& text, uint32_t shards, TaskList& list)
{
    const std::size_t colon = text.find(':');
    const std::string range = text.substr(0, colon);
    const std::size_t dash = range.find('-');
    const uint64_t first = ParseCount(range.substr(0, dash), 0, shards);
    const uint64_t last =
        dash == std::string::npos ? first : ParseCount(range.substr(dash + 1), first, shards);
    const uint64_t step =
        colon == std::string::npos ? 1 : ParseCount(text.substr(colon + 1), 1, Shard::MOST);
    for (uint64_t task = first; task <= last; task += step)
    {
        list.shards.insert(task % shards);
    }
}

TaskList
ParseTaskList(const std::string& text, uint32_t shards)
{
    TaskList list;
    const std::size_t percent = text.find('%');
    if (percent != std::string::npos)
    {
        list.atOnce = ParseCount(text.substr(percent + 1), 0, Shard::MOST);
    }
    const std::string tasks = text.substr(0, percent);
    std::istringstream parts(tasks.empty() ? "1-" + std::to_string(shards) : tasks);
    for (std::string part; std::getline(parts, part, ',');)
    {
        AddTasks(part, shards, list);
    }
    return list;
}

} // namespace

std::string
TaskList::Describe() const
{
    std::string text;
    for (const uint32_t shard : shards)
    {
        if (shard == 0 || shards.count(shard - 1) == 0)
        {
            text += (text.empty() ? "" : ",") + std::to_string(shard);
        }
        else if (shards.count(shard + 1) == 0)
        {
            text += "-" + std::to_string(shard);
        }
    }
    return text + (atOnce > 0 ? "%" + std::to_string(atOnce) : "");
}

TaskList
TakeTaskList(std::vector<std::string>& options, uint32_t shards)
{
    const char* ambient = std::getenv("SBATCH_ARRAY_INX");
    std::string text = ambient != nullptr ? ambient : "";
    for (auto option = options.begin(); option != options.end();)
    {
        // sbatch takes -aLIST, -a LIST, --array=LIST and --array LIST, and a long name's start.
        const std::string name = option->substr(0, option->find('='));
        const bool brief = option->rfind("-a", 0) == 0;
        if (!brief && (name.size() < 4 || std::string("--array").rfind(name, 0) != 0))
        {
            ++option;
            continue;
        }
        const bool apart = *option == (brief ? "-a" : name);
        text = apart ? "" : option->substr(brief ? 2 : name.size() + 1);
        option = options.erase(option);
        if (apart && option != options.end())
        {
            text = *option;
            option = options.erase(option);
        }
        RefuseIf(text.empty(), "--array needs a list of tasks, such as 0-9%2");
    }
    return ForOption("array", [&] { return ParseTaskList(text, shards); });
}

} // namespace ns3::wsn
