// SPDX-License-Identifier: GPL-2.0-only

#include "simulate.h"

#include "helper/output/progress-line.h"
#include "helper/scenario/node-placement.h"
#include "helper/support/refusal.h"
#include "model/attribute-tools.h"
#include "parts.h"
#include "provenance.h"

#include "ns3/double.h"
#include "ns3/simulator.h"

#include <unistd.h>

#include <iostream>

namespace ns3::wsn
{

void
RefuseEndlessRun(const Network& network)
{
    const auto isFree = [&](const char* current) {
        return ReadFromParts(Subject(network),
                             MoteEnergyModel::GetTypeId(),
                             [&](const Object& mote) {
                                 return ReadAttribute<DoubleValue>(mote, current);
                             }) == 0.0;
    };
    RefuseIf(isFree("AwakeCurrent") && isFree("TxCurrent") &&
                 (!network.GetLink()->GetTraits().listens || isFree("RxCurrent")) &&
                 ReadAttribute<TimeValue>(*network.GetSensor(0), "FailureMtbf").IsZero() &&
                 ReadAttribute<TimeValue>(*network.GetScheduler(), "StopTime").IsZero(),
             "with --awakeCurrent and --txCurrent both 0 an awake sensor "
             "never dies; give --stop a time");
}

void
EnableExtras(RunFiles& files, const Request& request)
{
    for (const auto enable : request.extraFiles)
    {
        (files.*enable)();
    }
}

DeploymentSaver::DeploymentSaver(const Request& request)
    : m_request(request)
{
    if (!request.deploymentFolder.empty())
    {
        m_files.emplace(request.deploymentFolder, request.deployment);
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
Simulate(const Network& network)
{
    std::optional<ProgressLine> progress;
    if (isatty(STDERR_FILENO) != 0)
    {
        progress.emplace(network, std::cerr, std::chrono::milliseconds(250));
    }
    Simulator::Run();
}

} // namespace ns3::wsn
