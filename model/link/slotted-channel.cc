// SPDX-License-Identifier: GPL-2.0-only

#include "slotted-channel.h"

#include "slotted-net-device.h"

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
SlottedChannel::Setup(const Ptr<SlottedNetDevice>& receiver, const Ptr<SlotTimer>& timer)
{
    m_receiver = receiver;
    m_timer = timer;
}

void
SlottedChannel::DoDispose()
{
    m_receiver = nullptr;
    m_sender = nullptr;
    Channel::DoDispose();
}

void
SlottedChannel::Carry(SlottedNetDevice* sender, SlottedNetDevice* relay, const Ptr<Packet>& packet)
{
    m_sender = sender;
    m_relay = relay;
    m_timer->Start({this, sender, relay, packet});
}

void
SlottedChannel::Arrive(const Transmission& transmission)
{
    SlottedNetDevice* sender = transmission.sender;
    if (m_sender == sender) // the next slot may have begun in this same instant
    {
        m_sender = nullptr;
    }
    SlottedNetDevice* relay = transmission.relay;
    if (sender->EndTransmission(transmission.packet))
    {
        (relay != nullptr ? *relay : *m_receiver).Receive(transmission.packet, *sender);
        sender->SwitchRadioOff();
    }
    if (relay != nullptr)
    {
        relay->StopListening();
    }
}

std::size_t
SlottedChannel::GetNDevices() const
{
    return m_sender == nullptr ? 1 : m_relay == nullptr ? 2 : 3;
}

Ptr<NetDevice>
SlottedChannel::GetDevice(std::size_t i) const
{
    return i == 0 ? m_receiver : Ptr<SlottedNetDevice>(i == 1 ? m_sender : m_relay);
}

} // namespace ns3::wsn
