// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RELAXATION_PARTITIONER_H
#define WSN_RELAXATION_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

#include <optional>

namespace ns3::wsn
{

/**
 * RELAXATION (Cheng, Ruan and Wu 2005): solves the linear relaxation of the paper's integer
 * program, and rounds the answer greedily. doc/wsn-partitioners.rst gives our reading.
 */
class RelaxationPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    /** @return the optimum of the last linear program solved, as a breach */
    std::optional<double> GetLpBreach() const;

    PartitionerTraits GetTraits() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    void DoCheckSize(const ProblemSize& size) const override;
    bool ReusesSchedule() const override;

    std::optional<double> m_lpBreach;
};

} // namespace ns3::wsn

#endif // WSN_RELAXATION_PARTITIONER_H
