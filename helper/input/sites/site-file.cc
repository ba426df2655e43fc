// SPDX-License-Identifier: GPL-2.0-only

#include "site-file.h"

#include "degrees.h"
#include "helper/input/maps/map-formats.h"
#include "helper/input/points/point-table.h"
#include "helper/support/quantity.h"
#include "site-frame.h"
#include "site-layout.h"

#include <algorithm>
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
    return GetUnit(table,
                   column,
                   units,
                   "lengths must be in m, mm, cm, km or ft, or both x and y in mercator");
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

/** @return whether x and y are neither degrees nor both Web Mercator */
bool
AreLengths(const TableReader& table, const SiteColumns& at)
{
    const auto isMercator = [&](ColumnIndex column) {
        return column && table.GetColumns()[*column].unit == "mercator";
    };
    return !at.geographic && !(isMercator(at.x) && isMercator(at.y));
}

/** Reads an area or a weight, of which a million must have a finite sum. */
double
ParseAmount(std::string_view text)
{
    return ParseNumber(text, 0, 1e200);
}

double
ParseNeed(std::string_view text)
{
    return static_cast<double>(ParseCount(text, 1, CoverageMap::MAX_SENSORS));
}

/** Reads the cells of one file's rows. */
class SiteReader
{
  public:
    SiteReader(TableReader& table, const SiteColumns& at, double volts)
        : m_table(table),
          m_at(at),
          m_volts(volts),
          m_xUnit(GetLengthUnit(table, AreLengths(table, at) ? at.x : std::nullopt)),
          m_yUnit(GetLengthUnit(table, AreLengths(table, at) ? at.y : std::nullopt)),
          m_zUnit(GetLengthUnit(table, at.z)),
          m_rangeUnit(GetLengthUnit(table, at.range)),
          m_batteryUnit(GetEnergyUnit(table, at.battery))
    {
        if (at.geographic)
        {
            RequireDegrees(table, at.x, "e");
            RequireDegrees(table, at.y, "n");
        }
        else if (AreLengths(table, at))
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
            sites.areas.push_back(Read(m_at.area, "", ParseAmount));
        }
        if (m_at.weight)
        {
            sites.weights.push_back(Read(m_at.weight, "", ParseAmount));
        }
        if (m_at.need)
        {
            sites.needs.push_back(static_cast<uint32_t>(Read(m_at.need, "", ParseNeed)));
        }
        ReadOwnSettings(m_table, m_at.own, sites.own);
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

bool
HaveSameSites(const SiteColumns& a, const SiteColumns& b)
{
    return std::tie(a.id, a.x, a.y, a.z) == std::tie(b.id, b.x, b.y, b.z);
}

/** A column that nobody reads may tell sensors from targets. */
void
FollowRoles(TableReader& table, const SiteColumns& at)
{
    for (std::size_t column = 0; column < table.GetWidth(); ++column)
    {
        if (column != at.id && IsRole(table.GetCell(column)))
        {
            table.GetSections().SetHeading(table.GetCell(column));
            return;
        }
    }
}

/**
 * Keeps the columns of weights and needs only if they are asked for, as such a heading may mean
 * something else. A note tells of the others.
 */
void
ChooseDemand(const TextFile& file,
             const TableReader& table,
             SiteColumns& at,
             std::vector<std::string>& notes)
{
    const auto choose = [&](ColumnIndex& column,
                            bool asked,
                            const std::vector<std::string>& names,
                            const std::string& option) {
        if (asked && !table.Find(names))
        {
            table.Fail("--" + option + "=column needs a column named " + names.front() + "; " +
                       file.SpellColumns() + " names the columns in order");
        }
        if (column && !asked && file.kind == "target")
        {
            notes.push_back("the column " + Quote(table.GetColumns()[*column].typed) + " of " +
                            Quote(file.path) + " is ignored; --" + option + "=column reads it");
        }
        column = asked ? column : std::nullopt;
    };
    choose(at.weight, file.options.weights, SpellWeight(), "weights");
    choose(at.need, file.options.needs, SpellNeed(), "need");
}

void
RefuseAllZero(const Sites& sites, const std::vector<double>& values, const std::string& noun)
{
    if (!values.empty() && *std::max_element(values.begin(), values.end()) == 0)
    {
        throw std::invalid_argument(
            AtLine(sites.path, sites.lines.front(), "every " + noun + " is 0", sites.unit));
    }
}

/** @param points what the table was made from, if anything */
Sites
ReadSiteTable(const TextFile& file, const PointTable* points, double volts, const Sites* twin)
{
    const std::string& kind = file.kind;
    const TableSurvey survey(file);
    std::vector<std::string> guesses;
    const TableLayout layout = points ? points->LayOut(file) : FindSiteTable(survey, guesses);
    TableReader table(survey, layout);
    SiteColumns at = FindSiteColumns(table, kind, layout.named);
    const std::vector<ColumnIndex> ofTargets{at.weight,
                                             at.need,
                                             MatchSiteColumns(table.GetColumns(), "target").area};
    ChooseDemand(file, table, at, guesses);
    std::vector<ColumnIndex> used = at.ListQuantities();
    used.push_back(at.id);
    if (kind == "target" || file.options.ofTargets)
    {
        used.insert(used.end(), ofTargets.begin(), ofTargets.end());
    }
    SiteFrame frame(file, table, at);
    if (kind == "target") // it may have these, if it doubles as the sensor file
    {
        at.battery = at.range = std::nullopt;
        at.own = {};
    }
    if (twin != nullptr && !at.area && !at.weight && !at.need &&
        HaveSameSites(at, FindSiteColumns(table, "sensor", layout.named)))
    {
        Sites sites = *twin;
        sites.batteries = sites.ranges = {};
        sites.own = {};
        sites.notes.insert(sites.notes.end(), guesses.begin(), guesses.end());
        return sites;
    }
    SiteReader reader(table, at, volts);

    const uint32_t most = kind == "sensor" ? CoverageMap::MAX_SENSORS : CoverageMap::MAX_TARGETS;
    const std::size_t rows = table.ReadAhead(at.ListQuantities(), most);
    file.RefuseIf(rows == 0 || rows > most,
                  rows == 0 ? "has a header but no " + kind + "s"
                            : "has more than " + std::to_string(most) + " " + kind +
                                  "s, the most for a network; split it into parts");
    Sites sites;
    sites.path = file.path;
    sites.unit = file.unit;
    while (table.NextRow())
    {
        reader.AddRow(sites);
        frame.AddRow();
        if (points)
        {
            table.GetSections().SetHeading(points->groups[table.GetLine() - 1]);
        }
        else
        {
            FollowRoles(table, at);
        }
    }
    if (!at.id)
    {
        sites.ids = IdList::Number(static_cast<uint32_t>(rows));
    }
    RefuseAllZero(sites, sites.areas, "area");
    RefuseAllZero(sites, sites.weights, "weight");
    table.GetSections().Check(sites.notes);
    frame.Settle(sites);
    if (at.x && !at.geographic && sites.positions.empty()) // they have told what x and y are
    {
        used.insert(used.end(), {at.longitude, at.latitude});
    }
    table.NoteIgnoredColumns(used);
    sites.notes.insert(sites.notes.begin(), table.GetNotes().begin(), table.GetNotes().end());
    if (std::string doubt = DoubtCurrents(sites.own, file.path); !doubt.empty())
    {
        sites.notes.push_back(std::move(doubt));
    }
    sites.notes.insert(sites.notes.end(), guesses.begin(), guesses.end());
    return sites;
}

Sites
ReadSites(TextFile& file,
          const char* kind,
          const FileOptions& options,
          double volts,
          const Sites* twin)
{
    file.kind = kind;
    file.options = options;
    CheckSiteNames(file);
    file.RefuseIf(IsMatrixMarket(file), "is a Matrix Market file; give it as --coverageFile");
    const std::optional<PointTable> points = TabulatePoints(file);
    file.ChooseLines();
    return PointingToOptions(file, [&] {
        return ReadSiteTable(file, points ? &*points : nullptr, volts, twin);
    });
}

} // namespace

Sites
ReadSensorFile(TextFile file, double volts, const FileOptions& options)
{
    return ReadSites(file, "sensor", options, volts, nullptr);
}

Sites
ReadTargetFile(TextFile file, const Sites* sensors, const FileOptions& options)
{
    return ReadSites(file, "target", options, 0, sensors);
}

} // namespace ns3::wsn
