// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/tables.h"
#include "helper/programs/settings/command.h"
#include "helper/programs/sweep/grid/study-reader.h"
#include "helper/programs/sweep/report/plot-layout.h"
#include "helper/programs/sweep/store/folder-lock.h"
#include "helper/programs/sweep/store/sweep-folder.h"
#include "helper/programs/sweep/sweep.h"
#include "helper/programs/sweep/workers/preflight.h"
#include "helper/programs/sweep/workers/runner.h"
#include "helper/programs/sweep/workers/slurm.h"
#include "helper/programs/sweep/workers/trial.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "helper/support/signals.h"
#include "helper/support/version.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/split.hpp>

#include <algorithm>
#include <iostream>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

using Arguments = std::vector<std::string>;

/** Batch systems count from 0 or from 1, so N/N is the same as 0/N. */
Shard
ParseShard(const std::string& text)
{
    const std::size_t slash = text.find('/');
    RefuseIf(slash == std::string::npos, Quote(text) + " is not I/N, such as 2/8");
    const uint64_t count = ParseCount(text.substr(slash + 1), 1, Shard::MOST);
    const uint64_t index = ParseCount(text.substr(0, slash), 0, count);
    return {static_cast<uint32_t>(index % count), static_cast<uint32_t>(count)};
}

class SweepCommand
{
  public:
    SweepCommand(const std::string& calledAs, const Arguments& arguments)
        : m_host(HostProgram::FindRunning(calledAs)),
          m_arguments(arguments.begin(), std::find(arguments.begin(), arguments.end(), "--")),
          m_forSbatch(arguments.begin() + static_cast<std::ptrdiff_t>(
                                              std::min(m_arguments.size() + 1, arguments.size())),
                      arguments.end()),
          m_values(ReadCommandLine(DescribeSweepCommand(), m_arguments)),
          m_output(MakeOutputRequest(m_values))
    {
    }

    void Execute() const
    {
        Arguments ways;
        for (const char* name : {"shard", "slurm", "merge", "once"})
        {
            const bool flag = name == std::string("merge") || name == std::string("once");
            if (Has(name) && (!flag || ForOption(name, [&] { return ParseFlag(Get(name)); })))
            {
                ways.emplace_back(name);
            }
        }
        if (ways.size() > 1)
        {
            throw std::invalid_argument("--" + ways[0] + " cannot go with --" + ways[1]);
        }
        const std::string way = ways.empty() ? "" : ways[0];
        RefuseIf(way != "slurm" && !m_forSbatch.empty(),
                 "what follows -- is for sbatch, so it needs --slurm");

        if (way == "once")
        {
            RunOnce();
        }
        else if (way == "merge")
        {
            Merge();
        }
        else if (way == "shard")
        {
            CompleteShard(ForOption("shard", [&] { return ParseShard(Get("shard")); }));
        }
        else if (way == "slurm")
        {
            SubmitArray(
                ForOption("slurm", [&] { return ParseCount(Get("slurm"), 1, Shard::MOST); }));
        }
        else
        {
            const uint32_t jobs = ReadJobs(m_values);
            Complete(ReadWork(), jobs);
        }
    }

  private:
    bool Has(const std::string& name) const
    {
        return m_values.count(name) > 0;
    }

    std::string Get(const std::string& name) const
    {
        return Has(name) ? m_values.at(name) : "";
    }

    Study ReadGrid() const
    {
        Arguments zips;
        boost::split(zips, Get("zip"), [](char c) { return c == '\0'; });
        zips.pop_back();
        return ReadStudy(m_values, zips);
    }

    /** @return the study, if there is a point in starting on it */
    Study ReadWork() const
    {
        Study study = ReadGrid();
        ForOption("plot", [&] { return PlotLayout(study, Get("plot")).CountPanels(); });
        RefuseHopelessStudy(study);
        return study;
    }

    void RunOnce() const
    {
        const Study study = ReadGrid();
        const uint64_t regimes = study.HasRegimes() ? GetLength(study.axes.back()) : 1;
        const uint64_t asked = study.CountCells() / regimes * study.rngRuns.size();
        RefuseIf(asked > 1,
                 std::string("--once makes one ") + (study.HasRegimes() ? "comparison" : "run") +
                     ", and these options ask for " + std::to_string(asked));
        OptionValues values = Prepare(study, regimes - 1); // the user's own regime is the last
        for (const char* name : {"out", "json"})
        {
            if (Has(name))
            {
                values[name] = Get(name);
            }
        }
        const auto alone = study.mode == "run" ? Run : Partition;
        (study.HasRegimes() ? Compare : alone)(values);
    }

    void Merge() const
    {
        const Study last = FindLastStudy(m_output.out);
        const bool given = std::any_of(m_values.begin(), m_values.end(), [](const auto& entry) {
            return ShapesStudy(entry.first);
        });
        Complete(given ? ReadGrid() : last, 0);
    }

    void Complete(const Study& study, uint32_t jobs) const
    {
        const SweepResult result = CarryOut(study, {m_output.out, jobs, Get("plot")}, m_host);
        for (const std::string& note : result.notes)
        {
            std::cerr << "note: " << note << '\n';
        }
        const RunCounts& runs = result.digest.runs;
        if (m_output.json)
        {
            PrintJson({{"runs", study.CountRuns()},
                       {"ran", result.ran},
                       {"done", runs.done},
                       {"failed", runs.failed},
                       {"missing", runs.missing},
                       {"written", result.paths}});
        }
        else
        {
            std::cout << result.heading << "\nmade " << result.ran << " of "
                      << CountOf(study.CountRuns(), "run") << " now\n";
            if (runs.done > 0)
            {
                std::cout << '\n' << ToPlainText(result.overview);
            }
            if (const uint64_t more = study.CountPoints() - result.overview.rows.size(); more > 0)
            {
                std::cout << "and " << CountOf(more, "more point") << ", which summary.csv lists\n";
            }
            if (!result.tradeOff.empty())
            {
                std::cout << '\n' << result.tradeOff << '\n';
            }
            PrintPaths(std::cout, result.paths);
        }
        if (!result.fault.empty())
        {
            std::cout.flush();
            throw std::runtime_error(result.fault);
        }
    }

    void CompleteShard(const Shard& shard) const
    {
        const uint32_t jobs = ReadJobs(m_values);
        const Study study = ReadWork();
        const OutputFolder folder(m_output.out, Arguments());
        const FolderLock lock(m_output.out, shard);
        const RunTally tally = RunShard(m_output.out, study, shard, jobs, m_host);
        if (m_output.json)
        {
            PrintJson({{"runs", tally.total},
                       {"ran", tally.ran},
                       {"done", tally.total - tally.failed},
                       {"failed", tally.failed},
                       {"missing", 0},
                       {"written", {tally.log}}});
        }
        else
        {
            std::cout << "shard " << shard.Describe() << ": made " << tally.ran << " of "
                      << CountOf(tally.total, "run") << " now\n";
            PrintPaths(std::cout, {tally.log});
            std::cout << "\nWhen every shard has ended:\n  " << DescribeMerge() << '\n'
                      << std::flush;
        }
        if (tally.firstFailure)
        {
            throw std::runtime_error(
                DescribeFailures(tally.failed, tally.total, *tally.firstFailure));
        }
    }

    void SubmitArray(uint64_t tasks) const
    {
        ReadJobs(m_values);
        const Study study = ReadWork();
        const auto shards = static_cast<uint32_t>(std::min(tasks, study.CountRuns()));
        SlurmArray array;
        array.shards = shards;
        array.command.push_back(m_host.GetPath());
        array.choosesJobs = Has("jobs");
        array.options = m_forSbatch;
        array.inputs = study.GetInputPaths();
        const TaskList allowed = TakeTaskList(array.options, shards);
        std::copy_if(
            m_arguments.begin(),
            m_arguments.end(),
            std::back_inserter(array.command),
            [](const std::string& argument) { return !boost::starts_with(argument, "--slurm="); });
        const std::vector<bool> done = Register(study, shards);
        if (std::find(done.begin(), done.end(), false) == done.end())
        {
            Complete(study, 0);
            return;
        }
        uint64_t missing = 0;
        TaskList unfinished;
        array.tasks.atOnce = allowed.atOnce;
        for (uint64_t run = 0; run < done.size(); ++run)
        {
            const uint32_t shard = run % shards;
            if (!done[run])
            {
                unfinished.shards.insert(shard);
            }
            if (!done[run] && allowed.shards.count(shard) > 0)
            {
                array.tasks.shards.insert(shard);
                ++missing;
            }
        }
        RefuseIf(missing == 0,
                 "--array names no task that has work left; those are " + unfinished.Describe());
        const std::string job = Submit(array, m_output.out);
        if (m_output.json)
        {
            PrintJson({{"runs", study.CountRuns()},
                       {"submitted", missing},
                       {"job", job},
                       {"tasks", array.tasks.shards.size()}});
            return;
        }
        std::cout << "submitted " << missing << " of " << CountOf(study.CountRuns(), "run")
                  << " as Slurm job " << job << ", in "
                  << CountOf(array.tasks.shards.size(), "task") << "\n\nWhen it has ended:\n  "
                  << DescribeMerge() << '\n';
    }

    /** Lets a merge know of the study even if no task starts. @return see FindDone() */
    std::vector<bool> Register(const Study& study, uint32_t shards) const
    {
        const OutputFolder folder(m_output.out, Arguments());
        const FolderLock lock(m_output.out, FolderLock::Extent::EVERYTHING);
        return FindDone(MergeResults(m_output.out, study, MakeRecord(study, shards)), study);
    }

    std::string DescribeMerge() const
    {
        Arguments arguments{"--merge", "--out=" + m_output.out};
        if (Has("plot"))
        {
            arguments.push_back("--plot=" + Get("plot"));
        }
        return m_host.DescribeSweep(arguments);
    }

    static void PrintJson(Json json)
    {
        json["version"] = GetVersion();
        json["ns3_version"] = GetNs3Version();
        std::cout << ToText(json);
    }

    HostProgram m_host;
    Arguments m_arguments;
    Arguments m_forSbatch;
    OptionValues m_values;
    Request m_output;
};

} // namespace

Command
DescribeSweepCommand()
{
    Command command{
        "sweep",
        "Makes many runs over a grid, with statistics and figures. Any option takes a list such\n"
        "as 2,4,8, and a numeric one a range FIRST:LAST:STEP such as 20:100:20. The same command\n"
        "again makes only the runs that are missing.",
        {"--sensors=20:60:20 --bandwidth=4,10 --battery=20J --runs=5",
         "--mode=partition --partitioner=minbreach,greedy --breachFactor=4,8 --runs=10"}};
    command.own = {
        {"mode",
         "run to simulate, partition to score one schedule, or compare to simulate four regimes",
         "run"},
        {"runs", "Runs at each point, with RngRun counting up from its value", "1"},
        {"zip",
         "Options that vary together, as in sensors,targets; repeat it for each group",
         "",
         true},
        {"plot", "The option along x, then the one whose values are the curves", ""},
        {"jobs", "Runs at a time; one for each core that it may use, unless given", ""},
        {"shard", "I/N: make only the I-th of N parts, into a file of its own", ""},
        {"slurm", "Submit this many shards as a job array; sbatch gets all that follows --", ""},
        {"merge", "Make no run: join the shards, report, and name what is missing", "false"},
        {"once", "Make one run in this process, as the program of its mode would", "false"}};
    command.takes = [](const Option& option) {
        return option.scope < Scope::OUTPUT || option.scope == Scope::METHOD || option.common;
    };
    command.takesLists = true;
    return command;
}

void
Sweep(const std::string& calledAs, const Arguments& arguments)
{
    const ScopedSignal onLimit(SIGXFSZ, SIG_IGN); // so that a write fails, with a message
    SweepCommand(calledAs, arguments).Execute();
}

} // namespace ns3::wsn
