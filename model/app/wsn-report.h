// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REPORT_H
#define WSN_REPORT_H

#include "ns3/nstime.h"

namespace ns3::wsn
{

/** One packet's worth of samples, from a sensor to the base station. */
struct Report
{
    using TracedCallback = void (*)(const Report& report);

    uint32_t sensor{};
    uint32_t samples{}; //!< more than one if the sensor had to wait for its turn
    Time oldestSample;  //!< when it was taken; latency runs from here to the arrival
    uint32_t hops{1};   //!< of its route
};

} // namespace ns3::wsn

#endif // WSN_REPORT_H
