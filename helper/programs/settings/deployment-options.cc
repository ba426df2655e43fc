// SPDX-License-Identifier: GPL-2.0-only

#include "declaration.h"
#include "helper/input/maps/coverage-file.h"

#include <algorithm>
#include <limits>

namespace ns3::wsn
{

namespace
{

using Spec = DeploymentSpec;

Form<uint32_t>
SizeUpTo(uint32_t most)
{
    return Plain<uint32_t>(Kind::NUMBER, [=](Text text) {
        RefuseIf(ParseNumber(text) > most,
                 Quote(text) + " is too large; the most is " + std::to_string(most) +
                     ", so split the network into parts");
        return ParseCount(text, 1, most);
    });
}

std::optional<double>
ParseResolution(Text text)
{
    if (text == "auto")
    {
        return std::nullopt;
    }
    RequireNumber(text, "a length, or auto");
    RefuseIf(ParseMeters(text) == 0, Quote(text) + " is not above 0");
    return ParseMeters(text);
}

/** @return the value that has the word's place among the names */
template <typename Enum>
Enum
FindPlace(const std::vector<std::string>& names, Text word)
{
    return Enum(std::find(names.begin(), names.end(), OneOf(names).parse(word)) - names.begin());
}

/** That, or nothing for auto. */
template <typename Enum, typename Names>
Form<std::optional<Enum>>
OneOrAuto(const Names& names)
{
    std::vector<std::string> words(names.begin(), names.end());
    words.emplace_back("auto");
    const auto parse = [=](Text text) {
        return text == "auto" ? std::nullopt : std::optional(FindPlace<Enum>(words, text));
    };
    return {Kind::WORD, parse, [=](const std::optional<Enum>& value) {
                return value ? words.at(static_cast<std::size_t>(*value)) : words.back();
            }};
}

std::string
ExplainStillness(const Subject& subject)
{
    return subject.partition != nullptr ? "a partition is of the positions at the start" : "";
}

/** Adds the options that say how to read a file. */
void
AddLayout(OptionList& list,
          Text file,
          std::string Spec::*columns,
          std::string Spec::*lines,
          Text example)
{
    const auto parseColumns = [](Text text) { return FormatColumns(ParseColumns(text)); };
    const auto parseLines = [](Text text) { return FormatLines(ParseLines(text)); };
    list.Add(file + "Columns", "", "Its columns in order, with - for one to skip, as in " + example)
        .Over(columns, Plain<std::string>(Kind::COLUMNS, parseColumns));
    list.Add(file + "Lines", "", "Its lines to read, from 1, as in 2:101, or 2: to the end")
        .Over(lines, Plain<std::string>(Kind::LINES, parseLines));
}

void
DeclareFileOptions(OptionList& list)
{
    list.StartGroup("Input files", Scope::DEPLOYMENT);
    list.Add(
            "sensorFile",
            "",
            "A table of sensors with id and x, y or lat, lon, and optionally z, battery, range; or "
            "GeoJSON, GPX, KML, Cooja, ns-2 or TSPLIB")
        .Over(&Spec::sensorFile, PathOf(Kind::INPUT_FILE));
    AddLayout(list, "sensor", &Spec::sensorColumns, &Spec::sensorLines, "id,-,x,y");
    list.Add("targetFile",
             "",
             "The targets, in any of the sensor file's formats, and optionally with weight, need")
        .Over(&Spec::targetFile, PathOf(Kind::INPUT_FILE));
    AddLayout(list, "target", &Spec::targetColumns, &Spec::targetLines, "id,lat,lon");
    list.Add("coverageFile", "", "A given coverage map, in place of a random one or a range")
        .Over(&Spec::coverageFile, PathOf(Kind::INPUT_FILE));
    AddLayout(list, "coverage", &Spec::coverageColumns, &Spec::coverageLines, "sensor,-,target");
    list.Add("coverageFormat",
             "auto",
             "pairs (a table of sensor, target), matrix (of 0 and 1, or Matrix Market) or orlib")
        .Over(&Spec::coverageFormat, OneOrAuto<CoverageFormat>(COVERAGE_FORMATS));
    list.Add("matrixRows",
             "auto",
             "sensors or targets; auto goes by the labels, and takes sensors if they do not tell")
        .Over(&Spec::matrixRows, OneOrAuto<MatrixRows>(MATRIX_ROWS));
}

void
SetNeed(Request& request, Text text)
{
    const uint64_t need = CountOr("column", 0, CoverageMap::MAX_SENSORS).parse(text);
    request.deployment.needColumn = need == 0;
    request.deployment.need = need > 0 ? std::optional<uint32_t>(need) : std::nullopt;
}

/** Weights and needs that a script has listed are no option's value, and are recorded as null. */
void
DeclareDemandOptions(OptionList& list)
{
    static const std::vector<std::string> sources{"none", "area", "column"};
    list.StartGroup("Unequal targets", Scope::DEPLOYMENT);
    list.Add(
            "weights",
            "none",
            "What a target's breach counts for: none, its area, or the target file's column weight")
        .Applies(Kind::WORD,
                 [](Request& r, Text text) {
                     r.deployment.weights = FindPlace<TargetWeights>(sources, text);
                 })
        .Reads([](const Subject& s) {
            const TargetWeights source = s.deployment.spec.weights.value_or(TargetWeights::NONE);
            return (source != TargetWeights::NONE) == s.deployment.map.HasWeights()
                       ? Json(sources.at(static_cast<std::size_t>(source)))
                       : Json();
        });
    list.Add("need",
             "1",
             "The sensors that must report on a target in a cycle: a number, or column for the "
             "target file's need")
        .Called("sensors that a target needs")
        .Applies(Kind::NUMBER, SetNeed)
        .Reads([](const Subject& s) {
            const Spec& spec = s.deployment.spec;
            const bool listed = !spec.need && s.deployment.map.HasNeeds();
            return spec.needColumn ? Json("column") : listed ? Json() : Json(spec.need.value_or(1));
        });
}

} // namespace

void
DeclareDeploymentOptions(OptionList& list)
{
    const std::vector<std::string> files{"coverageFile",
                                         "sensorFile",
                                         "targetFile",
                                         "sensorMobility",
                                         "targetMobility"};
    const Form<uint64_t> width = CountOr("unlimited", UNLIMITED_BANDWIDTH, UNLIMITED_BANDWIDTH);
    list.StartGroup("The network", Scope::DEPLOYMENT);
    list.Add("sensors", "40", "N, the number of sensors")
        .Called("sensors", "N")
        .Over(&Spec::sensors, SizeUpTo(CoverageMap::MAX_SENSORS))
        .Unless("a file gives them", {"coverageFile", "sensorFile", "sensorMobility"})
        .Common();
    list.Add("targets", "50", "M, the number of targets")
        .Called("targets", "M")
        .Over(&Spec::targets, SizeUpTo(CoverageMap::MAX_TARGETS))
        .Unless("a file or the fields give them", {"coverageFile", "targetFile", "targetMobility"})
        .Common();
    list.Add("bandwidth", "10", "W, the reports that a cycle can carry, or unlimited")
        .Called("bandwidth", "W", "reports a cycle")
        .Over<Link>("Bandwidth", width)
        .Reads([=](const Subject& s) {
            return width.spell(s.network ? s.network->GetLink()->GetBandwidth()
                                         : s.partition->input.bandwidth);
        })
        .With(&Option::scope, Scope::PLANNING)
        .Common();
    list.Add("breachFactor", "8", "f; the random map has each link with the probability 1/f")
        .Called("breach factor", "f")
        .Over(&Spec::breachFactor, NumberFrom(1, std::numeric_limits<double>::max()))
        .Unless("another map is chosen", files)
        .Common();
    list.Add("range", "", "The sensing range, for disc coverage in place of the random map")
        .Over(&Spec::range, Plain<double>(Kind::LENGTH, ParseMeters))
        .IdleIf([](const Subject& s) {
            return s.deployment.spec.range ? "" : "the sensor file has a range column";
        })
        .Common();

    list.StartGroup("The area", Scope::DEPLOYMENT);
    list.Add("area",
             "500x500",
             "The two or three sides of the area for random placement and fields")
        .Over(&Spec::area, Form<Point>{Kind::AREA, ParseArea, FormatPoint})
        .Unless("files place things", files);
    list.Add("areaOrigin", "", "Its corner with the least x and y, if not 0x0")
        .Over(&Spec::areaOrigin, Form<Point>{Kind::POSITION, ParsePosition, FormatPoint});
    list.Add("fields", "false", "Watch all of it: the targets are its parts with the same sensors")
        .Called("whole area watched")
        .Over(&Spec::fields, Switch());
    list.Add("resolution",
             "auto",
             "The side of the cells that make up fields; auto is a hundredth of the range or less")
        .Called("side of a cell")
        .Over(&Spec::resolution,
              Form<std::optional<double>>{Kind::LENGTH, ParseResolution, OrNull<double>});
    DeclareDemandOptions(list);
    DeclareFileOptions(list);

    list.StartGroup("Motion", Scope::DEPLOYMENT);
    list.Add("sensorMobility", "", "An ns-2 movement file, whose node i is sensor i, from 0")
        .Over(&Spec::sensorMobility, PathOf(Kind::INPUT_FILE))
        .IdleIf(ExplainStillness, "little");
    list.Add("targetMobility", "", "The same for the targets")
        .Over(&Spec::targetMobility, PathOf(Kind::INPUT_FILE))
        .IdleIf(ExplainStillness, "little");
    list.Add("targetSpeed", "", "The meters a second at which targets go between random waypoints")
        .Called("target speed", "", "m/s")
        .Over(&Spec::targetSpeed, NumberFrom(0, 1e9))
        .IdleIf(ExplainStillness);
}

} // namespace ns3::wsn
