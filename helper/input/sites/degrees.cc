// SPDX-License-Identifier: GPL-2.0-only

#include "degrees.h"

#include "helper/support/quantity.h"

#include <boost/algorithm/string.hpp>

#include <cmath>
#include <stdexcept>
#include <vector>

namespace ns3::wsn
{

namespace
{

/** @param letters for the positive and the negative side. @return nothing if it is no angle */
std::optional<double>
ReadAngle(std::string_view typed, std::string_view letters)
{
    std::string text(typed);
    for (const char* sign : {"\u00B0", "\u00BA", "\u2032", "\u2033", "\u2019", "\u201D", "'", "\""})
    {
        boost::replace_all(text, sign, " ");
    }
    boost::replace_all(text, "\u2212", "-");
    boost::replace_all(text, ",", ".");
    bool negative = boost::starts_with(text, "-");
    const std::size_t letter = text.find_first_of(letters);
    if (letter != std::string::npos && (letter == 0 || letter + 1 == text.size()))
    {
        negative = text[letter] == letters[1];
        text.erase(letter, 1);
    }
    else if (negative)
    {
        text.erase(0, 1);
    }
    boost::trim_if(text, boost::is_any_of(" "));
    std::vector<std::string> parts;
    boost::split(parts, text, boost::is_any_of(" :"), boost::token_compress_on);

    double degrees = 0;
    double perDegree = 1;
    for (const std::string& part : parts)
    {
        const double value = ParseNumber(part);
        const bool last = &part == &parts.back();
        if (part[0] == '-' || parts.size() > 3 || (perDegree > 1 && value >= 60) ||
            (!last && value != std::floor(value)))
        {
            return std::nullopt;
        }
        degrees += value / perDegree;
        perDegree *= 60;
    }
    return negative ? 0 - degrees : degrees;
}

double
ParseAngle(std::string_view text, std::string_view letters, double least, double most)
{
    std::optional<double> degrees;
    try
    {
        degrees = ReadAngle(text, letters);
    }
    catch (const std::invalid_argument&)
    {
        degrees.reset();
    }
    if (!degrees || *degrees < least || *degrees > most)
    {
        throw std::invalid_argument(Quote(text) + " is not an angle from " + FormatNumber(least) +
                                    " to " + FormatNumber(most) + " degrees");
    }
    return *degrees;
}

} // namespace

double
ParseLatitude(std::string_view text)
{
    return ParseAngle(text, "NS", -90, 90);
}

double
ParseLongitude(std::string_view text)
{
    return ParseAngle(text, "EW", -180, 360);
}

std::optional<Location>
ParseLocation(std::string_view text)
{
    if (text.find_first_of("NS") == std::string_view::npos)
    {
        return std::nullopt;
    }
    std::vector<std::string> parts;
    boost::split(parts, text, boost::is_any_of("xX,"));
    RefuseIf(parts.size() < 2 || parts.size() > 3,
             Quote(text) + " is not a location such as 37.87Nx122.27W");
    return Location{ParseLatitude(parts[0]),
                    ParseLongitude(parts[1]),
                    parts.size() == 3 ? ParseCoordinate(parts[2]) : 0};
}

std::string
FormatLocation(const Location& location)
{
    return FormatNumber(std::abs(location.latitude)) + (location.latitude < 0 ? "Sx" : "Nx") +
           FormatNumber(std::abs(location.longitude)) + (location.longitude < 0 ? "W" : "E") +
           (location.z != 0 ? "x" + FormatNumber(location.z) : "");
}

} // namespace ns3::wsn
