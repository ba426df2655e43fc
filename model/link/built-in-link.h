// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_BUILT_IN_LINK_H
#define WSN_BUILT_IN_LINK_H

#include "ns3/packet.h"

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * The seconds that a hop keeps its two radios on, on average, if its frame gets through at once.
 */
struct HopTimes
{
    double senderTransmits{};
    double senderListens{};
    double relayListens{};
    double relayTransmits{};
};

/** Where a frame has the chance that makes a hop. */
struct HopRule
{
    static constexpr double LEAST_CHANCE = 0.9;

    double range{HUGE_VAL}; //!< no longer hop has it

    /**
     * Whether a hop within the range has it, as the nodes stand now; none if all have.
     * `to` is a sensor, or nothing for the base station.
     */
    std::function<bool(uint32_t from, std::optional<uint32_t> to)> filter{};
};

/**
 * What the module's own links can do beyond a Link. They also give a position to each node that
 * needs one.
 */
class BuiltInLink
{
  public:
    virtual ~BuiltInLink() = default;

    /** @return whether Adjust() can follow the frames' size and error rate, as well as W */
    virtual bool AdjustsFrames() const = 0;

    /** Follows the attributes that have changed since it was installed, before the first cycle. */
    virtual void Adjust(uint32_t channels) = 0;

    /**
     * Call it before the link is installed.
     * @param dbm by sensor, where it has a power of its own
     * @return whether that has any effect
     */
    virtual bool SetTxPowers(const std::vector<std::optional<double>>& dbm) = 0;

    /**
     * Like DoSend(), but to a sensor, which listens for just this frame and may be dead. Call
     * NotifyRadio() for both, and NotifyReceived() and NotifyFinished() for the sender.
     */
    virtual void Relay(uint32_t from, uint32_t to, uint32_t channel, const Ptr<Packet>& packet) = 0;

    /** Call it once the link is installed. It changes no result. */
    virtual HopRule SurveyHops() const = 0;

    virtual HopTimes GetHopTimes() const = 0;

    /**
     * From now on, tells of a radio as off except while bits leave it or reach it, as they alone
     * cost under the first-order model.
     * @return the bits a second
     */
    virtual double BillByTheBit() = 0;
};

} // namespace ns3::wsn

#endif // WSN_BUILT_IN_LINK_H
