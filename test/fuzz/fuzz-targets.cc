// SPDX-License-Identifier: GPL-2.0-only

#include "fuzz-targets.h"

#include "helper/deployment-builder.h"
#include "helper/input/coverage-file.h"
#include "helper/input/site-file.h"
#include "helper/options/command.h"
#include "helper/sweep/setting-reader.h"
#include "helper/sweep/value-list.h"
#include "helper/text/printable.h"

#include "ns3/config.h"

#include <algorithm>
#include <cmath>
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
    Require(!ids.empty() && std::set(ids.begin(), ids.end()).size() == ids.size(), "distinct ids");
    for (const std::string& id : ids)
    {
        Require(!id.empty() && IsPrintableUtf8(id), "printable ids");
    }
}

void
CheckSites(const Sites& sites)
{
    CheckIds(sites.ids);
    for (const std::size_t size : {sites.positions.size(),
                                   sites.locations.size(),
                                   sites.batteries.size(),
                                   sites.ranges.size(),
                                   sites.areas.size()})
    {
        Require(size == 0 || size == sites.ids.GetCount(), "lists of one length");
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
        CheckDeployment(BuildDeployment(spec, {}));
    }
}

} // namespace

void
FuzzSites(std::string_view bytes)
{
    Try("'in'", [&] { CheckSites(ReadSensorFile(DecodeText("in", std::string(bytes)), 3)); });
    Try("'in'", [&] { CheckSites(ReadTargetFile(DecodeText("in", std::string(bytes)))); });
}

void
FuzzCoverage(std::string_view bytes)
{
    for (const auto format : {std::optional<CoverageFormat>(),
                              std::optional(CoverageFormat::PAIRS),
                              std::optional(CoverageFormat::MATRIX),
                              std::optional(CoverageFormat::ORLIB)})
    {
        Try("'in'", [&] {
            const GivenMap given = ReadCoverageFile(DecodeText("in", std::string(bytes)), format);
            CheckIds(given.sensors);
            CheckIds(given.targets);
            Require(given.sensors.GetCount() == given.map.GetSensorCount() &&
                        given.targets.GetCount() == given.map.GetTargetCount(),
                    "an id for each of the map's sensors and targets");
        });
    }
}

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
            const ValueList list(value, false);
            if (list.GetCount() <= 20)
            {
                ReadSetting(name, list.Expand());
            }
        });
    }
    Try("", [&] { ReadArguments(arguments); });
    Config::Reset();
}

} // namespace ns3::wsn
