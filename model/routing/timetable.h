// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TIMETABLE_H
#define WSN_TIMETABLE_H

#include "ns3/wsn-radio-graph.h"

#include <vector>

namespace ns3::wsn
{

/**
 * Gives each hop of a cycle's reports a slot and a channel. No sensor and no channel has two frames
 * in a slot; the base station has a receiver on each channel. The reports with the fewest hops go
 * first, each hop in the earliest slot after its two ends are done with earlier reports.
 */
class Timetable
{
  public:
    struct Frame
    {
        uint32_t slot;
        uint32_t channel;
        uint32_t report; //!< its place among the sources
        uint32_t from;
        uint32_t to; //!< or BASE_STATION
    };

    /**
     * Takes time in proportion to the frames, and not to the network.
     * @param sources distinct sensors, each with a route
     */
    void LayOut(const Routes& routes, const std::vector<uint32_t>& sources, uint32_t channels);

    /** @return by slot, and within it by channel */
    const std::vector<Frame>& GetFrames() const
    {
        return m_frames;
    }

    uint32_t GetSlotCount() const
    {
        return m_frames.empty() ? 0 : m_frames.back().slot + 1;
    }

    /** @return by report */
    const std::vector<uint32_t>& GetHops() const
    {
        return m_hops;
    }

    /** @return the sensors that send a frame, each once */
    const std::vector<uint32_t>& GetSenders() const
    {
        return m_senders;
    }

  private:
    struct Slot
    {
        uint32_t frames;
        uint32_t open; //!< its own index; or if it is full, that of a later one
    };

    /** @return the first slot from that one on with a free channel */
    uint32_t FindOpenSlot(uint32_t slot);

    /** The sensor is busy in the slot. */
    void Book(uint32_t sensor, uint32_t slot);

    std::vector<Frame> m_frames;
    std::vector<uint32_t> m_hops;
    std::vector<uint32_t> m_senders;
    std::vector<Slot> m_slots;
    std::vector<uint32_t> m_freeFrom; //!< by sensor, the slot after its last
};

} // namespace ns3::wsn

#endif // WSN_TIMETABLE_H
