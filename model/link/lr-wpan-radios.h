// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_RADIOS_H
#define WSN_LR_WPAN_RADIOS_H

#include "lr-wpan-link.h"
#include "watched-radio.h"

#include "ns3/lr-wpan-net-device.h"
#include "ns3/spectrum-channel.h"
#include "ns3/wsn-ns3-compat.h"

namespace ns3::wsn
{

/** One channel, and the base station's receiver on it. */
class LrWpanLink::Frequency
{
  public:
    /** @param stream the first of two */
    Frequency(LrWpanLink& link,
              uint8_t number,
              const Ptr<Node>& baseStation,
              const Ptr<PropagationLossModel>& loss,
              const Ptr<ErrorModel>& errors,
              int64_t stream);

    /** @return the base station's */
    WatchedRadio& GetRadio();

    uint8_t GetNumber() const;
    const Ptr<SpectrumChannel>& GetChannel() const;

    /**
     * Attaches the base station's receiver, or detaches it for a slot that is a relay's. It would
     * put the frames that it overheard to the error model too.
     */
    void SetAttended(bool attended);

    /** A frame goes on the air. @return a mark for WasDisturbed() */
    uint64_t Occupy(const Ptr<const Packet>& frame);

    /** @return whether another frame has been on the air since the one that got this mark began */
    bool WasDisturbed(uint64_t mark) const;

  private:
    void OnAck(Ptr<const Packet> frame);
    void OnData(McpsDataIndicationParams params, Ptr<Packet> packet);

    LrWpanLink& m_link;
    uint8_t m_number;
    Ptr<SpectrumChannel> m_channel;
    WatchedRadio m_radio;
    bool m_attended{true};
    Transceiver* m_lastHeard{nullptr}; //!< whom an acknowledgment is for
    uint64_t m_frames{0};
    Time m_busyUntil;
};

/**
 * A sensor's radio, which is on and attached to a channel only while it sends a report or waits for
 * one. lr-wpan-relay.cc has the waiting.
 */
class LrWpanLink::Transceiver
{
  public:
    /**
     * @param nowhere a channel that nobody hears
     * @param stream the first of two
     * @param sequenceNumber of its first frame
     */
    Transceiver(LrWpanLink& link,
                uint32_t sensor,
                const Ptr<Node>& node,
                const Ptr<SpectrumChannel>& nowhere,
                int64_t stream,
                uint8_t sequenceNumber);
    ~Transceiver();
    Transceiver(const Transceiver&) = delete;
    Transceiver& operator=(const Transceiver&) = delete;

    WatchedRadio& GetRadio();

    /** @return the one that it was last on; at first, the link's first */
    Frequency& GetFrequency() const;

    /** Takes in, or refuses, what a script has set on a radio that is not silenced. */
    void Check();

    /** @param relay which then listens until the MAC is done; null for the base station */
    void Send(Frequency& frequency, const Ptr<Packet>& packet, Transceiver* relay);
    void Abort();

    /** The base station has decoded its frame. */
    void Arrive(const Ptr<const Packet>& packet);

    /** A frame that is meant for this radio goes on the air. */
    void Hear(const Packet& frame);

  private:
    using PhyState = decltype(IEEE_802_15_4_PHY_TRX_OFF); // whatever this ns-3 calls it

    void Attach(Frequency& frequency);
    void Detach();

    /** Tells the link what a radio that is in use draws, if that has changed. */
    void Bill();

    void OnState(PhyState from, PhyState to);
    void OnFrame(Ptr<const Packet> frame);
    void OnConfirm(McpsDataConfirmParams params);

    // As a relay.

    void Listen(Frequency& frequency, Transceiver& sender);

    /** The sender's MAC is done. */
    void Dismiss();

    /** The radio is off for the rest of the slot. */
    void Leave();

    /** @param acknowledged whether that is why the radio has gone off */
    void Resume(bool acknowledged);
    void OnRelayState(PhyState from, PhyState to);
    void OnReception(Ptr<const Packet> frame, double quality);
    void OnAck(const Ptr<const Packet>& frame);

    LrWpanLink& m_link;
    uint32_t m_sensor;
    WatchedRadio m_radio;
    Ptr<SpectrumChannel> m_nowhere;
    Frequency* m_tuned;
    bool m_aborted{false};
    bool m_attached{false};
    bool m_confirmed{false}; //!< the MAC has finished with the report
    bool m_collided{false};  //!< its last frame was disturbed, and has been counted
    uint64_t m_mark{0};
    PhyState m_state{IEEE_802_15_4_PHY_TRX_OFF};
    std::optional<Radio> m_notified; //!< nothing as a report sets out
    EventId m_hearing;               //!< the end of the frame of Hear()
    Transceiver* m_relay{nullptr};   //!< while it sends to one
    Transceiver* m_sender{nullptr};  //!< while it listens for one
    bool m_dismissed{false};         //!< by that one
    EventId m_resumption;
};

} // namespace ns3::wsn

#endif // WSN_LR_WPAN_RADIOS_H
