// SPDX-License-Identifier: GPL-2.0-only

#include "first-row.h"

#include "helper/support/quantity.h"
#include "number-style.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

namespace ns3::wsn
{

namespace
{

/** @return whether the cells are 0, 1, 2 and so on, perhaps after a blank one */
bool
CountsColumns(const Cells& cells)
{
    const std::size_t first = !cells.empty() && cells[0].empty() ? 1 : 0;
    for (std::size_t i = first; i < cells.size(); ++i)
    {
        if (cells[i] != std::to_string(i - first))
        {
            return false;
        }
    }
    return cells.size() >= first + 2;
}

/** What the rows after the first are like. */
struct LaterRows
{
    double count{0};
    double start{0};          //!< the first cell of the first of them
    std::vector<double> most; //!< in each column
    bool fractions{true};     //!< whether each has one
};

/** Stops once the rows have outgrown the numbers of the first, and their sum. */
LaterRows
MeasureLaterRows(const TextFile& file, const TableLayout& layout, const std::vector<double>& first)
{
    const double sum = std::accumulate(first.begin(), first.end(), 0.0);
    LaterRows later{0, 0, std::vector<double>(first.size()), true};
    RowScanner row(file, layout.first, layout.separator);
    row.Next();
    while ((later.count <= sum || later.most[0] <= first[0]) && row.Next())
    {
        bool fraction = false;
        for (std::size_t column = 0; column < std::min(row.GetWidth(), first.size()); ++column)
        {
            const std::string_view cell = row.GetFields()[column].text;
            const double value = cell.empty() ? 0 : ReadPlainNumber(cell).value_or(HUGE_VAL);
            later.start = later.count == 0 && column == 0 ? value : later.start;
            later.most[column] = std::max(later.most[column], value);
            fraction = fraction || cell.find_first_of(".,") != std::string_view::npos;
        }
        later.fractions = later.fractions && fraction;
        ++later.count;
    }
    return later;
}

enum class Odds
{
    ROW,
    EVEN,
    NO_ROW,
};

/** @param links whether the rows are pairs of ids, and not sites */
Odds
Weigh(const std::vector<double>& first, const LaterRows& later, bool links)
{
    const bool counts = std::count(first.begin(), first.end(), later.count) > 0;
    const bool bounds =
        std::equal(first.begin(), first.end(), later.most.begin(), std::greater_equal<>());
    // Ids that start again from 0 or 1 have not come down to that in order.
    const bool restarts = later.start <= 1 && first[0] > later.start + 1;
    if (later.count < 2)
    {
        return Odds::ROW;
    }
    if (links)
    {
        const std::size_t ids = std::min<std::size_t>(first.size(), 2); // the rest may be flags
        const bool boundsOne =
            std::min(first[0], first[ids - 1]) >= std::min(later.most[0], later.most[ids - 1]);
        return (counts && boundsOne) || (bounds && restarts) ? Odds::NO_ROW
               : bounds                                      ? Odds::EVEN
                                                             : Odds::ROW;
    }
    const bool numbered = restarts && first.size() > 2 && first[0] >= later.most[0];
    if (first[0] == later.count && (numbered || (later.fractions && first.size() == 2)))
    {
        return Odds::NO_ROW;
    }
    // The sensors and the targets may be counted apart, and follow each other.
    const bool tallies = (first.size() == 2 || restarts) && first.size() > 1 && later.count > 2 &&
                         (first[0] == later.count || first[0] + first[1] == later.count);
    const bool standsOut = counts && later.fractions && first[0] > later.start;
    return bounds || numbered || tallies || standsOut ? Odds::EVEN : Odds::ROW;
}

} // namespace

std::string
SuggestFirstLine(const TextFile& file, std::size_t line)
{
    return "; give " + file.SpellLines(LineRange{line + 1, {}}) + " to leave it out, or " +
           file.SpellLines(LineRange{line, {}}) + " if it is a row";
}

std::vector<std::string>
CheckFirstRow(const TableSurvey& survey, const TableLayout& layout)
{
    const TextFile& file = survey.GetFile();
    const bool links = file.kind == "coverage";
    const Cells cells = survey.Split(layout.first, layout.separator);
    const bool whole = !cells.empty() && std::all_of(cells.begin(), cells.end(), IsDigits);
    if (layout.headerLine > 0 || file.options.lines || !(whole || CountsColumns(cells)))
    {
        return {};
    }
    std::string other = links ? "a line of counts" : "a line of counts, or the size of the area";
    Odds odds = Odds::NO_ROW;
    if (CountsColumns(cells))
    {
        other = "the column numbers that pandas writes";
        odds = links ? Odds::EVEN : Odds::NO_ROW; // many a list starts with the link 0,1
    }
    else if (cells.size() == layout.width || layout.ragged)
    {
        std::vector<double> first;
        for (const std::string& cell : cells)
        {
            first.push_back(ReadPlainNumber(cell).value_or(HUGE_VAL));
        }
        odds = Weigh(first, MeasureLaterRows(file, layout, first), links);
    }
    const std::size_t line = layout.first.number;
    if (odds == Odds::NO_ROW)
    {
        file.Fail(line, "this could be a row, or " + other + SuggestFirstLine(file, line));
    }
    if (odds == Odds::ROW)
    {
        return {};
    }
    return {file.At(line,
                    Quote(layout.first.text) + " is read as a row, but could be " + other +
                        SuggestFirstLine(file, line))};
}

} // namespace ns3::wsn
