// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PAIR_LAYOUT_H
#define WSN_PAIR_LAYOUT_H

#include "helper/input/tables/table-survey.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The sensors' or the targets' column in a table of links. */
struct PairSide
{
    ColumnIndex column; //!< nothing if each row stands for one of them, in order
    bool list{false};   //!< whether a row may name several
};

/** Where a table of links lies, and what its columns hold. */
struct PairLayout
{
    TableLayout table;
    PairSide sensors;
    PairSide targets;
};

bool IsPairRow(const Cells& cells);
bool IsPairHeader(const ColumnNames& columns);

/** @return the names of a sensor column, the best first */
const std::vector<std::string>& SpellSensor();

/** Likewise. */
const std::vector<std::string>& SpellTarget();

/** @throws std::invalid_argument unless the file's option names the columns of a table of links */
void CheckPairNames(const TextFile& file);

/**
 * The columns get their names from the file's option, or else from its header, or else are a
 * sensor's and a target's.
 * @throws std::invalid_argument if there is no such table
 */
PairLayout FindPairTable(const TableSurvey& survey, const std::optional<TableLayout>& headed);

/**
 * @param covers the column that says which rows are links
 * @return the option that reads the columns as the layout has them
 */
std::string SuggestPairColumns(const TextFile& file, const PairLayout& layout, ColumnIndex covers);

} // namespace ns3::wsn

#endif // WSN_PAIR_LAYOUT_H
