// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/tables/table-reader.h"
#include "helper/support/printable.h"
#include "helper/support/quantity.h"
#include "map-formats.h"
#include "matrix-layout.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** @return what a label such as "s12" or "Target ID" names, if it tells */
std::optional<MatrixRows>
ReadKind(const std::string& label)
{
    const std::string lower = ToLower(label);
    const std::size_t digit = lower.find_first_not_of(" _-", 1);
    const bool numbered = digit != std::string::npos && IsDigits(lower.substr(digit));
    const auto startsWith = [&](const char* word) { return boost::starts_with(lower, word); };
    if (startsWith("sensor") || startsWith("mote") || (numbered && lower[0] == 's'))
    {
        return MatrixRows::SENSORS;
    }
    if (startsWith("target") || (numbered && lower[0] == 't'))
    {
        return MatrixRows::TARGETS;
    }
    return std::nullopt;
}

std::optional<MatrixRows>
ReadCommonKind(const IdList& list)
{
    const std::vector<std::string>& ids = list.GetIds();
    const std::optional<MatrixRows> kind = ReadKind(ids.front());
    const auto agrees = [&](const std::string& id) { return ReadKind(id) == kind; };
    return kind && std::all_of(ids.begin(), ids.end(), agrees) ? kind : std::nullopt;
}

void
AddLabel(const TableReader& table, std::size_t field, IdList& labels)
{
    const std::string_view id = table.GetId(field);
    if (id.empty() || !labels.Add(id, table.GetLine()).second)
    {
        table.Fail(id.empty() ? "the label in field " + std::to_string(field + 1) + " is blank"
                              : "the label " + Quote(id) + " is used twice");
    }
}

/** @param count of the columns, not counting that of the rows' labels */
void
ReadColumnLabels(const TableSurvey& survey, const TableLayout& layout, uint32_t count, Grid& grid)
{
    TableReader header(survey, layout);
    header.NextRow();
    grid.corner = layout.width > count ? header.GetCell(0) : "";
    for (std::size_t field = layout.width - count; field < layout.width; ++field)
    {
        AddLabel(header, field, grid.columns);
    }
}

void
ReadOnes(const TableReader& table, uint32_t row, std::size_t first, uint32_t count, Grid& grid)
{
    for (uint32_t column = 0; column < count; ++column)
    {
        const std::string_view cell = table.GetCell(first + column);
        const std::optional<bool> bit = ReadBit(cell);
        if (!bit)
        {
            table.Fail("field " + std::to_string(first + column + 1) + " is " +
                       (cell.empty() ? "blank" : Quote(cell)) +
                       ", and a coverage matrix has only 0 and 1");
        }
        if (*bit)
        {
            grid.ones.push_back({row, column});
        }
    }
}

Grid
ReadGrid(const TableSurvey& survey)
{
    const MatrixLayout layout = FindMatrix(survey);
    const std::size_t first = layout.rowLabels ? 1 : 0;
    const auto columns = static_cast<uint32_t>(layout.body.width - first);
    Grid grid;
    grid.firstLine = layout.body.first.number;
    if (layout.header)
    {
        ReadColumnLabels(survey, *layout.header, columns, grid);
    }
    for (const ColumnName& label : layout.commentedLabels)
    {
        grid.columns.Add(label.typed, grid.firstLine);
    }
    TableReader table(survey, layout.body);
    uint32_t rows = 0;
    for (; table.NextRow(); ++rows)
    {
        if (layout.rowLabels)
        {
            AddLabel(table, 0, grid.rows);
        }
        ReadOnes(table, rows, first, columns, grid);
        CheckSizeAt(survey.GetFile().path, table.GetLine(), rows + 1, columns, grid.ones.size());
    }
    if (rows == 0 || columns == 0)
    {
        table.Fail("the matrix has labels and nothing else");
    }
    grid.rows = layout.rowLabels ? std::move(grid.rows) : IdList::Number(rows);
    grid.columns =
        grid.columns.GetCount() == columns ? std::move(grid.columns) : IdList::Number(columns);
    grid.notes = table.GetNotes();
    table.GetSections().Check(grid.notes);
    return grid;
}

/** @return what the labels say the rows are; two answers if they disagree */
std::vector<MatrixRows>
AskLabels(const Grid& grid)
{
    const std::optional<MatrixRows> columns = ReadCommonKind(grid.columns);
    std::vector<MatrixRows> answers;
    for (const MatrixRows rows : {MatrixRows::SENSORS, MatrixRows::TARGETS})
    {
        if (ReadKind(grid.corner) == rows || ReadCommonKind(grid.rows) == rows ||
            (columns && columns != rows))
        {
            answers.push_back(rows);
        }
    }
    return answers;
}

std::string
Describe(const IdList& list)
{
    return std::to_string(list.GetCount()) + (list.IsNumbered() ? "" : " labeled");
}

} // namespace

GivenMap
ReadMatrix(const TableSurvey& survey, std::optional<MatrixRows> rows)
{
    return OrientGrid(survey.GetFile().path, ReadGrid(survey), rows);
}

GivenMap
OrientGrid(const std::string& path, Grid grid, std::optional<MatrixRows> rows)
{
    const std::vector<MatrixRows> answers = AskLabels(grid);
    RefuseIf(!rows && answers.size() > 1,
             AtLine(path,
                    grid.firstLine,
                    "the labels disagree on what the rows are; give --matrixRows=sensors or "
                    "--matrixRows=targets"));
    GivenMap given;
    given.format = CoverageFormat::MATRIX;
    given.matrixRows = rows.value_or(answers.empty() ? MatrixRows::SENSORS : answers.front());
    const bool turned = given.matrixRows == MatrixRows::TARGETS;
    std::string why = answers.empty() ? "; if it is the other way round, give --matrixRows=targets"
                                      : ", as its labels say";
    if (rows)
    {
        why = answers.size() == 1 && answers.front() != rows ? ", though its labels say otherwise"
                                                             : "";
    }
    given.notes = grid.notes;
    given.notes.push_back(Quote(path) + " is read as a matrix whose " + Describe(grid.rows) +
                          " rows are " + (turned ? "targets" : "sensors") + " and whose " +
                          Describe(grid.columns) + " columns are " +
                          (turned ? "sensors" : "targets") + why);
    given.sensors = std::move(turned ? grid.columns : grid.rows);
    given.targets = std::move(turned ? grid.rows : grid.columns);
    if (turned)
    {
        for (CoverageLink& link : grid.ones)
        {
            std::swap(link.sensor, link.target);
        }
    }
    given.map =
        CoverageMap(given.sensors.GetCount(), given.targets.GetCount(), std::move(grid.ones));
    return given;
}

} // namespace ns3::wsn
