// SPDX-License-Identifier: GPL-2.0-only

#include "simulate.h"

#include "helper/output/progress-line.h"
#include "helper/scenario/node-placement.h"
#include "provenance.h"

#include "ns3/simulator.h"

#include <unistd.h>

#include <iostream>
#include <stdexcept>

namespace ns3::wsn
{

void
RefuseEndlessRun(const Json& options)
{
    const Json free = "0A";
    const bool listens = options["link"] == "lr-wpan" && options["rxCurrent"] != free;
    if (options["awakeCurrent"] == free && options["txCurrent"] == free && !listens &&
        options["failureMtbf"] == "none" &&
        (options["stop"] == "end" || options["stop"] == "first-death"))
    {
        throw std::invalid_argument("with --awakeCurrent and --txCurrent both 0 an awake sensor "
                                    "never dies; give --stop a time");
    }
}

void
EnableExtras(RunFiles& files, const ExtraFiles& extras)
{
    if (extras.packetLog)
    {
        files.EnablePacketLog();
    }
    if (extras.pcap)
    {
        files.EnablePcap();
    }
    if (extras.picture)
    {
        files.EnablePicture();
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
            DescribeSettings(deployment),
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
