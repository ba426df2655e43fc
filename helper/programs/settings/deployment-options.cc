// SPDX-License-Identifier: GPL-2.0-only

#include "helper/input/maps/coverage-file.h"
#include "helper/support/quantity.h"
#include "option-parts.h"

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

namespace
{

using Text = const std::string&;

uint32_t
ParseSize(Text text, uint32_t most)
{
    if (ParseNumber(text) > most)
    {
        throw std::invalid_argument(Quote(text) + " is too large; the most is " +
                                    std::to_string(most) + ", so split the network into parts");
    }
    return ParseCount(text, 1, most);
}

void
SetBandwidth(Request& request, Text text)
{
    if (text == "unlimited")
    {
        request.scenario.SetBandwidth(UNLIMITED_BANDWIDTH);
        return;
    }
    RequireNumber(text, "a number, or unlimited");
    request.scenario.SetBandwidth(ParseCount(text, 1, UNLIMITED_BANDWIDTH));
}

void
SetResolution(Request& request, Text text)
{
    if (text == "auto")
    {
        return;
    }
    RequireNumber(text, "a length, or auto");
    request.deployment.resolution = ParseMeters(text);
    if (request.deployment.resolution == 0)
    {
        throw std::invalid_argument(Quote(text) + " is not above 0");
    }
}

/** @return the value that has this place among the names; nothing for auto */
template <typename Enum, typename Names>
std::optional<Enum>
ChooseOrAuto(Text text, const Names& names)
{
    std::vector<std::string> words(names.begin(), names.end());
    words.emplace_back("auto");
    const auto place = std::find(words.begin(), words.end(), Choose(text, words)) - words.begin();
    return text == "auto" ? std::nullopt : std::optional(static_cast<Enum>(place));
}

using SpecText = std::string DeploymentSpec::*;

Option
MakeColumnsOption(const std::string& kind, SpecText field, const std::string& example)
{
    return {kind + "Columns",
            Kind::COLUMNS,
            Scope::PLANNING,
            "Its columns in order, in place of a header, with - for one to skip: " + example,
            "",
            [field](Request& r, Text text) {
                r.deployment.*field = FormatColumns(ParseColumns(text));
            }};
}

Option
MakeLinesOption(const std::string& kind, SpecText field)
{
    return {
        kind + "Lines",
        Kind::LINES,
        Scope::PLANNING,
        "The lines of it to read, from 1: 2:101, or 2: to the end",
        "",
        [field](Request& r, Text text) { r.deployment.*field = FormatLines(ParseLines(text)); }};
}

} // namespace

std::vector<Option>
ListDeploymentOptions()
{
    return {
        {"sensors",
         Kind::NUMBER,
         Scope::PLANNING,
         "N, the number of sensors",
         "40",
         [](Request& r, Text text) {
             r.deployment.sensors = ParseSize(text, CoverageMap::MAX_SENSORS);
         },
         "a file gives them"},
        {"targets",
         Kind::NUMBER,
         Scope::PLANNING,
         "M, the number of targets",
         "50",
         [](Request& r, Text text) {
             r.deployment.targets = ParseSize(text, CoverageMap::MAX_TARGETS);
         },
         "a file or the fields give them"},
        {"bandwidth",
         Kind::NUMBER,
         Scope::PLANNING,
         "W, the reports that a cycle can carry, or unlimited",
         "10",
         SetBandwidth},
        {"breachFactor",
         Kind::NUMBER,
         Scope::PLANNING,
         "f; in the random coverage map each link has probability 1/f",
         "8",
         [](Request& r, Text text) {
             r.deployment.breachFactor = ParseNumber(text, 1, std::numeric_limits<double>::max());
         },
         "another map is chosen"},
        {"range",
         Kind::LENGTH,
         Scope::PLANNING,
         "Sensing range in meters, for disc coverage in place of the random map",
         "",
         [](Request& r, Text text) { r.deployment.range = ParseMeters(text); }},
        {"area",
         Kind::AREA,
         Scope::PLANNING,
         "The two or three sides, in meters, of the area for random placement and fields",
         "500x500",
         [](Request& r, Text text) { r.deployment.area = ParseArea(text); },
         "files place things"},
        {"areaOrigin",
         Kind::POSITION,
         Scope::PLANNING,
         "Its corner with the least x and y, if not 0x0",
         "",
         [](Request& r, Text text) { r.deployment.areaOrigin = ParsePosition(text); }},
        {"fields",
         Kind::FLAG,
         Scope::PLANNING,
         "Watch the whole area: the targets are its parts that the same sensors cover",
         "false",
         [](Request& r, Text text) { r.deployment.fields = ParseFlag(text); }},
        {"resolution",
         Kind::LENGTH,
         Scope::PLANNING,
         "The side of the cells that fields are made of; auto is a hundredth of the range or less",
         "auto",
         SetResolution},
        {"sensorFile",
         Kind::INPUT_FILE,
         Scope::PLANNING,
         "Table of sensors with id, x, y or lat, lon, and optionally z, battery, range; or "
         "GeoJSON, GPX, KML, Cooja, ns-2 or TSPLIB",
         "",
         [](Request& r, Text text) { r.deployment.sensorFile = ParsePath(text); }},
        MakeColumnsOption("sensor", &DeploymentSpec::sensorColumns, "id,-,x,y"),
        MakeLinesOption("sensor", &DeploymentSpec::sensorLines),
        {"targetFile",
         Kind::INPUT_FILE,
         Scope::PLANNING,
         "Table of targets with id, x, y or lat, lon, and optionally z; or likewise",
         "",
         [](Request& r, Text text) { r.deployment.targetFile = ParsePath(text); }},
        MakeColumnsOption("target", &DeploymentSpec::targetColumns, "id,lat,lon"),
        MakeLinesOption("target", &DeploymentSpec::targetLines),
        {"coverageFile",
         Kind::INPUT_FILE,
         Scope::PLANNING,
         "A given coverage map",
         "",
         [](Request& r, Text text) { r.deployment.coverageFile = ParsePath(text); }},
        MakeColumnsOption("coverage", &DeploymentSpec::coverageColumns, "sensor,-,target"),
        MakeLinesOption("coverage", &DeploymentSpec::coverageLines),
        {"coverageFormat",
         Kind::WORD,
         Scope::PLANNING,
         "Its format: pairs (a table of sensor, target), matrix (of 0 and 1, or Matrix Market) or "
         "orlib",
         "auto",
         [](Request& r, Text text) {
             r.deployment.coverageFormat = ChooseOrAuto<CoverageFormat>(text, COVERAGE_FORMATS);
         }},
        {"matrixRows",
         Kind::WORD,
         Scope::PLANNING,
         "sensors or targets; auto goes by the labels, and takes sensors if they do not tell",
         "auto",
         [](Request& r, Text text) {
             r.deployment.matrixRows = ChooseOrAuto<MatrixRows>(text, MATRIX_ROWS);
         }},
    };
}

} // namespace ns3::wsn
