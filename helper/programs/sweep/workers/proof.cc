// SPDX-License-Identifier: GPL-2.0-only

#include "proof.h"

#include "model/coverage/breach-counter.h"

#include "ns3/wsn-bounds.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

bool
SeeksProof(const ProvedBounds& bounds)
{
    return bounds.lifetime || bounds.covers || bounds.breachRate || bounds.breach ||
           bounds.weightedBreach;
}

} // namespace

Json
JudgeProof(const PartitionResult& result)
{
    return SeeksProof(result.partitioner->GetProvedBounds()) ? Json(result.optimal) : Json();
}

ProofWatch::ProofWatch(Network network)
    : m_network(std::move(network)),
      m_onEpoch(m_network, &RunTaps::epoch, MakeCallback(&ProofWatch::OnEpoch, this))
{
}

void
ProofWatch::OnEpoch(const Epoch& epoch)
{
    const ProvedBounds& bounds = epoch.proved;
    if (!m_proved.value_or(true))
    {
        return;
    }
    // Replanning does not go on to a proof once it is close. So later plans get this share of the
    // first one's lifetime, or of the coverable targets.
    constexpr double CLOSE = 1e-3;
    if (bounds.seconds)
    {
        m_proved = bounds.plannedSeconds.value_or(0) + m_slack >= *bounds.seconds;
        m_slack = std::max(m_slack, CLOSE * *bounds.seconds);
    }
    else if (bounds.lifetime)
    {
        m_proved =
            GetPlannedLifetime(epoch.schedule, epoch.input.energy) + m_slack >= *bounds.lifetime;
        m_slack = std::max(m_slack, CLOSE * *bounds.lifetime);
    }
    else if (bounds.covers)
    {
        m_proved = epoch.schedule.size() == *bounds.covers;
    }
    else if (bounds.breachRate)
    {
        const CoverageMap& map = epoch.input.map;
        m_proved =
            GetCoverableRate(map, epoch.schedule) <= *bounds.breachRate + (m_proved ? CLOSE : 0);
    }
    else if (bounds.weightedBreach)
    {
        m_proved =
            MeasureBreach(epoch.input.map, epoch.schedule).weightedBreach <= *bounds.weightedBreach;
    }
    else if (bounds.breach) // which counts targets, and so proves nothing of unequal ones
    {
        m_proved = MeasureBreach(epoch.input.map, epoch.schedule).breach == *bounds.breach &&
                   !Demand::Of(epoch.input.map).HasStakes();
    }
}

Json
ProofWatch::GetVerdict() const
{
    // The search that finds nothing starts no epoch.
    const ProvedBounds& last = m_network.GetPartitioner()->GetProvedBounds();
    if (m_network.GetSummary().stopReason == StopReason::END && SeeksProof(last))
    {
        return m_proved.value_or(true) &&
               last.seconds.value_or(last.lifetime.value_or(0)) <= m_slack &&
               last.covers.value_or(0) == 0;
    }
    return m_proved ? Json(*m_proved) : Json();
}

std::optional<Json>
InferProof(const Json& result, const RunRecord& record)
{
    const Json partitioner = result.value("partitioner", Json());
    if (partitioner != "exact" && partitioner != "max-lifetime" &&
        partitioner != "disjoint-covers" && result.value("covers_bound", Json()).is_null())
    {
        return std::make_optional<Json>();
    }
    if (result.contains("optimal"))
    {
        return std::make_optional<Json>(result["optimal"]);
    }
    if (record.notes.find("could not rule one out") != std::string::npos)
    {
        return std::make_optional<Json>(false);
    }
    return std::nullopt;
}

} // namespace ns3::wsn
