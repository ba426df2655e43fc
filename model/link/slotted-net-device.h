// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SLOTTED_NET_DEVICE_H
#define WSN_SLOTTED_NET_DEVICE_H

#include "slotted-channel.h"

#include "ns3/error-model.h"
#include "ns3/mac48-address.h"
#include "ns3/net-device.h"
#include "ns3/node.h"
#include "ns3/traced-callback.h"

#include <functional>

namespace ns3::wsn
{

/** A sensor's tunable radio, or one of the base station's receivers. */
class SlottedNetDevice : public NetDevice
{
  public:
    /** What a sensor's radio tells its link, in this order. */
    enum class Progress
    {
        STARTED,
        SENT,
        IDLE,
        LISTENING, //!< these two for a packet that is sent to it
        LISTENED,
    };

    static TypeId GetTypeId();

    void SetProgressCallback(std::function<void(Progress)> callback);

    /** Sets what a receiver tells its link of each packet. A ReceiveCallback is the script's. */
    void SetArrivalCallback(std::function<void(const Ptr<Packet>&)> callback);

    /** Sets the MTU, and the least that SetMtu() takes. */
    void SetPacketSize(uint16_t bytes);

    void Tune(const Ptr<SlottedChannel>& channel);

    /** Sets what decides which arriving packets are lost. */
    void SetErrorModel(const Ptr<ErrorModel>& errors);

    /** @return whether a script hears of each packet that it sends or receives */
    bool IsWatched() const;

    /** Drops the packet on the air, if there is one, and hears no more. */
    void Abort();

    /** For the channel: the airtime is over. @return false if the packet was aborted */
    bool EndTransmission(const Ptr<Packet>& packet);

    /** For the channel: the receiver has had the packet. */
    void SwitchRadioOff();

    /** For the channel: a packet has arrived. */
    void Receive(const Ptr<Packet>& packet, const SlottedNetDevice& sender);

    /** Starts to transmit at once. @param relay null for the base station's receiver */
    void Transmit(const Ptr<Packet>& packet, SlottedNetDevice* relay);

    /** Turns the radio on for a packet that is sent to it. */
    void Listen();

    /** For the channel: that packet's airtime is over. */
    void StopListening();

    /** @throws std::invalid_argument, as the slots are the link's to give */
    bool Send(Ptr<Packet> packet, const Address& dest, uint16_t protocolNumber) override;

    bool SendFrom(Ptr<Packet> packet,
                  const Address& source,
                  const Address& dest,
                  uint16_t protocolNumber) override;
    bool SupportsSendFrom() const override;
    void SetReceiveCallback(ReceiveCallback callback) override;
    void SetPromiscReceiveCallback(PromiscReceiveCallback callback) override;
    void SetIfIndex(uint32_t index) override;
    uint32_t GetIfIndex() const override;
    Ptr<Channel> GetChannel() const override;
    void SetAddress(Address address) override;
    Address GetAddress() const override;
    bool SetMtu(uint16_t mtu) override;
    uint16_t GetMtu() const override;
    Ptr<Node> GetNode() const override;
    void SetNode(Ptr<Node> node) override;
    bool IsLinkUp() const override;
    void AddLinkChangeCallback(Callback<void> callback) override;
    bool IsBroadcast() const override;
    Address GetBroadcast() const override;
    bool IsMulticast() const override;
    Address GetMulticast(Ipv4Address group) const override;
    Address GetMulticast(Ipv6Address group) const override;
    bool IsBridge() const override;
    bool IsPointToPoint() const override;
    bool NeedsArp() const override;

  private:
    void DoDispose() override;

    Ptr<Node> m_node;
    Ptr<SlottedChannel> m_channel;
    Ptr<ErrorModel> m_errors;
    Ptr<Packet> m_onAir;
    Address m_address{Mac48Address::Allocate()};
    uint32_t m_ifIndex{0};
    uint16_t m_mtu{0};
    uint16_t m_packetSize{0};
    bool m_aborted{false};
    std::function<void(Progress)> m_progress;
    std::function<void(const Ptr<Packet>&)> m_arrival;
    ReceiveCallback m_receive;
    PromiscReceiveCallback m_promiscReceive;
    TracedCallback<Ptr<const Packet>> m_txTrace;
    TracedCallback<Ptr<const Packet>> m_txDropTrace;
    TracedCallback<Ptr<const Packet>> m_rxTrace;
    TracedCallback<Ptr<const Packet>> m_rxDropTrace;
};

} // namespace ns3::wsn

#endif // WSN_SLOTTED_NET_DEVICE_H
