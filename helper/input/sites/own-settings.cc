// SPDX-License-Identifier: GPL-2.0-only

#include "own-settings.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <cctype>
#include <map>

namespace ns3::wsn
{

namespace
{

struct OwnKind
{
    const char* heading;
    std::vector<std::string> names;
    std::map<std::string, std::string> units; //!< as in a heading, and as the parser spells them
    double (*parse)(std::string_view text);
};

const OwnKind&
DescribeOwn(std::size_t setting)
{
    // A bare "fail" may be a flag, and a bare "tx_power" a level of the radio's own.
    static const std::map<std::string, std::string> times{{"s", "s"},
                                                          {"sec", "s"},
                                                          {"seconds", "s"},
                                                          {"ms", "ms"},
                                                          {"min", "min"},
                                                          {"h", "h"},
                                                          {"hours", "h"},
                                                          {"d", "d"},
                                                          {"days", "d"}};
    static const std::map<std::string, std::string> currents{{"", ""},
                                                             {"a", ""},
                                                             {"ma", "mA"},
                                                             {"ua", "uA"},
                                                             {"\u00B5a", "uA"},
                                                             {"\u03BCa", "uA"}};
    const auto seconds = [](std::string_view text) { return ToSeconds(ParseTime(text)); };
    const auto level = [](std::string_view text) { return ParseDbm(text, -50, 50); };
    static const std::array<OwnKind, OWN_SETTINGS> kinds{
        {{"join_s", {"join", "jointime"}, times, seconds},
         {"fail_s", {"fail", "failtime"}, times, seconds},
         {"tx_power_dbm", {"txpower"}, {{"dbm", ""}}, level},
         {"sleep_current", {"sleepcurrent"}, currents, ParseAmperes},
         {"awake_current", {"awakecurrent"}, currents, ParseAmperes},
         {"tx_current", {"txcurrent"}, currents, ParseAmperes},
         {"rx_current", {"rxcurrent"}, currents, ParseAmperes}}};
    return kinds.at(setting);
}

/** @return the parser's spelling of the column's unit, if the column is of that kind */
std::optional<std::string>
FindOwnUnit(const ColumnName& column, const OwnKind& kind)
{
    const std::string typed = ToLower(column.typed);
    for (const std::string& name : kind.names)
    {
        for (const auto& [unit, spelling] : kind.units)
        {
            // These units are no ColumnName's, as an "a" or an "s" may end many a heading.
            const bool lastWord = column.unit.empty() && column.name == name + unit &&
                                  boost::ends_with(typed, unit) &&
                                  std::isalpha(typed[typed.size() - unit.size() - 1] & 0xFF) == 0;
            if (lastWord || (column.name == name && column.unit == unit))
            {
                return spelling;
            }
        }
    }
    return std::nullopt;
}

} // namespace

const char*
GetHeading(OwnSetting setting)
{
    return DescribeOwn(setting).heading;
}

OwnColumns
MatchOwnColumns(const ColumnNames& columns, ColumnIndex& twin)
{
    OwnColumns at;
    for (std::size_t setting = 0; setting < OWN_SETTINGS; ++setting)
    {
        const OwnKind& kind = DescribeOwn(setting);
        for (std::size_t column = 0; column < columns.size(); ++column)
        {
            if (boost::starts_with(columns[column].name, kind.names[0]) &&
                FindOwnUnit(columns[column], kind))
            {
                (at[setting] ? twin : at[setting]) = column;
            }
        }
    }
    return at;
}

std::string
SpellOwnColumn(const ColumnName& column)
{
    for (std::size_t setting = 0; setting < OWN_SETTINGS; ++setting)
    {
        const OwnKind& kind = DescribeOwn(setting);
        if (const std::optional<std::string> unit = FindOwnUnit(column, kind))
        {
            return unit->empty() ? kind.heading : kind.names[0] + "_" + *unit;
        }
    }
    return "";
}

void
ReadOwnSettings(TableReader& table, const OwnColumns& at, OwnSettings& settings)
{
    for (std::size_t setting = 0; setting < OWN_SETTINGS; ++setting)
    {
        if (const ColumnIndex& column = at[setting])
        {
            const OwnKind& kind = DescribeOwn(setting);
            const auto parse = [&](const std::string& cell) {
                return kind.parse(
                    AddUnit(cell, FindOwnUnit(table.GetColumns()[*column], kind).value_or("")));
            };
            settings[setting].push_back(table.GetCell(*column).empty()
                                            ? std::nullopt
                                            : std::optional(table.GetNumber(*column, parse)));
        }
    }
    const double join = at[JOIN_TIME] ? settings[JOIN_TIME].back().value_or(0) : 0;
    if (at[FAIL_TIME] && settings[FAIL_TIME].back().value_or(HUGE_VAL) <= join)
    {
        table.Fail("the sensor fails no later than it joins, at " + FormatNumber(join) +
                   " s; leave the cell blank for one that does not fail");
    }
}

std::string
DoubtCurrents(const OwnSettings& settings, const std::string& path)
{
    for (const OwnSetting setting : {SLEEP_CURRENT, AWAKE_CURRENT, TX_CURRENT, RX_CURRENT})
    {
        const OwnValues& amperes = settings[setting];
        if (std::any_of(amperes.begin(), amperes.end(), [](auto value) { return value >= 1.0; }))
        {
            const char* heading = GetHeading(setting);
            return std::string("some ") + heading + " in " + Quote(path) +
                   " is an ampere or more; for milliamperes, name the column " + heading + "_ma";
        }
    }
    return "";
}

} // namespace ns3::wsn
