// SPDX-License-Identifier: GPL-2.0-only

#include "matrix-layout.h"

#include "helper/input/tables/number-style.h"
#include "helper/support/printable.h"

#include <algorithm>
#include <set>

namespace ns3::wsn
{

namespace
{

/** @return whether the cells of the first row or column are names, and not 0 and 1 with a slip */
bool
AreLabels(const Cells& cells)
{
    const std::size_t bits = std::count_if(cells.begin(), cells.end(), [](const std::string& cell) {
        return cell.empty() || ReadBit(cell);
    });
    return 2 * bits < cells.size() || cells == Cells{"1", "2"} || cells == Cells{"0", "1", "2"} ||
           cells == Cells{"0", "1", "2", "3"};
}

/** @return whether the cell is what stands above the labels of the rows */
bool
IsCorner(const std::string& cell)
{
    static const std::set<std::string>
        words{"", "id", "row", "sensor", "sensors", "sensorid", "target", "targets", "targetid"};
    return words.count(ColumnName(cell).name) > 0;
}

bool
IsHeader(const Cells& cells)
{
    const Cells rest(cells.begin() + 1, cells.end());
    const bool counts = rest == Cells{"0"} || rest == Cells{"1"} || rest == Cells{"0", "1"};
    return AreLabels(cells) || (!ReadBit(cells.front()) && AreLabels(rest)) ||
           (counts && IsCorner(cells.front()));
}

/** @return the whole of a row, of which the survey may see only the start */
Cells
ReadCells(const TextFile& file, const TextLine& line, char separator)
{
    RowScanner row(file, line, separator);
    row.Next();
    Cells cells = row.CopyCells();
    cells.resize(std::max<std::size_t>(cells.size(), 1));
    return cells;
}

/** @return the first cell of each row from that line on */
Cells
ListFirstCells(const TableSurvey& survey, std::size_t from, char separator)
{
    Cells firsts;
    for (const TextLine& line : survey.GetLines())
    {
        const Cells cells = survey.Split(line, separator);
        if (line.number >= from && !cells.empty())
        {
            firsts.push_back(cells.front());
        }
    }
    return firsts;
}

/** @return labels such as s1, s2, s3 from a comment, which is where NumPy puts a header */
ColumnNames
FindCommentedLabels(const TableSurvey& survey, std::size_t count)
{
    const auto isLabel = [](const ColumnName& column) {
        return HasDigit(column.typed) && !LooksNumeric(column.typed) &&
               IsPrintableUtf8(column.typed);
    };
    const std::optional<TableLayout> found =
        survey.FindCommentedHeader([&](const ColumnNames& columns) {
            return columns.size() == count && std::all_of(columns.begin(), columns.end(), isLabel);
        });
    return found && found->columns.size() == count ? found->columns : ColumnNames();
}

} // namespace

std::optional<bool>
ReadBit(std::string_view cell)
{
    if (cell.size() == 1)
    {
        return cell[0] == '0' || cell[0] == '1' ? std::optional(cell[0] == '1') : std::nullopt;
    }
    // 01 is a label, and MATLAB writes 1.0000000e+00.
    if (cell.find_first_of(".,eE") == 1)
    {
        const double value = ReadPlainNumber(cell).value_or(-1);
        return value == 0 || value == 1 ? std::optional(value == 1) : std::nullopt;
    }
    const std::string word = cell.size() == 4 || cell.size() == 5 ? ToLower(cell) : "";
    return word == "true" || word == "false" ? std::optional(word == "true") : std::nullopt;
}

bool
IsMatrixRow(const Cells& cells)
{
    return std::all_of(cells.begin() + (cells.size() > 1 ? 1 : 0), cells.end(), ReadBit);
}

MatrixLayout
FindMatrix(const TableSurvey& survey)
{
    const TextFile& file = survey.GetFile();
    const std::optional<TableLayout> found = survey.FindRows([](const Cells& cells) {
        if (cells.size() == 1 && cells[0].find(',') != std::string::npos)
        {
            return false; // 1,0 is two cells
        }
        return ReadBit(cells.back()) || (cells.size() > 2 && ReadBit(cells[1]));
    });
    if (!found)
    {
        file.Fail(survey.GetLines().front().number, "expected a matrix of 0 and 1");
    }
    MatrixLayout layout{*found, {}, false};
    TableLayout& body = layout.body;
    const char separator = body.separator;
    if (survey.GetLines().back().text.size() > TableSurvey::REACH)
    {
        body.width = ReadCells(file, survey.GetLines().back(), separator).size();
    }

    // The line above is a header or a row with a slip in it, if it is as wide. A header may have
    // nothing over the labels of the rows.
    if (!body.above.empty() && !survey.Split(body.above.back(), separator).empty())
    {
        const std::size_t width = ReadCells(file, body.above.back(), separator).size();
        if (width == body.width ||
            (width + 1 == body.width &&
             AreLabels(ListFirstCells(survey, body.first.number, separator))))
        {
            body.first = body.above.back();
            body.above.pop_back();
        }
    }
    const Cells top = ReadCells(file, body.first, separator);
    if (IsHeader(top))
    {
        layout.header = TableLayout{separator, body.first, body.width, {}, 0, {}};
        RowScanner header(file, body.first, separator);
        header.Next();
        body.first = header.GetNextLine();
    }
    layout.rowLabels = AreLabels(ListFirstCells(survey, body.first.number, separator));
    if (layout.header && top.size() == body.width)
    {
        layout.rowLabels = layout.rowLabels || (separator != ' ' && IsCorner(top.front()));
    }
    else if (layout.header && layout.rowLabels)
    {
        layout.header->width = body.width - 1;
    }
    else if (!layout.header)
    {
        layout.commentedLabels =
            FindCommentedLabels(survey, body.width - (layout.rowLabels ? 1 : 0));
    }
    return layout;
}

} // namespace ns3::wsn
