// SPDX-License-Identifier: GPL-2.0-only

#include "text-file.h"

#include "quantity.h"

#include <boost/algorithm/string/replace.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

std::string
ReadTextFile(const std::string& path)
{
    std::ifstream file(path, std::ios::binary);
    std::string text;
    std::vector<char> chunk(1 << 16);
    while (file)
    {
        file.read(chunk.data(), static_cast<std::streamsize>(chunk.size()));
        const std::string_view read(chunk.data(), file.gcount());
        if (read.find('\0') != std::string_view::npos)
        {
            throw std::invalid_argument(Quote(path) + " is a workbook, UTF-16 or another binary "
                                                      "format; save it as CSV in UTF-8");
        }
        text += read;
    }
    if (!file.eof())
    {
        throw std::invalid_argument("cannot read " + Quote(path) + ": " + std::strerror(errno));
    }

    constexpr std::string_view BYTE_ORDER_MARK = "\xEF\xBB\xBF";
    while (text.compare(0, BYTE_ORDER_MARK.size(), BYTE_ORDER_MARK) == 0)
    {
        text.erase(0, BYTE_ORDER_MARK.size());
    }
    boost::replace_all(text, "\r\n", "\n");
    std::replace(text.begin(), text.end(), '\r', '\n');
    if (!text.empty() && text.back() != '\n')
    {
        text += '\n';
    }
    return text;
}

bool
IsPrintableUtf8(std::string_view text)
{
    namespace utf = boost::locale::utf;
    for (const char *next = text.data(), *end = next + text.size(); next != end;)
    {
        const utf::code_point c = utf::utf_traits<char>::decode(next, end);
        if (c == utf::illegal || c == utf::incomplete || c < ' ' || (c >= 0x7F && c < 0xA0))
        {
            return false;
        }
    }
    return true;
}

} // namespace ns3::wsn
