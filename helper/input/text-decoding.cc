// SPDX-License-Identifier: GPL-2.0-only

// The part of text-file.h that turns bytes into text.

#include "helper/support/quantity.h"
#include "text-file.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/locale/utf.hpp>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <stdexcept>
#include <string_view>
#include <utility>

namespace ns3::wsn
{

namespace
{

namespace utf = boost::locale::utf;
using namespace std::string_view_literals;

/** Holds the largest list of links, at 21 bytes for each. */
constexpr uint64_t MOST_BYTES = uint64_t{1} << 31;

/** How much of a file decides its kind and its encoding. */
constexpr std::size_t HEAD = 1 << 16;

constexpr std::string_view BYTE_ORDER_MARK = "\xEF\xBB\xBF";

/** How a kind of file starts, and what to tell its owner. */
using Signature = std::pair<std::string_view, const char*>;

constexpr const char* MATLAB = "a MATLAB or HDF5 file; export the table as text, as with "
                               "writematrix(A, 'map.csv') in MATLAB";
constexpr const char* PACKED = "compressed; unpack it first";

constexpr std::array<Signature, 10> SIGNATURES{{
    {"PK\3\4",
     "a workbook or a zip archive; in the spreadsheet, choose File > Save As > CSV UTF-8, and of "
     "a KMZ file, unpack the KML"},
    {"\xD0\xCF\x11\xE0", "an Excel workbook; choose File > Save As > CSV UTF-8"},
    {"MATLAB 5.0 MAT", MATLAB},
    {"MATLAB 7.3 MAT", MATLAB},
    {"\x89HDF", MATLAB},
    {"\x93NUMPY", "a NumPy array; export it with numpy.savetxt('map.csv', a, delimiter=',')"},
    {"\x1F\x8B", PACKED},
    {"\xFD\x37zXZ", PACKED},
    {"%PDF-", "a PDF document; export the table from its source as CSV"},
    {"{\\rtf", "rich text; save it as plain text"},
}};

/** Windows-1252 from 0x80 to 0x9F, with 0 where it has no character. The rest is as in Unicode. */
constexpr std::array<char16_t, 32> WINDOWS_1252{
    0x20AC, 0,      0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0,      0x017D, 0,      0,      0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0,      0x017E, 0x0178};

void
RefuseOtherKinds(const std::string& path, std::string_view content)
{
    for (const auto& [start, advice] : SIGNATURES)
    {
        RefuseIf(boost::starts_with(content, start), Quote(path) + " is " + advice);
    }
}

void
RefuseBinary(const std::string& path, std::string_view text)
{
    const std::size_t zero = text.find('\0');
    if (zero != std::string_view::npos)
    {
        throw std::invalid_argument(
            AtLine(path,
                   FindLine(text, zero),
                   "a zero byte shows that this is a binary file; export the table as CSV"));
    }
}

bool
IsHigh(char byte)
{
    return static_cast<unsigned char>(byte) >= 0x80;
}

/** @return where in each pair of bytes UTF-16 has the high one; npos for another encoding */
std::size_t
FindByteOrder(std::string_view bytes)
{
    if (boost::starts_with(bytes, "\xFF\xFE") || boost::starts_with(bytes, "\xFE\xFF"))
    {
        return bytes[0] == '\xFF' ? 1 : 0;
    }
    // With no mark, the digits and separators give it away: their high bytes are 0.
    const std::string_view head = bytes.substr(0, HEAD);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < head.size(); ++i)
    {
        zeros[i % 2] += head[i] == '\0' ? 1 : 0;
    }
    const std::size_t high = zeros[1] > zeros[0] ? 1 : 0;
    const bool telling = zeros[high] > head.size() / 8 && zeros[high] > 4 * zeros[1 - high];
    return telling ? high : std::string_view::npos;
}

std::string
FromUtf16(const std::string& path, std::string_view bytes, std::size_t high)
{
    std::u16string units(bytes.size() / 2, 0);
    for (std::size_t i = 0; i < units.size(); ++i)
    {
        units[i] = static_cast<char16_t>(static_cast<unsigned char>(bytes[2 * i + high]) << 8 |
                                         static_cast<unsigned char>(bytes[2 * i + 1 - high]));
    }
    std::string text;
    bool whole = bytes.size() % 2 == 0;
    for (auto next = units.cbegin(); next != units.cend();)
    {
        const utf::code_point c = utf::utf_traits<char16_t>::decode(next, units.cend());
        if (c == utf::illegal || c == utf::incomplete)
        {
            whole = false;
            break;
        }
        utf::utf_traits<char>::encode(c, std::back_inserter(text));
    }
    if (!whole)
    {
        throw std::invalid_argument(
            AtLine(path,
                   FindLine(text, text.size()),
                   "the UTF-16 is damaged, or this is a binary file; export the table as CSV"));
    }
    return text;
}

utf::code_point
FromWindows1252(char byte)
{
    const auto code = static_cast<unsigned char>(byte);
    return code >= 0x80 && code < 0xA0 ? WINDOWS_1252[code - 0x80] : code;
}

/**
 * Western text has an accent here and there. Cyrillic, Greek and East Asian code pages have whole
 * words of high bytes, and text that is partly UTF-8 would be garbled.
 */
bool
SeemsWindows1252(std::string_view text)
{
    constexpr std::ptrdiff_t LONGEST_RUN = 3;
    const char* const end = text.data() + text.size();
    std::size_t valid = 0;
    std::size_t invalid = 0;
    for (const char* run = text.data(); (run = std::find_if(run, end, IsHigh)) != end;)
    {
        const char* const stop = std::find_if_not(run, end, IsHigh);
        if (stop - run > LONGEST_RUN ||
            std::any_of(run, stop, [](char byte) { return FromWindows1252(byte) == 0; }))
        {
            return false;
        }
        const utf::code_point c = utf::utf_traits<char>::decode(run, stop);
        ++(c != utf::illegal && c != utf::incomplete && run == stop ? valid : invalid);
        run = stop;
    }
    return invalid > 0 && valid == 0;
}

void
RecodeWindows1252(TextFile& file)
{
    std::string text;
    for (const char byte : file.text)
    {
        utf::utf_traits<char>::encode(FromWindows1252(byte), std::back_inserter(text));
    }
    const std::size_t first = std::find_if(text.begin(), text.end(), IsHigh) - text.begin();
    const std::size_t start = text.find_last_of(",;\t\n\">", first) + 1;
    file.notes.push_back(
        AtLine(file.path,
               FindLine(text, first),
               "this is not UTF-8, so it is read as Windows-1252, which gives " +
                   Quote(text.substr(start, text.find_first_of(",;\t\n\"<", start) - start)) +
                   "; if that is wrong, save the file as UTF-8"));
    file.text = std::move(text);
}

void
UnifyLineEnds(std::string& text)
{
    std::size_t to = std::min(text.find('\r'), text.size());
    for (std::size_t from = to; from < text.size(); ++from)
    {
        if (text[from] != '\r' || text[from + 1] != '\n')
        {
            text[to++] = text[from] == '\r' ? '\n' : text[from];
        }
    }
    text.resize(to);
    if (boost::ends_with(text, "\x1A")) // as DOS ends a file
    {
        text.pop_back();
    }
}

void
CheckSize(const std::string& path, uint64_t bytes)
{
    RefuseIf(bytes > MOST_BYTES,
             Quote(path) + " is larger than 2 GiB, the most for an input file; split the network, "
                           "or give positions and --range in place of a map");
}

} // namespace

TextFile
ReadTextFile(const std::string& path)
{
    std::ifstream file(path, std::ios::binary);
    std::error_code unknown; // as it is for a pipe
    const uint64_t size = std::filesystem::file_size(path, unknown);
    std::string bytes;
    std::vector<char> chunk(HEAD);
    while (file)
    {
        file.read(chunk.data(), static_cast<std::streamsize>(chunk.size()));
        const std::string_view read(chunk.data(), file.gcount());
        if (bytes.empty())
        {
            RefuseOtherKinds(path, read);
            RefuseBinary(path, FindByteOrder(read) == std::string_view::npos ? read : ""sv);
            CheckSize(path, unknown ? 0 : size);
            bytes.reserve(unknown ? 0 : size);
        }
        CheckSize(path, bytes.size() + read.size());
        bytes += read;
    }
    RefuseIf(!file.eof(), "cannot read " + Quote(path) + ": " + std::strerror(errno));
    return DecodeText(path, std::move(bytes));
}

TextFile
DecodeText(const std::string& path, std::string bytes)
{
    RefuseOtherKinds(path, bytes);
    const std::size_t high = FindByteOrder(bytes);
    TextFile file{path,
                  high != std::string_view::npos ? FromUtf16(path, bytes, high) : std::move(bytes),
                  {}};
    std::size_t marks = 0;
    while (file.text.compare(marks, BYTE_ORDER_MARK.size(), BYTE_ORDER_MARK) == 0)
    {
        marks += BYTE_ORDER_MARK.size();
    }
    file.text.erase(0, marks);
    UnifyLineEnds(file.text);
    RefuseOtherKinds(path, file.text);
    RefuseBinary(path, file.text);
    if (marks == 0 && SeemsWindows1252(file.text))
    {
        RecodeWindows1252(file);
    }
    return file;
}

} // namespace ns3::wsn
