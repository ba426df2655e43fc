// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WIDE_INTEGERS_H
#define WSN_WIDE_INTEGERS_H

#ifndef __SIZEOF_INT128__
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace ns3::wsn
{

#ifdef __SIZEOF_INT128__
using Int128 = __int128_t;
using Uint128 = __uint128_t;
#else
using Int128 = boost::multiprecision::int128_t;
using Uint128 = boost::multiprecision::uint128_t;
#endif

} // namespace ns3::wsn

#endif // WSN_WIDE_INTEGERS_H
