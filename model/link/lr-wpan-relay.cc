// SPDX-License-Identifier: GPL-2.0-only

// The part of LrWpanLink::Transceiver that receives another sensor's report. It works on the PHY,
// and so leaves the MAC's settings and callbacks to scripts and to the guards against them.

#include "lr-wpan-radios.h"
#include "model/node-context.h"
#include "model/private-member.h"

#include "ns3/simulator.h"

#include <utility>

namespace ns3::wsn
{

WSN_PRIVATE_MEMBER(PhyReception, LrWpanPhy::m_currentRxPacket);
WSN_PRIVATE_MEMBER(PhyNextState, LrWpanPhy::m_trxStatePending);

void
LrWpanLink::Transceiver::Listen(Frequency& frequency, Transceiver& sender)
{
    if (m_aborted)
    {
        return;
    }
    const NodeContext context(m_radio.GetDevice().GetNode()->GetId());
    Attach(frequency);
    m_radio.Inspect();
    m_sender = &sender;
    m_dismissed = false;
    m_notified = Radio::OFF;
    m_radio.GetPhy()->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_RX_ON);
}

void
LrWpanLink::Transceiver::Dismiss()
{
    if (m_sender == nullptr) // it was dead before the slot
    {
        return;
    }
    m_dismissed = true;
    // A MAC that acknowledges would take the PHY's answer for a sign to send. It switches the radio
    // off by itself.
    LrWpanPhy& phy = *m_radio.GetPhy();
    if (m_state == IEEE_802_15_4_PHY_TX_ON || m_state == IEEE_802_15_4_PHY_BUSY_TX ||
        phy.*GetMember(PhyNextState()) == IEEE_802_15_4_PHY_TX_ON)
    {
        return;
    }
    const bool wasOff = m_state == IEEE_802_15_4_PHY_TRX_OFF; // though it may be coming on
    phy.PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_FORCE_TRX_OFF);
    if (wasOff)
    {
        Leave();
    }
}

void
LrWpanLink::Transceiver::Leave()
{
    m_sender = nullptr;
    Detach();
    if (std::exchange(m_notified, Radio::OFF) != Radio::OFF)
    {
        m_link.NotifyRadio(m_sensor, Radio::OFF);
    }
}

void
LrWpanLink::Transceiver::Resume(bool acknowledged)
{
    if (!acknowledged)
    {
        m_radio.Refuse(
            "cannot take PlmeSetTRXStateRequest, as it is on while it waits for a frame");
    }
    m_radio.GetPhy()->PlmeSetTRXStateRequest(IEEE_802_15_4_PHY_RX_ON);
    Bill();
}

void
LrWpanLink::Transceiver::OnRelayState(PhyState from, PhyState to)
{
    if (to != IEEE_802_15_4_PHY_TRX_OFF)
    {
        Bill();
    }
    else if (m_dismissed)
    {
        Leave();
    }
    else if (!m_aborted)
    {
        // The acknowledgment was lost, and a repeat may follow. The PHY cannot be asked from within
        // its trace, which also fires as ns-3 disposes of it.
        m_resumption =
            Simulator::ScheduleNow(&Transceiver::Resume, this, from == IEEE_802_15_4_PHY_TX_ON);
    }
}

void
LrWpanLink::Transceiver::OnReception(Ptr<const Packet> frame, double /* quality */)
{
    if (m_sender == nullptr)
    {
        return;
    }
    // The PHY's own place for an error model is a script's, and would strike acknowledgments too.
    // It reads this flag next.
    bool& damaged = ((*m_radio.GetPhy()).*GetMember(PhyReception())).second;
    const Ptr<ErrorModel>& errors = m_link.m_frameErrors;
    if (m_aborted || (errors && errors->IsCorrupt(frame->Copy())))
    {
        damaged = true;
    }
    if (!damaged)
    {
        m_link.NotifyReceived(m_sender->m_sensor, frame);
    }
}

void
LrWpanLink::Transceiver::OnAck(const Ptr<const Packet>& frame)
{
    if (frame->GetSize() != ieee802154::ACK_BYTES)
    {
        m_radio.RefuseFrame();
    }
    ++m_link.Count().acksSent;
    m_tuned->Occupy(frame);
    m_sender->Hear(*frame);
}

} // namespace ns3::wsn
