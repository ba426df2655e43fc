// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_USE_H
#define WSN_RADIO_USE_H

#include "options.h"

// What a network's radios do and pay for, which decides the settings that bear on it. Each subject
// must be a network, and each reason is empty if the setting may have an effect.

namespace ns3::wsn
{

/** @return whether its router is one of ours, and will never have a choice to make */
bool IsRouterIdle(const Network& network);

/** @return whether it has a router that may send a report over a relay */
bool MayRelay(const Network& network);

/** @return why the transmit and receive currents have no effect */
std::string ExplainFirstOrder(const Subject& subject);

/** @return why what it costs to receive has none */
std::string ExplainNoListening(const Subject& subject);

/** @return why that attribute of the motes has none, for what the radios do and pay for */
std::string ExplainIdleRadioCost(const Subject& subject, const std::string& attribute);

} // namespace ns3::wsn

#endif // WSN_RADIO_USE_H
