// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_POINT_TABLE_H
#define WSN_POINT_TABLE_H

#include "helper/input/tables/table-survey.h"

#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

/** What the text of a table does not say of the points that it was made from. */
struct PointTable
{
    ColumnNames columns;
    std::vector<std::string> groups; //!< a heading for each row

    /** @param file whose lines have been chosen */
    TableLayout LayOut(const TextFile& file) const;
};

/**
 * If the file is in one of the formats of point-formats.h, replaces its text by a table with a row
 * for each point: an id, three coordinates, and those properties that a site can have.
 *
 * @return nothing if the file is in none of them
 * @throws std::invalid_argument if it is faulty, or another kind of JSON or XML
 */
std::optional<PointTable> TabulatePoints(TextFile& file);

} // namespace ns3::wsn

#endif // WSN_POINT_TABLE_H
