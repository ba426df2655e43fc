// SPDX-License-Identifier: GPL-2.0-only

#include "row-scanner.h"

#include "ns3/wsn-coverage-map.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <array>

namespace ns3::wsn
{

namespace
{

/** The widest matrix, with its labels and a separator at the end. */
constexpr std::size_t MOST_FIELDS =
    std::max(CoverageMap::MAX_SENSORS, CoverageMap::MAX_TARGETS) + std::size_t{2};

bool
IsBlank(char c)
{
    return c == ' ' || c == '\t';
}

bool
IsVisibleAscii(char c)
{
    return static_cast<unsigned char>(c) > ' ' && static_cast<unsigned char>(c) < 0x7F;
}

} // namespace

bool
IsComment(std::string_view line)
{
    line = TrimPadding(line);
    return !line.empty() && (line[0] == '#' || line[0] == '%');
}

std::string_view
TrimPadding(std::string_view field)
{
    // After the ASCII ones: no-break, ideographic and zero-width spaces, and a byte-order mark.
    constexpr std::array<std::string_view, 6> PADDING{" ",
                                                      "\t",
                                                      "\u00A0",
                                                      "\u3000",
                                                      "\u200B",
                                                      "\uFEFF"};
    for (std::size_t size = 0; size != field.size() && !field.empty() &&
                               !(IsVisibleAscii(field.front()) && IsVisibleAscii(field.back()));)
    {
        size = field.size();
        for (const std::string_view blank : PADDING)
        {
            field.remove_prefix(boost::starts_with(field, blank) ? blank.size() : 0);
            field.remove_suffix(boost::ends_with(field, blank) ? blank.size() : 0);
        }
    }
    return field;
}

RowScanner::RowScanner(const TextFile& file,
                       const TextLine& first,
                       char separator,
                       std::size_t reach)
    : m_file(&file),
      m_rest(std::string_view(file.text).substr(first.text.data() - file.text.data(), reach)),
      m_separator(separator),
      m_line(first.number),
      m_nextLine(first.number)
{
}

bool
RowScanner::Next()
{
    for (const std::string_view from = m_rest; !m_rest.empty();)
    {
        m_gap = from.substr(0, from.size() - m_rest.size());
        m_line = m_nextLine;
        SkipPadding();
        if (Peek() != '#' && Peek() != '%')
        {
            SplitRow();
            if (GetWidth() > 0)
            {
                return true;
            }
            continue;
        }
        const std::string_view line = m_rest.substr(0, m_rest.find('\n'));
        if (line.size() > 1 && !IsBlank(line[1]) && line[1] != line[0] &&
            std::any_of(line.begin(), line.end(), [&](char c) { return IsSeparator(c); }))
        {
            Fail(std::string("this is either a comment or a row whose id starts with ") + line[0] +
                 "; put a space after that sign for a comment, or put the id in double quotes");
        }
        m_rest.remove_prefix(line.size());
        SkipLine();
    }
    return false;
}

const std::vector<RowScanner::Field>&
RowScanner::GetFields() const
{
    return m_fields;
}

std::size_t
RowScanner::GetWidth() const
{
    std::size_t width = m_fields.size();
    while (width > 0 && m_fields[width - 1].text.empty())
    {
        --width;
    }
    return width;
}

std::vector<std::string>
RowScanner::CopyCells() const
{
    std::vector<std::string> cells(GetWidth());
    for (std::size_t i = 0; i < cells.size(); ++i)
    {
        cells[i] = m_fields[i].text;
    }
    return cells;
}

std::size_t
RowScanner::GetLine() const
{
    return m_line;
}

std::string_view
RowScanner::GetGap() const
{
    return m_gap;
}

TextLine
RowScanner::GetNextLine() const
{
    return {m_rest.substr(0, m_rest.find('\n')), m_nextLine};
}

void
RowScanner::Fail(const std::string& why) const
{
    m_file->Fail(m_line, why);
}

char
RowScanner::Peek() const
{
    return m_rest.empty() ? '\n' : m_rest.front();
}

bool
RowScanner::IsSeparator(char c) const
{
    return m_separator == ' ' ? IsBlank(c) : c == m_separator;
}

void
RowScanner::SkipPadding()
{
    while (IsBlank(Peek()) && (m_separator == ' ' || Peek() != m_separator))
    {
        m_rest.remove_prefix(1);
    }
}

void
RowScanner::SkipLine()
{
    m_rest.remove_prefix(m_rest.empty() ? 0 : 1);
    ++m_nextLine;
}

void
RowScanner::SplitRow()
{
    m_fields.clear();
    m_unescaped.clear();
    for (bool more = true; more;)
    {
        if (m_fields.size() == MOST_FIELDS)
        {
            Fail("a row has at most a million columns; split the network, or list its links as "
                 "sensor,target pairs");
        }
        SkipPadding();
        const bool quoted = Peek() == '"';
        const std::string_view within = quoted ? ReadQuoted() : "";
        std::size_t size = 0;
        while (size < m_rest.size() && m_rest[size] != '\n' && !IsSeparator(m_rest[size]))
        {
            ++size;
        }
        const std::string_view bare = TrimPadding(m_rest.substr(0, size));
        if (quoted && !bare.empty())
        {
            Fail("text follows a closing quote");
        }
        m_fields.push_back({quoted ? TrimPadding(within) : bare, quoted});
        m_rest.remove_prefix(size);
        SkipPadding();
        more = Peek() != '\n';
        m_rest.remove_prefix(more && m_separator != ' ' ? 1 : 0);
    }
    SkipLine();
}

std::string_view
RowScanner::ReadQuoted()
{
    std::size_t close = m_rest.find('"', 1);
    while (close != std::string_view::npos && m_rest.substr(close + 1, 1) == "\"")
    {
        close = m_rest.find('"', close + 2);
    }
    if (close == std::string_view::npos)
    {
        Fail("a quote is never closed");
    }
    const std::string_view field = m_rest.substr(1, close - 1);
    m_rest.remove_prefix(close + 1);
    m_nextLine += std::count(field.begin(), field.end(), '\n');
    if (field.find('"') == std::string_view::npos)
    {
        return field;
    }
    return m_unescaped.emplace_back(boost::replace_all_copy(std::string(field), "\"\"", "\""));
}

} // namespace ns3::wsn
