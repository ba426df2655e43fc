// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAIR_FILE_H
#define WSN_PAIR_FILE_H

#include "ns3/wsn-deployment.h"

#include <string>

namespace ns3::wsn
{

/**
 * Reads a list of sensor,target links. A row with one side blank declares the other, with no
 * link. Sensors and targets are numbered in order of first appearance.
 *
 * @return a deployment with a map and ids
 */
Deployment ReadPairFile(const std::string& path);

} // namespace ns3::wsn

#endif // WSN_PAIR_FILE_H
