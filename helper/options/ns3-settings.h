// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS3_SETTINGS_H
#define WSN_NS3_SETTINGS_H

#include <string>

namespace ns3::wsn
{

/**
 * Sets one of ns-3's global values, such as RngRun, or the default of an attribute, such as
 * ns3::wsn::SlottedLink::DataRate. ns-3 itself would read 1e3 as 1, and abort on 1x.
 *
 * @return false if there is none of that name
 * @throws std::invalid_argument if the text is no value for it
 */
bool SetNs3Value(const std::string& name, const std::string& text);

} // namespace ns3::wsn

#endif // WSN_NS3_SETTINGS_H
