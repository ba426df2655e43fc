// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BANDWIDTH_H
#define WSN_BANDWIDTH_H

#include <cstdint>
#include <limits>

namespace ns3::wsn
{

/** The bandwidth W that lets every sensor report in every cycle. Adding to it overflows. */
inline constexpr uint32_t UNLIMITED_BANDWIDTH = std::numeric_limits<uint32_t>::max();

} // namespace ns3::wsn

#endif // WSN_BANDWIDTH_H
