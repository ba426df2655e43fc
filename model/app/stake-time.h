// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STAKE_TIME_H
#define WSN_STAKE_TIME_H

#include "model/coverage/wide-integers.h"

namespace ns3::wsn
{

/**
 * Stakes times time steps, cycles or events. That takes over 100 bits, and rounding would lose a
 * light target beside a heavy one.
 */
using StakeTime = Int128;

} // namespace ns3::wsn

#endif // WSN_STAKE_TIME_H
