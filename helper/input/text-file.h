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

} // namespace ns3::wsn

#endif // WSN_TEXT_FILE_H
