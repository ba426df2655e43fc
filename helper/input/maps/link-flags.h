// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_LINK_FLAGS_H
#define WSN_LINK_FLAGS_H

#include "helper/input/tables/table-reader.h"
#include "pair-layout.h"

#include <optional>
#include <vector>

namespace ns3::wsn
{

/**
 * Minds the other columns of a table of links, as ignoring one that says which rows are links would
 * add false ones.
 */
class LinkFlags
{
  public:
    /** All three must outlive it. */
    LinkFlags(const TextFile& file, const PairLayout& layout, TableReader& table);

    /** @return whether the present row is a link */
    bool IsLink();

    /** Call it after the last row. */
    void RefuseUnnamed() const;

    /** @return the column that says so, if one is known to */
    ColumnIndex GetColumn() const;

  private:
    struct Other
    {
        std::size_t column;
        uint64_t yes{0};
        uint64_t no{0};
        uint64_t neither{0};
    };

    std::optional<bool> ReadFlag(std::size_t column) const;

    const TextFile& m_file;
    const PairLayout& m_layout;
    const TableReader& m_table;
    ColumnIndex m_flag;
    std::vector<Other> m_others;
};

} // namespace ns3::wsn

#endif // WSN_LINK_FLAGS_H
