// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINK_H
#define WSN_LINK_H

#include "ns3/callback.h"
#include "ns3/node-container.h"
#include "ns3/nstime.h"
#include "ns3/object.h"
#include "ns3/packet.h"

#include <limits>
#include <vector>

namespace ns3::wsn
{

/** The bandwidth W that lets every sensor report in every cycle. */
inline constexpr uint32_t UNLIMITED_BANDWIDTH = std::numeric_limits<uint32_t>::max();

/**
 * The channels between the sensors and the base station, which carry W transmissions a cycle.
 *
 * The W turns of a cycle fill the channels first and then the slots: turn t has channel
 * t mod C and slot t / C. A subclass supplies the devices.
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
        Callback<void> sent; //!< the packet of the last Send() has left in full
    };

    static TypeId GetTypeId();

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

    /** @return how long after the start of a cycle its first `turns` turns are surely over */
    Time GetWindow(uint32_t turns) const;

  protected:
    void DoDispose() override;

    void NotifyRadio(uint32_t sensor, Radio radio) const;
    void NotifySent(uint32_t sensor) const;
    void NotifyReceived(const Ptr<const Packet>& packet) const;

  private:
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

    uint32_t GetChannels() const;

    uint32_t m_bandwidth{0};
    uint32_t m_channels{0};
    uint32_t m_packetSize{0};
    std::vector<Listener> m_listeners;
    Callback<void, Ptr<const Packet>> m_receiver;
};

} // namespace ns3::wsn

#endif // WSN_LINK_H
