// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RESULT_JSON_H
#define WSN_RESULT_JSON_H

#include "helper/support/json.h"

#include "ns3/wsn-network.h"
#include "ns3/wsn-partition-result.h"

namespace ns3::wsn
{

/**
 * @param settings from DescribeSettings(), as the run started
 * @return the object of `run --json` and summary.json
 */
Json ToJson(const Network& network, const Json& settings);

/** @return the object of `partition --json` */
Json ToJson(const PartitionResult& result, const Json& settings);

} // namespace ns3::wsn

#endif // WSN_RESULT_JSON_H
