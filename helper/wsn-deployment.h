// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_DEPLOYMENT_H
#define WSN_DEPLOYMENT_H

#include "ns3/wsn-coverage-map.h"
#include "ns3/wsn-geometry.h"

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace ns3::wsn
{

struct DeploymentOrigin;

enum class CoverageFormat
{
    PAIRS,
    MATRIX,
    ORLIB,
};

/** What the rows of a coverage matrix stand for. */
enum class MatrixRows
{
    SENSORS,
    TARGETS,
};

/** Where the targets' weights come from. */
enum class TargetWeights
{
    NONE,
    AREA,   //!< the fields', or the target file's column of areas
    COLUMN, //!< the target file's
};

/**
 * Where a deployment comes from. Each field means what the option of the same name does.
 *
 * A coverage file gives the map. Failing that, a range gives disc coverage. Failing that, the
 * map is the paper's random one.
 */
struct DeploymentSpec
{
    std::optional<uint32_t> sensors;    //!< 40, unless a file or the user's nodes say
    std::optional<uint32_t> targets;    //!< 50, unless a file says or they are fields
    std::optional<double> breachFactor; //!< 8
    std::optional<double> range;        //!< in meters, unless the sensor file has a range column
    std::optional<Point> area;          //!< its size, for random placement and fields; 500 x 500
    std::string sensorFile;
    std::string targetFile;
    std::string coverageFile;
    std::optional<CoverageFormat> coverageFormat; //!< found from the file, unless given
    std::optional<MatrixRows> matrixRows;         //!< likewise
    std::optional<Point> areaOrigin;              //!< the area's least corner; 0 x 0
    bool fields{false};                           //!< whether the area's fields are the targets
    std::optional<double> resolution;             //!< of the fields, in meters

    // A file's columns in order, as in "id,-,x,y", and the lines to read, as in "2:101".
    std::string sensorColumns{};
    std::string sensorLines{};
    std::string targetColumns{};
    std::string targetLines{};
    std::string coverageColumns{};
    std::string coverageLines{};

    std::string sensorMobility{};        //!< an ns-2 movement file
    std::string targetMobility{};        //!< likewise
    std::optional<double> targetSpeed{}; //!< in meters a second, between random waypoints

    std::optional<TargetWeights> weights{}; //!< none
    std::optional<uint32_t> need{};         //!< the sensors that every target needs; 1
    bool needColumn{false};                 //!< whether the target file says, in place of that
};

/**
 * Sensors, targets and who covers whom. Every list is in the map's order. One that you fill in
 * yourself needs only the map.
 */
struct Deployment
{
    CoverageMap map;
    std::vector<std::string> sensorIds; //!< as in the input, or else s1, s2, ...
    std::vector<std::string> targetIds; //!< as in the input, or else t1, t2, ... or f1, f2, ...
    std::vector<Point> sensorPositions; //!< empty if there are none
    std::vector<Point> targetPositions; //!< likewise
    std::vector<double> targetAreas;    //!< in square meters; empty unless the targets are fields
    std::vector<double> sensorRanges;   //!< in meters; empty unless coverage is by discs
    std::vector<double> batteries;      //!< in joules; empty unless a file or a spread gives them
    DeploymentSpec spec;                //!< exactly the fields that had an effect, defaults too
    std::vector<std::string> notes;     //!< what is valid, but may not be what the user meant

    /**
     * The rest of how it was made. Results record this and `spec`, and so not what you change in
     * the other fields.
     */
    std::shared_ptr<const DeploymentOrigin> origin;
};

/**
 * Writes sensors.csv, targets.csv and coverage.csv, which read back to the same deployment, and
 * deployment.json, which says where they come from and with what options to read them.
 *
 * @return their paths
 * @throws std::invalid_argument if the folder is unwritable or an input file is in the way
 */
std::vector<std::string> SaveDeployment(const Deployment& deployment, const std::string& folder);

} // namespace ns3::wsn

#endif // WSN_DEPLOYMENT_H
