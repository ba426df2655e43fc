// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_COLUMN_GUESS_H
#define WSN_COLUMN_GUESS_H

#include "table-survey.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

std::size_t CountNumbers(const Cells& cells);

/** @return whether the cells could be a row of a sensor or target file that has no header */
bool IsSiteRow(const Cells& cells);

/**
 * @return the names of such a table's columns, by what its first rows hold
 * @throws std::invalid_argument if there is more than one likely reading
 */
std::vector<std::string> GuessSiteColumns(const TableSurvey& survey, const TableLayout& layout);

} // namespace ns3::wsn

#endif // WSN_COLUMN_GUESS_H
