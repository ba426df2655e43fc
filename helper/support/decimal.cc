// SPDX-License-Identifier: GPL-2.0-only

// The C library does the rounding. Only its decimal point depends on the locale, so it is given
// none, and the one that it prints is passed over.

#include "decimal.h"

#include "printable.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <type_traits>

namespace ns3::wsn
{

namespace
{

/** A whole number times a power of ten. */
struct Decimal
{
    std::string digits;
    int64_t exponent{0};

    template <typename Real>
    Real ToBinary() const
    {
        const std::string text = digits + 'e' + std::to_string(exponent);
        if constexpr (std::is_same_v<Real, double>)
        {
            return std::strtod(text.c_str(), nullptr);
        }
        else
        {
            return std::strtold(text.c_str(), nullptr);
        }
    }
};

/** Takes the digits off the front of the text. */
std::string_view
TakeDigits(std::string_view& text)
{
    const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
    text.remove_prefix(digits.size());
    return digits;
}

/** Takes the character off the front of the text. @return whether it was there */
bool
TakeCharacter(std::string_view& text, char character)
{
    const bool there = !text.empty() && text.front() == character;
    text.remove_prefix(there ? 1 : 0);
    return there;
}

/** Takes the likes of e-7 off the front of the text. @return 0 if there is none */
int64_t
TakeExponent(std::string_view& text)
{
    std::string_view rest = text;
    if (!TakeCharacter(rest, 'e') && !TakeCharacter(rest, 'E'))
    {
        return 0;
    }
    const bool negative = !TakeCharacter(rest, '+') && TakeCharacter(rest, '-');
    constexpr int64_t BEYOND_ANY_TEXT = int64_t{1} << 50;
    int64_t exponent = 0;
    for (const char digit : TakeDigits(rest))
    {
        exponent = std::min(exponent * 10 + (digit - '0'), BEYOND_ANY_TEXT);
        text = rest;
    }
    return negative ? -exponent : exponent;
}

/** @return the nearest decimal of so many digits to a finite size */
Decimal
RoundToDigits(double size, int count)
{
    std::array<char, 48> buffer{};
    std::snprintf(buffer.data(), buffer.size(), "%.*e", count - 1, size);
    const std::string_view text = buffer.data();
    const std::size_t e = text.rfind('e');
    std::string_view exponent = text.substr(e);
    Decimal decimal{{text.front()}, TakeExponent(exponent) - (count - 1)};
    decimal.digits.append(text.substr(e - (count - 1), count - 1));
    return decimal;
}

/** @return the shortest decimal that reads back as a finite size, but perhaps with zeros after */
Decimal
FindPaddedShortest(double size)
{
    using Limits = std::numeric_limits<double>;
    if (size < 0x1p53 && size == std::floor(size))
    {
        return {std::to_string(static_cast<uint64_t>(size)), 0};
    }
    // Any decimal of digits10 digits survives the way through a normal double.
    for (int count = std::isnormal(size) ? Limits::digits10 : 1; count < Limits::max_digits10;
         ++count)
    {
        Decimal decimal = RoundToDigits(size, count);
        // Doubles are twice as far apart above a power of two as below it, so there the decimal
        // above may read back where the nearer one below does not.
        int power = 0;
        if (std::frexp(size, &power) == 0.5 && decimal.ToBinary<double>() < size)
        {
            decimal.digits = std::to_string(std::stoull(decimal.digits) + 1);
        }
        if (decimal.ToBinary<double>() == size)
        {
            return decimal;
        }
    }
    return RoundToDigits(size, Limits::max_digits10);
}

/** @return the shortest form of a finite size */
std::string
WriteSize(double size)
{
    auto [digits, exponent] = FindPaddedShortest(size);
    for (; digits.size() > 1 && digits.back() == '0'; ++exponent)
    {
        digits.pop_back();
    }
    const int64_t beforePoint = static_cast<int64_t>(digits.size()) + exponent;
    if (size != 0 && (size < 1e-6 || size >= 1e16))
    {
        const int64_t power = std::abs(beforePoint - 1);
        digits.insert(1, digits.size() > 1 ? "." : "");
        return digits + (size < 1 ? "e-" : "e+") + (power < 10 ? "0" : "") + std::to_string(power);
    }
    if (exponent >= 0)
    {
        return digits.append(exponent, '0');
    }
    return beforePoint > 0 ? digits.insert(beforePoint, ".")
                           : "0." + std::string(-beforePoint, '0') + digits;
}

} // namespace

LeadingNumber
ReadLeadingNumber(std::string_view text)
{
    constexpr double NO_DOUBLE = std::numeric_limits<double>::quiet_NaN();
    std::string_view rest = text;
    const bool negative = TakeCharacter(rest, '-');
    const std::string_view start = rest.substr(0, 3);
    Decimal decimal{std::string(TakeDigits(rest))};
    const std::string_view fraction = TakeCharacter(rest, '.') ? TakeDigits(rest) : "";
    if (decimal.digits.append(fraction).empty())
    {
        const std::string word = ToLower(start);
        return word == "inf" || word == "nan" ? LeadingNumber{negative ? 4U : 3U, NO_DOUBLE}
                                              : LeadingNumber{};
    }
    decimal.exponent = TakeExponent(rest) - static_cast<int64_t>(fraction.size());
    const auto size = decimal.ToBinary<double>();
    const bool vanished = size == 0 && decimal.digits.find_first_not_of('0') != std::string::npos;
    return {text.size() - rest.size(), vanished ? NO_DOUBLE : negative ? -size : size};
}

std::string
FormatNumber(double value)
{
    const std::string size = std::isfinite(value) ? WriteSize(std::abs(value))
                             : std::isnan(value)  ? "nan"
                                                  : "inf";
    return (std::signbit(value) ? "-" : "") + size;
}

template <typename Real>
Real
MovePoint(double value, int places)
{
    Decimal decimal = FindPaddedShortest(std::abs(value));
    decimal.exponent += places;
    return std::copysign(decimal.ToBinary<Real>(), static_cast<Real>(value));
}

template double MovePoint<double>(double value, int places);
template long double MovePoint<long double>(double value, int places);

} // namespace ns3::wsn
