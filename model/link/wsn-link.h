// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINK_H
#define WSN_LINK_H

#include "ns3/callback.h"
#include "ns3/error-model.h"
#include "ns3/node-container.h"
#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/packet.h"

#include <limits>
#include <optional>
#include <vector>

namespace ns3::wsn
{

/** The bandwidth W that lets every sensor report in every cycle. */
inline constexpr uint32_t UNLIMITED_BANDWIDTH = std::numeric_limits<uint32_t>::max();

/** What a link has carried. */
struct LinkCounts
{
    uint64_t framesSent{};     //!< by sensors, repeats included
    uint64_t acksSent{};       //!< by the base station
    uint64_t collisions{};     //!< frames from within reach, lost while another was on the channel
    uint64_t accessFailures{}; //!< reports given up because the channel stayed busy
};

/** How well the base station hears a sensor that has a channel to itself. */
struct Reach
{
    double distance{}; //!< in meters
    double rxPower{};  //!< in dBm; the mean, if the signal fades
    double success{};  //!< the probability that a frame survives the noise

    bool IsUnreachable() const
    {
        return success < 0.01;
    }
};

/**
 * The channels between the sensors and the base station, which carry W transmissions a cycle.
 *
 * The W turns of a cycle fill the channels first and then the slots: turn t has channel
 * t mod C and slot t / C. If the link contends instead, every awake sensor has a turn, and all
 * are in the first slot. A subclass supplies the devices.
 */
class Link : public Object
{
  public:
    enum class Radio
    {
        OFF,
        TRANSMIT,
        RECEIVE,
    };

    /** What the link tells a sensor. */
    struct Listener
    {
        Callback<void, Radio> radioChanged;

        /** Whether the packet of the last Send() arrived. It comes once, unless aborted. */
        Callback<void, bool> settled;
    };

    static TypeId GetTypeId();

    /**
     * Fixes the link's random streams. Call it before Install().
     * @return how many it may use
     */
    int64_t AssignStreams(int64_t stream);

    /** @throws std::invalid_argument if the attributes make no link for so many sensors */
    void Check(uint32_t sensors) const;

    /** Adds devices to the nodes. Sensors are known from here on by their place in the list. */
    void Install(const NodeContainer& sensors, const Ptr<Node>& baseStation);

    void SetListener(uint32_t sensor, const Listener& listener);

    /** Sets what is called with each packet that reaches the base station. */
    void SetReceiver(const Callback<void, Ptr<const Packet>>& receiver);

    /** Sends a packet in the given turn of the cycle that starts now. */
    void Send(uint32_t sensor, uint32_t turn, const Ptr<Packet>& packet);

    /** Silences a sensor at once. What it was sending never arrives, and it hears no more. */
    void Abort(uint32_t sensor);

    /** @return W */
    uint32_t GetBandwidth() const;

    /** @return the bytes in a report */
    uint32_t GetPacketSize() const;

    /** @return how many of so many awake sensors may send in one cycle */
    uint32_t GetTurns(uint32_t awake) const;

    /** @return how long after the start of a cycle its first `turns` turns are surely over */
    Time GetWindow(uint32_t turns) const;

    const LinkCounts& GetCounts() const;

    /** @return the sensor's reach as it was at Install(); nothing if distance plays no part */
    virtual std::optional<Reach> GetReach(uint32_t sensor) const;

  protected:
    /** The streams that a subclass may use, from GetFirstStream() on. */
    static constexpr int64_t STREAMS = 4'000'000;

    void DoDispose() override;

    int64_t GetFirstStream() const;

    /** @return what the base station's receivers must apply to each frame; null for nothing */
    Ptr<ErrorModel> GetErrorModel() const;

    LinkCounts& Count();

    void NotifyRadio(uint32_t sensor, Radio radio) const;

    /** A repeat, or the packet of a sensor that has aborted, goes no further. */
    void NotifyReceived(uint32_t sensor, const Ptr<const Packet>& packet);

    /** The sensor's packet is lost, unless it has been received by now. */
    void NotifyFinished(uint32_t sensor);

  private:
    struct Sender
    {
        Listener listener;
        bool unsettled{false};
    };

    virtual void DoCheck(uint32_t sensors) const;
    virtual void DoInstall(const NodeContainer& sensors,
                           const Ptr<Node>& baseStation,
                           uint32_t channels) = 0;
    virtual void DoSend(uint32_t sensor,
                        uint32_t channel,
                        uint32_t slot,
                        const Ptr<Packet>& packet) = 0;
    virtual void DoAbort(uint32_t sensor) = 0;

    /** @return the length of a slot: the longest that one report can take, and above 0 */
    virtual Time GetSlotTime() const = 0;

    virtual uint32_t GetMostChannels() const;
    virtual bool Contends() const;

    uint32_t GetChannels() const;

    /** Tells the sensor of its packet's fate. @return false if it knows already */
    bool Settle(uint32_t sensor, bool arrived);

    uint32_t m_bandwidth{0};
    uint32_t m_channels{0};
    uint32_t m_packetSize{0};
    double m_packetErrorRate{0};
    Ptr<ErrorModel> m_ownErrors; //!< the user's
    Ptr<ErrorModel> m_errors;    //!< in effect
    int64_t m_firstStream{0};
    LinkCounts m_counts;
    std::vector<Sender> m_senders;
    Callback<void, Ptr<const Packet>> m_receiver;
};

} // namespace ns3::wsn

#endif // WSN_LINK_H
