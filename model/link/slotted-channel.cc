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
SlottedChannel::Carry(SlottedNetDevice* sender, const Ptr<Packet>& packet, uint16_t protocol)
{
    m_sender = sender;
    m_timer->Start({this, sender, packet, protocol});
}

void
SlottedChannel::Arrive(const Transmission& transmission)
{
    SlottedNetDevice* sender = transmission.sender;
    if (m_sender == sender) // the next slot may have begun in this same instant
    {
        m_sender = nullptr;
    }
    if (sender->EndTransmission(transmission.packet))
    {
        m_receiver->Receive(transmission.packet, transmission.protocol, sender->GetAddress());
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
    return i == 0 ? m_receiver : Ptr<SlottedNetDevice>(m_sender);
}

} // namespace ns3::wsn
