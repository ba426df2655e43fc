// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_MOVEMENT_FILE_H
#define WSN_MOVEMENT_FILE_H

#include "helper/input/text-file.h"

#include "ns3/nstime.h"
#include "ns3/wsn-geometry.h"

#include <array>
#include <map>
#include <optional>

namespace ns3::wsn
{

/** Some of a point's x, y and z. */
struct PartialPoint
{
    /** @return that point, with these in place of its own */
    Point Over(const Point& point) const;

    std::array<std::optional<double>, 3> axes;
};

/** What an ns-2 movement file says of one node. */
struct Course
{
    struct Order
    {
        Time at;
        PartialPoint to;
        std::optional<double> speed; //!< in meters a second; nothing for a jump
    };

    std::size_t line{}; //!< on which the node is first named
    PartialPoint start;
    std::vector<Order> orders; //!< by time
};

/** The courses, by the node's number. */
using Movement = std::map<uint32_t, Course>;

/**
 * ns-3's own reader passes over a faulty line in silence, and moves a node at once when it is to
 * jump later.
 * @throws std::invalid_argument naming the file and the line
 */
Movement ReadMovementFile(const TextFile& file, std::vector<std::string>& notes);

} // namespace ns3::wsn

#endif // WSN_MOVEMENT_FILE_H
