// SPDX-License-Identifier: GPL-2.0-only

#include "slotted-channel.h"

#include "slotted-net-device.h"

#include "ns3/node.h"
#include "ns3/simulator.h"

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SlottedChannel);

TypeId
SlottedChannel::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::SlottedChannel").SetParent<Channel>().SetGroupName("WsnCoverage");
    return tid;
}

void
SlottedChannel::Setup(const Ptr<SlottedNetDevice>& receiver, const Time& airtime)
{
    m_receiver = receiver;
    m_receiverNode = receiver->GetNode()->GetId();
    m_airtime = airtime;
}

void
SlottedChannel::DoDispose()
{
    m_receiver = nullptr;
    m_sender = nullptr;
    Channel::DoDispose();
}

void
SlottedChannel::Carry(const Ptr<SlottedNetDevice>& sender,
                      const Ptr<Packet>& packet,
                      uint16_t protocol)
{
    m_sender = sender;
    Simulator::ScheduleWithContext(m_receiverNode,
                                   m_airtime,
                                   &SlottedChannel::Arrive,
                                   this,
                                   PeekPointer(sender),
                                   packet,
                                   protocol);
}

void
SlottedChannel::Arrive(SlottedNetDevice* sender, const Ptr<Packet>& packet, uint16_t protocol)
{
    if (PeekPointer(m_sender) == sender) // the next slot may have begun in this same instant
    {
        m_sender = nullptr;
    }
    if (sender->EndTransmission(packet))
    {
        m_receiver->Receive(packet, protocol, sender->GetAddress());
        sender->SwitchRadioOff();
    }
}

std::size_t
SlottedChannel::GetNDevices() const
{
    return m_sender ? 2 : 1;
}

Ptr<NetDevice>
SlottedChannel::GetDevice(std::size_t i) const
{
    return i == 0 ? m_receiver : m_sender;
}

} // namespace ns3::wsn
