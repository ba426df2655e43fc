// SPDX-License-Identifier: GPL-2.0-only

#include "column-guess.h"

#include "number-style.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace ns3::wsn
{

namespace
{

using Names = std::vector<std::string>;

/** What the first rows of a column show. */
struct Profile
{
    bool text{};     //!< most cells are no number
    bool digits{};   //!< all are digits alone
    bool whole{};    //!< all are whole numbers, perhaps written as 1.0e+00
    bool counting{}; //!< and distinct, with few gaps or with leading zeros, as ids are
    bool distinct{};
    bool constant{};
    bool ticking{}; //!< constant, rising in even steps or as large as seconds since 1970
};

bool
Ticks(const Cells& cells)
{
    std::vector<double> values;
    for (const std::string& cell : cells)
    {
        values.push_back(ReadPlainNumber(cell).value_or(NAN));
    }
    const double step = values.size() > 2 ? values[1] - values[0] : NAN;
    const auto isUneven = [&](double a, double b) {
        return !(std::abs(b - a - step) <= 1e-6 * step);
    };
    const auto isLate = [](double value) { return value > 1e9; };
    return std::all_of(values.begin(), values.end(), isLate) ||
           (step > 0 && std::adjacent_find(values.begin(), values.end(), isUneven) == values.end());
}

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
    profile.ticking = profile.constant || Ticks(cells);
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

/** In a trace, a time stands before x and y, and would push them into y and z. */
void
RefuseTime(const TextFile& file, std::size_t line, const std::vector<Profile>& columns, Names names)
{
    const std::size_t x = names[0] == "id" ? 1 : 0;
    if (names.size() == x + 3 && columns[x].ticking && !columns[x + 1].constant &&
        !columns[x + 2].constant)
    {
        const std::string asPositions = file.SpellColumns(names);
        names.pop_back();
        names.emplace(names.end() - 2, SKIPPED_COLUMN);
        file.Fail(line,
                  "with no header, column " + std::to_string(x + 1) +
                      " could be x, or a time or a count; name the columns, as with " +
                      file.SpellColumns(names) + " if x and y in meters follow it, or " +
                      asPositions + " if it is x");
    }
}

} // namespace

std::size_t
CountNumbers(const Cells& cells)
{
    return std::count_if(cells.begin(), cells.end(), LooksNumeric);
}

bool
IsSiteRow(const Cells& cells)
{
    return CountNumbers(cells) >= 2 || (cells.size() == 2 && LooksNumeric(cells[1]));
}

Names
GuessSiteColumns(const TableSurvey& survey, const TableLayout& layout)
{
    const TextFile& file = survey.GetFile();
    std::vector<Cells> rows;
    for (const TextLine& line : survey.GetLines())
    {
        Cells cells = survey.Split(line, layout.separator);
        if (cells.size() == layout.width && IsSiteRow(cells))
        {
            rows.push_back(std::move(cells));
        }
    }
    std::vector<Profile> profiles;
    profiles.reserve(layout.width);
    for (std::size_t column = 0; column < layout.width; ++column)
    {
        profiles.push_back(TakeProfile(rows, column));
    }
    Names names = GuessNames(profiles, rows.size());
    if (names.empty())
    {
        file.Fail(layout.first.number,
                  "with no header, it is not clear what these " + std::to_string(layout.width) +
                      " columns hold; name them in order with " + file.SpellColumns() +
                      ", from id, x, y, z, lat, lon, battery and range, with - for one to skip");
    }
    names.resize(std::min(names.size(), layout.width));
    names.resize(names.size() - (profiles[names.size() - 1].text ? 1 : 0)); // a remark
    RefuseTime(file, layout.first.number, profiles, names);
    return names;
}

} // namespace ns3::wsn
