// SPDX-License-Identifier: GPL-2.0-only

#include "document.h"

#include "helper/support/printable.h"

#include <boost/algorithm/string/predicate.hpp>

#include <algorithm>

namespace ns3::wsn
{

namespace
{

std::string_view
SkipBlanks(std::string_view text)
{
    return text.substr(std::min(text.find_first_not_of(" \t\n"), text.size()));
}

} // namespace

bool
IsJson(const TextFile& file)
{
    const std::string_view text = SkipBlanks(file.text);
    const std::string_view next = SkipBlanks(text.substr(text.empty() ? 0 : 1)).substr(0, 1);
    return (boost::starts_with(text, "{") && (next == "\"" || next == "}")) ||
           (boost::starts_with(text, "[") && (next == "{" || next == "[" || next == "]"));
}

bool
IsXml(const TextFile& file)
{
    const std::string_view text = SkipBlanks(file.text);
    if (!boost::starts_with(text, "<"))
    {
        return false;
    }
    const std::string tag = ToLower(text.substr(1, text.find_first_of(" \t\n>") - 1).substr(0, 50));
    const std::string name = tag.substr(tag.find(':') + 1);
    return tag.find_first_of("?!") == 0 || name == "gpx" || name == "kml" || name == "simconf" ||
           boost::ends_with(text.substr(0, text.find_last_not_of(" \t\n") + 1), "</" + tag + ">");
}

void
CheckDocumentSize(const TextFile& file)
{
    file.RefuseIf(file.text.size() > std::size_t{128} << 20,
                  "is larger than 128 MiB, the most for JSON and XML; export its points as CSV");
}

void
CheckNesting(const TextFile& file, std::size_t byte, std::size_t depth)
{
    if (depth > MOST_NESTING)
    {
        file.Fail(FindLine(file.text, byte),
                  "this is nested more than " + std::to_string(MOST_NESTING) + " deep");
    }
}

} // namespace ns3::wsn
