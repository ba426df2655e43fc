// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RANDOM_PARTITIONER_H
#define WSN_RANDOM_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * The baseline: shuffles the living sensors and deals them out to the subsets, blind to
 * coverage. Like the paper's heuristics, it keeps its partition until a sensor dies.
 */
class RandomPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_RANDOM_PARTITIONER_H
