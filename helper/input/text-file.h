// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEXT_FILE_H
#define WSN_TEXT_FILE_H

#include <string>
#include <string_view>

namespace ns3::wsn
{

/**
 * @return a file's text, with no byte-order mark and with every line ending in LF
 * @throws std::invalid_argument if it cannot be read or is not 8-bit text
 */
std::string ReadTextFile(const std::string& path);

/** @return whether the text is UTF-8 with no control characters */
bool IsPrintableUtf8(std::string_view text);

/** @return the text with each byte that keeps it from being so written out, as in `\xE9` */
std::string MakePrintable(std::string_view text);

/** @return the length of UTF-8 text in characters */
std::size_t CountCharacters(std::string_view text);

/** @return UTF-8 text with dots in place of its middle, if it has more characters than that */
std::string Shorten(std::string_view text, std::size_t most);

} // namespace ns3::wsn

#endif // WSN_TEXT_FILE_H
