// SPDX-License-Identifier: GPL-2.0-only

#include "column-names.h"

#include "helper/support/printable.h"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <set>

namespace ns3::wsn
{

ColumnName::ColumnName(std::string_view heading)
    : typed(heading)
{
    static const std::set<std::string> units{
        "m",  "meters", "metres", "cm",      "mm",  "km",    "ft",    "feet",
        "m2", "j",      "joules", "mj",      "kj",  "mah",   "ah",    "mwh",
        "wh", "deg",    "dd",     "degrees", "rad", "meter", "metre", "mercator"};
    std::string lower = ToLower(heading);
    for (const auto& [from, to] : {std::pair{"\uFF08", "("},
                                   {"\uFF09", ")"},
                                   {"\u00A0", " "},
                                   {"\u00B0", " deg "},
                                   {"\u00B2", "2"}})
    {
        boost::replace_all(lower, from, to);
    }
    std::vector<std::string> words;
    boost::split(words, lower, boost::is_any_of(" \t\n_-./:#()[]"));
    words.erase(std::remove(words.begin(), words.end(), ""), words.end());
    if (words.size() > 1 &&
        (lower.back() == ')' || lower.back() == ']' || units.count(words.back()) > 0))
    {
        unit = words.back();
        words.pop_back();
        if (words.size() > 1 && (words.back() == "in" || words.back() == "decimal" ||
                                 (words.back() == "deg" && unit.size() == 1))) // as in (deg N)
        {
            words.pop_back();
        }
    }
    name = boost::join(words, "");
}

ColumnIndex
FindColumn(const ColumnNames& columns, const std::vector<std::string>& names)
{
    for (const std::string& name : names)
    {
        const auto found = std::find_if(columns.begin(), columns.end(), [&](const auto& column) {
            return column.name == name;
        });
        if (found != columns.end())
        {
            return found - columns.begin();
        }
    }
    return std::nullopt;
}

} // namespace ns3::wsn
