// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_FILE_H
#define WSN_SITE_FILE_H

#include "ns3/wsn-geometry.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The rows of a sensor or target file. A list is empty if the file lacks its columns. */
struct Sites
{
    std::vector<std::string> ids;
    std::vector<Point> positions;
    std::vector<double> batteries;  //!< in joules
    std::vector<double> ranges;     //!< in meters
    std::vector<std::string> notes; //!< for the user
};

/** @param volts turns a battery given in mAh into joules */
Sites ReadSensorFile(const std::string& path, double volts);

/** Reads ids and positions only. */
Sites ReadTargetFile(const std::string& path);

} // namespace ns3::wsn

#endif // WSN_SITE_FILE_H
