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
    const Json settings = DescribeSettings(network);
    RefuseEndlessRun(settings["options"]);
    OutputFolder folder(request.out.empty() ? USUAL_OUT : request.out, request.deployment);
    RunFiles files(network, folder);
    DeploymentSaver saver(request);
    EnableExtras(files, request.extras);
    PrintNotes(values, network.GetNotes(), settings);
    Simulate(network);
    NoteDoubtfulLifetime(network, settings["options"]);
    const Json summary = files.Finish(settings);
    std::vector<std::string> paths = folder.Commit();
    saver.Write(network.GetDeployment(), paths);
    if (request.json)
    {
        std::cout << ToText(summary);
        return;
    }
    PrintHeading(std::cout, settings, network.GetDeployment());
    std::cout << network.GetSummary();
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
