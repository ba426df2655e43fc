// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FIRST_ROW_H
#define WSN_FIRST_ROW_H

#include "table-survey.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * Asks whether the first row of a table with no header is a row at all, or rather counts, the sides
 * of the area or the numbers of the columns. The user settles that by choosing the lines.
 *
 * @return a note, if it may not be
 * @throws std::invalid_argument if it is likely not
 */
std::vector<std::string> CheckFirstRow(const TableSurvey& survey, const TableLayout& layout);

/** @return the end of a message: how to say that this first line is no row, and that it is one */
std::string SuggestFirstLine(const TextFile& file, std::size_t line);

} // namespace ns3::wsn

#endif // WSN_FIRST_ROW_H
