// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SENSOR_SETTINGS_H
#define WSN_SENSOR_SETTINGS_H

#include "deployment-origin.h"

#include "ns3/wsn-network.h"

namespace ns3::wsn
{

// Gives the sensors what their file has for them, beyond positions, ranges and batteries.

/** @param start of the run, from which the times count */
void ApplyOwnSettings(const OwnSettings& own,
                      uint32_t index,
                      SensorApplication& sensor,
                      const Time& start);

/** Call it before the link is installed. @return a note, if the link has no use for the powers */
std::vector<std::string> ApplyOwnTxPowers(const OwnSettings& own, Link& link);

/** @return when the sensor joins, from the start of the run; 0 for one that is there by then */
Time GetJoinTime(const Network& network, uint32_t sensor);

/** @return why the option has no effect, if every sensor has its value from the file; or nothing */
std::string ExplainOwnColumn(const Deployment& deployment, OwnSetting setting);

} // namespace ns3::wsn

#endif // WSN_SENSOR_SETTINGS_H
