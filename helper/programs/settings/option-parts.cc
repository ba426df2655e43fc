// SPDX-License-Identifier: GPL-2.0-only

#include "option-parts.h"

#include "helper/support/quantity.h"

#include <boost/algorithm/string/join.hpp>

#include <algorithm>

namespace ns3::wsn
{

std::string
Choose(const std::string& text, const std::vector<std::string>& names)
{
    if (std::find(names.begin(), names.end(), text) == names.end())
    {
        throw std::invalid_argument(Quote(text) + " is unknown; the valid names are " +
                                    boost::join(names, ", "));
    }
    return text;
}

void
RequireNumber(const std::string& text, const std::string& valid)
{
    if (!StartsAsNumber(text))
    {
        throw std::invalid_argument(Quote(text) + " is unknown; give " + valid);
    }
}

TimeValue
ParseSpan(const std::string& text)
{
    const Time time = ParseTime(text);
    if (time.IsZero())
    {
        throw std::invalid_argument(Quote(text) + " is too short; the least is 1ns");
    }
    return time;
}

TimeValue
ParseSpanOr(const std::string& word, const std::string& text)
{
    if (text == word)
    {
        return Time(0);
    }
    RequireNumber(text, "a time such as 10s, or " + word);
    return ParseSpan(text);
}

std::string
ParsePath(const std::string& text)
{
    if (text.empty())
    {
        throw std::invalid_argument("the path is empty");
    }
    return text;
}

} // namespace ns3::wsn
