// SPDX-License-Identifier: GPL-2.0-only

#include "site-columns.h"

#include "helper/support/quantity.h"

#include <algorithm>

namespace ns3::wsn
{

namespace
{

using Names = std::vector<std::string>;

Names
SpellAxis(const std::string& axis, const std::string& kind)
{
    Names names{kind + axis, axis};
    for (const char* word : {"location", "loc", "position", "pos", "coordinate", "coord"})
    {
        names.insert(names.end(), {axis + word, word + axis});
    }
    names.insert(names.end(), {"sensor" + axis, "node" + axis, "point" + axis});
    if (axis != "z")
    {
        names.emplace_back(axis == "x" ? "easting" : "northing");
    }
    return names;
}

/** @param find gives the column for a list of names */
template <typename Find>
SiteColumns
Match(const ColumnNames& columns, const Find& find, const std::string& kind)
{
    static const Names longitude{"longitude",
                                 "lon",
                                 "long",
                                 "lng",
                                 "gpslongitude",
                                 "gpslon",
                                 "decimallongitude",
                                 "longtitude",
                                 "logitude"};
    static const Names latitude{"latitude",
                                "lat",
                                "gpslatitude",
                                "gpslat",
                                "decimallatitude",
                                "lattitude"};
    SiteColumns at;
    at.id = find(SpellId(kind));
    at.x = find(SpellAxis("x", kind));
    at.y = find(SpellAxis("y", kind));
    at.z = find(SpellAxis("z", kind));
    if (!at.x && !at.y)
    {
        at.x = find(longitude);
        at.y = find(latitude);
        at.geographic = at.x || at.y;
    }
    else
    {
        at.longitude = FindColumn(columns, longitude);
        at.latitude = FindColumn(columns, latitude);
    }
    at.battery = find({"battery", "batterycapacity", "batteryenergy", "initialenergy", "energy"});
    at.range = find({"sensingrange", "sensingradius", "sensorrange", "range", "radius"});
    at.own = MatchOwnColumns(columns, at.ownTwin);
    // With no unit, an area is as likely to be the name or number of a zone.
    const ColumnIndex area = FindColumn(columns, {"area"});
    if (kind == "target" && area && columns[*area].unit == "m2")
    {
        at.area = area;
    }
    at.weight = FindColumn(columns, SpellWeight());
    at.need = FindColumn(columns, SpellNeed());
    return at;
}

} // namespace

std::vector<ColumnIndex>
SiteColumns::ListQuantities() const
{
    std::vector<ColumnIndex> all{x, y, z, battery, range, area, weight, need};
    all.insert(all.end(), own.begin(), own.end());
    return all;
}

bool
SiteColumns::HasOwn() const
{
    return own != OwnColumns();
}

Names
SpellId(const std::string& kind)
{
    return {"id",
            kind + "id",
            kind,
            "moteid",
            "nodeid",
            "mote",
            "node",
            "mac",
            "macaddress",
            "eui64",
            "deviceid",
            kind + "name",
            "nodename",
            "name",
            "label",
            "identifier",
            "sensorid",
            "sensor"};
}

Names
SpellWeight()
{
    return {"weight", "weights", "targetweight"};
}

Names
SpellNeed()
{
    return {"need", "needs", "sensorsneeded"};
}

SiteColumns
MatchSiteColumns(const ColumnNames& columns, const std::string& kind)
{
    return Match(
        columns,
        [&](const Names& names) { return FindColumn(columns, names); },
        kind);
}

SiteColumns
FindSiteColumns(const TableReader& table, const std::string& kind, bool named)
{
    SiteColumns at = Match(
        table.GetColumns(),
        [&](const Names& names) { return table.Find(names); },
        kind);
    if (at.x.has_value() != at.y.has_value() || (at.z && !at.x))
    {
        table.Fail("a position needs both an x and a y column, or lat and lon");
    }
    if (at.ownTwin && kind == "sensor")
    {
        table.Fail(Quote(table.GetColumns()[*at.ownTwin].typed) +
                   " says the same as an earlier column");
    }
    const ColumnIndex first = 0;
    const std::vector<ColumnIndex> others = at.ListQuantities();
    if (!at.id && !named && std::find(others.begin(), others.end(), first) == others.end())
    {
        at.id = first;
    }
    return at;
}

void
CheckSiteNames(const TextFile& file)
{
    const Names& names = file.options.columns;
    TableLayout layout;
    layout.Name(names);
    const SiteColumns at = MatchSiteColumns(layout.columns, file.kind);
    // One file may be both, and so have a column that only the other kind reads.
    std::vector<ColumnIndex> used = at.ListQuantities();
    used.insert(used.end(), {at.id, MatchSiteColumns(layout.columns, "target").area});
    for (std::size_t column = 0; column < names.size(); ++column)
    {
        RefuseIf(names[column] != SKIPPED_COLUMN &&
                     std::find(used.begin(), used.end(), column) == used.end(),
                 file.SpellColumns() + ": " + Quote(names[column]) +
                     " is unknown, or one too many; the names are id, x and y or lat and lon, z, "
                     "battery, range, area_m2, weight, need, join_s, fail_s, tx_power_dbm, "
                     "sleep_current, awake_current, tx_current and rx_current, each once, and - "
                     "for a column to skip");
    }
    RefuseIf(at.x.has_value() != at.y.has_value() || (at.z && !at.x),
             file.SpellColumns() + ": a position needs both x and y, or lat and lon");
    RefuseIf(
        !names.empty() &&
            std::none_of(used.begin(), used.end(), [](ColumnIndex i) { return i.has_value(); }),
        file.SpellColumns() + " skips every column");
}

std::string
SuggestSiteColumns(const TextFile& file,
                   const ColumnNames& columns,
                   const SiteColumns& at,
                   const std::string& x,
                   const std::string& y)
{
    Names names;
    const auto name = [&](ColumnIndex column, const std::string& word, bool withUnit) {
        if (column)
        {
            const std::string& unit = columns[*column].unit;
            names.resize(std::max(names.size(), *column + 1), std::string(SKIPPED_COLUMN));
            names[*column] = withUnit && !unit.empty() ? word + "_" + unit : word;
        }
    };
    name(at.id, "id", false);
    name(at.x, x, x == "x");
    name(at.y, y, y == "y");
    name(at.z, "z", true);
    name(at.battery, "battery", true);
    name(at.range, "range", true);
    name(at.area, "area", true);
    name(at.weight, "weight", false);
    name(at.need, "need", false);
    for (const ColumnIndex& own : at.own)
    {
        name(own, own ? SpellOwnColumn(columns[*own]) : "", false);
    }
    return file.SpellColumns(names);
}

} // namespace ns3::wsn
