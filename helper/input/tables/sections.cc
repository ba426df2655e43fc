// SPDX-License-Identifier: GPL-2.0-only

#include "sections.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"
#include "number-style.h"

#include <algorithm>
#include <map>

namespace ns3::wsn
{

namespace
{

constexpr std::size_t LONGEST_HEADING = 60;

/** @return "sensor" or "target", if a short heading speaks of just one of them; else nothing */
std::string
FindRole(std::string_view heading)
{
    static const std::map<std::string_view, std::string> roles{{"sensor", "sensor"},
                                                               {"mote", "sensor"},
                                                               {"target", "target"},
                                                               {"poi", "target"}};
    const std::string lower = ToLower(heading);
    const std::vector<std::string_view> words = SplitWords(lower, " \t,;:#%()[]=*_-\"");
    std::string found;
    for (std::string_view word : words)
    {
        word.remove_suffix(word.back() == 's' ? 1 : 0);
        const auto role = roles.find(word);
        if (role != roles.end() && !found.empty() && found != role->second)
        {
            return "";
        }
        found = role != roles.end() ? role->second : found;
    }
    return words.size() <= 6 ? found : "";
}

/** A row that is commented out is no heading. */
bool
HasTwoNumbers(std::string_view comment)
{
    const std::vector<std::string_view> words = SplitWords(comment, " \t,;");
    return std::count_if(words.begin(), words.end(), HasDigit) >= 2;
}

/** @return the line to go by: the later one, unless only the earlier one names a role */
std::string
ChooseHeading(const std::string& earlier, std::string_view line)
{
    const std::string later = Shorten(MakePrintable(TrimPadding(line)), LONGEST_HEADING);
    return FindRole(later).empty() && !FindRole(earlier).empty() ? earlier : later;
}

} // namespace

bool
IsRole(std::string_view cell)
{
    return cell.size() <= 7 && !HasDigit(cell) && !FindRole(cell).empty();
}

Sections::Sections(const TextFile& file, const TableLayout& layout)
    : m_file(file)
{
    TextLine rest = file.GetChosenLines();
    for (TextLine line; rest.number < layout.first.number && TakeLine(rest, line);)
    {
        if (line.number != layout.headerLine && !TrimPadding(line.text).empty())
        {
            m_firstHeading = ChooseHeading(m_firstHeading, line.text);
        }
    }
}

void
Sections::AddRow(std::size_t line, std::string_view gap)
{
    std::string heading = m_rows == 0 ? m_firstHeading : "";
    std::size_t blanks = 0;
    TextLine rest{gap};
    for (TextLine between; TakeLine(rest, between);)
    {
        if (!IsComment(between.text))
        {
            ++blanks;
        }
        else if (!HasTwoNumbers(between.text) || !FindRole(between.text).empty())
        {
            heading = ChooseHeading(heading, between.text);
        }
    }
    m_firstBlanks = m_rows == 1 && heading.empty() ? blanks : m_firstBlanks;
    if (m_rows == 2 && m_firstBlanks > 0 && blanks >= m_firstBlanks &&
        m_sections.back().heading.empty())
    {
        m_spacing = m_firstBlanks;
        m_sections.front().last = m_sections.back().last;
        m_sections.pop_back();
    }
    m_previousLine = m_sections.empty() ? 0 : m_sections.back().last;
    if (m_rows++ == 0 || blanks > m_spacing || !heading.empty())
    {
        m_sections.push_back({line, line, heading});
    }
    m_sections.back().last = line;
}

void
Sections::SetHeading(std::string_view heading)
{
    Section& present = m_sections.back();
    const std::size_t line = present.last;
    if (present.first == line)
    {
        present.heading = heading;
    }
    else if (present.heading != heading)
    {
        present.last = m_previousLine;
        m_sections.push_back({line, line, std::string(heading)});
    }
}

std::string
Sections::Describe() const
{
    constexpr std::size_t MOST_SHOWN = 3;
    std::string text = std::string(m_file.unit) + "s ";
    for (std::size_t i = 0; i < std::min(m_sections.size(), MOST_SHOWN); ++i)
    {
        const Section& section = m_sections[i];
        text.append(i > 0 ? ", then " : "").append(FormatLines({section.first, section.last}));
        text.append(section.heading.empty() ? "" : " under " + Quote(section.heading));
    }
    return text + (m_sections.size() > MOST_SHOWN ? ", and so on" : "");
}

void
Sections::Check(std::vector<std::string>& notes) const
{
    if (m_sections.size() < 2 || m_file.options.lines ||
        (m_rows == 2 && m_firstBlanks > 0 && m_sections.back().heading.empty()))
    {
        return;
    }
    std::map<std::string, std::vector<LineRange>> roles;
    for (const Section& section : m_sections)
    {
        roles[FindRole(section.heading)].push_back({section.first, section.last});
    }
    // Rows with no heading, above those of targets, are the sensors of a sensor file.
    const bool headless = FindRole(m_sections.front().heading).empty() && m_file.kind == "sensor";
    if (m_file.kind != "coverage" && roles.count("target") > 0 &&
        (roles.count("sensor") > 0 || headless))
    {
        const std::vector<LineRange>& own = roles[m_file.kind];
        throw std::invalid_argument(
            Quote(m_file.path) + " holds a table of sensors and one of targets: " + Describe() +
            "; choose the " + m_file.kind + "s with " +
            m_file.SpellLines(own.size() == 1 ? std::optional(own[0]) : std::nullopt));
    }
    notes.push_back(Quote(m_file.path) + " is read as one table, though it comes in parts: " +
                    Describe() + "; " + m_file.SpellLines() + " chooses among them");
}

} // namespace ns3::wsn
