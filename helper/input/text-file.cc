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

namespace
{

/** Moves past one character. @return whether it is UTF-8 and no control character */
bool
ReadPrintable(const char*& next, const char* end)
{
    namespace utf = boost::locale::utf;
    const utf::code_point c = utf::utf_traits<char>::decode(next, end);
    return c != utf::illegal && c != utf::incomplete && c >= ' ' && (c < 0x7F || c >= 0xA0);
}

bool
StartsCharacter(char byte)
{
    return !boost::locale::utf::utf_traits<char>::is_trail(byte);
}

} // namespace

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
    for (const char *next = text.data(), *end = next + text.size(); next != end;)
    {
        if (!ReadPrintable(next, end))
        {
            return false;
        }
    }
    return true;
}

std::string
MakePrintable(std::string_view text)
{
    constexpr std::string_view HEX = "0123456789ABCDEF";
    std::string printable;
    for (const char *next = text.data(), *end = next + text.size(); next != end;)
    {
        const char* const start = next;
        if (ReadPrintable(next, end))
        {
            printable.append(start, next);
            continue;
        }
        const auto byte = static_cast<unsigned char>(*start);
        printable += {'\\', 'x', HEX[byte / 16], HEX[byte % 16]};
        next = start + 1;
    }
    return printable;
}

std::size_t
CountCharacters(std::string_view text)
{
    return std::count_if(text.begin(), text.end(), StartsCharacter);
}

std::string
Shorten(std::string_view text, std::size_t most)
{
    const std::size_t count = CountCharacters(text);
    if (count <= most)
    {
        return std::string(text);
    }
    const std::size_t kept = (std::max<std::size_t>(most, 5) - 3) / 2; // at each end
    std::string head;
    std::string tail;
    std::size_t seen = 0;
    for (const char byte : text)
    {
        seen += StartsCharacter(byte) ? 1 : 0;
        if (seen <= kept || seen > count - kept)
        {
            (seen <= kept ? head : tail) += byte;
        }
    }
    return head + "..." + tail;
}

} // namespace ns3::wsn
