// SPDX-License-Identifier: GPL-2.0-only

#include "coverage-file.h"

#include "helper/input/points/document.h"
#include "helper/input/tables/number-style.h"
#include "map-formats.h"
#include "matrix-layout.h"
#include "pair-layout.h"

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
        return survey.Split(line, ' ').size() == 2 || HasSeparator(line.text);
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
void
RefuseSparse(const TableSurvey& survey)
{
    const TextFile& file = survey.GetFile();
    const std::vector<TextLine>& lines = survey.GetLines();
    const auto isEntry = [](const TextLine& line) {
        const std::vector<std::string_view> cells = SplitWords(line.text.substr(0, 100), " \t,;\"");
        return cells.size() == 3 && IsDigits(cells[0]) && IsDigits(cells[1]) && cells[2] == "1";
    };
    if (std::all_of(lines.begin(), lines.end(), isEntry))
    {
        file.Fail(lines.front().number,
                  "this looks like a sparse matrix; give " +
                      file.SpellColumns({"sensor", "target", "covers"}) +
                      ", with the first two swapped if its rows are targets");
    }
}

void
RefuseOctaveVariables(const TextFile& file)
{
    const auto [text, line] = file.GetChosenLines();
    const std::size_t first = text.substr(0, 2) == "# " ? text.find("# name: ") : std::string::npos;
    const std::size_t second = text.find("\n# name: ", first);
    if (second != std::string::npos)
    {
        file.Fail(
            line + FindLine(text, second),
            "a second variable starts here; save the coverage matrix alone, or choose it with " +
                file.SpellLines());
    }
}

/**
 * Many a set-covering file starts as OR-Library's do, and then has a line for each row or column.
 */
void
RefuseLineLists(const TableSurvey& survey)
{
    const TextFile& file = survey.GetFile();
    const std::vector<TextLine>& lines = survey.GetLines();
    const Cells counts = survey.Split(lines.front(), ' ');
    RowScanner row(file, lines.front(), ' ');
    row.Next();
    std::size_t rows = 0;
    std::array<bool, 2> sized{true, true};    // whether that cell counts those after it
    std::array<bool, 2> numbered{true, true}; // whether the first counts the rows, from 0 or 1
    for (; row.Next(); ++rows)
    {
        const std::vector<RowScanner::Field>& fields = row.GetFields();
        for (std::size_t i = 0; i < 2; ++i)
        {
            sized[i] = sized[i] && i < fields.size() &&
                       fields[i].text == std::to_string(fields.size() - i - 1);
            numbered[i] = numbered[i] && fields[0].text == std::to_string(rows + i);
        }
    }
    if (rows < 2 || counts.size() > 2 ||
        std::count(counts.begin(), counts.end(), std::to_string(rows)) == 0)
    {
        return;
    }
    const auto suggest = [&](const char* one, const char* many) {
        std::vector<std::string> names(sized[1]   ? 2
                                       : sized[0] ? 1
                                                  : 0,
                                       std::string(SKIPPED_COLUMN));
        if (numbered[0] || numbered[1])
        {
            names.resize(std::max<std::size_t>(names.size(), 1));
            names[0] = one;
        }
        names.emplace_back(many);
        return file.SpellColumns(names);
    };
    file.Fail(lines.front().number,
              "this counts the " + std::to_string(rows) +
                  " lines after it, which make no whole OR-Library file; give " +
                  file.SpellLines(LineRange{lines.front().number + 1,
                                            file.options.lines.value_or(LineRange()).last}) +
                  " with " + suggest("target", "sensors") +
                  " if each lists a target's sensors, or with " + suggest("sensor", "targets") +
                  " if a sensor's targets");
}

CoverageFormat
FindFormat(const TableSurvey& survey, bool header)
{
    const TextFile& file = survey.GetFile();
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
    RefuseSparse(survey);
    const std::optional<TableLayout> table = survey.FindRows([](const Cells& cells) {
        return cells.size() > 2 ? IsMatrixRow(cells) : IsPairRow(cells);
    });
    if (!table)
    {
        file.Fail(survey.GetLines().front().number,
                  "this is not a list of sensor,target pairs, a matrix of 0 and 1 or an OR-Library "
                  "file; name its columns with " +
                      file.SpellColumns() +
                      ", from sensor, target, sensors or targets for a list, and - for one to "
                      "skip, or give --coverageFormat to be told what is wrong with it");
    }
    return table->width == 2 ? CoverageFormat::PAIRS : CoverageFormat::MATRIX;
}

GivenMap
ReadCoverageTable(const TextFile& file,
                  std::optional<CoverageFormat> format,
                  std::optional<MatrixRows> rows)
{
    RefuseOctaveVariables(file);
    const TableSurvey survey(file);
    const bool maybePairs = format ? format == CoverageFormat::PAIRS : !rows;
    const auto headed = maybePairs ? survey.FindHeader(IsPairHeader) : std::nullopt;
    switch (format ? *format
            : rows ? CoverageFormat::MATRIX
                   : FindFormat(survey, headed.has_value()))
    {
    case CoverageFormat::MATRIX:
        return ReadMatrix(survey, rows);
    case CoverageFormat::PAIRS:
        return ReadPairs(survey, headed, format.has_value());
    case CoverageFormat::ORLIB:
        break;
    }
    try
    {
        return ReadOrLibrary(file);
    }
    catch (const std::invalid_argument&)
    {
        if (!format)
        {
            RefuseLineLists(survey);
        }
        throw;
    }
}

} // namespace

GivenMap
ReadCoverageFile(TextFile file,
                 std::optional<CoverageFormat> format,
                 std::optional<MatrixRows> rows,
                 const FileOptions& options)
{
    file.kind = "coverage";
    file.options = options;
    CheckPairNames(file);
    if (IsMatrixMarket(file))
    {
        return ReadMatrixMarket(file, format, rows);
    }
    file.RefuseIf(
        IsJson(file) || IsXml(file),
        std::string(IsJson(file) ? "is JSON" : "is XML") +
            "; export a coverage map as CSV, and give points as --sensorFile or --targetFile");
    if (!options.columns.empty())
    {
        RefuseIf(rows || format.value_or(CoverageFormat::PAIRS) != CoverageFormat::PAIRS,
                 file.SpellColumns() +
                     " names the columns of a table of links, and cannot go with " +
                     (rows ? "--matrixRows" : "another --coverageFormat than pairs"));
        format = CoverageFormat::PAIRS;
    }
    file.ChooseLines();
    return PointingToOptions(file, [&] { return ReadCoverageTable(file, format, rows); });
}

void
CheckSizeAt(const std::string& path,
            std::size_t line,
            uint64_t sensors,
            uint64_t targets,
            uint64_t links)
{
    Rewording([&] { CoverageMap::CheckSize(sensors, targets, links); },
              [&](const std::string& why) { return AtLine(path, line, why); });
}

} // namespace ns3::wsn
