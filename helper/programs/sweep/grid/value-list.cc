// SPDX-License-Identifier: GPL-2.0-only

#include "value-list.h"

#include "helper/support/quantity.h"

#include <boost/algorithm/string/trim.hpp>

#include <algorithm>
#include <charconv>
#include <cstdlib>
#include <filesystem>
#include <stdexcept>

namespace ns3::wsn
{

namespace
{

constexpr const char* DIGITS = "0123456789";

/** digits / 10^places, and a unit. */
struct Decimal
{
    int64_t digits{};
    int places{};
    std::string unit;
};

[[noreturn]] void
RefuseRange(const std::string& range, const std::string& why)
{
    throw std::invalid_argument("the range " + Quote(range) + " " + why);
}

/** Splits at each separator that has no backslash before it. */
std::vector<std::string>
Split(const std::string& text, char separator)
{
    std::vector<std::string> parts(1);
    for (std::size_t i = 0; i < text.size(); ++i)
    {
        if (text[i] == separator)
        {
            parts.emplace_back();
            continue;
        }
        if (text[i] == '\\' && text[i + 1] == separator)
        {
            ++i;
        }
        parts.back() += text[i];
    }
    return parts;
}

/** An address such as 00:00:00:00:00:01 has more colons, and a TypeId name starts otherwise. */
bool
IsRange(const std::string& item)
{
    const auto colons = std::count(item.begin(), item.end(), ':');
    return colons >= 1 && colons <= 2 && item.find_first_of("+-.:0123456789") == 0;
}

void
AppendDigit(int64_t& digits, int digit, const std::string& range)
{
    if (std::abs(digits) >= 100'000'000'000'000'000)
    {
        RefuseRange(range, "needs more than 18 digits");
    }
    digits = 10 * digits + digit;
}

void
SetPlaces(Decimal& number, int places, const std::string& range)
{
    for (; number.places < places; ++number.places)
    {
        AppendDigit(number.digits, 0, range);
    }
}

Decimal
ReadDecimal(const std::string& text, const std::string& range)
{
    const std::size_t start = text.find_first_of("+-") == 0 ? 1 : 0;
    std::size_t end = std::min(text.find_first_not_of(".0123456789", start), text.size());
    const std::string figures = text.substr(start, end - start);
    if (figures.find_first_of(DIGITS) == std::string::npos ||
        figures.find('.') != figures.rfind('.'))
    {
        RefuseRange(range, "lacks a number; write FIRST:LAST:STEP");
    }
    Decimal number;
    for (const char figure : figures)
    {
        if (figure != '.')
        {
            AppendDigit(number.digits, figure - '0', range);
        }
    }
    number.digits *= text[0] == '-' ? -1 : 1;
    if (const std::size_t point = figures.find('.'); point != std::string::npos)
    {
        number.places = static_cast<int>(figures.size() - point - 1);
    }
    if (text[end] == 'e' || text[end] == 'E')
    {
        int8_t exponent = 0;
        const char* const first = &text[end + (text[end + 1] == '+' ? 2 : 1)];
        const auto [last, error] = std::from_chars(first, text.data() + text.size(), exponent);
        if (error != std::errc())
        {
            RefuseRange(range, "has an exponent that is not of ordinary size");
        }
        number.places -= exponent;
        end = last - text.data();
    }
    number.unit = boost::trim_copy(text.substr(end));
    return number;
}

std::string
Format(int64_t digits, int places)
{
    std::string text = std::to_string(std::abs(digits));
    if (places > 0)
    {
        text.insert(0, std::max(0, places + 1 - static_cast<int>(text.size())), '0');
        text.insert(text.size() - places, ".");
        text.erase(text.find_last_not_of('0') + 1);
        text.erase(text.find_last_not_of('.') + 1);
    }
    return (digits < 0 ? "-" : "") + text;
}

} // namespace

ValueList::ValueList(const std::string& text, Kind kind)
{
    const bool paths = kind == Kind::INPUT_FILE;
    const bool ranges = !paths && kind != Kind::COLUMNS && kind != Kind::LINES;
    std::error_code ignored;
    if (text.empty() || (paths && std::filesystem::exists(text, ignored)) ||
        (kind == Kind::COLUMNS && text.find("\\,") == std::string::npos))
    {
        m_items.push_back({text});
        return;
    }
    for (const std::string& typed : Split(text, ','))
    {
        const std::string item = paths ? typed : boost::trim_copy(typed);
        RefuseIf(item.empty(), "the list " + Quote(text) + " has an empty item");
        m_items.push_back(ranges && IsRange(item) ? ReadRange(item) : Item{item});
    }
}

ValueList::Item
ValueList::ReadRange(const std::string& text)
{
    const std::vector<std::string> parts = Split(text, ':');
    const auto read = [&](std::size_t i) {
        return ReadDecimal(i < parts.size() ? boost::trim_copy(parts[i]) : "", text);
    };
    Decimal first = read(0);
    Decimal last = read(1);
    Decimal step = parts.size() > 2 ? read(2) : Decimal{1, 0, last.unit};
    if (step.unit != last.unit || (first.unit != last.unit && first.digits != 0))
    {
        RefuseRange(text, "mixes units; give all of its numbers the same one");
    }
    const int places = std::max({0, first.places, last.places, step.places});
    for (Decimal* number : {&first, &last, &step})
    {
        SetPlaces(*number, places, text);
    }
    if (last.digits < first.digits)
    {
        RefuseRange(text, "runs backwards; write FIRST:LAST:STEP, with the least value first");
    }
    if (step.digits <= 0)
    {
        RefuseRange(text, "goes nowhere; its step must be above 0");
    }
    const uint64_t count = (last.digits - first.digits) / step.digits + 1;
    if (count == 1 && step.digits > last.digits)
    {
        m_notes.push_back("the range " + Quote(text) +
                          " holds one value; the order is FIRST:LAST:STEP");
    }
    return {last.unit, count, first.digits, step.digits, places};
}

double
ValueList::GetCount() const
{
    double count = 0;
    for (const Item& item : m_items)
    {
        count += static_cast<double>(item.count);
    }
    return count;
}

std::vector<std::string>
ValueList::Expand() const
{
    std::vector<std::string> values;
    for (const Item& item : m_items)
    {
        for (uint64_t i = 0; i < item.count; ++i)
        {
            const int64_t digits = item.first + static_cast<int64_t>(i) * item.step;
            values.push_back((item.step > 0 ? Format(digits, item.places) : "") + item.text);
        }
    }
    return values;
}

const std::vector<std::string>&
ValueList::GetNotes() const
{
    return m_notes;
}

} // namespace ns3::wsn
