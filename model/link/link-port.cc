// SPDX-License-Identifier: GPL-2.0-only

#include "link-port.h"

#include "model/attribute-tools.h"
#include "model/logs.h"
#include "model/open-stream.h"
#include "scatter.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/simulator.h"

#include <algorithm>
#include <limits>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr int64_t ERROR_STREAMS = 16;

/** Gives the random variables among its attributes their streams, as ErrorModel has no way to. */
void
Restart(ErrorModel& errors, int64_t first)
{
    int64_t used = 0;
    VisitAttributes(errors, Object::GetTypeId(), [&](const auto&, const auto& value, const auto&) {
        const auto* pointer = dynamic_cast<const PointerValue*>(&value);
        const auto random =
            pointer ? DynamicCast<RandomVariableStream>(pointer->GetObject()) : nullptr;
        if (random && used < ERROR_STREAMS)
        {
            random->SetStream(first + used++);
        }
    });
    if (dynamic_cast<BurstErrorModel*>(&errors) != nullptr) // a list model would forget its list
    {
        errors.Reset();
    }
}

} // namespace

void
LinkPort::Check(uint32_t sensors) const
{
    if (m_link.m_ownErrors && m_link.m_packetErrorRate > 0)
    {
        throw std::invalid_argument("a link takes a PacketErrorRate or an ErrorModel, not both");
    }
    if (m_link.m_channels > m_link.GetMostChannels())
    {
        throw std::invalid_argument(
            "the link has at most " + std::to_string(m_link.GetMostChannels()) + " channels, not " +
            std::to_string(m_link.m_channels) + "; a larger bandwidth gets slots by itself");
    }
    m_link.DoCheck(sensors);
    if (!m_link.GetSlotTime().IsStrictlyPositive() || m_link.GetMostChannels() == 0)
    {
        throw std::invalid_argument(
            m_link.GetInstanceTypeId().GetName() +
            " must have a channel, and a slot time above 0, before it is installed");
    }
}

void
LinkPort::Install(const NodeContainer& sensors,
                  const Ptr<Node>& baseStation,
                  int64_t firstStream,
                  const Time& end)
{
    if (!m_link.m_senders.empty() || sensors.GetN() == 0)
    {
        throw std::invalid_argument("a link is installed once, on at least one sensor");
    }
    m_link.m_firstStream = firstStream;
    m_link.m_end = end;
    MakeErrorModel();
    m_link.m_senders.resize(sensors.GetN());
    m_link.m_builtIn = dynamic_cast<BuiltInLink*>(&m_link);
    if (m_link.m_builtIn == nullptr)
    {
        PlaceTheRest(sensors,
                     baseStation,
                     *OpenStream(firstStream + Link::STREAMS + ERROR_STREAMS));
    }
    m_link.DoInstall(sensors, baseStation, std::min(GetChannels(), sensors.GetN()));
    m_link.m_stage = Link::Stage::INSTALLED;
}

void
LinkPort::MakeErrorModel()
{
    m_link.m_errors = m_link.m_ownErrors;
    if (m_link.m_packetErrorRate > 0)
    {
        // Nothing of it is left to ns-3's defaults, which a script may change for other devices.
        const auto errors = CreateObject<RateErrorModel>();
        errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
        errors->SetRate(m_link.m_packetErrorRate);
        errors->SetRandomVariable(
            CreateObjectWithAttributes<UniformRandomVariable>("Min",
                                                              DoubleValue(0),
                                                              "Max",
                                                              DoubleValue(1)));
        errors->Enable();
        m_link.m_errors = errors;
    }
    if (m_link.m_errors)
    {
        Restart(*m_link.m_errors, m_link.m_firstStream + Link::STREAMS);
    }
}

bool
LinkPort::AcceptChange()
{
    return m_link.AcceptChange(true);
}

void
LinkPort::Start()
{
    const auto sensors = static_cast<uint32_t>(m_link.m_senders.size());
    if (std::exchange(m_link.m_stage, Link::Stage::RUNNING) == Link::Stage::CHANGED)
    {
        Check(sensors);
        BuiltInLink& builtIn = *m_link.m_builtIn;
        if (builtIn.AdjustsFrames())
        {
            MakeErrorModel();
        }
        builtIn.Adjust(std::min(GetChannels(), sensors));
    }
    WSN_LOG(link,
            LOG_INFO,
            Simulator::NO_CONTEXT,
            m_link.GetInstanceTypeId().GetName()
                << " has W = " << m_link.m_bandwidth << " on " << GetChannels() << " channels");
}

Time
LinkPort::GetEnd() const
{
    return m_link.m_end;
}

void
LinkPort::StartCycle(const std::vector<uint32_t>& awake, uint32_t turns)
{
    m_link.DoStartCycle(awake, turns);
}

void
LinkPort::Listen(uint32_t sensor,
                 std::function<void(Link::Radio)> radioChanged,
                 std::function<void(bool)> settled)
{
    m_link.m_senders.at(sensor).radioChanged = std::move(radioChanged);
    m_link.m_senders[sensor].settled = std::move(settled);
}

void
LinkPort::SetReceiver(std::function<void(const Packet&)> receiver)
{
    m_link.m_receiver = std::move(receiver);
}

Link::Sender&
LinkPort::Hand(uint32_t sensor, std::optional<uint32_t> relay, const Packet& packet)
{
    Link::Sender& sender = m_link.m_senders[sensor];
    if (std::exchange(sender.phase, Link::Phase::SENDING) != Link::Phase::IDLE)
    {
        throw std::logic_error(
            "the link has not called NotifyFinished() for a sensor's last report");
    }
    sender.packet = packet.GetUid();
    sender.relay = relay;
    return sender;
}

void
LinkPort::Send(uint32_t sensor, uint32_t turn, const Ptr<Packet>& packet)
{
    const bool contends = m_link.Contends();
    if (std::max(sensor, turn) >= m_link.m_senders.size() ||
        (turn >= m_link.m_bandwidth && !contends) || packet->GetSize() > m_link.m_packetSize)
    {
        throw std::invalid_argument("a link sends for its own sensors, in one of its W turns, "
                                    "and no more than PacketSize bytes");
    }
    Link::Sender& sender = Hand(sensor, std::nullopt, *packet);
    const uint32_t channels = GetChannels();
    WSN_LOG(link,
            LOG_DEBUG,
            Simulator::NO_CONTEXT,
            "sensor " << sensor << " has turn " << turn << ", on channel " << turn % channels);
    if (contends || turn < channels)
    {
        m_link.DoSend(sensor, turn % channels, packet);
        return;
    }
    const uint32_t slot = turn / channels;
    sender.waitForSlot = Simulator::Schedule(TimeStep(slot * m_link.GetSlotTime().GetTimeStep()),
                                             &Link::DoSend,
                                             &m_link,
                                             sensor,
                                             turn % channels,
                                             packet);
}

void
LinkPort::SendNow(uint32_t sensor,
                  std::optional<uint32_t> relay,
                  uint32_t channel,
                  const Ptr<Packet>& packet)
{
    Hand(sensor, relay, *packet);
    WSN_LOG(link,
            LOG_DEBUG,
            Simulator::NO_CONTEXT,
            "sensor " << sensor << " sends to "
                      << (relay ? "sensor " + std::to_string(*relay) : "the base station")
                      << ", on channel " << channel);
    if (relay)
    {
        m_link.m_builtIn->Relay(sensor, *relay, channel, packet);
    }
    else
    {
        m_link.DoSend(sensor, channel, packet);
    }
}

std::string
LinkPort::RefuseRelays() const
{
    if (m_link.m_builtIn == nullptr)
    {
        return m_link.GetInstanceTypeId().GetName() + " sends only to the base station";
    }
    return m_link.Contends() ? "--access=contention has no slots for a relay to wake in" : "";
}

HopRule
LinkPort::SurveyHops() const
{
    if (m_link.m_builtIn != nullptr)
    {
        return m_link.m_builtIn->SurveyHops();
    }
    return {HUGE_VAL, [&link = m_link](uint32_t from, std::optional<uint32_t> to) {
                const std::optional<Reach> reach = to ? std::nullopt : link.GetReach(from);
                return !reach || reach->success >= HopRule::LEAST_CHANCE;
            }};
}

HopTimes
LinkPort::GetHopTimes() const
{
    return m_link.m_builtIn != nullptr ? m_link.m_builtIn->GetHopTimes()
                                       : HopTimes{m_link.GetSlotTime().GetSeconds()};
}

void
LinkPort::Abort(uint32_t sensor)
{
    Simulator::Cancel(m_link.m_senders.at(sensor).waitForSlot);
    m_link.m_senders[sensor].phase = Link::Phase::ABORTED;
    m_link.DoAbort(sensor);
}

uint32_t
LinkPort::GetTurns(uint32_t awake) const
{
    return m_link.Contends() ? awake : std::min(m_link.m_bandwidth, awake);
}

Time
LinkPort::GetWindow(uint32_t turns) const
{
    const uint64_t channels = GetChannels();
    return GetSlots(m_link.Contends() ? std::min(turns, 1U) : (turns + channels - 1) / channels);
}

Time
LinkPort::GetSlots(uint64_t slots) const
{
    const int64_t slot = m_link.GetSlotTime().GetTimeStep();
    const auto most = static_cast<uint64_t>(std::numeric_limits<int64_t>::max() / slot);
    return TimeStep(std::min(slots, most) * slot);
}

uint32_t
LinkPort::GetChannels() const
{
    return std::min(m_link.m_channels > 0 ? m_link.m_channels : m_link.GetMostChannels(),
                    m_link.m_bandwidth);
}

void
RequireMicroseconds()
{
    if (Time::GetResolution() < Time::US)
    {
        throw std::invalid_argument("ns-3's time resolution is too coarse for a report's airtime "
                                    "and latency; give Time::SetResolution() Time::US or finer");
    }
}

} // namespace ns3::wsn
