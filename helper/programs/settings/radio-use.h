// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_USE_H
#define WSN_RADIO_USE_H

#include "options.h"

// What a network's radios do and pay for, which decides the settings that bear on it.

namespace ns3::wsn
{

/** @return whether it has a router that may send a report over a relay */
bool MayRelay(const Network& network);

/** @return why the transmit and receive currents have no effect; empty if they may have one */
std::string ExplainFirstOrder(const Subject& subject);

/** @return why what it costs to receive has no effect; likewise */
std::string ExplainNoListening(const Subject& subject);

} // namespace ns3::wsn

#endif // WSN_RADIO_USE_H
