// SPDX-License-Identifier: GPL-2.0-only

#include "commands.h"
#include "helper/output/provenance.h"
#include "helper/output/result-json.h"
#include "helper/output/tables.h"
#include "helper/run/notes.h"
#include "helper/run/simulate.h"

#include "ns3/wsn-run-log.h"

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
    RunLog log(network, request.out.empty() ? USUAL_OUT : request.out);
    DeploymentSaver saver(request);
    EnableExtras(log, request.extras);
    PrintNotes(values, network.GetNotes(), settings);
    Simulate(network);
    NoteDoubtfulLifetime(network, settings["options"]);
    std::vector<std::string> paths = log.Write();
    saver.Write(network.GetDeployment(), paths);
    if (request.json)
    {
        std::cout << ToText(ToJson(network, settings));
        return;
    }
    PrintHeading(std::cout, settings, network.GetDeployment());
    std::cout << network.GetSummary();
    PrintPaths(std::cout, paths);
}

} // namespace ns3::wsn
