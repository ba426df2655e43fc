// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TABLE_READER_H
#define WSN_TABLE_READER_H

#include "number-style.h"
#include "sections.h"
#include "table-survey.h"

#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** @return whether a cell is what stands for a missing value, a row of totals or a comment */
bool SeemsNoValue(std::string_view cell);

/** @return the cell, which is not blank, with its column's unit, unless it has one of its own */
std::string AddUnit(const std::string& cell, const std::string& unit);

/**
 * Reads a table row by row, once a TableSurvey has found it. Every fault throws
 * std::invalid_argument, naming the file and the line.
 */
class TableReader
{
  public:
    /** Refuses what stands above the table, if that looks like rows of it. */
    TableReader(const TableSurvey& survey, TableLayout layout);

    const ColumnNames& GetColumns() const;

    /** Like FindColumn(), but refuses a name that two columns have. */
    ColumnIndex Find(const std::vector<std::string>& names) const;

    /**
     * Reads through the table once, to learn how it writes the numbers in these columns.
     * @return the number of rows, or most + 1 if there are more
     */
    std::size_t ReadAhead(const std::vector<ColumnIndex>& columns, std::size_t most);

    /** Moves to the next row. @return false at the end of the file */
    bool NextRow();

    std::size_t GetLine() const;
    std::string_view GetCell(std::size_t column) const;

    /** @return the cells in the present row, less the blank ones at its end */
    std::size_t GetWidth() const;

    /** @return a cell that names something: valid text, kept as typed, or empty */
    std::string_view GetId(std::size_t column) const;

    /** @return parse(cell), with the place and the column added to any complaint */
    template <typename Parser>
    double GetValue(std::size_t column, const Parser& parse) const
    {
        const auto read = [&] {
            RefuseIf(GetCell(column).empty(), "is blank");
            return parse(GetCell(column));
        };
        return Rewording(read, [&](const std::string& why) {
            return m_file.At(GetLine(), m_layout.columns[column].name + " " + why);
        });
    }

    /** Likewise, for a column that was read ahead. The parser gets a decimal point. */
    template <typename Parser>
    double GetNumber(std::size_t column, const Parser& parse)
    {
        return GetValue(column, [&](std::string_view cell) { return parse(Normalize(cell)); });
    }

    /** Adds a note that names the columns other than these, if there are any. */
    void NoteIgnoredColumns(const std::vector<ColumnIndex>& used);

    /** @return the runs of rows so far, between blank lines and comments */
    Sections& GetSections();

    /** @return what the user should know of how the file was read */
    const std::vector<std::string>& GetNotes() const;

    /** Refuses the present row, or the header if no row has been read. */
    [[noreturn]] void Fail(const std::string& why) const;

  private:
    void SkipTitle(const TableSurvey& survey);
    void CheckRow(const RowScanner& row) const;
    std::string Normalize(std::string_view cell);

    const TextFile& m_file;
    TableLayout m_layout;
    RowScanner m_row;
    NumberStyle m_numbers;
    Sections m_sections;
    bool m_guessed{false};
    std::vector<std::string> m_notes;
};

} // namespace ns3::wsn

#endif // WSN_TABLE_READER_H
