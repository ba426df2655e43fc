// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_INSTANCES_H
#define WSN_INSTANCES_H

#include "ns3/wsn-partitioner.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** A problem to partition. */
struct Instance
{
    std::string name;
    PartitionInput input;
};

/** @return the paper's random map at the breach factor f, the same on every repeat */
Instance DrawInstance(uint32_t sensors, uint32_t targets, uint32_t bandwidth, uint32_t f);

/**
 * @return the reference instances under WSN_DATA_DIR, or, if that is not set, twenty drawn ones
 * @throws std::invalid_argument if it is set, but they cannot be read
 */
std::vector<Instance> ListInstances();

} // namespace ns3::wsn

#endif // WSN_INSTANCES_H
