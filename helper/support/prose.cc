// SPDX-License-Identifier: GPL-2.0-only

#include "prose.h"

#include "quantity.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <locale>
#include <sstream>
#include <utility>

namespace ns3::wsn
{

namespace
{

std::string
Format(double value, int precision, bool fixed)
{
    std::ostringstream text;
    text.imbue(std::locale::classic());
    text.precision(precision);
    text << (fixed ? std::fixed : std::defaultfloat) << value;
    return text.str();
}

} // namespace

std::string
FormatRounded(double value, int digits)
{
    return Format(value, digits, false);
}

std::string
FormatFixed(double value, int decimals)
{
    return Format(value, decimals, true);
}

std::string
CountOf(uint64_t count, const std::string& noun)
{
    return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

std::string
ListFirstFew(std::size_t count, const std::function<std::string(std::size_t)>& name)
{
    const std::size_t named = std::min<std::size_t>(count, 5);
    std::string text;
    for (std::size_t i = 0; i < named; ++i)
    {
        text.append(i > 0 ? ", " : "").append(name(i));
    }
    return count > named ? text + " and " + std::to_string(count - named) + " more" : text;
}

ShownUnit
ChooseTimeUnit(double seconds)
{
    for (const ShownUnit& unit : {ShownUnit{86400, "days"}, ShownUnit{3600, "hours"}})
    {
        if (seconds >= 2 * unit.size)
        {
            return unit;
        }
    }
    return seconds > 0 && seconds < 1 ? ShownUnit{1e-3, "ms"} : ShownUnit{1, "seconds"};
}

std::string
DescribeDuration(const Time& time)
{
    const double seconds = ToSeconds(time);
    constexpr std::array<std::pair<double, const char*>, 3> UNITS{
        {{86400, " d"}, {3600, " h"}, {1, " s"}}};
    for (const auto& [size, name] : UNITS)
    {
        if (seconds >= size)
        {
            return FormatRounded(seconds / size, 6) + name;
        }
    }
    return seconds > 0 ? FormatRounded(seconds * 1000, 6) + " ms" : "0 s";
}

std::string
DescribeWait(double seconds)
{
    const auto whole = [](double value) { return std::to_string(std::llround(std::ceil(value))); };
    if (seconds < 100)
    {
        return whole(seconds) + " s";
    }
    return seconds < 5 * 3600 ? whole(seconds / 60) + " min" : whole(seconds / 3600) + " h";
}

} // namespace ns3::wsn
