// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LR_WPAN_FRAMES_H
#define WSN_LR_WPAN_FRAMES_H

#include "ns3/nstime.h"

#include <algorithm>

// IEEE 802.15.4's sizes and times at 2.4 GHz.

namespace ns3::wsn::ieee802154
{

constexpr uint8_t FIRST_CHANNEL = 11;
constexpr uint32_t CHANNELS = 16;

/** The base station has the short address 0, and the last two are reserved. */
constexpr uint32_t MOST_SENSORS = 0xFFFD;

constexpr uint32_t PHY_HEADER_BYTES = 6;
constexpr uint32_t CHECKSUM_BYTES = 2;
constexpr uint32_t MAC_HEADER_BYTES = 9; //!< with short addresses in one PAN
constexpr uint32_t MOST_PAYLOAD_BYTES = 127 - MAC_HEADER_BYTES - CHECKSUM_BYTES;

constexpr int64_t SYMBOL_MICROSECONDS = 16;
constexpr int64_t SYMBOLS_PER_BYTE = 2;

/** @return the bytes on the air for a payload */
constexpr uint32_t
GetBytesOnAir(uint32_t payload)
{
    return PHY_HEADER_BYTES + MAC_HEADER_BYTES + payload + CHECKSUM_BYTES;
}

/**
 * @param busy whether the channel may be found busy
 * @param retries how often a frame is repeated, if it asks for an acknowledgment
 * @return the most symbols from a request to the MAC until it can take the next
 */
constexpr int64_t
GetLongestTransaction(uint32_t payload, bool busy, bool acks, uint32_t retries)
{
    constexpr int64_t TURNAROUND = 12;
    constexpr int64_t BACKOFF_PERIOD = 20;
    constexpr int64_t ASSESSMENT = 8;
    constexpr int64_t ACK_WAIT = 54;
    constexpr int64_t INTERFRAME_SPACE = 40;
    constexpr int LEAST_EXPONENT = 3;
    constexpr int MOST_EXPONENT = 5;
    constexpr int MOST_ASSESSMENTS = 5;

    int64_t attempt = 2 * TURNAROUND + SYMBOLS_PER_BYTE * GetBytesOnAir(payload);
    for (int i = 0; i < (busy ? MOST_ASSESSMENTS : 1); ++i)
    {
        const int64_t periods = (1 << std::min(LEAST_EXPONENT + i, MOST_EXPONENT)) - 1;
        attempt += periods * BACKOFF_PERIOD + ASSESSMENT;
    }
    return (acks ? (attempt + ACK_WAIT) * (retries + 1) : attempt) + INTERFRAME_SPACE;
}

} // namespace ns3::wsn::ieee802154

#endif // WSN_LR_WPAN_FRAMES_H
