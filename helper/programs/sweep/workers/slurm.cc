// SPDX-License-Identifier: GPL-2.0-only

#include "slurm.h"

#include "helper/input/tables/number-style.h"
#include "helper/output/output-folder.h"
#include "helper/support/process.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/replace.hpp>

#include <iostream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

namespace fs = std::filesystem;

/** No text of the user's goes in a directive, which sbatch reads by rules of its own. */
std::string
MakeScript(const SlurmArray& array)
{
    return "#!/bin/bash\n"
           "#SBATCH --job-name=wsn-sweep\n"
           "#SBATCH --array=" +
           array.tasks.Describe() +
           "\n"
           "#SBATCH --open-mode=append\n"
           "# Each task runs one shard of a sweep. To submit this again, give the sweep's command "
           "again.\n"
           "cd " +
           JoinForShell({fs::current_path()}) + " || exit\nexec " + JoinForShell(array.command) +
           R"( --shard="$SLURM_ARRAY_TASK_ID"/)" + std::to_string(array.shards) +
           (array.choosesJobs ? "" : R"( --jobs="${SLURM_CPUS_ON_NODE:-1}")") + "\n";
}

/** @return a log for each task, in Slurm's patterns. A task whose log it cannot open never runs. */
std::string
NameLogs(const std::string& folder)
{
    if (folder.find('\\') != std::string::npos) // which turns the patterns off
    {
        return boost::replace_all_copy(folder, R"(\)", R"(\\)") + "/tasks.log";
    }
    return boost::replace_all_copy(folder, "%", "%%") + "/%A_%a.log";
}

} // namespace

std::string
Submit(const SlurmArray& array, const fs::path& folder)
{
    OutputFolder files(folder, array.inputs);
    files.Open("slurm/job.sh") << MakeScript(array);
    const fs::path script = fs::absolute(files.Commit().front());

    std::vector<std::string> words{"sbatch",
                                   "--parsable",
                                   "--array=" + array.tasks.Describe(), // over the environment's
                                   "--output=" + NameLogs(script.parent_path())};
    words.insert(words.end(), array.options.begin(), array.options.end());
    words.push_back(script);
    Finished sbatch;
    try
    {
        sbatch = RunProcess(words, ".");
    }
    catch (const std::runtime_error& error)
    {
        throw std::invalid_argument(std::string("--slurm: ") + error.what() +
                                    "; on another batch system, use --shard");
    }
    const std::string said = JoinLastLines(sbatch.err, 3);
    const std::string line = JoinLastLines(sbatch.out, 1);
    std::string job = line.substr(0, line.find(';')); // a cluster's name may follow
    RefuseIf(!IsDigits(job), "--slurm: sbatch submitted no job: " + (said.empty() ? line : said));
    if (!sbatch.succeeded)
    {
        throw std::runtime_error("a task of Slurm job " + job + " failed; the logs are in " +
                                 Quote((folder / "slurm").string()) +
                                 ", and --merge names what is missing");
    }
    if (!said.empty())
    {
        std::cerr << "note: " << said << '\n';
    }
    return job;
}

} // namespace ns3::wsn
