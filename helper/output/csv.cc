// SPDX-License-Identifier: GPL-2.0-only

#include "csv.h"

#include "helper/support/printable.h"
#include "helper/support/quantity.h"

#include <boost/algorithm/string/replace.hpp>

namespace ns3::wsn
{

std::string
ToCsv(const std::string& text)
{
    std::string safe = NeedsApostrophe(text) ? "'" + text : text;
    if (safe.find_first_of(",;\"#\t\r\n") == std::string::npos)
    {
        return safe;
    }
    return '"' + boost::replace_all_copy(safe, "\"", "\"\"") + '"';
}

std::string
ToCsv(double value)
{
    return FormatNumber(value);
}

std::string
ToCsv(const Time& time)
{
    return FormatNumber(ToSeconds(time));
}

} // namespace ns3::wsn
