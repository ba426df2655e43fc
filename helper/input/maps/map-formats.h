// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MAP_FORMATS_H
#define WSN_MAP_FORMATS_H

// The formats in which a coverage map is given. coverage-file.h chooses among them.

#include "coverage-file.h"

namespace ns3::wsn
{

/**
 * Reads a table of links: a pair a row, or lists if the file's option names them. A row with one
 * side blank declares the other, with no link. Sensors and targets are numbered in order of first
 * appearance.
 *
 * @param headed the table, if the survey finds a header of pairs
 * @param certain whether the user has said that these are pairs
 */
GivenMap ReadPairs(const TableSurvey& survey,
                   const std::optional<TableLayout>& headed,
                   bool certain);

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

bool IsMatrixMarket(const TextFile& file);

/**
 * Reads a matrix in NIST's Matrix Market format, by coordinates or as an array, general or
 * symmetric. Its values must be 0 or 1, unless the file's option names only the two indices.
 *
 * @param format what the user has said, which can only be wrong or a matrix
 */
GivenMap ReadMatrixMarket(const TextFile& file,
                          std::optional<CoverageFormat> format,
                          std::optional<MatrixRows> rows);

/**
 * Reads a set-covering file of Beasley's OR-Library: the numbers of rows and columns, a cost for
 * each column, and for each row a count and that many columns, from 1. Columns are sensors, rows
 * are targets, and the costs are ignored.
 */
GivenMap ReadOrLibrary(const TextFile& file);

} // namespace ns3::wsn

#endif // WSN_MAP_FORMATS_H
