// SPDX-License-Identifier: GPL-2.0-only

#include "version.h"

namespace ns3::wsn
{

std::string
GetVersion()
{
    return WSN_VERSION;
}

std::string
GetNs3Version()
{
    return WSN_NS3_VERSION;
}

std::string
NameRelease(const std::string& version, const std::string& ns3Version)
{
    return "wsn-coverage " + version + " on ns-" + ns3Version;
}

} // namespace ns3::wsn
