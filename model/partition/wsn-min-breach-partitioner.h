// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MIN_BREACH_PARTITIONER_H
#define WSN_MIN_BREACH_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * MINBREACH (Cheng, Ruan and Wu 2005): starts with every sensor in every subset, and deletes
 * one membership at a time until what is left is a partition.
 *
 * As printed, the algorithm does not return a partition. doc/wsn-partitioners.rst gives our
 * reading.
 */
class MinBreachPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    void DoCheckSize(const ProblemSize& size) const override;
    bool ReusesSchedule() const override;
};

} // namespace ns3::wsn

#endif // WSN_MIN_BREACH_PARTITIONER_H
