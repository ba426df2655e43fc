// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEGREES_H
#define WSN_DEGREES_H

#include "ns3/wsn-geometry.h"

#include <optional>
#include <string>
#include <string_view>

// Latitudes and longitudes as text. The parsers throw std::invalid_argument, like those of
// quantity.h.

namespace ns3::wsn
{

/** Reads -37.87, 37,87 S, S37.87 or degrees, minutes and seconds with their signs. */
double ParseLatitude(std::string_view text);

/** Likewise, with E and W. Up to 360 is east. */
double ParseLongitude(std::string_view text);

/**
 * Reads 37.87Nx122.27W or 37.87Nx122.27Wx3, or the same with commas.
 * @return nothing if the text has no N or S, and so is not meant as a location
 */
std::optional<Location> ParseLocation(std::string_view text);

std::string FormatLocation(const Location& location);

} // namespace ns3::wsn

#endif // WSN_DEGREES_H
