// SPDX-License-Identifier: GPL-2.0-only

#include "site-layout.h"

#include "helper/text/quantity.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ns3::wsn
{

namespace
{

using Names = std::vector<std::string>;

Names
SpellId(const std::string& kind)
{
    return {"id",
            kind + "id",
            kind,
            "moteid",
            "nodeid",
            "mote",
            "node",
            "mac",
            "macaddress",
            "eui64",
            "deviceid",
            kind + "name",
            "nodename",
            "name",
            "label",
            "identifier",
            "sensorid",
            "sensor"};
}

Names
SpellAxis(const std::string& axis, const std::string& kind)
{
    Names names{kind + axis, axis};
    for (const char* word : {"location", "loc", "position", "pos", "coordinate", "coord"})
    {
        names.insert(names.end(), {axis + word, word + axis});
    }
    names.insert(names.end(), {"sensor" + axis, "node" + axis, "point" + axis});
    if (axis != "z")
    {
        names.emplace_back(axis == "x" ? "easting" : "northing");
    }
    return names;
}

/** @param find gives the column for a list of names */
template <typename Find>
SiteColumns
Match(const Find& find, const std::string& kind)
{
    SiteColumns at;
    at.id = find(SpellId(kind));
    at.x = find(SpellAxis("x", kind));
    at.y = find(SpellAxis("y", kind));
    at.z = find(SpellAxis("z", kind));
    if (!at.x && !at.y)
    {
        at.x =
            find({"longitude", "lon", "long", "lng", "gpslongitude", "gpslon", "decimallongitude"});
        at.y = find({"latitude", "lat", "gpslatitude", "gpslat", "decimallatitude"});
        at.geographic = at.x || at.y;
    }
    at.battery = find({"battery", "batterycapacity", "batteryenergy", "initialenergy", "energy"});
    at.range = find({"sensingrange", "sensingradius", "sensorrange", "range", "radius"});
    return at;
}

bool
IsSiteHeader(const ColumnNames& columns)
{
    const SiteColumns at =
        Match([&](const Names& names) { return FindColumn(columns, names); }, "target");
    const auto isNumber = [](const ColumnName& column) { return LooksNumeric(column.typed); };
    return (at.x && at.y) || (std::none_of(columns.begin(), columns.end(), isNumber) &&
                              (at.battery || at.range) && (at.id || columns.size() <= 2));
}

/** A list of ids alone, or with columns that are of no use to us. */
bool
IsHeaderOfIds(const ColumnNames& columns)
{
    return FindColumn(columns, SpellId("target")).has_value();
}

std::size_t
CountNumbers(const Cells& cells)
{
    return std::count_if(cells.begin(), cells.end(), LooksNumeric);
}

bool
IsRow(const Cells& cells)
{
    return CountNumbers(cells) >= 2 || (cells.size() == 2 && LooksNumeric(cells[1]));
}

/** What the first rows of a column show. */
struct Profile
{
    bool text{};     //!< most cells are no number
    bool digits{};   //!< all are digits alone
    bool whole{};    //!< all are whole numbers, perhaps written as 1.0e+00
    bool counting{}; //!< and distinct, with few gaps or with leading zeros, as ids are
    bool distinct{};
    bool constant{};
};

Profile
TakeProfile(const std::vector<Cells>& rows, std::size_t column)
{
    Cells cells;
    cells.reserve(rows.size());
    for (const Cells& row : rows)
    {
        cells.push_back(row[column]);
    }
    const std::size_t different = std::set(cells.begin(), cells.end()).size();
    Profile profile;
    profile.text = 2 * CountNumbers(cells) <= cells.size();
    profile.digits = std::all_of(cells.begin(), cells.end(), IsDigits);
    profile.distinct = different == cells.size();
    profile.constant = different == 1 && cells.size() > 1;
    std::set<double> values;
    bool padded = false;
    for (const std::string& cell : cells)
    {
        const std::optional<double> value = ReadPlainNumber(cell);
        if (!value || *value < 0 || *value != std::floor(*value))
        {
            return profile;
        }
        values.insert(*value);
        padded = padded || (profile.digits && cell.size() > 1 && cell[0] == '0');
    }
    profile.whole = true;
    const double span = *values.rbegin() - *values.begin();
    const bool dense = span < 1.5 * static_cast<double>(cells.size()) &&
                       (cells.size() > 1 || *values.begin() <= 1);
    profile.counting = profile.distinct && (padded || dense);
    return profile;
}

/** @return the names of the columns; none if there is more than one likely reading */
Names
GuessNames(std::vector<Profile> columns, std::size_t rows)
{
    while (columns.size() > 2 && columns.back().text && (columns[0].text || columns[0].whole))
    {
        columns.pop_back(); // remarks
    }
    const Profile& first = columns.front();
    const auto rest = [&](bool Profile::*flag) {
        return std::count_if(columns.begin() + 1, columns.end(), [&](const Profile& column) {
            return column.*flag;
        });
    };
    if (rest(&Profile::text) > 0 || columns.size() < 2 || columns.size() > 4)
    {
        return {};
    }
    if (columns.size() == 2)
    {
        const bool numbered = first.counting && rows > 2;
        return first.text ? Names{"id", "battery"} : numbered ? Names() : Names{"x", "y"};
    }
    // Among coordinates with decimals, distinct whole numbers stand out as ids.
    const bool standsOut =
        first.digits && first.distinct && !columns[1].digits && !columns[2].digits;
    if (first.text || ((first.counting || standsOut) && rest(&Profile::constant) < 2))
    {
        return {"id", "x", "y", "z"};
    }
    const bool positions =
        columns.size() == 3 && !first.whole && !(columns[2].counting && rows > 2);
    return positions ? Names{"x", "y", "z"} : Names();
}

/** @return whether the cells are 0, 1, 2 and so on, perhaps after a blank one */
bool
CountsColumns(const Cells& cells)
{
    const std::size_t first = !cells.empty() && cells[0].empty() ? 1 : 0;
    for (std::size_t i = first; i < cells.size(); ++i)
    {
        if (cells[i] != std::to_string(i - first))
        {
            return false;
        }
    }
    return cells.size() >= first + 2;
}

/** Lines just above the first good row may be damaged rows, or a header that is not understood. */
void
TakeInDamagedRows(const TableSurvey& survey, TableLayout& layout)
{
    for (; !layout.above.empty(); layout.above.pop_back())
    {
        const TextLine& line = layout.above.back();
        const Cells cells = survey.Split(line, layout.separator);
        const std::size_t numbers = CountNumbers(cells);
        if (numbers == 0 && cells.size() == layout.width)
        {
            throw std::invalid_argument(
                AtLine(survey.GetFile().path,
                       line.number,
                       "a position needs both an x and a y column, or lat and lon, and " +
                           Quote(line.text) +
                           " does not name them; if it is a title, start it with # and a space"));
        }
        if (cells.size() != layout.width && !cells.empty() &&
            (cells.size() < 2 || 2 * numbers < cells.size()))
        {
            return;
        }
        layout.first = line;
    }
}

} // namespace

TableLayout
FindSiteTable(const TableSurvey& survey)
{
    std::optional<TableLayout> layout = survey.FindHeader(IsSiteHeader);
    if (layout)
    {
        return *layout;
    }
    const std::string& path = survey.GetFile().path;
    layout = survey.FindRows(IsRow);
    if (!layout)
    {
        layout = survey.FindHeader(IsHeaderOfIds);
        if (!layout)
        {
            throw std::invalid_argument(AtLine(path,
                                               survey.GetLines().front().number,
                                               "expected a header such as id,x,y, or numbers"));
        }
        return *layout;
    }
    TakeInDamagedRows(survey, *layout);
    if (CountsColumns(survey.Split(layout->first, layout->separator)))
    {
        throw std::invalid_argument(AtLine(path,
                                           layout->first.number,
                                           "this could be a row, or the column numbers that pandas "
                                           "writes; give the file a header such as id,x,y"));
    }

    std::vector<Cells> rows;
    for (const TextLine& line : survey.GetLines())
    {
        Cells cells = survey.Split(line, layout->separator);
        if (cells.size() == layout->width && IsRow(cells))
        {
            rows.push_back(std::move(cells));
        }
    }
    std::vector<Profile> profiles;
    profiles.reserve(layout->width);
    for (std::size_t column = 0; column < layout->width; ++column)
    {
        profiles.push_back(TakeProfile(rows, column));
    }
    const Names names = GuessNames(profiles, rows.size());
    if (names.empty())
    {
        throw std::invalid_argument(
            AtLine(path,
                   layout->first.number,
                   "with no header, it is not clear what these " + std::to_string(layout->width) +
                       " columns hold; add one, such as id,x,y or lat,lon,name or id,battery"));
    }
    for (std::size_t column = 0; column < layout->width; ++column)
    {
        const bool used = column < names.size() && (column == 0 || !profiles[column].text);
        layout->columns.emplace_back(used ? names[column] : "column " + std::to_string(column + 1));
    }
    return *layout;
}

SiteColumns
FindSiteColumns(const TableReader& table, const std::string& kind)
{
    SiteColumns at = Match([&](const Names& names) { return table.Find(names); }, kind);
    if (at.x.has_value() != at.y.has_value() || (at.z && !at.x))
    {
        table.Fail("a position needs both an x and a y column, or lat and lon");
    }
    // With no unit, an area is as likely to be the name or number of a zone.
    const ColumnIndex area = FindColumn(table.GetColumns(), {"area"});
    if (kind == "target" && area && table.GetColumns()[*area].unit == "m2")
    {
        at.area = area;
    }
    const ColumnIndex first = 0;
    const auto others = {at.x, at.y, at.z, at.battery, at.range, at.area};
    if (!at.id && std::find(others.begin(), others.end(), first) == others.end())
    {
        at.id = first;
    }
    return at;
}

} // namespace ns3::wsn
