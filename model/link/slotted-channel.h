// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLOTTED_CHANNEL_H
#define WSN_SLOTTED_CHANNEL_H

#include "ns3/channel.h"
#include "ns3/nstime.h"
#include "ns3/packet.h"

namespace ns3::wsn
{

class SlottedNetDevice;

/**
 * One channel, from whichever sensor has the slot to one receiver at the base station.
 *
 * Only those two devices are attached, so a packet costs one event however large the network.
 */
class SlottedChannel : public Channel
{
  public:
    static TypeId GetTypeId();

    void Setup(const Ptr<SlottedNetDevice>& receiver, const Time& airtime);

    /** Carries the sender's packet, unless the sender aborts it before the airtime is over. */
    void Carry(const Ptr<SlottedNetDevice>& sender, const Ptr<Packet>& packet, uint16_t protocol);

    std::size_t GetNDevices() const override;
    Ptr<NetDevice> GetDevice(std::size_t i) const override;

  private:
    void DoDispose() override;
    void Arrive(SlottedNetDevice* sender, const Ptr<Packet>& packet, uint16_t protocol);

    Ptr<SlottedNetDevice> m_receiver;
    Ptr<SlottedNetDevice> m_sender; //!< while it is on the air
    uint32_t m_receiverNode{0};
    Time m_airtime;
};

} // namespace ns3::wsn

#endif // WSN_SLOTTED_CHANNEL_H
