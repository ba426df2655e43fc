// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_NAMES_H
#define WSN_COLUMN_NAMES_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** What a header says of a column. */
struct ColumnName
{
    /** "X (m)", "x_m" and "x in m" all have the name "x" and the unit "m". */
    explicit ColumnName(std::string_view heading);

    std::string typed;
    std::string name; //!< in lower case, with no punctuation and no unit
    std::string unit; //!< in lower case; empty if there is none
};

using ColumnNames = std::vector<ColumnName>;

/** A column's place in its row, if the table has that column. */
using ColumnIndex = std::optional<std::size_t>;

/** @return the first column with the first of these names that any column has */
ColumnIndex FindColumn(const ColumnNames& columns, const std::vector<std::string>& names);

} // namespace ns3::wsn

#endif // WSN_COLUMN_NAMES_H
