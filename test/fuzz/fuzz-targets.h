// SPDX-License-Identifier: GPL-2.0-only

#ifndef WSN_FUZZ_TARGETS_H
#define WSN_FUZZ_TARGETS_H

#include <string>
#include <string_view>

// Each target takes any bytes. It returns if they are read or refused properly, and otherwise
// throws, or crashes.

namespace ns3::wsn
{

/** As a sensor file and as a target file. */
void FuzzSites(std::string_view bytes);

/** As a coverage file, in each format and in none. */
void FuzzCoverage(std::string_view bytes);

/**
 * As a command line and as a sweep's. Each line is an argument: its first byte chooses the option,
 * and the rest is the value.
 */
void FuzzOptions(std::string_view bytes);

} // namespace ns3::wsn

#endif // WSN_FUZZ_TARGETS_H
