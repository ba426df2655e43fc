// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_ROW_SCANNER_H
#define WSN_ROW_SCANNER_H

#include "helper/input/text-file.h"

#include <list>
#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** @return whether the line starts with # or, as in MATLAB, with % */
bool IsComment(std::string_view line);

/**
 * @return the field without the blanks, visible or not, that spreadsheets and web pages pad with
 */
std::string_view TrimPadding(std::string_view field);

/**
 * Cuts text into rows and fields, which may be quoted as in CSV. It passes over comments and over
 * rows whose fields are all blank. Every fault throws std::invalid_argument with its line.
 */
class RowScanner
{
  public:
    struct Field
    {
        std::string_view text; //!< valid until the next row
        bool quoted{false};
    };

    /**
     * @param file which must outlive the scanner
     * @param first the line of that file at which to start
     * @param separator a space stands for any run of spaces and tabs
     * @param reach how many bytes to read at most
     */
    RowScanner(const TextFile& file,
               const TextLine& first,
               char separator,
               std::size_t reach = std::string_view::npos);

    /** Moves to the next row. @return false at the end of the text */
    bool Next();

    const std::vector<Field>& GetFields() const;

    /** @return the number of fields, less the blank ones at the end */
    std::size_t GetWidth() const;

    /** @return the text of that many fields */
    std::vector<std::string> CopyCells() const;

    /** @return the line on which the row starts */
    std::size_t GetLine() const;

    /** @return the blank rows and comments that were passed over to reach the row */
    std::string_view GetGap() const;

    /** @return the line after the row */
    TextLine GetNextLine() const;

    [[noreturn]] void Fail(const std::string& why) const;

  private:
    /** @return the next character, or a line feed at the end of the text */
    char Peek() const;
    bool IsSeparator(char c) const;
    void SkipPadding();
    void SkipLine();
    void SplitRow();
    std::string_view ReadQuoted();

    const TextFile* m_file;
    std::string_view m_rest;
    std::string_view m_gap;
    char m_separator;
    std::size_t m_line;
    std::size_t m_nextLine;
    std::vector<Field> m_fields;
    std::list<std::string> m_unescaped; //!< the fields that had a quote within
};

} // namespace ns3::wsn

#endif // WSN_ROW_SCANNER_H
