// SPDX-License-Identifier: GPL-2.0-only

#include "site-layout.h"

#include "helper/input/tables/column-guess.h"
#include "helper/input/tables/first-row.h"
#include "helper/support/quantity.h"
#include "site-columns.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>

namespace ns3::wsn
{

namespace
{

bool
IsSiteHeader(const ColumnNames& columns)
{
    const SiteColumns at = MatchSiteColumns(columns, "target");
    const auto isNumber = [](const ColumnName& column) { return LooksNumeric(column.typed); };
    return (at.x && at.y) ||
           (std::none_of(columns.begin(), columns.end(), isNumber) &&
            (at.battery || at.range || at.area || at.weight || at.need || at.HasOwn()) &&
            (at.id || columns.size() <= 2));
}

/** A list of ids alone, or with columns that are of no use to us. */
bool
IsHeaderOfIds(const ColumnNames& columns)
{
    return FindColumn(columns, SpellId("target")).has_value();
}

/** Lines just above the first good row may be damaged rows, or a header that is not understood. */
void
TakeInDamagedRows(const TableSurvey& survey, TableLayout& layout)
{
    const TextFile& file = survey.GetFile();
    for (; !layout.above.empty(); layout.above.pop_back())
    {
        const TextLine& line = layout.above.back();
        const Cells cells = survey.Split(line, layout.separator);
        const std::size_t numbers = CountNumbers(cells);
        if (numbers == 0 && cells.size() == layout.width && !layout.named)
        {
            file.Fail(
                line.number,
                "a position needs both an x and a y column, or lat and lon, and " +
                    Quote(line.text) + " does not name them; name the columns in order with " +
                    file.SpellColumns() +
                    ", from id, x, y, z, lat, lon, battery and range, with - for one to skip");
        }
        if (cells.size() != layout.width && !cells.empty() &&
            (cells.size() < 2 || 2 * numbers < cells.size()))
        {
            return;
        }
        layout.first = line;
    }
}

/** Tells the rows of a table whose columns the user has named from its header. */
class NamedRows
{
  public:
    explicit NamedRows(const TextFile& file)
    {
        TableLayout layout;
        layout.Name(file.options.columns);
        m_at = MatchSiteColumns(layout.columns, file.kind);
        for (const ColumnIndex& column : m_at.ListQuantities())
        {
            if (column)
            {
                m_quantities.push_back(*column);
            }
        }
    }

    bool HasQuantities() const
    {
        return !m_quantities.empty();
    }

    bool IsRow(const Cells& cells) const
    {
        const auto isIn = [&](std::size_t i) { return i < cells.size() && IsQuantity(cells, i); };
        return m_at.id.value_or(0) < cells.size() &&
               std::all_of(m_quantities.begin(), m_quantities.end(), isIn);
    }

    /** A row whose numbers are all missing is no header. */
    bool IsHeader(const Cells& cells) const
    {
        return std::all_of(m_quantities.begin(), m_quantities.end(), [&](std::size_t i) {
            return i < cells.size() && !cells[i].empty() && !StartsAsNumber(cells[i]) &&
                   cells[i] != "?" && !SeemsNoValue(cells[i]) && !IsQuantity(cells, i);
        });
    }

  private:
    /** It need not be a valid one: reading it will tell. */
    bool IsQuantity(const Cells& cells, std::size_t column) const
    {
        const std::string& cell = cells[column];
        const bool angle = m_at.geographic && (column == m_at.x || column == m_at.y);
        const std::string_view rest =
            std::string_view(cell).substr(angle && cell.find_first_of("NSEW") == 0 ? 1 : 0);
        return LooksNumeric(cell) || (StartsAsNumber(TrimPadding(rest)) && HasDigit(rest) &&
                                      cell.find_first_of(";\t") == std::string::npos);
    }

    SiteColumns m_at;
    std::vector<std::size_t> m_quantities;
};

TableLayout
FindNamedTable(const TableSurvey& survey)
{
    const TextFile& file = survey.GetFile();
    const std::vector<std::string>& names = file.options.columns;
    const NamedRows rows(file);
    std::optional<TableLayout> layout = survey.FindHeader(IsSiteHeader);
    if (!layout && !rows.HasQuantities())
    {
        layout = survey.FindHeader(IsHeaderOfIds);
    }
    if (layout && layout->width >= names.size())
    {
        layout->Name(names);
        return *layout;
    }
    layout = survey.FindRows([&](const Cells& cells) {
        // With only ids to go by, a line that is not cut at all would do for a row.
        return rows.IsRow(cells) &&
               (rows.HasQuantities() || std::none_of(cells.begin(), cells.end(), HasSeparator));
    });
    if (!layout)
    {
        file.Fail(survey.GetLines().front().number,
                  "from here on, no row has numbers where " + file.SpellColumns() +
                      " puts them; it names the columns in order, with - for one to skip");
    }
    const Cells top =
        layout->above.empty() ? Cells() : survey.Split(layout->above.back(), layout->separator);
    if (rows.HasQuantities() && rows.IsHeader(top))
    {
        layout->headerLine = layout->above.back().number;
        layout->width = std::max(layout->width, layout->separator != ' ' ? top.size() : 0);
        layout->above.pop_back();
    }
    layout->Name(names);
    if (layout->headerLine == 0)
    {
        TakeInDamagedRows(survey, *layout);
    }
    return *layout;
}

} // namespace

TableLayout
FindSiteTable(const TableSurvey& survey, std::vector<std::string>& notes)
{
    const TextFile& file = survey.GetFile();
    if (!file.options.columns.empty())
    {
        TableLayout layout = FindNamedTable(survey);
        notes = CheckFirstRow(survey, layout);
        return layout;
    }
    if (const std::optional<TableLayout> headed = survey.FindHeader(IsSiteHeader))
    {
        return *headed;
    }
    std::optional<TableLayout> layout = survey.FindRows(IsSiteRow);
    if (!layout)
    {
        layout = survey.FindHeader(IsHeaderOfIds);
        if (!layout)
        {
            file.Fail(survey.GetLines().front().number,
                      "expected a header such as id,x,y, or numbers");
        }
        return *layout;
    }
    TakeInDamagedRows(survey, *layout);
    notes = CheckFirstRow(survey, *layout);
    const std::vector<std::string> names = GuessSiteColumns(survey, *layout);
    layout->Name(names);
    layout->named = false;
    notes.push_back(Quote(file.path) + " has no header, so its columns are read as " +
                    boost::join(names, ", ") + "; " + file.SpellColumns() +
                    " names them otherwise");
    return *layout;
}

} // namespace ns3::wsn
