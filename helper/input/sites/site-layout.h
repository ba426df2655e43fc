// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_LAYOUT_H
#define WSN_SITE_LAYOUT_H

#include "helper/input/tables/table-survey.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/**
 * Finds the table in a sensor or target file. Its columns get their names from the file's option,
 * or else from its header, or else by what they hold.
 *
 * @param notes gets what was guessed
 * @throws std::invalid_argument if there is no table, or its columns cannot be told apart
 */
TableLayout FindSiteTable(const TableSurvey& survey, std::vector<std::string>& notes);

} // namespace ns3::wsn

#endif // WSN_SITE_LAYOUT_H
