// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLOT_TIMER_H
#define WSN_SLOT_TIMER_H

#include "ns3/nstime.h"
#include "ns3/packet.h"
#include "ns3/simple-ref-count.h"

#include <deque>

namespace ns3::wsn
{

class SlottedChannel;
class SlottedNetDevice;

/** A packet on the air. */
struct Transmission
{
    SlottedChannel* channel;
    SlottedNetDevice* sender;
    SlottedNetDevice* relay; //!< null if it is for the base station
    Ptr<Packet> packet;
};

/** Ends the transmissions of all channels of a link, with one event for those that end together. */
class SlotTimer : public SimpleRefCount<SlotTimer>
{
  public:
    /** @param node in whose context the packets arrive */
    SlotTimer(Time airtime, uint32_t node);

    /** Has the channel's Arrive() called one airtime from now, in the order of these calls. */
    void Start(const Transmission& transmission);

  private:
    void EndSlot();

    Time m_airtime;
    uint32_t m_node;
    std::deque<std::pair<int64_t, Transmission>> m_onAir; //!< each with the time step of its start
};

} // namespace ns3::wsn

#endif // WSN_SLOT_TIMER_H
