// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EXACT_PARTITIONER_H
#define WSN_EXACT_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * Finds the least total breach, by weight, by column generation and branching, and proves it. If
 * its budget runs out first, it returns its best partition, and GetProvedBounds() says how far that
 * can be from the least. doc/wsn-partitioners.rst has the details.
 */
class ExactPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_EXACT_PARTITIONER_H
