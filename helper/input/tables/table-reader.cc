// SPDX-License-Identifier: GPL-2.0-only

#include "table-reader.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <set>
#include <utility>

namespace ns3::wsn
{

bool
SeemsNoValue(std::string_view cell)
{
    static const std::set<std::string> words{"na",
                                             "nan",
                                             "n/a",
                                             "#n/a",
                                             "#ref!",
                                             "null",
                                             "total",
                                             "sum",
                                             "average",
                                             "mean",
                                             "grand total",
                                             "summe"};
    return cell.find(" # ") != std::string_view::npos ||
           (!HasDigit(cell) && words.count(ToLower(cell)) > 0);
}

std::string
AddUnit(const std::string& cell, const std::string& unit)
{
    return IsDigit(cell.back()) || cell.back() == '.' ? cell + unit : cell;
}

TableReader::TableReader(const TableSurvey& survey, TableLayout layout)
    : m_file(survey.GetFile()),
      m_layout(std::move(layout)),
      m_row(m_file, m_layout.first, m_layout.separator),
      m_numbers(m_layout.separator),
      m_sections(m_file, m_layout),
      m_notes(m_file.notes)
{
    SkipTitle(survey);
    const std::size_t header = m_layout.headerLine;
    if (header > 0 && m_layout.named && m_file.options.TakesLine(header))
    {
        m_notes.push_back(
            m_file.At(header,
                      "this is skipped as the header that " + m_file.SpellColumns() + " replaces"));
    }
    else if (header > 0 && !m_layout.named && !m_file.options.TakesLine(header))
    {
        m_notes.push_back(m_file.At(header,
                                    "this header names the columns of the chosen lines; " +
                                        m_file.SpellColumns() + " names them otherwise"));
    }
}

void
TableReader::SkipTitle(const TableSurvey& survey)
{
    // Sorting a sheet along with its header leaves rows above that.
    const std::vector<TextLine>& above = m_layout.above;
    std::size_t alike = 0;
    for (const TextLine& line : above)
    {
        const Cells cells = survey.Split(line, m_layout.separator);
        const bool fits = cells.size() == m_layout.width;
        const bool figures = std::all_of(cells.begin(), cells.end(), HasDigit);
        const std::size_t numbers = std::count_if(cells.begin(), cells.end(), LooksNumeric);
        alike += fits ? 1 : 0;
        if ((fits && cells.size() > 1 && (figures || numbers >= 2)) ||
            (numbers >= 2 && 2 * numbers > cells.size() && m_layout.headerLine > 0) ||
            (alike >= 3 && alike == above.size()))
        {
            m_file.Fail(line.number,
                        "this looks like a row, but stands above the table's header; if it is one, "
                        "move the header to the top, and if it is a title or another table, choose "
                        "the lines to read with " +
                            m_file.SpellLines());
        }
    }
    if (!above.empty())
    {
        const std::string more =
            above.size() > 1 ? ", and so is all up to line " + std::to_string(above.back().number)
                             : "";
        m_notes.push_back(m_file.At(above.front().number,
                                    Quote(above.front().text) + " is skipped as a title" + more +
                                        "; " + m_file.SpellLines() + " chooses the lines to read"));
    }
}

const ColumnNames&
TableReader::GetColumns() const
{
    return m_layout.columns;
}

ColumnIndex
TableReader::Find(const std::vector<std::string>& names) const
{
    const ColumnNames& columns = m_layout.columns;
    const ColumnIndex found = FindColumn(columns, names);
    for (std::size_t other = found ? *found + 1 : columns.size(); other < columns.size(); ++other)
    {
        if (found && columns[other].name == columns[*found].name)
        {
            Fail("two columns are called " + columns[other].name);
        }
    }
    return found;
}

std::size_t
TableReader::ReadAhead(const std::vector<ColumnIndex>& columns, std::size_t most)
{
    std::size_t rows = 0;
    for (RowScanner row = m_row; rows <= most && row.Next(); ++rows)
    {
        CheckRow(row);
        for (const ColumnIndex& column : columns)
        {
            if (column)
            {
                m_numbers.Observe(row.GetFields()[*column].text);
            }
        }
    }
    return rows;
}

bool
TableReader::NextRow()
{
    const bool found = m_row.Next();
    if (found)
    {
        CheckRow(m_row);
        m_sections.AddRow(m_row.GetLine(), m_row.GetGap());
    }
    return found;
}

void
TableReader::CheckRow(const RowScanner& row) const
{
    const std::vector<RowScanner::Field>& fields = row.GetFields();
    const std::size_t width = m_layout.width;
    const bool header = m_layout.headerLine > 0;
    if (m_layout.ragged ? fields.size() + 1 < width
                        : fields.size() < width || row.GetWidth() > width)
    {
        const bool longer = fields.size() > width;
        const char* const hint = m_layout.separator == ','
                                     ? "; text with a comma, and decimal commas, need quotes"
                                 : m_layout.separator == ' ' ? "; text with a space needs quotes"
                                                             : "";
        row.Fail((header && !m_layout.named ? "the header has " : "a row should have ") +
                 std::to_string(width) + " fields and this row has " +
                 std::to_string(longer ? row.GetWidth() : fields.size()) + (longer ? hint : ""));
    }
    const auto repeats = [](const ColumnName& column, const RowScanner::Field& field) {
        return column.typed == field.text;
    };
    if (header && fields.size() >= width &&
        std::equal(m_layout.columns.begin(), m_layout.columns.end(), fields.begin(), repeats))
    {
        row.Fail(
            "the header appears a second time; if another table starts here, choose one with " +
            m_file.SpellLines());
    }
    for (const auto& [text, quoted] : fields)
    {
        if (quoted && text.find('\n') != std::string_view::npos &&
            std::count(text.begin(), text.end(), m_layout.separator) + std::size_t{1} >= width)
        {
            row.Fail("a quoted field seems to swallow the next row; is the quote a stray one?");
        }
    }
}

std::size_t
TableReader::GetLine() const
{
    return m_row.GetFields().empty() && m_layout.headerLine > 0 ? m_layout.headerLine
                                                                : m_row.GetLine();
}

std::string_view
TableReader::GetCell(std::size_t column) const
{
    return m_row.GetFields()[column].text;
}

std::size_t
TableReader::GetWidth() const
{
    return m_row.GetWidth();
}

std::string_view
TableReader::GetId(std::size_t column) const
{
    auto [id, quoted] = m_row.GetFields()[column];
    if (!IsPrintableUtf8(id))
    {
        Fail("the id " + Quote(id) +
             " has a control character, or is in a code page that cannot be told; save the file "
             "as UTF-8");
    }
    if (!quoted && SeemsNoValue(id))
    {
        Fail(Quote(id) + " looks like a missing value, a row of totals or a comment; remove that, "
                         "or put the id in double quotes");
    }
    id.remove_prefix(!id.empty() && id[0] == '\'' && NeedsApostrophe(id) ? 1 : 0);
    return id;
}

std::string
TableReader::Normalize(std::string_view cell)
{
    std::string text = m_numbers.Normalize(cell);
    if (!m_guessed && m_numbers.IsGuess(cell))
    {
        m_guessed = true;
        m_notes.push_back(
            m_file.At(GetLine(),
                      Quote(cell) + " is read as " + text + ", and its like in the same way"));
    }
    return text;
}

void
TableReader::NoteIgnoredColumns(const std::vector<ColumnIndex>& used)
{
    std::vector<std::string> names;
    for (std::size_t column = 0; column < m_layout.columns.size(); ++column)
    {
        const std::string& typed = m_layout.columns[column].typed;
        if (!typed.empty() && std::find(used.begin(), used.end(), column) == used.end())
        {
            names.push_back(Quote(typed));
        }
    }
    if (!names.empty())
    {
        m_notes.push_back("these columns of " + Quote(m_file.path) +
                          " are ignored: " + boost::join(names, ", ") + "; " +
                          m_file.SpellColumns() + " names those to read");
    }
}

Sections&
TableReader::GetSections()
{
    return m_sections;
}

const std::vector<std::string>&
TableReader::GetNotes() const
{
    return m_notes;
}

void
TableReader::Fail(const std::string& why) const
{
    m_file.Fail(GetLine(), why);
}

} // namespace ns3::wsn
