// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLOTTED_LINK_H
#define WSN_SLOTTED_LINK_H

#include "built-in-link.h"
#include "slotted-net-device.h"
#include "steady-link.h"

#include "ns3/data-rate.h"
#include "ns3/event-id.h"

#include <vector>

namespace ns3::wsn
{

/**
 * The paper's link: back-to-back slots of one report each, with no propagation delay, and no
 * loss but the error model's. A sensor's radio is on only while it transmits, or is sent a frame.
 */
class SlottedLink : public RepeatingLink, public BuiltInLink
{
  public:
    static TypeId GetTypeId();

    const char* RefuseSkip(const std::vector<uint32_t>& sensors) const override;
    bool AdjustsFrames() const override;
    void Adjust(uint32_t channels) override;
    bool SetTxPowers(const std::vector<std::optional<double>>& dbm) override;
    void Relay(uint32_t from, uint32_t to, uint32_t channel, const Ptr<Packet>& packet) override;
    HopRule SurveyHops() const override;
    HopTimes GetHopTimes() const override;
    double BillByTheBit() override;

  private:
    void DoDispose() override;
    void DoCheck(uint32_t sensors) const override;
    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& baseStation,
                   uint32_t channels) override;
    void DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet) override;
    void DoAbort(uint32_t sensor) override;
    Time GetSlotTime() const override;

    /** @return the airtime in steps of the clock, before it is rounded */
    long double GetAirtimeSteps() const;

    Ptr<SlottedNetDevice> AddDevice(const Ptr<Node>& node);
    void OnProgress(uint32_t sensor, SlottedNetDevice::Progress progress);

    DataRate m_dataRate;
    std::optional<Time> m_airtime; //!< once it is installed
    Ptr<Node> m_baseStation;
    Ptr<ErrorModel> m_frameErrors; //!< null for none
    uint32_t m_arriving{0};        //!< the sensor whose airtime ended last
    std::vector<Ptr<SlottedNetDevice>> m_transmitters;
    std::vector<Ptr<SlottedNetDevice>> m_receivers;
    std::vector<Ptr<SlottedChannel>> m_slottedChannels;
};

} // namespace ns3::wsn

#endif // WSN_SLOTTED_LINK_H
