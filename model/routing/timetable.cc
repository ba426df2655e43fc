// SPDX-License-Identifier: GPL-2.0-only

#include "timetable.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace ns3::wsn
{

void
Timetable::LayOut(const Routes& routes, const std::vector<uint32_t>& sources, uint32_t channels)
{
    for (const uint32_t sensor : m_senders)
    {
        m_freeFrom[sensor] = 0;
    }
    m_freeFrom.resize(routes.size());
    m_senders.clear();
    m_slots.clear();
    m_hops.clear();
    for (const uint32_t source : sources)
    {
        uint32_t& hops = m_hops.emplace_back(0);
        for (uint32_t at = source; at != BASE_STATION; at = routes.at(at))
        {
            ++hops;
        }
    }
    std::vector<uint32_t> order(sources.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_sort(order.begin(), order.end(), [&](uint32_t a, uint32_t b) {
        return m_hops[a] < m_hops[b];
    });

    std::vector<Frame> frames;
    for (const uint32_t report : order)
    {
        for (uint32_t from = sources[report]; from != BASE_STATION; from = routes[from])
        {
            const uint32_t to = routes[from];
            const uint32_t slot =
                FindOpenSlot(std::max(m_freeFrom[from], to == BASE_STATION ? 0 : m_freeFrom[to]));
            frames.push_back({slot, m_slots[slot].frames++, report, from, to});
            m_slots[slot].open += m_slots[slot].frames == channels ? 1 : 0;
            Book(from, slot);
            if (to != BASE_STATION)
            {
                Book(to, slot);
            }
        }
    }

    std::vector<std::size_t> firsts{0}; // by slot, the place of its first frame
    for (const Slot& slot : m_slots)
    {
        firsts.push_back(firsts.back() + slot.frames);
    }
    m_frames.resize(frames.size());
    for (const Frame& frame : frames)
    {
        m_frames[firsts[frame.slot] + frame.channel] = frame;
    }
}

uint32_t
Timetable::FindOpenSlot(uint32_t slot)
{
    uint32_t open = slot;
    while (open < m_slots.size() && m_slots[open].open != open)
    {
        open = m_slots[open].open;
    }
    while (slot != open)
    {
        slot = std::exchange(m_slots[slot].open, open);
    }
    if (open == m_slots.size())
    {
        m_slots.push_back({0, open});
    }
    return open;
}

void
Timetable::Book(uint32_t sensor, uint32_t slot)
{
    if (std::exchange(m_freeFrom[sensor], slot + 1) == 0)
    {
        m_senders.push_back(sensor);
    }
}

} // namespace ns3::wsn
