// SPDX-License-Identifier: GPL-2.0-only

#include "movement-file.h"

#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "ns2-statements.h"

#include "ns3/wsn-coverage-map.h"

#include <algorithm>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

/** Adds what the statement says. @param node its place among the words */
void
AddToCourse(Course& course, const Words& words, std::size_t node)
{
    const bool timed = node == 3 && words[1] == "at";
    const bool goes = words[node + 1] == "setdest";
    RefuseIf(goes ? !timed || words.size() != 8 : (node != 0 && !timed) || words.size() != node + 4,
             R"(this is none of $node_(0) set X_ 1, $ns_ at 2 "$node_(0) setdest X Y SPEED" and )"
             R"($ns_ at 2 "$node_(0) set X_ 1"; Tcl is not run)");
    const auto readMeters = [&](std::size_t word) {
        return ParseNumber(words[word], -1e100, 1e100);
    };
    PartialPoint& place =
        timed ? course.orders.emplace_back(Course::Order{ParseTime(words[2]), {}, {}}).to
              : course.start;
    if (goes)
    {
        place.axes = {readMeters(5), readMeters(6), std::nullopt};
        course.orders.back().speed = ParseNumber(words[7], 0, 1e100);
    }
    else
    {
        place.axes.at(words[node + 2][0] - 'X') = readMeters(node + 3);
    }
}

} // namespace

Point
PartialPoint::Over(const Point& point) const
{
    return {axes[0].value_or(point.x), axes[1].value_or(point.y), axes[2].value_or(point.z)};
}

Movement
ReadMovementFile(const TextFile& file, std::vector<std::string>& notes)
{
    Movement movement;
    std::string_view stem;
    std::vector<std::size_t> unread;
    VisitStatements(file, [&](const Words& words, std::size_t line) {
        const std::size_t node = FindNode(words);
        if (node == words.size())
        {
            // setdest also writes the hops between the nodes, for ns-2's routing.
            if (!words.empty() && std::count(words.begin(), words.end(), "set-dist") == 0)
            {
                unread.push_back(line);
            }
            return;
        }
        const auto read = [&] {
            const NodeName name(words[node]);
            if (words[node][0] != '$' || name.number.empty() ||
                name.stem.find_first_of("$[") != std::string_view::npos)
            {
                throw std::invalid_argument(
                    Quote(words[node]) +
                    " is no node with a number, such as $node_(0); Tcl is not run");
            }
            stem = movement.empty() ? name.stem : stem;
            if (name.stem != stem)
            {
                throw std::invalid_argument(Quote(words[node]) +
                                            " is named unlike the nodes before it");
            }
            const auto number =
                static_cast<uint32_t>(ParseCount(name.number, 0, CoverageMap::MAX_SENSORS - 1));
            AddToCourse(movement.try_emplace(number, Course{line, {}, {}}).first->second,
                        words,
                        node);
        };
        Rewording(read, [&](const std::string& why) { return file.At(line, why); });
    });
    file.RefuseIf(movement.empty(),
                  "is no ns-2 movement file: it neither places a node nor sends one anywhere");
    for (auto& [number, course] : movement)
    {
        std::stable_sort(course.orders.begin(),
                         course.orders.end(),
                         [](const auto& a, const auto& b) { return a.at < b.at; });
    }
    notes.insert(notes.end(), file.notes.begin(), file.notes.end());
    if (!unread.empty())
    {
        notes.push_back(file.At(unread.front(),
                                "this neither places nor moves a node, and is ignored" +
                                    (unread.size() > 1
                                         ? ", like " + CountOf(unread.size() - 1, "later statement")
                                         : "")));
    }
    return movement;
}

} // namespace ns3::wsn
