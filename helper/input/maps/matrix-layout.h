// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MATRIX_LAYOUT_H
#define WSN_MATRIX_LAYOUT_H

#include "helper/input/tables/table-survey.h"

#include <optional>
#include <string_view>

namespace ns3::wsn
{

/** @return the value of 0, 1, true or false in any of their spellings; otherwise nothing */
std::optional<bool> ReadBit(std::string_view cell);

/** @return whether every cell is 0 or 1, but for a label in front */
bool IsMatrixRow(const Cells& cells);

/** Where in its file a matrix of 0 and 1 lies, and what labels it has. */
struct MatrixLayout
{
    TableLayout body;
    std::optional<TableLayout> header; //!< the row of the columns' labels, as a table of its own
    bool rowLabels{false};
    ColumnNames commentedLabels{}; //!< of the columns, if they have no row
};

/** @throws std::invalid_argument if no line looks like a row of a matrix */
MatrixLayout FindMatrix(const TableSurvey& survey);

} // namespace ns3::wsn

#endif // WSN_MATRIX_LAYOUT_H
