// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROVENANCE_H
#define WSN_PROVENANCE_H

#include "options.h"

namespace ns3::wsn
{

/**
 * Says what produced a result: `options`, `attributes`, the random streams and the versions.
 *
 * The options are read back from the objects, so they are right however they were set. Each is
 * spelled as the command line takes it, and one that had no effect is null. Ask before
 * Simulator::Destroy(), which takes the harvesters from their nodes.
 */
Json DescribeSettings(const Subject& subject);

/** @return those settings, with null for each option and attribute that is at its default */
Json BlankDefaults(Json settings, bool partition);

} // namespace ns3::wsn

#endif // WSN_PROVENANCE_H
