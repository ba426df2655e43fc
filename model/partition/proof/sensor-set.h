// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SENSOR_SET_H
#define WSN_SENSOR_SET_H

#ifndef __SIZEOF_INT128__
#include <boost/multiprecision/cpp_int.hpp>
#endif

#include <cstddef>
#include <cstdint>

namespace ns3::wsn
{

/** A bit for each of up to MOST_SENSORS, in a numbering of the user's own. */
#ifdef __SIZEOF_INT128__
using SensorSet = __uint128_t;
#else
using SensorSet = boost::multiprecision::uint128_t;
#endif
constexpr std::size_t MOST_SENSORS = 128;

} // namespace ns3::wsn

#endif // WSN_SENSOR_SET_H
