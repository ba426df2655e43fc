// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEXT_FILE_H
#define WSN_TEXT_FILE_H

#include <string>
#include <vector>

namespace ns3::wsn
{

/** An input file, decoded. */
struct TextFile
{
    std::string path;

    /**
     * UTF-8 with no byte-order mark, and with LF for each line end. The bytes of a code page that
     * is not known stay as they were, as they may lie in a column that nobody reads.
     */
    std::string text;

    std::vector<std::string> notes; //!< for the user
};

/** @throws std::invalid_argument if the file cannot be read, is too large or is not text */
TextFile ReadTextFile(const std::string& path);

/** Does the same for bytes that are in memory. */
TextFile DecodeText(const std::string& path, std::string bytes);

/** @return a message that starts with the file and the line */
std::string AtLine(const std::string& path, std::size_t line, const std::string& what);

} // namespace ns3::wsn

#endif // WSN_TEXT_FILE_H
