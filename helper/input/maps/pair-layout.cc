// SPDX-License-Identifier: GPL-2.0-only

#include "pair-layout.h"

#include "helper/input/tables/number-style.h"
#include "helper/support/quantity.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

PairSide
FindNamedSide(const ColumnNames& columns, const std::string& kind)
{
    const ColumnIndex list = FindColumn(columns, {kind + "s"});
    return {list ? list : FindColumn(columns, {kind}), list.has_value()};
}

/** @return the sides, in a table that has only its names */
PairLayout
MatchPairNames(const TextFile& file)
{
    PairLayout layout;
    layout.table.Name(file.options.columns);
    layout.sensors = FindNamedSide(layout.table.columns, "sensor");
    layout.targets = FindNamedSide(layout.table.columns, "target");
    return layout;
}

/** A row such as "s7," has only one field that is filled, and is no title. */
void
TakeInShortRows(TableLayout& table)
{
    const auto isRow = [&](const TextLine& line) {
        return table.separator != ' ' && line.text.find(table.separator) != std::string_view::npos;
    };
    for (; !table.above.empty() && isRow(table.above.back()); table.above.pop_back())
    {
        table.first = table.above.back();
    }
}

/** Takes a first row of plain words for a header, if the ids of all the others have digits. */
void
SkipOwnHeader(const TableSurvey& survey, const PairLayout& sides, TableLayout& table)
{
    std::vector<TextLine> rows;
    for (const TextLine& line : survey.GetLines())
    {
        const Cells cells = survey.Split(line, table.separator);
        const auto fits = [&](const PairSide& side) {
            const std::size_t at = side.column.value_or(cells.size());
            return at >= cells.size() || cells[at].empty() || HasDigit(cells[at]) != rows.empty();
        };
        if (line.number >= table.first.number)
        {
            if (!fits(sides.sensors) || !fits(sides.targets))
            {
                return;
            }
            rows.push_back(line);
        }
    }
    if (rows.size() > 1 && !survey.GetFile().options.lines)
    {
        table.headerLine = rows[0].number;
        table.first = rows[1];
    }
}

TableLayout
FindNamedRows(const TableSurvey& survey, const PairLayout& sides)
{
    const TextFile& file = survey.GetFile();
    const std::size_t width = file.options.columns.size();
    const bool lists = sides.sensors.list || sides.targets.list;
    std::optional<TableLayout> table = survey.FindRows([&](const Cells& cells) {
        const auto isCut = [&](const PairSide& side) {
            return !side.column || side.list || !HasSeparator(cells[*side.column]);
        };
        const std::size_t last = std::max(sides.sensors.column, sides.targets.column).value_or(0);
        return cells.size() > last && isCut(sides.sensors) && isCut(sides.targets);
    });
    if (!table)
    {
        file.Fail(survey.GetLines().front().number,
                  "from here on, no row has the " + std::to_string(width) + " columns that " +
                      file.SpellColumns() + " names");
    }
    if (lists) // a row with an empty list is short
    {
        table->first = survey.GetLines().front();
        table->above.clear();
        table->width = width;
        table->separator =
            width == 1 && file.text.find_first_of(",;", file.start) == std::string::npos
                ? ' '
                : table->separator;
    }
    TakeInShortRows(*table);
    SkipOwnHeader(survey, sides, *table);
    return *table;
}

PairLayout
FindNamedPairs(const TableSurvey& survey, const std::optional<TableLayout>& headed)
{
    const std::vector<std::string>& names = survey.GetFile().options.columns;
    PairLayout layout = MatchPairNames(survey.GetFile());
    layout.table =
        headed && headed->width >= names.size() ? *headed : FindNamedRows(survey, layout);
    const PairSide& listed = layout.sensors.list ? layout.sensors : layout.targets;
    layout.table.ragged = listed.list && listed.column == layout.table.width - 1;
    layout.table.Name(names);
    return layout;
}

} // namespace

const std::vector<std::string>&
SpellSensor()
{
    static const std::vector<std::string> names{"sensor",
                                                "sensorid",
                                                "sensors",
                                                "sensorname",
                                                "moteid",
                                                "nodeid",
                                                "mote",
                                                "node",
                                                "mac",
                                                "source",
                                                "from"};
    return names;
}

const std::vector<std::string>&
SpellTarget()
{
    static const std::vector<std::string>
        names{"target", "targetid", "targets", "targetname", "poi", "point", "zone", "field", "to"};
    return names;
}

bool
IsPairHeader(const ColumnNames& columns)
{
    return FindColumn(columns, SpellSensor()) && FindColumn(columns, SpellTarget());
}

bool
IsPairRow(const Cells& cells)
{
    // Cut at a space, "door one,1,0" has two cells too.
    return cells.size() == 2 && !HasSeparator(cells[0] + cells[1]);
}

void
CheckPairNames(const TextFile& file)
{
    const std::vector<std::string>& names = file.options.columns;
    const auto [table, sensors, targets] = MatchPairNames(file);
    const ColumnIndex covers = FindColumn(table.columns, {"covers"});
    for (std::size_t column = 0; column < names.size(); ++column)
    {
        RefuseIf(names[column] != SKIPPED_COLUMN && column != sensors.column &&
                     column != targets.column && column != covers,
                 file.SpellColumns() + ": " + Quote(names[column]) +
                     " is unknown, or one too many; the names are sensor, target and covers, "
                     "sensors or targets for a list, and - for a column to skip");
    }
    RefuseIf(
        !names.empty() &&
            (sensors.list ? targets.list : !targets.list && !(sensors.column && targets.column)),
        file.SpellColumns() + " needs both sensor and target, or one list, as in sensor,targets");
}

PairLayout
FindPairTable(const TableSurvey& survey, const std::optional<TableLayout>& headed)
{
    const TextFile& file = survey.GetFile();
    if (!file.options.columns.empty())
    {
        return FindNamedPairs(survey, headed);
    }
    if (headed)
    {
        return {*headed,
                {FindColumn(headed->columns, SpellSensor())},
                {FindColumn(headed->columns, SpellTarget())}};
    }
    std::optional<TableLayout> table = survey.FindRows(IsPairRow);
    if (!table)
    {
        file.Fail(survey.GetLines().front().number,
                  "expected the header sensor,target, or two columns");
    }
    TakeInShortRows(*table);
    table->columns = {ColumnName("sensor"), ColumnName("target")};
    return {*table, {0}, {1}};
}

std::string
SuggestPairColumns(const TextFile& file, const PairLayout& layout, ColumnIndex covers)
{
    std::vector<std::string> names(layout.table.width, std::string(SKIPPED_COLUMN));
    for (const auto& [column, name] :
         {std::pair{layout.sensors.column, layout.sensors.list ? "sensors" : "sensor"},
          {layout.targets.column, layout.targets.list ? "targets" : "target"},
          {covers, "covers"}})
    {
        if (column)
        {
            names[*column] = name;
        }
    }
    return file.SpellColumns(names);
}

} // namespace ns3::wsn
