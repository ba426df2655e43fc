// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_EXTERNAL_PARTITIONER_H
#define WSN_EXTERNAL_PARTITIONER_H

#include "helper/support/coprocess.h"
#include "outside-partitioner.h"

#include <optional>

namespace ns3::wsn
{

/** Asks another program, which it starts for the first schedule and keeps until it is dismissed. */
class ExternalPartitioner final : public OutsidePartitioner
{
  public:
    static TypeId GetTypeId();
    ~ExternalPartitioner() override;

    /** The program is not told the effort, so it counts as no search. The time limit holds. */
    PartitionerTraits GetTraits() const override;

  private:
    std::vector<std::string> DoIntroduce(const Deployment& deployment, uint32_t bandwidth) override;
    void DoDismiss() override;
    const std::string& GetPath() const override;
    Schedule DoPartition(const PartitionInput& input) override;
    bool ReusesSchedule() const override;

    void CheckProgram() const;

    /** @throws std::invalid_argument with words that follow the program's name */
    Schedule Ask(Coprocess& process, const PartitionInput& input, uint64_t epoch);

    std::string m_path;
    std::optional<Coprocess> m_process;
    std::optional<CoverageMap> m_sentMap; //!< to that process
    uint64_t m_asked{0};                  //!< likewise
    bool m_reuse{false};
};

} // namespace ns3::wsn

#endif // WSN_EXTERNAL_PARTITIONER_H
