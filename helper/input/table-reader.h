// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TABLE_READER_H
#define WSN_TABLE_READER_H

#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/**
 * Reads a UTF-8 text table with a header, row by row.
 *
 * The header decides the separator: semicolon, comma or tab, whichever it has most of, or else
 * spaces. Fields may be quoted as in CSV. Blank rows and comments that start with # are skipped.
 * Every fault throws std::invalid_argument, naming the file and the line.
 */
class TableReader
{
  public:
    /** Opens the file and reads its header. */
    explicit TableReader(std::string path);

    /**
     * Finds the column with the first of the names that the header has. Names are matched in
     * lower case, with no punctuation and no unit: "X (m)" and "x_m" are both "x".
     */
    std::optional<std::size_t> FindColumn(std::initializer_list<std::string> names) const;

    /** @return the unit that the header gives a column, in lower case; empty if none */
    const std::string& GetUnit(std::size_t column) const;

    /** @return a note for the user that names the columns other than these, if there are any */
    std::vector<std::string> NoteIgnoredColumns(
        std::initializer_list<std::optional<std::size_t>> used) const;

    /** Moves to the next row. @return false at the end of the file */
    bool NextRow();

    /** @return a field that names something: valid text, kept as typed, or empty */
    const std::string& GetId(std::size_t column) const;

    /** @return parse(field), with the place and the column added to any complaint */
    template <typename Parser>
    double GetValue(std::size_t column, const Parser& parse) const
    {
        try
        {
            if (m_fields[column].empty())
            {
                throw std::invalid_argument("is blank");
            }
            return parse(m_fields[column]);
        }
        catch (const std::invalid_argument& error)
        {
            Fail(m_columns[column].name + " " + error.what());
        }
    }

    /** Refuses the present row, or the header if no row has been read. */
    [[noreturn]] void Fail(const std::string& why) const;

  private:
    struct Column
    {
        std::string name;
        std::string unit;
    };

    std::string_view PeekLine() const;
    void SkipLine();

    /** @return false at the end of the file */
    bool SkipToContent();
    void SplitRow();
    std::string ReadQuoted();

    std::string m_path;
    std::string m_text;
    std::size_t m_position{0};
    std::size_t m_nextLine{1};
    std::size_t m_line{1};
    char m_separator{' '};
    std::vector<std::string> m_header;
    std::vector<Column> m_columns;
    std::vector<std::string> m_fields;
    std::vector<bool> m_quoted; //!< by field
};

} // namespace ns3::wsn

#endif // WSN_TABLE_READER_H
