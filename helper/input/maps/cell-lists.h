// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CELL_LISTS_H
#define WSN_CELL_LISTS_H

// Several ids in one cell, as in "t1, t2", "t1 t2" or "['t1', 't2']".

#include "helper/input/id-list.h"
#include "helper/input/tables/table-survey.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** @return the id with one 0 for each run of digits */
std::string GetForm(std::string id);

/** @param spaces whether they separate, as commas, semicolons and bars always do */
std::vector<std::string_view> SplitList(std::string_view cell, bool spaces);

/** @return whether nothing else separates the lists of this column, so that spaces must */
bool AreListsSpaced(const TextFile& file, const TableLayout& layout, std::size_t column);

/** An id that may be a list. */
struct ListSuspect
{
    uint32_t place;
    bool likely; //!< whether its parts are alike, as t1 and t2 are
};

/** @param plural whether the heading is, as "targets" */
std::optional<ListSuspect> FindListSuspect(const IdList& ids, bool plural);

} // namespace ns3::wsn

#endif // WSN_CELL_LISTS_H
