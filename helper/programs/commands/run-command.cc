// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/tables.h"
#include "helper/programs/settings/notes.h"
#include "helper/programs/settings/provenance.h"
#include "helper/programs/settings/simulate.h"

#include <iostream>

namespace ns3::wsn
{

void
Run(const OptionValues& values)
{
    const Request request = MakeRequest(values);
    const Network network = request.scenario.Install();
    const Json settings = DescribeSettings(Subject(network));
    RefuseEndlessRun(network);
    OutputFolder folder(request.out.empty() ? USUAL_OUT : request.out, request.deployment);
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
