// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_FILES_H
#define WSN_DEPLOYMENT_FILES_H

#include "csv.h"
#include "helper/support/json.h"
#include "output-folder.h"

#include "ns3/wsn-deployment.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The files of SaveDeployment(). Creating them early finds a bad folder before a long run. */
class DeploymentFiles
{
  public:
    DeploymentFiles(const std::string& folder,
                    const DeploymentSpec& inputs,
                    const std::vector<std::string>& otherInputs = {});

    /**
     * Puts the files in place, once.
     * @param baseStation where the user has put it, if anywhere
     * @return their paths
     */
    std::vector<std::string> Write(const Deployment& deployment,
                                   const Json& settings,
                                   std::optional<Point> baseStation = {});

  private:
    std::filesystem::path m_path;
    OutputFolder m_folder;
    CsvTable m_sensors;
    CsvTable m_targets;
    std::ostream& m_coverage;
    std::ostream& m_origin;
};

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_FILES_H
