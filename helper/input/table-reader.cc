// SPDX-License-Identifier: GPL-2.0-only

#include "table-reader.h"

#include "quantity.h"
#include "text-file.h"

#include <boost/algorithm/string.hpp>

#include <algorithm>
#include <array>
#include <locale>
#include <utility>

namespace ns3::wsn
{

namespace
{

constexpr std::array<std::string_view, 16> UNITS{"m",
                                                 "meters",
                                                 "metres",
                                                 "cm",
                                                 "mm",
                                                 "km",
                                                 "ft",
                                                 "feet",
                                                 "j",
                                                 "joules",
                                                 "mj",
                                                 "kj",
                                                 "mah",
                                                 "ah",
                                                 "mwh",
                                                 "wh"};

bool
IsBlank(char c)
{
    return c == ' ' || c == '\t';
}

/** Spreadsheets and web pages pad with no-break spaces too. */
void
Trim(std::string& field)
{
    constexpr std::string_view NO_BREAK_SPACE = "\xC2\xA0";
    for (std::size_t size = std::string::npos; size != field.size();)
    {
        size = field.size();
        boost::trim_if(field, IsBlank);
        if (boost::starts_with(field, NO_BREAK_SPACE))
        {
            field.erase(0, NO_BREAK_SPACE.size());
        }
        if (boost::ends_with(field, NO_BREAK_SPACE))
        {
            field.resize(field.size() - NO_BREAK_SPACE.size());
        }
    }
}

char
FindSeparator(std::string_view header)
{
    std::string unquoted;
    bool quoted = false;
    for (const char c : header)
    {
        quoted = quoted != (c == '"');
        unquoted += quoted ? '_' : c;
    }
    Trim(unquoted);
    char best = ' ';
    std::ptrdiff_t most = 0;
    for (const char separator : {';', ',', '\t'})
    {
        const std::ptrdiff_t count = std::count(unquoted.begin(), unquoted.end(), separator);
        if (count > most)
        {
            best = separator;
            most = count;
        }
    }
    return best;
}

} // namespace

TableReader::TableReader(std::string path)
    : m_path(std::move(path)),
      m_text(ReadTextFile(m_path))
{
    while (m_fields.empty())
    {
        if (!SkipToContent())
        {
            throw std::invalid_argument(Quote(m_path) + " is empty");
        }
        m_separator = FindSeparator(PeekLine());
        SplitRow();
        while (!m_fields.empty() && m_fields.back().empty())
        {
            m_fields.pop_back();
        }
    }
    m_header = m_fields;
    for (const std::string& field : m_header)
    {
        const std::string lower = boost::to_lower_copy(field, std::locale::classic());
        std::vector<std::string> words;
        boost::split(words, lower, boost::is_any_of(" \t_-./()[]"));
        words.erase(std::remove(words.begin(), words.end(), ""), words.end());
        Column column;
        if (words.size() > 1 && (lower.back() == ')' || lower.back() == ']' ||
                                 std::count(UNITS.begin(), UNITS.end(), words.back()) > 0))
        {
            column.unit = words.back();
            words.pop_back();
            if (words.size() > 1 && words.back() == "in")
            {
                words.pop_back();
            }
        }
        column.name = boost::join(words, "");
        m_columns.push_back(column);
    }
}

std::optional<std::size_t>
TableReader::FindColumn(std::initializer_list<std::string> names) const
{
    for (const std::string& name : names)
    {
        const auto matches = [&](const Column& column) { return column.name == name; };
        const auto found = std::find_if(m_columns.begin(), m_columns.end(), matches);
        if (found != m_columns.end())
        {
            if (std::any_of(found + 1, m_columns.end(), matches))
            {
                Fail("two columns are called " + name);
            }
            return found - m_columns.begin();
        }
    }
    return std::nullopt;
}

const std::string&
TableReader::GetUnit(std::size_t column) const
{
    return m_columns[column].unit;
}

std::vector<std::string>
TableReader::NoteIgnoredColumns(std::initializer_list<std::optional<std::size_t>> used) const
{
    std::vector<std::string> names;
    for (std::size_t column = 0; column < m_header.size(); ++column)
    {
        if (!m_header[column].empty() && std::find(used.begin(), used.end(), column) == used.end())
        {
            names.push_back(Quote(m_header[column]));
        }
    }
    if (names.empty())
    {
        return {};
    }
    return {"these columns of " + Quote(m_path) + " are ignored: " + boost::join(names, ", ")};
}

bool
TableReader::NextRow()
{
    const auto isFilled = [](const std::string& field) { return !field.empty(); };
    while (SkipToContent())
    {
        SplitRow();
        if (std::none_of(m_fields.begin(), m_fields.end(), isFilled))
        {
            continue;
        }
        while (m_fields.size() > m_header.size() && m_fields.back().empty())
        {
            m_fields.pop_back();
        }
        if (m_fields.size() != m_header.size())
        {
            Fail("the header has " + std::to_string(m_header.size()) + " fields and this row has " +
                 std::to_string(m_fields.size()));
        }
        if (m_fields == m_header)
        {
            Fail("the header appears a second time");
        }
        return true;
    }
    return false;
}

const std::string&
TableReader::GetId(std::size_t column) const
{
    if (!IsPrintableUtf8(m_fields[column]))
    {
        Fail("an id is not printable UTF-8 text; save the file as CSV in UTF-8");
    }
    const std::string& id = m_fields[column];
    if (!m_quoted[column] &&
        (id == "NA" || id == "NaN" || boost::iequals(id, "total", std::locale::classic()) ||
         boost::contains(id, " # ")))
    {
        Fail(Quote(id) + " looks like a missing value, a row of totals or a comment; remove that, "
                         "or put the id in double quotes");
    }
    return id;
}

void
TableReader::Fail(const std::string& why) const
{
    throw std::invalid_argument(Quote(m_path) + ", line " + std::to_string(m_line) + ": " + why);
}

std::string_view
TableReader::PeekLine() const
{
    return std::string_view(m_text).substr(m_position, m_text.find('\n', m_position) - m_position);
}

void
TableReader::SkipLine()
{
    m_position += PeekLine().size() + 1;
    ++m_nextLine;
}

bool
TableReader::SkipToContent()
{
    for (; m_position < m_text.size(); SkipLine())
    {
        m_line = m_nextLine;
        std::string_view line = PeekLine();
        line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
        if (!line.empty() && line[0] != '#')
        {
            return true;
        }
        if (!m_header.empty() && line.size() > 1 && !IsBlank(line[1]) && line[1] != '#' &&
            line.find(m_separator) != std::string_view::npos)
        {
            Fail("this is either a comment or a row whose id starts with #; put a space after "
                 "the # for a comment, or put the id in double quotes");
        }
    }
    return false;
}

void
TableReader::SplitRow()
{
    // The text ends in a line feed, which stops every scan below.
    const bool bySpaces = m_separator == ' ';
    const auto isSeparator = [&](char c) { return bySpaces ? IsBlank(c) : c == m_separator; };
    const auto skipPadding = [&] {
        while (IsBlank(m_text[m_position]) && (bySpaces || m_text[m_position] != m_separator))
        {
            ++m_position;
        }
    };
    m_fields.clear();
    m_quoted.clear();
    for (bool more = true; more;)
    {
        skipPadding();
        const bool quoted = m_text[m_position] == '"';
        std::string field = quoted ? ReadQuoted() : "";
        const std::size_t start = m_position;
        while (m_text[m_position] != '\n' && !isSeparator(m_text[m_position]))
        {
            ++m_position;
        }
        std::string rest = m_text.substr(start, m_position - start);
        Trim(rest);
        if (quoted && !rest.empty())
        {
            Fail("text follows a closing quote");
        }
        field += rest;
        Trim(field);
        m_fields.push_back(std::move(field));
        m_quoted.push_back(quoted);
        skipPadding();
        more = m_text[m_position] != '\n';
        m_position += more && !bySpaces ? 1 : 0;
    }
    SkipLine();
}

std::string
TableReader::ReadQuoted()
{
    std::string field;
    while (true)
    {
        const std::size_t close = m_text.find('"', m_position + 1);
        if (close == std::string::npos)
        {
            Fail("a quote is never closed");
        }
        field.append(m_text, m_position + 1, close - m_position - 1);
        m_position = close + 1;
        if (m_text[m_position] != '"')
        {
            const std::size_t breaks = std::count(field.begin(), field.end(), '\n');
            const std::size_t separators = std::count(field.begin(), field.end(), m_separator);
            if (breaks > 0 && separators + 1 >= m_header.size())
            {
                Fail("a quoted field seems to swallow the next row; is the quote a stray one?");
            }
            m_nextLine += breaks;
            return field;
        }
        field += '"';
    }
}

} // namespace ns3::wsn
