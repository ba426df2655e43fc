// SPDX-License-Identifier: GPL-2.0-only

#include "timing-check.h"

#include <algorithm>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

void
CheckTiming(const Time& cycle, const Time& shift, const Time& window)
{
    std::ostringstream message;
    message.precision(12);
    if (cycle.IsZero() || shift.IsZero())
    {
        throw std::invalid_argument("the cycle and the shift must each last a step of ns-3's time "
                                    "resolution");
    }
    if (shift.GetTimeStep() % cycle.GetTimeStep() != 0)
    {
        message << "the shift (" << shift.GetSeconds()
                << " s) must be a whole number of cycles; the cycle is " << cycle.GetSeconds()
                << " s";
        throw std::invalid_argument(message.str());
    }
    if (window >= cycle)
    {
        message << "the cycle (" << cycle.GetSeconds() << " s) must be longer than the "
                << window.GetSeconds()
                << " s that its reports take; lengthen it, shrink the packetSize, or have fewer "
                   "slots or retries, or lower backoff exponents";
        throw std::invalid_argument(message.str());
    }
}

void
CheckRelayTiming(const Time& cycle, const Timetable& timetable, const Time& window)
{
    if (window < cycle)
    {
        return;
    }
    const std::vector<uint32_t>& hops = timetable.GetHops();
    std::ostringstream message;
    message.precision(12);
    message << "the cycle (" << cycle.GetSeconds() << " s) must be longer than the "
            << window.GetSeconds() << " s that its reports take: they need "
            << timetable.GetFrames().size() << " frames in " << timetable.GetSlotCount()
            << " slots, over routes of up to " << *std::max_element(hops.begin(), hops.end())
            << " hops; lengthen it, shrink the packetSize, or have more channels, a longer "
               "radioRange or less bandwidth";
    throw std::invalid_argument(message.str());
}

} // namespace ns3::wsn
