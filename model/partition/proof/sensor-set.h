// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SENSOR_SET_H
#define WSN_SENSOR_SET_H

#include "model/coverage/wide-integers.h"

#include <cstddef>
#include <cstdint>

namespace ns3::wsn
{

/** A bit for each of up to MOST_SENSORS, in a numbering of the user's own. */
using SensorSet = Uint128;
constexpr std::size_t MOST_SENSORS = 128;

} // namespace ns3::wsn

#endif // WSN_SENSOR_SET_H
