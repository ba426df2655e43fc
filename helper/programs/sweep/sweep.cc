// SPDX-License-Identifier: GPL-2.0-only

#include "sweep.h"

#include "helper/programs/sweep/report/sweep-notes.h"
#include "helper/programs/sweep/report/sweep-report.h"
#include "helper/programs/sweep/store/folder-lock.h"
#include "helper/programs/sweep/store/stored-file.h"
#include "helper/programs/sweep/store/sweep-folder.h"
#include "helper/programs/sweep/workers/runner.h"
#include "helper/support/processors.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <optional>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint64_t MOST_JOBS = 4096;
constexpr std::size_t OVERVIEW_POINTS = 60;

/** The tables, the figures and the report. Opening them shows whether they may be written. */
class ReportFiles
{
  public:
    ReportFiles(const Study& study, const std::filesystem::path& folder)
        : m_study(study),
          m_path(folder),
          m_folder(folder, study.GetInputPaths()),
          m_report(m_folder.Open("report.html")),
          m_summary(m_folder.Open("summary.csv")),
          m_runs(m_folder.Open("runs.csv"))
    {
    }

    SweepResult Write(Store store, const PlotLayout& layout, const HostProgram& host)
    {
        SweepResult result{std::move(store)};
        result.digest = Tabulate(m_study, result.store, m_runs, m_summary);
        const Digest& digest = result.digest;
        const SweepReport report(m_study, digest);
        result.heading = report.DescribeStudy();
        result.overview = report.GetTables().MakeOverview(OVERVIEW_POINTS);
        result.tradeOff = report.GetTables().DescribeTradeOff();
        result.notes = ListNotes(m_study, result.store, digest, host);
        if (digest.runs.failed > 0)
        {
            result.fault =
                DescribeFailures(digest.runs.failed, m_study.CountRuns(), digest.failures[0]);
        }
        if (digest.runs.missing > 0)
        {
            result.fault +=
                (result.fault.empty() ? "" : "\n") + DescribeMissing(m_study, result.store, digest);
        }
        m_report << report.Write(layout, m_folder, result.notes);

        result.paths = m_folder.Commit();
        const bool figures = result.paths.size() > 3;
        result.paths.resize(3);
        result.paths.push_back(result.store.GetPath());
        if (figures)
        {
            result.paths.push_back(m_path / "figures" / "");
        }
        return result;
    }

  private:
    const Study& m_study;
    std::filesystem::path m_path;
    OutputFolder m_folder;
    std::ostream& m_report;
    std::ostream& m_summary;
    std::ostream& m_runs;
};

/** @return whether another process has merged more results since the store was read */
bool
IsOutdated(const Store& store)
{
    uint64_t results = 0;
    Inspect(store.GetPath(), [&](const Store& now) { results = now.CountResults(); });
    return results > store.CountResults();
}

} // namespace

uint32_t
ReadJobs(const OptionValues& values)
{
    if (values.count("jobs") == 0)
    {
        return CountProcessors();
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
    std::optional<ReportFiles> files(std::in_place, study, plan.folder);
    const FolderLock lock(plan.folder,
                          plan.jobs > 0 ? FolderLock::Extent::EVERYTHING
                                        : FolderLock::Extent::RESULTS);
    StudyOutcome outcome = plan.jobs > 0 ? RunStudy(plan.folder, study, plan.jobs, host)
                                         : StudyOutcome{MergeResults(plan.folder, study), 0};

    // These files may have taken the place of fuller ones, from a merge that started later.
    constexpr int MOST_WRITINGS = 3;
    for (int writings = 1;; ++writings)
    {
        SweepResult result = files->Write(std::move(outcome.results), layout, host);
        result.ran = outcome.ran;
        if (!IsOutdated(result.store))
        {
            return result;
        }
        if (writings == MOST_WRITINGS)
        {
            result.notes.emplace_back(
                "other commands keep adding to results.sqlite, so the tables "
                "and figures are behind it; merge again when they have ended");
            return result;
        }
        files.emplace(study, plan.folder);
        outcome.results = MergeResults(plan.folder, study);
    }
}

} // namespace ns3::wsn
