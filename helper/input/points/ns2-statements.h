// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_NS2_STATEMENTS_H
#define WSN_NS2_STATEMENTS_H

#include "helper/input/text-file.h"

#include <tuple>

namespace ns3::wsn
{

// The statements of an ns-2 scenario. They are Tcl, which is not run.

using Words = std::vector<std::string_view>;

/** Calls visit(words, line) for each statement that has a variable. */
template <typename Visit>
void
VisitStatements(const TextFile& file, const Visit& visit)
{
    TextLine rest{file.text};
    for (TextLine line; TakeLine(rest, line);)
    {
        if (line.text.find('$') == std::string_view::npos)
        {
            continue;
        }
        for (const std::string_view statement : SplitWords(line.text, ";"))
        {
            const Words words = SplitWords(statement, " \t\"{}");
            if (!words.empty() && words[0][0] == '#')
            {
                break;
            }
            visit(words, line.number);
        }
    }
}

/** @return the place of the node that a statement puts or sends somewhere; its size if none */
inline std::size_t
FindNode(const Words& words)
{
    for (std::size_t i = 0; i + 2 < words.size(); ++i)
    {
        const std::string_view axis = words[i + 2];
        if ((words[i + 1] == "setdest" && words[i][0] == '$') ||
            (words[i + 1] == "set" && (axis == "X_" || axis == "Y_" || axis == "Z_")))
        {
            return i;
        }
    }
    return words.size();
}

/** A variable such as $node_(12) or $n12, which sorts by its number. */
struct NodeName
{
    explicit NodeName(std::string_view variable)
        : whole(variable.substr(1))
    {
        const std::string_view bare = whole.substr(0, whole.find_last_not_of(')') + 1);
        stem = bare.substr(0, bare.find_last_not_of("0123456789") + 1);
        number = bare.substr(stem.size());
    }

    bool operator<(const NodeName& other) const
    {
        return std::tuple(stem, number.size(), whole) <
               std::tuple(other.stem, other.number.size(), other.whole);
    }

    std::string_view whole;
    std::string_view stem;
    std::string_view number;
};

} // namespace ns3::wsn

#endif // WSN_NS2_STATEMENTS_H
