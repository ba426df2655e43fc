// SPDX-License-Identifier: GPL-2.0-only

#include "frame-capture.h"

#include "helper/support/refusal.h"
#include "model/link/lr-wpan-frames.h"
#include "model/link/lr-wpan-link.h"

#include "ns3/simulator.h"

#include <boost/crc.hpp>

#include <string>

namespace ns3::wsn
{

namespace
{

/** Appends numbers of so many bytes each, least significant first. */
void
Append(std::string& bytes, int size, std::initializer_list<uint64_t> values)
{
    for (const uint64_t value : values)
    {
        for (int i = 0; i < size; ++i)
        {
            bytes += static_cast<char>(value >> (8 * i));
        }
    }
}

} // namespace

void
FrameCapture::Check(const Ptr<Link>& link)
{
    RefuseIf(!DynamicCast<LrWpanLink>(link),
             "--pcap needs --link=lr-wpan; no other link has real frames");
}

FrameCapture::FrameCapture(const Ptr<Link>& link, std::ostream& file)
    : m_file(file),
      m_onFrame(link, "Frame", MakeCallback(&FrameCapture::Write, this))
{
    constexpr uint32_t NANOSECOND_MAGIC = 0xA1B23C4D;
    constexpr uint32_t LONGEST_RECORD = 256;
    constexpr uint32_t IEEE802_15_4_TAP = 283;
    std::string header;
    Append(header, 4, {NANOSECOND_MAGIC});
    Append(header, 2, {2, 4}); // the version
    Append(header, 4, {0, 0, LONGEST_RECORD, IEEE802_15_4_TAP});
    m_file << header;
}

void
FrameCapture::Write(Ptr<const Packet> frame, uint8_t channel)
{
    using namespace ieee802154;
    std::string body(frame->GetSize() - CHECKSUM_BYTES, '\0');
    frame->CopyData(reinterpret_cast<uint8_t*>(body.data()), body.size());
    if (body.size() > MAC_HEADER_BYTES)
    {
        // A payload has no content. Wireshark would take zeros for a faulty mesh protocol, and
        // this byte says "not 6LoWPAN" and starts no other.
        body[MAC_HEADER_BYTES] = 0x3F;
    }
    boost::crc_optimal<16, 0x1021, 0, 0, true, true> checksum;
    checksum.process_bytes(body.data(), body.size());
    Append(body, 2, {checksum.checksum()});

    // The pseudo-header's version and length, then two fields of a type, a length and a value.
    constexpr uint32_t TAP_BYTES = 20;
    constexpr uint32_t CHECKSUM_FIELD = 0;
    constexpr uint32_t CHANNEL_FIELD = 3;
    constexpr uint64_t BILLION = 1'000'000'000;
    const auto now = static_cast<uint64_t>(Simulator::Now().GetNanoSeconds());
    const uint64_t size = TAP_BYTES + body.size();
    std::string record;
    Append(record, 4, {now / BILLION, now % BILLION, size, size});
    Append(record, 2, {0, TAP_BYTES, CHECKSUM_FIELD, 1, 1, 0, CHANNEL_FIELD, 3, channel, 0});
    m_file << record << body;
}

} // namespace ns3::wsn
