// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ORLIB_FILE_H
#define WSN_ORLIB_FILE_H

#include "coverage-file.h"

namespace ns3::wsn
{

/**
 * Reads a set-covering file of Beasley's OR-Library: the numbers of rows and columns, a cost for
 * each column, and for each row a count and that many columns, from 1. Columns are sensors, rows
 * are targets, and the costs are ignored.
 */
GivenMap ReadOrLibrary(const TextFile& file);

} // namespace ns3::wsn

#endif // WSN_ORLIB_FILE_H
