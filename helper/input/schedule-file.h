// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SCHEDULE_FILE_H
#define WSN_SCHEDULE_FILE_H

#include "text-file.h"

#include "ns3/wsn-schedule.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

struct GivenSchedule
{
    Schedule schedule; //!< whose shares sum to 1, unless it is empty
    std::vector<std::string> notes;
};

/**
 * Reads a table with the columns subset, sensor and perhaps share, as `partition --out` writes it.
 *
 * @param ids of the deployment's sensors, in the map's order
 * @throws std::invalid_argument naming the file, and the line if one is at fault
 */
GivenSchedule ReadScheduleFile(TextFile file, const std::vector<std::string>& ids);

} // namespace ns3::wsn

#endif // WSN_SCHEDULE_FILE_H
