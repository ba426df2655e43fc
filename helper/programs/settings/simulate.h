// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SIMULATE_H
#define WSN_SIMULATE_H

#include "helper/output/deployment-files.h"
#include "helper/output/run-files.h"
#include "options.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

/** @throws std::invalid_argument if the run would never end */
void RefuseEndlessRun(const Network& network);

/** Turns on the files that were asked for. */
void EnableExtras(RunFiles& files, const Request& request);

/** What --saveDeployment asks for, which may be nothing. */
class DeploymentSaver
{
  public:
    /** @throws std::invalid_argument if the folder cannot be written */
    explicit DeploymentSaver(const Request& request);

    /** Writes the files, and adds their paths to the list. */
    void Write(const Deployment& deployment, std::vector<std::string>& paths);

  private:
    const Request& m_request;
    std::optional<DeploymentFiles> m_files;
};

/** Runs the simulator, with a progress line if standard error is a terminal. */
void Simulate(const Network& network);

} // namespace ns3::wsn

#endif // WSN_SIMULATE_H
