// SPDX-License-Identifier: GPL-2.0-only

#include "outside-partitioner.h"

namespace ns3::wsn
{

std::vector<std::string>
OutsidePartitioner::Introduce(Partitioner& partitioner,
                              const Deployment& deployment,
                              uint32_t bandwidth)
{
    auto* outside = dynamic_cast<OutsidePartitioner*>(&partitioner);
    if (outside == nullptr)
    {
        return {};
    }
    outside->m_introduced = true;
    return outside->DoIntroduce(deployment, bandwidth);
}

bool
OutsidePartitioner::IsNew() const
{
    return !m_introduced;
}

void
OutsidePartitioner::TieToRun(Partitioner& partitioner,
                             SchedulerApplication& scheduler,
                             const Ptr<Monitor>& monitor)
{
    if (auto* outside = dynamic_cast<OutsidePartitioner*>(&partitioner))
    {
        outside->m_monitor = monitor;
        // Simulator::Destroy() fires this too, for a run that it cuts short.
        scheduler.TraceConnectWithoutContext("End",
                                             MakeCallback(&OutsidePartitioner::OnEnd, outside));
    }
}

void
OutsidePartitioner::Dismiss(Partitioner& partitioner)
{
    if (auto* outside = dynamic_cast<OutsidePartitioner*>(&partitioner))
    {
        outside->DoDismiss();
    }
}

std::vector<std::string>
OutsidePartitioner::ListFiles(const Partitioner& partitioner)
{
    const auto* outside = dynamic_cast<const OutsidePartitioner*>(&partitioner);
    return outside ? std::vector{outside->GetPath()} : std::vector<std::string>();
}

std::optional<uint64_t>
OutsidePartitioner::CountEpochs() const
{
    return m_monitor ? std::optional(m_monitor->GetRunMeasures().epochs) : std::nullopt;
}

void
OutsidePartitioner::DoDispose()
{
    OnEnd(StopReason::INTERRUPTED);
    Partitioner::DoDispose();
}

void
OutsidePartitioner::DoDismiss()
{
}

void
OutsidePartitioner::OnEnd(StopReason /* reason */)
{
    m_monitor = nullptr;
    DoDismiss();
}

} // namespace ns3::wsn
