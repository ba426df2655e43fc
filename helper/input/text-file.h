// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEXT_FILE_H
#define WSN_TEXT_FILE_H

#include "file-options.h"
#include "helper/support/refusal.h"

#include <string>
#include <string_view>
#include <vector>

namespace ns3::wsn
{

/** A line of a TextFile, or all of it from a line on. */
struct TextLine
{
    std::string_view text; //!< without its end
    std::size_t number{1};
};

/** Moves the first line of `rest` into `line`. @return false if there is none */
bool TakeLine(TextLine& rest, TextLine& line);

/** @return the pieces between these characters, less the empty ones. No-break spaces are spaces. */
std::vector<std::string_view> SplitWords(std::string_view text, std::string_view gaps = " \t\n");

/** An input file, decoded. */
struct TextFile
{
    std::string path;

    /**
     * UTF-8 with no byte-order mark, and with LF for each line end. The bytes of a code page that
     * is not known stay as they were, as they may lie in a column that nobody reads.
     */
    std::string text;

    std::vector<std::string> notes; //!< for the user

    std::string kind{}; //!< "sensor", "target" or "coverage", as the names of its options start
    FileOptions options{};
    const char* unit{"line"}; //!< what the user knows a line of the text as
    std::size_t start{0};     //!< of the chosen lines

    /**
     * Finds the lines that the options choose, and drops those after them.
     * @throws std::invalid_argument if the file is too short
     */
    void ChooseLines();

    TextLine GetChosenLines() const;

    /** @return a message that starts with the file and the line */
    std::string At(std::size_t line, const std::string& what) const;

    [[noreturn]] void Fail(std::size_t line, const std::string& why) const;

    /** Refuses the file as a whole. @param what follows its name */
    void RefuseIf(bool fault, const std::string& what) const;

    // The names of its options, with a value if one is given.
    std::string SpellColumns(const std::vector<std::string>& names = {}) const;
    std::string SpellLines(const std::optional<LineRange>& lines = {}) const;
};

/** @throws std::invalid_argument if the file cannot be read, is too large or is not text */
TextFile ReadTextFile(const std::string& path);

/** Does the same for bytes that are in memory. */
TextFile DecodeText(const std::string& path, std::string bytes);

/** @return a message that starts with the file and the line */
std::string AtLine(const std::string& path,
                   std::size_t line,
                   const std::string& what,
                   const char* unit = "line");

/** @return the number of the line that holds this byte */
std::size_t FindLine(std::string_view text, std::size_t byte);

/** @return what `read` returns; a refusal that names no option gets those of the file */
template <typename Read>
auto
PointingToOptions(const TextFile& file, const Read& read)
{
    return Rewording(read, [&](const std::string& why) {
        return why.find("--" + file.kind) != std::string::npos
                   ? why
                   : why + " (" + file.SpellColumns() + " names a table's columns, and " +
                         file.SpellLines() + " chooses its " + file.unit + "s)";
    });
}

} // namespace ns3::wsn

#endif // WSN_TEXT_FILE_H
