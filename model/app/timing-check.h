// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIMING_CHECK_H
#define WSN_TIMING_CHECK_H

#include "model/routing/timetable.h"

#include "ns3/nstime.h"

namespace ns3::wsn
{

/**
 * @param window how long a cycle's reports take on the link
 * @throws std::invalid_argument unless reports fit in a cycle and cycles fill a shift
 */
void CheckTiming(const Time& cycle, const Time& shift, const Time& window);

/**
 * @throws std::invalid_argument unless the timetable's slots, which take so long, fit in a cycle
 */
void CheckRelayTiming(const Time& cycle, const Timetable& timetable, const Time& window);

} // namespace ns3::wsn

#endif // WSN_TIMING_CHECK_H
