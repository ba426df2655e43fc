// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PARTITION_CHECKS_H
#define WSN_PARTITION_CHECKS_H

#include "ns3/wsn-partitioner.h"

#include <string>

namespace ns3::wsn
{

/** @throws std::invalid_argument if the input contradicts itself */
void CheckInput(const PartitionInput& input);

/** @throws std::invalid_argument if the size, which that formula gives, is past the algorithm's
 * limit */
void CheckWork(const std::string& algorithm,
               const std::string& formula,
               double size,
               uint64_t limit);

/** @throws std::invalid_argument naming the partitioner and the first rule that it broke */
void CheckSchedule(const Schedule& schedule,
                   const PartitionInput& input,
                   bool ignoresBandwidth,
                   const std::string& partitioner);

/** @throws std::invalid_argument if the schedule itself refutes one of the bounds */
void CheckBounds(const ProvedBounds& bounds,
                 const Schedule& schedule,
                 const PartitionInput& input,
                 const std::string& partitioner);

} // namespace ns3::wsn

#endif // WSN_PARTITION_CHECKS_H
