// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ANNEAL_PARTITIONER_H
#define WSN_ANNEAL_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * Improves the greedy partition, or the last epoch's, by simulated annealing on swaps. It supports
 * every objective. doc/wsn-partitioners.rst has the details.
 */
class AnnealPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
    bool SupportsObjective(Objective objective) const override;
};

} // namespace ns3::wsn

#endif // WSN_ANNEAL_PARTITIONER_H
