// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLOTTED_CHANNEL_H
#define WSN_SLOTTED_CHANNEL_H

#include "slot-timer.h"

#include "ns3/channel.h"

namespace ns3::wsn
{

/**
 * One channel, from whichever sensor has the slot to one receiver at the base station, or to a
 * relay.
 *
 * Only those devices are attached, so a packet costs the same however large the network.
 */
class SlottedChannel : public Channel
{
  public:
    static TypeId GetTypeId();

    void Setup(const Ptr<SlottedNetDevice>& receiver, const Ptr<SlotTimer>& timer);

    /** Carries the sender's packet, unless the sender aborts it before the airtime is over. */
    void Carry(SlottedNetDevice* sender, SlottedNetDevice* relay, const Ptr<Packet>& packet);

    /** For the timer: the airtime is over. */
    void Arrive(const Transmission& transmission);

    std::size_t GetNDevices() const override;
    Ptr<NetDevice> GetDevice(std::size_t i) const override;

  private:
    void DoDispose() override;

    Ptr<SlottedNetDevice> m_receiver;
    SlottedNetDevice* m_sender{nullptr}; //!< while it is on the air
    SlottedNetDevice* m_relay{nullptr};  //!< that it sends to, if any
    Ptr<SlotTimer> m_timer;
};

} // namespace ns3::wsn

#endif // WSN_SLOTTED_CHANNEL_H
