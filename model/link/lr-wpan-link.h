// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_LINK_H
#define WSN_LR_WPAN_LINK_H

#include "ns3/propagation-loss-model.h"
#include "ns3/traced-callback.h"
#include "ns3/wsn-link.h"

#include <memory>
#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * IEEE 802.15.4 at 2.4 GHz without beacons, on ns-3's lr-wpan module.
 *
 * The base station has a receiver on each channel. Each channel is a SpectrumChannel of its own,
 * and a sensor is attached to it only while it has a report under way, because ns-3 spends two
 * events on every attached radio for every frame.
 */
class LrWpanLink : public Link
{
  public:
    /** What happens when more sensors are awake than there are channels. */
    enum Access
    {
        TURNS,      //!< each report has a channel and a slot to itself
        CONTENTION, //!< all report at once, and CSMA/CA sorts them out
    };

    /** @param frame from the MAC's header to its checksum. @param channel from 11 to 26 */
    using FrameCallback = void (*)(Ptr<const Packet> frame, uint8_t channel);

    static TypeId GetTypeId();
    LrWpanLink();
    ~LrWpanLink() override;

    std::optional<Reach> GetReach(uint32_t sensor) const override;

  private:
    class Frequency;
    class Transceiver;

    void DoDispose() override;
    void DoCheck(uint32_t sensors) const override;
    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& baseStation,
                   uint32_t channels) override;
    void DoSend(uint32_t sensor,
                uint32_t channel,

                const Ptr<Packet>& packet) override;
    void DoAbort(uint32_t sensor) override;
    Time GetSlotTime() const override;
    uint32_t GetMostChannels() const override;
    bool Contends() const override;

    /** Gives a position to each node that has none, and measures each sensor's reach. */
    void Survey(const NodeContainer& sensors,
                const Ptr<Node>& baseStation,
                const Ptr<PropagationLossModel>& loss);

    Access m_access{TURNS};
    bool m_acks{false};
    uint8_t m_retries{0};
    double m_txPower{0};
    std::string m_propagation;
    Ptr<PropagationLossModel> m_lossModel;

    std::vector<std::unique_ptr<Frequency>> m_frequencies;
    std::vector<std::unique_ptr<Transceiver>> m_transceivers;
    std::vector<Reach> m_reach;
    TracedCallback<Ptr<const Packet>, uint8_t> m_frameTrace;
};

} // namespace ns3::wsn

#endif // WSN_LR_WPAN_LINK_H
