// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_COLUMNS_H
#define WSN_SITE_COLUMNS_H

#include "helper/input/tables/table-reader.h"
#include "own-settings.h"

#include <string>
#include <vector>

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
    ColumnIndex weight;
    ColumnIndex need;
    ColumnIndex longitude; //!< if it stands beside an x
    ColumnIndex latitude;  //!< likewise
    bool geographic{false};
    OwnColumns own;
    ColumnIndex ownTwin; //!< one that says the same as one of those

    bool HasOwn() const;

    /** @return those that are read as numbers or angles */
    std::vector<ColumnIndex> ListQuantities() const;
};

/** @param kind "sensor" or "target" @return the names of an id column, the best first */
std::vector<std::string> SpellId(const std::string& kind);

/** @return the names of a column of weights, or of needs; likewise */
std::vector<std::string> SpellWeight();
std::vector<std::string> SpellNeed();

/** Goes by the names alone. */
SiteColumns MatchSiteColumns(const ColumnNames& columns, const std::string& kind);

/** Also refuses half a position, and takes a first column that has no other use for the ids. */
SiteColumns FindSiteColumns(const TableReader& table, const std::string& kind, bool named);

/** @throws std::invalid_argument unless each name that the file's option gives has a use */
void CheckSiteNames(const TextFile& file);

/** @return the option that reads the columns as they are read now, but with these as x and y */
std::string SuggestSiteColumns(const TextFile& file,
                               const ColumnNames& columns,
                               const SiteColumns& at,
                               const std::string& x,
                               const std::string& y);

} // namespace ns3::wsn

#endif // WSN_SITE_COLUMNS_H
