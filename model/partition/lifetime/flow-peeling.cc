// SPDX-License-Identifier: GPL-2.0-only

#include "flow-peeling.h"

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Takes out of the flows, depth first, all that goes round a loop or to a dead end. */
class FlowPruner
{
  public:
    explicit FlowPruner(HopFlows& flows)
        : m_flows(flows),
          m_marks(flows.size(), NEW),
          m_cursors(flows.size(), 0)
    {
    }

    void PruneFrom(uint32_t start)
    {
        m_path.assign(m_marks[start] == NEW ? 1 : 0, start);
        while (!m_path.empty())
        {
            const uint32_t at = m_path.back();
            m_marks[at] = ON_PATH;
            if (m_cursors[at] < m_flows[at].size())
            {
                Follow(at);
                continue;
            }
            std::vector<HopFlow>& hops = m_flows[at];
            hops.erase(std::remove_if(hops.begin(),
                                      hops.end(),
                                      [](const HopFlow& hop) { return hop.amount <= 0; }),
                       hops.end());
            m_marks[at] = PRUNED;
            m_path.pop_back();
        }
    }

  private:
    enum Mark
    {
        NEW,
        ON_PATH,
        PRUNED,
    };

    HopFlow& GetHop(uint32_t sensor)
    {
        return m_flows[sensor][m_cursors[sensor]];
    }

    void Follow(uint32_t at)
    {
        HopFlow& hop = GetHop(at);
        if (hop.amount <= 0 || hop.to == Relaying::SINK)
        {
            ++m_cursors[at];
        }
        else if (m_marks[hop.to] == PRUNED)
        {
            hop.amount = m_flows[hop.to].empty() ? 0 : hop.amount;
            ++m_cursors[at];
        }
        else if (m_marks[hop.to] == NEW)
        {
            m_path.push_back(hop.to);
        }
        else
        {
            const auto first = std::find(m_path.begin(), m_path.end(), hop.to);
            double least = hop.amount;
            std::for_each(first, m_path.end(), [&](uint32_t sensor) {
                least = std::min(least, GetHop(sensor).amount);
            });
            std::for_each(first, m_path.end(), [&](uint32_t sensor) {
                GetHop(sensor).amount -= least;
                m_marks[sensor] = NEW;
            });
            m_path.erase(first + 1, m_path.end());
        }
    }

    HopFlows& m_flows;
    std::vector<Mark> m_marks;
    std::vector<std::size_t> m_cursors; //!< by sensor, the hops that are known to be sound
    Sensors m_path;
};

/**
 * Shortens the piece to what its hops carry, takes that from them, and moves on from spent ones.
 */
void
PeelPiece(RoutedSubset& piece, HopFlows& flows, std::vector<uint32_t>& next)
{
    for (const RoutedSubset::Carrier& carrier : piece.carriers)
    {
        if (const std::vector<HopFlow>& hops = flows[carrier.sensor]; hops.size() > 1)
        {
            piece.time = std::min(piece.time, hops.back().amount / carrier.frames);
        }
    }
    for (const RoutedSubset::Carrier& carrier : piece.carriers)
    {
        std::vector<HopFlow>& hops = flows[carrier.sensor];
        if (hops.size() > 1 && hops.back().amount / carrier.frames <= piece.time)
        {
            hops.pop_back();
            next[carrier.sensor] = hops.back().to;
            continue;
        }
        hops.back().amount = std::max(0.0, hops.back().amount - carrier.frames * piece.time);
    }
}

} // namespace

RoutedPlan
PeelFlows(const TimePlan& plan, HopFlows flows, ReportTracer& tracer)
{
    FlowPruner pruner(flows);
    std::vector<uint32_t> next(flows.size());
    for (uint32_t sensor = 0; sensor < flows.size(); ++sensor)
    {
        pruner.PruneFrom(sensor);
        // Hops are used up from the back. The largest stays, and takes what rounding leaves over.
        std::vector<HopFlow>& hops = flows[sensor];
        std::sort(hops.begin(), hops.end(), [](const HopFlow& a, const HopFlow& b) {
            return a.amount != b.amount ? a.amount > b.amount : a.to < b.to;
        });
        next[sensor] = hops.empty() ? Relaying::NOWHERE : hops.back().to;
    }

    RoutedPlan routed;
    for (std::size_t k = 0; k < plan.covers.size(); ++k)
    {
        for (double left = plan.times[k]; left > 0;)
        {
            std::optional<RoutedSubset> piece = tracer.Trace(plan.covers[k], next, left);
            if (!piece)
            {
                break;
            }
            PeelPiece(*piece, flows, next);
            left -= piece->time;
            routed.Add(std::move(piece));
        }
    }
    return routed;
}

} // namespace ns3::wsn
