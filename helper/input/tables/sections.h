// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SECTIONS_H
#define WSN_SECTIONS_H

#include "table-survey.h"

#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** @return whether a cell says that its row is a sensor, or that it is a target */
bool IsRole(std::string_view cell);

/** Follows the runs of rows in a table, since a file may hold two tables that look like one. */
class Sections
{
  public:
    /** Takes the first heading from what stands above the table. */
    Sections(const TextFile& file, const TableLayout& layout);

    /** @param gap the blank rows and comments just above the row */
    void AddRow(std::size_t line, std::string_view gap);

    /** Puts the last row under this heading, and so starts a run unless it is the present one. */
    void SetHeading(std::string_view heading);

    /**
     * Adds a note if there are several runs, unless the user has chosen the lines.
     * @throws std::invalid_argument if those of a sensor or target file are headed as both
     */
    void Check(std::vector<std::string>& notes) const;

  private:
    struct Section
    {
        std::size_t first;
        std::size_t last;
        std::string heading;
    };

    std::string Describe() const;

    const TextFile& m_file;
    std::vector<Section> m_sections;
    std::string m_firstHeading;
    std::size_t m_rows{0};
    std::size_t m_previousLine{0};
    std::size_t m_firstBlanks{0}; //!< between the first two rows
    std::size_t m_spacing{0};     //!< the blank lines that follow every row
};

} // namespace ns3::wsn

#endif // WSN_SECTIONS_H
