// SPDX-License-Identifier: GPL-2.0-only

#include "site-file.h"

#include "quantity.h"
#include "table-reader.h"

#include <boost/algorithm/string/predicate.hpp>

#include <optional>
#include <unordered_set>

namespace ns3::wsn
{

namespace
{

using Column = std::optional<std::size_t>;

Column
RequireMeters(const TableReader& table, Column column)
{
    const std::string unit = column ? table.GetUnit(*column) : "";
    if (!unit.empty() && unit != "m" && !boost::starts_with(unit, "met"))
    {
        table.Fail("lengths must be in meters, and the header says " + Quote(unit));
    }
    return column;
}

Column
FindAxis(const TableReader& table, const std::string& axis)
{
    return RequireMeters(table,
                         table.FindColumn({axis,
                                           axis + "location",
                                           axis + "position",
                                           axis + "pos",
                                           axis + "coordinate",
                                           axis + "coord",
                                           "location" + axis,
                                           "position" + axis,
                                           "pos" + axis}));
}

/** @return the unit of the battery column as ParseJoules() spells it; empty if none is given */
std::string
GetBatteryUnit(const TableReader& table, std::size_t column)
{
    const std::string unit = table.GetUnit(column) == "joules" ? "j" : table.GetUnit(column);
    for (const char* known : {"", "J", "mJ", "kJ", "mAh", "Ah", "mWh", "Wh"})
    {
        if (boost::iequals(unit, known, std::locale::classic()))
        {
            return known;
        }
    }
    table.Fail("batteries must be in J, mJ, kJ, mAh, Ah, mWh or Wh, and the header says " +
               Quote(unit));
}

struct Layout
{
    Column id;
    Column x;
    Column y;
    Column z;
    Column battery;
    Column range;
    std::vector<std::string> notes;
};

Layout
FindLayout(const TableReader& table, const std::string& kind)
{
    Layout at;
    at.id = table.FindColumn(
        {"id", kind + "id", kind, "moteid", "nodeid", "mote", "node", "mac", "name"});
    at.x = FindAxis(table, "x");
    at.y = FindAxis(table, "y");
    at.z = FindAxis(table, "z");
    // A target file may have these too, if it doubles as the sensor file.
    const Column battery = table.FindColumn({"battery", "batterycapacity", "batteryenergy"});
    const Column range = table.FindColumn({"range", "sensingrange"});
    if (kind == "sensor")
    {
        at.battery = battery;
        at.range = RequireMeters(table, range);
    }
    if (at.x.has_value() != at.y.has_value() || (at.z && !at.x))
    {
        table.Fail("a position needs both an x and a y column");
    }
    if (!at.id && !at.x && !at.battery)
    {
        table.Fail("expected a header such as id,x,y as the first row");
    }
    const Column first = 0;
    if (!at.id && at.x != first && at.y != first && at.z != first && at.battery != first &&
        at.range != first)
    {
        at.id = first;
    }
    at.notes = table.NoteIgnoredColumns({at.id, at.x, at.y, at.z, battery, range});
    return at;
}

Sites
ReadSites(const std::string& path, const std::string& kind, double volts)
{
    TableReader table(path);
    const Layout at = FindLayout(table, kind);
    const std::string batteryUnit = at.battery ? GetBatteryUnit(table, *at.battery) : "";
    const auto coordinate = [&](Column column) {
        const auto parse = [](const std::string& text) { return ParseNumber(text); };
        return column ? table.GetValue(*column, parse) : 0;
    };
    const auto joules = [&](const std::string& text) {
        const bool bare = text.find_first_of("Jh") == std::string::npos;
        return ParseJoules(bare ? text + batteryUnit : text, volts);
    };

    Sites sites;
    sites.notes = at.notes;
    std::unordered_set<std::string> seen;
    while (table.NextRow())
    {
        const std::string id = at.id ? table.GetId(*at.id) : std::to_string(sites.ids.size() + 1);
        if (id.empty() || !seen.insert(id).second)
        {
            table.Fail(id.empty() ? "the id is blank" : "the id " + Quote(id) + " is used twice");
        }
        sites.ids.push_back(id);
        if (at.x)
        {
            sites.positions.push_back({coordinate(at.x), coordinate(at.y), coordinate(at.z)});
        }
        if (at.battery)
        {
            sites.batteries.push_back(table.GetValue(*at.battery, joules));
        }
        if (at.range)
        {
            sites.ranges.push_back(table.GetValue(*at.range, ParseMeters));
        }
    }
    if (sites.ids.empty())
    {
        throw std::invalid_argument(Quote(path) + " has a header but no " + kind + "s");
    }
    return sites;
}

} // namespace

Sites
ReadSensorFile(const std::string& path, double volts)
{
    return ReadSites(path, "sensor", volts);
}

Sites
ReadTargetFile(const std::string& path)
{
    return ReadSites(path, "target", 0);
}

} // namespace ns3::wsn
