// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_QUANTITY_H
#define WSN_QUANTITY_H

// Strict, locale-free conversion between text and values with units. A parser takes the whole
// text or throws std::invalid_argument, whose message the caller prefixes with where the text
// came from.

#include "decimal.h"
#include "refusal.h"

#include "ns3/nstime.h"
#include "ns3/wsn-geometry.h"

#include <string>
#include <string_view>

namespace ns3::wsn
{

/** @return the text in quotes, shortened and without control characters, for a message */
std::string Quote(std::string_view text);

/** @return whether the text is meant as a number, where an option takes words too */
bool StartsAsNumber(std::string_view text);

/** @return a finite number */
double ParseNumber(std::string_view text);

/** @return a number from min to max */
double ParseNumber(std::string_view text, double min, double max);

/** Accepts 100, and also 100.0 and 1e2. */
uint64_t ParseCount(std::string_view text, uint64_t min, uint64_t max);

/** Accepts true, false, 1 and 0 in any case. No text means true, as in --json. */
bool ParseFlag(std::string_view text);

// A bare number is in the SI unit. None of these may be negative.
double ParseMeters(std::string_view text);
double ParseVolts(std::string_view text);
double ParseAmperes(std::string_view text);
double ParseWatts(std::string_view text);
double ParseJoules(std::string_view text, double volts);
Time ParseTime(std::string_view text);

/** Reads a length that may be negative. */
double ParseCoordinate(std::string_view text);

/** Reads 500x500 or 500x500x20. */
Point ParseArea(std::string_view text);

/** Reads 20x-15 or 20x-15x3, or the same with commas. */
Point ParsePosition(std::string_view text);

/** Reads a level such as -5 or -5dBm. */
double ParseDbm(std::string_view text, double min = -200, double max = 200);

// The shortest text that parses back to the same value, as FormatNumber() gives for a bare number.
std::string FormatAmperes(double amperes);
std::string FormatTime(const Time& time);
std::string FormatPoint(const Point& point); //!< an area or a position

/** Time::GetSeconds(), but rounded to the nearest double, so that 1024 us is 0.001024. */
double ToSeconds(const Time& time);

} // namespace ns3::wsn

#endif // WSN_QUANTITY_H
