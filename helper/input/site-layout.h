// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_LAYOUT_H
#define WSN_SITE_LAYOUT_H

#include "table-reader.h"

#include <string>

namespace ns3::wsn
{

/** What each column of a sensor or target file holds. */
struct SiteColumns
{
    ColumnIndex id;
    ColumnIndex x; //!< or the longitude
    ColumnIndex y; //!< or the latitude
    ColumnIndex z;
    ColumnIndex battery;
    ColumnIndex range;
    ColumnIndex area;
    bool geographic{false};
};

/**
 * Finds the table in a sensor or target file. Without a header, its columns get names by what they
 * hold.
 * @throws std::invalid_argument if there is no table, or its columns cannot be told apart
 */
TableLayout FindSiteTable(const TableSurvey& survey);

/** @param kind "sensor" or "target" */
SiteColumns FindSiteColumns(const TableReader& table, const std::string& kind);

} // namespace ns3::wsn

#endif // WSN_SITE_LAYOUT_H
