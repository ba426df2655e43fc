// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-link.h"

#include "ns3/uinteger.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Link);

TypeId
Link::GetTypeId()
{
    constexpr uint32_t FIXED = TypeId::ATTR_GET | TypeId::ATTR_CONSTRUCT;
    static const TypeId tid =
        TypeId("ns3::wsn::Link")
            .SetParent<Object>()
            .SetGroupName("WsnCoverage")
            .AddAttribute("Bandwidth",
                          "W, the transmissions that a cycle can carry.",
                          FIXED,
                          UintegerValue(10),
                          MakeUintegerAccessor(&Link::m_bandwidth),
                          MakeUintegerChecker<uint32_t>(1))
            .AddAttribute("Channels",
                          "The channels that work in parallel; 0 for W. With fewer than W, a "
                          "cycle has several slots.",
                          FIXED,
                          UintegerValue(0),
                          MakeUintegerAccessor(&Link::m_channels),
                          MakeUintegerChecker<uint32_t>())
            .AddAttribute("PacketSize",
                          "The bytes in a report, however many samples it carries.",
                          FIXED,
                          UintegerValue(32),
                          MakeUintegerAccessor(&Link::m_packetSize),
                          MakeUintegerChecker<uint16_t>(1));
    return tid;
}

void
Link::DoDispose()
{
    m_listeners.clear();
    m_receiver.Nullify();
    Object::DoDispose();
}

void
Link::Install(const NodeContainer& sensors, const Ptr<Node>& baseStation)
{
    if (!m_listeners.empty() || sensors.GetN() == 0)
    {
        throw std::invalid_argument("a link is installed once, on at least one sensor");
    }
    m_listeners.resize(sensors.GetN());
    DoInstall(sensors, baseStation, std::min(GetChannels(), sensors.GetN()));
}

void
Link::SetListener(uint32_t sensor, const Listener& listener)
{
    m_listeners.at(sensor) = listener;
}

void
Link::SetReceiver(const Callback<void, Ptr<const Packet>>& receiver)
{
    m_receiver = receiver;
}

void
Link::Send(uint32_t sensor, uint32_t turn, const Ptr<Packet>& packet)
{
    if (std::max(sensor, turn) >= m_listeners.size() || turn >= m_bandwidth ||
        packet->GetSize() > m_packetSize)
    {
        throw std::invalid_argument("a link sends for its own sensors, in one of its W turns, "
                                    "and no more than PacketSize bytes");
    }
    DoSend(sensor, turn % GetChannels(), turn / GetChannels(), packet);
}

void
Link::Abort(uint32_t sensor)
{
    m_listeners.at(sensor) = {};
    DoAbort(sensor);
}

uint32_t
Link::GetBandwidth() const
{
    return m_bandwidth;
}

uint32_t
Link::GetPacketSize() const
{
    return m_packetSize;
}

Time
Link::GetWindow(uint32_t turns) const
{
    const uint64_t slots = (uint64_t{turns} + GetChannels() - 1) / GetChannels();
    const int64_t slot = GetSlotTime().GetTimeStep();
    const auto most = static_cast<uint64_t>(std::numeric_limits<int64_t>::max() / slot);
    return TimeStep(std::min(slots, most) * slot);
}

uint32_t
Link::GetChannels() const
{
    return m_channels > 0 ? std::min(m_channels, m_bandwidth) : m_bandwidth;
}

void
Link::NotifyRadio(uint32_t sensor, Radio radio) const
{
    // A copy, because the sensor may die of the change and abort.
    const Callback<void, Radio> callback = m_listeners[sensor].radioChanged;
    if (!callback.IsNull())
    {
        callback(radio);
    }
}

void
Link::NotifySent(uint32_t sensor) const
{
    const Callback<void> callback = m_listeners[sensor].sent;
    if (!callback.IsNull())
    {
        callback();
    }
}

void
Link::NotifyReceived(const Ptr<const Packet>& packet) const
{
    if (!m_receiver.IsNull())
    {
        m_receiver(packet);
    }
}

} // namespace ns3::wsn
