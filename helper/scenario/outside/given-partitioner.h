// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_GIVEN_PARTITIONER_H
#define WSN_GIVEN_PARTITIONER_H

#include "outside-partitioner.h"

namespace ns3::wsn
{

/** Replays a schedule.csv. A subset keeps its place and its share, whoever is missing from it. */
class GivenPartitioner final : public OutsidePartitioner
{
  public:
    static TypeId GetTypeId();
    PartitionerTraits GetTraits() const override;

    /** Only if the file has a subset larger than W. */
    bool IgnoresBandwidth() const override;

  private:
    std::vector<std::string> DoIntroduce(const Deployment& deployment, uint32_t bandwidth) override;
    const std::string& GetPath() const override;
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;

    std::string m_path;
    Schedule m_schedule;
    std::optional<uint32_t> m_sensors; //!< of the deployment, once the file is read
    std::size_t m_largest{0};
    uint32_t m_bandwidth{UNLIMITED_BANDWIDTH};
};

} // namespace ns3::wsn

#endif // WSN_GIVEN_PARTITIONER_H
