// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_VERSION_H
#define WSN_VERSION_H

#include <string>

namespace ns3::wsn
{

/** @return this module's version */
std::string GetVersion();

/** @return the version of the ns-3 that it was built against */
std::string GetNs3Version();

/** @return our version and ns-3's, in words */
std::string NameRelease(const std::string& version, const std::string& ns3Version);

} // namespace ns3::wsn

#endif // WSN_VERSION_H
