// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GREEDY_PARTITIONER_H
#define WSN_GREEDY_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * Builds a partition in one pass, by what each sensor newly covers in each subset. It draws no
 * random numbers. doc/wsn-partitioners.rst has the details.
 */
class GreedyPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_GREEDY_PARTITIONER_H
