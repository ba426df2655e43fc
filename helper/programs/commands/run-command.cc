// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/progress-line.h"
#include "helper/output/slow-run-note.h"
#include "helper/output/tables.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/provenance.h"
#include "helper/scenario/node-placement.h"

#include "ns3/simulator.h"

#include <unistd.h>

#include <iostream>

namespace ns3::wsn
{

void
EnableExtras(RunFiles& files, const Request& request)
{
    for (const auto enable : request.extraFiles)
    {
        (files.*enable)();
    }
    if (!request.seriesStep.IsZero())
    {
        files.EnableSeries(request.seriesStep);
    }
}

DeploymentSaver::DeploymentSaver(const Request& request)
    : m_request(request)
{
    if (!request.deploymentFolder.empty())
    {
        m_files.emplace(request.deploymentFolder, request.deployment, request.inputFiles);
    }
}

void
DeploymentSaver::Write(const Deployment& deployment, std::vector<std::string>& paths)
{
    if (m_files)
    {
        const std::vector<std::string> more = m_files->Write(
            deployment,
            DescribeSettings(Subject(deployment)),
            LocateBaseStation(deployment, m_request.basePosition, m_request.baseLocation));
        paths.insert(paths.end(), more.begin(), more.end());
    }
}

void
Simulate(const Network& network, const std::string& regime)
{
    std::optional<ProgressLine> progress;
    std::string start = "note: " + (regime.empty() ? "" : regime + ": ");
    if (isatty(STDERR_FILENO) != 0)
    {
        progress.emplace(network, std::cerr, std::chrono::milliseconds(250));
        start.insert(0, WIPE_LINE);
    }
    SlowRunNote note(network, std::cerr, start);
    Simulator::Run();
}

void
Run(const OptionValues& values)
{
    const Request request = MakeRequest(values);
    const Network network = request.scenario.Install();
    const Json settings = DescribeSettings(Subject(network));
    RefuseEndlessRun(network);
    OutputFolder folder(request.out.empty() ? USUAL_OUT : request.out,
                        request.deployment,
                        request.inputFiles);
    RunFiles files(network, folder);
    DeploymentSaver saver(request);
    EnableExtras(files, request);
    PrintNotes(values, Subject(network));
    Simulate(network);
    NoteDoubtfulLifetime(network);
    const Json summary = files.Finish(settings);
    std::vector<std::string> paths = folder.Commit();
    saver.Write(network.GetDeployment(), paths);
    if (request.json)
    {
        std::cout << ToText(summary);
        return;
    }
    std::cout << network.GetSummary();
    PrintSetting(std::cout, BlankDefaults(settings, false), network.GetDeployment());
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
