// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-link.h"

#include "built-in-link.h"
#include "model/attribute-tools.h"
#include "model/guarded-attribute.h"
#include "model/logs.h"

#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"
#include "ns3/uinteger.h"

#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Link);

TypeId
Link::GetTypeId()
{
    constexpr Settable UNTIL = Settable::BEFORE_RUN;
    const auto ofTurns = [](Link& link) { return link.AcceptChange(false); };
    const auto ofFrames = [](Link& link) { return link.AcceptChange(true); };
    static const TypeId tid =
        TypeId("ns3::wsn::Link")
            .SetParent<Object>()
            .SetGroupName("WsnCoverage")
            .AddAttribute("Bandwidth",
                          "W, the transmissions that a cycle can carry.",
                          UintegerValue(10),
                          MakeGuardedAccessor<UintegerValue>(UNTIL, &Link::m_bandwidth, ofTurns),
                          MakeUintegerChecker<uint32_t>(1))
            .AddAttribute("Channels",
                          "The channels that work in parallel; 0 for W, or as many as the link "
                          "has. With fewer than W, a cycle has several slots.",
                          UintegerValue(0),
                          MakeGuardedAccessor<UintegerValue>(UNTIL, &Link::m_channels, ofTurns),
                          MakeUintegerChecker<uint32_t>())
            .AddAttribute("PacketSize",
                          "The bytes in a report, however many samples it carries.",
                          UintegerValue(32),
                          MakeGuardedAccessor<UintegerValue>(UNTIL, &Link::m_packetSize, ofFrames),
                          MakeUintegerChecker<uint16_t>(1))
            .AddAttribute(
                "PacketErrorRate",
                "The probability that the base station or a relay loses a frame, independently of "
                "all others.",
                DoubleValue(0),
                MakeGuardedAccessor<DoubleValue>(UNTIL, &Link::m_packetErrorRate, ofFrames),
                MakeExactDoubleChecker(0, 1))
            .AddAttribute("ErrorModel",
                          "What decides that instead, for the frames of all channels. The link "
                          "assigns the streams of its random variables.",
                          FIXED,
                          PointerValue(),
                          MakePointerAccessor(&Link::m_ownErrors),
                          MakePointerChecker<ErrorModel>());
    return tid;
}

bool
Link::AcceptChange(bool ofFrames)
{
    if (m_stage == Stage::NEW)
    {
        return true;
    }
    if (m_stage == Stage::RUNNING || m_builtIn == nullptr ||
        (ofFrames && !m_builtIn->AdjustsFrames()))
    {
        return false;
    }
    m_stage = Stage::CHANGED;
    return true;
}

void
Link::DoDispose()
{
    for (const Sender& sender : m_senders)
    {
        Simulator::Cancel(sender.waitForSlot);
    }
    m_senders.clear();
    m_receiver = nullptr;
    Object::DoDispose();
}

int64_t
Link::GetFirstStream() const
{
    return m_firstStream;
}

void
Link::DoCheck(uint32_t /* sensors */) const
{
}

void
Link::DoStartCycle(const std::vector<uint32_t>& /* awake */, uint32_t /* turns */)
{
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

const LinkCounts&
Link::GetCounts() const
{
    return m_counts;
}

LinkCounts&
Link::Count()
{
    return m_counts;
}

std::optional<Reach>
Link::GetReach(uint32_t /* sensor */) const
{
    return std::nullopt;
}

LinkTraits
Link::GetTraits() const
{
    return {};
}

uint32_t
Link::GetMostChannels() const
{
    return std::numeric_limits<uint32_t>::max();
}

bool
Link::Contends() const
{
    return false;
}

void
Link::NotifyRadio(uint32_t sensor, Radio radio) const
{
    if (const Sender& sender = m_senders[sensor];
        sender.phase != Phase::ABORTED && sender.radioChanged)
    {
        sender.radioChanged(radio);
    }
}

Ptr<ErrorModel>
Link::TakeErrorModel()
{
    return std::exchange(m_errors, nullptr);
}

void
Link::Settle(uint32_t sensor, bool arrived) const
{
    WSN_LOG(link,
            LOG_DEBUG,
            Simulator::NO_CONTEXT,
            "the packet of sensor " << sensor << (arrived ? " has arrived" : " is lost"));
    if (m_senders[sensor].settled)
    {
        m_senders[sensor].settled(arrived);
    }
}

void
Link::NotifyReceived(uint32_t sensor, const Ptr<const Packet>& packet)
{
    Sender& sender = m_senders.at(sensor);
    if (sender.phase == Phase::ABORTED)
    {
        return;
    }
    if (sender.phase == Phase::IDLE || packet->GetUid() != sender.packet)
    {
        throw std::logic_error(
            "the link has delivered a packet that its sensor is not sending; call NotifyReceived() "
            "before NotifyFinished(), and with the packet of DoSend()");
    }
    if (sender.phase == Phase::RECEIVED ||
        (sender.relay && m_senders[*sender.relay].phase == Phase::ABORTED) ||
        (m_errors && m_errors->IsCorrupt(packet->Copy())))
    {
        return;
    }
    sender.phase = Phase::RECEIVED;
    Settle(sensor, true);
    if (m_receiver && !sender.relay)
    {
        m_receiver(*packet);
    }
}

void
Link::NotifyFinished(uint32_t sensor)
{
    Phase& phase = m_senders.at(sensor).phase;
    if (phase == Phase::IDLE || phase == Phase::ABORTED)
    {
        return;
    }
    if (std::exchange(phase, Phase::IDLE) == Phase::SENDING)
    {
        Settle(sensor, false);
    }
    NotifyRadio(sensor, Radio::OFF);
}

} // namespace ns3::wsn
