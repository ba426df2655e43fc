// SPDX-License-Identifier: GPL-2.0-only

#include "sweep.h"

#include "folder-lock.h"
#include "helper/text/prose.h"
#include "helper/text/quantity.h"
#include "helper/text/version.h"
#include "runner.h"
#include "sweep-folder.h"
#include "sweep-report.h"
#include "workers.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <set>

namespace ns3::wsn
{

namespace
{

constexpr uint64_t MOST_JOBS = 4096;
constexpr std::size_t OVERVIEW_POINTS = 60;
constexpr std::size_t MOST_LINES = 10;

/** Names the runs that have neither a result nor a failure, and the shards that they belong to. */
std::string
DescribeMissing(const Study& study, const Store& store, const Digest& digest)
{
    const uint32_t shardCount = FindShardCount(store);
    std::set<uint64_t> shards;
    std::string lines;
    std::size_t points = 0;
    for (uint64_t point = 0; point < digest.points.size(); ++point)
    {
        if (digest.points[point].runs.missing == 0)
        {
            continue;
        }
        const auto stored =
            store.GetRuns(study.GetKey(point), study.rngRuns.front(), study.rngRuns.back());
        std::vector<uint64_t> missing;
        for (uint64_t r = 0; r < study.rngRuns.size(); ++r)
        {
            if (stored.count(study.rngRuns[r]) == 0)
            {
                missing.push_back(study.rngRuns[r]);
                shards.insert((point * study.rngRuns.size() + r) % std::max(shardCount, 1U));
            }
        }
        if (++points <= MOST_LINES)
        {
            const std::string where = study.Describe(point);
            lines +=
                "\n  " + where + (where.empty() ? "" : " ") + "RngRun " + DescribeNumbers(missing);
        }
    }
    std::string text = "missing " + std::to_string(digest.runs.missing) + " of " +
                       CountOf(study.CountRuns(), "run");
    if (shardCount > 0)
    {
        text += std::string(shards.size() > 1 ? ", from shards " : ", from shard ") +
                DescribeNumbers({shards.begin(), shards.end()}) + " of " +
                std::to_string(shardCount);
    }
    if (points > MOST_LINES)
    {
        lines += "\n  and some at " + CountOf(points - MOST_LINES, "more point") +
                 ", which summary.csv counts";
    }
    return text + "; the sweep's command makes them when it is given again:" + lines;
}

/** @return what a reader of the results should know */
std::vector<std::string>
ListNotes(const Study& study, const Store& store, const Digest& digest, const HostProgram& host)
{
    std::vector<std::string> notes;
    for (const auto& [note, runs] : digest.notes)
    {
        if (notes.size() == MOST_LINES)
        {
            notes.emplace_back("runs.csv has more notes");
            break;
        }
        notes.push_back("in " + CountOf(runs, "run") + ": " + note);
    }
    if (!digest.censored.empty())
    {
        notes.push_back(boost::join(digest.censored, ", ") +
                        ": at some points only some runs got that far before --stop; there is no "
                        "mean there, as theirs would be too low");
    }
    std::set<std::string> others = digest.versions;
    others.erase(NameRelease(GetVersion(), GetNs3Version()));
    if (!others.empty())
    {
        notes.push_back("results from " + boost::join(others, " and ") +
                        " are kept as they are; runs.csv has each run's versions");
    }
    const std::string& own = host.GetFingerprint();
    if (digest.programs.size() > 1 ||
        (!own.empty() && digest.runs.done > 0 && digest.programs.count(own) == 0))
    {
        notes.emplace_back(
            "some results are from another program, or another build of this one; if "
            "its code has changed, choose another --out");
    }
    if (const uint64_t stored = store.CountResults(); stored > digest.runs.done)
    {
        notes.push_back("results.sqlite keeps " + CountOf(stored - digest.runs.done, "result") +
                        " from outside this grid, which the tables and figures leave out");
    }
    if (study.rngRuns.size() == 1)
    {
        notes.emplace_back("one run a point gives no confidence intervals; add --runs=30");
    }
    return notes;
}

} // namespace

uint32_t
ReadJobs(const OptionValues& values)
{
    if (values.count("jobs") == 0)
    {
        return Workers::CountProcessors();
    }
    return ForOption("jobs", [&] { return ParseCount(values.at("jobs"), 1, MOST_JOBS); });
}

std::string
DescribeFailures(uint64_t failed, uint64_t total, const RunRecord& first)
{
    return std::to_string(failed) + " of " + CountOf(total, "run") +
           " failed; the first, and the command that repeats it:\n  " + first.error + "\n  " +
           first.command;
}

SweepResult
CarryOut(const Study& study, const SweepPlan& plan, const HostProgram& host)
{
    const PlotLayout layout = ForOption("plot", [&] { return PlotLayout(study, plan.plot); });
    std::vector<std::string> inputs;
    for (const Value& file : study.GetInputFiles())
    {
        inputs.push_back(file.text);
    }
    OutputFolder folder(plan.folder, inputs);
    std::ostream& reportFile = folder.Open("report.html");
    std::ostream& summaryFile = folder.Open("summary.csv");
    std::ostream& runsFile = folder.Open("runs.csv");
    const FolderLock lock(plan.folder,
                          plan.jobs > 0 ? FolderLock::Extent::EVERYTHING
                                        : FolderLock::Extent::RESULTS);
    OpenStore open = OpenResults(plan.folder, study);
    if (plan.jobs > 0)
    {
        Record(open.store, study, 0);
    }

    SweepResult result;
    result.ran = plan.jobs > 0 ? RunMissing(study, {}, open, plan.jobs, host).ran : 0;
    result.digest = Tabulate(study, open.store, runsFile, summaryFile);
    const Digest& digest = result.digest;
    const SweepReport report(study, digest);
    result.heading = report.DescribeStudy();
    result.overview = report.MakeOverview(OVERVIEW_POINTS);
    result.notes = ListNotes(study, open.store, digest, host);
    if (digest.runs.failed > 0)
    {
        result.fault = DescribeFailures(digest.runs.failed, study.CountRuns(), digest.failures[0]);
    }
    if (digest.runs.missing > 0)
    {
        result.fault +=
            (result.fault.empty() ? "" : "\n") + DescribeMissing(study, open.store, digest);
    }
    reportFile << report.Write(layout, folder, result.notes);

    result.paths = folder.Commit();
    const bool figures = result.paths.size() > 3;
    result.paths.resize(3);
    result.paths.push_back(open.store.GetPath());
    if (figures)
    {
        result.paths.push_back(plan.folder / "figures" / "");
    }
    return result;
}

} // namespace ns3::wsn
