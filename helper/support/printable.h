// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PRINTABLE_H
#define WSN_PRINTABLE_H

#include <string>
#include <string_view>

namespace ns3::wsn
{

/** @return whether the text is UTF-8 with no control characters */
bool IsPrintableUtf8(std::string_view text);

/** @return the text with each byte that keeps it from being so written out, as in `\xE9` */
std::string MakePrintable(std::string_view text);

/**
 * @return whether a spreadsheet would run the text as a formula, apostrophes in front aside. Our
 *         CSV files put one more there, and our readers take one off.
 */
bool NeedsApostrophe(std::string_view text);

/** @return the length of UTF-8 text in characters */
std::size_t CountCharacters(std::string_view text);

/** @return UTF-8 text with dots in place of its middle, if it has more characters than that */
std::string Shorten(std::string_view text, std::size_t most);

/** @return the text with A to Z in lower case, whatever the locale */
std::string ToLower(std::string_view text);

} // namespace ns3::wsn

#endif // WSN_PRINTABLE_H
