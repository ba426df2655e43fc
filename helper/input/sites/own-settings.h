// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_OWN_SETTINGS_H
#define WSN_OWN_SETTINGS_H

#include "helper/input/tables/table-reader.h"

#include <array>
#include <optional>
#include <vector>

namespace ns3::wsn
{

// The columns of a sensor file in which a blank cell leaves the sensor as the options have it.

enum OwnSetting : std::size_t
{
    JOIN_TIME, //!< in seconds from the start of the run
    FAIL_TIME, //!< likewise
    TX_POWER,  //!< in dBm
    SLEEP_CURRENT,
    AWAKE_CURRENT,
    TX_CURRENT,
    RX_CURRENT,
    OWN_SETTINGS,
};

/** By sensor, its value if it has one. It is empty if the file lacks the column. */
using OwnValues = std::vector<std::optional<double>>;
using OwnSettings = std::array<OwnValues, OWN_SETTINGS>;
using OwnColumns = std::array<ColumnIndex, OWN_SETTINGS>;

/** @return the column's usual heading, which goes with the unit above */
const char* GetHeading(OwnSetting setting);

/** @return the first column of each setting. @param twin set to a second, if there is one */
OwnColumns MatchOwnColumns(const ColumnNames& columns, ColumnIndex& twin);

/** @return a name for such a column, with its unit, that needs no quotes */
std::string SpellOwnColumn(const ColumnName& column);

/** Adds the table's present row. */
void ReadOwnSettings(TableReader& table, const OwnColumns& at, OwnSettings& settings);

/** @return a note on the currents that look like milliamperes; empty if none do */
std::string DoubtCurrents(const OwnSettings& settings, const std::string& path);

} // namespace ns3::wsn

#endif // WSN_OWN_SETTINGS_H
