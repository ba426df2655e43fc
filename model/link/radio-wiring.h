// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RADIO_WIRING_H
#define WSN_RADIO_WIRING_H

#include "ns3/lr-wpan-csmaca.h"
#include "ns3/lr-wpan-net-device.h"
#include "ns3/spectrum-channel.h"
#include "ns3/wsn-ns3-compat.h"

#include <array>
#include <string>

namespace ns3::wsn
{

/**
 * The parts, addresses and callbacks of an 802.15.4 device that the link needs left as they are.
 */
using RadioWiring = std::array<uintptr_t, 23>;

/**
 * Takes the parts that the link installed, which the device may no longer have.
 * @param baseChannel that of a base station's radio; null for a sensor's
 */
RadioWiring TraceWires(LrWpanNetDevice& device,
                       LrWpanPhy& phy,
                       LrWpanMac& mac,
                       LrWpanCsmaCa& csma,
                       SpectrumChannel* baseChannel);

/** @return which setter has made the first difference, and why it must not be used */
std::string ExplainRewiring(const RadioWiring& before, const RadioWiring& now);

} // namespace ns3::wsn

#endif // WSN_RADIO_WIRING_H
