// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_FRAMES_H
#define WSN_LR_WPAN_FRAMES_H

#include "ns3/mac16-address.h"
#include "ns3/nstime.h"

#include <algorithm>
#include <array>

// IEEE 802.15.4's sizes and times at 2.4 GHz.

namespace ns3::wsn::ieee802154
{

constexpr uint8_t FIRST_CHANNEL = 11;
constexpr uint32_t CHANNELS = 16;

/** The base station has the short address 0, and the last two are reserved. */
constexpr uint32_t MOST_SENSORS = 0xFFFD;

constexpr uint16_t PAN = 1;

inline Mac16Address
ToAddress(uint32_t number)
{
    const std::array<uint8_t, 2> bytes{static_cast<uint8_t>(number >> 8),
                                       static_cast<uint8_t>(number)};
    Mac16Address address;
    address.CopyFrom(bytes.data());
    return address;
}

inline uint32_t
ToNumber(const Mac16Address& address)
{
    std::array<uint8_t, 2> bytes{};
    address.CopyTo(bytes.data());
    return uint32_t{bytes[0]} << 8 | bytes[1];
}

/** The dBm at which ns-3's receiver, with only thermal noise, loses 1% of 20-byte frames. */
constexpr double IDEAL_SENSITIVITY = -106.58;

constexpr uint32_t PHY_HEADER_BYTES = 6;
constexpr uint32_t CHECKSUM_BYTES = 2;
constexpr uint32_t MAC_HEADER_BYTES = 9; //!< with short addresses in one PAN
constexpr uint32_t ACK_BYTES = 5;
constexpr uint32_t MOST_PAYLOAD_BYTES = 127 - MAC_HEADER_BYTES - CHECKSUM_BYTES;

constexpr int64_t SYMBOL_MICROSECONDS = 16;
constexpr int64_t SYMBOLS_PER_BYTE = 2;
constexpr double BIT_RATE = 8e6 / (SYMBOLS_PER_BYTE * SYMBOL_MICROSECONDS);

// In symbols.
constexpr int64_t TURNAROUND_SYMBOLS = 12;
constexpr int64_t ASSESSMENT_SYMBOLS = 8;
constexpr int64_t ACK_SYMBOLS = SYMBOLS_PER_BYTE * (PHY_HEADER_BYTES + ACK_BYTES);

/** @return the bytes on the air for a payload */
constexpr uint32_t
GetBytesOnAir(uint32_t payload)
{
    return PHY_HEADER_BYTES + MAC_HEADER_BYTES + payload + CHECKSUM_BYTES;
}

/** @param bytes from the MAC's header to its checksum */
inline Time
GetAirtime(uint32_t bytes)
{
    return MicroSeconds(SYMBOL_MICROSECONDS * SYMBOLS_PER_BYTE * (PHY_HEADER_BYTES + bytes));
}

constexpr uint8_t MOST_BACKOFF_EXPONENT = 8;

/** What decides how long a MAC may take, with the standard's defaults. Times are in symbols. */
struct MacSettings
{
    bool acks{false};
    uint8_t retries{3}; //!< of a frame that asks for an acknowledgment
    uint8_t leastExponent{3};
    uint8_t mostExponent{5};
    uint8_t backoffs{4}; //!< after the first, while the channel is busy
    int64_t backoffPeriod{20};
    int64_t interframeSpace{40};
};

/**
 * @param busy whether the channel may be found busy
 * @return the most symbols from a request to the MAC until it can take the next
 */
constexpr int64_t
GetLongestTransaction(uint32_t payload, bool busy, const MacSettings& mac)
{
    const int64_t ackWait = mac.backoffPeriod + TURNAROUND_SYMBOLS + ACK_SYMBOLS;

    int64_t attempt = 2 * TURNAROUND_SYMBOLS + SYMBOLS_PER_BYTE * GetBytesOnAir(payload);
    int exponent = mac.leastExponent;
    for (int i = 0; i <= (busy ? mac.backoffs : 0); ++i)
    {
        attempt += ((int64_t{1} << exponent) - 1) * mac.backoffPeriod + ASSESSMENT_SYMBOLS;
        exponent = std::min<int>(exponent + 1, mac.mostExponent);
    }
    return (mac.acks ? (attempt + ackWait) * (mac.retries + 1) : attempt) + mac.interframeSpace;
}

} // namespace ns3::wsn::ieee802154

#endif // WSN_LR_WPAN_FRAMES_H
