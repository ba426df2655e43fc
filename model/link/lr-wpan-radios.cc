// SPDX-License-Identifier: GPL-2.0-only

#include "lr-wpan-radios.h"

#include "lr-wpan-forecast.h"

#include "ns3/simulator.h"
#include "ns3/single-model-spectrum-channel.h"

#include <utility>

namespace ns3::wsn
{

LrWpanLink::Frequency::Frequency(LrWpanLink& link,
                                 uint8_t number,
                                 const Ptr<Node>& baseStation,
                                 const Ptr<PropagationLossModel>& loss,
                                 const Ptr<ErrorModel>& errors,
                                 int64_t stream)
    : m_link(link),
      m_number(number),
      m_channel(CreateObject<SingleModelSpectrumChannel>()),
      m_radio(baseStation,
              0,
              stream,
              {link.m_txPower, link.m_rxSensitivity, link.GetMacSettings()},
              link.m_changes)
{
    m_channel->AddPropagationLossModel(loss);
    const Ptr<LrWpanPhy>& phy = m_radio.GetPhy();
    if (errors)
    {
        phy->SetPostReceptionErrorModel(errors);
    }
    phy->TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Frequency::OnAck, this));
    m_radio.GetMac().SetMcpsDataIndicationCallback(MakeCallback(&Frequency::OnData, this));
    m_radio.Watch(number, m_channel);
    m_channel->AddRx(phy);
}

WatchedRadio&
LrWpanLink::Frequency::GetRadio()
{
    return m_radio;
}

uint8_t
LrWpanLink::Frequency::GetNumber() const
{
    return m_number;
}

const Ptr<SpectrumChannel>&
LrWpanLink::Frequency::GetChannel() const
{
    return m_channel;
}

void
LrWpanLink::Frequency::SetAttended(bool attended)
{
    if (std::exchange(m_attended, attended) == attended)
    {
        return;
    }
    if (attended)
    {
        m_channel->AddRx(m_radio.GetPhy());
    }
    else
    {
        m_channel->RemoveRx(m_radio.GetPhy());
    }
}

uint64_t
LrWpanLink::Frequency::Occupy(const Ptr<const Packet>& frame)
{
    const Time now = Simulator::Now();
    const bool busy = now < m_busyUntil;
    m_busyUntil = Max(m_busyUntil, now + ieee802154::GetAirtime(frame->GetSize()));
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
    if (frame->GetSize() != ieee802154::ACK_BYTES)
    {
        m_radio.RefuseFrame();
    }
    m_radio.Inspect();
    ++m_link.Count().acksSent;
    Occupy(frame);
    if (m_lastHeard != nullptr)
    {
        m_lastHeard->Hear(*frame);
    }
}

void
LrWpanLink::Frequency::OnData(McpsDataIndicationParams params, Ptr<Packet> packet)
{
    const uint32_t sensor = ieee802154::ToNumber(params.m_srcAddr) - 1;
    if (sensor < m_link.m_transceivers.size())
    {
        m_lastHeard = m_link.m_transceivers[sensor].get();
        m_lastHeard->Arrive(packet);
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
      m_radio(node,
              sensor + 1,
              stream,
              {link.GetTxPower(sensor), link.m_rxSensitivity, link.GetMacSettings()},
              link.m_changes),
      m_nowhere(nowhere),
      m_tuned(link.m_frequencies.front().get())
{
    LrWpanMac& mac = m_radio.GetMac();
    mac.SetRxOnWhenIdle(false);
    // The MAC draws this, in some releases as it is initialized, from a stream that depends on what
    // else the program has created. It matters, because a sensor takes any acknowledgment with its
    // number for its own.
    mac.Initialize();
    mac.m_macDsn = SequenceNumber8(sequenceNumber);
    mac.SetMcpsDataConfirmCallback(MakeCallback(&Transceiver::OnConfirm, this));
    // The trace source TrxState misses some changes.
    LrWpanPhy& phy = *m_radio.GetPhy();
    phy.TraceConnectWithoutContext("TrxStateValue", MakeCallback(&Transceiver::OnState, this));
    phy.TraceConnectWithoutContext("PhyTxBegin", MakeCallback(&Transceiver::OnFrame, this));
    phy.TraceConnectWithoutContext("PhyRxEnd", MakeCallback(&Transceiver::OnReception, this));
    m_radio.Watch(m_tuned->GetNumber(), m_tuned->GetChannel());
}

LrWpanLink::Transceiver::~Transceiver()
{
    m_radio.GetPhy()->TraceDisconnectWithoutContext("TrxStateValue",
                                                    MakeCallback(&Transceiver::OnState, this));
}

WatchedRadio&
LrWpanLink::Transceiver::GetRadio()
{
    return m_radio;
}

LrWpanLink::Frequency&
LrWpanLink::Transceiver::GetFrequency() const
{
    return *m_tuned;
}

void
LrWpanLink::Transceiver::Check()
{
    if (!m_aborted)
    {
        m_radio.Check();
    }
}

void
LrWpanLink::Transceiver::Attach(Frequency& frequency)
{
    if (m_state != IEEE_802_15_4_PHY_TRX_OFF)
    {
        m_radio.Refuse("cannot take PlmeSetTRXStateRequest, as it is off between its reports");
    }
    if (std::exchange(m_tuned, &frequency) != &frequency)
    {
        m_radio.Tune(frequency.GetNumber(), frequency.GetChannel());
    }
    frequency.GetChannel()->AddRx(m_radio.GetPhy());
    m_attached = true;
}

void
LrWpanLink::Transceiver::Send(Frequency& frequency, const Ptr<Packet>& packet, Transceiver* relay)
{
    if (m_aborted)
    {
        return;
    }
    frequency.SetAttended(relay == nullptr);
    Attach(frequency);
    m_confirmed = false;
    m_notified.reset();
    m_relay = relay;
    if (relay != nullptr)
    {
        relay->Listen(frequency, *this);
    }

    McpsDataRequestParams params;
    params.m_srcAddrMode = SHORT_ADDR;
    params.m_dstAddrMode = SHORT_ADDR;
    params.m_dstPanId = ieee802154::PAN;
    params.m_dstAddr = ieee802154::ToAddress(relay != nullptr ? relay->m_sensor + 1 : 0);
    params.m_txOptions = m_radio.GetMacSettings().acks ? TX_OPTION_ACK : TX_OPTION_NONE;
    m_radio.Send(params, packet->Copy()); // the MAC adds its header, and there may be more hops
}

void
LrWpanLink::Transceiver::Detach()
{
    Simulator::Cancel(m_hearing);
    Simulator::Cancel(m_resumption);
    if (std::exchange(m_attached, false))
    {
        m_tuned->GetChannel()->RemoveRx(m_radio.GetPhy());
    }
}

void
LrWpanLink::Transceiver::Abort()
{
    // The MAC cannot be stopped, so it finishes unheard.
    Detach();
    m_aborted = true;
    m_radio.GetPhy()->SetChannel(m_nowhere);
}

void
LrWpanLink::Transceiver::OnState(PhyState from, PhyState to)
{
    m_state = to;
    if (m_sender != nullptr)
    {
        OnRelayState(from, to);
        return;
    }
    const bool off = to == IEEE_802_15_4_PHY_TRX_OFF;
    const bool disposed = off && !m_confirmed;
    if (off && !disposed && m_relay != nullptr) // also if it is dead, which the relay cannot know
    {
        std::exchange(m_relay, nullptr)->Dismiss();
    }
    if (!m_attached || disposed)
    {
        return;
    }
    if (from == IEEE_802_15_4_PHY_BUSY_TX)
    {
        // Arrive() follows in this same instant, if at all, and takes the count back.
        m_collided = m_tuned->WasDisturbed(m_mark) && !m_link.m_forecast->IsUnreachable(m_sensor);
        m_link.Count().collisions += m_collided ? 1 : 0;
    }
    if (off)
    {
        Detach();
        m_link.NotifyFinished(m_sensor);
        return;
    }
    Bill();
}

void
LrWpanLink::Transceiver::Bill()
{
    const bool byTheBit = m_link.m_billsBits;
    Radio radio = byTheBit && m_hearing.IsExpired() ? Radio::OFF : Radio::RECEIVE;
    if (m_state == IEEE_802_15_4_PHY_BUSY_TX || (m_state == IEEE_802_15_4_PHY_TX_ON && !byTheBit))
    {
        radio = Radio::TRANSMIT;
    }
    if (std::exchange(m_notified, radio) != radio)
    {
        m_link.NotifyRadio(m_sensor, radio);
    }
}

void
LrWpanLink::Transceiver::Hear(const Packet& frame)
{
    // The PHY's state will not do: from ns-3.47 on it is busy only once the preamble is over.
    if (m_link.m_billsBits && m_attached)
    {
        m_hearing =
            Simulator::Schedule(ieee802154::GetAirtime(frame.GetSize()), &Transceiver::Bill, this);
        Bill();
    }
}

void
LrWpanLink::Transceiver::OnFrame(Ptr<const Packet> frame)
{
    if (m_aborted)
    {
        return;
    }
    if (!m_attached)
    {
        m_radio.RefuseFrame();
    }
    m_radio.Inspect(); // in time, as the PHY takes its power after this trace
    if (m_sender != nullptr)
    {
        OnAck(frame);
        return;
    }
    if (m_link.m_slotSymbols &&
        m_link.GetLongestReport(m_radio.GetMacSettings()) > *m_link.m_slotSymbols)
    {
        m_radio.Refuse("cannot take a higher MacMinBE, MacMaxBE, MacMaxCSMABackoffs, "
                       "MacMaxFrameRetries, UseAcks or period once the cycle's slots are laid "
                       "out; set it between cycles");
    }
    ++m_link.Count().framesSent;
    if (m_relay == nullptr) // the forecast is of the way to the base station
    {
        m_link.m_forecast->CountFrame(m_sensor);
    }
    m_collided = false;
    m_mark = m_tuned->Occupy(frame);
    if (m_relay != nullptr)
    {
        m_relay->Hear(*frame);
    }
}

void
LrWpanLink::Transceiver::Arrive(const Ptr<const Packet>& packet)
{
    m_link.Count().collisions -= std::exchange(m_collided, false) ? 1 : 0;
    m_link.m_forecast->CountArrival(m_sensor);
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
        m_radio.GetPhy()->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_FORCE_TRX_OFF);
        // The MAC takes the PHY's answer for a sign to start again.
        m_radio.GetDevice().GetCsmaCa()->Cancel();
    }
}

} // namespace ns3::wsn
