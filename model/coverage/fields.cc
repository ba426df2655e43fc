// SPDX-License-Identifier: GPL-2.0-only

#include "fields.h"

#include "disc.h"
#include "split-mix.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <string>
#include <unordered_map>

namespace ns3::wsn
{

namespace
{

/** Keeps the count of all cells within 64 bits. */
constexpr double MOST_CELLS_A_SIDE = 1e9;

/** The crossings of a row of cells by a disc. This many take up to ten seconds. */
constexpr double MOST_CHORDS = 5e7;

/** The cells along one side. */
struct CellAxis
{
    CellAxis(double from, double length, double resolution)
        : start(from),
          count(static_cast<int64_t>(std::max(1.0, std::ceil(length / resolution * (1 - 1e-12))))),
          step(length / static_cast<double>(count))
    {
    }

    double GetMiddle(int64_t cell) const
    {
        return start + (static_cast<double>(cell) + 0.5) * step;
    }

    /** @return the first cell whose middle is not before the coordinate, or the count */
    int64_t FindCell(double coordinate) const
    {
        const double cell = std::ceil((coordinate - start) / step - 0.5);
        return cell > 0 ? static_cast<int64_t>(std::min(cell, static_cast<double>(count))) : 0;
    }

    double start;
    int64_t count;
    double step;
};

/** Where a row enters or leaves a disc. */
struct Crossing
{
    int64_t cell;
    uint64_t key; //!< the sensor's, or its negative
    int32_t change;
};

/** A disc, and the rows that it may touch. */
struct Span
{
    int64_t first;
    int64_t last; //!< one past
    uint32_t sensor;
};

/**
 * Adds up the cells of each set of sensors. A set is known by the sum of its sensors' random keys.
 * Among a million fields, two have the same sum with a probability of 3e-8.
 */
class FieldTally
{
  public:
    FieldTally(const CellAxis& columns, const CellAxis& rows, double z)
        : m_columns(columns),
          m_rows(rows),
          m_z(z)
    {
    }

    /** Adds the cells from `first` to before `last`, in each of some rows. */
    void Add(uint64_t set, int64_t sensors, int64_t row, int64_t rows, int64_t first, int64_t last)
    {
        if (first == last || rows == 0)
        {
            return;
        }
        Field& field = m_fields[FindPlace(set, sensors)];
        field.cells += rows * (last - first);
        if (last - first > field.widest)
        {
            field.widest = last - first;
            field.point = {m_columns.GetMiddle((first + last - 1) / 2), m_rows.GetMiddle(row), m_z};
        }
    }

    Fields GetFields(double area) const
    {
        const auto cells = static_cast<double>(m_columns.count * m_rows.count);
        Fields fields;
        for (const Field& field : m_fields)
        {
            fields.points.push_back(field.point);
            fields.areas.push_back(
                static_cast<double>(field.cells * static_cast<long double>(area) / cells));
        }
        return fields;
    }

  private:
    struct Field
    {
        int64_t cells{0};
        int64_t widest{0}; //!< its longest run in a row, whose middle is its point
        Point point;
    };

    std::size_t FindPlace(uint64_t set, int64_t sensors)
    {
        const auto [entry, fresh] = m_places.try_emplace(set, m_fields.size());
        if (fresh)
        {
            m_fields.emplace_back();
            m_links += sensors;
            if (m_fields.size() > CoverageMap::MAX_TARGETS || m_links > CoverageMap::MAX_LINKS)
            {
                throw std::invalid_argument(
                    "a coverage map holds at most a million fields and 100 million links, and this "
                    "one needs more; use a coarser --resolution or a smaller --area");
            }
        }
        return entry->second;
    }

    CellAxis m_columns;
    CellAxis m_rows;
    double m_z;
    int64_t m_links{0};
    std::unordered_map<uint64_t, std::size_t> m_places;
    std::vector<Field> m_fields;
};

/** @return the cells of a row that a disc covers, as the first and one past the last */
std::pair<int64_t, int64_t>
FindChord(const Point& sensor, double reach, const CellAxis& columns, double y, double z)
{
    const auto covers = [&](int64_t cell) {
        return cell >= 0 && cell < columns.count &&
               IsWithin(sensor, reach, {columns.GetMiddle(cell), y, z});
    };
    // A binary search settles an end where rounding has misled the formula.
    const auto settle = [&](int64_t inside, int64_t guess, int64_t outward) {
        if (covers(guess) && !covers(guess + outward))
        {
            return guess;
        }
        for (int64_t outside = outward > 0 ? columns.count : -1; outside - inside != outward;)
        {
            const int64_t middle = inside + (outside - inside) / 2;
            (covers(middle) ? inside : outside) = middle;
        }
        return inside;
    };
    const int64_t next = columns.FindCell(sensor.x);
    const int64_t inside = covers(next) ? next : next - 1;
    if (!covers(inside))
    {
        return {0, 0};
    }
    const double off = (y - sensor.y) * (y - sensor.y) + (z - sensor.z) * (z - sensor.z);
    const double half = std::sqrt(std::max(0.0, reach * reach - off));
    return {settle(inside, columns.FindCell(sensor.x - half), -1),
            settle(inside, columns.FindCell(sensor.x + half) - 1, 1) + 1};
}

bool
IsTooFine(const std::vector<double>& ranges, const Rectangle& rectangle, double resolution)
{
    double chords = 0;
    for (const double range : ranges)
    {
        chords += std::min(2 * range, rectangle.height) / resolution;
    }
    return std::max(rectangle.width, rectangle.height) / resolution > MOST_CELLS_A_SIDE ||
           chords > MOST_CHORDS;
}

void
CheckRectangle(const Rectangle& rectangle)
{
    const auto isSide = [](double length) { return length >= 1e-100 && length <= 1e100; };
    CheckFinite(rectangle.origin);
    if (!isSide(rectangle.width) || !isSide(rectangle.height))
    {
        throw std::invalid_argument("the sides of an area must be above 0 and of ordinary size");
    }
}

/** @return the discs that may touch the rectangle, by their first rows */
std::vector<Span>
ListSpans(const std::vector<Point>& sensors,
          const std::vector<double>& ranges,
          const CellAxis& rows)
{
    std::vector<Span> spans;
    for (uint32_t sensor = 0; sensor < sensors.size(); ++sensor)
    {
        const double reach = GetReach(ranges[sensor]);
        spans.push_back({std::max<int64_t>(0, rows.FindCell(sensors[sensor].y - reach) - 1),
                         std::min(rows.count, rows.FindCell(sensors[sensor].y + reach) + 1),
                         sensor});
    }
    std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) {
        return a.first < b.first;
    });
    return spans;
}

} // namespace

Fields
DivideIntoFields(const std::vector<Point>& sensors,
                 const std::vector<double>& ranges,
                 const Rectangle& rectangle,
                 double resolution)
{
    CheckDiscs(sensors, ranges);
    CheckRectangle(rectangle);
    if (!(resolution > 0) || IsTooFine(ranges, rectangle, resolution))
    {
        throw std::invalid_argument("the resolution is too fine: a side may have a billion cells, "
                                    "and the discs' diameters 50 million in all; use a coarser "
                                    "--resolution, or auto");
    }
    const CellAxis columns(rectangle.origin.x, rectangle.width, resolution);
    const CellAxis rows(rectangle.origin.y, rectangle.height, resolution);
    const double z = rectangle.origin.z;
    const std::vector<Span> spans = ListSpans(sensors, ranges, rows);

    FieldTally tally(columns, rows, z);
    std::vector<Span> active;
    std::vector<Crossing> crossings;
    auto next = spans.begin();
    for (int64_t row = 0; row < rows.count;)
    {
        const auto isOver = [&](const Span& span) { return span.last <= row; };
        for (; next != spans.end() && next->first <= row; ++next)
        {
            active.push_back(*next);
        }
        active.erase(std::remove_if(active.begin(), active.end(), isOver), active.end());
        crossings.clear();
        for (const Span& span : active)
        {
            const uint32_t sensor = span.sensor;
            const auto [first, last] = FindChord(sensors[sensor],
                                                 GetReach(ranges[sensor]),
                                                 columns,
                                                 rows.GetMiddle(row),
                                                 z);
            if (first < last)
            {
                crossings.push_back({first, Scramble(sensor + 1), 1});
                crossings.push_back({last, 0 - Scramble(sensor + 1), -1});
            }
        }
        std::sort(crossings.begin(), crossings.end(), [](const Crossing& a, const Crossing& b) {
            return a.cell < b.cell;
        });

        uint64_t set = 0;
        int64_t covering = 0;
        int64_t from = 0;
        for (const Crossing& crossing : crossings)
        {
            tally.Add(set, covering, row, 1, from, crossing.cell);
            from = crossing.cell;
            set += crossing.key;
            covering += crossing.change;
        }
        // Rows with no disc are taken all at once.
        const int64_t nextRow = !active.empty()       ? row + 1
                                : next != spans.end() ? next->first
                                                      : rows.count;
        tally.Add(0, 0, row, nextRow - row, from, columns.count);
        row = nextRow;
    }
    return tally.GetFields(rectangle.width * rectangle.height);
}

double
ChooseResolution(const std::vector<double>& ranges, const Rectangle& rectangle)
{
    CheckRectangle(rectangle);
    double least = std::min(rectangle.width, rectangle.height);
    for (const double range : ranges)
    {
        least = range > 0 ? std::min(least, range) : least;
    }
    const auto getStep = [](int step) { // 0 is 1, 1 is 2, 2 is 5, 3 is 10, and so on both ways
        const auto decade = static_cast<int>(std::floor(step / 3.0));
        const double digit = step - 3 * decade == 2 ? 5 : step - 3 * decade + 1;
        return decade >= 0 ? digit * std::pow(10.0, decade) : digit / std::pow(10.0, -decade);
    };
    int step =
        3 * static_cast<int>(std::floor(std::log10(std::max(rectangle.width, rectangle.height))));
    while (100 * getStep(step) > least * (1 + 1e-9) &&
           !IsTooFine(ranges, rectangle, getStep(step - 1)))
    {
        --step;
    }
    return getStep(step);
}

} // namespace ns3::wsn
