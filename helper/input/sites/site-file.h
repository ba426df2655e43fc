// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_SITE_FILE_H
#define WSN_SITE_FILE_H

#include "helper/input/id-list.h"
#include "helper/input/text-file.h"
#include "own-settings.h"

#include "ns3/wsn-geometry.h"

#include <string>
#include <vector>

namespace ns3::wsn
{

/** The rows of a sensor or target file. A list is empty if the file lacks its columns. */
struct Sites
{
    std::string path;
    IdList ids;
    std::vector<std::size_t> lines;
    std::vector<Point> positions;
    std::vector<Location> locations; //!< in place of positions
    std::vector<double> batteries;   //!< in joules
    std::vector<double> ranges;      //!< in meters
    std::vector<double> areas;       //!< in square meters
    std::vector<double> weights;
    std::vector<uint32_t> needs;
    OwnSettings own;
    std::vector<std::string> notes; //!< for the user
    const char* unit{"line"};       //!< what `lines` counts
    std::string ifDegrees;          //!< advice, unless the positions are known to be in meters
    bool named{false};              //!< whether the user has named their columns
};

/**
 * Reads a table, or the points of one of the formats in points/.
 * @param volts turns a battery given in mAh into joules
 */
Sites ReadSensorFile(TextFile file, double volts, const FileOptions& options = {});

/**
 * Reads ids, positions and areas only, and the weights and needs that the options ask for.
 * @param sensors what the same file gave as sensors under the same options; that may save reading
 * it
 */
Sites ReadTargetFile(TextFile file,
                     const Sites* sensors = nullptr,
                     const FileOptions& options = {});

} // namespace ns3::wsn

#endif // WSN_SITE_FILE_H
