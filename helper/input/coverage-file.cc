// SPDX-License-Identifier: GPL-2.0-only

#include "coverage-file.h"

#include "matrix-file.h"
#include "matrix-layout.h"
#include "number-style.h"
#include "orlib-file.h"
#include "pair-file.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

/** It starts with one or two counts, and its next lines, unlike a table's, are of any length. */
bool
SeemsOrLibrary(const TableSurvey& survey)
{
    const std::vector<TextLine>& lines = survey.GetLines();
    const Cells counts = survey.Split(lines.front(), ' ');
    const auto isCount = [](const std::string& cell) {
        return cell.find(',') == std::string::npos && ReadPlainNumber(cell);
    };
    if (counts.empty() || counts.size() > 2 || !std::all_of(counts.begin(), counts.end(), isCount))
    {
        // A file may also have no line breaks at all.
        return lines.size() == 1 && counts.size() > 2 && IsDigits(counts[0]) &&
               !IsMatrixRow(counts);
    }
    const auto isPair = [&](const TextLine& line) {
        return survey.Split(line, ' ').size() == 2 ||
               line.text.find_first_of(",;\t") != std::string_view::npos;
    };
    const std::size_t pairs = std::count_if(lines.begin(), lines.end(), isPair);
    const Cells costs = lines.size() > 1 ? survey.Split(lines[1], ' ') : Cells();
    return (lines.size() == 1 || 4 * pairs <= 3 * lines.size()) &&
           std::count(costs.begin(), costs.end(), "0") == 0;
}

/** A matrix's title or labels may have the words of a header of pairs, so its rows decide. */
bool
SeemsMatrix(const TableSurvey& survey)
{
    const auto isRow = [](const Cells& cells) { return cells.size() > 2 && IsMatrixRow(cells); };
    const std::optional<TableLayout> table = survey.FindRows(isRow);
    const std::vector<TextLine>& lines = survey.GetLines();
    return table && std::all_of(lines.begin(), lines.end(), [&](const TextLine& line) {
               return line.number < table->first.number ||
                      isRow(survey.Split(line, table->separator));
           });
}

/** Rows of i, j and 1, as MATLAB's find and spconvert have them. */
bool
SeemsSparse(const TableSurvey& survey, char separator)
{
    const std::vector<TextLine>& lines = survey.GetLines();
    return std::all_of(lines.begin(), lines.end(), [&](const TextLine& line) {
        const Cells cells = survey.Split(line, separator);
        return cells.size() == 3 && IsDigits(cells[0]) && IsDigits(cells[1]) && cells[2] == "1";
    });
}

void
RefuseOctaveVariables(const TextFile& file)
{
    const std::size_t first =
        file.text.compare(0, 2, "# ") == 0 ? file.text.find("# name: ") : std::string::npos;
    const std::size_t second = file.text.find("\n# name: ", first);
    if (second != std::string::npos)
    {
        throw std::invalid_argument(
            AtLine(file.path,
                   2 + std::count(file.text.data(), file.text.data() + second, '\n'),
                   "a second variable starts here; save the coverage matrix alone"));
    }
}

CoverageFormat
FindFormat(const TableSurvey& survey)
{
    const bool header = HasPairHeader(survey);
    if (!header && SeemsOrLibrary(survey))
    {
        return CoverageFormat::ORLIB;
    }
    if (SeemsMatrix(survey))
    {
        return CoverageFormat::MATRIX;
    }
    if (header)
    {
        return CoverageFormat::PAIRS;
    }
    const std::optional<TableLayout> table = survey.FindRows([](const Cells& cells) {
        return cells.size() > 2 ? IsMatrixRow(cells) : IsPairRow(cells);
    });
    if (!table)
    {
        throw std::invalid_argument(
            AtLine(survey.GetFile().path,
                   survey.GetLines().front().number,
                   "this is not a list of sensor,target pairs, a matrix of 0 and 1 or an "
                   "OR-Library file; give --coverageFormat to be told what is wrong with it"));
    }
    if (SeemsSparse(survey, table->separator))
    {
        throw std::invalid_argument(AtLine(survey.GetFile().path,
                                           table->first.number,
                                           "this looks like a sparse matrix; save full(A), or give "
                                           "it a header such as sensor,target,covers"));
    }
    return table->width == 2 ? CoverageFormat::PAIRS : CoverageFormat::MATRIX;
}

} // namespace

GivenMap
ReadCoverageFile(const TextFile& file,
                 std::optional<CoverageFormat> format,
                 std::optional<MatrixRows> rows)
{
    RefuseOctaveVariables(file);
    const TableSurvey survey(file);
    switch (format ? *format : rows ? CoverageFormat::MATRIX : FindFormat(survey))
    {
    case CoverageFormat::MATRIX:
        return ReadMatrix(survey, rows);
    case CoverageFormat::ORLIB:
        return ReadOrLibrary(file);
    case CoverageFormat::PAIRS:
        break;
    }
    return ReadPairs(survey, format.has_value());
}

void
CheckSizeAt(const std::string& path,
            std::size_t line,
            uint64_t sensors,
            uint64_t targets,
            uint64_t links)
{
    try
    {
        CoverageMap::CheckSize(sensors, targets, links);
    }
    catch (const std::invalid_argument& error)
    {
        throw std::invalid_argument(AtLine(path, line, error.what()));
    }
}

} // namespace ns3::wsn
