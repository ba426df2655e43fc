// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAKE_TIME_H
#define WSN_STAKE_TIME_H

#ifndef __SIZEOF_INT128__
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace ns3::wsn
{

/**
 * Stakes times time steps, cycles or events. That takes over 100 bits, and rounding would lose a
 * light target beside a heavy one.
 */
#ifdef __SIZEOF_INT128__
using StakeTime = __int128_t;
#else
using StakeTime = boost::multiprecision::int128_t;
#endif

} // namespace ns3::wsn

#endif // WSN_STAKE_TIME_H
