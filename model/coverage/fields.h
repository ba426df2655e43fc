// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FIELDS_H
#define WSN_FIELDS_H

#include "ns3/wsn-geometry.h"

#include <vector>

namespace ns3::wsn
{

/** A level rectangle. */
struct Rectangle
{
    Point origin; //!< the corner with the least x and y
    double width{};
    double height{};
};

/** The parts of a rectangle that each lie within range of one same set of sensors. */
struct Fields
{
    /** A point of each, which MakeDiscCoverage() links to exactly that set. */
    std::vector<Point> points;

    std::vector<double> areas; //!< in square meters; they add up to the rectangle
};

/**
 * Cuts the rectangle into equal cells with sides of at most the resolution, and gives each cell to
 * the set of sensors that cover its middle. A field need not be connected, and the cells that no
 * sensor covers are one too. Fields are in the order of their first cells, by y and then by x.
 *
 * The time goes with the discs' diameters in cells, and not with the area.
 *
 * @throws std::invalid_argument if the resolution is too fine, or the fields are too many
 */
Fields DivideIntoFields(const std::vector<Point>& sensors,
                        const std::vector<double>& ranges,
                        const Rectangle& rectangle,
                        double resolution);

/**
 * @return 1, 2 or 5 times a power of ten: the largest that is at most a hundredth of the least
 * range and of the shorter side, or else the finest that DivideIntoFields() takes
 */
double ChooseResolution(const std::vector<double>& ranges, const Rectangle& rectangle);

} // namespace ns3::wsn

#endif // WSN_FIELDS_H
