// SPDX-License-Identifier: GPL-2.0-only

#include "slotted-net-device.h"

#include "model/node-context.h"

#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(SlottedNetDevice);

TypeId
SlottedNetDevice::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::SlottedNetDevice")
            .SetParent<NetDevice>()
            .SetGroupName("WsnCoverage")
            .AddTraceSource("PhyTxBegin",
                            "A packet starts to go out.",
                            MakeTraceSourceAccessor(&SlottedNetDevice::m_txTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyTxDrop",
                            "A packet was cut off on the air.",
                            MakeTraceSourceAccessor(&SlottedNetDevice::m_txDropTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyRxEnd",
                            "A packet has arrived in full.",
                            MakeTraceSourceAccessor(&SlottedNetDevice::m_rxTrace),
                            "ns3::Packet::TracedCallback")
            .AddTraceSource("PhyRxDrop",
                            "A packet was lost to the error model.",
                            MakeTraceSourceAccessor(&SlottedNetDevice::m_rxDropTrace),
                            "ns3::Packet::TracedCallback");
    return tid;
}

void
SlottedNetDevice::DoDispose()
{
    m_node = nullptr;
    m_channel = nullptr;
    m_onAir = nullptr;
    m_progress = nullptr;
    m_arrival = nullptr;
    m_receive.Nullify();
    m_promiscReceive.Nullify();
    NetDevice::DoDispose();
}

void
SlottedNetDevice::SetProgressCallback(std::function<void(Progress)> callback)
{
    m_progress = std::move(callback);
}

void
SlottedNetDevice::SetArrivalCallback(std::function<void(const Ptr<Packet>&)> callback)
{
    m_arrival = std::move(callback);
}

void
SlottedNetDevice::SetPacketSize(uint16_t bytes)
{
    m_mtu = m_packetSize = bytes;
}

void
SlottedNetDevice::Tune(const Ptr<SlottedChannel>& channel)
{
    m_channel = channel;
}

void
SlottedNetDevice::SetErrorModel(const Ptr<ErrorModel>& errors)
{
    m_errors = errors;
}

bool
SlottedNetDevice::IsWatched() const
{
    return !m_txTrace.IsEmpty() || !m_rxTrace.IsEmpty() || !m_receive.IsNull() ||
           !m_promiscReceive.IsNull();
}

void
SlottedNetDevice::Transmit(const Ptr<Packet>& packet, SlottedNetDevice* relay)
{
    m_onAir = packet;
    m_channel->Carry(this, relay, packet);
    m_txTrace(packet);
    m_progress(Progress::STARTED);
}

void
SlottedNetDevice::Listen()
{
    m_progress(Progress::LISTENING);
}

void
SlottedNetDevice::StopListening()
{
    m_progress(Progress::LISTENED);
}

bool
SlottedNetDevice::Send(Ptr<Packet> /* packet */,
                       const Address& /* dest */,
                       uint16_t /* protocolNumber */)
{
    throw std::invalid_argument("a device of the slotted link cannot take Send, as its slots are "
                                "for the sensors' reports");
}

void
SlottedNetDevice::Abort()
{
    m_aborted = true;
    if (m_onAir)
    {
        m_txDropTrace(m_onAir);
        m_onAir = nullptr;
    }
}

bool
SlottedNetDevice::EndTransmission(const Ptr<Packet>& packet)
{
    if (m_onAir != packet)
    {
        return false;
    }
    m_onAir = nullptr;
    m_progress(Progress::SENT);
    return true;
}

void
SlottedNetDevice::SwitchRadioOff()
{
    m_progress(Progress::IDLE);
}

void
SlottedNetDevice::Receive(const Ptr<Packet>& packet, const SlottedNetDevice& sender)
{
    constexpr uint16_t PROTOCOL = 0;
    if (m_aborted)
    {
        return;
    }
    if (m_errors && m_errors->IsCorrupt(packet))
    {
        FireAt(this, m_rxDropTrace, packet);
        return;
    }
    if (IsWatched())
    {
        const NodeContext context(this);
        m_rxTrace(packet);
        if (!m_promiscReceive.IsNull())
        {
            m_promiscReceive(this, packet, PROTOCOL, sender.m_address, m_address, PACKET_HOST);
        }
        if (!m_receive.IsNull())
        {
            m_receive(this, packet, PROTOCOL, sender.m_address);
        }
    }
    m_arrival(packet);
}

bool
SlottedNetDevice::SendFrom(Ptr<Packet> /* packet */,
                           const Address& /* source */,
                           const Address& /* dest */,
                           uint16_t /* protocolNumber */)
{
    return false;
}

bool
SlottedNetDevice::SupportsSendFrom() const
{
    return false;
}

void
SlottedNetDevice::SetReceiveCallback(ReceiveCallback callback)
{
    m_receive = callback;
}

void
SlottedNetDevice::SetPromiscReceiveCallback(PromiscReceiveCallback callback)
{
    m_promiscReceive = callback;
}

void
SlottedNetDevice::SetIfIndex(uint32_t index)
{
    m_ifIndex = index;
}

uint32_t
SlottedNetDevice::GetIfIndex() const
{
    return m_ifIndex;
}

Ptr<Channel>
SlottedNetDevice::GetChannel() const
{
    return m_channel;
}

void
SlottedNetDevice::SetAddress(Address address)
{
    m_address = address;
}

Address
SlottedNetDevice::GetAddress() const
{
    return m_address;
}

bool
SlottedNetDevice::SetMtu(uint16_t mtu)
{
    if (mtu < m_packetSize)
    {
        throw std::invalid_argument("a device of the slotted link cannot take a SetMtu below the " +
                                    std::to_string(m_packetSize) + " bytes of a report");
    }
    m_mtu = mtu;
    return true;
}

uint16_t
SlottedNetDevice::GetMtu() const
{
    return m_mtu;
}

Ptr<Node>
SlottedNetDevice::GetNode() const
{
    return m_node;
}

void
SlottedNetDevice::SetNode(Ptr<Node> node)
{
    m_node = node;
}

bool
SlottedNetDevice::IsLinkUp() const
{
    return true;
}

void
SlottedNetDevice::AddLinkChangeCallback(Callback<void> /* callback */)
{
    // The link is always up.
}

bool
SlottedNetDevice::IsBroadcast() const
{
    return false;
}

Address
SlottedNetDevice::GetBroadcast() const
{
    return Mac48Address::GetBroadcast();
}

bool
SlottedNetDevice::IsMulticast() const
{
    return false;
}

Address
SlottedNetDevice::GetMulticast(Ipv4Address group) const
{
    return Mac48Address::GetMulticast(group);
}

Address
SlottedNetDevice::GetMulticast(Ipv6Address group) const
{
    return Mac48Address::GetMulticast(group);
}

bool
SlottedNetDevice::IsBridge() const
{
    return false;
}

bool
SlottedNetDevice::IsPointToPoint() const
{
    return false;
}

bool
SlottedNetDevice::NeedsArp() const
{
    return false;
}

} // namespace ns3::wsn
