// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_LINK_H
#define WSN_LR_WPAN_LINK_H

#include "built-in-link.h"
#include "device-changes.h"
#include "lr-wpan-frames.h"

#include "ns3/propagation-loss-model.h"
#include "ns3/traced-callback.h"
#include "ns3/wsn-link.h"

#include <memory>
#include <string>
#include <vector>

namespace ns3::wsn
{

class HopSurvey;

/**
 * IEEE 802.15.4 at 2.4 GHz without beacons, on ns-3's lr-wpan module.
 *
 * The base station has a receiver on each channel. Each channel is a SpectrumChannel of its own,
 * and a sensor is attached to it only while it sends a report or waits for one, because ns-3 spends
 * two events on every attached radio for every frame.
 */
class LrWpanLink : public Link, public BuiltInLink
{
  public:
    /** What happens when more sensors are awake than there are channels. */
    enum Access
    {
        TURNS,      //!< each report has a channel and a slot to itself
        CONTENTION, //!< all report at once, and CSMA/CA sorts them out
    };

    /** The range of RxSensitivity, in dBm. */
    static constexpr double LEAST_SENSITIVITY = ieee802154::IDEAL_SENSITIVITY;
    static constexpr double MOST_SENSITIVITY = -50;

    /** @param frame from the MAC's header to its checksum. @param channel from 11 to 26 */
    using FrameCallback = void (*)(Ptr<const Packet> frame, uint8_t channel);

    static TypeId GetTypeId();
    LrWpanLink();
    ~LrWpanLink() override;

    std::optional<Reach> GetReach(uint32_t sensor) const override;
    LinkTraits GetTraits() const override;

    bool AdjustsFrames() const override;
    void Adjust(uint32_t channels) override;
    bool SetTxPowers(const std::vector<std::optional<double>>& dbm) override;
    void Relay(uint32_t from, uint32_t to, uint32_t channel, const Ptr<Packet>& packet) override;
    HopRule SurveyHops() const override;
    HopTimes GetHopTimes() const override;
    double BillByTheBit() override;

    /** @return what can be told of hops, with the radios as they are set now */
    HopSurvey MakeHopSurvey() const;

    /** @return what a script has set on the devices and channels so far, by ns-3's names */
    std::map<std::string, std::string> ListDeviceChanges() const;

  private:
    class Forecast;
    class Frequency;
    class Transceiver;

    void DoDispose() override;
    void DoCheck(uint32_t sensors) const override;
    void DoInstall(const NodeContainer& sensors,
                   const Ptr<Node>& baseStation,
                   uint32_t channels) override;
    void DoSend(uint32_t sensor, uint32_t channel, const Ptr<Packet>& packet) override;
    void DoAbort(uint32_t sensor) override;
    void DoStartCycle(const std::vector<uint32_t>& awake, uint32_t turns) override;
    Time GetSlotTime() const override;
    uint32_t GetMostChannels() const override;
    bool Contends() const override;

    /** @return the dBm with which the sensor's radio is installed */
    double GetTxPower(uint32_t sensor) const;

    /** @return those that the attributes give every MAC */
    ieee802154::MacSettings GetMacSettings() const;

    /** @return the most symbols that a report can take with those */
    int64_t GetLongestReport(const ieee802154::MacSettings& mac) const;

    Access m_access{TURNS};
    bool m_acks{false};
    uint8_t m_retries{0};
    uint8_t m_leastExponent{0};
    uint8_t m_mostExponent{0};
    double m_txPower{0};
    double m_rxSensitivity{0};
    std::string m_propagation;
    Ptr<PropagationLossModel> m_lossModel;
    Ptr<PropagationLossModel> m_ownLoss; //!< made from the attribute Propagation

    std::vector<std::optional<double>> m_txPowers; //!< by sensor, or empty
    Ptr<Node> m_baseStation;
    Time m_runEnd; //!< 0 if that is not known
    Ptr<ErrorModel> m_frameErrors;
    std::vector<std::unique_ptr<Frequency>> m_frequencies;
    std::vector<std::unique_ptr<Transceiver>> m_transceivers;
    std::unique_ptr<Forecast> m_forecast;
    DeviceChanges m_changes;
    std::optional<int64_t> m_slotSymbols; //!< in this cycle; nothing before the first
    std::optional<uint32_t> m_unspaced;   //!< a sender in it that has no interframe space
    bool m_billsBits{false};
    TracedCallback<Ptr<const Packet>, uint8_t> m_frameTrace;
};

} // namespace ns3::wsn

#endif // WSN_LR_WPAN_LINK_H
