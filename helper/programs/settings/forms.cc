// SPDX-License-Identifier: GPL-2.0-only

#include "forms.h"

#include "helper/support/quantity.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>

namespace ns3::wsn
{

Form<double>
NumberFrom(double least, double most)
{
    return Plain<double>(Kind::NUMBER, [=](Text text) { return ParseNumber(text, least, most); });
}

Form<double>
LevelFrom(double least, double most)
{
    return Plain<double>(Kind::LEVEL, [=](Text text) { return ParseDbm(text, least, most); });
}

Form<uint64_t>
CountFrom(uint64_t least, uint64_t most)
{
    return Plain<uint64_t>(Kind::NUMBER, [=](Text text) { return ParseCount(text, least, most); });
}

Form<uint64_t>
CountOr(Text word, uint64_t meaning, uint64_t most)
{
    const auto parse = [=](Text text) {
        if (text == word)
        {
            return meaning;
        }
        RequireNumber(text, "a number, or " + word);
        return ParseCount(text, 1, most);
    };
    return {Kind::NUMBER, parse, [=](uint64_t n) { return n == meaning ? Json(word) : Json(n); }};
}

Form<Time>
Span(Text word)
{
    const auto parse = [=](Text text) {
        if (!word.empty())
        {
            if (text == word)
            {
                return Time(0);
            }
            RequireNumber(text, "a time such as 10s, or " + word);
        }
        const Time time = ParseTime(text);
        RefuseIf(time.IsZero(), Quote(text) + " is too short; the least is 1ns");
        return time;
    };
    return {Kind::TIME, parse, [=](const Time& t) { return t.IsZero() ? word : FormatTime(t); }};
}

Form<bool>
Switch()
{
    return {Kind::FLAG, ParseFlag, [](bool on) { return on ? "true" : "false"; }};
}

Form<std::string>
OneOf(const std::vector<std::string>& names)
{
    return Plain<std::string>(Kind::WORD, [=](Text text) {
        RefuseIf(std::find(names.begin(), names.end(), text) == names.end(),
                 Quote(text) + " is unknown; the valid names are " + boost::join(names, ", "));
        return text;
    });
}

Form<std::string>
PathOf(Kind kind)
{
    return Plain<std::string>(kind, [](Text text) {
        return text.empty() ? throw std::invalid_argument("the path is empty") : text;
    });
}

void
RequireNumber(Text text, Text valid)
{
    RefuseIf(!StartsAsNumber(text), Quote(text) + " is unknown; give " + valid);
}

} // namespace ns3::wsn
