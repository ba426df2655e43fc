// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TEST_LITERAL_MIN_BREACH_H
#define WSN_TEST_LITERAL_MIN_BREACH_H

#include "test/support/maps.h"

namespace ns3::wsn
{

/** MINBREACH as doc/wsn-partitioners.rst words it, recounting everything at every step. */
Sets RunLiteralMinBreach(const CoverageMap& map, uint32_t subsets, uint32_t bandwidth);

} // namespace ns3::wsn

#endif // WSN_TEST_LITERAL_MIN_BREACH_H
