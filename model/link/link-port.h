// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINK_PORT_H
#define WSN_LINK_PORT_H

#include "built-in-link.h"

#include "ns3/wsn-link.h"

namespace ns3::wsn
{

/** The side of a link that the applications and the helper use. It hands out the turns. */
class LinkPort
{
  public:
    explicit LinkPort(Link& link)
        : m_link(link)
    {
    }

    /** @throws std::invalid_argument if the attributes make no link for so many sensors */
    void Check(uint32_t sensors) const;

    /**
     * The link must have passed Check(), as it has once a scheduler is set up with it.
     * @param firstStream of the link's random streams. @param end of the run; 0 if not known
     */
    void Install(const NodeContainer& sensors,
                 const Ptr<Node>& baseStation,
                 int64_t firstStream,
                 const Time& end = Time());

    /** @return whether the link can follow a subclass's attribute that bears on its frames */
    bool AcceptChange();

    /**
     * The run starts. The link follows the attributes that have been set, and takes no more.
     * @throws std::invalid_argument as Check() does
     */
    void Start();

    /** @return the `end` of Install() */
    Time GetEnd() const;

    /** A cycle starts, in which the first `turns` of these sensors will send. */
    void StartCycle(const std::vector<uint32_t>& awake, uint32_t turns);

    /** @param settled told once, unless aborted, whether the packet of the last Send() arrived */
    void Listen(uint32_t sensor,
                std::function<void(Link::Radio)> radioChanged,
                std::function<void(bool)> settled);

    /** Sets what is called with each packet that reaches the base station. */
    void SetReceiver(std::function<void(const Packet&)> receiver);

    /** Sends a packet in the given turn of the cycle that starts now. */
    void Send(uint32_t sensor, uint32_t turn, const Ptr<Packet>& packet);

    /**
     * Sends a packet in the slot that starts now.
     * @param relay the sensor that is to get it, or nothing for the base station
     */
    void SendNow(uint32_t sensor,
                 std::optional<uint32_t> relay,
                 uint32_t channel,
                 const Ptr<Packet>& packet);

    /** @return why the link cannot carry a frame from one sensor to another; empty if it can */
    std::string RefuseRelays() const;

    /** @return null if the link is a user's */
    BuiltInLink* GetBuiltIn() const
    {
        return m_link.m_builtIn;
    }

    /** @return the hops that the installed link can make. A user's has only its Reach to go by. */
    HopRule SurveyHops() const;

    /** A user's link is taken to transmit for a slot. */
    HopTimes GetHopTimes() const;

    /** Silences a sensor at once. What it was sending never arrives, and it hears no more. */
    void Abort(uint32_t sensor);

    /** @return how many of so many awake sensors may send in one cycle */
    uint32_t GetTurns(uint32_t awake) const;

    /** @return how long after the start of a cycle its first `turns` turns are surely over */
    Time GetWindow(uint32_t turns) const;

    /** @return how long so many slots take, or as long as the clock can count */
    Time GetSlots(uint64_t slots) const;

    /** @return the channels that work in parallel */
    uint32_t GetChannels() const;

    /** @return whether all awake sensors send at once */
    bool Contends() const
    {
        return m_link.Contends();
    }

  private:
    void MakeErrorModel();

    /** The packet is the sensor's from now on. */
    Link::Sender& Hand(uint32_t sensor, std::optional<uint32_t> relay, const Packet& packet);

    Link& m_link;
};

/** @throws std::invalid_argument if a step of ns-3's clock is longer than a microsecond */
void RequireMicroseconds();

} // namespace ns3::wsn

#endif // WSN_LINK_PORT_H
