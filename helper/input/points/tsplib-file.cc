// SPDX-License-Identifier: GPL-2.0-only

// The nodes of a TSPLIB file: lines of "KEYWORD : value", then sections that each start with a
// keyword alone.

#include "helper/input/tables/number-style.h"
#include "helper/input/tables/row-scanner.h"
#include "helper/support/printable.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "point-formats.h"

#include <algorithm>
#include <cmath>

namespace ns3::wsn
{

namespace
{

constexpr std::string_view NODES = "node_coord_section";

/** @return the keyword with which a line starts, in lower case; empty if it starts otherwise */
std::string
GetKeyword(std::string_view line)
{
    const std::string word = ToLower(TrimPadding(line.substr(0, line.find(':'))));
    return word.find_first_not_of("abcdefghijklmnopqrstuvwxyz_") == std::string::npos ? word : "";
}

/** In the type GEO, 52.31 is 52 degrees and 31 minutes. */
std::string
FromMinutes(std::string_view text)
{
    const double value = ReadPlainNumber(text).value_or(0);
    const double degrees = std::trunc(value);
    return FormatNumber(degrees + (value - degrees) * 100 / 60);
}

void
AddNode(const TextFile& file, const TextLine& line, std::size_t width, PointList& list)
{
    const std::vector<std::string_view> words = SplitWords(line.text);
    const auto isNumber = [](std::string_view word) {
        return word.find(',') == std::string_view::npos && ReadPlainNumber(word);
    };
    if (words.size() != width || !std::all_of(words.begin(), words.end(), isNumber))
    {
        file.Fail(line.number,
                  "read as TSPLIB, a node is its number and " + std::to_string(width - 1) +
                      " coordinates with decimal points, and not " + Quote(line.text));
    }
    list.Add(
        {std::string(words[0])},
        {{std::string(words[1]), std::string(words[2]), width > 3 ? std::string(words[3]) : "0"}});
}

void
SetDistanceType(PointList& list, const std::string& type)
{
    if (type == "geo" || type == "geom")
    {
        list.axes = {"lat", "lon", "altitude"};
    }
    else
    {
        list.remarks.emplace_back("its coordinates have no unit, and are taken for meters");
    }
    if (type == "geo")
    {
        for (ListedPoint& point : list.points)
        {
            point.coordinates = {FromMinutes(point.coordinates[0]),
                                 FromMinutes(point.coordinates[1]),
                                 ""};
        }
        list.remarks.emplace_back("the type GEO makes their decimals minutes");
    }
    else if (!type.empty() && type != "geom" && type.find("euc_") != 0 && type != "ceil_2d")
    {
        list.remarks.push_back("distances are straight lines, and not of its type " + Quote(type));
    }
}

} // namespace

bool
IsTsplib(const TextFile& file)
{
    TextLine rest{file.text};
    bool typed = false;
    for (TextLine line; rest.number <= 100 && TakeLine(rest, line);)
    {
        const std::string keyword = GetKeyword(line.text.substr(0, 100));
        if (keyword == NODES)
        {
            return true;
        }
        typed = typed || keyword == "edge_weight_type";
    }
    return typed && !file.options.lines; // with those, another section may be read as a table
}

PointList
ReadTsplib(const TextFile& file)
{
    PointList list{"TSPLIB", {"x_m", "y_m", "z"}};
    std::map<std::string, std::string> values;
    std::string section;
    std::size_t width = 0;
    TextLine rest{file.text};
    for (TextLine line; TakeLine(rest, line);)
    {
        const std::string keyword = GetKeyword(line.text);
        if (!keyword.empty())
        {
            section = keyword;
            const std::string value =
                ToLower(TrimPadding(line.text.substr(line.text.find(':') + 1)));
            if (!values.emplace(keyword, value).second && keyword == NODES)
            {
                file.Fail(line.number,
                          "a second TSPLIB instance has begun; give each a file of its own");
            }
        }
        else if (section == NODES && !TrimPadding(line.text).empty() && !IsComment(line.text) &&
                 file.options.TakesLine(line.number))
        {
            width = width > 0 ? width : std::clamp<std::size_t>(SplitWords(line.text).size(), 3, 4);
            AddNode(file, line, width, list);
        }
    }
    file.RefuseIf(values.count(std::string(NODES)) == 0,
                  "is a TSPLIB file with no NODE_COORD_SECTION, and so with no positions");
    const auto dimension = values.find("dimension");
    if (dimension != values.end() && !file.options.lines &&
        ReadPlainNumber(dimension->second) != static_cast<double>(list.points.size()))
    {
        throw std::invalid_argument(
            Quote(file.path) + " has " + CountOf(list.points.size(), "node") +
            ", and its DIMENSION is " + Quote(dimension->second) +
            "; if nothing is missing, give " + file.SpellLines(LineRange()));
    }
    SetDistanceType(list, values["edge_weight_type"]);
    return list;
}

} // namespace ns3::wsn
