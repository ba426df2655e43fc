// SPDX-License-Identifier: GPL-2.0-only

#include "lr-wpan-link.h"

#include "lr-wpan-frames.h"
#include "lr-wpan-radios.h"
#include "model/attribute-tools.h"
#include "model/open-stream.h"
#include "propagation.h"
#include "radio-survey.h"

#include "ns3/boolean.h"
#include "ns3/constant-position-mobility-model.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

#include <cmath>
#include <stdexcept>

namespace ns3::wsn
{

NS_OBJECT_ENSURE_REGISTERED(LrWpanLink);

namespace
{

/** Places in the link's block of streams. Published results depend on them. */
enum RadioStream : int64_t
{
    POSITION_STREAM = 0,
    SEQUENCE_NUMBER_STREAM = 1,
    RECEIVER_STREAMS = 32, //!< two for each channel
    LOSS_STREAMS = 64,
    TRANSCEIVER_STREAMS = 1024, //!< two for each sensor
};

/** @return a new position for the node, at the origin; null if it has one already */
Ptr<MobilityModel>
AddPosition(const Ptr<Node>& node)
{
    if (node->GetObject<MobilityModel>())
    {
        return nullptr;
    }
    auto mobility = CreateObject<ConstantPositionMobilityModel>();
    node->AggregateObject(mobility);
    return mobility;
}

} // namespace

TypeId
LrWpanLink::GetTypeId()
{
    static const TypeId tid =
        TypeId("ns3::wsn::LrWpanLink")
            .SetParent<Link>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<LrWpanLink>()
            .AddAttribute("Access",
                          "Whether each report has a channel and a slot to itself (turns), or all "
                          "awake sensors report at once through CSMA/CA (contention).",
                          FIXED,
                          EnumValue(TURNS),
                          internal::MakePortableEnumAccessor(&LrWpanLink::m_access),
                          MakeEnumChecker(TURNS, "turns", CONTENTION, "contention"))
            .AddAttribute("Acks",
                          "Whether the base station acknowledges each frame.",
                          FIXED,
                          BooleanValue(false),
                          MakeBooleanAccessor(&LrWpanLink::m_acks),
                          MakeBooleanChecker())
            .AddAttribute("Retries",
                          "How often a frame is repeated for want of an acknowledgment.",
                          FIXED,
                          UintegerValue(3),
                          MakeUintegerAccessor(&LrWpanLink::m_retries),
                          MakeUintegerChecker<uint8_t>(0, 7))
            .AddAttribute("TxPower",
                          "The power of the sensors and the base station, in dBm.",
                          FIXED,
                          DoubleValue(0),
                          MakeDoubleAccessor(&LrWpanLink::m_txPower),
                          MakeDoubleChecker<double>(-50, 50))
            .AddAttribute("Propagation",
                          "The loss: log-distance, friis, nakagami or a TypeId name, or several "
                          "joined by +.",
                          FIXED,
                          StringValue("log-distance"),
                          MakeStringAccessor(&LrWpanLink::m_propagation),
                          MakeStringChecker())
            .AddAttribute("LossModel",
                          "A loss model to use in place of Propagation. The link assigns its "
                          "streams.",
                          FIXED,
                          PointerValue(),
                          MakePointerAccessor(&LrWpanLink::m_lossModel),
                          MakePointerChecker<PropagationLossModel>())
            .AddTraceSource("Frame",
                            "A sensor's frame or an acknowledgment goes on the air.",
                            MakeTraceSourceAccessor(&LrWpanLink::m_frameTrace),
                            "ns3::wsn::LrWpanLink::FrameCallback");
    return tid;
}

LrWpanLink::LrWpanLink() = default;

LrWpanLink::~LrWpanLink() = default;

void
LrWpanLink::DoDispose()
{
    for (const auto& transceiver : m_transceivers)
    {
        transceiver->Abort();
    }
    Link::DoDispose();
}

void
LrWpanLink::DoCheck(uint32_t sensors) const
{
    using namespace ieee802154;
    if (GetPacketSize() > MOST_PAYLOAD_BYTES)
    {
        throw std::invalid_argument("an 802.15.4 frame carries a packetSize of at most " +
                                    std::to_string(MOST_PAYLOAD_BYTES) + " bytes, not " +
                                    std::to_string(GetPacketSize()));
    }
    if (sensors > MOST_SENSORS)
    {
        throw std::invalid_argument("802.15.4 has short addresses for " +
                                    std::to_string(MOST_SENSORS) + " sensors, not " +
                                    std::to_string(sensors) + "; use the slotted link");
    }
    SpellPropagation(m_propagation);
}

void
LrWpanLink::DoInstall(const NodeContainer& sensors, const Ptr<Node>& baseStation, uint32_t channels)
{
    const int64_t first = GetFirstStream();
    const Ptr<PropagationLossModel> loss =
        m_lossModel ? m_lossModel : MakePropagation(m_propagation);
    Survey(sensors, baseStation, loss);
    const Ptr<ErrorModel> errors = TakeErrorModel();
    for (uint32_t i = 0; i < channels; ++i)
    {
        m_frequencies.push_back(
            std::make_unique<Frequency>(*this,
                                        ieee802154::FIRST_CHANNEL + i,
                                        baseStation,
                                        loss,
                                        errors,
                                        first + RECEIVER_STREAMS + int64_t{2} * i));
    }
    const auto nowhere = CreateObject<SingleModelSpectrumChannel>();
    const auto sequenceNumbers = OpenStream(first + SEQUENCE_NUMBER_STREAM);
    for (uint32_t i = 0; i < sensors.GetN(); ++i)
    {
        m_transceivers.push_back(
            std::make_unique<Transceiver>(*this,
                                          i,
                                          sensors.Get(i),
                                          nowhere,
                                          first + TRANSCEIVER_STREAMS + int64_t{2} * i,
                                          sequenceNumbers->GetInteger(0, 255)));
    }
}

void
LrWpanLink::Survey(const NodeContainer& sensors,
                   const Ptr<Node>& baseStation,
                   const Ptr<PropagationLossModel>& loss)
{
    AddPosition(baseStation);
    const auto base = baseStation->GetObject<MobilityModel>();
    const bool fades = loss->AssignStreams(GetFirstStream() + LOSS_STREAMS) > 0;
    const RadioSurvey survey(loss,
                             fades,
                             base,
                             m_txPower,
                             ieee802154::GetBytesOnAir(GetPacketSize()));
    std::optional<double> radius;
    const auto random = OpenStream(GetFirstStream() + POSITION_STREAM);
    for (uint32_t i = 0; i < sensors.GetN(); ++i)
    {
        if (const Ptr<MobilityModel> added = AddPosition(sensors.Get(i)))
        {
            radius = radius ? *radius : survey.FindSafeRadius(added);
            const double distance = *radius * std::sqrt(random->GetValue(0, 1));
            const double angle = random->GetValue(0, 2 * M_PI);
            added->SetPosition(base->GetPosition() +
                               Vector(distance * std::cos(angle), distance * std::sin(angle), 0));
        }
        m_reach.push_back(survey.Measure(sensors.Get(i)->GetObject<MobilityModel>()));
    }
}

std::optional<Reach>
LrWpanLink::GetReach(uint32_t sensor) const
{
    return m_reach.at(sensor);
}

void
LrWpanLink::DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet)
{
    m_transceivers[sensor]->Send(*m_frequencies[channel], packet);
}

void
LrWpanLink::DoAbort(uint32_t sensor)
{
    m_transceivers[sensor]->Abort();
}

Time
LrWpanLink::GetSlotTime() const
{
    using namespace ieee802154;
    return MicroSeconds(SYMBOL_MICROSECONDS *
                        GetLongestTransaction(GetPacketSize(), Contends(), m_acks, m_retries));
}

uint32_t
LrWpanLink::GetMostChannels() const
{
    return ieee802154::CHANNELS;
}

bool
LrWpanLink::Contends() const
{
    return m_access == CONTENTION;
}

} // namespace ns3::wsn
