// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FRAME_CAPTURE_H
#define WSN_FRAME_CAPTURE_H

#include "trace-connection.h"

#include "ns3/wsn-link.h"

#include <ostream>

namespace ns3::wsn
{

/**
 * Writes every frame that goes on the air, on any channel, in the pcap format.
 *
 * ns-3's own writer needs a named file for each device, and records neither the channel nor, by
 * default, a valid checksum.
 */
class FrameCapture
{
  public:
    /** @throws std::invalid_argument unless the link is lr-wpan */
    static void Check(const Ptr<Link>& link);

    FrameCapture(const Ptr<Link>& link, std::ostream& file);

  private:
    void Write(Ptr<const Packet> frame, uint8_t channel);

    std::ostream& m_file;
    TraceConnection m_onFrame;
};

} // namespace ns3::wsn

#endif // WSN_FRAME_CAPTURE_H
