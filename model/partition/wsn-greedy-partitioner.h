// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GREEDY_PARTITIONER_H
#define WSN_GREEDY_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * Builds a partition in one pass: the largest sensors first, each into the subset where it newly
 * covers the most. It draws no random numbers. doc/searches.rst has the details.
 */
class GreedyPartitioner : public Partitioner
{
  public:
    static TypeId GetTypeId();

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_GREEDY_PARTITIONER_H
