// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DISJOINT_COVERS_PARTITIONER_H
#define WSN_DISJOINT_COVERS_PARTITIONER_H

#include "ns3/wsn-partitioner.h"

namespace ns3::wsn
{

/**
 * Finds as many disjoint covers as it can, whatever W is. A cover keeps within the breach limit,
 * and has no sensor that it could do without. The other sensors sleep until a death calls for them.
 * doc/wsn-partitioners.rst has the details.
 */
class DisjointCoversPartitioner final : public Partitioner
{
  public:
    static TypeId GetTypeId();

    PartitionerTraits GetTraits() const override;
    bool IgnoresBandwidth() const override;

  private:
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;

    std::vector<uint32_t> m_living; //!< at the last search
};

} // namespace ns3::wsn

#endif // WSN_DISJOINT_COVERS_PARTITIONER_H
