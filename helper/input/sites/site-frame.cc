// SPDX-License-Identifier: GPL-2.0-only

#include "site-frame.h"

#include "degrees.h"
#include "helper/support/prose.h"
#include "helper/support/quantity.h"
#include "model/coverage/bounding-box.h"
#include "model/coverage/projection.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace ns3::wsn
{

namespace
{

/** Web Mercator (EPSG:3857) draws the Earth as a sphere of this radius, in a square. */
constexpr double MERCATOR_RADIUS = 6'378'137;
constexpr double MERCATOR_EDGE = 20'037'509;

Location
FromMercator(const Point& at)
{
    constexpr double DEGREES = 180 / 3.14159265358979323846;
    return {std::atan(std::sinh(at.y / MERCATOR_RADIUS)) * DEGREES,
            at.x / MERCATOR_RADIUS * DEGREES,
            at.z};
}

bool
IsOnMercator(const Point& at)
{
    return std::abs(at.x) <= MERCATOR_EDGE && std::abs(at.y) <= MERCATOR_EDGE;
}

/** Where some positions lie, and how finely they are given. */
struct Spread
{
    explicit Spread(const std::vector<Point>& points)
    {
        const auto [low, high] = GetBoundingBox(points);
        extent = std::max(high.x - low.x, high.y - low.y);
        offset = std::max(std::abs(low.x), std::abs(low.y));
        const double x = std::max(-low.x, high.x);
        const double y = std::max(-low.y, high.y);
        withinDegrees = std::min(x, y) <= 90 && std::max(x, y) <= 360;
        for (const Point& at : points)
        {
            const auto isFiner = [&](double value) {
                const double scaled = value * std::pow(10, decimals);
                return std::abs(scaled - std::round(scaled)) > 1e-6;
            };
            while (decimals < 4 && (isFiner(at.x) || isFiner(at.y)))
            {
                ++decimals;
            }
        }
    }

    double extent;
    double offset;
    bool withinDegrees;
    int decimals{0}; //!< counted up to 4
};

/** Refuses, unless the user has named the columns. @return the note for that case */
std::string
RefuseDegrees(const Sites& sites, const std::string& why, bool likely)
{
    std::string text = AtLine(sites.path, sites.lines.front(), why + sites.ifDegrees, sites.unit);
    RefuseIf(likely && !sites.named, text);
    return text;
}

} // namespace

SiteFrame::SiteFrame(const TextFile& file, const TableReader& table, const SiteColumns& at)
    : m_file(file),
      m_table(table),
      m_at(at)
{
}

void
SiteFrame::AddRow()
{
    const std::size_t row = m_rows++;
    if (!m_at.latitude || !m_at.longitude || !HasDigit(m_table.GetCell(*m_at.latitude)))
    {
        return;
    }
    try
    {
        const Location at{ParseLatitude(m_table.GetCell(*m_at.latitude)),
                          ParseLongitude(m_table.GetCell(*m_at.longitude))};
        if (at.latitude != 0 || at.longitude != 0) // as a GPS without a fix has them
        {
            m_witnesses.emplace_back(row, at);
        }
    }
    catch (const std::invalid_argument&)
    {
        m_at.latitude.reset(); // they are something else
        m_witnesses.clear();
    }
}

void
SiteFrame::Settle(Sites& sites) const
{
    if (!m_at.x || !m_at.y || m_at.geographic)
    {
        return;
    }
    const std::string& unit = m_table.GetColumns()[*m_at.x].unit;
    if (unit == "mercator")
    {
        Unproject(sites);
    }
    else if (!AskWitnesses(sites) && unit.empty())
    {
        Doubt(sites);
    }
}

template <typename Read>
bool
SiteFrame::Agree(const Sites& sites, const Read& read) const
{
    constexpr double TOLERANCE = 0.002; // degrees: either may be rounded to three decimals
    return std::all_of(m_witnesses.begin(), m_witnesses.end(), [&](const auto& witness) {
        const Location at = read(sites.positions[witness.first]);
        return std::abs(at.latitude - witness.second.latitude) < TOLERANCE &&
               std::abs(std::remainder(at.longitude - witness.second.longitude, 360)) < TOLERANCE;
    });
}

/** @return whether they have shown that the positions are no meters */
bool
SiteFrame::AskWitnesses(Sites& sites) const
{
    if (m_witnesses.empty())
    {
        return false;
    }
    const auto lonLat = [](const Point& at) { return Location{at.y, at.x}; };
    const auto latLon = [](const Point& at) { return Location{at.x, at.y}; };
    const bool mercator = Agree(sites, FromMercator);
    const bool degrees =
        m_witnesses.size() == m_rows && (Agree(sites, lonLat) || Agree(sites, latLon));
    if (!mercator && !degrees)
    {
        RefuseOtherScale(sites);
        return false;
    }
    if (mercator)
    {
        Unproject(sites);
    }
    for (const Point& at : std::exchange(sites.positions, {}))
    {
        const Location& location = m_witnesses[sites.locations.size()].second;
        sites.locations.push_back({location.latitude, location.longitude, at.z});
    }
    sites.notes.push_back("the latitudes and longitudes in " + Quote(m_file.path) +
                          " show that its x and y are " + (mercator ? "Web Mercator" : "degrees") +
                          ", and not meters on the ground, so they are read as such; " +
                          m_file.SpellColumns() + " names the columns otherwise");
    return true;
}

/** The margins leave room for a rough GPS beside a tape measure. */
void
SiteFrame::RefuseOtherScale(const Sites& sites) const
{
    const auto& first = m_witnesses.front();
    const auto measure = [&](const auto& witness) {
        const Point& from = sites.positions[first.first];
        const Point& to = sites.positions[witness.first];
        return std::hypot(to.x - from.x, to.y - from.y);
    };
    const auto& farthest =
        *std::max_element(m_witnesses.begin(),
                          m_witnesses.end(),
                          [&](const auto& a, const auto& b) { return measure(a) < measure(b); });
    const double plane = measure(farthest);
    const double ground = Projection({first.second}).GetDistance(farthest.second);
    if (ground > 1e-3 && std::abs(plane - ground) > std::max(50.0, 0.2 * ground))
    {
        SiteColumns geographic = m_at;
        geographic.x = m_at.longitude;
        geographic.y = m_at.latitude;
        m_file.Fail(sites.lines[farthest.first],
                    "this is " + FormatRounded(plane, 4) + " m from line " +
                        std::to_string(sites.lines[first.first]) + " by its x and y, but " +
                        FormatRounded(ground, 4) + " m by its latitude and longitude; give " +
                        SuggestSiteColumns(m_file, m_table.GetColumns(), geographic, "lon", "lat") +
                        " to go by those, or " + Suggest("x", "y") + " if x and y are right");
    }
}

void
SiteFrame::Unproject(Sites& sites) const
{
    for (const Point& at : std::exchange(sites.positions, {}))
    {
        if (!IsOnMercator(at))
        {
            m_file.Fail(sites.lines[sites.locations.size()], "this lies off the Web Mercator map");
        }
        sites.locations.push_back(FromMercator(at));
    }
}

void
SiteFrame::Doubt(Sites& sites) const
{
    const std::string asMeters = Suggest("x_m", "y_m") + " if they are meters on the ground";
    sites.named = !m_file.options.columns.empty();
    sites.ifDegrees = "; give " + Suggest("lon", "lat") + " if the longitude comes as x, " +
                      Suggest("lat", "lon") + " if the latitude does, or " + asMeters;
    const Spread spread(sites.positions);
    const double stretch = std::cosh(sites.positions.front().y / MERCATOR_RADIUS);
    if (spread.extent > 0 && spread.extent < 1 && spread.offset > 2 && spread.offset <= 180 &&
        (spread.extent < 0.05 || spread.decimals == 4))
    {
        sites.notes.push_back(
            RefuseDegrees(sites,
                          "all positions lie within 1 of each other, as degrees would",
                          true));
        sites.ifDegrees.clear(); // once is enough
    }
    else if (stretch > 1.005 && spread.extent < spread.offset / 2 &&
             m_table.GetColumns()[m_at.x.value_or(0)].name != "easting" &&
             std::all_of(sites.positions.begin(), sites.positions.end(), IsOnMercator))
    {
        sites.notes.push_back(
            "the x and y of " + Quote(m_file.path) +
            " are read as meters; if they are Web Mercator, that makes distances " +
            FormatFixed(stretch, 2) + " times too long; give " +
            Suggest("x_mercator", "y_mercator") + " if so, or " + asMeters);
    }
}

std::string
SiteFrame::Suggest(const std::string& x, const std::string& y) const
{
    return SuggestSiteColumns(m_file, m_table.GetColumns(), m_at, x, y);
}

std::vector<std::string>
CheckAgainstRange(const Sites& sensors, const Sites& targets, double range)
{
    const Sites& doubted = sensors.ifDegrees.empty() ? targets : sensors;
    if (doubted.ifDegrees.empty())
    {
        return {};
    }
    std::vector<Point> all = sensors.positions;
    all.insert(all.end(), targets.positions.begin(), targets.positions.end());
    const Spread spread(all);
    if (!spread.withinDegrees || spread.decimals < 2 || spread.extent == 0 ||
        range < spread.extent || spread.offset <= spread.extent)
    {
        return {};
    }
    return {RefuseDegrees(doubted,
                          "the positions span " + FormatRounded(spread.extent, 3) +
                              " beside a range of " + FormatNumber(range) + " m, as degrees would",
                          spread.decimals >= 3 && range >= 10 * spread.extent)};
}

} // namespace ns3::wsn
