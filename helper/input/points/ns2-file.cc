// SPDX-License-Identifier: GPL-2.0-only

// The positions in an ns-2 scenario or movement file. They are Tcl, which is not run: only
// statements such as "$node_(0) set X_ 150.5" are read.

#include "helper/input/tables/number-style.h"
#include "helper/support/quantity.h"
#include "ns2-statements.h"
#include "point-formats.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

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
