// SPDX-License-Identifier: GPL-2.0-only

#include "printable.h"

#include <boost/algorithm/string/case_conv.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <locale>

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

bool
NeedsApostrophe(std::string_view text)
{
    const std::size_t first = text.find_first_not_of('\'');
    return first != std::string_view::npos && text.find_first_of("=+-@\t\r", first) == first;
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

std::string
ToLower(std::string_view text)
{
    return boost::to_lower_copy(std::string(text), std::locale::classic());
}

} // namespace ns3::wsn
