// SPDX-License-Identifier: GPL-2.0-only

#include "number-style.h"

#include "helper/support/decimal.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/predicate.hpp>
#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr std::string_view MINUS_SIGN = "\u2212";

std::size_t
CountDigits(std::string_view text)
{
    return std::find_if_not(text.begin(), text.end(), IsDigit) - text.begin();
}

/** @return the size of the space or apostrophe in front, if three digits follow it; or 0 */
std::size_t
MeasureGap(std::string_view digits)
{
    constexpr std::array<std::string_view, 5> GAPS{" ", "'", "\u00A0", "\u202F", "\u2019"};
    for (const std::string_view gap : GAPS)
    {
        if (boost::starts_with(digits, gap) && CountDigits(digits.substr(gap.size())) == 3)
        {
            return gap.size();
        }
    }
    return 0;
}

/** A cell, taken apart. */
struct Numeral
{
    explicit Numeral(std::string_view cell);

    std::string_view sign;
    std::string_view whole;    //!< with whatever stands between thousands
    std::string_view fraction; //!< after the mark
    std::string_view rest;     //!< an exponent, a unit or junk
    char mark{0};              //!< the last point or comma
    char thousands{0};         //!< the point or comma before that
    bool doubtful{false};      //!< whether the mark could stand between thousands
};

Numeral::Numeral(std::string_view cell)
{
    const bool typographic = boost::starts_with(cell, MINUS_SIGN);
    sign = typographic ? "-" : cell.substr(0, cell.find_first_of("+-") == 0 ? 1 : 0);
    cell.remove_prefix(typographic ? MINUS_SIGN.size() : sign.size());
    const auto isMark = [&](std::size_t at) {
        return at < cell.size() && (cell[at] == '.' || cell[at] == ',');
    };
    std::size_t end = CountDigits(cell);
    const bool leads = end >= 1 && end <= 3 && cell[0] != '0';
    for (std::size_t gap = 0; leads && (gap = MeasureGap(cell.substr(end))) > 0;)
    {
        end += gap + 3;
    }
    // Marks count as thousands only before the other mark: 21.512.345 is a mangled 21.512345.
    std::size_t grouped = end;
    while (leads && isMark(grouped) && cell[grouped] == cell[end] &&
           CountDigits(cell.substr(grouped + 1)) == 3)
    {
        grouped += 4;
    }
    if (grouped > end && isMark(grouped) && cell[grouped] != cell[end])
    {
        thousands = cell[end];
        end = grouped;
    }
    whole = cell.substr(0, end);
    if (isMark(end))
    {
        mark = cell[end];
        fraction = cell.substr(end + 1, CountDigits(cell.substr(end + 1)));
        end += 1 + fraction.size();
    }
    rest = cell.substr(end);
    doubtful = leads && whole.size() <= 3 && fraction.size() == 3 && rest.find_first_of("eE") != 0;
}

std::size_t
GetSlot(char mark)
{
    return mark == ',' ? 1 : 0;
}

} // namespace

bool
LooksNumeric(std::string_view cell)
{
    const Numeral numeral(cell);
    std::string_view rest = numeral.rest;
    if (rest.size() > 1 && (rest[0] == 'e' || rest[0] == 'E'))
    {
        rest.remove_prefix(rest[1] == '+' || rest[1] == '-' ? 2 : 1);
        return !numeral.whole.empty() && IsDigits(rest);
    }
    rest = rest.substr(boost::starts_with(rest, " ") ? 1 : 0);
    const bool unit = rest == "m" || boost::ends_with(rest, "J") || boost::ends_with(rest, "Ah") ||
                      boost::ends_with(rest, "Wh");
    return (rest.empty() || (unit && rest.size() <= 3)) &&
           (!numeral.fraction.empty() || (!numeral.whole.empty() && numeral.mark != ','));
}

std::optional<double>
ReadPlainNumber(std::string_view cell)
{
    std::string text(cell);
    std::replace(text.begin(), text.end(), ',', '.');
    const auto [size, value] = ReadLeadingNumber(text);
    const bool read = size > 0 && size == text.size() && std::isfinite(value);
    return read ? std::optional(value) : std::nullopt;
}

bool
IsDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool
IsDigits(std::string_view cell)
{
    return !cell.empty() && CountDigits(cell) == cell.size();
}

bool
HasDigit(std::string_view cell)
{
    return std::any_of(cell.begin(), cell.end(), IsDigit);
}

NumberStyle::NumberStyle(char separator)
    : m_separator(separator)
{
}

void
NumberStyle::Observe(std::string_view cell)
{
    const Numeral numeral(cell);
    m_whole = m_whole || numeral.mark == 0;
    if (numeral.mark != 0)
    {
        Use& use = m_uses[GetSlot(numeral.mark)];
        (numeral.doubtful ? use.doubtful : use.decimal) = true;
    }
    if (numeral.thousands != 0)
    {
        m_uses[GetSlot(numeral.thousands)].thousands = true;
    }
}

bool
NumberStyle::IsDecimal(char mark) const
{
    const Use& own = m_uses[GetSlot(mark)];
    const Use& other = m_uses[1 - GetSlot(mark)];
    if (own.decimal || other.decimal)
    {
        return !other.decimal;
    }
    const bool semicolons = m_separator == ';';
    return mark == '.' ? !semicolons || !m_whole : semicolons && !other.doubtful;
}

bool
NumberStyle::IsThousands(char mark) const
{
    return !m_uses[GetSlot(mark)].decimal && m_uses[1 - GetSlot(mark)].decimal;
}

bool
NumberStyle::IsGuess(std::string_view cell) const
{
    const Numeral numeral(cell);
    const Use& use = m_uses[GetSlot(numeral.mark)];
    // Spreadsheets of any locale write tabs.
    const bool local = m_separator == ';' || (m_separator == '\t' && m_whole);
    return numeral.doubtful && !use.decimal && !use.thousands &&
           (local || IsThousands(numeral.mark));
}

std::string
NumberStyle::Normalize(std::string_view cell) const
{
    const Numeral numeral(cell);
    if (HasDigit(numeral.rest) && numeral.rest.find_first_of("eE") != 0)
    {
        throw std::invalid_argument(Quote(cell) + " is not a number");
    }
    std::string text(numeral.sign);
    std::copy_if(numeral.whole.begin(), numeral.whole.end(), std::back_inserter(text), IsDigit);
    const std::string fraction(numeral.fraction);
    const bool thousands = numeral.doubtful && IsThousands(numeral.mark);
    if (numeral.doubtful && !thousands && !IsDecimal(numeral.mark))
    {
        throw std::invalid_argument(Quote(cell) + " could be " + text + "." + fraction + " or " +
                                    text + fraction +
                                    "; save the numbers with no mark between thousands, or with "
                                    "more or fewer than three decimals");
    }
    text.append(numeral.mark != 0 && !thousands ? "." : "").append(fraction);
    return text + boost::replace_all_copy(std::string(numeral.rest), "\u00A0", " ");
}

} // namespace ns3::wsn
