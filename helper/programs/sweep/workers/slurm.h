// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLURM_H
#define WSN_SLURM_H

#include <cstdint>
#include <filesystem>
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

/** A sweep as a Slurm job array, in which each task runs one shard. */
struct SlurmArray
{
    uint32_t shards{};
    TaskList tasks;
    std::vector<std::string> command; //!< the program and its arguments, but for the shard
    bool choosesJobs{};               //!< whether they have --jobs
    std::vector<std::string> options; //!< the user's own, for sbatch
    std::vector<std::string> inputs;  //!< which the script must not overwrite
};

/**
 * Writes slurm/job.sh in the folder and submits it.
 *
 * @return the job's number
 * @throws std::invalid_argument if there is no sbatch, or it refuses
 * @throws std::runtime_error if it was told to wait, and a task failed
 */
std::string Submit(const SlurmArray& array, const std::filesystem::path& folder);

} // namespace ns3::wsn

#endif // WSN_SLURM_H
