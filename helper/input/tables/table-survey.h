// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TABLE_SURVEY_H
#define WSN_TABLE_SURVEY_H

#include "column-names.h"
#include "row-scanner.h"

#include <functional>
#include <optional>
#include <vector>

namespace ns3::wsn
{

using Cells = std::vector<std::string>;

/** @return whether the text has a separator of fields, other than a space */
bool HasSeparator(std::string_view text);

/** Where in its file a table lies. */
struct TableLayout
{
    char separator{' '};
    TextLine first;              //!< the line at which the rows start
    std::size_t width{};         //!< the fields in a row
    ColumnNames columns;         //!< empty if there is no header
    std::size_t headerLine{};    //!< 0 likewise
    std::vector<TextLine> above; //!< what precedes the table, less blank lines and comments
    bool named{false};           //!< whether an option or a format has named the columns
    bool ragged{false};          //!< whether the last column is the rest of the row, if any

    /** Names the first columns, in place of any header, and numbers the rest. */
    void Name(const std::vector<std::string>& names);
};

/**
 * Looks at the first of a file's chosen lines, to find its separator and the start of its table.
 */
class TableSurvey
{
  public:
    using HeaderTest = std::function<bool(const ColumnNames&)>;
    using RowTest = std::function<bool(const Cells&)>;

    /** How many bytes of a row Split() looks at. */
    static constexpr std::size_t REACH = 1 << 15;

    /** @throws std::invalid_argument if the file has only blank lines and comments */
    explicit TableSurvey(const TextFile& file);

    const TextFile& GetFile() const;

    /** @return the first lines that are neither blank nor comments; at least one */
    const std::vector<TextLine>& GetLines() const;

    /**
     * @return the fields of the row that starts on this line, less blank ones at the end. It gives
     *         none if the row is faulty, and only the first ones of a very long row.
     */
    Cells Split(const TextLine& line, char separator) const;

    /** Finds a header among the lines, or else among the comments, or else above them all. */
    std::optional<TableLayout> FindHeader(const HeaderTest& isHeader) const;

    /** Finds one that is a comment above the rows, as NumPy writes it. */
    std::optional<TableLayout> FindCommentedHeader(const HeaderTest& isHeader) const;

    /** Finds the separator that makes the most lines pass, and the first of those lines. */
    std::optional<TableLayout> FindRows(const RowTest& isRow) const;

  private:
    std::optional<TableLayout> ReadHeader(const TextLine& line, const HeaderTest& isHeader) const;

    /** Finds the nearest one above the chosen lines, if they fit under it. */
    std::optional<TableLayout> FindEarlierHeader(const HeaderTest& isHeader) const;

    /** Settles how the rows under a header are separated, and whether R has named them. */
    void FitRows(TableLayout& layout, bool anySeparator) const;

    /** Completes a layout whose rows or header start at that line. */
    void ListAbove(TableLayout& layout, std::size_t line) const;

    const TextFile& m_file;
    std::vector<TextLine> m_lines;
    std::vector<TextLine> m_comments; //!< the last ones before the first row or among those lines
};

} // namespace ns3::wsn

#endif // WSN_TABLE_SURVEY_H
