// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ID_LIST_H
#define WSN_ID_LIST_H

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** The sensors or the targets that a file names, in order and each once. */
class IdList
{
  public:
    /** @return the ids 1, 2, 3 and so on, for a file that names none */
    static IdList Number(uint32_t count);

    /** Adds the id, unless it is there. @return its place, and whether it is new */
    std::pair<uint32_t, bool> Add(std::string_view id, std::size_t line);

    std::optional<uint32_t> Find(std::string_view id) const;

    const std::vector<std::string>& GetIds() const;
    uint32_t GetCount() const;

    /** @return where the id first stands; 0 in a numbered list */
    std::size_t GetLine(uint32_t place) const;

    /** @return whether the ids are ours, and not the file's */
    bool IsNumbered() const;

  private:
    /** @return the slot that holds the id, or the empty one in which it belongs */
    std::size_t FindSlot(std::string_view id) const;

    std::vector<std::string> m_ids;
    std::vector<uint32_t> m_lines;

    /**
     * An open hash table of places + 1. With a million ids std::unordered_map takes a second, which
     * is all the time there is for refusing one more.
     */
    std::vector<uint32_t> m_slots = std::vector<uint32_t>(16);
};

} // namespace ns3::wsn

#endif // WSN_ID_LIST_H
