// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROVENANCE_H
#define WSN_PROVENANCE_H

#include "helper/support/json.h"

#include "ns3/wsn-network.h"
#include "ns3/wsn-partition-result.h"

#include <array>

namespace ns3::wsn
{

/** The options that are recorded as null unless the link is lr-wpan. */
constexpr std::array<const char*, 6> RADIO_OPTIONS{"acks",
                                                   "retries",
                                                   "txPower",
                                                   "rxSensitivity",
                                                   "propagation",
                                                   "baseStation"};

/**
 * Says what produced a result: `options`, `attributes`, the random streams and the versions.
 *
 * The options are read back from the objects, so they are right however they were set. Each is
 * spelled as the command line takes it, and one that had no effect is null. Ask before
 * Simulator::Destroy(), which takes the harvesters from their nodes.
 */
Json DescribeSettings(const Network& network);

/** @param volts what turned the sensor file's mAh into joules */
Json DescribeSettings(const PartitionResult& result, double volts);

/** The part of that which decides a deployment. */
Json DescribeSettings(const Deployment& deployment);

} // namespace ns3::wsn

#endif // WSN_PROVENANCE_H
