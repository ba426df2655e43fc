// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TASK_LIST_H
#define WSN_TASK_LIST_H

#include <cstdint>
#include <set>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** The tasks of a Slurm job array, each of which has the number of its shard. */
struct TaskList
{
    std::set<uint32_t> shards;
    uint64_t atOnce{}; //!< the most that may run at a time, or 0

    /** @return the list as sbatch's --array takes it */
    std::string Describe() const;
};

/**
 * Takes --array out of the user's options for sbatch, where it would overrule ours.
 *
 * @param shards into how many the sweep is split
 * @return the tasks that it names, or else SBATCH_ARRAY_INX does; without either, all
 * @throws std::invalid_argument if that is no list of these shards
 */
TaskList TakeTaskList(std::vector<std::string>& options, uint32_t shards);

} // namespace ns3::wsn

#endif // WSN_TASK_LIST_H
