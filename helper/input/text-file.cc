// SPDX-License-Identifier: GPL-2.0-only

#include "text-file.h"

#include "helper/support/prose.h"
#include "helper/support/quantity.h"

#include <algorithm>

namespace ns3::wsn
{

bool
TakeLine(TextLine& rest, TextLine& line)
{
    if (rest.text.empty())
    {
        return false;
    }
    line = {rest.text.substr(0, rest.text.find('\n')), rest.number++};
    rest.text.remove_prefix(std::min(line.text.size() + 1, rest.text.size()));
    return true;
}

std::vector<std::string_view>
SplitWords(std::string_view text, std::string_view gaps)
{
    constexpr std::string_view NO_BREAK = "\u00A0";
    const bool spaces = gaps.find(' ') != std::string_view::npos;
    std::vector<std::string_view> words;
    for (std::size_t from = 0, at = 0; at <= text.size();)
    {
        const bool wide = spaces && text.substr(at, NO_BREAK.size()) == NO_BREAK;
        if (!wide && at < text.size() && gaps.find(text[at]) == std::string_view::npos)
        {
            ++at;
            continue;
        }
        if (at > from)
        {
            words.push_back(text.substr(from, at - from));
        }
        from = at += wide ? NO_BREAK.size() : 1;
    }
    return words;
}

void
TextFile::ChooseLines()
{
    if (!options.lines)
    {
        return;
    }
    const auto [first, last] = *options.lines;
    TextLine rest{text};
    for (TextLine line; rest.number <= last.value_or(first);)
    {
        if (!TakeLine(rest, line))
        {
            throw std::invalid_argument(SpellLines(options.lines) + " goes past the end of " +
                                        Quote(path) + ", which has " +
                                        CountOf(rest.number - 1, unit));
        }
        start = line.number == first ? line.text.data() - text.data() : start;
    }
    text.resize(text.size() - (last ? rest.text.size() : 0));
}

TextLine
TextFile::GetChosenLines() const
{
    return {std::string_view(text).substr(start), options.lines.value_or(LineRange()).first};
}

std::string
TextFile::At(std::size_t line, const std::string& what) const
{
    return AtLine(path, line, what, unit);
}

void
TextFile::Fail(std::size_t line, const std::string& why) const
{
    throw std::invalid_argument(At(line, why));
}

void
TextFile::RefuseIf(bool fault, const std::string& what) const
{
    wsn::RefuseIf(fault, Quote(path) + " " + what);
}

std::string
TextFile::SpellColumns(const std::vector<std::string>& names) const
{
    return "--" + kind + "Columns" + (names.empty() ? "" : "=" + FormatColumns(names));
}

std::string
TextFile::SpellLines(const std::optional<LineRange>& lines) const
{
    return "--" + kind + "Lines" + (lines ? "=" + FormatLines(*lines) : "");
}

std::string
AtLine(const std::string& path, std::size_t line, const std::string& what, const char* unit)
{
    return Quote(path) + ", " + unit + " " + std::to_string(line) + ": " + what;
}

std::size_t
FindLine(std::string_view text, std::size_t byte)
{
    return 1 + std::count(text.begin(), text.begin() + std::min(byte, text.size()), '\n');
}

} // namespace ns3::wsn
