// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-deployment.h"

#include "helper/output/deployment-files.h"
#include "helper/programs/settings/provenance.h"
#include "helper/scenario/deployment-builder.h"

namespace ns3::wsn
{

std::vector<std::string>
SaveDeployment(const Deployment& deployment, const std::string& folder)
{
    Deployment whole = deployment;
    CompleteDeployment(whole);
    return DeploymentFiles(folder, whole.spec).Write(whole, DescribeSettings(Subject(whole)));
}

} // namespace ns3::wsn
