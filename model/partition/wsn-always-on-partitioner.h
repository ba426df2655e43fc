// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ALWAYS_ON_PARTITIONER_H
#define WSN_ALWAYS_ON_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/** Keeps every living sensor awake, whatever W is: the network without a schedule. */
class AlwaysOnPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;
    bool IgnoresBandwidth() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_ALWAYS_ON_PARTITIONER_H
