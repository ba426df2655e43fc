// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ENCODINGS_H
#define WSN_ENCODINGS_H

#include <boost/locale/encoding_utf.hpp>

#include <string>

namespace ns3::wsn
{

/** @return the bytes of UTF-8 text in UTF-16, with a byte-order mark only if the text has one */
inline std::string
ToUtf16(const std::string& text, bool bigEndian)
{
    std::string bytes;
    for (const char16_t unit : boost::locale::conv::utf_to_utf<char16_t>(text))
    {
        const auto high = static_cast<char>(unit / 256);
        const auto low = static_cast<char>(unit % 256);
        bytes += {bigEndian ? high : low, bigEndian ? low : high};
    }
    return bytes;
}

} // namespace ns3::wsn

#endif // WSN_ENCODINGS_H
