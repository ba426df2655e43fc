// SPDX-License-Identifier: GPL-2.0-only

#include "watched-radio.h"

#include "model/private-member.h"

#include "ns3/antenna-model.h"
#include "ns3/boolean.h"
#include "ns3/error-model.h"
#include "ns3/lr-wpan-error-model.h"
#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/mobility-model.h"
#include "ns3/node.h"
#include "ns3/spectrum-value.h"

#include <cmath>
#include <sstream>
#include <stdexcept>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(PhyTxDensity, LrWpanPhy::m_txPsd);
WSN_PRIVATE_MEMBER(PhySensitivity, LrWpanPhy::m_rxSensitivity);
WSN_PRIVATE_MEMBER(PhyAttributes, LrWpanPhy::m_phyPIBAttributes);
WSN_PRIVATE_MEMBER(PhyFrameErrors, LrWpanPhy::m_postReceptionErrorModel);
WSN_PRIVATE_MEMBER(DeviceAcks, LrWpanNetDevice::m_useAcks);
WSN_PRIVATE_MEMBER(ChannelMostLoss, SpectrumChannel::m_maxLossDb);

namespace
{

/** The order of ReadNumbers(). */
enum RadioNumber : std::size_t
{
    TX_WATTS,
    NOISE_WATTS,
    SENSITIVITY_WATTS,
    MOST_LOSS,
    USES_ACKS,
    RETRIES,
    LEAST_EXPONENT,
    MOST_EXPONENT,
    BACKOFFS,
    BACKOFF_PERIOD,
    LONG_SPACE,
    SHORT_SPACE,
};

constexpr std::array NUMBER_NAMES{"TxPower",
                                  "NoisePower",
                                  "RxSensitivity",
                                  "MaxLossDb",
                                  "UseAcks",
                                  "MacMaxFrameRetries",
                                  "MacMinBE",
                                  "MacMaxBE",
                                  "MacMaxCSMABackoffs",
                                  "UnitBackoffPeriod",
                                  "MacLIFSPeriod",
                                  "MacSIFSPeriod",
                                  "PhyCCAMode",
                                  "MacPromiscuousMode",
                                  "RxOnWhenIdle",
                                  "ErrorModel"};

constexpr std::array OBJECT_NAMES{"Antenna",
                                  "Mobility",
                                  "PostReceptionErrorModel",
                                  "PropagationLossModel",
                                  "SpectrumPropagationLossModel"};

double
ToDbm(double watts)
{
    return 10 * std::log10(watts) + 30;
}

double
ToWatts(double dbm)
{
    return std::pow(10.0, dbm / 10.0) / 1000.0;
}

Ptr<SpectrumValue>
MakeThermalNoise(uint8_t number)
{
    return LrWpanSpectrumValueHelper().CreateNoisePowerSpectralDensity(number);
}

/** @return in dBm, and alike in all channels */
double
GetThermalNoise()
{
    using ieee802154::FIRST_CHANNEL;
    static const double dbm = ToDbm(
        LrWpanSpectrumValueHelper::TotalAvgPower(MakeThermalNoise(FIRST_CHANNEL), FIRST_CHANNEL));
    return dbm;
}

bool
HasLrWpanBands(const SpectrumValue& density)
{
    static const SpectrumModelUid_t bands =
        MakeThermalNoise(ieee802154::FIRST_CHANNEL)->GetSpectrumModelUid();
    return density.GetSpectrumModelUid() == bands;
}

/** @return the watts in that channel; less than 0 for a density that has no such channel */
double
GetWatts(const Ptr<const SpectrumValue>& density, uint8_t number)
{
    return HasLrWpanBands(*density) ? LrWpanSpectrumValueHelper::TotalAvgPower(density, number)
                                    : -1;
}

} // namespace

WatchedRadio::WatchedRadio(const Ptr<Node>& node,
                           uint32_t address,
                           int64_t stream,
                           const Defaults& defaults,
                           DeviceChanges& changes)
    : m_device(CreateObject<LrWpanNetDevice>()),
      m_phy(m_device->GetPhy()),
      m_mac(m_device->GetMac()),
      m_csma(m_device->GetCsmaCa()),
      m_changes(changes),
      m_address(address),
      m_txPower(defaults.txPower),
      m_noiseFigure(defaults.sensitivity - ieee802154::IDEAL_SENSITIVITY),
      m_sensitivity(ToWatts(defaults.sensitivity)),
      m_macSettings(defaults.mac)
{
    node->AddDevice(m_device);
    m_device->SetAttribute("UseAcks", BooleanValue(defaults.mac.acks));
    m_phy->SetMobility(node->GetObject<MobilityModel>());
    m_mac->SetPanId(ieee802154::PAN);
    m_mac->SetShortAddress(ieee802154::ToAddress(address));
    m_mac->SetMacMaxFrameRetries(defaults.mac.retries);
    m_csma->SetMacMaxBE(defaults.mac.mostExponent);
    m_csma->SetMacMinBE(defaults.mac.leastExponent);
    // The device's own AssignStreams() would give both the same stream.
    m_csma->AssignStreams(stream);
    m_phy->AssignStreams(stream + 1);
    m_mac->TraceConnectWithoutContext("MacTxEnqueue", MakeCallback(&WatchedRadio::OnEnqueue, this));
}

void
WatchedRadio::Send(const McpsDataRequestParams& params, const Ptr<Packet>& packet)
{
    m_sending = true;
    m_mac->McpsDataRequest(params, packet);
    m_sending = false;
}

void
WatchedRadio::OnEnqueue(Ptr<const Packet> /* frame */) const
{
    if (!m_sending)
    {
        RefuseFrame();
    }
}

void
WatchedRadio::Watch(uint8_t number, const Ptr<SpectrumChannel>& channel)
{
    Retune(number, channel);
    m_numbers = ReadNumbers();
    m_objects = ReadObjects();
    m_wiring = ReadWiring();
}

void
WatchedRadio::Tune(uint8_t number, const Ptr<SpectrumChannel>& channel)
{
    Check();
    Watch(number, channel);
}

void
WatchedRadio::Retune(uint8_t number, const Ptr<SpectrumChannel>& channel)
{
    // From 3.38 on, ns-3 sets the sensitivity anew as it tunes, and aborts on one above -85 dBm.
    double& sensitivity = (*m_phy).*GetMember(PhySensitivity());
    sensitivity = ToWatts(ieee802154::IDEAL_SENSITIVITY);
    internal::SetPhyChannel(*m_phy, &LrWpanPhy::PlmeSetAttributeRequest, number);
    sensitivity = m_sensitivity;
    m_phy->SetChannel(channel);
    m_number = number;
    m_channel = channel;
    ApplyTxPower();
    ApplyNoise();
}

void
WatchedRadio::ApplyTxPower()
{
    m_phy->SetTxPowerSpectralDensity(
        LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(m_txPower, m_number));
}

void
WatchedRadio::ApplyNoise()
{
    const Ptr<SpectrumValue> noise = MakeThermalNoise(m_number);
    *noise *= std::pow(10.0, m_noiseFigure / 10);
    m_phy->SetNoisePowerSpectralDensity(noise);
}

auto
WatchedRadio::ReadNumbers() const -> std::array<double, NUMBERS>
{
    static_assert(NUMBER_NAMES.size() == NUMBERS);
    LrWpanPhy& phy = *m_phy;
    LrWpanMac& mac = *m_mac;
    const auto number = [](auto value) { return static_cast<double>(value); };
    return {GetWatts(phy.*GetMember(PhyTxDensity()), m_number),
            GetWatts(phy.GetNoisePowerSpectralDensity(), m_number),
            phy.*GetMember(PhySensitivity()),
            m_address == 0 ? (*m_channel).*GetMember(ChannelMostLoss()) : 0,
            number((*m_device).*GetMember(DeviceAcks())),
            number(mac.m_macMaxFrameRetries),
            number(m_csma->GetMacMinBE()),
            number(m_csma->GetMacMaxBE()),
            number(m_csma->GetMacMaxCSMABackoffs()),
            number(internal::GetBackoffPeriod(*m_csma, 0)),
            number(mac.m_macLIFSPeriod),
            number(mac.m_macSIFSPeriod),
            number((phy.*GetMember(PhyAttributes())).phyCCAMode),
            number(mac.m_macPromiscuousMode),
            number(mac.m_macRxOnWhenIdle),
            number(PeekPointer(phy.GetErrorModel()) != nullptr)};
}

auto
WatchedRadio::ReadObjects() const -> std::array<const Object*, OBJECTS>
{
    static_assert(OBJECT_NAMES.size() == OBJECTS);
    // A channel's settings count as those of the base station's radio, which stays on it.
    const bool base = m_address == 0;
    return {PeekPointer(m_phy->GetAntenna()),
            PeekPointer(m_phy->GetMobility()),
            PeekPointer((*m_phy).*GetMember(PhyFrameErrors())),
            base ? PeekPointer(m_channel->GetPropagationLossModel()) : nullptr,
            base ? PeekPointer(m_channel->GetSpectrumPropagationLossModel()) : nullptr};
}

RadioWiring
WatchedRadio::ReadWiring() const
{
    return TraceWires(*m_device,
                      *m_phy,
                      *m_mac,
                      *m_csma,
                      m_address == 0 ? PeekPointer(m_channel) : nullptr);
}

void
WatchedRadio::Check()
{
    if (const RadioWiring wiring = ReadWiring(); wiring != m_wiring)
    {
        Refuse(ExplainRewiring(m_wiring, wiring));
    }
    Inspect();
}

void
WatchedRadio::Inspect()
{
    const auto numbers = ReadNumbers();
    const auto objects = ReadObjects();
    if (numbers == m_numbers && objects == m_objects)
    {
        return;
    }
    if (!m_phy->GetMobility())
    {
        Refuse("cannot take a SetMobility of null, as it needs a position");
    }
    for (std::size_t i = 0; i < NUMBERS; ++i)
    {
        if (numbers[i] != m_numbers[i])
        {
            std::ostringstream text;
            text << std::round(Adopt(i, numbers[i]) * 1e6) / 1e6 + 0.0;
            m_changes.Add(NUMBER_NAMES[i], text.str(), m_address);
        }
    }
    for (std::size_t i = 0; i < OBJECTS; ++i)
    {
        if (objects[i] != m_objects[i])
        {
            const Object* object = objects[i];
            m_changes.Add(OBJECT_NAMES[i],
                          object != nullptr ? object->GetInstanceTypeId().GetName() : "none",
                          m_address);
        }
    }
    m_numbers = ReadNumbers();
    m_objects = objects;
    ++m_version;
}

double
WatchedRadio::Adopt(std::size_t setting, double value)
{
    const auto whole = [value] { return static_cast<int64_t>(value); };
    switch (setting)
    {
    case TX_WATTS: {
        const double watts =
            MeasureDensity((*m_phy).*GetMember(PhyTxDensity()), "SetTxPowerSpectralDensity");
        m_txPower = ToDbm(watts);
        if (watts != value)
        {
            ApplyTxPower();
        }
        return m_txPower;
    }
    case NOISE_WATTS: {
        const double watts =
            MeasureDensity(m_phy->GetNoisePowerSpectralDensity(), "SetNoisePowerSpectralDensity");
        m_noiseFigure = ToDbm(watts) - GetThermalNoise();
        if (watts != value)
        {
            ApplyNoise();
        }
        return GetNoise();
    }
    case SENSITIVITY_WATTS:
        m_sensitivity = value;
        return ToDbm(value);
    case USES_ACKS:
        m_macSettings.acks = value != 0;
        break;
    case RETRIES:
        m_macSettings.retries = whole();
        break;
    case LEAST_EXPONENT:
    case MOST_EXPONENT:
        if (value > ieee802154::MOST_BACKOFF_EXPONENT)
        {
            Refuse(std::string("cannot take a ") + NUMBER_NAMES.at(setting) + " above " +
                   std::to_string(ieee802154::MOST_BACKOFF_EXPONENT));
        }
        (setting == LEAST_EXPONENT ? m_macSettings.leastExponent : m_macSettings.mostExponent) =
            whole();
        break;
    case BACKOFFS:
        m_macSettings.backoffs = whole();
        break;
    case BACKOFF_PERIOD:
        m_macSettings.backoffPeriod = whole();
        break;
    case LONG_SPACE:
    case SHORT_SPACE:
        m_macSettings.interframeSpace = std::max(m_mac->m_macLIFSPeriod, m_mac->m_macSIFSPeriod);
        break;
    default:
        break;
    }
    return value;
}

double
WatchedRadio::MeasureDensity(const Ptr<const SpectrumValue>& density, const char* setter) const
{
    double watts = 0;
    for (uint32_t i = 0; i < ieee802154::CHANNELS; ++i)
    {
        const double inChannel = GetWatts(density, ieee802154::FIRST_CHANNEL + i);
        if (!std::isfinite(inChannel) || inChannel < 0)
        {
            Refuse(std::string("cannot take that ") + setter +
                   "; make the density with LrWpanSpectrumValueHelper");
        }
        watts = std::max(watts, inChannel);
    }
    return watts;
}

void
WatchedRadio::Refuse(const std::string& fault) const
{
    throw std::invalid_argument(
        (m_address == 0 ? "the base station's radio on channel " + std::to_string(m_number)
                        : "the radio of sensor " + std::to_string(m_address - 1)) +
        " " + fault);
}

void
WatchedRadio::RefuseFrame() const
{
    Refuse(
        "cannot take Send, McpsDataRequest or an MLME request, as the link carries only reports");
}

bool
WatchedRadio::IsDisposed() const
{
    return !m_device->GetNode();
}

double
WatchedRadio::GetNoise() const
{
    return GetThermalNoise() + m_noiseFigure;
}

double
WatchedRadio::GetMostLoss() const
{
    return m_numbers[MOST_LOSS];
}

} // namespace ns3::wsn
