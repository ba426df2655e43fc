// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_PROSE_H
#define WSN_PROSE_H

#include "ns3/nstime.h"

#include <functional>
#include <string>

// Numbers as people read them. quantity.h has the forms that read back.

namespace ns3::wsn
{

/** @return the value to that many significant digits */
std::string FormatRounded(double value, int digits);

/** @return the value to that many decimals */
std::string FormatFixed(double value, int decimals);

/** @return the count and the noun, in the plural if need be */
std::string CountOf(uint64_t count, const std::string& noun);

/** @return the names of the first five of so many things, and how many more there are */
std::string ListFirstFew(std::size_t count, const std::function<std::string(std::size_t)>& name);

/** A unit for an axis or a column. */
struct ShownUnit
{
    double size; //!< in the SI unit
    std::string name;
};

/** @return the unit that suits times up to this many seconds */
ShownUnit ChooseTimeUnit(double seconds);

/** @return a time in the unit that suits it, such as 40.1 d */
std::string DescribeDuration(const Time& time);

/** @return an estimate of wall-clock time, rounded up, such as 5 min */
std::string DescribeWait(double seconds);

} // namespace ns3::wsn

#endif // WSN_PROSE_H
