// SPDX-License-Identifier: GPL-2.0-only

#include "lr-wpan-link.h"

#include "link-port.h"
#include "lr-wpan-forecast.h"
#include "lr-wpan-radios.h"
#include "model/attribute-tools.h"
#include "model/guarded-attribute.h"
#include "model/open-stream.h"
#include "propagation.h"
#include "scatter.h"

#include "ns3/boolean.h"
#include "ns3/double.h"
#include "ns3/pointer.h"
#include "ns3/single-model-spectrum-channel.h"
#include "ns3/string.h"
#include "ns3/uinteger.h"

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

} // namespace

TypeId
LrWpanLink::GetTypeId()
{
    constexpr Settable UNTIL = Settable::BEFORE_INSTALL;
    const auto isNew = [](const LrWpanLink& link) { return link.m_frequencies.empty(); };
    static const TypeId tid =
        TypeId("ns3::wsn::LrWpanLink")
            .SetParent<Link>()
            .SetGroupName("WsnCoverage")
            .AddConstructor<LrWpanLink>()
            .AddAttribute("Access",
                          "Whether each report has a channel and a slot to itself (turns), or all "
                          "awake sensors report at once through CSMA/CA (contention).",
                          EnumValue(TURNS),
                          MakeGuardedAccessor<decltype(EnumValue(TURNS))>(UNTIL,
                                                                          &LrWpanLink::m_access,
                                                                          isNew),
                          MakeEnumChecker(TURNS, "turns", CONTENTION, "contention"))
            .AddAttribute("Acks",
                          "Whether the base station and relays acknowledge each frame.",
                          BooleanValue(false),
                          MakeGuardedAccessor<BooleanValue>(UNTIL, &LrWpanLink::m_acks, isNew),
                          MakeBooleanChecker())
            .AddAttribute("Retries",
                          "How often a frame is repeated for want of an acknowledgment.",
                          UintegerValue(3),
                          MakeGuardedAccessor<UintegerValue>(UNTIL, &LrWpanLink::m_retries, isNew),
                          MakeUintegerChecker<uint8_t>(0, 7))
            .AddAttribute(
                "MinBackoffExponent",
                "macMinBE: the first backoff is of less than 2 to this power periods.",
                UintegerValue(3),
                MakeGuardedAccessor<UintegerValue>(UNTIL, &LrWpanLink::m_leastExponent, isNew),
                MakeUintegerChecker<uint8_t>(0, ieee802154::MOST_BACKOFF_EXPONENT))
            .AddAttribute(
                "MaxBackoffExponent",
                "macMaxBE: what the exponent grows to while the channel is busy.",
                UintegerValue(5),
                MakeGuardedAccessor<UintegerValue>(UNTIL, &LrWpanLink::m_mostExponent, isNew),
                MakeUintegerChecker<uint8_t>(3, ieee802154::MOST_BACKOFF_EXPONENT))
            .AddAttribute("TxPower",
                          "The power of the sensors and the base station, in dBm.",
                          DoubleValue(0),
                          MakeGuardedAccessor<DoubleValue>(UNTIL, &LrWpanLink::m_txPower, isNew),
                          MakeExactDoubleChecker(-50, 50))
            .AddAttribute(
                "RxSensitivity",
                "The dBm at which the sensors and the base station lose 1% of 20-byte "
                "frames. The default is that of a receiver with only thermal noise.",
                DoubleValue(ieee802154::IDEAL_SENSITIVITY),
                MakeGuardedAccessor<DoubleValue>(UNTIL, &LrWpanLink::m_rxSensitivity, isNew),
                MakeExactDoubleChecker(LEAST_SENSITIVITY, MOST_SENSITIVITY))
            .AddAttribute(
                "Propagation",
                "The loss: log-distance (with ns-3's loss at 1 m, which is for 5.15 "
                "GHz), log-distance-2.4ghz, friis, nakagami or a TypeId name, or several "
                "joined by +.",
                StringValue("log-distance"),
                MakeGuardedAccessor<StringValue>(UNTIL, &LrWpanLink::m_propagation, isNew),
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

LrWpanLink::~LrWpanLink()
{
    // A model may lie in a cycle of references, as ns-3's Jakes model does with its processes.
    for (Ptr<PropagationLossModel> model = m_ownLoss; model; model = model->GetNext())
    {
        model->Dispose();
    }
}

void
LrWpanLink::DoDispose()
{
    for (const auto& transceiver : m_transceivers)
    {
        transceiver->Abort();
    }
    m_baseStation = nullptr;
    Link::DoDispose();
}

LinkTraits
LrWpanLink::GetTraits() const
{
    LinkTraits traits;
    traits.usesPositions = true;
    traits.listens = true; // before it sends, if for nothing else
    traits.goodSignal = m_rxSensitivity;
    traits.reachAdvice = "raise --txPower, move --baseStation or change --propagation";
    if (!m_lossModel && IsMeantFor5Ghz(m_propagation))
    {
        traits.reachAdvice +=
            " (log-distance has ns-3's loss for 5 GHz; log-distance-2.4ghz loses 6.5 dB less)";
    }
    return traits;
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
    if (m_leastExponent > m_mostExponent)
    {
        throw std::invalid_argument("the MinBackoffExponent (" + std::to_string(m_leastExponent) +
                                    ") must not be above the MaxBackoffExponent (" +
                                    std::to_string(m_mostExponent) + ")");
    }
    RequireMicroseconds();
    SpellPropagation(m_propagation);
}

void
LrWpanLink::DoInstall(const NodeContainer& sensors, const Ptr<Node>& baseStation, uint32_t channels)
{
    const int64_t first = GetFirstStream();
    if (!m_lossModel)
    {
        m_ownLoss = MakePropagation(m_propagation);
    }
    const Ptr<PropagationLossModel> loss = m_lossModel ? m_lossModel : m_ownLoss;
    const bool fades = loss->AssignStreams(first + LOSS_STREAMS) > 0;
    m_forecast = std::make_unique<Forecast>(*this, loss, fades);
    AddPosition(baseStation);
    m_baseStation = baseStation;
    m_runEnd = LinkPort(*this).GetEnd();
    m_frameErrors = TakeErrorModel();
    Adjust(channels);

    const auto nowhere = CreateObject<SingleModelSpectrumChannel>();
    const auto sequenceNumbers = OpenStream(first + SEQUENCE_NUMBER_STREAM);
    const auto random = OpenStream(first + POSITION_STREAM);
    std::optional<double> radius;
    for (uint32_t i = 0; i < sensors.GetN(); ++i)
    {
        const Ptr<MobilityModel> added = AddPosition(sensors.Get(i));
        m_transceivers.push_back(
            std::make_unique<Transceiver>(*this,
                                          i,
                                          sensors.Get(i),
                                          nowhere,
                                          first + TRANSCEIVER_STREAMS + int64_t{2} * i,
                                          sequenceNumbers->GetInteger(0, 255)));
        if (added)
        {
            radius = radius ? *radius : m_forecast->FindSafeRadius(i);
            added->SetPosition(DrawPlaceAround(baseStation, *radius, *random));
        }
        m_forecast->Add();
    }
}

bool
LrWpanLink::AdjustsFrames() const
{
    return false;
}

void
LrWpanLink::Adjust(uint32_t channels)
{
    for (auto i = static_cast<uint32_t>(m_frequencies.size()); i < channels; ++i)
    {
        m_frequencies.push_back(
            std::make_unique<Frequency>(*this,
                                        ieee802154::FIRST_CHANNEL + i,
                                        m_baseStation,
                                        m_lossModel ? m_lossModel : m_ownLoss,
                                        m_frameErrors,
                                        GetFirstStream() + RECEIVER_STREAMS + int64_t{2} * i));
    }
}

bool
LrWpanLink::SetTxPowers(const std::vector<std::optional<double>>& dbm)
{
    m_txPowers = dbm;
    return true;
}

void
LrWpanLink::Relay(uint32_t from, uint32_t to, uint32_t channel, const Ptr<Packet>& packet)
{
    if (m_unspaced)
    {
        m_transceivers[*m_unspaced]->GetRadio().Refuse(
            "cannot take interframe spaces of 0 among relays, as a frame must end before its slot");
    }
    m_transceivers[from]->Send(*m_frequencies[channel], packet, m_transceivers[to].get());
}

double
LrWpanLink::BillByTheBit()
{
    m_billsBits = true;
    return ieee802154::BIT_RATE;
}

double
LrWpanLink::GetTxPower(uint32_t sensor) const
{
    return m_txPowers.empty() ? m_txPower : m_txPowers.at(sensor).value_or(m_txPower);
}

std::optional<Reach>
LrWpanLink::GetReach(uint32_t sensor) const
{
    return m_forecast ? m_forecast->Get(sensor) : std::nullopt;
}

std::map<std::string, std::string>
LrWpanLink::ListDeviceChanges() const
{
    for (const auto& frequency : m_frequencies)
    {
        if (!frequency->GetRadio().IsDisposed())
        {
            frequency->GetRadio().Inspect();
        }
    }
    if (m_forecast)
    {
        m_forecast->Update(); // which inspects the sensors and the loss
    }
    return m_changes.Describe();
}

void
LrWpanLink::DoStartCycle(const std::vector<uint32_t>& awake, uint32_t turns)
{
    for (const auto& frequency : m_frequencies)
    {
        frequency->GetRadio().Check();
    }
    if (!m_slotSymbols)
    {
        for (const auto& transceiver : m_transceivers)
        {
            transceiver->Check();
        }
        m_forecast->Start();
    }
    int64_t symbols = turns > 0 ? 0 : GetLongestReport(GetMacSettings());
    m_unspaced.reset();
    for (uint32_t turn = 0; turn < turns; ++turn)
    {
        Transceiver& transceiver = *m_transceivers[awake[turn]];
        transceiver.Check();
        const ieee802154::MacSettings& mac = transceiver.GetRadio().GetMacSettings();
        symbols = std::max(symbols, GetLongestReport(mac));
        m_unspaced = mac.interframeSpace == 0 ? awake[turn] : m_unspaced;
    }
    m_slotSymbols = symbols;
}

void
LrWpanLink::DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet)
{
    m_transceivers[sensor]->Send(*m_frequencies[channel], packet, nullptr);
}

void
LrWpanLink::DoAbort(uint32_t sensor)
{
    // This is the last look at the radio, as nothing can be read once ns-3 has disposed of it.
    Transceiver& transceiver = *m_transceivers[sensor];
    if (!transceiver.GetRadio().IsDisposed())
    {
        transceiver.Check();
        m_forecast->Get(sensor);
    }
    transceiver.Abort();
}

ieee802154::MacSettings
LrWpanLink::GetMacSettings() const
{
    return {m_acks, m_retries, m_leastExponent, m_mostExponent};
}

int64_t
LrWpanLink::GetLongestReport(const ieee802154::MacSettings& mac) const
{
    return ieee802154::GetLongestTransaction(GetPacketSize(), Contends(), mac);
}

Time
LrWpanLink::GetSlotTime() const
{
    return MicroSeconds(ieee802154::SYMBOL_MICROSECONDS *
                        (m_slotSymbols ? *m_slotSymbols : GetLongestReport(GetMacSettings())));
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
