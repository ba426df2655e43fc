// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_RANDOM_COVERAGE_H
#define WSN_RANDOM_COVERAGE_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-geometry.h"

#include <functional>
#include <vector>

namespace ns3::wsn
{

/** A source of independent numbers, uniform on [0, 1). */
using UniformSource = std::function<double()>;

/**
 * The paper's random map: each link exists on its own with probability 1 / breachFactor.
 *
 * From one source, a map with more sensors extends the map with fewer.
 */
CoverageMap MakeRandomCoverage(uint32_t sensors,
                               uint32_t targets,
                               double breachFactor,
                               const UniformSource& uniform);

/** Places points uniformly in the box between the origin and the corner. */
std::vector<Point> PlaceUniformly(uint32_t count,
                                  const Point& corner,
                                  const UniformSource& uniform);

} // namespace ns3::wsn

#endif // WSN_RANDOM_COVERAGE_H
