// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_REGIME_RECORD_H
#define WSN_REGIME_RECORD_H

#include "model/attribute-tools.h"
#include "trace-connection.h"

#include "ns3/double.h"
#include "ns3/wsn-network.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** What a comparison keeps of one run. */
struct RegimeRecord
{
    std::string name;
    std::string partitioner;
    uint32_t bandwidth{};
    Summary summary{};
    Epoch first{};               //!< with no schedule, if the run had no epoch
    std::size_t largestSubset{}; //!< of all epochs
    bool routed{false};
    bool paysToWake{false};
    bool weighted{false};
};

/** The runs of a comparison: always-on, unlimited, oversubscribed and limited. */
using RegimeRecords = std::vector<RegimeRecord>;

/** Makes the record of a run. Create it before the run starts. */
class RegimeRecorder
{
  public:
    explicit RegimeRecorder(const Network& network)
        : m_network(network),
          m_onEpoch(network, &RunTaps::epoch, MakeCallback(&RegimeRecorder::OnEpoch, this))
    {
    }

    RegimeRecord Finish(const std::string& name, const std::string& partitioner)
    {
        return {
            name,
            partitioner,
            m_network.GetLink()->GetBandwidth(),
            m_network.GetSummary(),
            m_first,
            m_largestSubset,
            PeekPointer(m_network.GetRouter()) != nullptr,
            ReadAttribute<DoubleValue>(*m_network.GetSensor(0)->GetEnergyModel(), "WakeEnergy") > 0,
            m_network.GetDeployment().map.HasWeights()};
    }

  private:
    void OnEpoch(const Epoch& epoch)
    {
        if (epoch.index == 0)
        {
            m_first = epoch;
        }
        for (const Subset& subset : epoch.schedule)
        {
            m_largestSubset = std::max(m_largestSubset, subset.sensors.size());
        }
    }

    Network m_network;
    Epoch m_first;
    std::size_t m_largestSubset{0};
    TraceConnection m_onEpoch;
};

} // namespace ns3::wsn

#endif // WSN_REGIME_RECORD_H
