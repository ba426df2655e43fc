// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_WATCHED_RADIO_H
#define WSN_WATCHED_RADIO_H

#include "device-changes.h"
#include "lr-wpan-frames.h"
#include "radio-wiring.h"

#include "ns3/lr-wpan-csmaca.h"
#include "ns3/lr-wpan-net-device.h"
#include "ns3/spectrum-channel.h"
#include "ns3/wsn-ns3-compat.h"

#include <array>

namespace ns3::wsn
{

/**
 * One of ns-3's IEEE 802.15.4 devices, on which a script may set what it likes.
 *
 * ns-3 announces no such change, so the link compares the device with what it last saw. A setting
 * is kept, also when the radio is tuned, and recorded. A change to the wiring, which is what the
 * link needs to stay as it is, is refused.
 */
class WatchedRadio
{
  public:
    /** What the link gives every radio. */
    struct Defaults
    {
        double txPower;     //!< in dBm
        double sensitivity; //!< likewise
        ieee802154::MacSettings mac;
    };

    /**
     * Adds a device to the node. Call Watch() when the link has connected to it.
     * @param address 0 for the base station, or a sensor's index plus 1
     * @param stream the first of two
     */
    WatchedRadio(const Ptr<Node>& node,
                 uint32_t address,
                 int64_t stream,
                 const Defaults& defaults,
                 DeviceChanges& changes);

    /** Tunes the radio, and takes all that differs from now on for a script's doing. */
    void Watch(uint8_t number, const Ptr<SpectrumChannel>& channel);

    /** Moves a radio that is off and detached to another channel. @throws as Check() does */
    void Tune(uint8_t number, const Ptr<SpectrumChannel>& channel);

    /** Gives the MAC a frame of the link's. It refuses all others. */
    void Send(const McpsDataRequestParams& params, const Ptr<Packet>& packet);

    /** Takes in what has been set since the last look. */
    void Inspect();

    /** Does that too. @throws std::invalid_argument naming a change that cannot take effect */
    void Check();

    /** @throws std::invalid_argument "<this radio> <fault>" */
    [[noreturn]] void Refuse(const std::string& fault) const;

    /** @throws std::invalid_argument for a frame that is not the link's */
    [[noreturn]] void RefuseFrame() const;

    bool IsDisposed() const;

    LrWpanNetDevice& GetDevice() const
    {
        return *m_device;
    }

    const Ptr<LrWpanPhy>& GetPhy() const
    {
        return m_phy;
    }

    LrWpanMac& GetMac() const
    {
        return *m_mac;
    }

    // The rest are as of the last look.

    /** @return how many looks have found a change */
    uint64_t GetVersion() const
    {
        return m_version;
    }

    const ieee802154::MacSettings& GetMacSettings() const
    {
        return m_macSettings;
    }

    /** @return in dBm */
    double GetTxPower() const
    {
        return m_txPower;
    }

    /** @return the noise in its channel, in dBm */
    double GetNoise() const;

    /** @return the loss in dB beyond which the base station's channel carries nothing */
    double GetMostLoss() const;

  private:
    static constexpr std::size_t NUMBERS = 16;
    static constexpr std::size_t OBJECTS = 5;

    std::array<double, NUMBERS> ReadNumbers() const;
    std::array<const Object*, OBJECTS> ReadObjects() const;
    RadioWiring ReadWiring() const;

    void OnEnqueue(Ptr<const Packet> frame) const;

    /** Keeps a number's new value. @return that value as it is recorded: a power in dBm */
    double Adopt(std::size_t setting, double value);

    /** Gives the PHY its power, noise and sensitivity on this channel, which ns-3 forgets. */
    void Retune(uint8_t number, const Ptr<SpectrumChannel>& channel);
    void ApplyTxPower();
    void ApplyNoise();

    /** @return the watts of a density, in the channel for which the script has made it */
    double MeasureDensity(const Ptr<const SpectrumValue>& density, const char* setter) const;

    Ptr<LrWpanNetDevice> m_device;
    Ptr<LrWpanPhy> m_phy;
    Ptr<LrWpanMac> m_mac;
    Ptr<LrWpanCsmaCa> m_csma;
    Ptr<SpectrumChannel> m_channel;
    DeviceChanges& m_changes;
    uint32_t m_address;
    uint8_t m_number{ieee802154::FIRST_CHANNEL};

    double m_txPower;     //!< in dBm
    double m_noiseFigure; //!< in dB above the thermal noise
    double m_sensitivity; //!< in watts; it sets the threshold of a busy channel
    ieee802154::MacSettings m_macSettings;

    bool m_sending{false}; //!< within Send()
    uint64_t m_version{0};
    std::array<double, NUMBERS> m_numbers{};
    std::array<const Object*, OBJECTS> m_objects{};
    RadioWiring m_wiring{};
};

} // namespace ns3::wsn

#endif // WSN_WATCHED_RADIO_H
