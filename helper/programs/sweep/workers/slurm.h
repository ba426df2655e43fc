// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLURM_H
#define WSN_SLURM_H

#include "task-list.h"

#include <cstdint>
#include <filesystem>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** A sweep as a Slurm job array, in which each task runs one shard. */
struct SlurmArray
{
    uint32_t shards{};
    TaskList tasks;
    std::vector<std::string> command; //!< the program and its arguments, but for the shard
    bool choosesJobs{};               //!< whether they have --jobs
    std::vector<std::string> options; //!< the user's own, for sbatch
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
