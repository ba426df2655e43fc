// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTITION_SCORE_H
#define WSN_PARTITION_SCORE_H

#include "ns3/wsn-partition-result.h"

namespace ns3::wsn
{

/** Fills in the measures and bounds of a result that has its input, partitioner and schedule. */
void ScorePartition(PartitionResult& result);

} // namespace ns3::wsn

#endif // WSN_PARTITION_SCORE_H
