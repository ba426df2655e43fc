// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINK_H
#define WSN_LINK_H

#include "ns3/callback.h"
#include "ns3/error-model.h"
#include "ns3/event-id.h"
#include "ns3/node-container.h"
#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/packet.h"
#include "ns3/wsn-bandwidth.h"

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

class BuiltInLink;

/** What a link has carried. */
struct LinkCounts
{
    uint64_t framesSent{};     //!< by sensors, repeats included
    uint64_t acksSent{};       //!< by the base station and by relays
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

/** What a link does, so that the notes and the recorded options suit it. */
struct LinkTraits
{
    bool usesPositions{false};        //!< it matters where nodes stand; taken so if it has a Reach
    bool listens{false};              //!< sensors spend time in Radio::RECEIVE
    std::optional<double> goodSignal; //!< the dBm at which few frames are lost
    std::string reachAdvice{"move --baseStation"}; //!< what may help a sensor that is out of reach
};

/**
 * The channels between the sensors and the base station, which carry W transmissions a cycle.
 *
 * The W turns of a cycle fill the channels first and then the slots: turn t has channel
 * t mod C and slot t / C. If the link contends instead, every awake sensor has a turn, and all
 * are in the first slot.
 *
 * To add a link, derive from this class, register a TypeId with a constructor, and override the
 * pure virtual methods. doc/wsn-extending.rst has the rules.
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

    static TypeId GetTypeId();

    /** @return W */
    uint32_t GetBandwidth() const;

    /** @return the bytes in a report */
    uint32_t GetPacketSize() const;

    const LinkCounts& GetCounts() const;

    /** @return the sensor's reach; nothing if distance plays no part, or if it cannot be told */
    virtual std::optional<Reach> GetReach(uint32_t sensor) const;

    /** Override to say what the link does. It changes no result. */
    virtual LinkTraits GetTraits() const;

  protected:
    /** The streams that a subclass may use, from GetFirstStream() on. */
    static constexpr int64_t STREAMS = 4'000'000;

    void DoDispose() override;

    int64_t GetFirstStream() const;

    /**
     * Call this from DoInstall() to apply the error model to each frame yourself, as a link that
     * repeats frames must. Otherwise NotifyReceived() applies it.
     * @return null if there is none
     */
    Ptr<ErrorModel> TakeErrorModel();

    LinkCounts& Count();

    /** The sensor may die of the change, and DoAbort() be called before this returns. */
    void NotifyRadio(uint32_t sensor, Radio radio) const;

    /**
     * The packet of DoSend(), or a copy with its tags, has reached the base station. A repeat, or
     * the packet of a sensor that has aborted, goes no further.
     * @throws std::logic_error if NotifyFinished() has been called for it
     */
    void NotifyReceived(uint32_t sensor, const Ptr<const Packet>& packet);

    /** Turns the sensor's radio off. Its packet is lost, unless it has been received by now. */
    void NotifyFinished(uint32_t sensor);

  private:
    friend class LinkPort;

    enum class Phase
    {
        IDLE,
        SENDING,
        RECEIVED, //!< but NotifyFinished() is still to come
        ABORTED,
    };

    enum class Stage
    {
        NEW,
        INSTALLED,
        CHANGED, //!< since then
        RUNNING,
    };

    struct Sender
    {
        std::function<void(Radio)> radioChanged;
        std::function<void(bool)> settled;
        EventId waitForSlot;
        uint64_t packet{}; //!< the uid of its last one
        Phase phase{Phase::IDLE};
        std::optional<uint32_t> relay; //!< the sensor that it is for, if not for the base station
    };

    /** Override to throw std::invalid_argument if the attributes make no link for so many. */
    virtual void DoCheck(uint32_t sensors) const;

    /** Adds devices to the nodes. Sensors are known from here on by their place in the list. */
    virtual void DoInstall(const NodeContainer& sensors,
                           const Ptr<Node>& baseStation,
                           uint32_t channels) = 0;

    /** The sensor's slot starts now. Call NotifyRadio(), and in the end NotifyFinished(). */
    virtual void DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet) = 0;

    /** Silences a sensor for good, whether or not it is sending. */
    virtual void DoAbort(uint32_t sensor) = 0;

    /** A cycle starts, in which the first `turns` of these sensors will send. */
    virtual void DoStartCycle(const std::vector<uint32_t>& awake, uint32_t turns);

    // The next three are asked before DoInstall() too. Their answers must not change, but for the
    // slot's in DoStartCycle().

    /** @return the length of a slot: the longest that one report can take, and above 0 */
    virtual Time GetSlotTime() const = 0;

    /** @return how many channels there can be; by default, any number */
    virtual uint32_t GetMostChannels() const;

    /** Return true to have every awake sensor send at once, and not in turns. */
    virtual bool Contends() const;

    /** @return whether the link can follow an attribute that has been set */
    bool AcceptChange(bool ofFrames);

    /** Tells the sensor of its packet's fate. */
    void Settle(uint32_t sensor, bool arrived) const;

    uint32_t m_bandwidth{0};
    uint32_t m_channels{0};
    uint32_t m_packetSize{0};
    double m_packetErrorRate{0};
    Ptr<ErrorModel> m_ownErrors; //!< the user's
    Ptr<ErrorModel> m_errors;    //!< in effect, unless the subclass has taken it
    int64_t m_firstStream{0};
    LinkCounts m_counts;
    std::vector<Sender> m_senders;
    std::function<void(const Packet&)> m_receiver;
    Time m_end; //!< of the run; 0 if that is not known
    Stage m_stage{Stage::NEW};
    BuiltInLink* m_builtIn{nullptr}; //!< itself, once it is installed, unless it is a user's
};

} // namespace ns3::wsn

#endif // WSN_LINK_H
