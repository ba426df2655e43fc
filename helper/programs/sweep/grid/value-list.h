// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_VALUE_LIST_H
#define WSN_VALUE_LIST_H

#include "helper/programs/settings/options.h"

#include <cstdint>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What one option of a sweep is given: values and ranges, separated by commas. */
class ValueList
{
  public:
    /**
     * Reads a list such as `2,10:30:10,unlimited`, in which `\,` is a plain comma.
     *
     * @param kind of the values. Files, and their columns and lines, are never ranges. Files keep
     *        their spaces, and a text that as a whole names one is no list. Nor are columns, unless
     *        their own commas are written as plain ones.
     * @throws std::invalid_argument if an item is empty, or a range is empty or backwards
     */
    explicit ValueList(const std::string& text, Kind kind = Kind::NUMBER);

    /** @return the number of values, which may be far too many to list */
    double GetCount() const;

    /** @return the values in order. Ranges step in decimal, so that 0:0.3:0.1 ends on 0.3. */
    std::vector<std::string> Expand() const;

    /** @return what is valid, but may not be what the user meant */
    const std::vector<std::string>& GetNotes() const;

  private:
    /** A plain value, or the numbers (first + i x step) / 10^places, each with a unit. */
    struct Item
    {
        std::string text; //!< the value or the unit
        uint64_t count{1};
        int64_t first{};
        int64_t step{}; //!< 0 for a plain value
        int places{};
    };

    Item ReadRange(const std::string& text);

    std::vector<Item> m_items;
    std::vector<std::string> m_notes;
};

} // namespace ns3::wsn

#endif // WSN_VALUE_LIST_H
