// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_CSV_H
#define WSN_CSV_H

#include "ns3/nstime.h"

#include <optional>
#include <ostream>
#include <string>

namespace ns3::wsn
{

/**
 * Quotes a user's text as CSV needs. Text that a spreadsheet would run as a formula gets a
 * leading apostrophe.
 */
std::string ToCsv(const std::string& text);

std::string ToCsv(double value);
std::string ToCsv(uint32_t value);
std::string ToCsv(uint64_t value);

/** In seconds. */
std::string ToCsv(const Time& time);

/** A value that was never reached is an empty field. */
template <typename T>
std::string
ToCsv(const std::optional<T>& value)
{
    return value ? ToCsv(*value) : "";
}

template <typename First, typename... Rest>
void
WriteCsvRow(std::ostream& os, const First& first, const Rest&... rest)
{
    os << ToCsv(first);
    ((os << ',' << ToCsv(rest)), ...);
    os << '\n';
}

} // namespace ns3::wsn

#endif // WSN_CSV_H
