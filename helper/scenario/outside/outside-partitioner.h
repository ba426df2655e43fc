// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OUTSIDE_PARTITIONER_H
#define WSN_OUTSIDE_PARTITIONER_H

#include "ns3/wsn-deployment.h"
#include "ns3/wsn-monitor.h"
#include "ns3/wsn-partitioner.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * A partitioner whose answers come from a file or a program of the user's. It has to know more of
 * the scenario than a PartitionInput tells. The static methods do nothing for any other
 * partitioner.
 */
class OutsidePartitioner : public Partitioner
{
  public:
    /**
     * Has it check its file. That starts no program.
     * @return notes for the user
     * @throws std::invalid_argument if it cannot serve this deployment
     */
    static std::vector<std::string> Introduce(Partitioner& partitioner,
                                              const Deployment& deployment,
                                              uint32_t bandwidth);

    /** Has it follow the epochs of the scheduler that holds it, and dismisses it at their end. */
    static void TieToRun(Partitioner& partitioner,
                         SchedulerApplication& scheduler,
                         const Ptr<Monitor>& monitor);

    /** Says that no more schedules are needed for now. */
    static void Dismiss(Partitioner& partitioner);

    /** @return the paths that no output may overwrite */
    static std::vector<std::string> ListFiles(const Partitioner& partitioner);

  protected:
    /** @return whether its file can still be changed */
    bool IsNew() const;

    /** @return how many epochs its run has had; nothing outside a run */
    std::optional<uint64_t> CountEpochs() const;

    void DoDispose() override;

  private:
    virtual std::vector<std::string> DoIntroduce(const Deployment& deployment,
                                                 uint32_t bandwidth) = 0;
    virtual void DoDismiss();
    virtual const std::string& GetPath() const = 0;

    void OnEnd(StopReason reason);

    bool m_introduced{false};
    Ptr<Monitor> m_monitor;
};

} // namespace ns3::wsn

#endif // WSN_OUTSIDE_PARTITIONER_H
