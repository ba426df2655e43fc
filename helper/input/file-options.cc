// SPDX-License-Identifier: GPL-2.0-only

#include "file-options.h"

#include "helper/input/tables/row-scanner.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

bool
FileOptions::TakesLine(std::size_t line) const
{
    return !lines || (line >= lines->first && line <= lines->last.value_or(line));
}

LineRange
ParseLines(std::string_view text)
{
    RefuseIf(std::count(text.begin(), text.end(), ':') != 1,
             Quote(text) + " is no range of lines such as 2:101, or 2: for all from line 2 on");
    const auto read = [](std::string_view number) -> std::optional<std::size_t> {
        if (number.empty())
        {
            return std::nullopt;
        }
        return ParseCount(number, 1, std::numeric_limits<uint32_t>::max());
    };
    const std::size_t colon = text.find(':');
    const LineRange lines{read(TrimPadding(text.substr(0, colon))).value_or(1),
                          read(TrimPadding(text.substr(colon + 1)))};
    RefuseIf(lines.last.value_or(lines.first) < lines.first,
             Quote(text) + " runs backwards; write FIRST:LAST");
    return lines;
}

std::string
FormatLines(const LineRange& lines)
{
    return std::to_string(lines.first) + ":" + (lines.last ? std::to_string(*lines.last) : "");
}

std::vector<std::string>
ParseColumns(std::string_view text)
{
    std::vector<std::string> names;
    for (std::size_t from = 0; from <= text.size();)
    {
        const std::size_t to = std::min(text.find(',', from), text.size());
        RefuseIf(names.emplace_back(TrimPadding(text.substr(from, to - from))).empty(),
                 Quote(text) +
                     " has a blank name; list the columns in order, with - for one to skip");
        from = to + 1;
    }
    return names;
}

std::string
FormatColumns(const std::vector<std::string>& names)
{
    return boost::join(names, ",");
}

} // namespace ns3::wsn
