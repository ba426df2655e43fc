// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MATRIX_MARKET_FILE_H
#define WSN_MATRIX_MARKET_FILE_H

#include "coverage-file.h"

namespace ns3::wsn
{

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

} // namespace ns3::wsn

#endif // WSN_MATRIX_MARKET_FILE_H
