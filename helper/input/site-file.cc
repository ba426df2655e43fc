// SPDX-License-Identifier: GPL-2.0-only

#include "site-file.h"

#include "degrees.h"
#include "helper/text/quantity.h"
#include "model/coverage/bounding-box.h"
#include "site-layout.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace ns3::wsn
{

namespace
{

/** The units that a header may give, and how the parsers spell them. */
using Units = std::map<std::string, std::string>;

/** @return the parsers' spelling of a column's unit; empty if it has none */
std::string
GetUnit(const TableReader& table, ColumnIndex column, const Units& units, const std::string& rule)
{
    const std::string unit = column ? table.GetColumns()[*column].unit : "";
    if (!unit.empty() && units.count(unit) == 0)
    {
        table.Fail(rule + ", and the header says " + Quote(unit));
    }
    return unit.empty() ? unit : units.at(unit);
}

std::string
GetLengthUnit(const TableReader& table, ColumnIndex column)
{
    static const Units units{{"m", ""},
                             {"meter", ""},
                             {"metre", ""},
                             {"meters", ""},
                             {"metres", ""},
                             {"mm", "mm"},
                             {"cm", "cm"},
                             {"km", "km"},
                             {"ft", "ft"},
                             {"feet", "ft"}};
    return GetUnit(table, column, units, "lengths must be in m, mm, cm, km or ft");
}

std::string
GetEnergyUnit(const TableReader& table, ColumnIndex column)
{
    static const Units units{{"j", ""},
                             {"joules", ""},
                             {"mj", "mJ"},
                             {"kj", "kJ"},
                             {"mah", "mAh"},
                             {"ah", "Ah"},
                             {"mwh", "mWh"},
                             {"wh", "Wh"}};
    const std::string typed = column ? table.GetColumns()[*column].typed : "";
    if (typed.find("MJ") != std::string::npos || typed.find("MWh") != std::string::npos)
    {
        table.Fail("the M in " + Quote(typed) + " could be mega or milli; write mJ, mWh, kJ or Wh");
    }
    return GetUnit(table, column, units, "batteries must be in J, mJ, kJ, mAh, Ah, mWh or Wh");
}

/** In "x, y, z (cm)" the unit may be meant for all three. */
void
RequireEveryUnit(const TableReader& table, const std::vector<ColumnIndex>& lengths)
{
    const auto isScaled = [&](ColumnIndex at) { return !GetLengthUnit(table, at).empty(); };
    for (const ColumnIndex& column : lengths)
    {
        if (column && table.GetColumns()[*column].unit.empty() &&
            std::any_of(lengths.begin(), lengths.end(), isScaled))
        {
            table.Fail("another length is not in meters, so give " +
                       Quote(table.GetColumns()[*column].typed) + " its unit too");
        }
    }
}

void
RequireDegrees(const TableReader& table, ColumnIndex column, const std::string& side)
{
    const Units units{{"deg", ""}, {"degrees", ""}, {"dd", ""}, {"wgs84", ""}, {side, ""}};
    GetUnit(table, column, units, "latitude and longitude must be in degrees north and east");
}

/** @return the cell with its column's unit, unless it has one of its own */
std::string
AddUnit(const std::string& cell, const std::string& unit)
{
    return IsDigit(cell.back()) || cell.back() == '.' ? cell + unit : cell;
}

/** Map programs call longitude and latitude X and Y. As meters, they put a site in a shoebox. */
bool
SeemDegrees(const std::vector<Point>& points)
{
    const auto [low, high] = GetBoundingBox(points);
    const double extent = std::max(high.x - low.x, high.y - low.y);
    const double offset = std::max(std::abs(low.x), std::abs(low.y));
    const auto isFine = [](double value) {
        return std::abs(value * 1e3 - std::round(value * 1e3)) > 1e-6;
    };
    const auto hasFourDecimals = [&](const Point& at) { return isFine(at.x) || isFine(at.y); };
    return extent > 0 && extent < 1 && offset > 2 && offset <= 180 &&
           (extent < 0.05 || std::any_of(points.begin(), points.end(), hasFourDecimals));
}

/** Reads the cells of one file's rows. */
class SiteReader
{
  public:
    SiteReader(TableReader& table, const SiteColumns& at, double volts)
        : m_table(table),
          m_at(at),
          m_volts(volts),
          m_xUnit(GetLengthUnit(table, at.geographic ? std::nullopt : at.x)),
          m_yUnit(GetLengthUnit(table, at.geographic ? std::nullopt : at.y)),
          m_zUnit(GetLengthUnit(table, at.z)),
          m_rangeUnit(GetLengthUnit(table, at.range)),
          m_batteryUnit(GetEnergyUnit(table, at.battery))
    {
        if (at.geographic)
        {
            RequireDegrees(table, at.x, "e");
            RequireDegrees(table, at.y, "n");
        }
        else
        {
            RequireEveryUnit(table, {at.x, at.y, at.z, at.range});
        }
    }

    void AddRow(Sites& sites)
    {
        sites.lines.push_back(m_table.GetLine());
        if (m_at.id)
        {
            AddId(sites.ids, m_table.GetId(*m_at.id));
        }
        if (m_at.x && m_at.y && m_at.geographic)
        {
            sites.locations.push_back({m_table.GetValue(*m_at.y, ParseLatitude),
                                       m_table.GetValue(*m_at.x, ParseLongitude),
                                       Read(m_at.z, m_zUnit, ParseCoordinate)});
        }
        else if (m_at.x)
        {
            sites.positions.push_back({Read(m_at.x, m_xUnit, ParseCoordinate),
                                       Read(m_at.y, m_yUnit, ParseCoordinate),
                                       Read(m_at.z, m_zUnit, ParseCoordinate)});
        }
        if (m_at.battery)
        {
            const auto parse = [&](std::string_view text) { return ParseJoules(text, m_volts); };
            sites.batteries.push_back(Read(m_at.battery, m_batteryUnit, parse));
        }
        if (m_at.range)
        {
            sites.ranges.push_back(Read(m_at.range, m_rangeUnit, ParseMeters));
        }
        if (m_at.area)
        {
            const auto parse = [](std::string_view text) { return ParseNumber(text, 0, 1e200); };
            sites.areas.push_back(Read(m_at.area, "", parse));
        }
    }

  private:
    void AddId(IdList& ids, std::string_view id) const
    {
        if (id.empty())
        {
            m_table.Fail("the id is blank");
        }
        const auto [place, fresh] = ids.Add(id, m_table.GetLine());
        if (!fresh)
        {
            m_table.Fail("the id " + Quote(id) + " is used twice, first on line " +
                         std::to_string(ids.GetLine(place)));
        }
    }

    template <typename Parser>
    double Read(ColumnIndex column, const std::string& unit, const Parser& parse)
    {
        const auto withUnit = [&](const std::string& cell) { return parse(AddUnit(cell, unit)); };
        return column ? m_table.GetNumber(*column, withUnit) : 0;
    }

    TableReader& m_table;
    SiteColumns m_at;
    double m_volts;
    std::string m_xUnit;
    std::string m_yUnit;
    std::string m_zUnit;
    std::string m_rangeUnit;
    std::string m_batteryUnit;
};

std::string
NoteGuessedHeader(const std::string& path, const ColumnNames& columns)
{
    std::vector<std::string> names;
    for (const ColumnName& column : columns)
    {
        names.push_back(column.typed);
    }
    return Quote(path) + " has no header, so its columns are read as " + boost::join(names, ", ");
}

bool
HaveSameSites(const SiteColumns& a, const SiteColumns& b)
{
    return std::tie(a.id, a.x, a.y, a.z) == std::tie(b.id, b.x, b.y, b.z);
}

Sites
ReadSites(const TextFile& file, const std::string& kind, double volts, const Sites* twin)
{
    const TableSurvey survey(file);
    const TableLayout layout = FindSiteTable(survey);
    TableReader table(survey, layout);
    SiteColumns at = FindSiteColumns(table, kind);
    table.NoteIgnoredColumns({at.id, at.x, at.y, at.z, at.battery, at.range, at.area});
    if (kind == "target") // it may have these, if it doubles as the sensor file
    {
        at.battery = at.range = std::nullopt;
    }
    if (twin != nullptr && !at.area && HaveSameSites(at, FindSiteColumns(table, "sensor")))
    {
        Sites sites = *twin;
        sites.batteries = sites.ranges = {};
        return sites;
    }
    SiteReader reader(table, at, volts);

    const uint32_t most = kind == "sensor" ? CoverageMap::MAX_SENSORS : CoverageMap::MAX_TARGETS;
    const std::size_t rows =
        table.ReadAhead({at.x, at.y, at.z, at.battery, at.range, at.area}, most);
    if (rows == 0 || rows > most)
    {
        throw std::invalid_argument(
            Quote(file.path) + (rows == 0 ? " has a header but no " + kind + "s"
                                          : " has more than " + std::to_string(most) + " " + kind +
                                                "s, the most for a network; split it into parts"));
    }
    Sites sites;
    sites.path = file.path;
    while (table.NextRow())
    {
        reader.AddRow(sites);
    }
    if (!at.id)
    {
        sites.ids = IdList::Number(static_cast<uint32_t>(rows));
    }
    if (at.x && !at.geographic && layout.columns[*at.x].unit.empty() &&
        SeemDegrees(sites.positions))
    {
        throw std::invalid_argument(
            AtLine(file.path,
                   sites.lines.front(),
                   "all positions lie within 1 of each other, as degrees would; name the columns "
                   "lat and lon, or x_m and y_m if they are meters"));
    }
    if (at.area && *std::max_element(sites.areas.begin(), sites.areas.end()) == 0)
    {
        throw std::invalid_argument("every area in " + Quote(file.path) + " is 0");
    }
    sites.notes = table.GetNotes();
    if (layout.headerLine == 0)
    {
        sites.notes.push_back(NoteGuessedHeader(file.path, layout.columns));
    }
    return sites;
}

} // namespace

Sites
ReadSensorFile(const TextFile& file, double volts)
{
    return ReadSites(file, "sensor", volts, nullptr);
}

Sites
ReadTargetFile(const TextFile& file, const Sites* sensors)
{
    return ReadSites(file, "target", 0, sensors);
}

} // namespace ns3::wsn
