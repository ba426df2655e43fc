// SPDX-License-Identifier: GPL-2.0-only

#include "wsn-link.h"

#include "model/attribute-tools.h"

#include "ns3/double.h"
#include "ns3/object-factory.h"
#include "ns3/pointer.h"
#include "ns3/uinteger.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(Link);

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

TypeId
Link::GetTypeId()
{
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
                          "The channels that work in parallel; 0 for W, or as many as the link "
                          "has. With fewer than W, a cycle has several slots.",
                          FIXED,
                          UintegerValue(0),
                          MakeUintegerAccessor(&Link::m_channels),
                          MakeUintegerChecker<uint32_t>())
            .AddAttribute("PacketSize",
                          "The bytes in a report, however many samples it carries.",
                          FIXED,
                          UintegerValue(32),
                          MakeUintegerAccessor(&Link::m_packetSize),
                          MakeUintegerChecker<uint16_t>(1))
            .AddAttribute("PacketErrorRate",
                          "The probability that the base station loses a frame, independently "
                          "of all others.",
                          FIXED,
                          DoubleValue(0),
                          MakeDoubleAccessor(&Link::m_packetErrorRate),
                          MakeDoubleChecker<double>(0, 1))
            .AddAttribute("ErrorModel",
                          "What decides that instead, for the frames of all channels. The link "
                          "assigns the streams of its random variables.",
                          FIXED,
                          PointerValue(),
                          MakePointerAccessor(&Link::m_ownErrors),
                          MakePointerChecker<ErrorModel>());
    return tid;
}

void
Link::DoDispose()
{
    m_senders.clear();
    m_receiver.Nullify();
    Object::DoDispose();
}

int64_t
Link::AssignStreams(int64_t stream)
{
    m_firstStream = stream;
    return STREAMS + ERROR_STREAMS;
}

int64_t
Link::GetFirstStream() const
{
    return m_firstStream;
}

void
Link::Check(uint32_t sensors) const
{
    if (m_ownErrors && m_packetErrorRate > 0)
    {
        throw std::invalid_argument("a link takes a PacketErrorRate or an ErrorModel, not both");
    }
    if (m_channels > GetMostChannels())
    {
        throw std::invalid_argument("the link has at most " + std::to_string(GetMostChannels()) +
                                    " channels, not " + std::to_string(m_channels) +
                                    "; a larger bandwidth gets slots by itself");
    }
    DoCheck(sensors);
}

void
Link::DoCheck(uint32_t /* sensors */) const
{
}

void
Link::Install(const NodeContainer& sensors, const Ptr<Node>& baseStation)
{
    if (!m_senders.empty() || sensors.GetN() == 0)
    {
        throw std::invalid_argument("a link is installed once, on at least one sensor");
    }
    Check(sensors.GetN());
    m_errors = m_ownErrors;
    if (m_packetErrorRate > 0)
    {
        // Nothing of it is left to ns-3's defaults, which a script may change for other devices.
        const auto errors = CreateObject<RateErrorModel>();
        errors->SetUnit(RateErrorModel::ERROR_UNIT_PACKET);
        errors->SetRate(m_packetErrorRate);
        errors->SetRandomVariable(
            CreateObjectWithAttributes<UniformRandomVariable>("Min",
                                                              DoubleValue(0),
                                                              "Max",
                                                              DoubleValue(1)));
        errors->Enable();
        m_errors = errors;
    }
    if (m_errors)
    {
        Restart(*m_errors, m_firstStream + STREAMS);
    }
    m_senders.resize(sensors.GetN());
    DoInstall(sensors, baseStation, std::min(GetChannels(), sensors.GetN()));
}

Ptr<ErrorModel>
Link::GetErrorModel() const
{
    return m_errors;
}

void
Link::SetListener(uint32_t sensor, const Listener& listener)
{
    m_senders.at(sensor).listener = listener;
}

void
Link::SetReceiver(const Callback<void, Ptr<const Packet>>& receiver)
{
    m_receiver = receiver;
}

void
Link::Send(uint32_t sensor, uint32_t turn, const Ptr<Packet>& packet)
{
    const bool contends = Contends();
    if (std::max(sensor, turn) >= m_senders.size() || (turn >= m_bandwidth && !contends) ||
        packet->GetSize() > m_packetSize)
    {
        throw std::invalid_argument("a link sends for its own sensors, in one of its W turns, "
                                    "and no more than PacketSize bytes");
    }
    if (std::exchange(m_senders[sensor].unsettled, true))
    {
        throw std::logic_error("a sensor cannot send two packets at once");
    }
    const uint32_t channels = GetChannels();
    DoSend(sensor, turn % channels, contends ? 0 : turn / channels, packet);
}

void
Link::Abort(uint32_t sensor)
{
    m_senders.at(sensor) = {};
    DoAbort(sensor);
}

uint32_t
Link::GetTurns(uint32_t awake) const
{
    return Contends() ? awake : std::min(m_bandwidth, awake);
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
    const uint64_t channels = GetChannels();
    const uint64_t slots = Contends() ? std::min(turns, 1U) : (turns + channels - 1) / channels;
    const int64_t slot = GetSlotTime().GetTimeStep();
    const auto most = static_cast<uint64_t>(std::numeric_limits<int64_t>::max() / slot);
    return TimeStep(std::min(slots, most) * slot);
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

uint32_t
Link::GetChannels() const
{
    return std::min(m_channels > 0 ? m_channels : GetMostChannels(), m_bandwidth);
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
    // A copy, because the sensor may die of the change and abort.
    const Callback<void, Radio> callback = m_senders[sensor].listener.radioChanged;
    if (!callback.IsNull())
    {
        callback(radio);
    }
}

bool
Link::Settle(uint32_t sensor, bool arrived)
{
    if (!std::exchange(m_senders[sensor].unsettled, false))
    {
        return false;
    }
    const Callback<void, bool> callback = m_senders[sensor].listener.settled;
    if (!callback.IsNull())
    {
        callback(arrived);
    }
    return true;
}

void
Link::NotifyReceived(uint32_t sensor, const Ptr<const Packet>& packet)
{
    if (Settle(sensor, true) && !m_receiver.IsNull())
    {
        m_receiver(packet);
    }
}

void
Link::NotifyFinished(uint32_t sensor)
{
    Settle(sensor, false);
}

} // namespace ns3::wsn
