// SPDX-License-Identifier: GPL-2.0-only

// The positions in an ns-2 scenario or movement file. They are Tcl, which is not run: only
// statements such as "$node_(0) set X_ 150.5" are read.

#include "helper/input/tables/number-style.h"
#include "helper/support/quantity.h"
#include "point-formats.h"

#include <algorithm>
#include <tuple>

namespace ns3::wsn
{

namespace
{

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
std::size_t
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

struct Placing
{
    std::size_t line; //!< on which it is first named
    Coordinates coordinates{"", "", "0"};
};

} // namespace

bool
IsNs2(const TextFile& file)
{
    bool found = false;
    if (file.text.find('$') != std::string::npos)
    {
        VisitStatements(file, [&](const Words& words, std::size_t) {
            found = found || FindNode(words) < words.size();
        });
    }
    return found;
}

PointList
ReadNs2(const TextFile& file)
{
    std::map<NodeName, Placing> nodes;
    std::size_t moves = 0;
    VisitStatements(file, [&](const Words& words, std::size_t line) {
        const std::size_t at = FindNode(words);
        if (at == words.size() || !file.options.TakesLine(line))
        {
            return;
        }
        const bool computed =
            words[at][0] != '$' || words[at].find_first_of("$[", 1) != std::string_view::npos;
        if (words[at + 1] == "setdest" || (at > 1 && words[1] == "at"))
        {
            ++moves;
            if (!computed && !file.options.lines)
            {
                nodes.emplace(NodeName(words[at]), Placing{line});
            }
            return;
        }
        if (computed || words.size() != 4 || at != 0 ||
            words[3].find(',') != std::string_view::npos || !ReadPlainNumber(words[3]))
        {
            file.Fail(line,
                      "this position is no plain number for one node, and Tcl is not run; have the "
                      "script print its positions, or choose other lines with " +
                          file.SpellLines());
        }
        Placing& placing = nodes.emplace(NodeName(words[0]), Placing{line}).first->second;
        placing.coordinates.at(words[2][0] - 'X') = words[3];
    });
    const bool numbered = std::all_of(nodes.begin(), nodes.end(), [&](const auto& node) {
        return node.first.stem == nodes.begin()->first.stem && !node.first.number.empty();
    });
    PointList list{"an ns-2 scenario", {"x_m", "y_m", "z"}};
    for (const auto& [name, placing] : nodes)
    {
        if (placing.coordinates[0].empty() || placing.coordinates[1].empty())
        {
            file.Fail(placing.line,
                      Quote(name.whole) + " is not given both an X_ and a Y_ to start from");
        }
        list.Add({std::string(numbered ? name.number : name.whole)}, {placing.coordinates});
    }
    list.LeaveOut(moves, "movement", "");
    return list;
}

} // namespace ns3::wsn
