// SPDX-License-Identifier: GPL-2.0-only

#include "deployment-input.h"

#include "helper/input/sites/site-frame.h"
#include "helper/input/tables/number-style.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <utility>

namespace ns3::wsn
{

namespace
{

using Order = std::vector<uint32_t>;

template <typename T>
void
Reorder(std::vector<T>& list, const Order& order)
{
    std::vector<T> ordered;
    for (std::size_t i = 0; !list.empty() && i < order.size(); ++i)
    {
        ordered.push_back(list[order[i]]);
    }
    list = std::move(ordered);
}

/** Matches the rows of a sensor or target file to those of a coverage file. */
class Aligner
{
  public:
    Aligner(std::string path, DeploymentInput& input)
        : m_path(std::move(path)),
          m_input(input)
    {
    }

    /** Puts the rows in the map's order. @param kind "sensor" or "target" */
    void Align(Sites& sites, IdList ids, const std::string& kind)
    {
        if (sites.path.empty())
        {
            sites.ids = std::move(ids);
            return;
        }
        const bool named = !ids.IsNumbered() && !sites.ids.IsNumbered();
        const Order order = named ? MatchIds(sites, ids) : MatchPlaces(sites, ids, kind);
        Reorder(sites.positions, order);
        Reorder(sites.batteries, order);
        Reorder(sites.areas, order);
        Reorder(sites.weights, order);
        Reorder(sites.needs, order);
        for (OwnValues& values : sites.own)
        {
            Reorder(values, order);
        }
        if (ids.IsNumbered() && !sites.ids.IsNumbered())
        {
            ids = IdList();
            for (const uint32_t row : order)
            {
                ids.Add(sites.ids.GetIds()[row], sites.lines[row]);
            }
        }
        sites.ids = std::move(ids);
    }

  private:
    [[noreturn]] void RefuseMissing(const IdList& list,
                                    uint32_t place,
                                    const std::string& in,
                                    const std::string& from,
                                    const char* unit = "line") const
    {
        throw std::invalid_argument(
            AtLine(in,
                   list.GetLine(place),
                   Quote(list.GetIds()[place]) + " is not in " + Quote(from),
                   unit) +
            SuggestTurning(m_input.matrixRows));
    }

    Order MatchIds(const Sites& sites, const IdList& ids) const
    {
        Order order;
        for (uint32_t place = 0; place < ids.GetCount(); ++place)
        {
            const std::optional<uint32_t> row = sites.ids.Find(ids.GetIds()[place]);
            if (!row)
            {
                RefuseMissing(ids, place, m_path, sites.path);
            }
            order.push_back(*row);
        }
        for (uint32_t row = 0; order.size() < sites.ids.GetCount() && row < sites.ids.GetCount();
             ++row)
        {
            if (!ids.Find(sites.ids.GetIds()[row]))
            {
                RefuseMissing(sites.ids, row, sites.path, m_path, sites.unit);
            }
        }
        return order;
    }

    /** @return each id's rank, if they are one word and the numbers from 0 or 1 on; else none */
    static Order RankByNumber(const std::vector<std::string>& ids)
    {
        const std::string word = ids[0].substr(0, ids[0].find_last_not_of("0123456789") + 1);
        Order numbers;
        for (const std::string& id : ids)
        {
            const std::string digits = id.substr(std::min(word.size(), id.size()));
            if (id.compare(0, word.size(), word) != 0 || !IsDigits(digits) || digits.size() > 9)
            {
                return {};
            }
            numbers.push_back(ParseCount(digits, 0, 999'999'999));
        }
        const uint32_t least = *std::min_element(numbers.begin(), numbers.end());
        std::vector<bool> seen(ids.size());
        for (uint32_t& number : numbers)
        {
            number -= least;
            if (least > 1 || number >= ids.size() || seen[number])
            {
                return {};
            }
            seen[number] = true;
        }
        return numbers;
    }

    /** One of the files has no ids. The other's may count, as s1, s2, ... do. */
    Order MatchPlaces(const Sites& sites, const IdList& ids, const std::string& kind)
    {
        const uint32_t count = ids.GetCount();
        RefuseIf(sites.ids.GetCount() != count,
                 Quote(sites.path) + " has " + CountOf(sites.ids.GetCount(), kind) + " and " +
                     Quote(m_path) + " has " + std::to_string(count) +
                     SuggestTurning(m_input.matrixRows));
        Order order(count);
        std::iota(order.begin(), order.end(), 0);
        const Order ranks = RankByNumber((ids.IsNumbered() ? sites.ids : ids).GetIds());
        RefuseIf(ranks.empty() && m_input.format == CoverageFormat::PAIRS && !ids.IsNumbered(),
                 AtLine(sites.path,
                        sites.lines.front(),
                        "there is no id column to match the rows with those of " + Quote(m_path) +
                            "; name one with --" + kind + "Columns"));
        for (uint32_t place = 0; place < ranks.size(); ++place)
        {
            order[ids.IsNumbered() ? ranks[place] : place] =
                ids.IsNumbered() ? place : ranks[place];
        }
        if (!ids.IsNumbered() || !sites.ids.IsNumbered())
        {
            m_input.notes.push_back("only one of " + Quote(sites.path) + " and " + Quote(m_path) +
                                    " names the " + kind + "s, so they are matched " +
                                    (ranks.empty() ? "in order" : "by the numbers in the ids"));
        }
        return order;
    }

    std::string m_path;
    DeploymentInput& m_input;
};

void
RefuseFarthest(const Projection& projection, const DeploymentInput& input)
{
    double farthest = Projection::REACH;
    std::string fault;
    for (const Sites* sites : {&input.sensors, &input.targets})
    {
        for (std::size_t row = 0; row < sites->locations.size(); ++row)
        {
            const Location& at = sites->locations[row];
            const double distance = projection.GetDistance(at);
            const bool noFix = at.latitude == 0 && at.longitude == 0; // as a GPS reports that
            if (distance > farthest || (noFix && distance > Projection::REACH))
            {
                farthest = noFix ? HUGE_VAL : distance;
                fault = AtLine(sites->path,
                               sites->lines[row],
                               "this lies " + FormatFixed(distance / 1000, 0) +
                                   " km from the middle of the deployment, and the most is " +
                                   FormatNumber(Projection::REACH / 1000) +
                                   "; correct it, or project the positions to meters yourself",
                               sites->unit);
            }
        }
    }
    RefuseIf(!fault.empty(), fault);
}

/** Turns the locations of both files into positions in one plane. */
void
Project(DeploymentInput& input)
{
    std::vector<Location> all = input.sensors.locations;
    all.insert(all.end(), input.targets.locations.begin(), input.targets.locations.end());
    if (all.empty())
    {
        return;
    }
    const bool targetsInMeters = !input.targets.positions.empty();
    RefuseIf(targetsInMeters || !input.sensors.positions.empty(),
             Quote((targetsInMeters ? input.sensors : input.targets).path) +
                 " has latitudes and longitudes, and " +
                 Quote((targetsInMeters ? input.targets : input.sensors).path) +
                 " has x and y; give both in the same way, or, if a heading is wrong, name the "
                 "columns with --sensorColumns or --targetColumns");
    const Projection& projection = input.projection.emplace(all);
    RefuseFarthest(projection, input);
    Point size;
    for (Sites* sites : {&input.sensors, &input.targets})
    {
        for (const Location& location : std::exchange(sites->locations, {}))
        {
            const Point& at = sites->positions.emplace_back(projection.Project(location));
            size = {std::max(size.x, at.x), std::max(size.y, at.y)};
        }
    }
    input.notes.push_back("latitudes and longitudes are projected to a plane, in which they span " +
                          FormatFixed(size.x, 1) + " m east and " + FormatFixed(size.y, 1) +
                          " m north from 0x0");
}

void
AddNotes(std::vector<std::string>& notes, const std::vector<std::string>& more)
{
    for (const std::string& note : more)
    {
        if (std::find(notes.begin(), notes.end(), note) == notes.end()) // one file may be both
        {
            notes.push_back(note);
        }
    }
}

/** @param kind "sensor", "target" or "coverage" */
FileOptions
ReadFileOptions(const std::string& kind,
                const std::string& path,
                const std::string& columns,
                const std::string& lines)
{
    const auto read = [&](const char* what, const std::string& text, const auto& parse) {
        RefuseIf(path.empty(), "--" + kind + what + " needs a --" + kind + "File");
        return ForOption(kind + what, [&] { return parse(text); });
    };
    return {columns.empty() ? std::vector<std::string>() : read("Columns", columns, ParseColumns),
            lines.empty() ? std::nullopt : std::optional(read("Lines", lines, ParseLines))};
}

void
ReadSiteFiles(const DeploymentSpec& spec, double volts, DeploymentInput& input)
{
    FileOptions ofSensors =
        ReadFileOptions("sensor", spec.sensorFile, spec.sensorColumns, spec.sensorLines);
    FileOptions ofTargets =
        ReadFileOptions("target", spec.targetFile, spec.targetColumns, spec.targetLines);
    const bool same = !spec.targetFile.empty() && spec.targetFile == spec.sensorFile;
    ofSensors.ofTargets = same;
    ofTargets.weights = spec.weights == TargetWeights::COLUMN;
    ofTargets.needs = spec.needColumn;
    TextFile file; // a pipe can be read only once
    if (!spec.sensorFile.empty())
    {
        file = ReadTextFile(spec.sensorFile);
        input.sensors = ReadSensorFile(file, volts, ofSensors);
    }
    if (!spec.targetFile.empty())
    {
        const bool twins = same && spec.sensorColumns == spec.targetColumns &&
                           spec.sensorLines == spec.targetLines;
        input.targets = ReadTargetFile(same ? std::move(file) : ReadTextFile(spec.targetFile),
                                       twins ? &input.sensors : nullptr,
                                       ofTargets);
    }
    AddNotes(input.notes, input.sensors.notes);
    AddNotes(input.notes, input.targets.notes);
    const auto noteOneSided = [&](const std::string& what, bool sensors, bool targets) {
        if (same && sensors != targets)
        {
            input.notes.push_back((sensors ? "--sensor" : "--target") + what +
                                  " does not hold for the " + (sensors ? "targets" : "sensors") +
                                  ", though they come from the same file; " +
                                  (sensors ? "--target" : "--sensor") + what + " does");
        }
    };
    noteOneSided("Columns", !ofSensors.columns.empty(), !ofTargets.columns.empty());
    noteOneSided("Lines", ofSensors.lines.has_value(), ofTargets.lines.has_value());

    const std::vector<double>& ranges = input.sensors.ranges;
    if (spec.coverageFile.empty() && (spec.range || !ranges.empty()))
    {
        const double range = ranges.empty() ? spec.range.value_or(0)
                                            : *std::max_element(ranges.begin(), ranges.end());
        AddNotes(input.notes, CheckAgainstRange(input.sensors, input.targets, range));
    }
}

} // namespace

std::string
SuggestTurning(const std::optional<MatrixRows>& rows)
{
    return !rows                         ? ""
           : rows == MatrixRows::SENSORS ? "; the matrix's rows are read as sensors, and "
                                           "--matrixRows=targets turns it"
                                         : "; the matrix's rows are read as targets, and "
                                           "--matrixRows=sensors turns it";
}

DeploymentInput
ReadDeploymentInput(const DeploymentSpec& spec, double volts)
{
    const FileOptions ofCoverage =
        ReadFileOptions("coverage", spec.coverageFile, spec.coverageColumns, spec.coverageLines);
    DeploymentInput input;
    ReadSiteFiles(spec, volts, input);
    Project(input);
    if (!spec.sensorMobility.empty())
    {
        input.sensorMovement = ReadMovementFile(ReadTextFile(spec.sensorMobility), input.notes);
    }
    if (!spec.targetMobility.empty())
    {
        input.targetMovement = ReadMovementFile(ReadTextFile(spec.targetMobility), input.notes);
    }
    if (!spec.coverageFile.empty())
    {
        GivenMap given = ReadCoverageFile(ReadTextFile(spec.coverageFile),
                                          spec.coverageFormat,
                                          spec.matrixRows,
                                          ofCoverage);
        AddNotes(input.notes, given.notes);
        input.map = given.map;
        input.format = given.format;
        input.matrixRows = given.matrixRows;
        Aligner aligner(spec.coverageFile, input);
        aligner.Align(input.sensors, std::move(given.sensors), "sensor");
        aligner.Align(input.targets, std::move(given.targets), "target");
        if (!std::exchange(input.sensors.ranges, {}).empty())
        {
            input.notes.push_back("the range column of " + Quote(spec.sensorFile) +
                                  " is ignored, as --coverageFile gives the map");
        }
    }
    return input;
}

} // namespace ns3::wsn
