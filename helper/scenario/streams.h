// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_STREAMS_H
#define WSN_STREAMS_H

#include <cstdint>

namespace ns3::wsn
{

/**
 * Each source of randomness has a fixed place in a scenario's block of ns-3 streams, so that no
 * choice of partitioner, bandwidth or link moves another's draws. Published results depend on
 * these numbers: take a free one for a new source, and never change one.
 */
enum StreamOffset : int64_t
{
    SENSOR_PLACEMENT_STREAM = 0,
    TARGET_PLACEMENT_STREAM = 1,
    COVERAGE_LINK_STREAM = 2,
    BATTERY_STREAM = 3,
    PARTITIONER_STREAMS = 1024, //!< and the 1023 after it
    ROUTER_STREAM = 2048,
    FAILURE_STREAMS = 1 << 20,  //!< one for each sensor
    HARVEST_STREAMS = 2 << 20,  //!< likewise
    EVENT_STREAMS = 3 << 20,    //!< one for each target
    LINK_STREAMS = 4 << 20,     //!< up to 8 << 20
    WAYPOINT_STREAMS = 9 << 20, //!< five for each target
    STREAM_BLOCK = 1 << 24,
};

/** Where the block starts without AssignStreams(): far from the numbers that scripts hand out. */
constexpr int64_t DEFAULT_FIRST_STREAM = int64_t{1} << 40;

} // namespace ns3::wsn

#endif // WSN_STREAMS_H
