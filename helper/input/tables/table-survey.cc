// SPDX-License-Identifier: GPL-2.0-only

#include "table-survey.h"

#include "number-style.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <set>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t MOST_LINES = 100;

/** In order of precedence: a comma or a space is the likeliest to lie within a field. */
constexpr std::array<char, 4> SEPARATORS{';', '\t', ',', ' '};

/** @return whether the line is blank, or only tells Excel the separator */
bool
IsIdle(std::string_view line)
{
    line = TrimPadding(line);
    return line.find_first_not_of(",;\t \"") == std::string_view::npos ||
           (line.size() <= 5 && boost::starts_with(line, "sep="));
}

/** Between spaces, "X (m)" is one heading. */
ColumnNames
NameColumns(const Cells& cells, char separator)
{
    ColumnNames columns;
    bool open = false;
    for (const std::string& cell : cells)
    {
        if (separator == ' ' && !columns.empty() && (open || cell.find_first_of("([") == 0))
        {
            columns.back() = ColumnName(columns.back().typed + " " + cell);
            open =
                cell.find_first_of(")]") == std::string::npos && columns.back().typed.size() < 50;
        }
        else
        {
            columns.emplace_back(cell);
        }
    }
    return columns;
}

/** A sentence such as "x and y of the motes" has the words of a header. */
bool
IsProse(const ColumnNames& words)
{
    static const std::set<std::string> telling{"and",
                                               "are",
                                               "coordinates",
                                               "for",
                                               "in",
                                               "is",
                                               "links",
                                               "list",
                                               "map",
                                               "of",
                                               "the",
                                               "locations",
                                               "positions",
                                               "with",
                                               "pairs"};
    return std::any_of(words.begin(), words.end(), [](const ColumnName& word) {
        return telling.count(word.name) > 0;
    });
}

/** @return what follows the sign and a lead-in such as "columns:" */
TextLine
Uncomment(TextLine line)
{
    line.text = TrimPadding(line.text);
    line.text.remove_prefix(std::min(line.text.find_first_not_of("#% "), line.text.size()));
    const std::size_t colon = line.text.find(": ");
    line.text.remove_prefix(colon < line.text.find_first_of(",;\t") ? colon + 2 : 0);
    return line;
}

} // namespace

bool
HasSeparator(std::string_view text)
{
    return text.find_first_of(",;\t") != std::string_view::npos;
}

void
TableLayout::Name(const std::vector<std::string>& names)
{
    named = true;
    width = std::max(width, names.size());
    for (std::size_t column = columns.size(); column < width; ++column)
    {
        columns.emplace_back("column " + std::to_string(column + 1));
    }
    for (std::size_t column = 0; column < width; ++column)
    {
        if (column < names.size())
        {
            columns[column] = ColumnName(names[column] == SKIPPED_COLUMN ? "" : names[column]);
        }
        else
        {
            columns[column].name.clear(); // its heading is left, for the note that it is ignored
        }
    }
}

TableSurvey::TableSurvey(const TextFile& file)
    : m_file(file)
{
    TextLine rest = file.GetChosenLines();
    for (TextLine line; m_lines.size() < MOST_LINES && TakeLine(rest, line);)
    {
        if (!IsIdle(line.text))
        {
            (IsComment(line.text) ? m_comments : m_lines).push_back(line);
        }
        if (m_comments.size() > MOST_LINES)
        {
            m_comments.erase(m_lines.empty() ? m_comments.begin() : m_comments.end() - 1);
        }
    }
    file.RefuseIf(m_lines.empty(),
                  "is empty" +
                      (file.options.lines ? " in " + file.SpellLines(file.options.lines) : "") +
                      (m_comments.empty() ? "" : ", but for comments"));
}

const TextFile&
TableSurvey::GetFile() const
{
    return m_file;
}

const std::vector<TextLine>&
TableSurvey::GetLines() const
{
    return m_lines;
}

Cells
TableSurvey::Split(const TextLine& line, char separator) const
{
    Cells cells;
    try
    {
        RowScanner scanner(m_file, line, separator, REACH);
        if (scanner.Next() && scanner.GetLine() == line.number)
        {
            cells = scanner.CopyCells();
            cells.resize(cells.size() - (line.text.size() > REACH ? 1 : 0)); // the last may be cut
        }
    }
    catch (const std::invalid_argument&)
    {
        return {}; // under the right separator, reading the table reports it
    }
    return cells;
}

std::optional<TableLayout>
TableSurvey::ReadHeader(const TextLine& line, const HeaderTest& isHeader) const
{
    // "Sensor A, Zone North" is a row, though its words would make a header.
    const bool separated = HasSeparator(TrimPadding(line.text));
    for (const char separator : SEPARATORS)
    {
        TableLayout layout;
        layout.columns = NameColumns(Split(line, separator), separator);
        if (!layout.columns.empty() && isHeader(layout.columns) &&
            (separator != ' ' || (!separated && !IsProse(layout.columns))))
        {
            RowScanner scanner(m_file, line, separator);
            scanner.Next();
            layout.separator = layout.columns.size() > 1 ? separator : ',';
            layout.first = scanner.GetNextLine();
            layout.width = layout.columns.size();
            layout.headerLine = line.number;
            return layout;
        }
    }
    return std::nullopt;
}

std::optional<TableLayout>
TableSurvey::FindHeader(const HeaderTest& isHeader) const
{
    std::optional<TableLayout> found;
    for (const TextLine& line : m_lines)
    {
        std::optional<TableLayout> layout = ReadHeader(line, isHeader);
        if (found && !layout)
        {
            break;
        }
        found = std::move(layout); // of two in a row, the first is a title
    }
    if (!found)
    {
        found = FindCommentedHeader(isHeader);
        return found ? found : FindEarlierHeader(isHeader);
    }
    FitRows(*found, false);
    ListAbove(*found, found->headerLine);
    return found;
}

std::optional<TableLayout>
TableSurvey::FindCommentedHeader(const HeaderTest& isHeader) const
{
    for (auto comment = m_comments.rbegin(); comment != m_comments.rend(); ++comment)
    {
        std::optional<TableLayout> layout = ReadHeader(Uncomment(*comment), isHeader);
        const auto row = std::find_if(m_lines.begin(), m_lines.end(), [&](const TextLine& line) {
            return line.number > comment->number;
        });
        if (!layout || layout->width < 2 || row == m_lines.end())
        {
            continue;
        }
        FitRows(*layout, true);
        // With one field too many or too few it is still meant as the header, and gets refused.
        const std::size_t width = Split(*row, layout->separator).size();
        if (layout->width <= width + 1 && width <= layout->width + 1)
        {
            layout->first = *row;
            ListAbove(*layout, row->number);
            return layout;
        }
    }
    return std::nullopt;
}

std::optional<TableLayout>
TableSurvey::FindEarlierHeader(const HeaderTest& isHeader) const
{
    const std::size_t first = m_file.GetChosenLines().number;
    std::optional<TableLayout> found;
    bool commented = false;
    TextLine rest{std::string_view(m_file.text).substr(0, m_file.start)};
    for (TextLine line; TakeLine(rest, line);)
    {
        // Trying each of a million rows would take long, and few headers have a digit.
        const bool likely =
            line.number <= MOST_LINES || line.number + MOST_LINES >= first || !HasDigit(line.text);
        const bool comment = IsComment(line.text);
        std::optional<TableLayout> layout =
            likely ? ReadHeader(comment ? Uncomment(line) : line, isHeader) : std::nullopt;
        if (layout && (!comment || layout->width > 1))
        {
            found = std::move(layout);
            commented = comment;
        }
    }
    if (!found)
    {
        return found;
    }
    found->first = m_lines.front();
    FitRows(*found, commented);
    const std::size_t width = Split(found->first, found->separator).size();
    const std::string_view row = found->first.text;
    const std::size_t gaps = std::count(row.begin(), row.end(), found->separator);
    const bool endsBlank =
        found->separator != ' ' && width < found->width && gaps + 1 >= found->width;
    return width == found->width || endsBlank ? found : std::nullopt;
}

void
TableSurvey::FitRows(TableLayout& layout, bool anySeparator) const
{
    const auto row = std::find_if(m_lines.begin(), m_lines.end(), [&](const TextLine& line) {
        return line.number >= layout.first.number;
    });
    if (row == m_lines.end())
    {
        return;
    }
    for (const char other : SEPARATORS)
    {
        const bool lacking = row->text.find(layout.separator) == std::string_view::npos;
        const bool allowed = anySeparator ? lacking || layout.separator == ' '
                                          : lacking && layout.separator == '\t' && other == ' ';
        if (allowed && Split(*row, other).size() == layout.width)
        {
            layout.separator = other;
            return;
        }
    }
    // R's write.table quotes a name in front of each row, and has no heading for it.
    if ((layout.separator == ' ' || layout.separator == '\t') && row->text[0] == '"' &&
        (row != m_lines.begin() ? (row - 1)->text[0] == '"' : m_file.start > 0) &&
        Split(*row, layout.separator).size() == layout.width + 1)
    {
        layout.columns.emplace(layout.columns.begin(), "");
        ++layout.width;
    }
}

std::optional<TableLayout>
TableSurvey::FindRows(const RowTest& isRow) const
{
    std::optional<TableLayout> best;
    std::pair<std::size_t, std::ptrdiff_t> bestScore; // the rows, then fewer cells of text
    for (const char separator : SEPARATORS)
    {
        TableLayout layout;
        layout.separator = separator;
        decltype(bestScore) score;
        std::map<std::size_t, std::size_t> widths;
        for (const TextLine& line : m_lines)
        {
            const Cells cells = Split(line, separator);
            if (!cells.empty() && isRow(cells))
            {
                layout.first = ++score.first == 1 ? line : layout.first;
                score.second -=
                    std::count_if(cells.begin(), cells.end(), std::not_fn(LooksNumeric));
                const std::size_t count = ++widths[cells.size()];
                layout.width = count > widths[layout.width] ? cells.size() : layout.width;
            }
        }
        // Spaces split at tabs too, and so may make a row of one more line, such as the header.
        const bool tabs = best && best->separator == '\t' && 2 * bestScore.first >= score.first;
        if (score.first > 0 && !tabs && (!best || score > bestScore))
        {
            best = layout;
            bestScore = score;
        }
    }
    if (!best)
    {
        return best;
    }
    // A first row whose id starts with # must not pass for a comment.
    for (const TextLine& comment : m_comments)
    {
        const TextLine row{TrimPadding(comment.text).substr(1), comment.number};
        if (comment.number < best->first.number && row.text.find_first_of(" \t#%") != 0 &&
            HasDigit(row.text) && Split(row, best->separator).size() == best->width)
        {
            best->first = comment;
        }
    }
    ListAbove(*best, best->first.number);
    return best;
}

void
TableSurvey::ListAbove(TableLayout& layout, std::size_t line) const
{
    std::copy_if(m_lines.begin(),
                 m_lines.end(),
                 std::back_inserter(layout.above),
                 [&](const TextLine& other) { return other.number < line; });
}

} // namespace ns3::wsn
