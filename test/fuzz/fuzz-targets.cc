// SPDX-License-Identifier: GPL-2.0-only

#include "fuzz-targets.h"

#include "helper/input/maps/coverage-file.h"
#include "helper/input/points/movement-file.h"
#include "helper/input/schedule-file.h"
#include "helper/input/sites/site-file.h"
#include "helper/programs/settings/command.h"
#include "helper/programs/sweep/grid/setting-reader.h"
#include "helper/programs/sweep/grid/value-list.h"
#include "helper/scenario/deployment-builder.h"
#include "helper/scenario/outside/protocol.h"
#include "helper/support/printable.h"
#include "model/partition/common/partition-checks.h"

#include "ns3/config.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <set>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

void
Require(bool holds, const std::string& what)
{
    if (!holds)
    {
        throw std::runtime_error("broken: " + what);
    }
}

/** Runs a reader, which may refuse: in one printable line that names the file or the option. */
template <typename Read>
void
Try(const char* named, const Read& read)
{
    try
    {
        read();
    }
    catch (const std::invalid_argument& error)
    {
        const std::string message = error.what();
        Require(IsPrintableUtf8(message) && message.find(named) != std::string::npos, message);
    }
}

void
CheckIds(const IdList& list)
{
    const std::vector<std::string>& ids = list.GetIds();
    if (list.IsNumbered()) // a few bytes can ask for a million of these
    {
        return;
    }
    Require(!ids.empty() && std::set(ids.begin(), ids.end()).size() == ids.size(), "distinct ids");
    for (const std::string& id : ids)
    {
        Require(!id.empty() && IsPrintableUtf8(id), "printable ids");
    }
}

void
CheckNotes(const std::vector<std::string>& notes)
{
    for (const std::string& note : notes)
    {
        Require(IsPrintableUtf8(note), "printable notes");
    }
}

void
CheckSites(const Sites& sites)
{
    CheckNotes(sites.notes);
    CheckIds(sites.ids);
    for (const std::size_t size : {sites.positions.size(),
                                   sites.locations.size(),
                                   sites.batteries.size(),
                                   sites.ranges.size(),
                                   sites.areas.size()})
    {
        Require(size == 0 || size == sites.ids.GetCount(), "lists of one length");
    }
    for (const OwnValues& values : sites.own)
    {
        Require(values.empty() || values.size() == sites.ids.GetCount(), "own values for each");
    }
    for (const Point& at : sites.positions)
    {
        Require(std::isfinite(at.x) && std::isfinite(at.y) && std::isfinite(at.z), "positions");
    }
    for (const Location& at : sites.locations)
    {
        Require(std::abs(at.latitude) <= 90 && std::abs(at.longitude) <= 360, "locations");
    }
    for (const auto* values : {&sites.batteries, &sites.ranges, &sites.areas})
    {
        for (const double value : *values)
        {
            Require(std::isfinite(value) && value >= 0, "quantities");
        }
    }
}

/** @return options that name no file, and two of ns-3's settings that it reads without forking */
std::vector<std::string>
ListNames()
{
    std::vector<std::string> names{"RngRun", "ns3::wsn::Link::Bandwidth"};
    for (const Option& option : GetOptions())
    {
        if (option.kind != Kind::INPUT_FILE)
        {
            names.push_back(option.name);
        }
    }
    return names;
}

/** Builds the deployment too, where that is quick. */
void
ReadArguments(const std::vector<std::string>& arguments)
{
    Request request = MakeRequest(ReadCommandLine({"fuzz", "", {}}, arguments));
    DeploymentSpec& spec = request.deployment;
    if (spec.sensors.value_or(0) <= 50 && spec.targets.value_or(0) <= 50)
    {
        if (spec.fields)
        {
            const Point area = spec.area.value_or(Point{500, 500});
            spec.resolution = std::max({spec.resolution.value_or(0), area.x / 50, area.y / 50});
        }
        Deployment deployment = BuildDeployment(spec, {});
        CompleteDeployment(deployment);
    }
}

/** @return some columns and lines, which change with the bytes */
FileOptions
ChooseOptions(std::string_view bytes, const std::vector<std::string>& columns)
{
    const std::vector<std::string> lines{"", "1:", "2:", "2:3", "3:9"};
    const std::size_t hash = std::accumulate(bytes.begin(), bytes.end(), std::size_t{0});
    const std::string& range = lines[hash % lines.size()];
    const std::size_t named = hash / lines.size() % (columns.size() + 1);
    return {named < columns.size() ? ParseColumns(columns[named]) : std::vector<std::string>(),
            range.empty() ? std::nullopt : std::optional(ParseLines(range))};
}

/** As a sensor file and as a target file. */
void
FuzzSites(std::string_view bytes)
{
    const auto decode = [&] { return DecodeText("in", std::string(bytes)); };
    const FileOptions options =
        ChooseOptions(bytes,
                      {"id,-,x,y", "-,lat,lon,z", "x_mercator,y_mercator", "id", "id,battery"});
    Try("'in'", [&] { CheckSites(ReadSensorFile(decode(), 3)); });
    Try("'in'", [&] { CheckSites(ReadTargetFile(decode())); });
    Try("'in'", [&] {
        const Sites sites = ReadTargetFile(decode(), nullptr, {{}, {}, true, true});
        CheckSites(sites);
        const CoverageMap map(0, sites.ids.GetCount(), {});
        Require(map.WithWeights(sites.weights).WithNeeds(sites.needs).HasWeights(), "weights");
    });
    Try("'in'", [&] { CheckSites(ReadSensorFile(decode(), 3, options)); });
}

/** As those, and as a movement file. */
void
FuzzNs2(std::string_view bytes)
{
    FuzzSites(bytes);
    Try("'in'", [&] {
        std::vector<std::string> notes;
        for (const auto& [node, course] :
             ReadMovementFile(DecodeText("in", std::string(bytes)), notes))
        {
            Time last;
            for (const Course::Order& order : course.orders)
            {
                const Point to = order.to.Over(course.start.Over({}));
                Require(order.at >= std::exchange(last, order.at), "orders by time");
                Require(std::isfinite(to.x + to.y + to.z) && order.speed.value_or(0) >= 0, "ways");
            }
        }
        CheckNotes(notes);
    });
}

/** As a coverage file, in each format and in none. */
void
FuzzCoverage(std::string_view bytes)
{
    const auto read = [&](std::optional<CoverageFormat> format, const FileOptions& options) {
        Try("'in'", [&] {
            const GivenMap given =
                ReadCoverageFile(DecodeText("in", std::string(bytes)), format, {}, options);
            CheckIds(given.sensors);
            CheckIds(given.targets);
            CheckNotes(given.notes);
            Require(given.sensors.GetCount() == given.map.GetSensorCount() &&
                        given.targets.GetCount() == given.map.GetTargetCount(),
                    "an id for each of the map's sensors and targets");
        });
    };
    read({}, {});
    read({},
         ChooseOptions(bytes,
                       {"target,sensor", "sensor,targets", "sensors", "-,targets,sensor,covers"}));
    for (const auto format : {CoverageFormat::PAIRS, CoverageFormat::MATRIX, CoverageFormat::ORLIB})
    {
        read(format, {});
    }
}

/** What is read must pass the checks of any partitioner's answer. */
void
FuzzSchedule(std::string_view bytes)
{
    const PartitionInput input = MakePartitionInput(CoverageMap(4, 1, {}), 4);
    GivenSchedule given;
    Try("'in'", [&] {
        given = ReadScheduleFile(DecodeText("in", std::string(bytes)), {"s1", "2", "=3", "a,b"});
    });
    CheckNotes(given.notes);
    CheckSchedule(given.schedule, input, false, "given");
}

/** As the line of an external partitioner. */
void
FuzzAnswer(std::string_view bytes)
{
    const PartitionInput input = MakePartitionInput(CoverageMap(4, 1, {}), 2);
    Try("", [&] { CheckSchedule(ReadAnswer(std::string(bytes)).schedule, input, false, ""); });
}

/**
 * As a command line and as a sweep's. Each line is an argument: its first byte chooses the option,
 * and the rest is the value.
 */
void
FuzzOptions(std::string_view bytes)
{
    static const std::vector<std::string> names = ListNames();
    std::vector<std::string> arguments;
    for (bytes = bytes.substr(0, bytes.find('\0')); !bytes.empty();)
    {
        const std::string& name = names[static_cast<unsigned char>(bytes[0]) % names.size()];
        const std::string value(bytes.substr(1, bytes.find('\n', 1) - 1));
        bytes.remove_prefix(std::min(value.size() + 2, bytes.size()));
        arguments.push_back(std::string("--").append(name).append("=").append(value));
        Try("", [&] {
            const Option* option = FindOption(name);
            const ValueList list(value, option != nullptr ? option->kind : Kind::NUMBER);
            if (list.GetCount() <= 20)
            {
                ReadSetting(name, list.Expand());
            }
        });
    }
    Try("", [&] { ReadArguments(arguments); });
    Config::Reset();
}

} // namespace

const std::map<std::string, FuzzTarget>&
GetFuzzTargets()
{
    // Bytes that have lost a format's mark show the fuzzer nothing new, so it keeps to that format.
    const auto marked = [](const char* mark, void (*read)(std::string_view)) {
        return [=](std::string_view bytes) {
            if (bytes.find(mark) != std::string_view::npos)
            {
                read(bytes);
            }
        };
    };
    static const std::map<std::string, FuzzTarget> targets{
        {"sites", FuzzSites},
        {"coverage", FuzzCoverage},
        {"schedule", FuzzSchedule},
        {"answer", FuzzAnswer},
        {"options", FuzzOptions},
        {"geojson", marked("{\"", FuzzSites)},
        {"gpx", marked("<gpx", FuzzSites)},
        {"kml", marked("<kml", FuzzSites)},
        {"cooja", marked("<simconf", FuzzSites)},
        {"ns2", marked("set X_", FuzzNs2)},
        {"tsplib", marked("NODE_COORD_SECTION", FuzzSites)},
        {"matrix-market", marked("%%MatrixMarket", FuzzCoverage)}};
    return targets;
}

} // namespace ns3::wsn
