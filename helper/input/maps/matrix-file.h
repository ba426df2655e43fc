// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MATRIX_FILE_H
#define WSN_MATRIX_FILE_H

#include "coverage-file.h"

#include <optional>

namespace ns3::wsn
{

/** A matrix, whichever way round it is meant. */
struct Grid
{
    std::size_t firstLine{};
    std::string corner;
    IdList rows;
    IdList columns;
    std::vector<CoverageLink> ones; //!< row, column
    std::vector<std::string> notes;
};

/**
 * Reads a matrix of 0 and 1, with or without labels on its rows and columns.
 * @param rows if not given, the labels decide; failing that, the rows are sensors
 */
GivenMap ReadMatrix(const TableSurvey& survey, std::optional<MatrixRows> rows);

/** Settles likewise which way round a matrix is meant. */
GivenMap OrientGrid(const std::string& path, Grid grid, std::optional<MatrixRows> rows);

} // namespace ns3::wsn

#endif // WSN_MATRIX_FILE_H
