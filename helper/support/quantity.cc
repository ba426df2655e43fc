// SPDX-License-Identifier: GPL-2.0-only

#include "quantity.h"

#include "model/clock-span.h"
#include "printable.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <initializer_list>
#include <optional>
#include <stdexcept>
#include <type_traits>
#include <vector>

namespace ns3::wsn
{

namespace
{

/** A unit is factor x 10^exponent of the SI unit. */
struct Unit
{
    std::string_view name;
    int exponent{0};
    long double factor{1};
};

[[noreturn]] void
Refuse(std::string_view text, const std::string& why)
{
    throw std::invalid_argument(Quote(text) + " " + why);
}

/** Reads the number at the front of the text. @return the rest */
std::string_view
ReadNumber(std::string_view text, double& value)
{
    const bool plus = text.size() > 1 && text[0] == '+' && text[1] != '-';
    const std::string_view digits = text.substr(plus ? 1 : 0);
    const LeadingNumber number = ReadLeadingNumber(digits);
    if (number.size == 0)
    {
        Refuse(text, "is not a number");
    }
    if (!std::isfinite(number.value))
    {
        Refuse(text, "is not a finite number of ordinary size");
    }
    value = number.value + 0.0; // -0 becomes 0
    return digits.substr(number.size);
}

/** @return the value in the SI unit, rounded only once where the unit is a power of ten */
template <typename Real = double>
Real
ParseQuantity(std::string_view text, std::initializer_list<Unit> units)
{
    double value = 0;
    std::string_view name = ReadNumber(text, value);
    name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
    if (value < 0)
    {
        Refuse(text, "is negative");
    }
    if (name.empty())
    {
        return std::is_same_v<Real, double> ? value : MovePoint<Real>(value, 0);
    }
    std::string names;
    for (const Unit& unit : units)
    {
        if (unit.name == name)
        {
            const long double result = MovePoint<long double>(value, unit.exponent) * unit.factor;
            if (!std::isfinite(static_cast<double>(result)))
            {
                Refuse(text, "is too large");
            }
            return unit.factor == 1 ? MovePoint<Real>(value, unit.exponent)
                                    : static_cast<Real>(result);
        }
        names += (names.empty() ? "" : ", ") + std::string(unit.name);
    }
    Refuse(text, "is not a number with one of the units " + names);
}

/** @return two or three lengths, which may be negative; nothing if the text is not that */
std::optional<Point>
ReadPoint(std::string_view text, const char* separators)
{
    std::vector<double> values;
    try
    {
        for (std::size_t from = 0; from <= text.size();)
        {
            const std::size_t to = std::min(text.find_first_of(separators, from), text.size());
            values.push_back(ParseCoordinate(text.substr(from, to - from)));
            from = to + 1;
        }
    }
    catch (const std::invalid_argument&)
    {
        return std::nullopt;
    }
    if (values.size() < 2 || values.size() > 3)
    {
        return std::nullopt;
    }
    return Point{values[0], values[1], values.size() == 3 ? values[2] : 0};
}

} // namespace

std::string
Quote(std::string_view text)
{
    constexpr std::size_t LONGEST = 200;
    std::string shown(text.substr(0, LONGEST));
    std::replace_if(
        shown.begin(),
        shown.end(),
        [](unsigned char c) { return c < ' ' || c == 0x7F; },
        '?');
    return "'" + MakePrintable(shown) + (text.size() > LONGEST ? "...'" : "'");
}

bool
StartsAsNumber(std::string_view text)
{
    return text.find_first_of("+-.0123456789") == 0;
}

double
ParseNumber(std::string_view text)
{
    double value = 0;
    if (!ReadNumber(text, value).empty())
    {
        const bool comma = text.find(',') != std::string_view::npos;
        Refuse(text, comma ? "is not a number; write decimals with a point" : "is not a number");
    }
    return value;
}

double
ParseNumber(std::string_view text, double min, double max)
{
    const double value = ParseNumber(text);
    if (value < min)
    {
        Refuse(text, "is too small; the least is " + FormatNumber(min));
    }
    if (value > max)
    {
        Refuse(text, "is too large; the most is " + FormatNumber(max));
    }
    return value;
}

uint64_t
ParseCount(std::string_view text, uint64_t min, uint64_t max)
{
    uint64_t count = 0;
    const char* const last = text.data() + text.size();
    const auto [end, error] = std::from_chars(text.data(), last, count);
    if (error != std::errc() || end != last)
    {
        constexpr double EXACT = 0x1p53;
        const double value =
            ParseNumber(text, static_cast<double>(min), std::min(static_cast<double>(max), EXACT));
        if (value != std::floor(value))
        {
            Refuse(text, "is not a whole number");
        }
        count = static_cast<uint64_t>(value);
    }
    if (count < min)
    {
        Refuse(text, "is too small; the least is " + std::to_string(min));
    }
    if (count > max)
    {
        Refuse(text, "is too large; the most is " + std::to_string(max));
    }
    return count;
}

bool
ParseFlag(std::string_view text)
{
    const std::string word = ToLower(text);
    if (word == "false" || word == "0")
    {
        return false;
    }
    if (!word.empty() && word != "true" && word != "1")
    {
        Refuse(text, "is neither true nor false");
    }
    return true;
}

double
ParseMeters(std::string_view text)
{
    return ParseQuantity(text, {{"m"}, {"mm", -3}, {"cm", -2}, {"km", 3}, {"ft", -4, 3048}});
}

double
ParseCoordinate(std::string_view text)
{
    double value = 0;
    if (ReadNumber(text, value).empty())
    {
        return value;
    }
    return text[0] == '-' ? 0 - ParseMeters(text.substr(1)) : ParseMeters(text);
}

double
ParseVolts(std::string_view text)
{
    const double volts = ParseQuantity(text, {{"V"}, {"mV", -3}});
    if (!std::isnormal(volts))
    {
        Refuse(text, "is not above 0");
    }
    return volts;
}

double
ParseAmperes(std::string_view text)
{
    return ParseQuantity(text, {{"A"}, {"mA", -3}, {"uA", -6}, {"\u00B5A", -6}, {"nA", -9}});
}

double
ParseWatts(std::string_view text)
{
    return ParseQuantity(text, {{"W"}, {"mW", -3}, {"uW", -6}, {"\u00B5W", -6}, {"nW", -9}});
}

double
ParseDbm(std::string_view text, double min, double max)
{
    double value = 0;
    const std::string_view unit = ReadNumber(text, value);
    if (!unit.empty() && unit != "dBm" && unit != " dBm")
    {
        Refuse(text, "is not a number of dBm");
    }
    return ParseNumber(text.substr(0, text.size() - unit.size()), min, max);
}

double
ParseJoules(std::string_view text, double volts)
{
    const long double ampereHour = 3600 * MovePoint<long double>(volts, 0);
    return ParseQuantity(text,
                         {{"J"},
                          {"mJ", -3},
                          {"uJ", -6},
                          {"\u00B5J", -6},
                          {"nJ", -9},
                          {"kJ", 3},
                          {"mAh", -3, ampereHour},
                          {"Ah", 0, ampereHour},
                          {"mWh", -3, 3600},
                          {"Wh", 0, 3600}});
}

Time
ParseTime(std::string_view text)
{
    const auto seconds = ParseQuantity<long double>(text,
                                                    {{"ns", -9},
                                                     {"us", -6},
                                                     {"ms", -3},
                                                     {"s"},
                                                     {"min", 0, 60},
                                                     {"h", 0, 3600},
                                                     {"d", 0, 86400},
                                                     {"y", 0, 365 * 86400}});
    const long double steps = seconds * Seconds(1).GetTimeStep();
    if (steps >= static_cast<long double>(Time::Max().GetTimeStep()))
    {
        Refuse(text, "is past the end of ns-3's clock, which runs for " + DescribeClockSpan());
    }
    return TimeStep(std::llround(steps));
}

Point
ParseArea(std::string_view text)
{
    const std::optional<Point> area = ReadPoint(text, "xX");
    if (!area || area->x <= 0 || area->y <= 0 || area->z < 0)
    {
        Refuse(text, "is not an area such as 500x500, or a volume such as 500x500x20");
    }
    return *area;
}

Point
ParsePosition(std::string_view text)
{
    const std::optional<Point> position = ReadPoint(text, "xX,");
    if (!position)
    {
        Refuse(text, "is not a position such as 20x15 or 20x15x3");
    }
    return *position;
}

std::string
FormatAmperes(double amperes)
{
    if (amperes == 0 || amperes >= 1)
    {
        return FormatNumber(amperes) + "A";
    }
    return amperes < 1e-3 ? FormatNumber(MovePoint<double>(amperes, 6)) + "uA"
                          : FormatNumber(MovePoint<double>(amperes, 3)) + "mA";
}

std::string
FormatTime(const Time& time)
{
    const int64_t hour = Hours(1).GetTimeStep();
    return time.GetTimeStep() % hour == 0 ? std::to_string(time.GetTimeStep() / hour) + "h"
                                          : FormatNumber(ToSeconds(time)) + "s";
}

std::string
FormatPoint(const Point& point)
{
    return FormatNumber(point.x) + "x" + FormatNumber(point.y) +
           (point.z != 0 ? "x" + FormatNumber(point.z) : "");
}

double
ToSeconds(const Time& time)
{
    const int64_t steps = time.GetTimeStep();
    const int64_t perSecond = Seconds(1).GetTimeStep();
    // Going through long double rounds twice, so it is kept for what a double cannot hold.
    if (std::abs(steps) <= int64_t{1} << 53)
    {
        return static_cast<double>(steps) / static_cast<double>(perSecond);
    }
    return static_cast<double>(static_cast<long double>(steps) / perSecond);
}

} // namespace ns3::wsn
