// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_TARGET_ROWS_H
#define WSN_TARGET_ROWS_H

#include "bit-rows.h"

#include "ns3/wsn-coverage-map.h"

#include <algorithm>

namespace ns3::wsn
{

/** @return each sensor's targets as a row of at least one word, and a last row that is empty */
inline BitRows
MakeTargetRows(const CoverageMap& map)
{
    BitRows rows(map.GetSensorCount() + 1, std::max(1U, map.GetTargetCount()));
    for (uint32_t sensor = 0; sensor < map.GetSensorCount(); ++sensor)
    {
        for (const uint32_t target : map.GetTargets(sensor))
        {
            rows.Flip(sensor, target);
        }
    }
    return rows;
}

} // namespace ns3::wsn

#endif // WSN_TARGET_ROWS_H
