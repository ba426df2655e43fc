// SPDX-License-Identifier: GPL-2.0-only

#include "lr-wpan-radios.h"

#include "lr-wpan-frames.h"

#include "ns3/lr-wpan-csmaca.h"
#include "ns3/lr-wpan-spectrum-value-helper.h"
#include "ns3/mobility-model.h"
#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"

#include <array>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr uint16_t PAN = 1;

Mac16Address
ToAddress(uint32_t number)
{
    const std::array<uint8_t, 2> bytes{static_cast<uint8_t>(number >> 8),
                                       static_cast<uint8_t>(number)};
    Mac16Address address;
    address.CopyFrom(bytes.data());
    return address;
}

uint32_t
ToNumber(const Mac16Address& address)
{
    std::array<uint8_t, 2> bytes{};
    address.CopyTo(bytes.data());
    return uint32_t{bytes[0]} << 8 | bytes[1];
}

Ptr<LrWpanNetDevice>
AddRadio(const Ptr<Node>& node,
         const Ptr<SpectrumChannel>& channel,
         uint32_t address,
         int64_t stream)
{
    auto device = CreateObject<LrWpanNetDevice>();
    node->AddDevice(device);
    device->GetPhy()->SetChannel(channel);
    device->GetPhy()->SetMobility(node->GetObject<MobilityModel>());
    device->GetMac()->SetPanId(PAN);
    device->GetMac()->SetShortAddress(ToAddress(address));
    // The device's own AssignStreams() would give both the same stream.
    device->GetCsmaCa()->AssignStreams(stream);
    device->GetPhy()->AssignStreams(stream + 1);
    return device;
}

} // namespace

LrWpanLink::Frequency::Frequency(LrWpanLink& link,
                                 uint8_t number,
                                 const Ptr<Node>& baseStation,
                                 const Ptr<PropagationLossModel>& loss,
                                 const Ptr<ErrorModel>& errors,
                                 int64_t stream)
    : m_link(link),
      m_number(number),
      m_channel(CreateObject<SingleModelSpectrumChannel>()),
      m_txDensity(LrWpanSpectrumValueHelper().CreateTxPowerSpectralDensity(link.m_txPower, number))
{
    m_channel->AddPropagationLossModel(loss);
    const Ptr<LrWpanNetDevice> device = AddRadio(baseStation, m_channel, 0, stream);
    const Ptr<LrWpanPhy> phy = device->GetPhy();
    Tune(*phy);
    m_channel->AddRx(phy);
    if (errors)
    {
        phy->SetPostReceptionErrorModel(errors);
    }
    phy->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Frequency::OnAck, this));
    device->GetMac()->SetMcpsDataIndicationCallback(MakeCallback(&Frequency::OnData, this));
}

void
LrWpanLink::Frequency::Tune(LrWpanPhy& phy) const
{
    internal::SetPhyChannel(phy, &LrWpanPhy::PlmeSetAttributeRequest, m_number);
    phy.SetTxPowerSpectralDensity(m_txDensity);
}

const Ptr<SpectrumChannel>&
LrWpanLink::Frequency::GetChannel() const
{
    return m_channel;
}

uint64_t
LrWpanLink::Frequency::Occupy(const Ptr<const Packet>& frame)
{
    using namespace ieee802154;
    const Time now = Simulator::Now();
    const bool busy = now < m_busyUntil;
    const int64_t symbols = SYMBOLS_PER_BYTE * (PHY_HEADER_BYTES + frame->GetSize());
    m_busyUntil = Max(m_busyUntil, now + MicroSeconds(symbols * SYMBOL_MICROSECONDS));
    ++m_frames;
    m_link.m_frameTrace(frame, m_number);
    return busy ? 0 : m_frames;
}

bool
LrWpanLink::Frequency::WasDisturbed(uint64_t mark) const
{
    return mark != m_frames;
}

void
LrWpanLink::Frequency::OnAck(Ptr<const Packet> frame)
{
    ++m_link.Count().acksSent;
    Occupy(frame);
}

void
LrWpanLink::Frequency::OnData(McpsDataIndicationParams params, Ptr<Packet> packet)
{
    const uint32_t sensor = ToNumber(params.m_srcAddr) - 1;
    if (sensor < m_link.m_transceivers.size())
    {
        m_link.m_transceivers[sensor]->Arrive(packet);
    }
}

LrWpanLink::Transceiver::Transceiver(LrWpanLink& link,
                                     uint32_t sensor,
                                     const Ptr<Node>& node,
                                     const Ptr<SpectrumChannel>& nowhere,
                                     int64_t stream,
                                     uint8_t sequenceNumber)
    : m_link(link),
      m_sensor(sensor),
      m_firstSequenceNumber(sequenceNumber),
      m_device(AddRadio(node, nowhere, sensor + 1, stream)),
      m_phy(m_device->GetPhy()),
      m_nowhere(nowhere)
{
    const Ptr<LrWpanMac> mac = m_device->GetMac();
    mac->SetRxOnWhenIdle(false);
    mac->SetMacMaxFrameRetries(link.m_retries);
    mac->SetMcpsDataConfirmCallback(MakeCallback(&Transceiver::OnConfirm, this));
    // The trace source TrxState misses some changes.
    m_phy->TraceConnectWithoutContext("TrxStateValue", MakeCallback(&Transceiver::OnState, this));
    m_phy->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Transceiver::OnFrame, this));
}

LrWpanLink::Transceiver::~Transceiver()
{
    m_phy->TraceDisconnectWithoutContext("TrxStateValue",
                                         MakeCallback(&Transceiver::OnState, this));
}

void
LrWpanLink::Transceiver::Send(Frequency& frequency, const Ptr<Packet>& packet)
{
    const Ptr<LrWpanMac> mac = m_device->GetMac();
    if (m_tuned == nullptr)
    {
        // The MAC draws this from a stream that depends on what else the program has created. It
        // matters, because a sensor takes any acknowledgment with its number for its own.
        mac->m_macDsn = SequenceNumber8(m_firstSequenceNumber);
    }
    if (std::exchange(m_tuned, &frequency) != &frequency)
    {
        frequency.Tune(*m_phy);
        m_phy->SetChannel(frequency.GetChannel());
    }
    frequency.GetChannel()->AddRx(m_phy);
    m_attached = true;
    m_confirmed = false;

    McpsDataRequestParams params;
    params.m_srcAddrMode = SHORT_ADDR;
    params.m_dstAddrMode = SHORT_ADDR;
    params.m_dstPanId = PAN;
    params.m_dstAddr = ToAddress(0);
    params.m_txOptions = m_link.m_acks ? TX_OPTION_ACK : TX_OPTION_NONE;
    mac->McpsDataRequest(params, packet);
}

void
LrWpanLink::Transceiver::Detach()
{
    if (std::exchange(m_attached, false))
    {
        m_tuned->GetChannel()->RemoveRx(m_phy);
    }
}

void
LrWpanLink::Transceiver::Abort()
{
    // The MAC cannot be stopped, so it finishes unheard.
    Detach();
    m_phy->SetChannel(m_nowhere);
}

void
LrWpanLink::Transceiver::OnState(PhyState from, PhyState to)
{
    m_state = to;
    const bool disposed = to == IEEE_802_15_4_PHY_TRX_OFF && !m_confirmed;
    if (!m_attached || disposed)
    {
        return;
    }
    if (from == IEEE_802_15_4_PHY_BUSY_TX)
    {
        // Arrive() follows in this same instant, if at all, and takes the count back.
        m_collided = m_tuned->WasDisturbed(m_mark) && !m_link.m_reach[m_sensor].IsUnreachable();
        m_link.Count().collisions += m_collided ? 1 : 0;
    }
    if (to == IEEE_802_15_4_PHY_TRX_OFF)
    {
        m_radio = Radio::OFF;
        Detach();
        m_link.NotifyFinished(m_sensor);
        return;
    }
    const bool transmits = to == IEEE_802_15_4_PHY_TX_ON || to == IEEE_802_15_4_PHY_BUSY_TX;
    const Radio radio = transmits ? Radio::TRANSMIT : Radio::RECEIVE;
    if (std::exchange(m_radio, radio) != radio)
    {
        m_link.NotifyRadio(m_sensor, radio);
    }
}

void
LrWpanLink::Transceiver::OnFrame(Ptr<const Packet> frame)
{
    if (m_attached)
    {
        ++m_link.Count().framesSent;
        m_collided = false;
        m_mark = m_tuned->Occupy(frame);
    }
}

void
LrWpanLink::Transceiver::Arrive(const Ptr<const Packet>& packet)
{
    m_link.Count().collisions -= std::exchange(m_collided, false) ? 1 : 0;
    m_link.NotifyReceived(m_sensor, packet);
}

void
LrWpanLink::Transceiver::OnConfirm(McpsDataConfirmParams params)
{
    m_confirmed = true;
    if (m_attached && internal::IsAccessFailure(params.m_status))
    {
        ++m_link.Count().accessFailures;
    }
    // The MAC is about to ask for the radio to be switched off. A PHY that is in the middle of
    // someone else's frame would stay on, or abort the program if that frame is already damaged.
    if (m_state == IEEE_802_15_4_PHY_RX_ON || m_state == IEEE_802_15_4_PHY_BUSY_RX)
    {
        m_phy->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_FORCE_TRX_OFF);
        m_device->GetCsmaCa()->Cancel(); // the MAC takes the PHY's answer for a sign to start again
    }
}

} // namespace ns3::wsn
