// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAIR_FILE_H
#define WSN_PAIR_FILE_H

#include "coverage-file.h"

namespace ns3::wsn
{

/**
 * Reads a table of links: a pair a row, or lists if the file's option names them. A row with one
 * side blank declares the other, with no link. Sensors and targets are numbered in order of first
 * appearance.
 *
 * @param certain whether the user has said that these are pairs
 */
GivenMap ReadPairs(const TableSurvey& survey, bool certain);

} // namespace ns3::wsn

#endif // WSN_PAIR_FILE_H
