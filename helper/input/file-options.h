// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FILE_OPTIONS_H
#define WSN_FILE_OPTIONS_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** Lines of a file, counted from 1. */
struct LineRange
{
    std::size_t first{1};
    std::optional<std::size_t> last; //!< nothing for the end of the file
};

/** The name that stands for a column which is not to be read. */
constexpr std::string_view SKIPPED_COLUMN = "-";

/** What the user has said of a file, as with --sensorColumns and --sensorLines. */
struct FileOptions
{
    std::vector<std::string> columns; //!< empty if not given
    std::optional<LineRange> lines;
    bool weights{false};   //!< whether its column of those is to be read
    bool needs{false};     //!< likewise
    bool ofTargets{false}; //!< whether a sensor file is the target file too

    bool TakesLine(std::size_t line) const;
};

/** Reads 2:101, 2: or :101. @throws std::invalid_argument */
LineRange ParseLines(std::string_view text);

std::string FormatLines(const LineRange& lines);

/** Reads id,-,x,y. The file's reader knows which names are valid. @throws std::invalid_argument */
std::vector<std::string> ParseColumns(std::string_view text);

std::string FormatColumns(const std::vector<std::string>& names);

} // namespace ns3::wsn

#endif // WSN_FILE_OPTIONS_H
