// SPDX-License-Identifier: GPL-2.0-only

#include "id-list.h"

#include <functional>

namespace ns3::wsn
{

IdList
IdList::Number(uint32_t count)
{
    IdList list;
    for (uint32_t number = 1; number <= count; ++number)
    {
        list.Add(std::to_string(number), 0);
    }
    return list;
}

std::size_t
IdList::FindSlot(std::string_view id) const
{
    const std::size_t mask = m_slots.size() - 1;
    std::size_t slot = std::hash<std::string_view>()(id) & mask;
    while (m_slots[slot] != 0 && m_ids[m_slots[slot] - 1] != id)
    {
        slot = (slot + 1) & mask;
    }
    return slot;
}

std::pair<uint32_t, bool>
IdList::Add(std::string_view id, std::size_t line)
{
    uint32_t& slot = m_slots[FindSlot(id)];
    if (slot != 0)
    {
        return {slot - 1, false};
    }
    m_ids.emplace_back(id);
    m_lines.push_back(static_cast<uint32_t>(line));
    slot = GetCount();
    if (2 * m_ids.size() > m_slots.size())
    {
        m_slots.assign(4 * m_slots.size(), 0);
        for (uint32_t place = 0; place < GetCount(); ++place)
        {
            m_slots[FindSlot(m_ids[place])] = place + 1;
        }
    }
    return {GetCount() - 1, true};
}

std::optional<uint32_t>
IdList::Find(std::string_view id) const
{
    const uint32_t slot = m_slots[FindSlot(id)];
    return slot != 0 ? std::optional(slot - 1) : std::nullopt;
}

const std::vector<std::string>&
IdList::GetIds() const
{
    return m_ids;
}

uint32_t
IdList::GetCount() const
{
    return static_cast<uint32_t>(m_ids.size());
}

std::size_t
IdList::GetLine(uint32_t place) const
{
    return m_lines[place];
}

bool
IdList::IsNumbered() const
{
    return !m_lines.empty() && m_lines.front() == 0;
}

} // namespace ns3::wsn
